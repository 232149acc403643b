/* Fields of the journal's lines. Reading is lenient, so that a later release can add fields. */
#pragma once

#include "bench/output/json_line.h"
#include "core/io/json/json_view.h"
#include "core/support/assignments.h"

#include <stdint.h>

/* The members of one object. They point into its text, which must outlast them. */
typedef struct Fields Fields;

/* Null unless the line, of `length` bytes and a null, is one object. A null has no fields. */
const Fields *fields_parse(Arena *arena, const char *text, size_t length);
const Fields *fields_of(Arena *arena, View object);

/* The first item of a list, or an absent one. Go on with `view_next`. */
View field_first(const Fields *fields, const char *name);
#define FOR_EACH_LISTED(item, fields, name)                                                        \
    for (View item = field_first(fields, name); (item).at; (item) = view_next(item))

bool field_exists(const Fields *fields, const char *name);

/* For a field that is absent or of another type: "", NaN, false, -1, and an empty list. */
const char *field_text(const Fields *fields, const char *name); /* lasts as long as the fields */
const char *field_copy(Arena *arena, const Fields *fields, const char *name);
double field_number(const Fields *fields, const char *name);
bool field_flag(const Fields *fields, const char *name);
int field_count(const Fields *fields, const char *name);
Assignments field_assignments(Arena *arena, const Fields *fields, const char *name); /* of texts */

/* 64 bits do not fit JSON's numbers, so they are text, in hexadecimal. */
uint64_t field_hash(const Fields *fields, const char *name);
void field_write_hash(JsonLine *line, const char *name, uint64_t hash);
