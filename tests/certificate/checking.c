#include "tests/certificate/checking.h"

#include "bench/files/instance_file.h"
#include "solvers/certificate/certificate.h"
#include "tests/exact/tables.h"

#include <jansson.h>
#include <stdlib.h>
#include <unistd.h>

static double value_of(const char *fraction) {
    if (!fraction)
        return NAN;
    char *rest;
    long double numerator = strtold(fraction, &rest);
    return (double)(*rest ? numerator / strtold(rest + 1, NULL) : numerator);
}

Verdict check_files(const char *instance, const char *certificate, int first) {
    Arena *arena = test_arena();
    Finished done = run_words((const char *const[]){CHECKER_PATH, instance, certificate, "--json",
                                                    first == NONE ? NULL : "--first",
                                                    arena_format(arena, "@%d", first), NULL});
    json_t *answer = json_loads(done.out, 0, NULL);
    cr_assert(answer && !*done.err, "status %d: %s%s", done.status, done.out, done.err);
    const char *lower = json_string_value(json_object_get(answer, "lower"));
    Verdict verdict = {done.status,
                       value_of(lower),
                       value_of(json_string_value(json_object_get(answer, "upper"))),
                       json_is_true(json_object_get(answer, "optimal")),
                       arena_string(arena, lower ? lower : ""),
                       arena_string(arena, json_string_value(json_object_get(answer, "reason")))};
    cr_assert_eq(json_is_true(json_object_get(answer, "valid")), done.status == VALID);
    json_decref(answer);
    return verdict;
}

Verdict check_texts(const char *instance, const char *certificate) {
    return check_files(test_file("given.json", instance), test_file("given.txt", certificate),
                       NONE);
}

Result certify(const Instance *instance, int first) {
    SolverChoice choice;
    SolveOptions options = solve_options_default();
    options.first = first;
    Result result;
    Error error;
    const Instance *counted = instance_with_counts(test_arena(), instance);
    unlink(test_path("instance.json")); /* replacing a file would wait for the disk */
    unlink(test_path("proof.txt"));
    cr_assert(solver_find("exact", &choice, &error) &&
                  save_instance(test_path("instance.json"), counted ? counted : instance, &error) &&
                  solver_run_with_certificate(test_arena(), choice, instance, &options,
                                              test_path("proof.txt"), &result, &error),
              "%s", error.message);
    return result;
}

Instance *covered_instance(uint64_t seed) {
    Random random = random_seeded(~seed);
    Problem problem = random_below(&random, 4);
    int asked = random_below(&random, 4) | (random_below(&random, 6) ? 0 : WITH_ZEROS);
    if (problem_serves_demand(problem))
        asked &= problem == PROBLEM_ADAPTSP ? ASK_WORST : 0;
    Instance *instance =
        seed % 4 ? awkward_question(seed, problem, asked, 9, 12) : symmetric_table(seed, 24);
    bool worst = asked & ASK_WORST && question_ignores_position(instance);
    Error error;
    cr_assert(
        instance_pose(instance, worst ? OBJECTIVE_WORST : OBJECTIVE_EXPECTED, INFINITY, &error),
        "%s", error.message);
    return instance;
}
