/* Families of instances, and specs such as "euclidean:n=30,m=20" that name one member. */
#pragma once

#include "core/io/input/read_options.h"
#include "core/support/option.h"
#include "core/support/random.h"

typedef struct Spec Spec;

/* Seeds are made from the text of specs. So a family may gain parameters, with defaults that keep
 * its members as they were, but the names, defaults and order of those it has never change. */
typedef struct {
    const char *name;
    const char *summary;
    const char *citation;            /* or null */
    const Option *const *parameters; /* null-terminated; a random family has one named "seed" */

    /* Other defaults, once its optional `file` is given: names and texts in turn, null-terminated.
     * An empty text leaves a number to the family, as NaN. */
    const char *const *defaults_on_file;

    /* Returns the instance unfinished, or null. `scratch` is freed afterwards. */
    Instance *(*generate)(const Spec *spec, Arena *scratch, const Notices *notices, Error *error);
} Family;

extern const Family *const family_table[]; /* null-terminated */

/* Null if there is none of that name. */
const Family *family_find(const char *name);
const Option *family_parameter(const Family *family, const char *name);

/* The same as `family_find`, but with a message that offers the nearest name. */
const Family *family_choose(const char *name, Error *error);

/* A spec lives in `arena`, and starts with every parameter at its default. In the text that
 * `spec_parse` reads, a comma within a path is doubled; `spec_set` takes the path as it is. */
Spec *spec_new(Arena *arena, const Family *family);
Spec *spec_copy(Arena *arena, const Spec *spec);
Spec *spec_parse(Arena *arena, const char *text, Error *error);
bool spec_set(Spec *spec, const char *name, const char *value, Error *error);
const Family *spec_family(const Spec *spec);

/* Whether an option of that name, such as --root, sets a parameter. Without a file, --root names a
 * vertex of the member instead. */
bool spec_takes(const Spec *spec, const char *name);

/* The value of a parameter that the family has. The first is its canonical text, or null if it has
 * no default and was not given. A choice is its index, as an integer. Any other name gives null
 * or 0, and makes `spec_draft` fail. */
const char *spec_value(const Spec *spec, const char *name);
double spec_number(const Spec *spec, const char *name);
int spec_integer(const Spec *spec, const char *name);

/* The options that apply to the files that its parameters name: --encoding and --literal. */
void spec_set_reading(Spec *spec, const ReadOptions *options);
ReadOptions spec_reading(const Spec *spec);

/* For a parameter that this member ignores: tells the user who changed it, with `when` it is so. */
void spec_notify_unused(const Spec *spec, const char *name, const char *when,
                        const Notices *notices);

/* A stream that depends only on the spec's seed and on `purpose`, so that a parameter which changes
 * one part of an instance leaves the other parts as they were. */
extern const Option seed_parameter;
Random spec_random(const Spec *spec, const char *purpose);

/* Text that `spec_parse` reads back. It is canonical: two specs for the same member give the same
 * text, however their parameters were ordered or spelt, and whether or not defaults were given. */
char *spec_text(Arena *arena, const Spec *spec);

/* An instance that the caller finishes and frees, or null. Thread-safe. */
Instance *spec_draft(const Spec *spec, const Notices *notices, Error *error);
