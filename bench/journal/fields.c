#include "bench/journal/fields.h"

#include "bench/journal/flat_line.h"

#include <inttypes.h>
#include <limits.h>
#include <math.h>
#include <stdlib.h>
#include <string.h>

json_t *fields_parse(const char *text, size_t length) {
    json_t *value = flat_line_parse(text, length);
    value = value ? value : json_loadb(text, length, JSON_DECODE_INT_AS_REAL, NULL);
    if (json_is_object(value))
        return value;
    json_decref(value);
    return NULL;
}

json_t *fields_parse_lazily(const char *text, size_t length, const char *name, LazyList *list) {
    static const char closing[] = "]}\n";
    char opening[64]; /* no string can hold it, since quotes in strings are escaped */
    size_t opening_length = (size_t)snprintf(opening, sizeof opening, ", \"%s\": [", name);
    const char *start = strstr(text, opening);
    *list = (LazyList){0};
    if (!start || memcmp(text + length - strlen(closing), closing, strlen(closing)) != 0)
        return fields_parse(text, length);
    *list = (LazyList){start + opening_length, text + length - strlen(closing)};
    Arena *scratch = arena_new();
    char *head = COPY(scratch, char, text, (size_t)(start - text) + 1);
    head[start - text] = '}';
    json_t *object = fields_parse(head, (size_t)(start - text) + 1);
    arena_free(scratch);
    return object;
}

json_t *lazy_list_next(LazyList *list) {
    json_error_t stop;
    json_t *item = json_loadb(list->at, (size_t)(list->end - list->at),
                              JSON_DECODE_INT_AS_REAL | JSON_DISABLE_EOF_CHECK, &stop);
    if (item)
        list->at += stop.position;
    if (item && *list->at == ',')
        list->at++;
    return item;
}

const char *field_text(const json_t *object, const char *name) {
    const char *text = json_string_value(json_object_get(object, name));
    return text ? text : "";
}

const char *field_copy(Arena *arena, const json_t *object, const char *name) {
    const char *text = field_text(object, name);
    return *text ? arena_string(arena, text) : "";
}

double field_number(const json_t *object, const char *name) {
    const json_t *value = json_object_get(object, name);
    return json_is_number(value) ? json_number_value(value) : (double)NAN;
}

bool field_flag(const json_t *object, const char *name) {
    const json_t *value = json_object_get(object, name);
    return json_is_true(value);
}

int field_count(const json_t *object, const char *name) {
    double number = field_number(object, name);
    return number >= 0 && number <= INT_MAX ? (int)number : -1;
}

uint64_t field_hash(const json_t *object, const char *name) {
    return strtoull(field_text(object, name), NULL, 16);
}

void field_write_hash(JsonLine *line, const char *name, uint64_t hash) {
    char text[17];
    snprintf(text, sizeof text, "%016" PRIx64, hash);
    json_line_text(line, name, text);
}
