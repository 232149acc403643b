#include "bench/report/figures/script/style.h"
#include "tests/report/sketch.h"

#include <sys/stat.h>

/* At m = 8 all is proved. At m = 16 one instance of two is, and greedy times out on it. At m = 32
 * and m = 64 none is. */
static Experiment *partly_proved(void) {
    static const struct {
        int m;
        double optimum, bound, isoalg, greedy;
    } rows[] = {{8, 10, 10, 12, 11},  {8, 10, 10, 14, 10},  {16, 10, 10, 15, NAN},
                {16, NAN, 5, 20, 15}, {32, NAN, 4, 20, 16}, {64, NAN, 2, 20, 16}};
    Experiment *experiment = SKETCH("stars", "isoalg-exact", "greedy-split");
    for (size_t i = 0; i < sizeof rows / sizeof *rows; i++) {
        if (i == 0 || rows[i].m != rows[i - 1].m)
            sketch_point(experiment, rows[i].m);
        sketch_trial(experiment, rows[i].optimum, rows[i].bound);
        Run *run = sketch_run(experiment, 0, rows[i].isoalg);
        run->guarantee = 30.01 + (double)i;
        run->rho = run->measured_rho = 1;
        sketch_run(experiment, 1, rows[i].greedy);
    }
    return experiment;
}

Test(report, summary_keeps_the_two_ratios_apart) {
    write_report(partly_proved(), false);
    assert_close(csv_number("summary.csv", 1, "ratio_mean"), 1.3, 1e-14);
    assert_close(csv_number("summary.csv", 1, "ratio_worst"), 1.4, 1e-14);
    assert_close(csv_number("summary.csv", 1, "guarantee"), 31.01, 1e-14);
    cr_assert_eq(csv_number("summary.csv", 1, "halving_bound"), 6);
    cr_assert(isnan(csv_number("summary.csv", 2, "halving_bound")));
    cr_assert_eq(csv_number("summary.csv", 3, "ratio_count"), 1);
    cr_assert_eq(csv_number("summary.csv", 3, "ratio_mean"), 1.5);
    cr_assert_eq(csv_number("summary.csv", 3, "ratio_at_most_mean"), 2.75);
    cr_assert_eq(csv_number("summary.csv", 4, "timeout"), 1);
    cr_assert(isnan(csv_number("summary.csv", 4, "ratio_mean")));
    cr_assert_eq(csv_number("summary.csv", 4, "seconds_worst"), 10);
}

Test(report, tables_and_figures_count_what_they_leave_out) {
    write_report(partly_proved(), false);
    assert_contains(report_file("tables/headline.md"),
                    "| odt | isoalg-exact | 3 | 1.400 | 1.367 | 1.500 | 32.1 |");
    assert_contains(report_file("tables/headline.md"), "| 1 timeout |");
    assert_contains(report_file("tables/headline-at-most.md"),
                    "| greedy-split | 3 | 4.000 | 5.000 | 8.000 |");
    assert_contains(report_file("tables/ratio-stars.tex"), "& 1 timeout, 1 unproved \\\\");
    assert_contains(report_file("tables/ratio-stars.md"),
                    "no optimum was proved are in table at-most-stars");
    assert_contains(report_file("tables/failures.md"), "| timeout | 1 | 6 | out of time |");
    assert_contains(report_file("figures/ratio-stars.dat"),
                    "\n16 1.5 NaN NaN 1.5 33.01 8 1 1 1.5 NaN 0\n");
    assert_contains(report_file("figures/at-most-stars.dat"),
                    "\n64 10 NaN NaN 10 35.01 12 1 0 10 NaN 0\n");
    assert_contains(report_file("figures/ratio-stars.gp"), "2 sizes where no optimum was proved");
    assert_contains(report_file("figures/ratio-stars.gp"), "1 timeout, 2 unproved");

    /* In a profile, a timeout is within no factor. */
    assert_contains(
        report_file("figures/profile-odt.dat"),
        "'isoalg-exact'\n1 0.1666666667\n1.090909091 0.3333333333\n1.25 0.6666666667\n");
    assert_contains(report_file("figures/profile-odt.dat"), "'greedy-split'\n1 0.8333333333\n");
}

Test(report, the_headline_has_a_table_for_each_ratio) {
    FILE *stream = fopen(test_path("headline"), "w");
    report_print_headline(partly_proved(), stream);
    fclose(stream);
    const char *text = report_file("headline");
    assert_contains(text, "cost / optimum, on the 3 instances with a proved optimum");
    assert_contains(text, "1 timeout\n\nRows that leave instances out are not comparable");
    assert_contains(text, "\n\nRatio of cost / lower bound, on the 3 instances without");
}

