/* The words by which a column or a row tells what it holds. */
#pragma once

#include "core/support/arena.h"

typedef enum {
    HEADING_OTHER,
    /* These give a role. */
    HEADING_NAME,
    HEADING_INDEX, /* what pandas and R call a column of row labels */
    HEADING_PRIOR,
    HEADING_COST,
    HEADING_NOTES,
    /* These only raise a doubt, or allay one. */
    HEADING_AMOUNT, /* may be the priors: "count", "weight" */
    HEADING_PRICE,  /* may be the costs: "fee", "minutes" */
    HEADING_TOTAL,
    HEADING_TEST,
    HEADING_ITEMS,
    HEADING_ID,
    HEADING_CLASS,
    HEADING_GROUP,   /* a class, unless another column is: "type" */
    HEADING_VERDICT, /* likewise, if it stands first or last: "answer" */
    HEADING_TRAIT,   /* something observed: "colour", "weight (kg)" */
} Heading;

/* The first that fits, in any case and punctuation, and with any unit after it. */
Heading heading_of(const char *text);
bool heading_is(const char *text, Heading heading);

/* Whether it is one slip away from a heading for priors, as "pior" is. */
bool is_misspelt_prior(const char *text);

/* What is left of a heading without the number of its place: "symptom" of "Symptom_2" and of
 * "second symptom". It is empty if there is no such number. */
const char *heading_stem(Arena *arena, const char *text);
