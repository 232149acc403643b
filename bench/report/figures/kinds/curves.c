/* A quantity against a parameter: a panel for each series and statistic, and a curve for each
 * solver. */
#include "bench/report/figures/kinds/growth.h"
#include "bench/report/figures/kinds/panels.h"
#include "bench/support/prose.h"
#include "core/support/compare.h"
#include "solvers/isoalg/halving.h"

#include <string.h>

extern const char embedded_curves_gp[];

enum { MOST_SIZES = 600 /* in all panels */, MOST_FITS = 3 /* in one */ };

#define COLUMNS                                                                                    \
    "size, mean, 95% low, 95% high, worst, bound, halving bound, runs drawn, runs left out, "      \
    "median, fit, runs that hit a limit"
enum { BOUND_COLUMN = 6, HALVING_COLUMN };
static const int statistic_columns[] = {
    [STATISTIC_MEAN] = 2, [STATISTIC_MEDIAN] = 10, [STATISTIC_WORST] = 5};

/* One column of one solver's rows. */
typedef struct {
    const char *label;
    int pen, column, count;
    double *values;
    Extent extent;
    bool is_near; /* to its own solver's ratios */
} Bound;

typedef struct {
    Chart *chart;
    Panels panels;
    const Statistic *statistics;
    Entrant *entrants;
    Growth *growths; /* by series, then entrant */
    Bound *bounds;
    const char **fits, *fit_blocks;
    int statistic_count, entrant_count, bound_count, fit_count;
    double crest; /* the highest mean that lies under the labels of the fits */
    bool is_time, is_limited;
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
    bool has_mean = false;
    for (int i = 0; i < curves->statistic_count; i++)
        has_mean |= curves->statistics[i] == STATISTIC_MEAN;
    if (!has_mean || chart->quantity != QUANTITY_RATIO || chart->order->hides_fits ||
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
static void add_bound(Curves *curves, Bound bound, double ratio) {
    bound.is_near = bound.extent.high <= 1.5 * ratio;
    bool is_new = bound.extent.high > 1;
    for (const Bound *other = curves->bounds;
         is_new && other < curves->bounds + curves->bound_count; other++) {
        is_new = false;
        for (int i = 0; i < bound.count; i++)
            is_new |= !isnan(bound.values[i]) && bound.values[i] != other->values[i];
    }
    if (is_new)
        APPEND(curves->chart->arena, Bound, curves->bounds, curves->bound_count, bound);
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
    int pen = chart->solver_count;
    Bound bounds[] = {
        {text_join(arena, entrant->label, " ", "bound"), pen, BOUND_COLUMN, .extent = NO_EXTENT},
        {NULL, pen, HALVING_COLUMN, .extent = NO_EXTENT}};
    const char *formula = NULL;
    chart_add_pen(chart, entrant, true);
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
        APPEND(arena, const char *, curves->fits, curves->fit_count, growth_text(arena, growth));
        curves->fit_blocks =
            arena_format(arena, "%s %d", curves->fit_blocks, pen * list->count + s);
    }
    bounds[1].label = text_join(arena, entrant->label, ", ", formula);
    add_bound(curves, bounds[0], all.of[chart->quantity].most);
    add_bound(curves, bounds[1], all.of[chart->quantity].most);
}

static void set_bounds(const Curves *curves) {
    Chart *chart = curves->chart;
    Extent all = NO_EXTENT;
    const char *places = "";
    double near = 0;
    bool has_far = false;
    for (int b = 0; b < curves->bound_count; b++) {
        const Bound *bound = &curves->bounds[b];
        extent_add(&all, bound->extent.low);
        extent_add(&all, bound->extent.high);
        near = bound->is_near ? fmax(near, bound->extent.high) : near;
        has_far |= !bound->is_near;
        places = arena_format(chart->arena, "%s %d %d %d", places, bound->pen + 1, bound->column,
                              bound->is_near);
        figure_add_pen(chart->figure, bound->label,
                       bound_style(chart->figure->pens[bound->pen].style, b));
    }
    chart_set_bounds(chart, all, near, has_far);
    figure_set_text(chart->figure, "bounded", places);
}

static void set_panels(const Curves *curves) {
    Chart *chart = curves->chart;
    const Panels *panels = &curves->panels;
    int step = curves->statistic_count;
    Names titles = {ALLOC(chart->arena, const char *, panels->list.count *step),
                    panels->list.count * step};
    const char *columns = "";
    for (int i = 0; i < titles.count; i++) {
        Statistic statistic = curves->statistics[i % step];
        const char *word = statistic == STATISTIC_MEAN && panels->is_repeated
                               ? "mean, 95% interval"
                               : statistic_names[statistic];
        titles.items[i] =
            text_join(chart->arena, series_label(chart, panels, &panels->list.items[i / step]),
                      ": ", step > 1 ? word : "");
        if (i < step)
            columns = arena_format(chart->arena, "%s %d", columns, statistic_columns[statistic]);
    }
    panels_lay_out(chart, panels, titles, step, panels->list.categories);
    figure_set_text(chart->figure, "shown_columns", columns);
    figure_set_texts(chart->figure, "fit", curves->fits, curves->fit_count);
    figure_set_text(chart->figure, "fit_blocks", curves->fit_blocks);
    figure_set_number(chart->figure, "rings", curves->is_time);
}

static void describe(const Curves *curves) {
    Chart *chart = curves->chart;
    Arena *arena = chart->arena;
    const Panels *panels = &curves->panels;
    if (panels->hidden_sizes)
        figure_add_note(chart->figure,
                        arena_format(arena, "Not shown: %s where no optimum was proved.",
                                     text_count(arena, panels->hidden_sizes, "size")));
    if (curves->is_limited)
        figure_add_note(chart->figure,
                        "Ringed: some runs hit a limit, and count with their time so far.");
    figure_add_note(chart->figure, curves->is_time ? time_note(chart->slice, panels->trials) : "");
    const char *quantity = quantity_label(chart->slice, chart->quantity), *statistics = "";
    bool names_statistic = curves->statistic_count == 1 && (panels->is_repeated || curves->is_time);
    chart->figure->y_label = text_join(
        arena, names_statistic ? statistic_word(curves->statistics[0]) : "", " ", quantity);
    for (int i = 0; i < curves->statistic_count; i++)
        statistics = text_join(arena, statistics, " and the ",
                               curves->statistics[i] == STATISTIC_MEAN
                                   ? "mean, with its 95% interval,"
                                   : statistic_names[curves->statistics[i]]);
    const char *own =
        curves->is_time || panels->list.count > 1
            ? ""
            : chart->slice->experiment->groups[panels->list.items->subgroup->group].caption;
    chart->caption = text_join(
        arena, own, " ",
        arena_format(
            arena, "%s %s%s%s%s",
            panels->is_repeated ? arena_format(arena, "The %s of", statistics)
                                : "One instance at each size:",
            quantity,
            curves->is_time                             ? ", timeouts included."
            : chart->quantity == QUANTITY_RATIO_AT_MOST ? "; the true ratios are at most these."
                                                        : ".",
            curves->bound_count ? " A line without markers is a proven bound." : "",
            curves->fit_count
                ? " A wide pale line is a fit to log m, with the 95% interval of its slope."
                : ""));
}

bool draw_curves(Chart *chart, Error *error) {
    static const Statistic usual[] = {STATISTIC_MEAN, STATISTIC_MEDIAN};
    const Order *order = chart->order;
    Curves curves = {chart, .fit_blocks = "", .is_time = chart->quantity == QUANTITY_SECONDS};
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
    chart->axis = value_axis(order, chart->quantity, chart->values, WIDE_CURVES);
    Axis below_fits = {chart->axis.is_log, .low = chart->axis.low, curves.crest};
    if (curves.fit_count > 0 && isnan(order->y_high))
        chart->axis.high =
            fmax(chart->axis.high,
                 axis_value(&below_fits, 1.03 + 0.09 * min_int(curves.fit_count, MOST_FITS)));
    set_bounds(&curves);
    axis_write(chart->figure->settings, 'y', &chart->axis);
    set_panels(&curves);
    describe(&curves);
    return true;
}
