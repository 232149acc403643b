#include "tests/certificate/checking.h"

#include "bench/files/instance_file.h"

#include <glob.h>

static const char *const keywords[] = {"\nbranch ", "\nlayers ", "\npartition ", "\nimage ",
                                       "\ncuts ",   "\nrivals ", "\nroute "};
enum { KEYWORD_COUNT = sizeof keywords / sizeof *keywords };

Test(certificate_agreement, certified_values_are_those_of_dp) {
    int uses[KEYWORD_COUNT] = {0}, whole = 0;
    for (int seed = 0; seed < SEEDS(2000); seed++) {
        Instance *instance = covered_instance(seed);
        int first = seed % 7 == 0 ? seed / 7 % instance->n : NONE;
        first = first == instance->root ? NONE : first;
        double optimum = run_named(test_arena(), "dp", instance, first).cost;
        Result result = certify(instance, first);
        cr_assert(result.status == STATUS_OPTIMAL && !result.hit_limit, "seed %d: %s", seed,
                  result.reason.message);
        Verdict verdict = check_files("instance.json", "proof.txt", first);
        cr_assert(is_close(verdict.lower, optimum, 1e-11) &&
                      is_close(verdict.upper, optimum, 1e-11),
                  "seed %d: %.17g is not from %.17g to %.17g: %s", seed, optimum, verdict.lower,
                  verdict.upper, verdict.reason);
        if (metric_is_whole(&instance->metric) && instance_with_counts(test_arena(), instance)) {
            cr_assert(verdict.optimal, "seed %d: %s", seed, verdict.reason);
            whole++;
        }
        const char *text = file_content(test_path("proof.txt"));
        for (int k = 0; k < KEYWORD_COUNT; k++)
            uses[k] += strstr(text, keywords[k]) != NULL;
        instance_free(instance);
    }
    cr_assert_gt(whole, SEEDS(2000) / 10);
    for (int k = 0; k < KEYWORD_COUNT && !SANITIZED; k++)
        cr_assert_gt(uses[k], 0, "no certificate has%s", keywords[k]);
}

Test(certificate_agreement, the_small_cases_and_the_hunted_finds_are_certified) {
    glob_t found;
    cr_assert_eq(glob(source_path("tests/cases/*.json"), 0, NULL, &found), 0);
    cr_assert_eq(glob(source_path("results/hunted/*.json"), GLOB_APPEND, NULL, &found), 0);
    for (size_t i = 0; i < found.gl_pathc; i++) {
        const char *path = found.gl_pathv[i];
        cr_assert_eq(ISOBENCH("solve", path, "-s", "exact", "--certificate", "proof.gz").status, 0);
        Verdict verdict = check_files(path, "proof.gz", NONE);
        cr_assert(is_close(verdict.lower, verdict.upper, 1e-11), "%s: %s", path, verdict.reason);
    }
    globfree(&found);
}

Test(certificate_agreement, published_totals_come_out_as_fractions) {
    static const char *const cases[][2] = {{"mastermind:pegs=3,colours=4", "206/64"},
                                           {"mastermind:pegs=4,colours=4", "905/256"},
                                           {"sorting:k=5", "832/120"}};
    for (int i = 0; i < 3; i++) {
        certify(kept_member(cases[i][0]), NONE);
        Verdict verdict = check_files("instance.json", "proof.txt", NONE);
        cr_assert(verdict.optimal, "%s", verdict.reason);
        cr_assert_str_eq(verdict.lower_text, cases[i][1]);
    }
}
