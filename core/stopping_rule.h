/* A stopping rule says when enough has been found out about the live scenarios. Each is a file
 * in stopping/ and a row of `stopping_rules`, and the evaluator has its own check of it.
 *
 * Under every rule one scenario may stop, and so may scenarios of one class. */
#pragma once

#include <stdbool.h>

typedef struct Instance Instance;

/* What a bound may rely on. It states the set that it needs, and is left out without them. */
typedef unsigned Traits;
enum {
    TRAIT_HEREDITARY = 1, /* if a set may stop, so may each subset */
    TRAIT_PAIRWISE = 2,   /* a set may stop if each of its pairs may */
    TRAIT_PARTITION = 4,  /* a set may stop only if it is of one class */
};

typedef struct {
    const char *name, *text; /* as "classes" and "by class" */
    Traits traits;

    /* Whether the scenarios, with their classes numbered, ask for this rule. The last one in the
     * table that applies is the instance's. */
    bool (*applies)(const Instance *instance);

    /* Whether a strategy may stop with these scenarios live; there are two or more. */
    bool (*holds)(const Instance *instance, const int *live, int count);
} StoppingRule;

typedef enum { STOP_AT_SCENARIO, STOP_AT_CLASS, STOP_AT_REGION, STOP_COUNT } StopAt;
extern const StoppingRule *const stopping_rules[STOP_COUNT];

StopAt stopping_rule_for(const Instance *instance);
