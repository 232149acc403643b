/* Any rewards and tolls give a bound. Each step moves them so that the nearly best schedules serve
 * every scenario once. The best one alone would serve a few, many times over, and say little. */
#include "solvers/exact/star/nested/nested_bound.h"

#include "solvers/exact/star/nested/side_spine.h"

#include <string.h>

enum { MOST_STEPS = 400, MOST_UNUSUAL_CELLS = 1 << 20 };

/* A pair is a scenario with two tests that send it aside. */
enum { BYTES_PER_PAIR = 400, BYTES_PER_SPINE = 40000, WORK_PER_PAIR_AND_TEST = 6 };

/* Whenever the age doubles, the pace halves and the blend sharpens. */
enum { STEPS_PER_AGE = 14, FIRST_SHARPNESS = 3 };
#define FIRST_PACE 0.12

/* The bound is a difference, and gives up far more than rounding can gain. */
#define ROUNDING_MARGIN 1e-10

struct NestedBound {
    Job *job;
    Team *team;
    const TestTable *table;
    const int *usual;
    Set set; /* in order of class */
    double guess;
    SideSpine *spines; /* in order of test */
    int spine_count;
    int *cells; /* by scenario: how many side parts it is in */
    long cell_count;

    double credit;
    int steps;
    Timeline timeline;
    Timetable timetable;
    SideRoom *rooms; /* by thread; null until the credit has paid for the spines */
    atomic_int next_spine;
    Stride stride;
    double *rewards, *served, *trends; /* by scenario */
};

static Set by_class(Arena *arena, const TestTable *table, Set set) {
    int *scenarios = ALLOC(arena, int, set.count);
    ArenaMark mark = arena_mark(arena);
    Keyed *order = ALLOC(arena, Keyed, set.count);
    for (int i = 0; i < set.count; i++)
        order[i] = (Keyed){question_classes(table->instance)[set.scenarios[i]], set.scenarios[i]};
    sort_keyed(order, set.count);
    for (int i = 0; i < set.count; i++)
        scenarios[i] = order[i].item;
    arena_release(arena, mark);
    return (Set){scenarios, set.count};
}

/* Finds the side parts, and returns the number of pairs. Gives up once the spines alone need more
 * than `room`. */
static double list_spines(NestedBound *self, double room) {
    const TestTable *table = self->table;
    Arena *arena = self->job->arena;
    Splitter splitter = splitter_new(arena, table->instance);
    Split split = split_new(arena, self->set.count);
    int *cells = self->cells = ALLOC(arena, int, table->instance->m);
    double pairs = 0;
    for (int test = 0; test < table->count; test++) {
        job_checkpoint(self->job);
        split_set(&splitter, self->set, table->vertices[test], &split);
        if ((double)(self->spine_count + split.count) * (BYTES_PER_SPINE + 4.0 * table->count) >
            room)
            return INFINITY;
        for (int p = 0; p < split.count && split.count > 1; p++) {
            Set part = split_part(&split, p);
            if (test_outcomes(table, test)[part.scenarios[0]] == self->usual[test])
                continue;
            for (int i = 0; i < part.count; i++)
                pairs += 2 * cells[part.scenarios[i]]++ + 1;
            self->cell_count += part.count;
            part.scenarios = COPY(arena, int, part.scenarios, part.count);
            APPEND(arena, SideSpine, self->spines, self->spine_count,
                   ((SideSpine){.test = test, .members = part}));
        }
    }
    return pairs;
}

/* Those that stay on a spine to its end are taken to be of one class. */
static bool suits(const TestTable *table) {
    return table_has_traits(table, TRAIT_HEREDITARY | TRAIT_PARTITION) && table->count > 0 &&
           table->costs[0] > CHECK_TOLERANCE * table->costs[table->count - 1];
}

NestedBound *nested_bound_new(Job *job, Team *team, const TestTable *table, Set set, double guess) {
    Arena *arena = job->arena;
    ArenaMark mark = arena_mark(arena);
    const int *usual = suits(table) ? usual_outcomes(job, table, MOST_UNUSUAL_CELLS) : NULL;
    if (usual) {
        NestedBound *self = ALLOC(arena, NestedBound, 1);
        *self = (NestedBound){job, team, table, usual, by_class(arena, table, set), guess};
        double room = (double)arena_headroom(arena) / 4, pairs = list_spines(self, room);
        self->credit = -WORK_PER_PAIR_AND_TEST * pairs * table->count;
        if (BYTES_PER_PAIR * pairs < room)
            return self;
    }
    arena_release(arena, mark);
    return NULL;
}

