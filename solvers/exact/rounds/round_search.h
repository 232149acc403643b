/* Branch and bound over strategies of few rounds; README.md has the argument. */
#pragma once

#include "solvers/exact/rounds/parts.h"

/* Some parts that are in one round, and all make its next visit. A round begins with one part. */
typedef struct RoundState {
    double lower, upper;       /* on their cost from here on; equal once it is solved */
    int vertex;                /* the visit that reaches `upper` */
    struct RoundState *onward; /* the parts that stay in the round after it; or null */
    bool is_forced;            /* to make that visit */
    int count;

    /* The key, in one piece. */
    int position;
    int rounds;  /* that are left, this one included */
    int parts[]; /* by number, ascending */
} RoundState;

typedef struct {
    Parts *parts;
    int width; /* the visits tried in a state; bounds are true only if that is all of them */
    InternTable keys;
    RoundState **states;
    RoundState *probe;
    int depth;
} RoundSearch;

/* What it learns is kept in `arena`. */
RoundSearch round_search_new(Parts *parts, Arena *arena, int width);

/* The start of a strategy, whose first visit is `first` unless that is NONE. */
RoundState *round_search_start(RoundSearch *search, const Part *part, int rounds, int first);

/* Solves the state, or shows that it costs at least `budget`. If the job is left meanwhile, each
 * finite `upper` still has its strategy. */
void round_search_solve(RoundSearch *search, RoundState *state, double budget);

/* The state that `set`, which is not decided, is in after the visit of `state`. */
RoundState *round_search_next(RoundSearch *search, const RoundState *state, Set set);
