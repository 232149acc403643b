/* What an author needs of figures and tables, so that none is edited by hand. */
#include "bench/support/prose.h"
#include "tests/cli/checks.h"
#include "tests/report/sketch.h"
#include "tests/run/rows.h"

#define STUDY                                                                                      \
    "[suite]\nrepeats = 4\nsolvers = isoalg, greedy-split, asr, dp\n"                              \
    "[instances stars]\ntitle = Random tests\nsource = star\nn = 8\nm = 5, 9\n"                    \
    "[instances plane]\nsource = euclidean\nn = 8\nm = 4, 8, 16\naudit = yes\n"

#define TABLE(...) COMMAND("table", "out", __VA_ARGS__)
#define PLOT(...) COMMAND("plot", "out", "-o", "a.svg", __VA_ARGS__)

static Rows run_study(void) {
    test_file("suite.ini", STUDY);
    succeeded(COMMAND("run", "suite.ini", "-o", "out"));
    return rows_of("out");
}

/* Of isoalg, on the trial whose first row is `at`. */
static double expected_value(Rows runs, int at, const char *y) {
    if (strcmp(y, "share-of-bound") == 0)
        return number(runs, at, "ratio") / number(runs, at, "guarantee");
    return number(runs, at, "cost") /
           number(runs, at + (strcmp(y, "over:asr") == 0 ? 2 : 3), "cost");
}

Test(paper_table, has_any_denominator_pooled_and_with_intervals, .init = hide_gnuplot) {
    Rows runs = run_study();
    const char *const ys[] = {"over:asr", "over-best", "share-of-bound"};
    for (int y = 0; y < 3; y++) {
        double sum = 0, squares = 0;
        for (int trial = 0; trial < 8; trial++) {
            double value = expected_value(runs, 4 * trial, ys[y]);
            sum += value;
            squares += value * value;
        }
        succeeded(
            TABLE("-o", "t.csv", "-s", "isoalg", "--y", ys[y], "--pool", "--statistic", "ci"));
        Rows table = rows_in(test_path("t.csv"));
        cr_assert_eq(table.count, 2);
        assert_cell(table, 0, "Group", "stars");
        assert_close(number(table, 0, "isoalg mean"), sum / 8, 1e-12);
        assert_close(number(table, 0, "isoalg ci"),
                     2.364624 * sqrt((squares - sum * sum / 8) / 7 / 8), 1e-5);
    }
    succeeded(TABLE("-o", "rows.csv"));
    succeeded(TABLE("-o", "columns.csv", "--transpose"));
    Rows rows = rows_in(test_path("rows.csv")), columns = rows_in(test_path("columns.csv"));
    assert_cell(columns, 2, "Solver", "asr");
    assert_cell(columns, 2, "plane m=8", cell(rows, 3, "asr"));

    const char *shown = succeeded(TABLE("--pool", "--statistic", "ci", "--y", "over:asr", "--label",
                                        "plane=Points,asr=ASR"))
                            .out;
    cr_assert(strstr(shown, "cost / ASR") && strstr(shown, "\nRandom tests ") &&
                  strstr(shown, "\nPoints ") && strstr(shown, " ± 0."),
              "%s", shown);
    assert_refused(TABLE("--y", "over:nobody"), "nobody", "greedy-split");
    assert_refused(TABLE("--y", "share-of-bound", "-s", "asr"), "proven bound");
    assert_refused(TABLE("--tex-label", "asr=\\textsc{Asr"), "close each");
    assert_refused(PLOT("--key", "middle"), "top-left", "none");
    assert_refused(PLOT("--font-size", "1"), "font-size");
    assert_refused(PLOT("--kind", "rho"), "measure-rho = yes");
}

static int count_tabulars(const char *option, const char *label) {
    succeeded(TABLE("--pool", "--width", "3.3", "-o", "t.tex", option, label));
    return (int)strtol(shell("grep -c '^.toprule' t.tex").out, NULL, 10);
}

Test(paper_table, is_as_wide_as_its_tex_labels_print, .init = hide_gnuplot) {
    run_study();
    const char *wide = "a name that leaves no room for any other column";
    const char *const names[] = {"stars", "asr"};
    for (int i = 0; i < 2; i++) {
        const char *label = arena_format(test_arena(), "%s=%s", names[i], wide);
        cr_assert_gt(count_tabulars("--tex-label", label), 1);
    }
    test_file("suite.ini", text_replaced(test_arena(), STUDY, "Random tests", wide));
    succeeded(COMMAND("run", "suite.ini", "-o", "out"));
    cr_assert_gt(count_tabulars("--tex-label", "asr=A"), 1);
    cr_assert_eq(count_tabulars("--label", "stars=S"), 1);
    cr_assert_eq(count_tabulars("--tex-label",
                                "stars=$\\boldsymbol{\\mathcal{S}}_{\\varepsilon}^{\\mathrm{a}}$"),
                 1);
}

