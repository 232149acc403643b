/* Three activities take turns, on growing allowances of work: improving the strategy by narrow
 * searches, raising the bound by searches with a small budget, and going for the proof. */
#include "solvers/exact/star/schedule.h"

#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/symmetry/symmetry_search.h"

enum { BOUND_STEPS = 12, STEPS_BEFORE_RELABELLING = 10000 /* for each scenario */ };
#define EFFORT_GROWTH 1.4

typedef struct {
    Job *job;
    Shares shares;
    double most_work;
    Progress *progress;
    const TestTable *table;
    SetSearch *search;
    const SymmetryGroup *group;
    double fixed_cost, shortfall;
    Opening *openings;
    int opening_count;

    Arena *proof_arena, *round_arena;
    SetMemo *proofs, *round; /* the round is the narrow search at one effort */
    double effort;
    int round_count;
} Schedule;

static double upper_bound(const Schedule *schedule, const Opening *opening) {
    return set_search_plan(schedule->search, opening->set, &opening->past).value;
}

static bool is_proved(const Schedule *schedule, const Opening *opening) {
    return reaches(opening->lower, upper_bound(schedule, opening));
}

static void publish_bound(const Schedule *schedule) {
    double charge = 0;
    for (int i = 0; i < schedule->opening_count; i++)
        charge += schedule->openings[i].lower;
    schedule->progress->lower_bound = schedule->fixed_cost + schedule->table->unit * charge;
}

/* False if the work ran out. At a limit it leaves the schedule. */
static bool ask(Schedule *schedule, Query query, int64_t *work, Known *answer) {
    Job *job = schedule->job;
    query.group = schedule->group;
    /* Neither order of the tests is the better on every table, so the rounds alternate. */
    query.shortfall = query.effort > 0 && schedule->round_count % 2 == 0 ? schedule->shortfall : 1;
    Stop stop = set_search_run(schedule->search, &query, work, answer);
    job_leave_if_stopped(job, stop);
    job_checkpoint(job);
    return stop == STOP_NONE;
}

static bool raise_to(Schedule *schedule, Opening *opening, double target, int64_t *work) {
    Known known;
    if (!ask(schedule, (Query){opening->set, opening->past, target, .memo = schedule->proofs}, work,
             &known))
        return false;
    opening->lower = max_double(opening->lower, known.value);
    if (known.choice != UNSOLVED) /* the two may differ by rounding */
        opening->lower = max_double(opening->lower, upper_bound(schedule, opening));
    publish_bound(schedule);
    return true;
}

/* True when every opening is proved. */
static bool prove(Schedule *schedule, int64_t work) {
    for (int i = 0; i < schedule->opening_count; i++) {
        Opening *opening = &schedule->openings[i];
        if (!is_proved(schedule, opening) &&
            !raise_to(schedule, opening, upper_bound(schedule, opening), &work))
            return false;
    }
    return true;
}

static void raise_bounds(Schedule *schedule, int64_t work) {
    for (bool open = true; open && work > 0;) {
        open = false;
        for (int i = 0; i < schedule->opening_count; i++) {
            Opening *opening = &schedule->openings[i];
            if (!reaches(opening->lower, opening->target) &&
                !raise_to(schedule, opening, opening->target, &work))
                return;
        }
        for (int i = 0; i < schedule->opening_count; i++) {
            Opening *opening = &schedule->openings[i];
            double gap = upper_bound(schedule, opening) - opening->lower;
            opening->target = opening->lower + gap / BOUND_STEPS;
            open |= gap > CHECK_TOLERANCE * opening->lower;
            work -= 100;
        }
    }
}

static void improve(Schedule *schedule, int64_t work) {
    Job *job = schedule->job;
    while (work > 0 && schedule->effort < 1e12) {
        if (!schedule->round)
            schedule->round =
                set_memo_new(schedule->round_arena, schedule->table, job->options.threads > 1);
        for (int i = 0; i < schedule->opening_count; i++) {
            const Opening *opening = &schedule->openings[i];
            Query query = {opening->set, opening->past, upper_bound(schedule, opening),
                           .effort = schedule->effort, .memo = schedule->round};
            Known known;
            if (!is_proved(schedule, opening) && !ask(schedule, query, &work, &known))
                return;
        }
        arena_clear(schedule->round_arena);
        schedule->round = NULL;
        schedule->effort *= EFFORT_GROWTH;
        schedule->round_count++;
        work -= FIRST_ALLOWANCE / 10;
    }
}

/* Starts afresh, from the best strategy so far, if sets can share their keys with their images. */
static void relabel(Schedule *schedule) {
    Job *job = schedule->job;
    SetSearch *search = set_search_relabelled(job, schedule->search);
    if (!search || !strategy_from_plans(job, schedule->search))
        return;
    plans_from_strategy(job, search, BY_CHARGE);
    schedule->search = search;
    schedule->table = set_search_table(search);
    schedule->round = NULL;
    arena_clear(schedule->round_arena);
    arena_clear(schedule->proof_arena);
    schedule->proofs =
        set_memo_new(schedule->proof_arena, schedule->table, job->options.threads > 1);
}

/* Each turn starts from the top again, which costs a few passes over the table. */
static double first_allowance(const TestTable *table) {
    return FIRST_ALLOWANCE + min_double(30.0 * table->count * table->instance->m, 5e7);
}

static void take_turns(Job *job, void *context) {
    Schedule *schedule = context;
    Shares shares = schedule->shares;
    set_search_strengthen(schedule->search, job, FIRST_ALLOWANCE);
    bool proved = prove(schedule, FIRST_ALLOWANCE);
    if (!proved)
        schedule->group = find_symmetries(job, schedule->table);
    double done = 0, relabel_at = INFINITY;
    if (schedule->table->literals && isinf(schedule->table->allowance))
        relabel_at = STEPS_BEFORE_RELABELLING * (double)schedule->table->instance->m;
    for (double allowance = first_allowance(schedule->table); !proved && done < schedule->most_work;
         allowance *= ALLOWANCE_GROWTH) {
        if (done >= relabel_at) {
            relabel(schedule);
            relabel_at = INFINITY;
        }
        set_search_strengthen(schedule->search, job, done);
        improve(schedule, (int64_t)(shares.improving * allowance));
        raise_bounds(schedule, (int64_t)(shares.raising * allowance));
        proved = prove(schedule, (int64_t)(shares.proving * allowance));
        done += (shares.improving + shares.raising + shares.proving) * allowance;
    }
    schedule->progress->proved = proved;
}

void search_expected(Job *job, SetSearch *search, Shares shares, double most_work,
                     Progress *progress) {
    const TestTable *table = set_search_table(search);
    Openings openings = find_openings(job, table);
    Schedule schedule = {.job = job,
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
    publish_bound(&schedule);
    plans_from_strategy(job, search, BY_CHARGE);
    double planned = 0, estimated = 0;
    for (int i = 0; i < openings.count; i++) {
        planned += upper_bound(&schedule, &schedule.openings[i]);
        estimated += schedule.openings[i].lower;
    }
    schedule.shortfall = estimated > 0 ? min_double(planned / estimated, 2) : 1;
    schedule.proofs = set_memo_new(schedule.proof_arena, table, job->options.threads > 1);

    job_attempt(job, take_turns, &schedule);
    arena_clear(schedule.proof_arena);
    arena_clear(schedule.round_arena);
    if (!strategy_from_plans(job, schedule.search))
        progress->proved = false;
}
