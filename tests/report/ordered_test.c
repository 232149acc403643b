/* `plot`, `table`, and the sections that ask for the same. */
#include "tests/cli/checks.h"
#include "tests/report/sketch.h"
#include "tests/run/rows.h"

#include <stdlib.h>

#define STUDY                                                                                      \
    "[suite]\nrepeats = 3\nsolvers = isoalg, isoalg:extend=1.5, asr, dp\n"                         \
    "[instances stars]\nsource = star\nn = 7\nprior = uniform, zipf\nm = 5, 7\n"                   \
    "[instances trap]\nsource = greedy-trap\nk = 3, 4\nsolvers = greedy-split\n"

#define QUESTIONS                                                                                  \
    "[suite]\nrepeats = 2\nmeasure-rho = yes\nsolvers = isoalg-exact, asr, dp\n"                   \
    "[instances both]\nsource = star\nn = 6\nobjective = expected, worst\nm = 5, 6\n"              \
    "[instances kinds]\nsource = star\nn = 6\nclasses = 2\nm = 5, 6\n"

static void run_only(const char *suite) {
    test_file("suite.ini", suite);
    succeeded(COMMAND("run", "suite.ini", "-o", "out", "--no-report"));
}

#define TABLE(...) COMMAND("table", "out", __VA_ARGS__)
#define PLOT(...) COMMAND("plot", "out", "-o", "a.svg", __VA_ARGS__)

Test(ordered_table, holds_what_runs_csv_gives, .init = hide_gnuplot) {
    Rows runs = run_suite(STUDY, "out");
    const char *const ys[] = {"ratio", "cost", "seconds"};
    for (int y = 0; y < 3; y++) {
        succeeded(TABLE("-o", "t.csv", "--group", "stars", "-s", "asr,isoalg:extend=1.5", "--label",
                        "isoalg:extend=1.5=Long, long", "--y", ys[y], "--statistic",
                        "mean,median,worst"));
        Rows table = rows_in(test_path("t.csv"));
        cr_assert(table.count == 4 && table.columns == 8);
        assert_cell(table, 3, "prior", "zipf");
        cr_assert_str_eq(table.cells[2], "asr mean");
        for (int row = 0; row < 4; row++) {
            double sum = 0, least = INFINITY, most = 0;
            for (int repeat = 0; repeat < 3; repeat++) {
                int at = 12 * row + 4 * repeat + row_of(runs, "isoalg:extend=1.5");
                double value = number(runs, at, ys[y]);
                sum += value;
                least = fmin(least, value);
                most = fmax(most, value);
            }
            assert_close(number(table, row, "Long, long mean"), sum / 3, 1e-12);
            assert_close(number(table, row, "Long, long median"), sum - least - most, 1e-9);
            cr_assert_eq(number(table, row, "Long, long worst"), most);
        }
    }
}

static const char *markdown_of(const Experiment *experiment, Quantity y) {
    Order order = order_new(test_arena(), KIND_TABLE);
    order.y = y;
    Error error;
    cr_assert(report_table(experiment, &order, test_path("t.md"), NULL, &error), "%s",
              error.message);
    return report_file("t.md");
}

Test(ordered_table, ties_are_bold_and_only_missing_runs_get_a_footnote) {
    Experiment *experiment = SKETCH("g", "asr", "raid", "dectree");
    const double costs[][3] = {{1.2, 1.5, 1.2001}, {1.1, 1.4, 1.3}, {NAN, 1.4, 1.3}};
    for (int row = 0; row < 3; row++) {
        if (row < 2)
            sketch_point(experiment, 4 + row);
        sketch_trial(experiment, 1, 1);
        for (int s = 0; s < 3; s++)
            sketch_run(experiment, s, costs[row][s]);
        cr_assert_eq(strstr(markdown_of(experiment, QUANTITY_OPEN), "†") != NULL, row == 2);
    }
    assert_contains(report_file("t.md"), "| m=4 | **1.200** | 1.500 | **1.200** |\n"
                                         "| m=5 | 1.100† | 1.400 | **1.300** |\n"
                                         "\n† Runs left out: asr, 1 timeout.");
}

