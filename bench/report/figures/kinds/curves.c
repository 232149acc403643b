/* A quantity against a parameter: a panel for each series and statistic, and a curve for each
 * solver. */
#include "bench/report/figures/kinds/growth.h"
#include "bench/report/figures/kinds/panels.h"
#include "solvers/isoalg/halving.h"

#include <string.h>

extern const char embedded_curves_gp[];

enum { MOST_SIZES = 600 /* in all panels */, MOST_FITS = 3 /* in one */, FIT_LINE = 9 };

#define COLUMNS                                                                                    \
    "size, mean, 95% low, 95% high, worst, bound, halving bound, runs drawn, runs left out, "      \
    "median, fit, runs that hit a limit"
enum { BOUND_COLUMN = 6 };
static const int statistic_columns[] = {
    [STATISTIC_MEAN] = 2, [STATISTIC_MEDIAN] = 10, [STATISTIC_WORST] = 5};

/* One column of one solver's rows. */
typedef struct {
    const char *label;
    LineStyle style;
    double *values;
    int count;
    Extent extent;
} Bound;

typedef struct {
    Chart *chart;
    Panels panels;
    const Statistic *statistics;
    Entrant *entrants;
    Growth *growths; /* by series, then entrant */
    Bound *bounds;
    const char *fit_blocks, *bounded;
    Extent all_bounds;
    double near; /* the top of the bounds that lie near */
    int statistic_count, entrant_count, bound_count, fit_count;
    double crest; /* the highest mean that lies under the labels of the fits */
    bool is_time, is_limited, has_far, has_mean;
} Curves;

static bool shows(const Chart *chart, Selection trials) {
    return !quantity_needs_optimum(chart->quantity) ||
           count_measured(chart->slice, trials, OVER_OPTIMUM) > 0;
}

/* Only the steepest of each series keep theirs. */
static void fit_growths(Curves *curves) {
    const Chart *chart = curves->chart;
    int count = curves->entrant_count;
    curves->growths = ALLOC(chart->arena, Growth, curves->panels.list.count * count);
    for (int i = 0; i < curves->statistic_count; i++)
        curves->has_mean |= curves->statistics[i] == STATISTIC_MEAN;
    if (!curves->has_mean || chart->quantity != QUANTITY_RATIO || chart->order->hides_fits ||
        curves->panels.list.categories.count)
        return;
    for (int s = 0; s < curves->panels.list.count; s++) {
        Growth *own = &curves->growths[s * count];
        for (int e = 0; e < count; e++)
            own[e] =
                growth_of(chart->slice, &curves->panels.list.items[s], curves->entrants[e].solver);
        for (int e = count - 1; e >= 0; e--) {
            int steeper = 0;
            for (int other = 0; other < count; other++)
                steeper += other != e && own[other].fitted && own[other].slope >= own[e].slope;
            own[e].fitted = steeper < MOST_FITS ? own[e].fitted : NULL;
        }
    }
}

static void add_row(Curves *curves, const Entrant *entrant, Selection trials, double size,
                    double fitted, Bound bounds[2]) {
    Chart *chart = curves->chart;
    Summary summary = chart_summarise(chart, entrant, trials);
    const Sample *sample = entrant_sample(entrant, &summary, chart->quantity);
    for (int i = 0; i < curves->statistic_count; i++) {
        extent_add(&chart->values, sample_statistic(sample, curves->statistics[i]));
        if (curves->statistics[i] == STATISTIC_MEAN) { /* two runs give a very long interval */
            extent_add(&chart->values, fmax(sample->low, sample->least));
            extent_add(&chart->values, fmin(sample->high, sample->most));
        }
    }
    if (curves->statistic_count * curves->panels.list.count > 1 ||
        size <= curves->panels.sizes[curves->panels.size_count / 2])
        curves->crest = fmax(curves->crest, fmin(sample->high, sample->most));
    bool is_bounded = quantity_is_ratio(chart->quantity) && !chart->order->hides_bounds;
    double proved[] = {is_bounded ? summary_bound(&summary, &summary.guarantee) : NAN,
                       is_bounded ? summary_bound(&summary, &summary.halving_bound) : NAN};
    for (int i = 0; i < 2; i++) {
        APPEND(chart->arena, double, bounds[i].values, bounds[i].count, proved[i]);
        extent_add(&bounds[i].extent, proved[i]);
    }
    int limited = curves->is_time ? summary.statuses[STATUS_TIMEOUT] + summary.cut_short : 0;
    curves->is_limited |= limited > 0;
    FIGURE_ROW(chart->figure, size, sample->mean, sample->low, sample->high, sample->most,
               proved[0], proved[1], sample->count, summary.runs - sample->count, sample->median,
               fitted, limited);
}

