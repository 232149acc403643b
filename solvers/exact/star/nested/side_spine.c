#include "solvers/exact/star/nested/side_spine.h"

#include "core/support/vectorise.h"

#include <string.h>

enum { SUBSETS_PER_CELL = 4 };
#define NEGLIGIBLE_USE 1e-4

void side_spine_open(SideSpine *self, Job *job, const TestTable *table, const int *usual) {
    Arena *arena = job->arena;
    SideParts *sides = self->sides =
        side_parts_of(arena, table, self->members, usual,
                      SUBSETS_PER_CELL * unusual_cells(table, self->members, usual));
    side_parts_solve(sides, job, table);
    self->parts = ALLOC(arena, LivePart, sides->starts[table->count]);
    self->tolls = ALLOC(arena, double, self->members.count);
    self->trends = ALLOC(arena, double, self->members.count);
    self->served = ALLOC(arena, double, self->members.count);
    self->timing[0] = 1;
    ExitLine *lines = ALLOC(arena, ExitLine, 2 * sides->subset_count);
    for (int p = 0; p < sides->starts[table->count]; p++)
        lines += 2L * live_part_open(&self->parts[p], &sides->parts[p], table, NULL, lines);
}

ALWAYS_INLINE void add_gains(const LivePart *part, const Timeline *line, Offering *offering) {
    double latest = 0, best[MOST_TIMES];
    for (const ExitLine *exit = part->front; exit < part->front + part->front_count; exit++)
        latest = max_double(latest, -exit->charge / exit->mass);
    int end = 0;
    while (end <= line->last && line->times[end] < latest)
        end += 4;
    end = min_int(end, line->last + 1);
    memset(best, 0, end * sizeof *best);
    for (const ExitLine *exit = part->front; exit < part->front + part->front_count; exit++) {
#pragma omp simd
        for (int i = 0; i < end; i++)
            best[i] = max_double(best[i], -exit->charge - exit->mass * line->times[i]);
    }
    for (; offering->end < end; offering->end++)
        offering->gains[offering->end] = 0;
#pragma omp simd
    for (int i = 0; i < end; i++)
        offering->gains[i] += best[i];
}

VECTORISED static void make_offerings(SideSpine *self, SideRoom *room) {
    Timetable *timetable = &room->timetable;
    double sums[1 << MAX_SIDE_PART];
    timetable->count = 0;
    for (int test = 0; test < timetable->table->count; test++) {
        Offering *offering = &timetable->offerings[timetable->count];
        offering->test = test;
        offering->end = 0;
        for (int p = self->sides->starts[test]; p < self->sides->starts[test + 1]; p++) {
            live_part_find_front(&self->parts[p], room->rewards, sums);
            add_gains(&self->parts[p], timetable->timeline, offering);
        }
        timetable->count += offering->end > 0;
    }
}

/* Where its own spine begins, if the test is made at one of the times. Unlike a leg, it may be
 * before the next. */
static Leg start_of(const Timeline *line, int from, double delay) {
    double start = line->times[from] + delay;
    while (from < line->last && line->times[from + 1] <= start)
        from++;
    const double *around = line->times + from;
    return (Leg){1, from == line->last ? 0 : (start - around[0]) / (around[1] - around[0]), from};
}

static long count_served(SideSpine *self, SideRoom *room, double *flows, int sharpness) {
    Timetable *timetable = &room->timetable;
    long work = timetable_follow(timetable, flows, room->rewards, sharpness, room->served);
    for (const Offering *next = timetable->offerings;
         next < timetable->offerings + timetable->count; next++)
        for (int i = 0; i < next->end; i++)
            for (int p = self->sides->starts[next->test];
                 next->uses[i] > NEGLIGIBLE_USE && p < self->sides->starts[next->test + 1]; p++)
                live_part_leave(&self->parts[p], timetable->timeline->times[i], -next->uses[i],
                                room->served);
    return work;
}

/* Adds to the gains what is paid back of a member's toll: no more than its reward is still worth.
 * Returns how often it is worth anything when the test is made. */
static double pay_back(SideSpine *self, const Timeline *line, double toll, double reward,
                       double weight) {
    double willing = 0;
    for (int i = 0; i <= line->last && reward > weight * line->times[i]; i++) {
        self->gains[i] += min_double(reward - weight * line->times[i], toll);
        willing += self->timing[i];
    }
    return willing;
}

long side_spine_update(SideSpine *self, SideRoom *room, const double *rewards, Stride stride) {
    Timetable *timetable = &room->timetable;
    const TestTable *table = timetable->table;
    const Timeline *line = timetable->timeline;
    const int *members = self->members.scenarios;
    for (int j = 0; j < self->members.count; j++) {
        room->rewards[members[j]] = max_double(0, rewards[members[j]] - self->tolls[j]);
        room->served[members[j]] = 0;
    }
    make_offerings(self, room);
    timetable_solve(timetable, self->members, room->rewards);

    bool is_charged =
        question_charges_test(table->instance, members[0], table->vertices[self->test]);
    double delay = is_charged ? table->costs[self->test] : 0, flows[MOST_TIMES + 1] = {0};
    for (int i = 0; i <= line->last; i++) {
        Leg start = start_of(line, i, delay);
        self->gains[i] = profit_after(timetable->profits, start);
        flows[start.arrival] += self->timing[i] * (1 - start.overshoot);
        flows[start.arrival + 1] += self->timing[i] * start.overshoot;
    }
    long work = count_served(self, room, flows, stride.sharpness);

    for (int j = 0; j < self->members.count; j++) {
        double reward = rewards[members[j]], weight = table->weights[members[j]];
        double willing = pay_back(self, line, self->tolls[j], reward - weight * delay, weight);
        double served = room->served[members[j]];
        self->served[j] = self->tolls[j] > 0 ? willing : min_double(served, willing);
        double trend = -follow_trend(&self->trends[j], willing - served);
        self->tolls[j] = max_double(0, self->tolls[j] + stride.pace * reward * trend);
    }
    return work + 5 * self->sides->subset_count +
           4L * line->last * (timetable->count + self->members.count);
}

void side_spine_use(SideSpine *self, const double *uses, double *served) {
    double total = 0;
    for (int i = 0; i < MOST_TIMES; i++)
        total += uses[i];
    for (int i = 0; i < MOST_TIMES && total > 0; i++)
        self->timing[i] = (self->timing[i] + uses[i] / total) / 2;
    for (int j = 0; j < self->members.count; j++)
        served[self->members.scenarios[j]] += total * self->served[j];
}
