/* Quality against time. */
#include "bench/report/figures/chart.h"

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

static void add_bar(Arena *arena, Spread *spread, Bar bar) {
    spread_add(spread, bar.low);
    spread_add_centre(arena, spread, bar.centre);
    spread_add(spread, bar.high);
}

static void add_mark(Chart *chart, Spread *times, const Entrant *entrant, Selection trials,
                     Statistic statistic) {
    Summary summary = summarise(chart->slice, trials, entrant->solver);
    Bar time = bar_of(entrant_sample(entrant, &summary, QUANTITY_SECONDS), statistic);
    Bar value = bar_of(&summary.of[chart->quantity], statistic);
    chart_account(chart, entrant, &summary);
    if (!isfinite(value.centre))
        return;
    chart_add_pen(chart, entrant, true);
    figure_begin_block(chart->figure, entrant->label);
    FIGURE_ROW(chart->figure, time.centre, time.low, time.high, value.centre, value.low, value.high,
               summary.of[chart->quantity].count);
    add_bar(chart->slice->arena, times, time);
    add_bar(chart->slice->arena, &chart->spread, value);
}

void add_trade_off(Gallery *gallery, const Pool *pool) {
    static const char *const captions[STATISTIC_COUNT] = {
        "Means, with their 95% intervals as far as the runs reach.",
        "Medians, with bars between the quartiles.", "The largest of each."};
    const Slice *slice = gallery->slice;
    Arena *arena = slice->arena;
    const Order *order = gallery->order;
    Statistic statistic = order->statistic_count ? order->statistics[0] : STATISTIC_MEDIAN;
    Quantity quantity = chosen_quantity(slice, order, pool->trials);
    Lineup lineup = lineup_of(gallery, pool, quantity, true);
    Chart chart = chart_begin(gallery, quantity, lineup.heading,
                              arena_format(arena,
                                           "%s seconds, the ends of its bar, the same for the "
                                           "value, runs drawn",
                                           statistic_names[statistic]));
    Entrant *entrants = NULL;
    int count = 0;
    for (int i = 0; i < lineup.count; i++)
        entrants_add(slice, lineup.trials, QUANTITY_SECONDS, lineup.entrants[i].solver, &entrants,
                     &count);
    Spread times = spread_empty();
    for (int i = 0; i < count; i++)
        add_mark(&chart, &times, &entrants[i], lineup.trials, statistic);
    if (chart.solver_count < (order->kind == KIND_TRADE_OFF ? 1 : 2))
        return;
    const char *word = statistic_word(statistic);
    Order open = order_new(arena, KIND_TIME);
    Axis time = value_axis(&open, QUANTITY_SECONDS, &times, 'x');
    figure_set_text(chart.figure, "x_label", text_join(arena, word, " ", "time"));
    axis_write(chart.figure->settings, 'x', &time);
    chart_set_axis(
        &chart, 'y',
        text_join(arena, word, " ", quantity_label(arena, quantity, pool->question.objective)));
    figure_add_note(chart.figure, lineup.note);
    figure_add_note(chart.figure, time_note(slice, lineup.trials));
    chart_end(&chart, embedded_trade_off_gp,
              (Picture){.name = text_join(arena, "trade-off", "-", pool->slug),
                        .section = "Quality against time",
                        .caption = text_join(arena, captions[statistic], " ",
                                             "Timeouts count in the times. Lower left is better."),
                        .group = NONE});
}