/* A solver that only inherits a bound, as a polished one does, adds no second line. Nor does a
 * bound of 1. */
static void add_bound(Curves *curves, Bound bound, int column, double ratio) {
    bool is_new = bound.extent.high > 1, is_near = bound.extent.high <= 1.5 * ratio;
    for (int b = 0; is_new && b < curves->bound_count; b++) {
        is_new = false;
        for (int i = 0; i < bound.count; i++)
            is_new |= !isnan(bound.values[i]) && bound.values[i] != curves->bounds[b].values[i];
    }
    if (!is_new)
        return;
    Chart *chart = curves->chart;
    APPEND(chart->arena, Bound, curves->bounds, curves->bound_count, bound);
    extent_add(&curves->all_bounds, bound.extent.low);
    extent_add(&curves->all_bounds, bound.extent.high);
    curves->near = fmax(curves->near, is_near ? bound.extent.high : 0);
    curves->has_far |= !is_near;
    text_add(chart->arena, &curves->bounded, " ", "%d %d %d", chart->solver_count, column, is_near);
}

static void add_entrant(Curves *curves, int e) {
    Chart *chart = curves->chart;
    Arena *arena = chart->arena;
    const Entrant *entrant = &curves->entrants[e];
    const SeriesList *list = &curves->panels.list;
    Summary all = summarise(chart->slice, curves->panels.trials, entrant->solver);
    if (entrant_sample(entrant, &all, chart->quantity)->count == 0) {
        chart_summarise(chart, entrant, curves->panels.trials);
        return;
    }
    int first_block = chart->solver_count * list->count;
    Bound bound = {.style = chart_add_pen(chart, entrant, true), .extent = NO_EXTENT};
    Bound bounds[] = {bound, bound};
    const char *formula = NULL;
    for (int s = 0; s < list->count; s++) {
        const Series *series = &list->items[s];
        const Growth *growth = &curves->growths[s * curves->entrant_count + e];
        figure_begin_block(chart->figure, text_join(arena, entrant->label, ": ",
                                                    list->count > 1 ? series->title : ""));
        for (int at = 0; at < series->count; at++)
            add_row(curves, entrant, series->trials[at], series->sizes[at],
                    growth->fitted ? growth->fitted[at] : NAN, bounds);
        const char *own = halving_formula(series->largest->outline.question.problem);
        formula = !formula || strcmp(formula, own) == 0 ? own : "2 log₂ m (+ 3/2)";
        if (!growth->fitted)
            continue;
        figure_add_item(chart->figure, "fit", growth->text);
        text_add(arena, &curves->fit_blocks, " ", "%d", first_block + s);
        curves->fit_count++;
    }
    bounds[0].label = text_join(arena, entrant->label, " ", "bound");
    bounds[1].label = text_join(arena, entrant->label, ", ", formula);
    for (int i = 0; i < 2; i++)
        add_bound(curves, bounds[i], BOUND_COLUMN + i, all.of[chart->quantity].most);
}