bool nested_bound_pays(const NestedBound *self) {
    return self->cell_count > (long)MAX_SIDE_PART * self->spine_count;
}

static void set_up(NestedBound *self) {
    Arena *arena = self->job->arena;
    const TestTable *table = self->table;
    int m = table->instance->m;
    for (int i = 0; i < self->spine_count; i++)
        side_spine_open(&self->spines[i], self->job, table, self->usual);
    self->timeline = timeline_new(arena, table);
    self->timetable = timetable_new(arena, table, &self->timeline);
    self->rewards = ALLOC(arena, double, m);
    self->served = ALLOC(arena, double, m);
    self->trends = ALLOC(arena, double, m);
    self->rooms = ALLOC(arena, SideRoom, self->team->size);
    for (int t = 0; t < self->team->size; t++)
        self->rooms[t] = (SideRoom){timetable_new(arena, table, &self->timeline),
                                    ALLOC(arena, double, m), ALLOC(arena, double, m)};
    /* One that cannot leave must be worth waiting for, however long. */
    double mass = set_mass(table, self->set), horizon = self->timeline.times[self->timeline.last];
    for (const int *s = self->set.scenarios; s < self->set.scenarios + self->set.count; s++)
        self->rewards[*s] =
            self->cells[*s] > 0
                ? self->guess * (table->weights[*s] / mass + 1.0 / self->set.count) / 4
                : table->weights[*s] * horizon;
}

static void update_spines(Worker *worker, void *context) {
    NestedBound *self = context;
    for (int next; (next = atomic_fetch_add(&self->next_spine, 1)) < self->spine_count;)
        worker_charge(worker, side_spine_update(&self->spines[next], &self->rooms[worker->index],
                                                self->rewards, self->stride));
}

/* Returns the bound. */
static double solve_main_spine(NestedBound *self) {
    Timetable *timetable = &self->timetable;
    timetable->count = self->table->count;
    for (int test = 0; test < timetable->count; test++)
        timetable->offerings[test] = (Offering){test, self->timeline.last + 1};
    for (const SideSpine *spine = self->spines; spine < self->spines + self->spine_count; spine++)
        for (int i = 0; i <= self->timeline.last; i++)
            timetable->offerings[spine->test].gains[i] += spine->gains[i];
    timetable_solve(timetable, self->set, self->rewards);
    double total = 0;
    for (int i = 0; i < self->set.count; i++)
        total += self->rewards[self->set.scenarios[i]];
    return total * (1 - ROUNDING_MARGIN) - timetable->profits[0];
}

static void move_rewards(NestedBound *self) {
    double flows[MOST_TIMES + 1] = {1};
    memset(self->served, 0, self->table->instance->m * sizeof *self->served);
    timetable_follow(&self->timetable, flows, self->rewards, self->stride.sharpness, self->served);
    for (SideSpine *spine = self->spines; spine < self->spines + self->spine_count; spine++)
        side_spine_use(spine, self->timetable.offerings[spine->test].uses, self->served);
    for (const int *s = self->set.scenarios; s < self->set.scenarios + self->set.count; s++) {
        double trend = follow_trend(&self->trends[*s], 1 - self->served[*s]);
        self->rewards[*s] *= self->cells[*s] > 0 ? exp(self->stride.pace * trend) : 1;
    }
}

/* Returns a bound. */
static double take_step(NestedBound *self) {
    Team *team = self->team;
    double age = 1 + (double)self->steps++ / STEPS_PER_AGE;
    self->stride = (Stride){FIRST_SHARPNESS + ilogb(age), FIRST_PACE / age};
    atomic_store(&self->next_spine, 0);
    int64_t before = team_work(team);
    Stop stop = team_run(team, team->size, UNLIMITED_WORK, update_spines, self);
    job_leave_if_stopped(self->job, stop);
    self->credit -= (double)(team_work(team) - before) / team->size;
    if (stop != STOP_NONE)
        return 0;
    double bound = solve_main_spine(self);
    move_rewards(self);
    return bound;
}

void nested_bound_raise(NestedBound *self, double work, double *bound) {
    self->credit += work;
    if (self->credit > 0 && !self->rooms)
        set_up(self);
    while (self->credit > 0 && self->steps < MOST_STEPS)
        *bound = max_double(*bound, take_step(self));
}
