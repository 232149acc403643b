/* Two questions take turns, on growing allowances of work: whether any strategy beats the best so
 * far, and whether one comes within a quarter of the gap of the lower bound. Either answer narrows
 * it. */
#include "solvers/exact/star/objectives.h"

#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/symmetry/symmetry_search.h"

#define RAISING_SHARE 0.25

/* Costs here are in the table's unit. */
typedef struct {
    Job *job;
    SetSearch *search;
    const TestTable *table;
    const SymmetryGroup *group;
    Openings openings;
    double lower, enough, too_much;
    Progress *progress;
} WorstSearch;

static double upper_bound(const WorstSearch *self) {
    double worst = self->openings.worst;
    for (int i = 0; i < self->openings.count; i++) {
        const Opening *opening = &self->openings.items[i];
        worst = max_double(worst,
                           opening->spent +
                               set_search_plan(self->search, opening->set, &opening->past).value);
    }
    return worst;
}

/* Dearest paths that are closer than this may be equal. Equal costs are counted, not added. */
static double rounding_at(const TestTable *table, double worst) {
    return table->equal_costs || isinf(worst) ? 0
                                              : metric_rounding(&table->instance->metric, worst);
}

static void raise_lower_bound(WorstSearch *self, double bound) {
    double upper = upper_bound(self);
    self->lower = max_double(self->lower, self->table->whole_costs ? ceil(bound) : bound);
    self->progress->lower_bound = self->lower * self->table->cost_unit;
    self->progress->proved = self->lower >= upper - rounding_at(self->table, upper);
    if (question_minimises_worst(self->job->instance))
        job_report(self->job, upper <= self->too_much ? upper * self->table->cost_unit : HUGE_VAL,
                   self->progress->lower_bound);
}

static bool is_over(const WorstSearch *self) {
    return self->progress->proved || self->lower > self->too_much ||
           upper_bound(self) <= self->enough;
}

/* Brings every opening within `limit`, or the lower bound up to it. False if the work ran out. */
static bool ask(WorstSearch *self, double limit, int64_t *work) {
    double bound = 0;
    limit = self->table->whole_costs ? floor(limit) : limit;
    for (int i = 0; i < self->openings.count && bound == 0; i++) {
        const Opening *opening = &self->openings.items[i];
        Query query = {opening->set, opening->past, .group = self->group};
        query.past.allowance = limit - opening->spent;
        Known known;
        Stop stop = set_search_minimax(self->search, &query, work, &known);
        job_leave_if_stopped(self->job, stop);
        if (stop != STOP_NONE)
            return false;
        if (known.choice == UNSOLVED)
            bound = max_double(opening->spent + known.value, nextafter(limit, INFINITY));
    }
    raise_lower_bound(self, bound);
    *work -= 100;
    return *work > 0;
}

static bool narrow_gap(WorstSearch *self, double share_of_gap, int64_t work) {
    while (!is_over(self)) {
        double upper = upper_bound(self);
        double highest =
            min_double(nextafter(upper - rounding_at(self->table, upper), 0), self->too_much);
        double limit =
            share_of_gap < 1 ? self->lower + share_of_gap * (highest - self->lower) : highest;
        if (!ask(self, min_double(limit, highest), &work))
            break;
    }
    return is_over(self);
}

static bool beat_best(void *context, Turn turn) {
    WorstSearch *self = context;
    set_search_strengthen(self->search, self->job, turn.done + FIRST_ALLOWANCE);
    return narrow_gap(self, 1, turn.work);
}

static bool raise_bound(void *context, Turn turn) {
    WorstSearch *self = context;
    if (turn.done == 0)
        self->group = find_symmetries(self->job, self->table);
    return narrow_gap(self, RAISING_SHARE, turn.work);
}

static void take_turns(Job *job, void *self) {
    (void)job;
    static const Activity activities[] = {{beat_best, 1}, {raise_bound, RAISING_SHARE}, {NULL, 0}};
    if (!is_over(self))
        schedule_run(activities, (Pace){FIRST_ALLOWANCE, ALLOWANCE_GROWTH, INFINITY}, self);
}

void search_worst(Job *job, SetSearch *search, double enough, double too_much, Progress *progress) {
    const TestTable *table = set_search_table(search);
    WorstSearch self = {.job = job,
                        .search = search,
                        .table = table,
                        .openings = find_openings(job, table),
                        .enough = enough / table->cost_unit,
                        .too_much = too_much / table->cost_unit,
                        .progress = progress};
    double bound = self.openings.worst;
    for (int i = 0; i < self.openings.count; i++) {
        const Opening *opening = &self.openings.items[i];
        bound = max_double(bound, opening->spent + set_search_estimate_worst(search, opening->set,
                                                                             &opening->past));
    }
    raise_lower_bound(&self, bound);
    plans_from_strategy(job, search, BY_DEAREST_PATH);
    raise_lower_bound(&self, bound);
    double before = upper_bound(&self);
    job_attempt(job, take_turns, &self);
    if (upper_bound(&self) < before && !strategy_from_plans(job, search))
        progress->proved = false;
}