Test(ordered_table, says_what_each_time_includes) {
    Experiment *experiment = SKETCH("g", "mine", "asr");
    sketch_point(experiment, 4);
    sketch_trial(experiment, 1, 1);
    sketch_run(experiment, 0, 1)->reported_seconds = 0.001;
    sketch_run(experiment, 1, 1);
    const char *table = markdown_of(experiment, QUANTITY_SECONDS);
    assert_contains(table, "| mine | mine, self-reported | asr |");
    assert_contains(table, "| **0.0040** | 0.0010 | 0.0080 |");
    write_report(experiment, false);
    const char *const files[] = {"t.md", "tables/headline.md", "tables/ratio-g.md",
                                 "figures/time-g.gp", "figures/trade-off-odt.gp"};
    for (int i = 0; i < 5; i++)
        assert_contains(report_file(files[i]), "Times of mine include starting the program");
}

Test(ordered, bad_input_gets_one_message_with_the_choices) {
    run_only(STUDY);
    assert_refused(TABLE("-s", "nobody"), "nobody", "isoalg:extend=1.5", "asr");
    assert_refused(TABLE("--label", "nobody=X"), "nobody", "asr");
    assert_refused(TABLE("--group", "trees"), "trees", "stars", "trap");
    assert_refused(TABLE("--where", "prior=flat"), "flat", "uniform", "zipf");
    assert_refused(TABLE("--group", "trap", "-s", "asr"), "asr has no run", "greedy-split");
    assert_refused(TABLE("--group", "trap", "--y", "ratio"), "no optimum", "ratio-at-most");
    assert_refused(TABLE("-o", "t.xls"), ".tex, .md or .csv");
    assert_refused(PLOT("--x", "colour"), "colour", "prior");
    assert_refused(PLOT("--x", "prior"), "does not vary in the group trap", "k, m, n");
    assert_refused(PLOT("--kind", "pie"), "pie", "trade-off");
    assert_refused(PLOT("--y-range", "2:1"), "is empty");
    assert_refused(PLOT("--y-range", "50:"), "nothing lies inside", "run from 1");
    assert_refused(PLOT("--y-range", "0:2", "--y-scale", "log"), "cannot reach 0");
    assert_refused(PLOT("--size", "3"), "WIDTHxHEIGHT");
    assert_refused(PLOT("--kind", "versus", "-s", "asr"), "exactly two");
    assert_refused(PLOT("--kind", "versus", "-s", "asr,greedy-split"), "no common instance");
    assert_refused(PLOT("--kind", "profile", "-s", "asr,greedy-split"), "all its solvers ran on");
    assert_refused(COMMAND("plot", "out"), "-o FILE");
    assert_refused(COMMAND("plot", "out", "-o", "a.jpg"), ".pdf, .svg or .png");
    assert_refused(COMMAND("plot", "nowhere", "-o", "a.svg"), "not a run folder");
    cr_assert(!report_has("a.svg") && !report_has("a.gp"));
}

Test(ordered, every_kind_is_drawn_and_its_script_draws_it_again) {
    need_program("gnuplot");
    run_only(STUDY);
    const char *const kinds[] = {"ratio", "time", "profile", "distribution", "trade-off", "versus"};
    for (int i = 0; i < 6; i++) {
        succeeded(COMMAND("plot", "out", "-o", "<it's|`a`.svg", "--kind", kinds[i], "-s",
                          "isoalg,asr", "--label", "asr=Theirs", "--y-scale",
                          i % 2 ? "log" : "linear"));
        const char *picture = report_file("<it's|`a`.svg");
        assert_contains(picture, "Theirs");
        cr_assert(!strstr(picture, "extend") && !strstr(picture, ">asr"));
        cr_assert_str_eq(shell_output("rm ./*.svg && gnuplot ./*.gp && cat ./*.svg"), picture);
    }
    succeeded(PLOT("--group", "stars", "--y", "ratio-at-most"));
    succeeded(PLOT("--group", "stars", "--x", "prior", "--y", "cost"));
    assert_contains(report_file("a.svg"), ">zipf<");
    succeeded(COMMAND("plot", "out", "-o", "a.png", "--size", "4x2.5"));
    cr_assert_arr_eq(report_file("a.png") + 16, "\0\0\x03\x60\0\0\x02\x1c",
                     8); /* 216 to the inch */
}

