/* A star as a table of tests, and sets of its scenarios.
 *
 * On a star the position never matters, and a scenario pays for its own demand whenever it comes.
 * What is left to minimise is the charge of the tests: each one's cost times the mass of the live
 * scenarios that do not demand it. That covers `odt`, `isolation` and `adaptsp`. */
#pragma once

#include "solvers/common/split.h"
#include "solvers/job.h"

typedef struct Literals Literals;
typedef struct Relabellings Relabellings;

/* Tests are the vertices other than the root, numbered cheapest first. Costs that are all equal are
 * scaled to 1, and so are weights, so that ties between charges are exact. */
typedef struct {
    const Instance *instance;
    Traits traits; /* of the stopping rule, which the bounds may rely on */
    int count;
    int *vertices; /* by test */
    int *tests;    /* by vertex; NONE at the root */
    double *costs;
    const double *weights;
    double unit;      /* the expected cost that a charge of 1 stands for */
    double cost_unit; /* the cost that 1 stands for */
    bool equal_costs, equal_weights;
    bool whole_costs; /* in the table's unit, as equal ones are */
    bool minds_worst_alone;
    int arity; /* no test has more outcomes that it charges for */

    bool has_demand;
    int most_demanders;      /* of one test */
    bool one_demand_outcome; /* all who demand a test see the same there */
    double demand_cost;      /* what the scenarios' own demand adds to the expected cost */
    double *stop_prices;     /* by scenario: the cost of its own demand, in the table's unit */
    double least_stop_price, most_stop_price;

    int widest_cell;       /* the most outcomes that a cell may show */
    Word *uncertain_tests; /* for each scenario, where it has several; null if none has any */

    const Literals *literals;         /* null unless they make the keys of sets */
    const Word *forced;               /* see forced.h; or null */
    const Relabellings *relabellings; /* that keys are to ignore; or null */

    /* Under a cap: what a whole path may cost, and the tests' costs rounded to its last bit, so
     * that what is left of it does not depend on their order. Otherwise INFINITY, and the costs. */
    double allowance;
    const double *steps;
} TestTable;

TestTable *test_table_new(Job *job);

/* Copies of a table, that share its sets. The first has a cap, in the table's unit. The second has
 * equal weights and no cap, for a search that minds only the worst case. */
TestTable *table_with_cap(Arena *arena, const TestTable *table, double allowance);
TestTable *table_with_even_weights(Arena *arena, const TestTable *table);

/* The set of these scenarios, which it reorders. Every set here is lightest first, then by number.
 */
Set set_of(const TestTable *table, Arena *arena, int *scenarios, int count);
Set all_scenarios(Arena *arena, const TestTable *table);

static inline const Outcome *test_outcomes(const TestTable *table, int test) {
    return outcomes_at(table->instance, table->vertices[test]);
}

static inline bool table_has_traits(const TestTable *table, Traits needs) {
    return (table->traits & needs) == needs;
}

/* The room that a split of so many needs, in `scenarios` and in `starts`. */
static inline size_t split_room(const TestTable *table, int size) {
    return (size_t)size * table->widest_cell + 1;
}

double set_mass(const TestTable *table, Set set);

static inline bool set_is_decided(const TestTable *table, Set set) {
    return question_is_decided(table->instance, set.scenarios, set.count);
}