Test(report, a_solver_that_ran_on_fewer_instances_is_marked_and_not_ranked) {
    Experiment *experiment = SKETCH("g", "asr", "raid");
    sketch_point(experiment, 4);
    sketch_trial(experiment, 1, 1);
    sketch_run(experiment, 0, 1.5);
    sketch_run(experiment, 1, 2);
    sketch_trial(experiment, 1, 1);
    sketch_run(experiment, 1, 3);
    write_report(experiment, false);
    assert_contains(report_file("tables/headline.md"), "| odt, in part | asr | 1 |");
    assert_contains(report_file("tables/headline.md"), "| 1 not run |");
    assert_contains(report_file("tables/ratio-g.md"), "| **2.500** |");
    assert_contains(report_file("figures/ratio-g.gp"), "1 not run");
}

Test(report, a_ratio_to_a_bound_is_rounded_up) {
    Experiment *experiment = SKETCH("g", "asr");
    sketch_point(experiment, 4);
    sketch_trial(experiment, NAN, 1);
    sketch_run(experiment, 0, 1.0002);
    write_report(experiment, false);
    assert_contains(report_file("tables/headline-at-most.md"), "| 1.001 | 1.001 | 1.001 |");
    assert_contains(report_file("tables/macros.tex"), "at-most-worst}{1.001}");
}

Test(report, pooled_figures_compare_solvers_on_the_same_instances) {
    Experiment *experiment = SKETCH("g", "asr", "raid", "dectree");
    sketch_point(experiment, 4);
    for (int i = 0; i < 4; i++) {
        sketch_trial(experiment, 1, 1);
        for (int solver = 0; solver < (i == 0 ? 3 : i < 3 ? 2 : 1); solver++)
            sketch_run(experiment, solver, 1 + i);
    }
    write_report(experiment, false);
    assert_contains(report_file("figures/distribution-odt.dat"),
                    "'asr'\n1 1.5 2 2.5 3 NaN NaN 3\n");
    cr_assert_null(strstr(report_file("figures/distribution-odt.dat"), "dectree"));
    assert_contains(report_file("figures/distribution-odt.gp"), "1 instance that only some");
}

Test(report, a_missing_gnuplot_costs_only_the_pictures) {
    assert_contains(write_report(partly_proved(), false), "gnuplot is not on PATH");
    cr_assert(report_has("figures/ratio-stars.gp") && !report_has("figures/ratio-stars.png"));
    assert_contains(report_file("report.html"), "<td>1.367");
}

Test(report, every_kind_of_figure_is_drawn_and_redraws_the_same) {
    static const char *const names[] = {
        "ratio-stars",      "at-most-stars", "time-stars",    "rho",
        "distribution-odt", "profile-odt",   "trade-off-odt", "versus-isoalg-exact-greedy-split"};
    cr_assert_str_empty(write_report(partly_proved(), true));
    for (size_t i = 0; i < sizeof names / sizeof *names; i++) {
        assert_contains(report_file(arena_format(test_arena(), "figures/%s.pdf", names[i])),
                        "%PDF");
        assert_contains(report_file(arena_format(test_arena(), "figures/%s.png", names[i])), "PNG");
        assert_contains(report_file(arena_format(test_arena(), "figures/%s.svg", names[i])),
                        "isoalg-exact");
    }
    const char *drawn = report_file("figures/ratio-stars.svg");
    assert_contains(drawn, "2 log₂ m");
    shell_output("cd figures && rm ratio-stars.svg && gnuplot ratio-stars.gp");
    cr_assert_str_eq(report_file("figures/ratio-stars.svg"), drawn);
    assert_contains(report_file("report.html"), "src=\"data:image/svg+xml,");
    cr_assert_null(strstr(report_file("report.html"), "src=\"figures"));
}

Test(report, zero_optima_and_zero_times_still_draw) {
    Experiment *experiment = SKETCH("g", "asr", "raid");
    sketch_point(experiment, 1);
    sketch_trial(experiment, 0, 0);
    sketch_run(experiment, 0, 0)->seconds = 0;
    sketch_run(experiment, 1, 2)->seconds = 0;
    cr_assert_str_empty(write_report(experiment, true));
    assert_contains(report_file("tables/headline.md"), "| raid | 1 | ∞ | ∞ | ∞ |");
    assert_contains(report_file("figures/ratio-g.svg"), "Infinite ratios are not drawn");
}

