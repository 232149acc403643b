/* The question that an instance asks: when a strategy may stop, and what a step costs. Solvers ask
 * here and nowhere else. The evaluator answers the same on its own, so that it can check them. */
#pragma once

#include "core/instance.h"
#include "core/support/compare.h"

/* Whether a strategy must visit the demand, and not only find out which scenario holds. */
static inline bool question_serves_demand(const Instance *instance) {
    return problem_serves_demand(instance->problem);
}

/* The two ways to pay for that: the sum of the arrival times, or the length of a closed tour. */
static inline bool question_charges_waiting(const Instance *instance) {
    return instance->problem == PROBLEM_ADAPTRP;
}

static inline bool question_tours_demand(const Instance *instance) {
    return instance->problem == PROBLEM_ADAPTSP;
}

static inline const StoppingRule *question_rule(const Instance *instance) {
    return stopping_rules[instance->question.stop];
}

/* Whether the stopping rule has all that a bound needs. */
static inline bool question_has_traits(const Instance *instance, Traits needs) {
    return (question_rule(instance)->traits & needs) == needs;
}

/* Whether some scenarios need not be told apart. */
static inline bool question_has_classes(const Instance *instance) {
    return instance->question.stop != STOP_AT_SCENARIO;
}

static inline bool question_has_regions(const Instance *instance) {
    return instance->question.stop == STOP_AT_REGION;
}

/* Each scenario's class. Those of one class need not be told apart, which is enough for a
 * heuristic. A bound that takes all others to be rivals needs TRAIT_PARTITION. */
static inline const int *question_classes(const Instance *instance) {
    return instance->classes;
}

static inline int question_class_count(const Instance *instance) {
    return instance->class_count;
}

/* Whether the rule forbids stopping with these two, and so, if it is hereditary, with any set that
 * holds both. With uncertain cells a strategy may have to stop all the same. */
static inline bool question_are_rivals(const Instance *instance, int one, int other) {
    return instance->classes[one] != instance->classes[other] &&
           (question_has_traits(instance, TRAIT_PARTITION) ||
            !question_rule(instance)->holds(instance, (int[]){one, other}, 2));
}

static inline bool question_is_uncertain(const Instance *instance) {
    return instance->question.uncertain;
}

/* Whether a strategy must find out the very scenario, which then has a leaf to itself. */
static inline bool question_identifies(const Instance *instance) {
    return !question_has_classes(instance) && !question_is_uncertain(instance);
}

static inline bool question_minimises_worst(const Instance *instance) {
    return instance->question.objective == OBJECTIVE_WORST;
}

static inline bool question_has_cap(const Instance *instance) {
    return isfinite(instance->question.cap);
}

/* Whether the dearest path matters, by the objective or by a cap. */
static inline bool question_watches_worst(const Instance *instance) {
    return question_minimises_worst(instance) || question_has_cap(instance);
}

/* Whether a scenario matters at all. One of weight 0 does only where the dearest path does. */
static inline bool question_counts(const Instance *instance, int scenario) {
    return instance->weights[scenario] > 0 || question_watches_worst(instance);
}

/* A lower bound that was proved with the stand-in weights, less the most that they can have added.
 */
double question_true_bound(const Instance *instance, double bound);

/* The most that a path may cost. A solver adds in another order than the evaluator, and so allows
 * a little more: what it proves then holds for every strategy that the evaluator admits. */
static inline double question_allowance(const Instance *instance) {
    double limit = metric_cap_limit(&instance->metric, instance->root, instance->question.cap);
    return isinf(limit) ? limit : limit + metric_rounding(&instance->metric, limit);
}

/* The question of the paper: the very scenario, at the least expected cost. Every guarantee was
 * proved for that alone, and some only for decision trees. */
static inline bool question_is_classic(const Instance *instance) {
    return question_identifies(instance) && !question_watches_worst(instance);
}

static inline bool question_is_odt(const Instance *instance) {
    return instance->problem == PROBLEM_ODT;
}

/* Whether each visit has a price of its own, wherever it is made from: a table of tests. */
static inline bool question_ignores_position(const Instance *instance) {
    return instance_is_star(instance) && !question_charges_waiting(instance);
}

/* Whether two of these scenarios are rivals, and have no outcome in common at some vertex. */
bool question_has_separable_rivals(const Instance *instance, const int *live, int count);

/* Whether nothing more need be found out about these scenarios: the stopping rule holds or, with
 * uncertain cells, no visit is sure to tell two rivals apart. Where demand is served, there is then
 * only one. */
static inline bool question_is_decided(const Instance *instance, const int *live, int count) {
    if (count <= 1 || question_identifies(instance))
        return count <= 1;
    return question_is_uncertain(instance) ? !question_has_separable_rivals(instance, live, count)
                                           : question_rule(instance)->holds(instance, live, count);
}

/* Whether a first visit to `vertex` may rule out some of these scenarios. */
bool question_can_split(const Instance *instance, const int *live, int count, int vertex);

/* `served` holds at least the demand that has been visited; it is not read if none is asked for. */
bool question_may_stop(const Instance *instance, const int *live, int count, const Word *served);

/* What each unit of length costs while these scenarios, of this total weight, are live. `served`
 * is exactly the demand that has been visited, which they all share. */
double question_rate(const Instance *instance, const int *live, int count, double mass,
                     const Word *served);

/* On a table of tests a scenario pays for its own demand sooner or later, whatever the strategy.
 * So a strategy is charged only for the other visits. */
static inline bool question_charges_test(const Instance *instance, int scenario, int vertex) {
    return !question_serves_demand(instance) || !is_demanded(instance, scenario, vertex);
}

/* So what a step adds to one scenario's cost, and what its stop adds, leaving waiting aside. */
static inline double question_step_price(const Instance *instance, int scenario, int from, int to) {
    if (!question_ignores_position(instance))
        return distance(instance, from, to);
    return question_charges_test(instance, scenario, to) ? instance->metric.costs[to] : 0;
}

double question_stop_price(const Instance *instance, int scenario, int position);

/* The part of a scenario's weight that follows any one path through the vertices in `visited`. */
double question_path_weight(const Instance *instance, int scenario, const Word *visited);
