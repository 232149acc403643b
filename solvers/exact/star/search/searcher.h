/* What the threads of a search share, and what each keeps to itself. */
#pragma once

#include "solvers/exact/star/pricers/pricer.h"
#include "solvers/exact/star/search/endgame.h"
#include "solvers/exact/star/search/set_search.h"

typedef struct Searcher {
    SetSearch *search;
    const TestTable *table;
    const Query *query;
    Worker *worker;
    Pricer *pricer;
    Endgame *endgame;  /* or null */
    RankedTest forced; /* room for a ranking of one */
    Splitter splitter;
    KeyRoom key_room;
    Random random;
    double **weights_by_depth; /* for cells with several outcomes, filled on demand */
    struct Searcher *minimax;  /* under a cap, this thread's searcher of the worst case */
} Searcher;

struct SetSearch {
    Team *team;
    const TestTable *table;
    SetMemo *plans;
    Searcher *searchers;

    Query *minimax_query; /* holds the memo of a search of the worst case; otherwise null */
};

/* A set, with the test at hand and its parts. */
typedef struct {
    Set set;
    int test;
    Split split;
    Past after; /* for `past_of_part` */
    Word *made; /* room for that of `after` */
} Step;

/* In scratch memory. */
Step step_new(Searcher *searcher, Set set);
void step_take(Searcher *searcher, Step *step, const Past *past, int depth, int test);

static inline Past step_past(const Searcher *searcher, const Step *step, Set part) {
    return past_of_part(searcher->table, &step->after, part, step->test);
}

/* Whether a part is worth finding its symmetries for, and those that `test` leaves of `group`. */
bool deserves_symmetry(const Searcher *searcher, Set part);
const SymmetryGroup *searcher_stabiliser(Searcher *searcher, const SymmetryGroup *group, int test);

/* The orbits that a set's tests have come from so far. Of each, one test is enough. */
typedef struct {
    const SymmetryGroup *group; /* or null */
    Word *seen;
} SeenOrbits;

SeenOrbits seen_orbits_new(Searcher *searcher, const SymmetryGroup *group);

/* Whether a symmetry maps the test to an earlier one. It then counts as seen itself. */
bool is_image(SeenOrbits *orbits, int test);

/* The pricer's ranking, or a forced test alone. */
Ranking searcher_rank(Searcher *searcher, Set set, const Past *past, double budget);

/* A copy in scratch memory, most promising first. */
RankedTest *in_order(Searcher *searcher, const RankedTest *candidates, int count);

/* Threads divide the work on a large set: each puts off a test or a part that another is in the
 * middle of. A claim is 0 where there is nothing to divide. */
typedef uint64_t Claim;

/* On a test of a set, or with NONE on the whole set. */
Claim claim_on(const Searcher *searcher, Set set, int test);

/* False if another thread has it. */
static inline bool claim_take(const Searcher *searcher, Claim claim) {
    return !claim || !busy_enter(searcher->search->team->busy, claim);
}

static inline void claim_release(const Searcher *searcher, Claim claim) {
    if (claim)
        busy_leave(searcher->search->team->busy, claim);
}

/* The query's memo, as it stands. */
bool searcher_recall(Searcher *searcher, Set set, const Past *past, Known *known);
void searcher_remember(Searcher *searcher, Set set, const Past *past, Known known);

/* The plan that is stored for a set, as `set_search_plan` gives it. */
Known searcher_plan(Searcher *searcher, Set set, const Past *past);
bool searcher_add_plan(Searcher *searcher, Set set, const Past *past, Known plan);
