/* Two questions take turns, on growing allowances of work: whether any strategy beats the best so
 * far, and whether one comes within a quarter of the gap of the lower bound. Either answer narrows
 * it. */
#include "solvers/exact/star/schedule.h"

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
} WorstSchedule;

static double upper_bound(const WorstSchedule *schedule) {
    double worst = schedule->openings.worst;
    for (int i = 0; i < schedule->openings.count; i++) {
        const Opening *opening = &schedule->openings.items[i];
        worst = max_double(
            worst,
            opening->spent + set_search_plan(schedule->search, opening->set, &opening->past).value);
    }
    return worst;
}

/* Dearest paths that are closer than this may be equal. Equal costs are counted, not added. */
static double rounding_at(const TestTable *table, double worst) {
    return table->equal_costs || isinf(worst) ? 0
                                              : metric_rounding(&table->instance->metric, worst);
}

static void raise_lower_bound(WorstSchedule *schedule, double bound) {
    double upper = upper_bound(schedule);
    schedule->lower =
        max_double(schedule->lower, schedule->table->whole_costs ? ceil(bound) : bound);
    schedule->progress->lower_bound = schedule->lower * schedule->table->cost_unit;
    schedule->progress->proved = schedule->lower >= upper - rounding_at(schedule->table, upper);
}

static bool is_over(const WorstSchedule *schedule) {
    return schedule->progress->proved || schedule->lower > schedule->too_much ||
           upper_bound(schedule) <= schedule->enough;
}

/* Brings every opening within `limit`, or the lower bound up to it. False if the work ran out. */
static bool ask(WorstSchedule *schedule, double limit, int64_t *work) {
    double bound = 0;
    limit = schedule->table->whole_costs ? floor(limit) : limit;
    for (int i = 0; i < schedule->openings.count && bound == 0; i++) {
        const Opening *opening = &schedule->openings.items[i];
        Query query = {opening->set, opening->past, .group = schedule->group};
        query.past.allowance = limit - opening->spent;
        Known known;
        Stop stop = set_search_minimax(schedule->search, &query, work, &known);
        job_leave_if_stopped(schedule->job, stop);
        if (stop != STOP_NONE)
            return false;
        if (known.choice == UNSOLVED)
            bound = max_double(opening->spent + known.value, nextafter(limit, INFINITY));
    }
    raise_lower_bound(schedule, bound);
    *work -= 100;
    return *work > 0;
}

static void narrow_gap(WorstSchedule *schedule, double share_of_gap, int64_t work) {
    while (!is_over(schedule)) {
        double upper = upper_bound(schedule);
        double highest = min_double(nextafter(upper - rounding_at(schedule->table, upper), 0),
                                    schedule->too_much);
        double limit = share_of_gap < 1
                           ? schedule->lower + share_of_gap * (highest - schedule->lower)
                           : highest;
        if (!ask(schedule, min_double(limit, highest), &work))
            return;
    }
}

static void take_turns(Job *job, void *context) {
    WorstSchedule *schedule = context;
    double done = 0;
    for (double allowance = FIRST_ALLOWANCE; !is_over(schedule); allowance *= ALLOWANCE_GROWTH) {
        set_search_strengthen(schedule->search, job, done + FIRST_ALLOWANCE);
        narrow_gap(schedule, 1, (int64_t)allowance);
        if (done == 0 && !is_over(schedule))
            schedule->group = find_symmetries(job, schedule->table);
        narrow_gap(schedule, RAISING_SHARE, (int64_t)(RAISING_SHARE * allowance));
        done += (1 + RAISING_SHARE) * allowance;
    }
}

void search_worst(Job *job, SetSearch *search, double enough, double too_much, Progress *progress) {
    const TestTable *table = set_search_table(search);
    WorstSchedule schedule = {.job = job,
                              .search = search,
                              .table = table,
                              .openings = find_openings(job, table),
                              .enough = enough / table->cost_unit,
                              .too_much = too_much / table->cost_unit,
                              .progress = progress};
    double bound = schedule.openings.worst;
    for (int i = 0; i < schedule.openings.count; i++) {
        const Opening *opening = &schedule.openings.items[i];
        bound = max_double(bound, opening->spent + set_search_estimate_worst(search, opening->set,
                                                                             &opening->past));
    }
    raise_lower_bound(&schedule, bound);
    plans_from_strategy(job, search, BY_DEAREST_PATH);
    raise_lower_bound(&schedule, bound);
    double before = upper_bound(&schedule);
    job_attempt(job, take_turns, &schedule);
    if (upper_bound(&schedule) < before && !strategy_from_plans(job, search))
        progress->proved = false;
}
