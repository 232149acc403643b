/* `exact` looks for symmetries only when a quick search fails, so these call on them directly. */
#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/symmetry/symmetry_search.h"
#include "tests/exact/tables.h"

#include <limits.h>

typedef struct {
    double cost;
    bool symmetric;
} Symmetric;

static void solve_with_symmetries(Job *job, void *context) {
    Symmetric *answer = context;
    const TestTable *table = test_table_new(job);
    Openings openings = find_openings(job, table);
    SetSearch *search = set_search_new(job, team_new(job), table, NULL);
    Query query = {.budget = INFINITY,
                   .group = find_symmetries(job, table),
                   .memo = set_memo_new(job->arena, table, false)};
    *answer = (Symmetric){openings.cost, query.group != NULL};
    for (int i = 0; i < openings.count; i++) {
        int64_t work = LONG_MAX;
        Known known;
        query.set = openings.items[i].set;
        query.past = openings.items[i].past;
        if (set_search_run(search, &query, &work, &known) == STOP_NONE)
            answer->cost += table->unit * known.value;
    }
}

Test(symmetry, pruning_by_it_keeps_the_optimum) {
    int symmetric = 0;
    for (uint64_t seed = 0; seed < SEEDS(2500); seed++) {
        Instance *instance = symmetric_table(seed, seed % 10 ? 12 : 18);
        SolveOptions options = solve_options_default();
        options.first = seed % 4 ? NONE : 1;
        Job job;
        job_open(&job, instance, &options);
        Symmetric answer;
        cr_assert(job_attempt(&job, solve_with_symmetries, &answer));
        assert_close(answer.cost, solve_under(job.arena, "dp", instance, &options).cost, 1e-11);
        symmetric += answer.symmetric;
        arena_free(job.arena);
        instance_free(instance);
    }
    cr_assert_gt(symmetric, SEEDS(1000));
}

static int orbit_count(const SymmetryGroup *group) {
    int count = 0;
    for (int test = 0; test < group->degree; test++)
        count += group->orbits[test] == test;
    return count;
}

static void count_mastermind_orbits(Job *job, void *context) {
    (void)context;
    const SymmetryGroup *group = find_symmetries(job, test_table_new(job));
    cr_assert_not_null(group);
    cr_assert_eq(orbit_count(group), 5); /* 1111, 1112, 1122, 1123 and 1234 */

    /* After 1111: how many pegs are 1, and the pattern of the others: 1 + 1 + 2 + 3 + 5. */
    cr_assert_eq(orbit_count(group_stabiliser(job->arena, &job->random, group, 0)), 12);
}

Test(symmetry, finds_the_distinct_openings_of_mastermind) {
    SolveOptions options = solve_options_default();
    Job job;
    job_open(&job, kept_member("mastermind:pegs=4,colours=6"), &options);
    cr_assert(job_attempt(&job, count_mastermind_orbits, NULL));
    arena_free(job.arena);
}

/* Its couples are all alike, and the proof is short only if the search always takes the same one.
 */
Test(symmetry, makes_the_same_sets_come_up_again) {
    SolveOptions options = solve_options_default();
    options.memory_limit = 8 << 20;
    Result result = solve_under(test_arena(), "exact", generated("count-trap:k=24"), &options);
    cr_assert_eq(result.status, STATUS_OPTIMAL, "%s", result.reason.message);
}
