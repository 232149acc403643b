#include "solvers/isoalg/lpgst/latency_bounds.h"

#include "core/support/compare.h"
#include "core/support/sort.h"

double *distances_to_groups(Arena *arena, const Groups *groups, int position) {
    double *nearest = ALLOC(arena, double, groups->count);
    for (int group = 0; group < groups->count; group++)
        nearest[group] = HUGE_VAL;
    for (int i = 0; i < groups->useful_count; i++) {
        double away = distance(groups->instance, position, groups->useful[i]);
        FOR_EACH_BIT (group, groups_at(groups, groups->useful[i]), groups->words)
            nearest[group] = min_double(nearest[group], away);
    }
    return nearest;
}

double latency_bound_by_distance(const Groups *groups, const Word *left, const double *nearest,
                                 double home) {
    double all_covered = 0, one_spared = 0;
    FOR_EACH_BIT (group, left, groups->words) {
        double weight = groups->weights[group];
        double wait = isinf(nearest[group]) ? HUGE_VAL : weight * nearest[group];
        one_spared = min_double(one_spared + wait, all_covered + weight * home);
        all_covered += wait;
    }
    return groups->target < groups->count ? one_spared : all_covered;
}

/* Groups served one after another, each arriving in the middle of its own time. */
typedef struct {
    double weight, time, latency;
} Schedule;

static Schedule followed_by(Schedule first, Schedule second) {
    return (Schedule){first.weight + second.weight, first.time + second.time,
                      first.latency + second.latency + first.time * second.weight};
}

/* Gives each group its share, by weight, of the cost of its most productive test. They come in
 * order of time per weight, which is the best order (Smith's rule). Leaves in `unplaced` those that
 * have no test. */
static int schedule_groups(Arena *scratch, const Groups *groups, Word *unplaced, Schedule *items) {
    const double *costs = groups->instance->metric.costs;
    double *gains = ALLOC(scratch, double, groups->instance->n);
    Keyed *tests = ALLOC(scratch, Keyed, groups->useful_count);
    int test_count = 0, count = 0;
    for (int i = 0; i < groups->useful_count; i++) {
        int test = groups->useful[i];
        gains[test] = groups_profit_at(groups, groups->weights, unplaced, test);
        if (gains[test] > 0) /* the quotient itself could overflow */
            tests[test_count++] = (Keyed){log(costs[test]) - log(gains[test]), test};
    }
    sort_keyed(tests, test_count);
    for (int i = 0; i < test_count; i++) {
        int test = tests[i].item;
        for (int w = 0; w < groups->words; w++) {
            for (Word rest = unplaced[w] & groups_at(groups, test)[w]; rest; rest &= rest - 1) {
                double weight = groups->weights[w * WORD_BITS + __builtin_ctzll(rest)];
                double time = costs[test] * (weight / gains[test]);
                items[count++] = (Schedule){weight, time, weight * time / 2};
            }
        }
        groups_cover(groups, unplaced, test);
    }
    return count;
}

/* A test reaches its groups after half its cost, as if it served them in turn. No group's turn can
 * be shorter than in `schedule_groups`. A spared group takes no time, and waits for all others. */
double latency_bound_by_rate(Arena *scratch, const Groups *groups, const Word *left) {
    ArenaMark mark = arena_mark(scratch);
    Word *unplaced = COPY(scratch, Word, left, groups->words);
    Schedule *items = ALLOC(scratch, Schedule, groups->count);
    int count = schedule_groups(scratch, groups, unplaced, items);
    Schedule *from = ALLOC(scratch, Schedule, count + 1);
    for (int i = count - 1; i >= 0; i--)
        from[i] = followed_by(items[i], from[i + 1]);

    double stranded = groups_profit(groups, groups->weights, unplaced);
    double bound = from[0].latency + stranded * from[0].time;
    Schedule before = {0};
    for (int i = 0; stranded == 0 && groups->target < groups->count && i < count; i++) {
        Schedule others = followed_by(before, from[i + 1]);
        bound = min_double(bound, others.latency + items[i].weight * others.time);
        before = followed_by(before, items[i]);
    }
    arena_release(scratch, mark);
    return bound;
}
