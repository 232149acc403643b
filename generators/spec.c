/* Reading, writing and generating from specs. */
#include "core/support/hash.h"
#include "core/support/text.h"
#include "generators/family.h"

#include <inttypes.h>

struct Spec {
    Arena *arena;
    const Family *family;
    int count;
    const char **names; /* null-terminated */
    OptionValue *values,
        *defaults; /* with canonical texts; null while a required one is not given */
    bool *given;
    ReadOptions reading;  /* how its files are read */
    const char **misread; /* while generating: gets a name that was asked for in vain */
};

const Option seed_parameter = {"seed",         0, "VALUE", "seed of the random choices", TAKES_SEED,
                               .fallback = "1"};

static bool parse_value(Arena *arena, const Option *parameter, const char *text, OptionValue *value,
                        Error *error) {
    if (parameter->type == OPTION_PATH && !*text && !parameter->fallback)
        return error_set(error, "%s is empty; give the path of a file", parameter->name);
    if (!option_parse(parameter, parameter->name, text, value, error))
        return false;
    if (parameter->type == OPTION_SEED)
        value->text = arena_format(arena, "%" PRIu64, value->seed);
    else
        value->text = arena_string(
            arena, option_is_number(parameter) ? number_text(value->number).text : text);
    return true;
}

Spec *spec_new(Arena *arena, const Family *family) {
    int count = 0;
    while (family->parameters[count])
        count++;
    Spec *spec = ALLOC(arena, Spec, 1);
    *spec = (Spec){.arena = arena,
                   .family = family,
                   .count = count,
                   .names = ALLOC(arena, const char *, count + 1),
                   .defaults = ALLOC(arena, OptionValue, count),
                   .given = ALLOC(arena, bool, count)};
    for (int i = 0; i < count; i++) {
        const Option *parameter = family->parameters[i];
        spec->names[i] = parameter->name;
        Error reported_later; /* a bad default is none, and `is_complete` says so */
        if (parameter->fallback)
            parse_value(arena, parameter, parameter->fallback, &spec->defaults[i], &reported_later);
    }
    spec->values = COPY(arena, OptionValue, spec->defaults, count);
    return spec;
}

static int index_of(const Spec *spec, const char *name) {
    for (int i = 0; i < spec->count; i++)
        if (strcmp(spec->names[i], name) == 0)
            return i;
    if (spec->misread)
        *spec->misread = name;
    return NONE;
}

static bool lacks_its_file(const Spec *spec) {
    return spec->family->defaults_on_file && !*spec_value(spec, "file");
}

static void follow_file(Spec *spec) {
    const char *const *pair = lacks_its_file(spec) ? NULL : spec->family->defaults_on_file;
    for (; pair && *pair; pair += 2) {
        int i = index_of(spec, pair[0]);
        Error none;
        if (!parse_value(spec->arena, spec->family->parameters[i], pair[1], &spec->defaults[i],
                         &none))
            spec->defaults[i] = (OptionValue){.text = "", .number = NAN};
        if (!spec->given[i])
            spec->values[i] = spec->defaults[i];
    }
}

Spec *spec_copy(Arena *arena, const Spec *spec) {
    Spec *copy = spec_new(arena, spec->family);
    for (int i = 0; i < spec->count; i++) {
        copy->values[i] = spec->values[i];
        copy->given[i] = spec->given[i];
        if (spec->values[i].text)
            copy->values[i].text = arena_string(arena, spec->values[i].text);
    }
    follow_file(copy);
    return copy;
}

bool spec_set(Spec *spec, const char *name, const char *value, Error *error) {
    int index;
    if (!parse_choice("parameter", name, spec->names, &index, error) ||
        !parse_value(spec->arena, spec->family->parameters[index], value, &spec->values[index],
                     error))
        return error_locate(error, "%s", spec->family->name);
    spec->given[index] = true;
    follow_file(spec);
    return true;
}

/* Cuts the text up to the next single comma off `*rest`, in place, and halves doubled commas. */
static char *next_setting(char **rest) {
    char *setting = *rest, *from = setting, *to = setting;
    while (*from && !(from[0] == ',' && from[1] != ',')) {
        *to++ = *from;
        from += *from == ',' ? 2 : 1;
    }
    *rest = *from ? from + 1 : from;
    *to = '\0';
    return setting;
}

