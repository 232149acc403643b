#include "tests/cli/checks.h"
#include "tests/run/rows.h"

/* The proof runs out of memory long after the tour has bracketed the optimum. */
Test(steiner_report, a_bracketed_optimum_gives_ratios_and_is_named) {
    test_file("suite.ini", "[suite]\nsolvers = isoalg-fast, exact\nrepeats = 1\nmemory-limit = 5\n"
                           "[instances hard]\nsource = group-steiner\nheight = 3\narity = 4\n"
                           "groups = 23, 24\nscale = 5e4\n");
    succeeded(COMMAND("run", "suite.ini", "-o", "out"));
    const char *table = succeeded(COMMAND("table", "out", "-s", "exact", "--digits", "8")).out;
    assert_contains(table, "cost / optimum");
    assert_contains(table, "On 2 instances the optimum is not proved, but bracketed");
    cr_assert(strstr(table, "1.000") && !strstr(table, "1.000000"), "%s", table);
    assert_contains(file_content(test_path("out/report.html")), "2 with a proved or bracketed");
    assert_contains(file_content(test_path("out/tables/macros.tex")), "{\\isobenchProved}{0}");
    succeeded(COMMAND("plot", "out", "-o", "ratio.svg"));
    assert_contains(file_content(test_path("ratio.svg")), "bracketed");
    assert_contains(COMMAND("table", "out", "-s", "isoalg-fast", "--y", "integrality-gap").err,
                    "no run has");
}

/* With every pair of k leaves as a group, a tour needs k - 1 of them, and the LP half of each. */
Test(steiner_report, the_integrality_gap_is_a_measure) {
    test_file("suite.ini", "[suite]\nsolvers = asr, exact\nrepeats = 1\n[instances pairs]\n"
                           "source = group-steiner\nheight = 1\narity = 4\ngroups = 6\n"
                           "draw = uniform\nsize = 2\n");
    succeeded(COMMAND("run", "suite.ini", "-o", "out"));
    const char *table = succeeded(COMMAND("table", "out", "--y", "integrality-gap")).out;
    assert_contains(table, "tour / cut LP");
    assert_contains(table, "1.500");
    cr_assert_null(strstr(table, "asr"));
    assert_contains(file_content(test_path("out/runs.csv")), "steiner_tour,integrality_gap");
}

Test(steiner_report, the_quick_suite_proves_its_hard_trees_within_its_limits) {
    shell("{ printf '[suite]\\nseed = 1\\ntime-limit = 20\\n'; sed -n '/^.instances "
          "steiner-groups/,/^$/p' '" SOURCE_ROOT
          "/bench/suite/builtin/quick.ini' | sed 's/^solvers.*/solvers = exact/'; } >suite.ini");
    succeeded(COMMAND("run", "suite.ini", "-o", "out"));
    Rows runs = rows_of("out");
    cr_assert_eq(runs.count, 15);
    for (int row = 0; row < runs.count; row++)
        assert_cell(runs, row, "status", "optimal");
}
