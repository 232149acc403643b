#include "bench/report/figures/kinds/curves.h"

#include "core/support/compare.h"
#include "core/support/sort.h"
#include "solvers/isoalg/halving.h"

#include <string.h>

extern const char embedded_curves_gp[];

enum { PANEL_WIDTH = 100, MOST_SIZES = 600 /* in all panels */ };

/* The columns of the data files, from 1. Those of time were released in another order. */
typedef struct {
    const char *text;
    int statistics[STATISTIC_COUNT], interval;
} Columns;

static const Columns value_columns = {"size, mean, 95% low, 95% high, worst, bound, halving bound, "
                                      "runs drawn, runs left out, median",
                                      {2, 10, 5},
                                      3};
static const Columns time_columns = {"size, median seconds, runs drawn, runs that hit a limit, "
                                     "mean, 95% low, 95% high, worst",
                                     {5, 2, 8},
                                     6};

typedef struct {
    Chart chart;
    const SeriesList *list;
    Series *series;
    Statistic statistics[STATISTIC_COUNT];
    int series_count, statistic_count, hidden_sizes;
    int stride; /* one size in so many is drawn */
    Selection trials;
    bool is_repeated, is_limited;
    const char *bounded, *halved; /* the pens that have each kind of bound, as "1 3" */
    const char *formula;
    Extent halvings;
} Curves;

static bool is_time(const Curves *curves) {
    return curves->chart.quantity == QUANTITY_SECONDS;
}

/* A standard figure against lower bounds has only the sizes that the other one lacks. */
static void take_series(Curves *curves, const Series *whole, int count, bool is_standard) {
    const Slice *slice = curves->chart.slice;
    Quantity quantity = curves->chart.quantity;
    int *trials = NULL, sizes = 0;
    for (int i = 0; i < count; i++)
        sizes += whole[i].count;
    curves->stride = 1 + (sizes - 1) / MOST_SIZES;
    for (int i = 0; i < count; i++) {
        Series part =
            quantity == QUANTITY_RATIO || (quantity == QUANTITY_RATIO_AT_MOST && is_standard)
                ? series_measured(slice, &whole[i], (Measure)quantity)
                : whole[i];
        curves->hidden_sizes += whole[i].count - part.count;
        part = series_thinned(slice->arena, &part, curves->stride);
        if (part.count > 0)
            APPEND(slice->arena, Series, curves->series, curves->series_count, part);
        for (const Selection *own = part.trials; part.count && own < part.trials + part.count;
             own++) {
            curves->is_repeated |= own->count > 1;
            for (int t = 0; t < own->count; t++)
                APPEND(slice->arena, int, trials, curves->trials.count, own->trials[t]);
        }
    }
    curves->trials.trials = trials;
}

/* A standard figure of ratios has the worst beside the mean. */
static void choose_statistics(Curves *curves, bool is_standard) {
    const Order *order = curves->chart.gallery->order;
    memcpy(curves->statistics, order->statistics, sizeof curves->statistics);
    curves->statistic_count = order->statistic_count;
    if (order->statistic_count > 0)
        return;
    curves->statistics[curves->statistic_count++] =
        is_time(curves) ? STATISTIC_MEDIAN : STATISTIC_MEAN;
    if (is_standard && !is_time(curves) && curves->is_repeated)
        curves->statistics[curves->statistic_count++] = STATISTIC_WORST;
}

static void add_to_spread(Curves *curves, const Sample *sample) {
    Chart *chart = &curves->chart;
    spread_add_centre(chart->slice->arena, &chart->spread,
                      sample_statistic(sample, curves->statistics[0]));
    for (int i = 0; i < curves->statistic_count; i++) {
        spread_add(&chart->spread, sample_statistic(sample, curves->statistics[i]));
        if (curves->statistics[i] == STATISTIC_MEAN) /* two runs give a very long interval */
            spread_add(&chart->spread, min_double(sample->high, sample->most));
    }
}

