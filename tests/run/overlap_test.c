#include "bench/plan/overlap.h"
#include "bench/suite/common/suite.h"
#include "bench/suite/load.h"
#include "tests/report/sketch.h"
#include "tests/run/rows.h"

TestSuite(overlap, .init = hide_gnuplot);

#define HEAD "[suite]\nsolvers = asr, greedy-split, dp\nrepeats = 3\n"
#define STARS(name) "[instances " name "]\nsource = star\nn = 7\n"
#define TABLE(name) "[instances " name "]\nsource = t.csv\n"

static Overlap overlap_of(const char *sections) {
    test_file("t.csv", "name,t1,t2,t3\na,1,0,u\nb,0,1,0\nc,0,0,1\n");
    const char *text = arena_format(test_arena(), HEAD "%s", sections);
    SuiteRequest request = {.name = test_file("s.ini", text), .threads = 1};
    Suite suite;
    Error error;
    cr_assert(suite_load(test_arena(), &request, NULL, &suite, &error), "%s", error.message);
    return overlap_find(test_arena(), &suite.plan);
}

Test(overlap, is_counted_whatever_the_limits_and_the_order_of_keys) {
    const char *cases[][3] = {
        {STARS("a") "m = 4, 5\n" STARS("b") "m = 5, 6\ntime-limit = 9\nmeasure-rho = yes\n",
         "'a' and 'b' share 3 instances", "own seed"},
        {STARS("a") "m = 4\nrepeats = 2\n" STARS("b") "m = 4\nrepeats = 9\n" STARS("c") "m = 4\n",
         "'a' and 'b' share 2 instances, 'b' and 'c' share 3 instances", "own seed"},
        {TABLE("a") "unknown = no\nheader = yes\n"
                    "[instances b]\nsource = ./t.csv\nheader = yes\nunknown = no\nseed = 2\n",
         "'a' and 'b' share 1 instance", "in one section"},
        {TABLE("a") "unknown = random\n" TABLE("b") "unknown = random\n",
         "'a' and 'b' share 3 instances", "own seed"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Overlap overlap = overlap_of(cases[i][0]);
        cr_assert_not_null(overlap.sections, "missed: %s", cases[i][0]);
        cr_assert_str_eq(overlap.sections, cases[i][1]);
        assert_contains(overlap.fix, cases[i][2]);
    }
}

Test(overlap, of_many_sections_is_told_briefly) {
    const char *text = "";
    for (int i = 0; i < 9; i++)
        text = arena_format(test_arena(), "%s" TABLE("s%d") "unknown = own\n", text, i);
    assert_contains(overlap_of(text).sections, "'s4' share 1 instance, and others share more");
}

Test(overlap, is_not_seen_where_instances_differ) {
    const char *cases[] = {
        STARS("a") "m = 4\n" STARS("b") "m = 4\nseed = 2\n",
        STARS("a") "m = 4\n" STARS("b") "m = 5\n",
        TABLE("a") "unknown = own\nrepeats = 4\n" STARS("b") "m = 4\n",
        TABLE("a") "unknown = own\n" TABLE("b") "unknown = no\n",
        TABLE("a") "unknown = random\n" TABLE("b") "unknown = random\nseed = 2\n",
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cr_assert_null(overlap_of(cases[i]).sections, "%s", cases[i]);
}

Test(overlap, shows_in_notices_on_the_page_and_under_pooled_tables) {
    const char *said = "share 3 instances";
    test_file("s.ini", HEAD STARS("a") "m = 4\n" STARS("b") "m = 4\n");
    assert_contains(ISOBENCH("run", "s.ini", "--check").err, said);
    Finished run = ISOBENCH("run", "s.ini", "-o", "out");
    assert_status(run, 0);
    cr_assert_eq(count_of(run.err, said), 1);
    assert_contains(ISOBENCH("report", "out").err, "'a' and 'b' share 3 instances");
    assert_contains(shell_output("grep 'Shared instances' out/report.html"), "own seed");
    assert_contains(shell_output("cat out/tables/headline.md"), "on the 6 instances");
    cr_assert_str_eq(shell_output("cd out/tables && grep -l 'share 3 instances' *.md"),
                     "headline.md\noverview.md\npairs.md\n");

    test_file("s.ini", HEAD STARS("a") "m = 4\n" STARS("b") "m = 4\nseed = 2\n");
    cr_assert_null(strstr(ISOBENCH("run", "s.ini", "-o", "out").err, "warning"));
    assert_status(shell("grep -ri 'shared instance' out/report.html out/tables"), 1);
}
