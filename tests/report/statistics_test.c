/* The expected values are SciPy 1.10.1's, from the calls that the comments name. */
#include "bench/report/statistics/estimates.h"
#include "tests/report/sketch.h"

/* stats.t.interval(0.95, n - 1, mean, stats.sem(x)) and numpy.quantile */
Test(report_statistics, interval_and_quartiles_match_scipy) {
    Sample sample = sample_describe((double[]){1, 1.02, 1.31, 1.07, 2.5, 1.11, 1, 1.19}, 8);
    assert_close(sample.mean, 1.275, 1e-14);
    assert_close(sample.low, 0.851696404354116, 1e-9);
    assert_close(sample.high, 1.6983035956458843, 1e-9);
    assert_close(sample.lower_quartile, 1.015, 1e-14);
    assert_close(sample.median, 1.09, 1e-14);
    assert_close(sample.upper_quartile, 1.22, 1e-14);
    assert_close(sample_describe((double[]){1, 2}, 2).high, 7.853102368216048, 1e-9);
}

Test(report_statistics, too_few_or_infinite_values_give_no_interval) {
    cr_assert(isnan(sample_describe(NULL, 0).mean));
    Sample one = sample_describe((double[]){3}, 1);
    cr_assert(one.mean == 3 && one.median == 3 && isnan(one.low));
    Sample infinite = sample_describe((double[]){1, INFINITY, 2}, 3);
    cr_assert(isinf(infinite.mean) && infinite.median == 2 && isnan(infinite.high));
}

/* The differences are (7i^2 + 3i) mod `modulus` - `shift`, for i from 1. */
Test(report_statistics, signed_rank_test_matches_scipy) {
    static const struct {
        int count, modulus;
        double shift, p;
    } cases[] = {
        {12, 1009, 300.25, 1},                       /* stats.wilcoxon(method='exact') */
        {50, 100003, 4000.25, 0.052989788310034314}, /* the same */
        {51, 100003, 4000.25, 0.03414090869156308},  /* method='approx' */
        {200, 23, 9, 0.09181960917609869},           /* the same, with ties and zeros */
        {5000, 101, 48, 0.019656802978840912},       /* the same */
        {14, 11, 3, 0.21484375}, /* ties: stats.permutation_test over all signs */
    };
    for (size_t c = 0; c < sizeof cases / sizeof *cases; c++) {
        double *differences = ALLOC(test_arena(), double, cases[c].count);
        for (int i = 1; i <= cases[c].count; i++)
            differences[i - 1] = (7 * i * i + 3 * i) % cases[c].modulus - cases[c].shift;
        assert_close(signed_rank_test(test_arena(), differences, cases[c].count).p, cases[c].p,
                     1e-10);
    }
    cr_assert_eq(signed_rank_test(test_arena(), (double[]){0, 0}, 2).p, 1);
}

/* SciPy has no Holm correction. By its definition, the sorted values are multiplied by 5, 4, 3, 2
 * and 1, kept from falling, and capped at 1. */
Test(report_statistics, holm_steps_down) {
    double p[] = {0.04, 0.005, NAN, 0.011, 0.01, 0.9};
    holm_correct(test_arena(), p, 6);
    const double expected[] = {0.08, 0.025, NAN, 0.04, 0.04, 0.9};
    for (int i = 0; i < 6; i++)
        cr_assert(i == 2 ? isnan(p[i]) : is_close(p[i], expected[i], 1e-14), "%d: %g", i, p[i]);
    double large[] = {0.6, 0.7};
    holm_correct(test_arena(), large, 2);
    cr_assert(large[0] == 1 && large[1] == 1);
}

/* stats.wilcoxon(log(a / b)) and stats.gmean(a / b), over the eight pairs that have both costs */
Test(report_statistics, solvers_are_paired_by_instance) {
    const double a[] = {10, 12, 9, 20, 15, 7, 30, 11, NAN};
    const double b[] = {11, 15, 8.5, 29, 15 + 1e-12, 9, 31, 18, 1};
    Experiment *experiment = SKETCH("g", "a", "b", "dp");
    sketch_point(experiment, 8);
    for (int i = 0; i < 9; i++) {
        sketch_trial(experiment, NAN, 1);
        sketch_run(experiment, 0, a[i]);
        sketch_run(experiment, 1, b[i]);
        sketch_run(experiment, 2, NAN);
    }
    write_report(experiment, false);
    assert_contains(report_file("comparisons.csv"), "\ng,a,b,6,1,1,1,0,");
    assert_close(csv_number("comparisons.csv", 1, "holm_p"), 0.046875, 1e-12);
    assert_close(csv_number("comparisons.csv", 1, "cost_ratio"), 0.8384670865692826, 1e-12);
    assert_contains(report_file("tables/pairs-g.md"),
                    "| a | b | 6 | 1 | 1 | 0.838 | 0.0469 | a | 1 / 0 |");
    assert_contains(
        report_file("report.html"),
        "<dt>a</dt><dd>Usually cheaper than b (×0.838 on 8 instances, from ×0.611 to ×1.059).");
    assert_contains(
        report_file("report.html"),
        "<dt>b</dt><dd>Usually dearer than a (×1.193 on 8 instances, from ×0.944 to ×1.636).");
}
