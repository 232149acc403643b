#include "solvers/exact/star/star_search.h"

#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/pricers/layers/unit_bound.h"
#include "solvers/exact/star/pricers/pricer.h"

#define MOST_WORK 1e8

/* With equal costs there is one layer, which needs no pass over the table. */
static double charge_bound(Job *job, const TestTable *table, Pricer *pricer,
                           const Opening *opening) {
    if (pricer)
        return pricer->estimate(pricer, opening->set, &opening->past).value;
    return unit_cost_bound(table, opening->set, table->arity,
                           ALLOC(job->arena, double, 2 * opening->set.count));
}

static double least_by_first_test(Pricer *pricer, const Opening *opening) {
    Ranking ranking = pricer->rank(pricer, opening->set, &opening->past, INFINITY);
    double least = ranking.others;
    for (int i = 0; i < ranking.count; i++)
        least = min_double(least, ranking.candidates[i].bound);
    return least;
}

static Pricer *strengthened(Job *job, Pricer *pricer) {
    if (pricer && pricer->strengthen)
        pricer->strengthen(pricer, job, MOST_WORK);
    return pricer;
}

/* Each bound is published once it is found, in case a limit comes. */
static void bound_expected_cost(Job *job, const TestTable *table) {
    bool has_one_layer = table->equal_costs && question_identifies(job->instance);
    Pricer *pricer =
        has_one_layer ? NULL : strengthened(job, general_pricer_new(job->arena, table, NULL));
    Openings openings = find_openings(job, table);
    const Opening *end = openings.items + openings.count;
    double charge = 0,
           share = question_minimises_worst(job->instance) ? below_rounding(job->instance) : 1;
    for (Opening *opening = openings.items; opening < end; opening++)
        charge += opening->lower = charge_bound(job, table, pricer, opening);
    job->lower_bound = share * (openings.cost + table->unit * charge);

    pricer = strengthened(job, spine_pricer_new(job->arena, table, NULL, layer_pricer_new));
    for (const Opening *opening = openings.items; pricer && opening < end; opening++) {
        job_checkpoint(job);
        job->lower_bound += share * table->unit *
                            max_double(0, least_by_first_test(pricer, opening) - opening->lower);
    }
}

static double worst_bound(Job *job, const TestTable *table) {
    SetSearch *search = minimax_search_new(job, team_new(job), table);
    set_search_strengthen(search, job, MOST_WORK);
    Openings openings = find_openings(job, set_search_table(search));
    double bound = openings.worst;
    for (const Opening *opening = openings.items; opening < openings.items + openings.count;
         opening++)
        bound = max_double(bound, set_search_estimate_worst(search, opening->set, &opening->past));
    return bound * table->cost_unit;
}

void star_quick_bound(Job *job) {
    const TestTable *table = test_table_new(job->arena, job->instance);
    bound_expected_cost(job, table);
    if (question_minimises_worst(job->instance))
        job->lower_bound = max_double(job->lower_bound, worst_bound(job, table));
}
