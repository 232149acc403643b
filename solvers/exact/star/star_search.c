/* Which searches a question takes. Under a cap the first thing is a strategy that meets it. And
 * once the worst case is least, it serves as a cap, under which a little work goes to the expected
 * cost. */
#include "solvers/exact/star/star_search.h"

#include "core/evaluator.h"
#include "solvers/exact/star/objectives.h"
#include "solvers/exact/star/table/forced.h"
#include "solvers/exact/star/table/twins.h"

/* For that: this much, and half of what the proof took. */
#define TIE_BREAKING_WORK 1e7

static const Shares exact_shares = {.improving = 0.15, .raising = 0.1, .proving = 1};
static const Shares best_shares = {.improving = 1, .raising = 0.2, .proving = 0.2};

typedef struct {
    Shares shares;
    Team *team;
    const TestTable *table;
    SetSearch *minimax;
    Progress expected, worst;
} StarSearch;

static double worst_case_of(Job *job) {
    Costs costs;
    Error error;
    if (!evaluate_costs(job->instance, job->strategy, &costs, NULL, &error))
        job_abandon(job, STATUS_ERROR, "an invalid strategy arose: %s", error.message);
    return costs.worst;
}

static void lower_expected_cost(Job *job, StarSearch *star, Shares shares, double allowance,
                                double most_work) {
    const TestTable *table = isinf(allowance) ? star->table
                                              : table_with_cap(job->arena, star->table,
                                                               allowance / star->table->cost_unit);
    search_expected(job, set_search_new(job, star->team, table, star->minimax), shares, most_work,
                    &star->expected);
}

static void search(Job *job, void *context) {
    StarSearch *star = context;
    const Instance *instance = job->instance;
    double allowance = question_allowance(instance);
    bool by_worst = question_minimises_worst(instance);
    if (question_watches_worst(instance)) {
        star->minimax = minimax_search_new(job, star->team, star->table);
        search_worst(job, star->minimax, by_worst ? 0 : allowance, allowance, &star->worst);
        if (star->worst.lower_bound > allowance)
            job_prove_infeasible(job, star->worst.lower_bound);
        if (by_worst ? !star->worst.proved : worst_case_of(job) > allowance)
            return;
    }

    if (!by_worst) {
        lower_expected_cost(job, star, star->shares, allowance, INFINITY);
        return;
    }
    double worst = worst_case_of(job);
    lower_expected_cost(job, star, best_shares, worst + metric_rounding(&instance->metric, worst),
                        TIE_BREAKING_WORK + (double)team_work(star->team) / star->team->size / 2);
}

static void run(Job *job, Shares shares) {
    const TestTable *table =
        table_with_forced_tests(job, table_without_twins(job, test_table_new(job)));
    StarSearch star = {shares, team_new(job), table, .minimax = NULL};
    bool ended = job_attempt(job, search, &star);
    Progress progress = question_minimises_worst(job->instance) ? star.worst : star.expected;
    job->lower_bound = progress.lower_bound;
    job->proved = progress.proved;
    if (!ended)
        job_abandon(job, job->failure, "%s", job->reason.message);
}

void star_exact(Job *job) {
    run(job, exact_shares);
}

void star_best(Job *job) {
    run(job, best_shares);
}