static void list_pen(const Chart *chart, const char **list) {
    const char *pen = arena_format(chart->slice->arena, " %d", chart->solver_count);
    const char *last = strrchr(*list, ' ');
    if (!last || strcmp(last, pen) != 0)
        *list = arena_format(chart->slice->arena, "%s%s", *list, pen);
}

static void add_bounds(Curves *curves, const Series *series, double bound, double halving) {
    extent_add(&curves->chart.spread.bounds, bound);
    extent_add(&curves->halvings, halving);
    if (isfinite(bound))
        list_pen(&curves->chart, &curves->bounded);
    if (!isfinite(halving))
        return;
    list_pen(&curves->chart, &curves->halved);
    const char *formula = halving_formula(series->largest->outline.question.problem);
    curves->formula = !curves->formula || strcmp(curves->formula, formula) == 0
                          ? formula
                          : "2 log₂ m, + 3/2 in adaptsp";
}

static void add_row(Curves *curves, const Series *series, int at, const Entrant *entrant) {
    Chart *chart = &curves->chart;
    Summary summary = summarise(chart->slice, series->trials[at], entrant->solver);
    const Sample *sample = entrant_sample(entrant, &summary, chart->quantity);
    chart_account(chart, entrant, &summary);
    add_to_spread(curves, sample);
    if (is_time(curves)) {
        int limited = summary.statuses[STATUS_TIMEOUT] + summary.cut_short;
        curves->is_limited |= limited > 0;
        FIGURE_ROW(chart->figure, series->sizes[at], sample->median, sample->count, limited,
                   sample->mean, sample->low, sample->high, sample->most);
        return;
    }
    bool is_bounded = chart_takes_bounds(chart);
    double bound = is_bounded ? summary_bound(&summary, &summary.guarantee) : NAN;
    double halving = is_bounded ? summary_bound(&summary, &summary.halving_bound) : NAN;
    add_bounds(curves, series, bound, halving);
    FIGURE_ROW(chart->figure, series->sizes[at], sample->mean, sample->low, sample->high,
               sample->most, bound, halving, sample->count, summary.runs - sample->count,
               sample->median);
}

static void add_entrant(Curves *curves, const Entrant *entrant) {
    Chart *chart = &curves->chart;
    if (!entrant_has_value(chart->slice, entrant, curves->trials, chart->quantity)) {
        Summary summary = summarise(chart->slice, curves->trials, entrant->solver);
        chart_account(chart, entrant, &summary);
        return;
    }
    chart_add_pen(chart, entrant, true);
    for (const Series *series = curves->series; series < curves->series + curves->series_count;
         series++) {
        figure_begin_block(chart->figure, text_join(chart->slice->arena, entrant->label, ": ",
                                                    curves->series_count > 1 ? series->title : ""));
        for (int at = 0; at < series->count; at++)
            add_row(curves, series, at, entrant);
    }
}

/* Returns what the caption says of them. */
static const char *set_bounds(Curves *curves) {
    Figure *figure = curves->chart.figure;
    figure_set_text(figure, "bounded", curves->bounded + (*curves->bounded != '\0'));
    figure_set_text(figure, "halved", curves->halved + (*curves->halved != '\0'));
    figure_set_switch(figure, "bounds", *curves->bounded ? "bounded ne ''" : "0",
                      "0 leaves out the proven bounds");
    if (!*curves->bounded)
        return "";
    figure_set_number(figure, "least_bound", curves->chart.spread.bounds.low);
    figure_add_pen(figure, "proven bound", (LineStyle){0xc4c4c4, "solid", -1, 3});
    const char *caption =
        "A wide pale line is the proven bound of the solver whose marker it bears.";
    if (!*curves->halved)
        return caption;
    figure_set_number(figure, "least_halving", curves->halvings.low);
    figure_add_pen(figure, curves->formula, (LineStyle){0x332288, "(1,2)", -1, 0.6});
    return arena_format(figure->arena, "%s The bound %s holds for isoalg-exact.", caption,
                        curves->formula);
}

static const char *statistic_label(const Curves *curves, Statistic statistic) {
    return statistic == STATISTIC_MEAN && curves->is_repeated ? "mean, 95% interval"
                                                              : statistic_names[statistic];
}

