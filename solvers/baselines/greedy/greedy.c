/* The rules only measure what a visit reveals. Where demand must be served, this loop credits that
 * too, so that they are fair rivals there:
 *
 * - `adaptsp` on a star: a scenario pays for its own demand sooner or later, so a visit is charged
 *   only to the live scenarios that do not demand it.
 * - Otherwise: the gain is the rule's, as a share of its ceiling, plus the probability that the
 *   visit serves demand. */
#include "solvers/baselines/greedy/greedy.h"

#include "solvers/baselines/weighing/choice.h"
#include "solvers/tours/final_tour.h"

#include <string.h>

typedef enum { CREDIT_NOTHING, CREDIT_IN_COST, CREDIT_IN_GAIN } DemandCredit;

typedef struct {
    Job *job;
    GreedyRule own_rule;
    const GreedyRule *rule; /* that, or its fallback */
    DemandCredit credit;
    Weigher weigher;
    Word *unvisited;
    double *demand_at; /* per vertex, the live mass that waits for it */
} Greedy;

static void weigh_demand(Greedy *greedy, const Branch *branch) {
    const Instance *instance = greedy->job->instance;
    memset(greedy->unvisited, 0xff, instance->vertex_words * sizeof(Word));
    branch_remove_visited(greedy->job, branch, greedy->unvisited);
    memset(greedy->demand_at, 0, instance->n * sizeof(double));
    for (int i = 0; i < branch->count; i++)
        add_to_members(greedy->demand_at, demand_of(instance, branch->live[i]), greedy->unvisited,
                       instance->vertex_words, greedy->weigher.weights[i]);
}

/* The share of the live mass that has no demand at `vertex`. */
static double share_without_demand(const Greedy *greedy, int vertex) {
    const Weigher *weigher = &greedy->weigher;
    double mass = 0;
    for (int i = 0; i < weigher->split.count; i++)
        mass += question_charges_test(weigher->instance, weigher->live[i], vertex) *
                weigher->weights[i];
    return mass / weigher->split.mass;
}

/* Quicker, and never more than that share: the margin covers what the subtraction may lose. */
static double least_share_without_demand(const Greedy *greedy, int vertex) {
    return max_double(0,
                      1 - CHECK_TOLERANCE - greedy->demand_at[vertex] / greedy->weigher.split.mass);
}

static void offer_vertex(Greedy *greedy, Choice *choice, int vertex, double cost, double ceiling) {
    bool serves = greedy->credit != CREDIT_NOTHING && greedy->demand_at[vertex] > 0;
    bool discounted = serves && greedy->credit == CREDIT_IN_COST;
    double service = 0;
    if (serves && !discounted)
        service = ceiling * (greedy->demand_at[vertex] / greedy->weigher.split.mass);
    double least_cost = discounted ? cost * least_share_without_demand(greedy, vertex) : cost;
    if (!choice_would_take(choice, ceiling + service, least_cost))
        return;

    const WeighedSplit *split = weigher_split(&greedy->weigher, vertex);
    if (split->part_count == 1 && !serves)
        return;
    double gain = service + (split->part_count > 1 ? greedy->rule->gain(split) : 0);
    if (discounted && choice_would_take(choice, gain, least_cost))
        cost *= share_without_demand(greedy, vertex);
    choice_offer(choice, vertex, gain, cost);
}

static void scan(Greedy *greedy, const Branch *branch, double ceiling, bool only_demanded,
                 Choice *choice) {
    enum { VERTICES_PER_CHECKPOINT = 256 };
    const Instance *instance = greedy->job->instance;
    for (int v = 0; v < instance->n && !choice->is_free; v++) {
        if ((v + 1) % VERTICES_PER_CHECKPOINT == 0)
            job_checkpoint(greedy->job);
        if (!only_demanded || greedy->demand_at[v] > 0)
            offer_vertex(greedy, choice, v, step_cost(instance, branch->position, v), ceiling);
    }
}

static int choose_vertex(Greedy *greedy, const GreedyRule *rule, const Branch *branch) {
    greedy->rule = rule;
    weigher_load(&greedy->weigher, greedy->job, branch);
    int ways = min_int(greedy->job->instance->outcome_limit, branch->count);
    double ceiling = greedy->weigher.split.overlaps
                         ? HUGE_VAL
                         : rule->ceiling(weigher_finest_split(&greedy->weigher), ways);
    Choice choice = choice_none();
    if (greedy->credit != CREDIT_NOTHING)
        weigh_demand(greedy, branch);
    if (greedy->credit == CREDIT_IN_COST) {
        /* In a game the best live guess often sets a bar that spares weighing all the others. */
        scan(greedy, branch, ceiling, true, &choice);
        choice_reopen(&choice);
    }
    scan(greedy, branch, ceiling, false, &choice);
    if (rule->fallback && !choice.is_free && choice.rate == 0)
        return choose_vertex(greedy, rule->fallback, branch);
    return choice.vertex;
}

static int choose(void *self, const Branch *branch) {
    return choose_vertex(self, &((Greedy *)self)->own_rule, branch);
}

static DemandCredit demand_credit(const Instance *instance) {
    if (!question_serves_demand(instance))
        return CREDIT_NOTHING;
    return question_ignores_position(instance) ? CREDIT_IN_COST : CREDIT_IN_GAIN;
}

void greedy_solve(Job *job, const GreedyRule *rule) {
    const Instance *instance = job->instance;
    Greedy greedy = {.job = job,
                     .own_rule = *rule,
                     .credit = demand_credit(instance),
                     .weigher = weigher_new(job, rule->weighing),
                     .unvisited = ALLOC(job->arena, Word, instance->vertex_words),
                     .demand_at = ALLOC(job->arena, double, instance->n)};
    job->rule = (BranchRule){choose, COPY(job->arena, Greedy, &greedy, 1)};
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        if (branch_is_decided(job, &branch))
            take_final_tour(&frontier, &branch);
        else
            frontier_visit(&frontier, &branch, choose(job->rule.self, &branch));
    }
}
