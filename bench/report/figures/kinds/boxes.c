/* Box plots beside what is proved: of each solver's ratios, and of measured rho. */
#include "bench/report/figures/chart.h"
#include "core/support/compare.h"

extern const char embedded_boxes_gp[];

enum { ROW_HEIGHT = 12, MAX_ROW_LABEL = 26, MAX_RHO_ROWS = 30 };

typedef struct {
    Chart chart;
    const char **labels;
    int count;
} Boxes;

static Boxes boxes_begin(Gallery *gallery, Quantity quantity, const char *heading) {
    const char *columns = "least, lower quartile, median, upper quartile, most, least bound, "
                          "largest bound, runs drawn";
    return (Boxes){.chart = chart_begin(gallery, quantity, heading, columns)};
}

static void add_box(Boxes *boxes, const Entrant *entrant, const Sample *sample,
                    const Sample *bounds) {
    Chart *chart = &boxes->chart;
    Figure *figure = chart->figure;
    chart_add_pen(chart, entrant, false);
    figure_begin_block(figure, entrant->label);
    bool bounded = chart_takes_bounds(chart) && bounds->count >= sample->count;
    double least_bound = bounded ? bounds->least : NAN,
           largest_bound = bounded ? bounds->most : NAN;
    FIGURE_ROW(figure, sample->least, sample->lower_quartile, sample->median,
               sample->upper_quartile, sample->most, least_bound, largest_bound, sample->count);
    spread_add(&chart->spread, sample->least);
    spread_add_centre(figure->arena, &chart->spread, sample->median);
    spread_add(&chart->spread, sample->upper_quartile);
    spread_add(&chart->spread, sample->most);
    extent_add(&chart->spread.bounds, least_bound);
    extent_add(&chart->spread.bounds, largest_bound);
    APPEND(figure->arena, const char *, boxes->labels, boxes->count,
           figure_text(figure->arena, entrant->label, MAX_ROW_LABEL));
}

static void boxes_end(Boxes *boxes, const char *x_label, const char *proved, Picture picture) {
    Figure *figure = boxes->chart.figure;
    if (boxes->count == 0)
        return;
    int longest = 0;
    for (int i = 0; i < boxes->count; i++)
        longest = max_int(longest, text_length(boxes->labels[i]));
    figure->left_margin = 10 + 22 * longest / 5;
    figure->plot_height = ROW_HEIGHT * (boxes->count + 1);
    figure_set_texts(figure, "row", boxes->labels, boxes->count);
    figure_set_text(figure, "proved", proved);
    double least_bound = boxes->chart.spread.bounds.low;
    figure_set_switch(figure, "bounds", isfinite(least_bound) ? "1" : "0",
                      "0 leaves out the proven bounds");
    if (isfinite(least_bound))
        figure_set_number(figure, "least_bound", least_bound);
    chart_set_axis(&boxes->chart, 'x', x_label);
    picture.group = NONE;
    chart_end(&boxes->chart, embedded_boxes_gp, picture);
}

#define BOX_CAPTION "The marker is the median, the box spans the quartiles and the line all runs."

void add_distribution(Gallery *gallery, const Pool *pool) {
    const Slice *slice = gallery->slice;
    Quantity quantity = chosen_quantity(slice, gallery->order, pool->trials);
    Lineup lineup = lineup_of(gallery, pool, quantity, !quantity_is_ratio(quantity));
    Boxes boxes = boxes_begin(gallery, quantity, lineup.heading);
    figure_add_note(boxes.chart.figure, lineup.note);
    if (quantity == QUANTITY_SECONDS)
        figure_add_note(boxes.chart.figure, time_note(slice, lineup.trials));
    for (int i = 0; i < lineup.count; i++) {
        Summary summary = summarise(slice, lineup.trials, lineup.entrants[i].solver);
        const Sample *sample = entrant_sample(&lineup.entrants[i], &summary, quantity);
        chart_account(&boxes.chart, &lineup.entrants[i], &summary);
        if (sample->count > 0)
            add_box(&boxes, &lineup.entrants[i], sample, &summary.guarantee);
    }
    boxes_end(&boxes, quantity_label(slice->arena, quantity, pool->question.objective), "bound",
              (Picture){.name = text_join(slice->arena, "distribution", "-", pool->slug),
                        .section = "Distribution of ratios",
                        .caption = isfinite(boxes.chart.spread.bounds.low) ? BOX_CAPTION
                                       " A pale bar spans the runs' proven bounds."
                                                                           : BOX_CAPTION});
}

void add_rho_figure(Gallery *gallery) {
    const Slice *slice = gallery->slice;
    Boxes boxes = boxes_begin(gallery, QUANTITY_RATIO, "Measured ρ beside proven ρ");
    int unmeasured = 0, undrawn = 0;
    for (int s = 0; s < slice->experiment->solver_count; s++) {
        for (int g = 0; g < slice->subgroup_count; g++) {
            Summary summary = summarise(slice, slice->subgroups[g].trials, s);
            if (summary.measured_rho.count == 0 || slice->solvers[s].polished)
                continue;
            if (boxes.count == MAX_RHO_ROWS) {
                undrawn++;
                continue;
            }
            unmeasured += summary.runs - summary.measured_rho.count;
            Entrant entrant = {
                s, false,
                text_join(slice->arena, slice->solvers[s].name, ", ", slice->subgroups[g].name)};
            add_box(&boxes, &entrant, &summary.measured_rho, &summary.rho);
        }
    }
    if (unmeasured)
        figure_add_note(
            boxes.chart.figure,
            arena_format(slice->arena, "Runs left out: %d with no phase in reach.", unmeasured));
    if (undrawn)
        figure_add_note(boxes.chart.figure,
                        arena_format(slice->arena, "The table has %s.",
                                     text_count(slice->arena, undrawn, "more row")));
    boxes_end(&boxes, "latency / optimal latency", "proven",
              (Picture){.name = "rho",
                        .section = "The latency subroutine",
                        .caption = "For each run, the worst ratio of a phase's LPGST tour to the "
                                   "optimal one. " BOX_CAPTION " A pale bar spans the proven ρ."});
}