Test(report, an_experiment_without_results_says_so) {
    Experiment *experiment = SKETCH("g", "asr");
    sketch_point(experiment, 4);
    sketch_trial(experiment, NAN, NAN);
    experiment->missing_count = 1;
    experiment->missing = (const char *[]){"g, m=4: asr", NULL};
    cr_assert_str_empty(write_report(experiment, false));
    assert_contains(report_file("report.html"), "1 more run that no journal holds: g, m=4: asr.");
}

Test(report, a_broken_guarantee_is_an_alarm) {
    Experiment *experiment = partly_proved();
    write_report(experiment, false);
    cr_assert_null(strstr(report_file("report.html"), "<div class=alarm>"));
    experiment->runs[2].guarantee = 1.25;
    write_report(experiment, false);
    assert_contains(report_file("report.html"), "<div class=alarm><dt>A guarantee or a bound");
}

Test(report, so_is_a_broken_bound_or_a_guarantee_broken_without_an_optimum) {
    for (int i = 0; i < 2; i++) {
        Experiment *experiment = partly_proved();
        if (i == 0)
            experiment->trials[3].evidence.lower_bound = 16;
        else
            experiment->runs[6].guarantee = 1.25;
        write_report(experiment, false);
        assert_contains(report_file("report.html"), "<div class=alarm>");
        assert_contains(report_file("report.html"), i ? "BROKEN GUARANTEE" : "BROKEN BOUND");
    }
}

Test(report, a_file_that_cannot_be_written_is_an_error) {
    mkdir(test_path("summary.csv"), 0777);
    Error error;
    cr_assert_not(report_write(partly_proved(), test_folder(), NULL, &error));
    assert_contains(error.message, "summary.csv: cannot write it");
}

Test(report, no_two_solvers_look_alike_in_greyscale) {
    Experiment *experiment = SKETCH("g", "mine", "yours", "theirs", "rounds:r=2", "rounds:r=3",
                                    "isoalg:extend=1.5", "isoalg:extend=1.5+polish");
    for (int i = 0; solver_at(i); i++)
        for (int polish = 0; polish <= (solver_at(i)->kind == SOLVER_HEURISTIC); polish++)
            sketch_solver(experiment, arena_format(test_arena(), "%s%s", solver_at(i)->name,
                                                   polish ? "+polish" : ""));
    Slice slice = slice_of(experiment);
    for (int a = 0; a < experiment->solver_count; a++) {
        for (int b = 0; b < a; b++) {
            LineStyle first = solver_style(&slice, a), second = solver_style(&slice, b);
            cr_assert(first.marker != second.marker || strcmp(first.dash, second.dash) != 0,
                      "%s and %s", experiment->solvers[a].name, experiment->solvers[b].name);
        }
    }
    slice_free(&slice);
}

Test(report, many_runs_give_small_figures) {
    Experiment *experiment = SKETCH("g", "isoalg", "asr");
    Random random = random_seeded(1);
    for (int i = 0; i < 10000; i++) {
        if (i % 2000 == 0)
            sketch_point(experiment, 4 + i / 2000);
        sketch_trial(experiment, 1, 1);
        for (int solver = 0; solver < 2; solver++)
            sketch_run(experiment, solver, random_between(&random, 1, 2 + solver));
    }
    write_report(experiment, false);
    assert_close(csv_number("summary.csv", 2, "ratio_mean"), 2, 0.04);
    cr_assert_lt(strlen(report_file("figures/profile-odt.dat")), 20000);
    cr_assert_lt(strlen(report_file("figures/versus-isoalg-asr.dat")), 60000);
    assert_contains(report_file("figures/versus-isoalg-asr.gp"), "all are counted");
}

Test(report, a_long_reason_is_whole_but_in_latex_which_keeps_its_start) {
    const char *reason = "its strategy file, line 1, column 2: malformed JSON here; put every key "
                         "and every text in double quotes";
    Experiment *experiment = SKETCH("a", "mine");
    sketch_point(experiment, 4);
    sketch_trial(experiment, 1, 1);
    sketch_run(experiment, 0, NAN)->reason = reason;
    write_report(experiment, false);
    assert_contains(report_file("tables/failures.md"), reason);
    assert_contains(report_file("report.html"), reason);
    assert_contains(report_file("tables/failures.tex"), "malformed JSON here");
    cr_assert_null(strstr(report_file("tables/failures.tex"), "double quotes"));
}
