#include "solvers/exact/star/star_search.h"

#include "solvers/exact/star/plans.h"
#include "solvers/exact/star/pricers/choice/choice.h"
#include "solvers/exact/star/pricers/layers/unit_bound.h"

#define MOST_WORK 1e8

/* The lowest layer needs no pass over the table. With equal costs there is no other. */
static double lowest_layer(Job *job, const TestTable *table, Set set) {
    if (question_is_uncertain(job->instance) || !table_has_traits(table, TRAIT_PARTITION))
        return 0;
    ArenaMark mark = arena_mark(job->arena);
    int room =
        3 * (question_has_classes(job->instance) ? question_class_count(job->instance) : set.count);
    double tests = unit_cost_bound(table, set, table->arity, ALLOC(job->arena, double, room));
    arena_release(job->arena, mark);
    return table->costs[0] * tests;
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
    double share = question_minimises_worst(job->instance) ? below_rounding(job->instance) : 1;
    Openings openings = find_openings(job, table);
    const Opening *end = openings.items + openings.count;
    double charge = 0;
    for (Opening *opening = openings.items; opening < end; opening++)
        charge += opening->lower = lowest_layer(job, table, opening->set);
    job->lower_bound = share * (openings.cost + table->unit * charge);

    if (!table->equal_costs || !question_identifies(job->instance)) {
        Pricer *pricer = strengthened(job, general_pricer_new(job, table, NULL));
        charge = 0;
        for (Opening *opening = openings.items; opening < end; opening++) {
            job_checkpoint(job);
            charge += opening->lower = pricer->estimate(pricer, opening->set, &opening->past).value;
        }
        job->lower_bound = share * (openings.cost + table->unit * charge);
    }

    Pricer *pricer = strengthened(job, quick_spine_pricer_new(job, table));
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
         opening++) {
        job_checkpoint(job);
        bound = max_double(bound, set_search_estimate_worst(search, opening->set, &opening->past));
    }
    return bound * table->cost_unit;
}

void star_quick_bound(Job *job) {
    const TestTable *table = test_table_new(job);
    bound_expected_cost(job, table);
    if (question_minimises_worst(job->instance))
        job->lower_bound = max_double(job->lower_bound, worst_bound(job, table));
}
