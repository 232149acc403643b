/* One solver against another, instance by instance. */
#include "bench/report/figures/kinds/chart.h"
#include "bench/report/statistics/pairing.h"

extern const char embedded_versus_gp[];

enum { MAX_DOTS = 1200 };

/* The two that the order names; or else the first that the report is about, and its strongest
 * rival. */
static bool choose_pair(const Slice *slice, int pair[2], Error *error) {
    if (slice->order->solvers.count > 0)
        return true;
    Pairings pairings = pairings_among(slice, slice->trials);
    for (pair[0] = 0; pair[0] < slice->solver_count; pair[0]++) {
        pair[1] = is_featured(slice, pair[0]) ? strongest_rival(slice, &pairings, pair[0]) : NONE;
        if (pair[1] != NONE)
            return true;
    }
    return error_set(
        error, "a versus figure compares two solvers; name two that ran on the same instances");
}

/* Returns how many instances have both values, and counts each solver's wins. */
static int add_dots(Chart *chart, Selection trials, const int pair[2], int wins[2]) {
    const Slice *slice = chart->slice;
    int count = 0, stride = 1 + trials.count / MAX_DOTS;
    figure_begin_block(chart->figure, quantity_label(slice, chart->quantity));
    for (int i = 0; i < trials.count; i++) {
        double x =
            run_quantity(slice, slice_run(slice, trials.trials[i], pair[1]), chart->quantity);
        double y =
            run_quantity(slice, slice_run(slice, trials.trials[i], pair[0]), chart->quantity);
        if (!isfinite(x) || !isfinite(y))
            continue;
        wins[0] += clearly_less(y, x, CHECK_TOLERANCE);
        wins[1] += clearly_less(x, y, CHECK_TOLERANCE);
        extent_add(&chart->values, x);
        extent_add(&chart->values, y);
        if (count++ % stride == 0)
            FIGURE_ROW(chart->figure, x, y);
    }
    if (stride > 1)
        figure_add_note(chart->figure, "One instance in %d is drawn; all are counted.", stride);
    return count;
}

/* The first solver is on the vertical axis. */
bool draw_versus(Chart *chart, Error *error) {
    const Slice *slice = chart->slice;
    Arena *arena = chart->arena;
    Figure *figure = chart->figure;
    int pair[] = {0, 1}, wins[] = {0, 0};
    if (!chart_check_question(chart, error) || !choose_pair(slice, pair, error))
        return false;
    const char *names[] = {slice->solvers[pair[0]].name, slice->solvers[pair[1]].name};
    Selection trials = {0};
    for (const int *t = slice->trials.trials; t < slice->trials.trials + slice->trials.count; t++)
        if (slice_run(slice, *t, pair[0]) && slice_run(slice, *t, pair[1]))
            select_also(arena, &trials, *t);
    chart->trials = trials;
    if (trials.count == 0)
        return error_set(error, "%s and %s ran on no common instance; name two that did", names[0],
                         names[1]);
    if (chart->order->y == QUANTITY_OPEN && count_measured(slice, trials, OVER_OPTIMUM) == 0)
        chart->quantity = QUANTITY_RATIO_AT_MOST;
    figure_begin(figure, embedded_versus_gp, "the rival's value, the solver's value");
    int count = add_dots(chart, trials, pair, wins);
    const char *better = chart->quantity == QUANTITY_SECONDS ? "faster" : "cheaper";
    better = chart->quantity == QUANTITY_SHARE_OF_BOUND ? "lower" : better;
    for (int side = 0; side < 2 && count > 0; side++) {
        Entrant entrant = {pair[side], false, names[side]};
        chart_add_pen(chart, &entrant, false);
        chart_summarise(chart, &entrant, trials);
        const char *name = figure_text(arena, names[side], 22);
        *(side ? &figure->x_label : &figure->y_label) =
            text_join(arena, name, ": ", quantity_label(slice, chart->quantity));
        figure_set_text(figure, side ? "above" : "below",
                        arena_format(arena, "%s %s: %d", name, better, wins[side]));
    }
    figure_set_text(figure, "tied", arena_format(arena, "tied: %d", count - wins[0] - wins[1]));
    figure_add_note(figure, "%s",
                    chart->quantity == QUANTITY_SECONDS ? time_note(slice, trials) : "");
    figure->plot_height = 200;
    chart->axis = value_axis(chart->order, chart->quantity, chart->values, WIDE_POOL);
    axis_write(figure->settings, 'x', &chart->axis);
    axis_write(figure->settings, 'y', &chart->axis);
    chart->title = text_join(arena, text_join(arena, names[0], " against ", names[1]), ", ",
                             slice->pools->name);
    chart->caption = "A mark for each instance that both ran on. Below the diagonal, the solver on "
                     "the vertical axis is better.";
    return true;
}
