/* Two solvers compared instance by instance. It needs their costs, and no optimum. */
#pragma once

#include "bench/report/statistics/quantity.h"

#define SIGNIFICANCE 0.05

typedef struct {
    int first, second;
    int wins, ties, losses;          /* the first's, where both gave a strategy */
    int first_failed, second_failed; /* where both ran, runs without a strategy */
    double cost_ratio; /* first over second: the geometric mean where both are positive */
    double least_ratio, most_ratio; /* on one instance */
    bool has_too_few; /* instances on which they differ, for the test ever to find a winner */
    int leaning;      /* -1 if the signed ranks favour the first, 1 the second, else 0 */
    double p, corrected_p;
} Pairing;

typedef struct {
    Pairing *items;
    int count;
} Pairings;

/* Every pair that ran on a common instance, but for the exact solvers. Holm's correction is over
 * all of these pairs. */
Pairings pairings_among(const Slice *slice, Selection selection);

/* For each pool of a slice, and for each of its subgroups. */
typedef struct {
    Pairings *pools, *subgroups;
} AllPairings;

AllPairings pair_all(const Slice *slice);

/* Those that a solver is in, turned so that it is the first. */
Pairings pairings_of(Arena *arena, const Pairings *pairings, int solver);

/* The rival that did best against it: by preference a heuristic of another family, and one that it
 * met on most of its instances. NONE if it met none. */
int strongest_rival(const Slice *slice, const Pairings *all, int solver);

/* Whether the repeats cannot tell its mean from that of `best`: by the differences instance by
 * instance, at the 95% level. */
bool is_level_with(const Slice *slice, Selection trials, Quantity quantity, int solver, int best);

/* The solver that is significantly cheaper, or NONE. */
int pairing_winner(const Pairing *pairing);

static inline int pairing_size(const Pairing *pairing) {
    return pairing->wins + pairing->ties + pairing->losses;
}
