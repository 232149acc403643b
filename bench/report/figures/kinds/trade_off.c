/* Quality against time. */
#include "bench/report/figures/kinds/chart.h"

extern const char embedded_trade_off_gp[];

typedef struct {
    double centre, low, high;
} Bar;

static Bar bar_of(const Sample *sample, Statistic statistic) {
    if (statistic == STATISTIC_MEDIAN)
        return (Bar){sample->median, sample->lower_quartile, sample->upper_quartile};
    if (statistic == STATISTIC_WORST)
        return (Bar){sample->most, NAN, NAN};
    return (Bar){sample->mean, fmax(sample->low, sample->least), fmin(sample->high, sample->most)};
}

static void add_bar(Extent *extent, Bar bar) {
    extent_add(extent, bar.low);
    extent_add(extent, bar.centre);
    extent_add(extent, bar.high);
}

static void add_mark(Chart *chart, Extent *times, const Entrant *entrant, Selection trials,
                     Statistic statistic) {
    Summary summary = chart_summarise(chart, entrant, trials);
    Bar time = bar_of(entrant_sample(entrant, &summary, QUANTITY_SECONDS), statistic);
    Bar value = bar_of(&summary.of[chart->quantity], statistic);
    if (!isfinite(value.centre))
        return;
    chart_add_pen(chart, entrant, true);
    figure_begin_block(chart->figure, entrant->label);
    FIGURE_ROW(chart->figure, time.centre, time.low, time.high, value.centre, value.low, value.high,
               summary.of[chart->quantity].count);
    add_bar(times, time);
    add_bar(&chart->values, value);
}

bool draw_trade_off(Chart *chart, Error *error) {
    static const char *const captions[STATISTIC_COUNT] = {
        "Means, with their 95% intervals as far as the runs reach.",
        "Medians, with bars between the quartiles.", "The largest of each."};
    const Slice *slice = chart->slice;
    Arena *arena = chart->arena;
    Figure *figure = chart->figure;
    Statistic statistic =
        chart->order->statistic_count ? chart->order->statistics[0] : STATISTIC_MEDIAN;
    Lineup lineup;
    if (!chart_line_up(chart, chart->quantity, true, &lineup, error))
        return false;
    figure_begin(figure, embedded_trade_off_gp,
                 arena_format(arena,
                              "%s seconds, the ends of its bar, the same for the value, runs drawn",
                              statistic_names[statistic]));
    Entrant *entrants = NULL;
    int count = 0;
    for (int i = 0; i < lineup.count; i++)
        entrants_add(slice, lineup.trials, QUANTITY_SECONDS, lineup.entrants[i].solver, &entrants,
                     &count);
    Extent times = NO_EXTENT;
    for (int i = 0; i < count; i++)
        add_mark(chart, &times, &entrants[i], lineup.trials, statistic);
    Order open = order_new(arena, KIND_TIME);
    Axis time = value_axis(&open, QUANTITY_SECONDS, times, WIDE_POOL);
    chart->axis = value_axis(chart->order, chart->quantity, chart->values, WIDE_POOL);
    axis_write(figure->settings, 'x', &time);
    axis_write(figure->settings, 'y', &chart->axis);
    figure->x_label = text_join(arena, statistic_word(statistic), " ", "time");
    figure->y_label =
        text_join(arena, statistic_word(statistic), " ", quantity_label(slice, chart->quantity));
    figure_add_note(figure, "%s", time_note(slice, lineup.trials));
    chart->caption = text_join(arena, captions[statistic], " ",
                               "Timeouts count in the times. Lower left is better.");
    return true;
}
