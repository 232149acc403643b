/* What the threads of a search share, and what each keeps to itself. */
#pragma once

#include "solvers/exact/star/pricers/pricer.h"
#include "solvers/exact/star/search/set_search.h"

typedef struct Searcher {
    SetSearch *search;
    const TestTable *table;
    const Query *query;
    Worker *worker;
    Pricer *pricer;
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

/* A copy in scratch memory, most promising first. */
RankedTest *in_order(Searcher *searcher, const RankedTest *candidates, int count);

/* The query's memo, as it stands. */
bool searcher_recall(Searcher *searcher, Set set, const Past *past, Known *known);
void searcher_remember(Searcher *searcher, Set set, const Past *past, Known known);

/* The plan that is stored for a set, as `set_search_plan` gives it. */
Known searcher_plan(Searcher *searcher, Set set, const Past *past);
bool searcher_add_plan(Searcher *searcher, Set set, const Past *past, Known plan);
