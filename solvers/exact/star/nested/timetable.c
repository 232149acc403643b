#include "solvers/exact/star/nested/timetable.h"

#include <string.h>

/* Tests are free after the last time, so it is far past the cost of them all. */
enum { DOUBLINGS = 6 };

#define STEP_GROWTH 1.05
#define NEGLIGIBLE_FLOW 1e-3
#define NEGLIGIBLE_ODDS 3e-3

Timeline timeline_new(Arena *arena, const TestTable *table) {
    double horizon = 0, step = table->costs[0];
    for (int test = 0; test < table->count; test++)
        horizon += table->costs[test];
    double growth =
        max_double(STEP_GROWTH, pow(horizon / step, 1.0 / (MOST_TIMES - DOUBLINGS - 2)));
    Timeline line = {.legs = ALLOC(arena, Leg, (size_t)table->count * MOST_TIMES)};
    for (; line.times[line.last] < horizon && line.last < MOST_TIMES - DOUBLINGS - 1;
         step *= growth, line.last++)
        line.times[line.last + 1] = line.times[line.last] + step;
    for (int i = 0; i < DOUBLINGS; i++, line.last++)
        line.times[line.last + 1] = 2 * line.times[line.last];
    for (int test = 0; test < table->count; test++) {
        Leg legs[MOST_TIMES];
        plan_legs(line.times, line.last, table->costs[test], legs);
        for (int from = 0; from < line.last; from++)
            line.legs[(size_t)from * table->count + test] = legs[from];
    }
    return line;
}

Timetable timetable_new(Arena *arena, const TestTable *table, const Timeline *timeline) {
    return (Timetable){table, timeline, ALLOC(arena, Offering, table->count),
                       .choices = ALLOC(arena, Keyed, table->count)};
}

static int end_of_class(const Timetable *self, int first) {
    const int *classes = question_classes(self->table->instance),
              *members = self->members.scenarios;
    int end = first + 1;
    while (end < self->members.count && classes[members[end]] == classes[members[first]])
        end++;
    return end;
}

static void price_stops(Timetable *self, const double *rewards) {
    const double *times = self->timeline->times, *weights = self->table->weights;
    memset(self->stops, 0, sizeof self->stops);
    for (int first = 0, end; first < self->members.count; first = end) {
        end = end_of_class(self, first);
        double gain = 1;
        for (int i = 0; i <= self->timeline->last && gain > 0; i++) {
            gain = 0;
            for (const int *s = self->members.scenarios + first; s < self->members.scenarios + end;
                 s++)
                gain += max_double(0, rewards[*s] - weights[*s] * times[i]);
            self->last_classes[i] = gain > self->stops[i] ? first : self->last_classes[i];
            self->stops[i] = max_double(self->stops[i], gain);
        }
    }
}

static const Leg *legs_from(const Timetable *self, int from) {
    return self->timeline->legs + (size_t)from * self->table->count;
}

/* From the last time on the clock stands still, and each test may be made once. Before it, a test
 * that gains nothing is no better than a wait. */
void timetable_solve(Timetable *self, Set members, const double *rewards) {
    self->members = members;
    price_stops(self, rewards);
    int last = self->timeline->last;
    self->profits[last] = self->stops[last];
    for (const Offering *next = self->offerings; next < self->offerings + self->count; next++)
        self->profits[last] += next->end > last ? next->gains[last] : 0;
    for (int from = last - 1; from >= 0; from--) {
        const Leg *legs = legs_from(self, from);
        double best = max_double(self->stops[from], self->profits[from + 1]);
        for (const Offering *next = self->offerings; next < self->offerings + self->count; next++) {
            if (from >= next->end)
                continue;
            Leg leg = legs[next->test];
            best = max_double(best,
                              leg.repeats * next->gains[from] + profit_after(self->profits, leg));
        }
        self->profits[from] = best;
    }
}

/* Of a choice that gains so much of the profit that its time takes away. */
static double odds_of(double gain, double loss, int sharpness) {
    double odds = gain < loss ? gain / loss : 1;
    for (int i = 0; i < sharpness; i++)
        odds *= odds;
    return odds;
}

/* What it misses of the best is set against the profit that one step takes away, as for a test. */
static double odds_of_stopping(const Timetable *self, int from, int sharpness) {
    double gain = self->stops[from] - self->profits[from + 1];
    return gain > 0 ? odds_of(gain, self->profits[from] - self->profits[from + 1], sharpness) : 0;
}

/* The offerings that are nearly the best at a time, with their odds. Returns how many. */
static int find_choices(Timetable *self, int from, int sharpness, double least_share) {
    const Leg *legs = legs_from(self, from);
    int count = 0;
    for (int k = 0; k < self->count; k++) {
        const Offering *next = &self->offerings[k];
        if (from >= next->end)
            continue;
        Leg leg = legs[next->test];
        double gain = leg.repeats * next->gains[from];
        double loss = self->profits[from] - profit_after(self->profits, leg);
        if (gain > least_share * loss && gain > 0)
            self->choices[count++] = (Keyed){odds_of(gain, loss, sharpness), k};
    }
    return count;
}

static void stop(const Timetable *self, int at, double flow, const double *rewards,
                 double *served) {
    int first = self->last_classes[at], end = end_of_class(self, first);
    for (const int *s = self->members.scenarios + first; s < self->members.scenarios + end; s++)
        if (rewards[*s] > self->table->weights[*s] * self->timeline->times[at])
            served[*s] += flow;
}

long timetable_follow(Timetable *self, double *flows, const double *rewards, int sharpness,
                      double *served) {
    long work = 0;
    double least_share = pow(NEGLIGIBLE_ODDS, ldexp(1, -sharpness));
    for (Offering *next = self->offerings; next < self->offerings + self->count; next++)
        memset(next->uses, 0, next->end * sizeof *next->uses);
    for (int from = 0; from < self->timeline->last && self->profits[from] > 0; from++) {
        if (flows[from] < NEGLIGIBLE_FLOW)
            continue;
        const Keyed *end = self->choices + find_choices(self, from, sharpness, least_share);
        work += 2L * self->count + 20 * (end - self->choices);
        double stopping = odds_of_stopping(self, from, sharpness), total = stopping;
        for (const Keyed *choice = self->choices; choice < end; choice++)
            total += choice->key;
        if (total == 0) {
            flows[from + 1] += flows[from];
            continue;
        }
        if (stopping > 0)
            stop(self, from, flows[from] * stopping / total, rewards, served);
        for (const Keyed *choice = self->choices; choice < end; choice++) {
            Offering *offering = &self->offerings[choice->item];
            double flow = flows[from] / total * choice->key;
            Leg leg = legs_from(self, from)[offering->test];
            offering->uses[from] = flow * leg.repeats;
            flows[leg.arrival] += flow * (1 - leg.overshoot);
            flows[leg.arrival + 1] += flow * leg.overshoot;
        }
    }
    int last = self->timeline->last;
    if (self->stops[last] > 0)
        stop(self, last, flows[last], rewards, served);
    for (Offering *next = self->offerings; next < self->offerings + self->count; next++)
        next->uses[last] = next->end > last && next->gains[last] > 0 ? flows[last] : 0;
    return work;
}