static void set_axes(const Curves *curves) {
    Chart *chart = curves->chart;
    Figure *figure = chart->figure;
    const Panels *panels = &curves->panels;
    chart->axis = value_axis(chart->order, chart->quantity, chart->values, WIDE_CURVES);
    int step = curves->statistic_count;
    const char *columns = "";
    for (int i = 0; i < panels->list.count * step; i++) {
        Statistic statistic = curves->statistics[i % step];
        const char *title = series_label(chart, panels, &panels->list.items[i / step]);
        if (step > 1)
            text_add(chart->arena, &title, ": ", "%s%s", statistic_names[statistic],
                     statistic == STATISTIC_MEAN && panels->is_repeated ? ", 95% interval" : "");
        figure_add_item(figure, "panel", title);
        if (i < step)
            text_add(chart->arena, &columns, " ", "%d", statistic_columns[statistic]);
    }
    double height = panels_lay_out(chart, panels, panels->list.count * step, step);
    Axis under_fits = {chart->axis.is_log, .low = chart->axis.low, curves->crest};
    double share =
        height / fmax(height - 5 - FIT_LINE * min_int(curves->fit_count, MOST_FITS), height / 2);
    if (curves->fit_count > 0 && isnan(chart->order->y_high))
        chart->axis.high = fmax(chart->axis.high, axis_value(&under_fits, share));
    for (int b = 0; b < curves->bound_count; b++)
        figure_add_pen(figure, curves->bounds[b].label, bound_style(curves->bounds[b].style, b));
    chart_set_bounds(chart, curves->all_bounds, curves->near, curves->has_far);
    axis_write(figure->settings, 'y', &chart->axis);
    figure_set_text(figure, "shown_columns", columns);
    figure_set_text(figure, "bounded", curves->bounded);
    figure_set_text(figure, "fit_blocks", curves->fit_blocks);
    figure_set_number(figure, "rings", curves->is_time);
}

static void describe(const Curves *curves) {
    Chart *chart = curves->chart;
    Arena *arena = chart->arena;
    Figure *figure = chart->figure;
    const Panels *panels = &curves->panels;
    if (panels->hidden_sizes)
        figure_add_note(figure, "Not shown: %s where no optimum was proved.",
                        text_count(arena, panels->hidden_sizes, "size"));
    if (curves->is_limited)
        figure_add_note(figure, "Ringed: some runs hit a limit, and count with their time so far.");
    figure_add_note(figure, "%s", curves->is_time ? time_note(chart->slice, panels->trials) : "");
    bool is_named = curves->statistic_count == 1 && (panels->is_repeated || curves->is_time);
    figure->y_label = text_join(arena, is_named ? statistic_word(curves->statistics[0]) : "", " ",
                                quantity_label(chart->slice, chart->quantity));
    const Group *group = &chart->slice->experiment->groups[panels->list.items->subgroup->group];
    const char *sentences[] = {
        curves->is_time || panels->list.count > 1 ? "" : group->caption,
        panels->is_repeated ? "" : "One instance at each size.",
        panels->is_repeated && curves->has_mean ? "A bar is a mean's 95% interval." : "",
        curves->is_time ? "Timeouts count in the times." : "",
        chart->quantity == QUANTITY_RATIO_AT_MOST ? "The true ratios are at most these." : "",
        curves->bound_count ? "A line without markers is a proven bound." : "",
        curves->fit_count ? "A wide pale line is a fit, with its slope's 95% interval." : ""};
    for (size_t i = 0; i < sizeof sentences / sizeof *sentences; i++)
        chart->caption = text_join(arena, i ? chart->caption : "", " ", sentences[i]);
}

bool draw_curves(Chart *chart, Error *error) {
    static const Statistic usual[] = {STATISTIC_MEAN, STATISTIC_MEDIAN};
    const Order *order = chart->order;
    Curves curves = {chart, .fit_blocks = "", .bounded = "", .all_bounds = NO_EXTENT,
                     .is_time = chart->quantity == QUANTITY_SECONDS};
    curves.statistics = order->statistic_count ? order->statistics : &usual[curves.is_time];
    curves.statistic_count = max_int(1, order->statistic_count);
    if (!panels_gather(chart, shows, MOST_SIZES, &curves.panels, error))
        return false;
    figure_begin(chart->figure, embedded_curves_gp, COLUMNS);
    curves.entrants =
        entrants_of(chart->slice, curves.panels.trials, chart->quantity, &curves.entrant_count);
    fit_growths(&curves);
    for (int e = 0; e < curves.entrant_count; e++)
        add_entrant(&curves, e);
    if (chart->solver_count == 0)
        return true;
    set_axes(&curves);
    describe(&curves);
    return true;
}
