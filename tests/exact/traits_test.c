/* A table whose stopping rule has no trait but heredity is searched without the bounds that need
 * more. */
#include "solvers/exact/incumbent.h"
#include "solvers/exact/star/objectives.h"
#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/symmetry/symmetry_search.h"
#include "tests/questions/questions.h"

static TestTable *bare_table(Job *job) {
    TestTable *table = test_table_new(job);
    table->traits = TRAIT_HEREDITARY;
    return table;
}

static void solve_bare(Job *job) {
    start_from_heuristic(job);
    Progress progress = {0};
    search_expected(job, set_search_new(job, team_new(job), bare_table(job), NULL),
                    (Shares){0.1, 0.1, 1}, INFINITY, &progress);
    job->proved = progress.proved;
    job->lower_bound = progress.lower_bound;
}

Test(traits, the_plain_bound_alone_finds_the_optimum) {
    static const Solver bare = {.name = "bare", .takes_uncertain = true, .solve = solve_bare};
    static const int questions[] = {0, ASK_CLASSES, ASK_UNCERTAIN, ASK_CLASSES | ASK_UNCERTAIN};
    SolveOptions options = solve_options_default();
    for (int seed = 0; seed < SEEDS(1000); seed++) {
        Instance *instance = seed % 5
                                 ? awkward_question(seed, PROBLEM_ODT, questions[seed % 4], 6, 8)
                                 : awkward_instance(seed, PROBLEM_ADAPTSP, 6, 8);
        if (instance_is_star(instance)) {
            Result result =
                solver_run(test_arena(), (SolverChoice){.solver = &bare}, instance, &options);
            cr_assert_eq(result.status, STATUS_OPTIMAL, "seed %d: %s", seed, result.reason.message);
            assert_close(result.cost, solve_with("dp", instance).cost, 1e-11);
        }
        instance_free(instance);
    }
}

/* Four scenarios need two tests each, but only Huffman's tree knows that. */
Test(traits, what_needs_a_partition_is_left_out_without_one) {
    SolveOptions options = solve_options_default();
    Job job;
    job_open(&job, table_of((const char *const[]){"00", "01", "10", "11", NULL}, NULL), &options);
    for (int bare = 0; bare < 2; bare++) {
        const TestTable *table = bare ? bare_table(&job) : test_table_new(&job);
        const Opening *all = find_openings(&job, table).items;
        SetSearch *search = set_search_new(&job, team_new(&job), table, NULL);
        cr_assert_eq(set_search_estimate(search, all->set, &all->past).value, bare ? 4 : 8);
        cr_assert_eq(find_symmetries(&job, table) == NULL, bare);
    }
    arena_free(job.arena);
}
