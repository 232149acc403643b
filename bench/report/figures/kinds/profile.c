/* Performance profiles, as Dolan and Moré define them, of cost or of time. */
#include "bench/report/figures/kinds/chart.h"
#include "core/support/sort.h"

extern const char embedded_profile_gp[];

enum { MAX_STEPS = 150, MARKERS = 3 };

/* Infinite for a run without a strategy. */
static double score_of(const Slice *slice, int trial, int solver, Quantity quantity) {
    const Run *run = slice_run(slice, trial, solver);
    return status_has_cost(run->status) ? run_quantity(slice, run, quantity) : INFINITY;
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
static void add_steps(Figure *figure, const double *factors, int count, double end) {
    FIGURE_ROW(figure, 1, share_within(factors, count, 1));
    for (int i = 0, drawn = 0; i < count && isfinite(factors[i]); i++) {
        double next = i + 1 < count ? factors[i + 1] : INFINITY;
        bool visible = i + 1 - drawn >= count / MAX_STEPS || next > 1.01 * factors[i];
        if (factors[i] > 1 && next > factors[i] && visible) {
            FIGURE_ROW(figure, factors[i], (i + 1.0) / count);
            drawn = i + 1;
        }
    }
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

bool draw_profile(Chart *chart, Error *error) {
    const Slice *slice = chart->slice;
    Arena *arena = chart->arena;
    Figure *figure = chart->figure;
    bool is_time = chart->quantity == QUANTITY_SECONDS;
    Lineup lineup;
    if (!chart_line_up(chart, QUANTITY_COST, is_time, &lineup, error))
        return false;
    if (lineup.count < 2)
        return error_set(error, "there are too few solvers for a profile; name two or more, and "
                                "mind that exact ones are shown only if named");
    figure_begin(figure, embedded_profile_gp,
                 "factor, share of instances within it; the curves, then their markers");
    int count = lineup.trials.count, failed = 0;
    double bulk = 1, **factors = ALLOC(arena, double *, lineup.count);
    for (int i = 0; i < lineup.count; i++) {
        factors[i] = factors_of(slice, &lineup, lineup.entrants[i].solver,
                                is_time ? QUANTITY_SECONDS : QUANTITY_COST);
        for (int j = 0; j < count; j++) {
            bulk = j < 0.8 * count && isfinite(factors[i][j]) ? fmax(bulk, factors[i][j]) : bulk;
            extent_add(&chart->values, factors[i][j]);
            failed += isinf(factors[i][j]) != 0;
        }
    }
    chart_cover_bulk(chart, QUANTITY_RATIO, bulk);
    if (chart->values.high > chart->axis.high)
        figure_add_note(figure, "Factors go on beyond the axis, up to %.3g.", chart->values.high);
    for (int i = 0; i < lineup.count; i++) {
        chart_add_pen(chart, &lineup.entrants[i], true);
        figure_begin_block(figure, lineup.entrants[i].label);
        add_steps(figure, factors[i], count, fmax(chart->axis.high, chart->values.high));
    }
    add_markers(chart, &lineup, factors);
    axis_write(figure->settings, 'x', &chart->axis);
    axis_write(figure->settings, 'y', &(Axis){.low = -0.02, .high = 1.03, .values = {0, 1}});
    figure->x_label =
        is_time ? "time / shortest time"
                : arena_format(arena, "%s / cheapest cost", quantity_label(slice, QUANTITY_COST));
    figure->y_label = "share of instances within it";
    figure_add_note(figure, "%s", is_time ? time_note(slice, lineup.trials) : "");
    if (failed)
        figure_add_note(figure, "Within no factor: %s without a strategy.",
                        text_count(arena, failed, "run"));
    chart->caption = "The share of instances on which a solver is within a factor of the best "
                     "solver shown. Higher is better.";
    return true;
}
