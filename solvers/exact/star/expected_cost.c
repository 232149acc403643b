/* Three activities take turns, on growing allowances of work: improving the strategy by narrow
 * searches, raising the bound by searches with a small budget, and going for the proof. */
#include "solvers/exact/star/objectives.h"

#include "solvers/exact/star/nested/nested_bound.h"
#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/symmetry/symmetry_search.h"

enum { BOUND_STEPS = 12, STEPS_BEFORE_RELABELLING = 10000 /* for each scenario */ };
#define EFFORT_GROWTH 1.4

/* Where the nested bound applies, it gets this many times the share for raising. */
enum { NESTED_SHARES = 4 };

typedef struct {
    Job *job;
    Shares shares;
    double most_work;
    Progress *progress;
    const TestTable *table;
    SetSearch *search;
    const SymmetryGroup *group;
    double fixed_cost;
    Opening *openings;
    int opening_count;
    NestedBound *nested; /* or null */
    Opening *largest;    /* the one that it bounds */

    Arena *proof_arena, *round_arena;
    SetMemo *proofs, *round, *estimates; /* the round is the narrow search at one effort */
    double effort;
    double relabel_at; /* after so much work */
} ExpectedSearch;

static double upper_bound(const ExpectedSearch *self, const Opening *opening) {
    return set_search_plan(self->search, opening->set, &opening->past).value;
}

static bool is_proved(const ExpectedSearch *self, const Opening *opening) {
    return reaches(opening->lower, upper_bound(self, opening));
}

static void publish(const ExpectedSearch *self) {
    double lower = 0, upper = 0;
    for (int i = 0; i < self->opening_count; i++) {
        lower += self->openings[i].lower;
        upper += self->job->options.listener ? upper_bound(self, &self->openings[i]) : HUGE_VAL;
    }
    self->progress->lower_bound = self->fixed_cost + self->table->unit * lower;
    if (!question_minimises_worst(self->job->instance))
        job_report(self->job, self->fixed_cost + self->table->unit * upper,
                   self->progress->lower_bound);
}

/* False if the work ran out. At a limit it leaves the schedule. */
static bool ask(ExpectedSearch *self, Query query, int64_t *work, Known *answer) {
    Job *job = self->job;
    query.group = self->group;
    Stop stop = set_search_run(self->search, &query, work, answer);
    if (job->options.listener)
        publish(self);
    job_leave_if_stopped(job, stop);
    job_checkpoint(job);
    return stop == STOP_NONE;
}

static bool raise_to(ExpectedSearch *self, Opening *opening, double target, int64_t *work) {
    Known known;
    if (!ask(self, (Query){opening->set, opening->past, target, .memo = self->proofs}, work,
             &known))
        return false;
    opening->lower = max_double(opening->lower, known.value);
    if (known.choice != UNSOLVED) /* the two may differ by rounding */
        opening->lower = max_double(opening->lower, upper_bound(self, opening));
    publish(self);
    return true;
}

static bool prove(void *context, Turn turn) {
    ExpectedSearch *self = context;
    for (int i = 0; i < self->opening_count; i++) {
        Opening *opening = &self->openings[i];
        if (!is_proved(self, opening) &&
            !raise_to(self, opening, upper_bound(self, opening), &turn.work))
            return false;
    }
    self->progress->proved = true;
    return true;
}

static bool raise_bounds(void *context, Turn turn) {
    ExpectedSearch *self = context;
    int64_t work = turn.work;
    for (bool open = true; open && work > 0;) {
        open = false;
        for (int i = 0; i < self->opening_count; i++) {
            Opening *opening = &self->openings[i];
            if (!reaches(opening->lower, opening->target) &&
                !raise_to(self, opening, opening->target, &work))
                return false;
        }
        for (int i = 0; i < self->opening_count; i++) {
            Opening *opening = &self->openings[i];
            double gap = upper_bound(self, opening) - opening->lower;
            opening->target = opening->lower + gap / BOUND_STEPS;
            open |= gap > CHECK_TOLERANCE * opening->lower;
            work -= 100;
        }
    }
    return false;
}

static void open_nested(ExpectedSearch *self) {
    Opening *largest = self->openings;
    for (Opening *next = self->openings; next < self->openings + self->opening_count; next++)
        largest = next->set.count > largest->set.count ? next : largest;
    NestedBound *nested = nested_bound_new(self->job, set_search_team(self->search), self->table,
                                           largest->set, upper_bound(self, largest));
    self->nested = nested && nested_bound_pays(nested) ? nested : NULL;
    self->largest = largest;
}