Test(paper_figure, of_the_standard_report_is_that_of_an_order, .init = hide_gnuplot) {
    run_study();
    const char *const orders[][4] = {{"ratio-plane", "plane", "--statistic", "mean,worst"},
                                     {"slack-plane", "plane", "--kind", "slack"},
                                     {"time-stars", "stars", "--kind", "time"},
                                     {"profile-odt", "stars", "--kind", "profile"},
                                     {"distribution-odt", "stars", "--kind", "distribution"}};
    for (int i = 0; i < 5; i++) {
        assert_refused(PLOT("--group", orders[i][1], orders[i][2], orders[i][3]), "gnuplot");
        cr_assert_str_eq(
            report_file(arena_format(test_arena(), "out/figures/%s.dat", orders[i][0])),
            shell("sed '$d' a.dat").out);
    }
}

Test(paper_figure, takes_labels_a_place_for_its_key_and_a_font_size) {
    need_program("gnuplot");
    test_file("suite.ini", STUDY);
    succeeded(COMMAND("run", "suite.ini", "-o", "out", "--no-report"));
    succeeded(PLOT("--x-label", "Hypotheses", "--y-label", "Loss", "--font-size", "10", "--key",
                   "top-left", "--label", "plane=Points"));
    const char *const texts[] = {">Hypotheses<",      ">Loss<", ">Points<",
                                 ">Random tests<",    ">asr<",  "font-size=\"10.00\"",
                                 "viewBox=\"0 0 245 "};
    for (int i = 0; i < 7; i++)
        assert_contains(report_file("a.svg"), texts[i]);
    succeeded(PLOT("--key", "none", "--y", "share-of-bound"));
    cr_assert_null(strstr(report_file("a.svg"), ">isoalg<"));
    assert_contains(report_file("a.svg"), "ratio / proven bound");
}

/* Each point has `repeats` of the costs. */
static const char *table_of(const double *first, const double *second, int count, int repeats) {
    Experiment *experiment = SKETCH("g", "asr", "raid");
    for (int i = 0; i < count; i++) {
        if (i % repeats == 0)
            sketch_point(experiment, 4 + i);
        sketch_trial(experiment, 1, 1);
        sketch_run(experiment, 0, first[i]);
        sketch_run(experiment, 1, second[i]);
    }
    write_report(experiment, false);
    return report_file("tables/overview.md");
}

Test(paper_table, is_bold_within_the_error_of_the_repeats) {
    const double costs[] = {1.00, 1.02, 1.04, 1.06, 1.07};
    assert_contains(table_of(costs, (double[]){1.03, 1.00, 1.06, 1.04, 1.085}, 5, 5),
                    "| raid | **1.043** |");
    assert_contains(report_file("tables/solvers-g.md"), "| **1.038** | **1.043** |");
    assert_contains(report_file("tables/ratio-g.md"), "| **1.043** |");
    assert_contains(table_of(costs, (double[]){1.004, 1.026, 1.045, 1.065, 1.075}, 5, 5),
                    "| raid | 1.043 |");
    cr_assert_null(strstr(report_file("tables/ratio-g.md"), "**1.043"));
    assert_contains(table_of(costs, (double[]){1, 2, 4, 15.4}, 4, 1), "| raid | 5.600 |");
}

Test(paper_page, says_when_there_are_too_few_instances_to_tell) {
    table_of((double[]){1, 1, 1, 1}, (double[]){2, 4, 8, 16}, 4, 1);
    assert_contains(report_file("report.html"), "Too few instances differ to tell it from raid "
                                                "(×0.177 on 4 instances, from ×0.062 to ×0.500).");
    assert_contains(report_file("tables/pairs-g.md"), "| too few to tell |");
    table_of((double[]){1, 2, 1, 2, 1, 2, 1, 2}, (double[]){2, 1, 2, 1, 2, 1, 2, 1}, 8, 8);
    assert_contains(report_file("report.html"), "No significant difference from raid (×1.000 on 8");
}

Test(paper, with_three_figures_and_two_tables_compiles_from_one_suite) {
    need_latex();
    need_program("gnuplot");
    succeeded(shell(arena_format(test_arena(), "cp '%s'/* .", source_path("docs/examples/paper"))));
    succeeded(COMMAND("run", "bounds.ini", "-o", "out"));
    typeset_cleanly("paper");
    typeset_cleanly("paper");
    const char *text = shell_output("pdftotext paper.pdf -");
    const char *const parts[] = {
        "Claim 4: parts", "IsoAlg bound", "ratio / proven bound", "IsoAlg [1]", "±",
        "Random points"};
    for (int i = 0; i < 6; i++)
        assert_contains(text, parts[i]);
    cr_assert(!strstr(report_file("out/tables/ratios.md"), "cite") && !strstr(text, "[?]"));
}
