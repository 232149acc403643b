#include "bench/suite/instances/dimensions.h"

#include "bench/suite/instances/own_family.h"
#include "generators/source.h"

#include <float.h>
#include <string.h>

/* These describe the section as a whole. */
static const char *const plain_keys[] = {"source", SETTING_KEYS, "title", "caption", "axis", NULL};

static bool check_keys(const Suite *suite, const IniSection *section, const char *source,
                       Error *error) {
    Arena *arena = suite->arena;
    ArenaMark mark = arena_mark(arena);
    const Family *family = source_family(source);
    const OwnFamily *own = own_family_find(suite, source);
    Names keys = names_new(arena);
    for (int i = 0; family && family->parameters[i]; i++)
        names_add(arena, &keys, family->parameters[i]->name);
    if (own)
        names_add_all(arena, &keys, own->parameters.items);
    for (int i = 0; !family && read_option_table[i].name; i++)
        names_add(arena, &keys, read_option_table[i].name);
    names_add_all(arena, &keys,
                  (const char *const[]){"problem", "root", "objective", "cap", "first", "encoding",
                                        "literal", NULL});
    names_add_all(arena, &keys, plain_keys);
    bool known = ini_check_keys(section, keys.items, error);
    arena_release(arena, mark);
    return known;
}

static bool add_files(const Suite *suite, const char *pattern, Dimension *dimension, Error *error) {
    int count;
    const char **paths = paths_matching(suite->arena, suite->folder, pattern, &count);
    for (int i = 0; i < count; i++)
        APPEND(suite->arena, const char *, dimension->values, dimension->count, paths[i]);
    if (count == 0 && *pattern == '/')
        return error_set(error, "no file matches %s; check the path", pattern);
    return count > 0 ||
           error_set(error, "no file matches '%s' in %s; check the path", pattern, suite->folder);
}

static bool add_source(const Suite *suite, const char *source, Dimension *dimension, Error *error) {
    if (source_family(source) || own_family_find(suite, source)) {
        APPEND(suite->arena, const char *, dimension->values, dimension->count, source);
        return true;
    }
    if (add_files(suite, source, dimension, error))
        return true;
    size_t name_length = strcspn(source, ":");
    if (strcspn(source, "./*?[") < name_length)
        return false;
    const char *name = arena_format(suite->arena, "%.*s", (int)name_length, source);
    if (own_family_find(suite, name))
        return error_set(error,
                         "a family of your own takes its parameters as keys; write 'source = %s', "
                         "and a line for each",
                         name);
    family_choose(name, error);
    for (int i = 0; i < suite->family_count; i++)
        error_write(error, "%s, %s", error->message, suite->families[i].section->name);
    return false;
}

static bool read_sources(const Suite *suite, const IniSection *section, Dimension *sources,
                         Error *error) {
    const IniEntry *entry = sources->entry;
    bool is_spec = source_family(entry->value) && strchr(entry->value, ':');
    bool is_one =
        is_spec || is_regular_file(path_within(suite->arena, suite->folder, entry->value));
    const char *whole = entry->value;
    int count = 1;
    const char **items = is_one ? &whole : ini_list(suite->arena, entry, &count);
    if (count == 0)
        return ini_fail(error, section, entry, "source is empty; name a family, a file or a glob");
    for (int i = 0; i < count; i++)
        if (!add_source(suite, items[i], sources, error))
            return ini_locate(error, section, entry);
    for (int i = 0; i < sources->count; i++)
        if (!check_keys(suite, section, sources->values[i], error))
            return false;
    return true;
}

static bool are_numbers(const char *const *items) {
    double number;
    Error ignored;
    while (*items && parse_number("", *items, -DBL_MAX, DBL_MAX, &number, &ignored))
        items++;
    return !*items;
}

static bool read_values(const Suite *suite, const char *source, Dimension *dimension,
                        Error *error) {
    const Family *family = source_family(source);
    const OwnFamily *own = own_family_find(suite, source);
    const IniEntry *entry = dimension->entry;
    int count;
    const char **items = ini_list(suite->arena, entry, &count);
    if (count == 0)
        return error_set(error, "%s has no value; give it one, or remove the line", entry->key);
    if (strcmp(entry->key, "ignore") == 0) /* its list is one value */
        for (; count > 1; count--)
            items[count - 2] =
                arena_format(suite->arena, "%s,%s", items[count - 2], items[count - 1]);
    const Option *parameter = family ? family_parameter(family, entry->key) : NULL;
    bool is_untyped =
        strcmp(entry->key, "cap") == 0 || (own && name_is_among(entry->key, own->parameters.items));
    dimension->is_number =
        is_untyped ? are_numbers(items) : parameter && option_is_number(parameter);
    for (int i = 0; i < count; i++) {
        if (!parameter || parameter->type != OPTION_PATH)
            APPEND(suite->arena, const char *, dimension->values, dimension->count, items[i]);
        else if (!add_files(suite, items[i], dimension, error))
            return false;
    }
    return true;
}

/* A misspelt `source` is the likeliest cause. */
static void explain_missing_source(const IniSection *section, Error *error) {
    for (int i = 0; i < section->entry_count; i++) {
        if (source_family(section->entries[i].value)) {
            (void)ini_fail(error, section, &section->entries[i],
                           "this section has no source; did you mean 'source = %s'?",
                           section->entries[i].value);
            return;
        }
    }
    (void)ini_fail(error, section, section,
                   "this section has no source; add a line such as 'source = star' or "
                   "'source = data/*.csv'");
}

Dimension *dimensions_read(const Suite *suite, const IniSection *section, int *count,
                           Error *error) {
    Dimension *dimensions = ALLOC(suite->arena, Dimension, section->entry_count + 1);
    dimensions[0].entry = ini_entry(section, "source");
    if (!dimensions[0].entry) {
        explain_missing_source(section, error);
        return NULL;
    }
    if (!read_sources(suite, section, dimensions, error))
        return NULL;
    *count = 1;
    for (int i = 0; i < section->entry_count; i++) {
        const IniEntry *entry = &section->entries[i];
        if (name_is_among(entry->key, plain_keys))
            continue;
        Dimension *dimension = &dimensions[(*count)++];
        dimension->entry = entry;
        if (!read_values(suite, dimensions[0].values[0], dimension, error)) {
            (void)ini_locate(error, section, entry);
            return NULL;
        }
    }
    return dimensions;
}
