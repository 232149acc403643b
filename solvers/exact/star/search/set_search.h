/* Depth-first branch and bound over sets of scenarios, on one thread or several. */
#pragma once

#include "solvers/exact/star/search/set_memo.h"
#include "solvers/exact/star/symmetry/symmetry_group.h"
#include "solvers/runtime/team.h"

typedef struct SetSearch SetSearch;

/* A table with a cap needs `minimax`, from the second of these; otherwise that is null. */
SetSearch *set_search_new(Job *job, Team *team, const TestTable *table, SetSearch *minimax);
SetSearch *minimax_search_new(Job *job, Team *team, const TestTable *table);

/* For a table whose literals make keys, and that has no cap: a new search, with no plans yet, in
 * which symmetric sets are one. Null if it finds no symmetry. */
SetSearch *set_search_relabelled(Job *job, const SetSearch *search);

/* Lets the pricer build what `work` steps would pay for. */
void set_search_strengthen(SetSearch *search, Job *job, double work);

/* One call of the search. */
typedef struct {
    Set set;
    Past past;
    double budget;
    const SymmetryGroup *group; /* symmetries of the set, or null */

    /* With an effort, only the most promising tests are tried, and fewer on larger sets: the answer
     * is then no proof, and the memo must be one that is kept for that effort alone. */
    double effort; /* 0 tries every test */
    SetMemo *memo;
    SetMemo *estimates; /* with an effort: another memo, by which alone the tests are chosen */
} Query;

/* Gives the optimal charge, or a lower bound that reaches the budget. It takes what it uses from
 * `*work`. After a stop, the same query goes on from what the memo holds. Nothing jumps. */
Stop set_search_run(SetSearch *search, const Query *query, int64_t *work, Known *answer);

/* The same for the dearest path, as `minimax_set` gives it. Only the query's set,
 * past and group count. The search keeps these bounds itself. */
Stop set_search_minimax(SetSearch *search, const Query *query, int64_t *work, Known *answer);

/* Quick lower bounds on an undecided set. The first is the optimum for some small sets. */
Known set_search_estimate(SetSearch *search, Set set, const Past *past);
double set_search_estimate_worst(SetSearch *search, Set set, const Past *past);

/* The cheapest strategy known for a set: at least its charge, or its dearest path in a search of
 * that, and its first test, whose parts have plans in turn. Every solved set has one. Without one,
 * it is infinite and UNSOLVED. Adding one is false when memory has run out. */
Known set_search_plan(SetSearch *search, Set set, const Past *past);
bool set_search_add_plan(SetSearch *search, Set set, const Past *past, Known plan);

Team *set_search_team(const SetSearch *search);
const TestTable *set_search_table(const SetSearch *search);