static bool raise_nested(void *context, Turn turn) {
    ExpectedSearch *self = context;
    if (self->nested) {
        nested_bound_raise(self->nested, (double)turn.work, &self->largest->lower);
        publish(self);
    }
    return false;
}

static bool improve(void *context, Turn turn) {
    ExpectedSearch *self = context;
    int64_t work = turn.work;
    Job *job = self->job;
    while (work > 0 && self->effort < 1e12) {
        if (!self->round) {
            self->round = set_memo_new(self->round_arena, self->table, job->options.threads > 1);
            self->estimates =
                set_memo_new(self->round_arena, self->table, job->options.threads > 1);
        }
        for (int i = 0; i < self->opening_count; i++) {
            const Opening *opening = &self->openings[i];
            Query query = {
                opening->set,           opening->past,       upper_bound(self, opening),
                .effort = self->effort, .memo = self->round, .estimates = self->estimates};
            Known known;
            if (!is_proved(self, opening) && !ask(self, query, &work, &known))
                return false;
        }
        arena_clear(self->round_arena);
        self->round = NULL;
        self->effort *= EFFORT_GROWTH;
        work -= FIRST_ALLOWANCE / 10;
    }
    return false;
}

/* Starts afresh, from the best strategy so far, if sets can share their keys with their images. */
static void relabel(ExpectedSearch *self) {
    Job *job = self->job;
    SetSearch *search = set_search_relabelled(job, self->search);
    if (!search || !strategy_from_plans(job, self->search))
        return;
    plans_from_strategy(job, search, BY_CHARGE);
    self->search = search;
    self->table = set_search_table(search);
    self->round = NULL;
    arena_clear(self->round_arena);
    arena_clear(self->proof_arena);
    self->proofs = set_memo_new(self->proof_arena, self->table, job->options.threads > 1);
}

/* Each turn starts from the top again, which costs a few passes over the table. */
static double first_allowance(const TestTable *table) {
    return FIRST_ALLOWANCE + min_double(30.0 * table->count * table->instance->m, 5e7);
}

static bool prepare(void *context, Turn turn) {
    ExpectedSearch *self = context;
    if (turn.done >= self->relabel_at) {
        relabel(self);
        self->relabel_at = INFINITY;
    }
    set_search_strengthen(self->search, self->job, turn.done);
    return false;
}

static void take_turns(Job *job, void *context) {
    ExpectedSearch *self = context;
    set_search_strengthen(self->search, job, FIRST_ALLOWANCE);
    if (prove(self, (Turn){FIRST_ALLOWANCE, 0}))
        return;
    self->group = find_symmetries(job, self->table);
    self->relabel_at = self->table->literals && isinf(self->table->allowance)
                           ? STEPS_BEFORE_RELABELLING * (double)self->table->instance->m
                           : HUGE_VAL;
    open_nested(self);
    const Activity activities[] = {
        {prepare, 0},
        {raise_nested, self->nested ? NESTED_SHARES * self->shares.raising : 0},
        {improve, self->shares.improving},
        {raise_bounds, self->shares.raising},
        {prove, self->shares.proving},
        {NULL, 0}};
    schedule_run(activities,
                 (Pace){first_allowance(self->table), ALLOWANCE_GROWTH, self->most_work}, self);
}

void search_expected(Job *job, SetSearch *search, Shares shares, double most_work,
                     Progress *progress) {
    const TestTable *table = set_search_table(search);
    Openings openings = find_openings(job, table);
    ExpectedSearch self = {.job = job,
                           .shares = shares,
                           .most_work = most_work,
                           .progress = progress,
                           .table = table,
                           .search = search,
                           .fixed_cost = openings.cost,
                           .openings = openings.items,
                           .opening_count = openings.count,
                           .proof_arena = arena_child(job->arena),
                           .round_arena = arena_child(job->arena),
                           .effort = 1};
    for (Opening *opening = openings.items; opening < openings.items + openings.count; opening++)
        opening->lower = set_search_estimate(search, opening->set, &opening->past).value;
    publish(&self);
    plans_from_strategy(job, search, BY_CHARGE);
    self.proofs = set_memo_new(self.proof_arena, table, job->options.threads > 1);

    job_attempt(job, take_turns, &self);
    publish(&self);
    arena_clear(self.proof_arena);
    arena_clear(self.round_arena);
    if (!strategy_from_plans(job, self.search))
        progress->proved = false;
}