/* Within one subgroup, their labels tell them apart. */
static const char *series_label(const Curves *curves, const Series *series) {
    if (curves->series_count == 1)
        return "";
    if (curves->series[0].subgroup == curves->series[curves->series_count - 1].subgroup)
        return series->label;
    const char *question =
        curves->chart.slice->pool_count > 1
            ? question_text(curves->chart.slice->arena, series->subgroup->question)
            : "";
    Arena *arena = curves->chart.slice->arena;
    const char *group = curves->chart.slice->experiment->groups[series->subgroup->group].name;
    return text_join(arena, group, ", ", text_join(arena, question, ", ", series->label));
}

/* Returns the width of one. */
static double set_panels(Curves *curves) {
    Figure *figure = curves->chart.figure;
    const Columns *columns = is_time(curves) ? &time_columns : &value_columns;
    int step = curves->statistic_count, count = curves->series_count * step;
    int room = figure->width - figure->left_margin;
    int across = min_int(count, step * max_int(1, room / PANEL_WIDTH / step));
    int down = (count + across - 1) / across;
    const char **labels = ALLOC(figure->arena, const char *, count), *shown = "";
    for (int i = 0; i < count; i++) {
        const char *label =
            text_join(figure->arena, series_label(curves, &curves->series[i / step]), ": ",
                      step > 1 ? statistic_label(curves, curves->statistics[i % step]) : "");
        labels[i] = figure_text(figure->arena, label, max_int(18, 2 * room / across / 7));
    }
    for (int i = 0; i < step; i++)
        shown = arena_format(figure->arena, "%s%s%d", shown, i ? " " : "",
                             columns->statistics[curves->statistics[i]]);
    figure_set_texts(figure, "panel", labels, count);
    figure_set_number(figure, "across", across);
    figure_set_number(figure, "series", curves->series_count);
    figure_set_text(figure, "shown_columns", shown);
    figure_set_number(figure, "mean_column", columns->statistics[STATISTIC_MEAN]);
    figure_set_number(figure, "interval_column", columns->interval);
    figure->plot_height = down > 1 ? 100 * down : *curves->bounded ? 170 : 140;
    return (double)room / across - 5;
}

static void set_size_axis(Curves *curves, double length) {
    Figure *figure = curves->chart.figure;
    double *sizes = NULL;
    int count = 0, distinct = 0;
    for (const Series *each = curves->series; each < curves->series + curves->series_count; each++)
        for (int i = 0; i < each->count; i++)
            APPEND(figure->arena, double, sizes, count, each->sizes[i]);
    sort_doubles(sizes, count);
    for (int i = 0; i < count; i++)
        if (i == 0 || sizes[i] != sizes[i - 1])
            sizes[distinct++] = sizes[i];
    const char *x = curves->list->x;
    x = x ? x : curves->chart.slice->experiment->groups[curves->series->subgroup->group].axis;
    figure_set_text(figure, "x_label",
                    strcmp(x, "m") == 0   ? "scenarios m"
                    : strcmp(x, "n") == 0 ? "vertices n"
                                          : x);
    figure_set_number(figure, "sizes", distinct);
    Names categories = curves->list->categories;
    const char **shown = ALLOC(figure->arena, const char *, categories.count);
    for (int i = 0; i < categories.count; i++)
        shown[i] = figure_text(figure->arena, categories.items[i],
                               max_int(3, (int)length / categories.count / 4));
    figure_set_texts(figure, "choice", shown, categories.count);
    Axis axis = size_axis(figure->arena, sizes, distinct, length);
    if (categories.count)
        axis = (Axis){SCALE_LINEAR,
                      .low = 0.5,
                      .high = categories.count + 0.5,
                      .bare_low = 0.5,
                      .bare_high = categories.count + 0.5,
                      .values = {1, categories.count},
                      .spacing = 1};
    axis_write(figure->settings, 'x', &axis);
}

