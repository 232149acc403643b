#include "bench/journal/fields.h"

#include "core/io/json/json_syntax.h"

#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

typedef struct {
    const char *name; /* without its quotes */
    size_t length;
    View value;
} Member;

struct Fields {
    Arena *arena;
    Member *members;
    int count;
};

const Fields *fields_of(Arena *arena, View object) {
    if (!object.at || *object.at != '{')
        return NULL;
    Fields *fields = ALLOC(arena, Fields, 1);
    fields->arena = arena;
    for (View name = view_first(object); name.at;) {
        Member member = {name.at + 1, strcspn(name.at + 1, "\""), view_next(name)};
        APPEND(arena, Member, fields->members, fields->count, member);
        name = view_next(member.value);
    }
    return fields;
}

const Fields *fields_parse(Arena *arena, const char *text, size_t length) {
    if (strlen(text) != length)
        return NULL;
    const char *carriage_return = strchr(text, '\r');
    if (carriage_return)
        text = arena_format(arena, "%.*s", (int)(carriage_return - text), text);
    Reading *reading = ALLOC(arena, Reading, 1);
    reading->path = "";
    reading->text = (char *)text;
    reading->scratch = arena;
    reading->error = ALLOC(arena, Error, 1); /* a damaged line is only counted */
    return check_json_syntax(reading) ? fields_of(arena, (View){reading, skip_json_space(text)})
                                      : NULL;
}

static View value_of(const Fields *fields, const char *name) {
    size_t length = strlen(name);
    for (int i = 0; fields && i < fields->count; i++) {
        const Member *member = &fields->members[i];
        if (member->length == length && memcmp(member->name, name, length) == 0)
            return member->value;
    }
    return (View){0};
}

View field_first(const Fields *fields, const char *name) {
    View list = value_of(fields, name);
    return list.at && view_is_list(list) ? view_first(list) : (View){0};
}

bool field_exists(const Fields *fields, const char *name) {
    return value_of(fields, name).at != NULL;
}

static const char *text_of(Arena *arena, View value) {
    const char *text;
    return value.at && *value.at == '"' && view_text(value, arena, &text) ? text : "";
}

const char *field_text(const Fields *fields, const char *name) {
    return fields ? field_copy(fields->arena, fields, name) : "";
}

const char *field_copy(Arena *arena, const Fields *fields, const char *name) {
    return text_of(arena, value_of(fields, name));
}

double field_number(const Fields *fields, const char *name) {
    View value = value_of(fields, name);
    double number;
    return value.at && !view_is_null(value) && view_number(value, &number) ? number : (double)NAN;
}

bool field_flag(const Fields *fields, const char *name) {
    View value = value_of(fields, name);
    return value.at && *value.at == 't';
}

int field_count(const Fields *fields, const char *name) {
    double number = field_number(fields, name);
    return number >= 0 && number <= INT_MAX ? (int)number : -1;
}

Assignments field_assignments(Arena *arena, const Fields *fields, const char *name) {
    Assignments list = {0};
    View object = value_of(fields, name);
    if (object.at && *object.at == '{')
        for (View key = view_first(object); key.at; key = view_next(view_next(key)))
            assignments_add(arena, &list, text_of(arena, key), text_of(arena, view_next(key)));
    return list;
}

uint64_t field_hash(const Fields *fields, const char *name) {
    View value = value_of(fields, name);
    return value.at && *value.at == '"' ? strtoull(value.at + 1, NULL, 16) : 0;
}

void field_write_hash(JsonLine *line, const char *name, uint64_t hash) {
    char text[17];
    snprintf(text, sizeof text, "%016" PRIx64, hash);
    json_line_text(line, name, text);
}
