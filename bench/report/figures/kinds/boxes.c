/* Box plots beside what is proved: of each solver's ratios, and of measured rho. */
#include "bench/report/figures/kinds/chart.h"

#include <string.h>

extern const char embedded_boxes_gp[];

enum { ROW_HEIGHT = 12, MAX_ROW_LABEL = 26, MAX_RHO_ROWS = 30 };

#define COLUMNS                                                                                    \
    "least, lower quartile, median, upper quartile, most, least bound, largest bound, runs drawn"
#define CAPTION "The marker is the median, the box spans the quartiles and the line all runs."

typedef struct {
    Chart *chart;
    Extent bounds;
    double bulk; /* the highest upper quartile */
} Boxes;

static Boxes boxes_begin(Chart *chart) {
    figure_begin(chart->figure, embedded_boxes_gp, COLUMNS);
    return (Boxes){chart, .bounds = NO_EXTENT};
}

static void add_box(Boxes *boxes, const Entrant *entrant, const Sample *sample,
                    const Sample *bounds) {
    Chart *chart = boxes->chart;
    chart_add_pen(chart, entrant, false);
    figure_begin_block(chart->figure, entrant->label);
    bool bounded = quantity_is_ratio(chart->quantity) && !chart->order->hides_bounds &&
                   bounds->count >= sample->count;
    double least_bound = bounded ? bounds->least : NAN,
           largest_bound = bounded ? bounds->most : NAN;
    FIGURE_ROW(chart->figure, sample->least, sample->lower_quartile, sample->median,
               sample->upper_quartile, sample->most, least_bound, largest_bound, sample->count);
    extent_add(&chart->values, sample->least);
    extent_add(&chart->values, sample->upper_quartile);
    extent_add(&chart->values, sample->most);
    boxes->bulk = fmax(boxes->bulk, sample->upper_quartile);
    extent_add(&boxes->bounds, least_bound);
    extent_add(&boxes->bounds, largest_bound);
    figure_add_item(chart->figure, "row", figure_text(chart->arena, entrant->label, MAX_ROW_LABEL));
}

static void boxes_end(const Boxes *boxes, const char *x_label, const char *caption) {
    Chart *chart = boxes->chart;
    bool is_bounded = isfinite(boxes->bounds.low);
    chart->figure->plot_height = ROW_HEIGHT * chart->solver_count + 6;
    chart->figure->x_label = x_label;
    chart_cover_bulk(chart, chart->quantity, boxes->bulk);
    bool is_far = boxes->bounds.high > axis_value(&chart->axis, 1.5);
    chart_set_bounds(chart, boxes->bounds, is_far ? 0 : boxes->bounds.high, is_far);
    axis_write(chart->figure->settings, 'x', &chart->axis);
    chart->caption = text_join(chart->arena, caption, " ",
                               is_bounded ? "A pale bar spans the runs' proven bounds." : "");
}

bool draw_distribution(Chart *chart, Error *error) {
    Lineup lineup;
    if (!chart_line_up(chart, chart->quantity, !quantity_is_quotient(chart->quantity), &lineup,
                       error))
        return false;
    Boxes boxes = boxes_begin(chart);
    if (chart->quantity == QUANTITY_SECONDS)
        figure_add_note(chart->figure, "%s", time_note(chart->slice, lineup.trials));
    for (const Entrant *each = lineup.entrants; each < lineup.entrants + lineup.count; each++) {
        Summary summary = chart_summarise(chart, each, lineup.trials);
        const Sample *sample = entrant_sample(each, &summary, chart->quantity);
        if (sample->count > 0)
            add_box(&boxes, each, sample, &summary.guarantee);
    }
    boxes_end(&boxes, quantity_label(chart->slice, chart->quantity), CAPTION);
    return true;
}

bool draw_rho(Chart *chart, Error *error) {
    const Slice *slice = chart->slice;
    Arena *arena = chart->arena;
    Boxes boxes = boxes_begin(chart);
    int unmeasured = 0, undrawn = 0;
    for (int s = 0; s < slice->solver_count; s++) {
        FOR_EACH_POOL (pool, slice->subgroups, slice->subgroup_count) {
            Summary summary = summarise(slice, pool->trials, s);
            bool is_improved = strchr(slice->solvers[s].key, '+') && !chart->order->solvers.count;
            if (summary.measured_rho.count == 0 || is_improved)
                continue;
            undrawn += chart->solver_count == MAX_RHO_ROWS;
            if (chart->solver_count == MAX_RHO_ROWS)
                continue;
            unmeasured += summary.runs - summary.measured_rho.count;
            const char *label = text_join(arena, slice->solvers[s].name, ", ",
                                          order_label(chart->order, pool->name, pool->name));
            add_box(&boxes, &(Entrant){s, false, label}, &summary.measured_rho, &summary.rho);
        }
    }
    if (unmeasured)
        figure_add_note(chart->figure, "Runs left out: %d with no phase in reach.", unmeasured);
    if (undrawn)
        figure_add_note(chart->figure, "The table has %s.", text_count(arena, undrawn, "more row"));
    chart->title = "Measured ρ beside proven ρ";
    boxes_end(&boxes, "latency / optimal latency",
              "For each run, the worst ratio of a phase's LPGST tour to the optimal one. " CAPTION);
    return chart->solver_count > 0 ||
           error_set(error, "none of these runs has a measured rho; add 'measure-rho = yes' to a "
                            "section that runs isoalg, and run the suite again");
}
