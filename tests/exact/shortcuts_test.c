/* Twins, forced tests and the endgame under a cap, each against dp. */
#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/search/endgame.h"
#include "solvers/exact/star/table/forced.h"
#include "solvers/exact/star/table/twins.h"
#include "tests/exact/tables.h"
#include "tests/questions/questions.h"

static Job job_for(const Instance *instance) {
    SolveOptions options = solve_options_default();
    Job job;
    job_open(&job, instance, &options);
    return job;
}

static void check_exact(const Instance *instance, int first, int threads, int seed) {
    Arena *arena = arena_new();
    SolveOptions options = solve_options_default();
    options.first = first;
    options.threads = threads;
    SolverChoice exact;
    Error error;
    cr_assert(solver_find("exact", &exact, &error));
    Result dp = run_named(arena, "dp", instance, first);
    Result result = solver_run(arena, exact, instance, &options);
    cr_assert(result.status == dp.status && (!dp.strategy || is_close(result.cost, dp.cost, 1e-11)),
              "seed %d: %s at %.17g, but dp is %s at %.17g", seed, status_names[result.status],
              result.cost, status_names[dp.status], dp.cost);
    arena_free(arena);
}

Test(shortcuts, a_test_and_its_negation_are_one) {
    const Instance *instance =
        table_of((const char *const[]){"01000", "01110", "10011", "10101", NULL}, NULL);
    Job job = job_for(instance);
    const TestTable *table = table_without_twins(&job, test_table_new(&job));
    cr_assert_eq(table->count, 3);
    cr_assert(table->tests[1] == table->tests[2] && table->tests[1] == table->tests[5]);
    for (int first = 0; first < instance->n; first++)
        check_exact(instance, first, 1, first);
    arena_free(job.arena);
}

Test(shortcuts, some_optimal_strategy_starts_with_a_forced_test) {
    int found = 0;
    for (int seed = 0; seed < SEEDS(20000); seed++) {
        Instance *instance = awkward_question(seed, PROBLEM_ODT, seed % ASK_UNCERTAIN, 5, 10);
        Job job = job_for(instance);
        TestTable *table = test_table_new(&job);
        Separators separators = separators_new(&job, table);
        table->forced = forced_tests_new(job.arena, &job, table, &separators);
        int test = forced_first_test(table, all_scenarios(job.arena, table));
        if (test != NONE) {
            found++;
            Result any = run_named(job.arena, "dp", instance, NONE);
            Result forced = run_named(job.arena, "dp", instance, table->vertices[test]);
            cr_assert(any.status == forced.status &&
                          (!any.strategy || is_close(any.cost, forced.cost, 1e-11)),
                      "seed %d", seed);
        }
        arena_free(job.arena);
        instance_free(instance);
    }
    cr_assert_gt(found, SEEDS(20000) / 10);
}

Test(shortcuts, exact_equals_dp_on_long_tables) {
    static const char *const shapes[] = {
        "n=9,m=240,density=0.5", "n=6,m=225,outcomes=3,density=0.67",
        "n=5,m=200,outcomes=4,density=0.75", "n=9,m=200,density=0.5,problem=adaptsp"};
    for (int seed = 0; seed < SEEDS(96); seed++) {
        Instance *instance =
            generated("star:%s,spread=%d,classes=%d,seed=%d", shapes[seed % 4],
                      seed % 8 < 4 ? 1 : 5, seed % 4 < 3 ? seed / 24 * 3 : 0, seed);
        if (seed / 8 % 3 == 1)
            instance->question.objective = OBJECTIVE_WORST;
        if (seed / 8 % 3 == 2)
            draw_cap(instance, seed);
        check_exact(instance, seed % 5 ? NONE : 1, 1 + (seed % 7 == 0), seed);
    }
}

/* With up to 70 tests, so that they fill more than a word. */
Test(shortcuts, the_endgame_equals_dp) {
    int solved = 0, infeasible = 0;
    for (int seed = 0; seed < SEEDS(20000); seed++) {
        ArenaMark mark = arena_mark(test_arena());
        Instance *instance = generated(
            "star:n=%d,m=%d,outcomes=%d,classes=%d,density=0.6,spread=1,seed=%d",
            seed % 100 ? 5 + seed % 4 : 71, 5 + seed % 5, 2 + seed % 3, 2 + seed % 7 / 3, seed);
        instance->question.cap = seed % 11 ? 2 : 1;
        Job job = job_for(instance);
        const TestTable *table =
            table_with_cap(job.arena, test_table_new(&job), instance->question.cap);
        Known known = endgame_solve(endgame_new(&job, table, NULL), worker_new(job.arena, instance),
                                    all_scenarios(job.arena, table), table->allowance);
        Result dp = run_named(job.arena, "dp", instance, NONE);
        cr_assert(dp.strategy ? is_close(table->unit * known.value, dp.cost, 1e-11)
                              : isinf(known.value),
                  "seed %d", seed);
        solved += dp.status == STATUS_OPTIMAL;
        infeasible += dp.status == STATUS_INFEASIBLE;
        arena_free(job.arena);
        arena_release(test_arena(), mark);
    }
    cr_assert(solved > SEEDS(2000) && infeasible > SEEDS(2000));
}

Test(shortcuts, caps_and_the_worst_case_equal_dp_on_one_thread_and_three) {
    for (int seed = 0; seed < SEEDS(240); seed++) {
        Instance *instance =
            generated("star:n=9,m=%d,outcomes=%d,classes=%d,spread=%d,seed=%d", 24 + seed % 17,
                      2 + seed % 2, seed % 5 ? 1 + seed % 5 : 0, seed % 7 ? 1 : 4, seed);
        if (seed % 3 == 0)
            instance->question.objective = OBJECTIVE_WORST;
        else
            draw_cap(instance, seed);
        check_exact(instance, NONE, seed % 4 < 2 ? 1 : 3, seed);
    }
}