static void add_notes(const Curves *curves) {
    const Chart *chart = &curves->chart;
    Arena *arena = chart->slice->arena;
    if (curves->hidden_sizes)
        figure_add_note(chart->figure,
                        arena_format(arena, "Not shown: %s where %s optimum was proved.",
                                     text_count(arena, curves->hidden_sizes, "size"),
                                     chart->quantity == QUANTITY_RATIO ? "no" : "every"));
    if (curves->stride > 1)
        figure_add_note(
            chart->figure,
            arena_format(arena, "One size in %d is drawn; a table has them all.", curves->stride));
    if (curves->is_limited)
        figure_add_note(chart->figure,
                        "Ringed: some runs hit a limit, and count with their time so far.");
    if (is_time(curves))
        figure_add_note(chart->figure, time_note(chart->slice, curves->trials));
}

static const char *caption_of(const Curves *curves, const char *quantity) {
    Arena *arena = curves->chart.slice->arena;
    const char *statistics = "";
    for (int i = 0; i < curves->statistic_count; i++)
        statistics = text_join(arena, statistics, " and the ",
                               curves->statistics[i] == STATISTIC_MEAN
                                   ? "mean, with its 95% interval,"
                                   : statistic_names[curves->statistics[i]]);
    const char *start = curves->is_repeated ? arena_format(arena, "The %s of", statistics)
                                            : "One instance at each size:";
    return arena_format(arena, "%s %s%s", start, quantity,
                        is_time(curves) ? ", timeouts included."
                        : curves->chart.quantity == QUANTITY_RATIO_AT_MOST
                            ? "; the true ratios are at most these."
                            : ".");
}

static void finish(Curves *curves, bool is_standard) {
    Chart *chart = &curves->chart;
    const Slice *slice = chart->slice;
    Arena *arena = slice->arena;
    const Series *first = curves->series;
    add_notes(curves);
    const char *bounds = set_bounds(curves);
    figure_set_number(chart->figure, "rings", is_time(curves));
    const char *quantity =
        quantity_label(arena, chart->quantity,
                       is_standard ? first->subgroup->question.objective : common_objective(slice));
    bool names_statistic = curves->statistic_count == 1 && (curves->is_repeated || is_time(curves));
    chart_set_axis(chart, 'y',
                   text_join(arena, names_statistic ? statistic_word(curves->statistics[0]) : "",
                             " ", quantity));
    set_size_axis(curves, set_panels(curves));
    const char *own = is_time(curves) || curves->series_count > 1
                          ? ""
                          : slice->experiment->groups[first->subgroup->group].caption;
    const char *slug = quantity_is_ratio(chart->quantity) ? measure_slugs[chart->quantity] : "time";
    chart_end(
        chart, embedded_curves_gp,
        (Picture){.name = text_join(arena, slug, "-", first->name),
                  .section = is_time(curves) ? "Time against size" : "Ratio against size",
                  .caption = text_join(arena, own, " ",
                                       text_join(arena, caption_of(curves, quantity), " ", bounds)),
                  .group = first->subgroup->group});
}

void add_curves(Gallery *gallery, const SeriesList *list, const Series *series, int count,
                Quantity quantity, int least_sizes) {
    const Slice *slice = gallery->slice;
    Curves curves = {.chart = chart_begin(
                         gallery, quantity, count == 1 ? series->title : slice->experiment->name,
                         (quantity == QUANTITY_SECONDS ? time_columns : value_columns).text),
                     .list = list,
                     .bounded = "",
                     .halved = "",
                     .halvings = extent_empty()};
    take_series(&curves, series, count, least_sizes > 0);
    if (curves.series_count == 0 || curves.series->count < least_sizes)
        return;
    choose_statistics(&curves, least_sizes > 0);
    int entrant_count;
    const Entrant *entrants =
        entrants_of(slice, gallery->order, curves.trials, quantity, &entrant_count);
    for (int i = 0; i < entrant_count; i++)
        add_entrant(&curves, &entrants[i]);
    if (curves.chart.solver_count > 0)
        finish(&curves, least_sizes > 0);
}
