#include "solvers/exact/star/pricers/spine/spine_bound.h"

#include "core/support/sort.h"
#include "core/support/vectorise.h"
#include "solvers/exact/star/pricers/spine/leg.h"
#include "solvers/exact/star/pricers/spine/live_part.h"

enum { LAST = SPINE_TIMES - 1 };

/* Rewards count for this much more in the profit, so that rounding cannot lower it. */
#define GENEROSITY (1 + 1e-14)
#define NEGLIGIBLE_FLOW 1e-3

typedef struct {
    int test;
    LivePart *parts, *parts_end;
    Leg legs[LAST];
    double price; /* its fee, and what it charges those that cannot leave */
    double gains[SPINE_TIMES];
} LiveTest;

struct SpineBound {
    const TestTable *table;
    const SideParts *sides;
    LiveTest *tests, *tests_end;
    LivePart *parts;
    ExitLine *lines;
    long line_count;

    int *leavers, leaver_count;
    bool *may_leave; /* false between calls */
    double staying_mass;
    Keyed *enders; /* the leavers that may stay to the end instead, by class */
    int ender_count;

    double *rewards, *sums;
    double times[SPINE_TIMES], profits[SPINE_TIMES + 1];
    const LiveTest *choices[SPINE_TIMES]; /* null to stop, */
    double last_classes[SPINE_TIMES];     /* with this class */
};

SpineBound *spine_bound_new(Arena *arena, const TestTable *table, const SideParts *sides) {
    int m = table->instance->m;
    SpineBound *bound = ALLOC(arena, SpineBound, 1);
    *bound = (SpineBound){
        .table = table,
        .sides = sides,
        .tests = ALLOC(arena, LiveTest, table->count),
        .parts = ALLOC(arena, LivePart, sides->starts[table->count]),
        .lines = ALLOC(arena, ExitLine, 2 * sides->subset_count),
        .leavers = ALLOC(arena, int, m),
        .may_leave = ALLOC(arena, bool, m),
        .enders = ALLOC(arena, Keyed, m),
        .rewards = ALLOC(arena, double, m),
        .sums = ALLOC(arena, double, min_double(1 << MAX_SIDE_PART, (double)sides->subset_count))};
    return bound;
}

static void open_test(SpineBound *bound, int test, const Word *members) {
    const SideParts *sides = bound->sides;
    LiveTest *live = bound->tests_end++;
    live->test = test;
    live->parts = live->parts_end = live > bound->tests ? live[-1].parts_end : bound->parts;
    for (int p = sides->starts[test]; p < sides->starts[test + 1]; p++) {
        LivePart *part = live->parts_end;
        bound->line_count += live_part_open(part, &sides->parts[p], bound->table, members,
                                            bound->lines + 2 * bound->line_count);
        live->parts_end += part->count > 0;
        for (int i = 0; i < part->count; i++)
            bound->may_leave[part->scenarios[i]] = true;
    }
    plan_legs(bound->times, LAST, bound->table->costs[test], live->legs);
}

/* Those that stay to the end are of one class, which a scenario that cannot leave settles. */
static void find_leavers(SpineBound *bound, Set set) {
    const int *classes = question_classes(bound->table->instance);
    int last_class = NONE;
    bound->leaver_count = bound->ender_count = 0;
    bound->staying_mass = 0;
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
        if (bound->may_leave[*s]) {
            bound->leavers[bound->leaver_count++] = *s;
        } else {
            bound->staying_mass += bound->table->weights[*s];
            last_class = classes[*s];
        }
        bound->may_leave[*s] = false;
    }
    for (const int *s = bound->leavers; s < bound->leavers + bound->leaver_count; s++)
        if (last_class == NONE || classes[*s] == last_class)
            bound->enders[bound->ender_count++] = (Keyed){classes[*s], *s};
    if (question_has_classes(bound->table->instance))
        sort_keyed(bound->enders, bound->ender_count);
}

Set spine_bound_open(SpineBound *bound, Set set, const Word *members, double horizon) {
    const TestTable *table = bound->table;
    bound->tests_end = bound->tests;
    bound->line_count = 0;
    for (int i = 0; i < SPINE_TIMES; i++) { /* closer at first, where most of the mass leaves */
        double share = (double)i / LAST;
        bound->times[i] = horizon * share * (0.4 + 0.6 * share);
    }
    for (int test = 0; test < table->count; test++) { /* cheapest first */
        if (!question_can_split(table->instance, set.scenarios, set.count, table->vertices[test]))
            continue;
        if (!(horizon > 0 && table->costs[test] > CHECK_TOLERANCE * horizon))
            return (Set){0};
        open_test(bound, test, members);
    }
    find_leavers(bound, set);
    return (Set){bound->leavers, bound->leaver_count};
}

