#include "bench/pictures/trace.h"

#include "bench/analysis/outline.h"
#include "bench/report/figures/script/gnuplot.h"

extern const char embedded_trace_gp[];

#define EARLIEST_SECONDS 1e-4 /* the axis is logarithmic */

static LineStyle style_at(int index) {
    static const unsigned colours[] = {0x0072b2, 0xd55e00, 0x009e73, 0xcc79a7, 0xe69f00, 0x000000};
    static const int markers[] = {7, 5, 9, 13, 11};
    return (LineStyle){colours[index % 6], "solid", markers[index % 5], 1};
}

/* The last row carries the lines on to the end of the run. */
static void add_solver(Figure *figure, const Contender *contender, Extent *times, Extent *costs) {
    const Timeline *timeline = &contender->timeline;
    figure_add_pen(figure, contender->name, style_at(figure->pen_count));
    figure_begin_block(figure, contender->name);
    for (int at = 0; at <= timeline->count; at++) {
        bool is_end = at == timeline->count;
        Moment moment = timeline->moments[at - is_end];
        double seconds =
            fmax(is_end ? contender->result.seconds : moment.seconds, EARLIEST_SECONDS);
        double bound = contender->own || contender->choice.solver->kind == SOLVER_HEURISTIC
                           ? (double)NAN
                           : moment.lower_bound;
        FIGURE_ROW(figure, seconds, moment.cost, bound, is_end);
        extent_add(times, seconds);
        extent_add(costs, moment.cost);
        extent_add(costs, bound);
    }
}

bool plot_trace(const char *path, const Comparison *comparison, Error *error) {
    Arena *arena = arena_new();
    Figure *figure = figure_new(arena, comparison->source);
    figure_begin(figure, embedded_trace_gp, "seconds, cost, lower bound, whether the run ends");
    Extent times = NO_EXTENT, costs = NO_EXTENT;
    for (int i = 0; i < comparison->count; i++)
        if (comparison->contenders[i].result.strategy)
            add_solver(figure, &comparison->contenders[i], &times, &costs);
    Order open = order_new(arena, KIND_TIME);
    Axis x = value_axis(&open, QUANTITY_SECONDS, times, INFINITY);
    double margin = fmax((costs.high - costs.low) / 20, costs.high > 0 ? costs.high / 1000 : 1);
    Axis y = {.low = fmax(costs.low - margin, 0), .high = costs.high + margin, .values = costs};
    axis_write(figure->settings, 'x', &x);
    axis_write(figure->settings, 'y', &y);
    figure_set_number(figure, "runs", figure->pen_count);
    figure->x_label = "time";
    figure->y_label = cost_name(comparison->instance->question.objective);
    figure_add_note(figure, "A marker ends each run. Dashed lines are proved lower bounds.");
    bool done = figure_draw(figure, path, error);
    arena_free(arena);
    return done;
}
