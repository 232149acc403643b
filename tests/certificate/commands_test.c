#include "tests/certificate/checking.h"

#include <unistd.h>

#define SOLVE(...) ISOBENCH("solve", __VA_ARGS__, "--certificate", "proof.txt")

static void assert_not_written(Finished done, const char *cause) {
    cr_assert_eq(done.status, 2);
    assert_contains(done.err, cause);
    cr_assert(!*done.out && access(test_path("proof.txt"), F_OK) != 0);
}

Test(certificate_commands, what_is_not_covered_is_refused_before_any_work) {
    assert_not_written(SOLVE("star"), "add -s exact");
    assert_not_written(SOLVE("star", "-s", "dp,best"), "add -s exact");
    assert_not_written(SOLVE("star", "-s", "exact", "--cap", "99"), "a cap");
    assert_not_written(SOLVE("euclidean", "-s", "exact", "--objective", "worst"), "only on a star");
    assert_not_written(SOLVE("euclidean:n=1001", "-s", "exact"), "at most 1000");
    assert_not_written(SOLVE(source_path("docs/examples/berries.json"), "-s", "exact"), "cells");
    assert_not_written(ISOBENCH("solve", "star", "-s", "exact", "--certificate", "no/proof"),
                       "no/proof");
    ISOBENCH("generate", "star", "-o", "star.json");
    assert_not_written(ISOBENCH("solve", "star.json", "-s", "exact", "--certificate", "star.json"),
                       "star.json");
}

Test(certificate_commands, a_full_disk_is_an_error) {
    if (access("/dev/full", W_OK) != 0)
        cr_skip_test("no /dev/full");
    Finished done = ISOBENCH("solve", "star", "-s", "exact", "--certificate", "/dev/full");
    cr_assert_eq(done.status, 2);
    assert_contains(done.err, "cannot write it");
}

Test(certificate_commands, at_a_limit_the_interval_is_certified) {
    static const char *const cases[][3] = {{"star:n=100,m=1000", "--time-limit", "0.3"},
                                           {"sensors:n=64,m=200,radius=20", "--time-limit", "0.3"},
                                           {"star:n=41,m=100,density=0.1", "--memory-limit", "2"}};
    for (int i = 0; i < 3; i++) {
        ISOBENCH("generate", cases[i][0], "-o", "hard.json");
        Finished done = SOLVE("hard.json", "-s", "exact", cases[i][1], cases[i][2], "--json");
        double lower, upper;
        assert_contains(done.out, "interval from");
        cr_assert_eq(
            sscanf(strstr(done.out, "interval from"), "interval from %lf to %lf", &lower, &upper),
            2);
        Verdict verdict = check_files("hard.json", "proof.txt", NONE);
        cr_assert(verdict.lower >= lower * (1 - 1e-9) && verdict.lower < verdict.upper, "%s",
                  verdict.reason);
        assert_close(verdict.upper, upper, 1e-9);
    }
}

Test(certificate_commands, counts_keep_a_tables_total_whole) {
    test_file("table.csv", "name,prior,a,b\nx,7,0,0\ny,3,0,1\nz,11,1,0\n");
    cr_assert_eq(ISOBENCH("generate", "table.csv", "--counts", "-o", "table.json").status, 0);
    cr_assert_eq(SOLVE("table.csv", "-s", "greedy-split,exact").status, 0);
    cr_assert_str_eq(check_files("table.json", "proof.txt", NONE).lower_text, "31/21");
    cr_assert_str_eq(ISOBENCH("generate", "table.json").out, ISOBENCH("generate", "table.csv").out);
    test_file("real.csv", "name,prior,a\nx,0.123456789123,0\ny,0.876543210877,1\n");
    assert_contains(ISOBENCH("generate", "real.csv", "--counts").err, "not whole numbers");
}

/* Gives how many certificates a file of the run folder names. */
static int check_rows(const char *folder, const char *file) {
    Arena *arena = test_arena();
    const char *at = file_content(test_path(arena_format(arena, "%s/%s", folder, file)));
    int count = 0;
    for (; (at = strstr(at + 1, "certificates/")); count++) {
        const char *stem = arena_format(arena, "%s/%.*s", folder, (int)strcspn(at, "."), at);
        cr_assert(check_files(arena_format(arena, "%s.json", stem),
                              arena_format(arena, "%s.cert.gz", stem), NONE)
                      .optimal);
    }
    return count;
}

Test(certificate_commands, a_suite_keeps_each_certificate_beside_its_instance) {
    test_file("suite.ini", "[suite]\nsolvers = exact, asr\n[instances plain]\nsource = star, tree\n"
                           "repeats = 2\n[instances capped]\nsource = star\ncap = 99\n");
    cr_assert_eq(ISOBENCH("run", "suite.ini", "-o", "out", "--no-report").status, 0);
    Finished done = ISOBENCH("run", "suite.ini", "-o", "out", "--certificates", "--no-report");
    assert_contains(done.err, "some runs get no certificate");
    const char *journal = file_content(test_path("out/runs.jsonl"));
    cr_assert_eq(ISOBENCH("run", "suite.ini", "-o", "out", "--certificates").status, 0);
    cr_assert_str_eq(file_content(test_path("out/runs.jsonl")), journal);
    cr_assert_eq(check_rows("out", "runs.csv"), 4);
    cr_assert_eq(
        ISOBENCH("run", "suite.ini", "-o", "apart", "--certificates", "--isolate", "--no-report")
            .status,
        0);
    cr_assert_eq(check_rows("apart", "runs.jsonl"), 4);
}
