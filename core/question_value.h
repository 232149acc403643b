/* What a strategy is asked for, as a plain value that needs no instance. */
#pragma once

#include "core/stopping_rule.h"
#include "core/support/arena.h"
#include "core/support/error.h"

#include <math.h>

typedef enum { PROBLEM_ISOLATION, PROBLEM_ODT, PROBLEM_ADAPTSP, PROBLEM_ADAPTRP } Problem;
extern const char *const problem_names[]; /* null-terminated */

/* Whether a strategy must visit the demand, and not only identify the scenario. */
static inline bool problem_serves_demand(Problem problem) {
    return problem == PROBLEM_ADAPTSP || problem == PROBLEM_ADAPTRP;
}

/* How the scenarios' costs combine into a strategy's. */
typedef enum { OBJECTIVE_EXPECTED, OBJECTIVE_WORST } Objective;
extern const char *const objective_names[]; /* null-terminated */

typedef struct {
    Problem problem;
    Objective objective;
    double cap; /* on what any scenario pays, whatever it shows; or INFINITY */

    /* These two follow from the scenarios, and `instance_finish` sets them. */
    StopAt stop;
    bool uncertain; /* whether some cell has several possible outcomes */
} Question;

/* The paper's: the very scenario, at the least expected cost. */
static inline Question plain_question(Problem problem) {
    return (Question){.problem = problem, .cap = INFINITY};
}

/* The parts of a question as they are typed or stored; null where one is not given. */
typedef struct {
    const char *problem, *objective, *cap, *stop;
} QuestionParts;

/* Replaces the parts of `question` that are given. */
bool question_parse(QuestionParts parts, Question *question, Error *error);

/* The canonical text of what is asked beyond the problem: "by class, worst case, capped", or as a
 * slug "classes-worst-capped". It is empty for a plain question, and leaves out the cap's size.
 * Results are pooled only if it is the same. */
const char *question_text(Arena *arena, Question question);
const char *question_slug(Arena *arena, Question question);

/* Orders questions, the plain one first; 0 exactly if they have the same text. */
int question_compare(Question one, Question other);
