/* Performance profiles, as Dolan and Moré define them, of cost or of time. */
#include "bench/report/figures/chart.h"
#include "core/support/compare.h"
#include "core/support/sort.h"

extern const char embedded_profile_gp[];

enum { MAX_STEPS = 150, MARKERS = 3 };

/* Infinite for a run without a strategy. */
static double score_of(const Slice *slice, int trial, int solver, Quantity quantity) {
    const Run *run = slice_run(slice, trial, solver);
    return status_has_cost(run->status) ? run_quantity(run, quantity) : INFINITY;
}

/* The solver's scores over the lineup's least, ascending. */
static double *factors_of(const Slice *slice, const Lineup *lineup, int solver, Quantity quantity) {
    double *factors = ALLOC(slice->arena, double, lineup->trials.count);
    for (int i = 0; i < lineup->trials.count; i++) {
        int trial = lineup->trials.trials[i];
        double score = score_of(slice, trial, solver, quantity), least = score;
        for (int j = 0; j < lineup->count; j++)
            least = min_double(least, score_of(slice, trial, lineup->entrants[j].solver, quantity));
        factors[i] = isinf(score) ? INFINITY : 1;
        if (isfinite(score) && clearly_less(least, score, CHECK_TOLERANCE))
            factors[i] = score / least;
    }
    sort_doubles(factors, lineup->trials.count);
    return factors;
}

static double share_within(const double *factors, int count, double factor) {
    int within = 0;
    while (within < count && factors[within] <= factor)
        within++;
    return (double)within / count;
}

/* Steps too low to see are joined to the next. */
static void add_steps(Figure *figure, const double *factors, int count, const Axis *axis) {
    FIGURE_ROW(figure, 1, share_within(factors, count, 1));
    for (int i = 0, drawn = 0; i < count && isfinite(factors[i]); i++) {
        double next = i + 1 < count ? factors[i + 1] : INFINITY;
        bool visible = i + 1 - drawn >= count / MAX_STEPS || next > 1.01 * factors[i];
        if (factors[i] > 1 && next > factors[i] && visible) {
            FIGURE_ROW(figure, factors[i], (i + 1.0) / count);
            drawn = i + 1;
        }
    }
    double end = max_double(axis->high, axis->values.high);
    FIGURE_ROW(figure, end, share_within(factors, count, end));
}

static void add_markers(Chart *chart, const Lineup *lineup, double *const *factors) {
    for (int i = 0; i < lineup->count; i++) {
        figure_begin_block(chart->figure, lineup->entrants[i].label);
        for (int marker = 0; marker < MARKERS; marker++) {
            double factor = axis_value(&chart->axis,
                                       0.05 + 0.9 * (marker + (double)i / lineup->count) / MARKERS);
            FIGURE_ROW(chart->figure, factor,
                       share_within(factors[i], lineup->trials.count, factor));
        }
    }
}

void add_profile(Gallery *gallery, const Pool *pool) {
    const Slice *slice = gallery->slice;
    Arena *arena = slice->arena;
    bool is_time = gallery->order->y == QUANTITY_SECONDS;
    Lineup lineup = lineup_of(gallery, pool, QUANTITY_COST, is_time);
    int count = lineup.trials.count, failed = 0;
    if (lineup.count < 2 || count == 0)
        return;
    Chart chart =
        chart_begin(gallery, QUANTITY_RATIO, lineup.heading,
                    "factor, share of instances within it; the curves, then their markers");
    double **factors = ALLOC(arena, double *, lineup.count);
    for (int i = 0; i < lineup.count; i++) {
        factors[i] = factors_of(slice, &lineup, lineup.entrants[i].solver,
                                is_time ? QUANTITY_SECONDS : QUANTITY_COST);
        spread_add_centre(arena, &chart.spread, factors[i][3 * count / 4]);
        for (int j = 0; j < count; j++) {
            spread_add(&chart.spread, factors[i][j]);
            failed += isinf(factors[i][j]) != 0;
        }
    }
    chart_set_axis(
        &chart, 'x',
        is_time ? "time / shortest time"
                : arena_format(arena, "%s / cheapest cost",
                               quantity_label(arena, QUANTITY_COST, pool->question.objective)));
    for (int i = 0; i < lineup.count; i++) {
        chart_add_pen(&chart, &lineup.entrants[i], true);
        figure_begin_block(chart.figure, lineup.entrants[i].label);
        add_steps(chart.figure, factors[i], count, &chart.axis);
    }
    add_markers(&chart, &lineup, factors);
    figure_set_text(chart.figure, "y_label", "share of instances within it");
    fputs("set yrange [-0.02:1.03]\n", chart.figure->settings);
    figure_add_note(chart.figure, lineup.note);
    figure_add_note(chart.figure, is_time ? time_note(slice, lineup.trials) : "");
    if (failed)
        figure_add_note(chart.figure,
                        arena_format(arena, "Within no factor: %s without a strategy.",
                                     text_count(arena, failed, "run")));
    chart_end(&chart, embedded_profile_gp,
              (Picture){.name = text_join(arena, "profile", "-", pool->slug),
                        .section = "Performance profiles",
                        .caption = "The share of instances on which a solver is within a factor of "
                                   "the best solver shown. Higher is better.",
                        .group = NONE});
}