static bool apply_settings(Spec *spec, char *rest, Error *error) {
    const char *family = spec->family->name, **given = NULL;
    int given_count = 0;
    bool after_path = false;
    while (*rest) {
        char *value = next_setting(&rest);
        const char *name = text_trimmed(strsep(&value, "="));
        if (!value)
            return error_set(error, "%s: '%s' is not of the form name=value; %s", family, name,
                             after_path ? "if its comma is part of a path, write it twice"
                                        : "give each parameter one value, with commas between");
        for (int i = 0; i < given_count; i++)
            if (strcmp(given[i], name) == 0)
                return error_set(error, "%s: %s is given twice; keep one", family, name);
        APPEND(spec->arena, const char *, given, given_count, name);
        const Option *parameter = family_parameter(spec->family, name);
        after_path = parameter && parameter->type == OPTION_PATH;
        if (!spec_set(spec, name, after_path ? value : text_trimmed(value), error))
            return false;
    }
    return true;
}

Spec *spec_parse(Arena *arena, const char *text, Error *error) {
    char *settings = arena_string(arena, text);
    const Family *family = family_choose(text_trimmed(strsep(&settings, ":")), error);
    if (!family)
        return NULL;
    Spec *spec = spec_new(arena, family);
    return !settings || apply_settings(spec, settings, error) ? spec : NULL;
}

const Family *spec_family(const Spec *spec) {
    return spec->family;
}

bool spec_takes(const Spec *spec, const char *name) {
    return family_parameter(spec->family, name) &&
           !(strcmp(name, "root") == 0 && lacks_its_file(spec));
}

static const OptionValue *value_of(const Spec *spec, const char *name) {
    static const OptionValue absent;
    int index = index_of(spec, name);
    return index == NONE ? &absent : &spec->values[index];
}

const char *spec_value(const Spec *spec, const char *name) {
    return value_of(spec, name)->text;
}

double spec_number(const Spec *spec, const char *name) {
    return value_of(spec, name)->number;
}

int spec_integer(const Spec *spec, const char *name) {
    return (int)spec_number(spec, name);
}

static bool is_default(const Spec *spec, int index) {
    const char *value = spec->values[index].text, *fallback = spec->defaults[index].text;
    return value && fallback && strcmp(value, fallback) == 0;
}

void spec_notify_unused(const Spec *spec, const char *name, const char *when,
                        const Notices *notices) {
    int index = index_of(spec, name);
    if (index != NONE && !is_default(spec, index))
        notify(notices, "%s: %s has no effect %s", spec->family->name, name, when);
}

void spec_set_reading(Spec *spec, const ReadOptions *options) {
    spec->reading = (ReadOptions){.encoding = options->encoding, .literal = options->literal};
}

ReadOptions spec_reading(const Spec *spec) {
    return spec->reading;
}

Random spec_random(const Spec *spec, const char *purpose) {
    return random_seeded(hash_text(value_of(spec, seed_parameter.name)->seed, purpose));
}

static char *with_commas_doubled(Arena *arena, const char *text) {
    char *doubled = ALLOC(arena, char, 2 * strlen(text) + 1);
    for (char *to = doubled; *text; text++) {
        *to++ = *text;
        if (*text == ',')
            *to++ = ',';
    }
    return doubled;
}

/* Defaults are left out, so that a parameter added later changes the text of no older member. */
char *spec_text(Arena *arena, const Spec *spec) {
    char *text = arena_string(arena, spec->family->name), separator = ':';
    for (int i = 0; i < spec->count; i++) {
        const char *value = spec->values[i].text;
        if (!value || (is_default(spec, i) && !spec->family->parameters[i]->is_size))
            continue;
        text = arena_format(arena, "%s%c%s=%s", text, separator, spec->names[i],
                            with_commas_doubled(arena, value));
        separator = ',';
    }
    return text;
}

static bool is_complete(const Spec *spec, Error *error) {
    for (int i = 0; i < spec->count; i++) {
        const Option *parameter = spec->family->parameters[i];
        if (!spec->values[i].text)
            return error_set(error, "%s has no %sdefault; add %s=%s (%s)", parameter->name,
                             parameter->fallback ? "valid " : "", parameter->name, parameter->value,
                             parameter->help);
    }
    return true;
}

/* What a family builds from a parameter that it lacks must not pass for one of its members. */
static Instance *generate(const Spec *spec, Arena *scratch, const Notices *notices, Error *error) {
    const char *misread = NULL;
    Spec watched = *spec;
    watched.misread = &misread;
    Instance *instance = spec->family->generate(&watched, scratch, notices, error);
    if (!misread)
        return instance;
    instance_free(instance);
    error_write(error, "the family reads a parameter '%s' that it does not list", misread);
    return NULL;
}

Instance *spec_draft(const Spec *spec, const Notices *notices, Error *error) {
    Arena *scratch = arena_new();
    Instance *instance = is_complete(spec, error) ? generate(spec, scratch, notices, error) : NULL;
    if (!instance)
        error_prepend(error, "%s", spec_text(scratch, spec));
    arena_free(scratch);
    return instance;
}
