/* What the kinds of figure share. Each fills a chart with the whole of its slice. */
#pragma once

#include "bench/report/figures/script/figure.h"
#include "bench/report/statistics/lineup.h"
#include "bench/support/prose.h"
#include "core/support/compare.h"

typedef struct {
    const Slice *slice;
    const Order *order;
    Arena *arena;
    Figure *figure;
    Quantity quantity;
    const char *title, *caption;
    Selection trials; /* those that it shows */
    Extent values;
    Axis axis;    /* of those */
    int *solvers; /* of the pens, by their places in the experiment */
    int solver_count;
    LeftOut *left_out, all_left_out; /* per solver, and in all */
    bool infinite;                   /* some ratio is too large for any axis */
} Chart;

/* False if the order does not fit the runs. A chart that is left without solvers has nothing to
 * show. */
typedef bool ChartKind(Chart *chart, Error *error);
ChartKind draw_curves, draw_slack, draw_distribution, draw_rho, draw_profile, draw_trade_off,
    draw_versus;

/* The chart of the slice's order, or why there is none. */
bool chart_make(const Slice *slice, Chart *chart, Error *error);

/* Gives the entrant the next pen, with its label in the key if `has_key`. */
LineStyle chart_add_pen(Chart *chart, const Entrant *entrant, bool has_key);

/* Also counts the runs that the quantity leaves out, to be named in the figure and its caption. */
Summary chart_summarise(Chart *chart, const Entrant *entrant, Selection trials);

/* For a kind that pools its instances, which must then ask one question. Sets the title and a note.
 */
bool chart_line_up(Chart *chart, Quantity quantity, bool with_exact, Lineup *lineup, Error *error);
bool chart_check_question(const Chart *chart, Error *error);

/* Makes the axis of the values. Unless the order says otherwise, it ends before a tail that would
 * crush those up to `bulk`. */
void chart_cover_bulk(Chart *chart, Quantity quantity, double bulk);

/* Once the axis is made. It grows up to `near`, the top of the proven bounds that are drawn on it.
 * If any is far, all get a panel of their own too. */
void chart_set_bounds(Chart *chart, Extent all, double near, bool has_far);

/* For an axis's label, where "worst" would read as the objective. */
static inline const char *statistic_word(Statistic statistic) {
    return statistic == STATISTIC_WORST ? "largest" : statistic_names[statistic];
}

/* The spans beyond which ratios get a logarithmic axis. Pooled ones have long tails. */
enum { WIDE_CURVES = 20, WIDE_POOL = 4 };
