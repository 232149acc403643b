/* Choosing the vertex with the most gain per cost. Offer vertices in ascending order: the first
 * free one wins, and otherwise the first of those that tie. */
#pragma once

#include "core/instance.h"
#include "core/support/compare.h"

typedef struct {
    int vertex; /* NONE until one is offered */
    bool is_free;
    long double rate; /* a gain of 1e-300 at a cost of 1e100 is out of a double's range */
} Choice;

static inline Choice choice_none(void) {
    return (Choice){NONE, false, 0};
}

static inline bool choice_would_take(const Choice *choice, double gain, double cost) {
    if (choice->vertex == NONE)
        return true;
    return !choice->is_free && (cost == 0 || gain > choice->rate * cost * (1 + TIE_TOLERANCE));
}

static inline void choice_offer(Choice *choice, int vertex, double gain, double cost) {
    if (choice_would_take(choice, gain, cost))
        *choice = (Choice){vertex, cost == 0, cost == 0 ? 0 : (long double)gain / cost};
}

/* Before offering from the lowest vertex again: lowers the bar just enough to let a tie win. */
static inline void choice_reopen(Choice *choice) {
    if (choice->is_free)
        *choice = choice_none();
    choice->rate *= 1 - 2 * TIE_TOLERANCE;
}

/* What a rule pays for a vertex: the test's cost on a star, and elsewhere the way there. */
static inline double step_cost(const Instance *instance, int position, int vertex) {
    return instance_is_star(instance) ? instance->metric.costs[vertex]
                                      : distance(instance, position, vertex);
}
