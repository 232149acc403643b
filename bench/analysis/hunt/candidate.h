/* An instance in a form that is easy to change: plain arrays, rooted at vertex 0, with weights that
 * are not normalised. A scenario demands the vertices where its outcome is not 0. A change may
 * leave it invalid; `candidate_build` tells. */
#pragma once

#include "core/instance.h"

typedef struct {
    double *values;
    int count;
} Numbers;

/* The least that is positive; infinite if there is none. */
double numbers_least(Numbers numbers);

typedef struct {
    Question question; /* under a cap, lengths keep their scale */
    MetricType type;   /* never a matrix: that becomes a complete graph */
    int n, m;
    int outcome_limit;
    Numbers weights;
    Numbers lengths; /* beyond the root, each vertex's cost or its x and y; or each edge's length */
    int (*ends)[2];  /* of each edge */
    Outcome *outcomes; /* a row of n for each scenario */

    int *classes;             /* of each scenario, or null; with regions, a bit for each */
    int class_count;          /* or that of the regions */
    const char **class_names; /* shared by its clones, like the next */
    const OutcomeList
        *lists; /* for cells of several outcomes: cell MAX_OUTCOME - i shows lists[i] */
    int list_count;
} Candidate;

bool candidate_from_instance(Arena *arena, const Instance *instance, Candidate *candidate,
                             Error *error);
Candidate candidate_clone(Arena *arena, const Candidate *candidate);

/* `copy` must have been cloned from a candidate that was no smaller. */
void candidate_assign(Candidate *copy, const Candidate *candidate);

/* A finished instance that the caller frees. Null if it is invalid, if two scenarios are alike, or
 * if it has lost its classes or its cells of several outcomes. */
Instance *candidate_build(const Candidate *candidate);

static inline Outcome *candidate_row(const Candidate *candidate, int scenario) {
    return candidate->outcomes + (size_t)scenario * candidate->n;
}

/* What a cell can be, numbered from 0: each outcome, and then each list. */
static inline int candidate_symbols(const Candidate *candidate) {
    return candidate->outcome_limit + candidate->list_count;
}

int candidate_symbol_of(const Candidate *candidate, Outcome cell);
Outcome candidate_cell_of(const Candidate *candidate, int symbol);

static inline int candidate_edge_count(const Candidate *candidate) {
    return candidate->type == METRIC_GRAPH ? candidate->lengths.count : 0;
}

/* The root of a Euclidean candidate stays at the origin. */
Point candidate_point(const Candidate *candidate, int vertex);
void candidate_place(Candidate *candidate, int vertex, Point point);

/* Each exchanges two numbers, which leaves the same instance. Neither vertex may be the root. */
void candidate_swap_vertices(Candidate *candidate, int u, int v);
void candidate_swap_scenarios(Candidate *candidate, int s, int t);

/* Only the outcomes change places. */
void candidate_swap_columns(Candidate *candidate, int u, int v);

/* The others keep their order. In a graph a vertex is merged into its nearest neighbour, and with
 * `lengthen` its other edges grow by the way there. */
void candidate_remove_vertex(Candidate *candidate, int vertex, bool lengthen);
void candidate_remove_scenario(Candidate *candidate, int scenario);
void candidate_remove_edge(Candidate *candidate, int edge);