/* Sets the profits to those of stopping. */
VECTORISED static void price_stops(SpineBound *bound) {
    double gains[SPINE_TIMES] = {0}, *profits = bound->profits;
    for (int i = 0; i < SPINE_TIMES; i++) {
        profits[i] = 0;
        bound->last_classes[i] = NONE;
    }
    const Keyed *end = bound->enders + bound->ender_count;
    for (const Keyed *ender = bound->enders; ender < end; ender++) {
        double reward = bound->rewards[ender->item], weight = bound->table->weights[ender->item];
        double class = ender->key, carries_on = ender + 1 < end && ender[1].key == class;
#pragma omp simd
        for (int i = 0; i < SPINE_TIMES; i++) {
            double gain = gains[i] + max_double(0, reward - weight * bound->times[i]);
            double last_class = bound->last_classes[i];
            bound->last_classes[i] = gain > profits[i] ? class : last_class;
            profits[i] = max_double(profits[i], gain);
            gains[i] = carries_on * gain;
        }
    }
}

/* From the last time on the clock stands still, and each test may be made once. */
static void find_profits(SpineBound *bound, const double *fees) {
    price_stops(bound);
    for (LiveTest *test = bound->tests; test < bound->tests_end; test++) {
        test->price = fees[test->test] + bound->staying_mass * bound->table->costs[test->test];
        for (int i = 0; i < SPINE_TIMES; i++)
            test->gains[i] = -test->price;
        for (LivePart *part = test->parts; part < test->parts_end; part++)
            live_part_add_gains(part, bound->rewards, bound->times, bound->sums, test->gains);
        bound->profits[LAST] += max_double(0, test->gains[LAST]);
    }
    for (int from = LAST - 1; from >= 0; from--) {
        double best = bound->profits[from];
        const LiveTest *choice = NULL;
        for (const LiveTest *test = bound->tests; test < bound->tests_end; test++) {
            Leg leg = test->legs[from];
            double profit = leg.repeats * test->gains[from] + profit_after(bound->profits, leg);
            choice = profit > best ? test : choice;
            best = max_double(best, profit);
        }
        bound->profits[from] = best;
        bound->choices[from] = choice;
    }
}

/* Returns the time that it takes. */
static double make_test(const SpineBound *bound, const LiveTest *test, int from, double flow,
                        Multipliers slopes) {
    slopes.fees[test->test] += flow;
    for (const LivePart *part = test->parts; part < test->parts_end; part++)
        live_part_leave(part, bound->times[from], flow, slopes.rewards);
    return flow * bound->table->costs[test->test];
}

static void stop(const SpineBound *bound, int from, double flow, Multipliers slopes) {
    for (const Keyed *ender = bound->enders; ender < bound->enders + bound->ender_count; ender++)
        if (ender->key == bound->last_classes[from] &&
            bound->rewards[ender->item] > bound->table->weights[ender->item] * bound->times[from])
            slopes.rewards[ender->item] -= flow;
}

/* Sends a unit of flow along the best schedule, and returns its duration. */
static double find_slopes(const SpineBound *bound, Multipliers slopes) {
    double flows[SPINE_TIMES + 1] = {1}, duration = 0;
    for (int i = 0; i < bound->leaver_count; i++)
        slopes.rewards[bound->leavers[i]] = 1;
    for (int test = 0; test < bound->table->count; test++)
        slopes.fees[test] = -1;
    for (int from = 0; from < SPINE_TIMES; from++) {
        const LiveTest *test = bound->choices[from];
        if (flows[from] < NEGLIGIBLE_FLOW)
            continue;
        if (!test) {
            stop(bound, from, flows[from], slopes);
            continue;
        }
        Leg leg = test->legs[from];
        duration += make_test(bound, test, from, flows[from] * leg.repeats, slopes);
        flows[leg.arrival] += flows[from] * (1 - leg.overshoot);
        flows[leg.arrival + 1] += flows[from] * leg.overshoot;
    }
    for (const LiveTest *test = bound->tests; test < bound->tests_end; test++)
        if (flows[LAST] >= NEGLIGIBLE_FLOW && test->gains[LAST] > 0)
            duration += make_test(bound, test, LAST, flows[LAST], slopes);
    return duration;
}

/* The first test is made once, and nobody can choose to wait for a later one. */
static double profit_from(const SpineBound *bound, const LiveTest *test) {
    Leg leg = test->legs[0];
    double profit = profit_after(bound->profits, leg) - test->price +
                    (bound->profits[0] - bound->profits[1]) * (1 - 1 / leg.repeats);
    for (const LivePart *part = test->parts; part < test->parts_end; part++)
        profit += part->whole_profit;
    return profit;
}

SpineValue spine_bound_evaluate(SpineBound *bound, Multipliers at, Multipliers slopes,
                                double *by_first) {
    double total = 0;
    for (const int *s = bound->leavers; s < bound->leavers + bound->leaver_count; s++) {
        total += at.rewards[*s];
        bound->rewards[*s] = at.rewards[*s] * GENEROSITY;
    }
    for (const LiveTest *test = bound->tests; test < bound->tests_end; test++)
        total -= at.fees[test->test];
    find_profits(bound, at.fees);
    for (const LiveTest *test = bound->tests; test < bound->tests_end; test++)
        by_first[test->test] = max_double(by_first[test->test], total - profit_from(bound, test));
    long work =
        spine_bound_work(bound->line_count, bound->tests_end - bound->tests, bound->leaver_count);
    return (SpineValue){total - bound->profits[0], find_slopes(bound, slopes), work};
}