Test(ordered, a_section_gives_what_the_command_gives, .init = hide_gnuplot) {
    run_suite(STUDY "[table mine]\ngroup = stars\nsolvers = asr, isoalg\nlabel = asr=A, isoalg=B\n"
                    "digits = 2\n[figure mine]\nwhere = prior=zipf\nno-bounds = yes\n"
                    "[figure unproved]\ngroup = trap\ny = ratio\n",
              "out");
    succeeded(TABLE("-o", "t.tex", "--group", "stars", "-s", "asr", "-s", "isoalg", "--label",
                    "asr=A", "--label", "isoalg=B", "--digits", "2"));
    cr_assert_str_eq(report_file("out/tables/mine.tex"), report_file("t.tex"));
    assert_refused(PLOT("--where", "prior=zipf", "--no-bounds"), "gnuplot failed");
    cr_assert_str_eq(report_file("out/figures/mine.dat"), shell("sed '$d' a.dat").out);
    assert_contains(succeeded(COMMAND("report", "out")).err,
                    "[figure unproved] is not made: there is no ratio");
    assert_contains(suite_refusal(STUDY "[figure a]\nsolver = nobody\n"), "suite.ini:14: solver");
    assert_contains(suite_refusal(STUDY "[table a]\nkind = time\n"), "digits");
    assert_contains(suite_refusal(STUDY "[table ../a]\n"), "rename it");
}

Test(ordered, different_questions_are_never_pooled, .init = hide_gnuplot) {
    run_suite(QUESTIONS, "out");
    const char *headline = report_file("out/tables/headline.md");
    assert_contains(headline, "| odt | isoalg-exact | 4 |");
    assert_contains(headline, "| odt, worst case | isoalg-exact | 4 |");
    assert_contains(headline, "| odt, by class | isoalg-exact | 4 |");
    Rows pairs = rows_in(test_path("out/comparisons.csv"));
    cr_assert_eq(pairs.count, 3);
    for (int row = 0; row < 3; row++)
        cr_assert_eq(number(pairs, row, "wins") + number(pairs, row, "ties") +
                         number(pairs, row, "losses"),
                     4);
    assert_contains(report_file("out/figures/profile-odt-worst.gp"), "worst case, 4 instances");
    assert_contains(report_file("out/figures/ratio-both-objective-expected.gp"),
                    "= 'isoalg-exact, 2 log₂ m'");
    cr_assert_null(
        strstr(report_file("out/figures/ratio-both-worst-objective-worst.gp"), " bound'\n"));
    cr_assert_null(strstr(report_file("out/figures/ratio-kinds.gp"), " bound'\n"));
    cr_assert(!strstr(report_file("out/tables/rho.md"), "kinds") &&
              !strstr(report_file("out/tables/rho.md"), "worst case"));
    assert_refused(PLOT("--kind", "distribution"), "different questions", "worst case in both",
                   "by class in kinds");
}

Test(ordered, a_curve_of_very_many_sizes_is_thinned) {
    Experiment *experiment = SKETCH("g", "asr");
    for (int m = 2; m <= 3000; m++) {
        sketch_point(experiment, m);
        sketch_trial(experiment, 1, 1);
        sketch_run(experiment, 0, 1.5);
    }
    write_report(experiment, false);
    assert_contains(report_file("figures/ratio-g.gp"), "One size in 5 is drawn");
    assert_contains(report_file("figures/ratio-g.dat"), "\n3000 1.5 ");
    cr_assert_eq(count_of(report_file("figures/ratio-g.dat"), " NaN NaN 1.5 "), 601);
}

Test(ordered, noisy_and_certain_tables_are_never_pooled, .init = hide_gnuplot) {
    run_suite("[suite]\nsolvers = greedy-split, asr, dp\nrepeats = 3\n"
              "[instances stars]\nsource = star\nn = 6\nm = 6\nuncertain = 0, 0.3\n",
              "out");
    const char *headline = report_file("out/tables/headline.md");
    assert_contains(headline, "| odt | greedy-split | 3 |");
    assert_contains(headline, "| odt, uncertain outcomes | greedy-split | 3 |");
    assert_contains(report_file("out/comparisons.csv"), ",uncertain\n");
}
