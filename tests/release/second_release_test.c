/* The files in 1.1.0/ were written by that release. Never write them anew. */
#include "tests/release/stored.h"

TestSuite(second_release, .init = hide_gnuplot);

Test(second_release, a_run_folder_opens_whole) {
    assert_reports_as_stored("1.1.0/questions-run");
    cr_assert_str_eq(file_content(test_path("out/tables/costs.md")),
                     file_content(stored("1.1.0/questions-run/tables/costs.md")));
    assert_contains(file_content(test_path("out/tables/headline.md")),
                    "| odt, uncertain outcomes | greedy-split | 2 |");
}

/* Its table had a column of row numbers, which that release took for a test. */
Test(second_release, runs_on_a_table_that_was_guessed_at_keep_their_warning) {
    assert_status(ISOBENCH("report", stored("1.1.0/guessed-run"), "-o", "out"), 0);
    assert_has_cells(rows_of("out"), rows_in(stored("1.1.0/guessed-run/runs.csv")));
    assert_contains(file_content(test_path("out/report.html")), "looks like an id");
}

Test(second_release, a_suite_names_the_same_instances_and_optima) {
    assert_runs_as_stored("1.1.0/suite.ini", "1.1.0/questions-run");
}

Test(second_release, instances_of_version_2_open_whole) {
    assert_instance_and_strategy("1.1.0/classes", 13.0 / 6);
    assert_instance_and_strategy("1.1.0/worst", 19.044388693000876);
}

static void copy_to_out(const char *folder) {
    assert_status(shell("rm -rf out"), 0);
    assert_status(run_words((const char *const[]){"cp", "-r", stored(folder), "out", NULL}), 0);
}

Test(second_release, old_folders_are_reported_in_place_and_lose_no_edit) {
    const char *folders[] = {"sharded-run", "1.1.0/questions-run"};
    for (int i = 0; i < 2; i++) {
        copy_to_out(folders[i]);
        shell("mkdir -p out/tables");
        test_file("out/summary.csv", "edited");
        test_file("out/tables/headline.md", "edited too");
        assert_status(ISOBENCH("report", "out"), 0);
        cr_assert_str_eq(file_content(test_path("out/kept/1/summary.csv")), "edited");
        cr_assert_str_eq(file_content(test_path("out/kept/1/tables/headline.md")), "edited too");
        assert_status(ISOBENCH("report", "out"), 0);
        assert_status(shell("test -e out/kept/2"), 1);
    }
}

Test(second_release, an_unfinished_run_after_the_upgrade_leaves_the_report_whole) {
    const char *cases[][2] = {{"sharded-run", "sharded-run/suite.ini"},
                              {"1.1.0/questions-run", "1.1.0/suite.ini"}};
    for (int i = 0; i < 2; i++) {
        copy_to_out(cases[i][0]);
        Rows finished = rows_of("out");
        assert_status(
            ISOBENCH("run", stored(cases[i][1]), "-o", "out", "--shard", "1/4", "--no-report"), 0);
        assert_contains(ISOBENCH("report", "out").err, "--latest");
        assert_has_cells(rows_of("out"), finished);
    }
}
