#include "bench/report/statistics/quantity.h"

#include "solvers/ratios.h"

#include <math.h>

Quantity chosen_quantity(const Slice *slice) {
    if (slice->order->y != QUANTITY_OPEN)
        return slice->order->y;
    if (slice->order->kind == KIND_TIME)
        return QUANTITY_SECONDS;
    return count_measured(slice, slice->trials, OVER_OPTIMUM) ? QUANTITY_RATIO
                                                              : QUANTITY_RATIO_AT_MOST;
}

static double baseline_cost(const Slice *slice, int trial) {
    for (int r = slice->first_run[trial]; r < slice->first_run[trial + 1]; r++)
        if (slice->experiment->runs[r].solver == slice->baseline)
            return slice->experiment->runs[r].cost;
    return NAN;
}

double run_quantity(const Slice *slice, const Run *run, Quantity quantity) {
    switch (run ? quantity : QUANTITY_OPEN) {
    case QUANTITY_RATIO:
        return run->ratio;
    case QUANTITY_RATIO_AT_MOST:
        return run->ratio_at_most;
    case QUANTITY_COST:
        return run->cost;
    case QUANTITY_SECONDS:
        return status_has_time(run->status) ? run->seconds : NAN;
    case QUANTITY_OVER_BEST:
        return ratio_to(run->cost, slice->experiment->trials[run->trial].evidence.least_cost);
    case QUANTITY_SHARE_OF_BOUND:
        return run->ratio / run->guarantee;
    case QUANTITY_INTEGRALITY_GAP:
        return integrality_gap(run->steiner);
    case QUANTITY_OVER_SOLVER:
        return ratio_to(run->cost, baseline_cost(slice, run->trial));
    default:
        return NAN;
    }
}

const char *quantity_label(const Slice *slice, Quantity quantity) {
    static const char *const labels[QUANTITY_OPEN] = {
        [QUANTITY_RATIO] = "cost / optimum",
        [QUANTITY_RATIO_AT_MOST] = "cost / lower bound",
        [QUANTITY_COST] = "cost",
        [QUANTITY_SECONDS] = "time",
        [QUANTITY_OVER_BEST] = "cost / best known",
        [QUANTITY_SHARE_OF_BOUND] = "ratio / proven bound",
        [QUANTITY_INTEGRALITY_GAP] = "tour / cut LP",
        [QUANTITY_OVER_SOLVER] = "cost / "};
    const Order *order = slice->order;
    bool is_worst = quantity != QUANTITY_SECONDS && quantity != QUANTITY_INTEGRALITY_GAP;
    for (int i = 0; i < slice->pool_count; i++)
        is_worst &= slice->pools[i].question.objective == OBJECTIVE_WORST;
    return arena_format(slice->arena, "%s%s%s", is_worst ? "worst-case " : "", labels[quantity],
                        quantity == QUANTITY_OVER_SOLVER
                            ? order_label(order, order->baseline, order->baseline)
                            : "");
}
