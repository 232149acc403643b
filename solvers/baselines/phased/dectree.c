/* DecTree. Each phase finds the least budget within which greedy coverage separates 0.35 of the
 * pairs, spends it once by mass per cost and once by pairs per cost, and recurses on every branch.
 * Only pairs of different classes count. The outcome of a test with the most pairs goes onward, and
 * a pair counts until either of the two leaves. */
#include "solvers/baselines/phased/phase.h"
#include "solvers/baselines/weighing/choice.h"
#include "solvers/solver.h"

#define SHARE_OF_PAIRS 0.35

typedef enum { BY_MASS, BY_PAIRS } Measure;

/* Of several, the most populous; without classes that is all there is to it. */
static int outcome_with_most_pairs(const WeighedSplit *split) {
    const WeighedPart *best = most_populous_part(split);
    for (int p = 0; split->details && p < split->part_count; p++) {
        const WeighedPart *part = &split->parts[p];
        double pairs = split->details[p].pairs, most = split->details[best - split->parts].pairs;
        bool wins_tie = part->count > best->count ||
                        (part->count == best->count && part->outcome < best->outcome);
        if (pairs > most || (pairs == most && wins_tie))
            best = part;
    }
    return best->outcome;
}

/* The most gain per cost among tests that fit in `budget` after `spent`; NONE if none gains. */
static int best_test(WalkPhase *phase, Measure measure, double spent, double budget) {
    const Instance *instance = phase->job->instance;
    double pairs = phase_pairs(phase), ceiling = measure == BY_MASS ? phase->left.mass : pairs;
    Choice choice = choice_none();
    bool open = !phase_is_decided(phase);
    for (int v = 0; open && v < instance->n; v++) {
        double cost = instance->metric.costs[v];
        if (clearly_less(budget, spent + cost, TIE_TOLERANCE) ||
            !choice_would_take(&choice, ceiling, cost))
            continue;
        Portion leaving = phase_leaving(phase, v);
        if (leaving.count > 0)
            choice_offer(&choice, v,
                         measure == BY_MASS ? leaving.mass
                                            : pairs - phase_pairs_after(phase, v, leaving),
                         cost);
    }
    return choice.vertex;
}

static double next_cost_above(const Instance *instance, double budget) {
    double next = INFINITY;
    for (int v = 0; v < instance->n; v++)
        if (instance->metric.costs[v] > budget)
            next = min_double(next, instance->metric.costs[v]);
    return next;
}

typedef struct {
    bool enough;
    double budget; /* if enough, what was needed of it; if not, the next that could do better */
} BudgetTrial;

/* Wolsey's greedy coverage: tests by pairs per cost until one overruns the budget, and then the
 * better of that test alone and all those before it. */
static BudgetTrial try_budget(WalkPhase *phase, double budget) {
    const Instance *instance = phase->job->instance;
    phase_refill(phase);
    double allowed = (1 - SHARE_OF_PAIRS) * phase_pairs(phase);
    double spent = 0, next_cost = next_cost_above(instance, budget);
    while (clearly_less(allowed, phase_pairs(phase), TIE_TOLERANCE)) {
        int test = best_test(phase, BY_PAIRS, 0, budget);
        if (test == NONE)
            return (BudgetTrial){false, next_cost};
        double cost = instance->metric.costs[test];
        if (clearly_less(budget, spent + cost, TIE_TOLERANCE)) {
            phase_refill(phase);
            phase_pass(phase, test);
            if (clearly_less(allowed, phase_pairs(phase), TIE_TOLERANCE))
                return (BudgetTrial){false, min_double(next_cost, spent + cost)};
            return (BudgetTrial){true, max_double(spent, cost)};
        }
        phase_pass(phase, test);
        spent += cost;
    }
    return (BudgetTrial){true, spent};
}

/* Doubling, then bisection. Each trial moves a bound to a sum of costs, so the search ends. */
static double find_budget(WalkPhase *phase) {
    double low = 0, high = INFINITY, tried = 0;
    while (clearly_less(low, high, TIE_TOLERANCE)) {
        job_checkpoint(phase->job);
        tried = isinf(high) ? max_double(low, 2 * tried) : low + (high - low) / 2;
        if (tried >= high)
            tried = low; /* no number lies between them */
        BudgetTrial trial = try_budget(phase, tried);
        if (trial.enough)
            high = min_double(trial.budget, tried);
        else
            low = trial.budget;
    }
    return high;
}

/* Spending by mass stays within the budget; spending by pairs ends with the test that overruns it.
 */
static int spend(WalkPhase *phase, Measure measure, double budget, int *route) {
    int count = 0;
    for (double spent = 0; !clearly_less(budget, spent, TIE_TOLERANCE);) {
        int test = best_test(phase, measure, measure == BY_MASS ? spent : 0, budget);
        if (test == NONE)
            break;
        phase_pass(phase, test);
        spent += phase->job->instance->metric.costs[test];
        route[count++] = test;
    }
    return count;
}

static void solve(Job *job) {
    WalkPhase phase =
        phase_new(job, outcome_with_most_pairs,
                  question_has_classes(job->instance) ? WEIGH_CLASS_PAIRS : WEIGH_MASSES);
    int *route = ALLOC(job->arena, int, job->instance->n);
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch)) {
        phase_load(&phase, &branch);
        double budget = find_budget(&phase);
        phase_refill(&phase);
        int count = spend(&phase, BY_MASS, budget, route);
        count += spend(&phase, BY_PAIRS, budget, route + count);
        phase_walk(&phase, &frontier, &branch, route, count);
    }
}

static const char *refuses(const Instance *instance) {
    if (question_serves_demand(instance))
        return "dectree identifies the scenario but serves no demand; try asr";
    return instance_is_star(instance) ? NULL
                                      : "dectree needs tests with fixed costs, a star; try raid";
}

const Solver dectree_solver = {
    .name = "dectree",
    .summary = "spends a budget by mass and then by pairs, phase by phase; for odt",
    .citation = "Cicalese, Laber and Saettler, Decision trees for function evaluation, 2014",
    .guarantee_text = "O(log m), with no explicit constant",
    .kind = SOLVER_HEURISTIC,
    .refuses = refuses,
    .solve = solve,
};
