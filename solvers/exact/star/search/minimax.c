/* The dearest path is at least the mean under even weights, so the pricers serve here too. */
#include "solvers/exact/star/search/minimax.h"

#include "core/support/sort.h"

/* A set that is being searched. */
typedef struct {
    Searcher *searcher;
    Past past;
    const SymmetryGroup *group;
    int depth;
    double lower;   /* a bound that holds whichever test comes first */
    double refuted; /* the least bound among the tests that failed */
    Step step;
    Keyed *parts; /* the undecided ones of the test at hand, hardest first */
    int part_count;
} MinimaxNode;

/* At equal costs every path costs a whole number. */
static double rounded_up(const TestTable *table, double bound) {
    return table->equal_costs ? ceil(bound - CHECK_TOLERANCE) : bound;
}

/* The bound gives up what a mean can gain by rounding. */
static double bound_from_mean(const TestTable *table, double charge, double mass) {
    return rounded_up(table,
                      charge / mass * below_rounding(table->instance) + table->least_stop_price);
}

double minimax_estimate(Searcher *searcher, Set set, const Past *past) {
    const TestTable *table = searcher->table;
    Pricer *pricer = searcher->pricer;
    searcher->worker->work += 20L * set.count;
    double bound = worst_floor(table, set, past->arity);
    if (pricer->dearest_path)
        bound = max_double(bound, pricer->dearest_path(pricer, set, past));
    return max_double(bound, bound_from_mean(table, pricer->estimate(pricer, set, past).value,
                                             past_mass(table, past, set)));
}

static double bound_by_endgame(Searcher *searcher, Set set, double allowance) {
    Known known = endgame_solve(searcher->endgame, searcher->worker, set, allowance);
    return known.choice == UNSOLVED ? floor(allowance) + 1 : 1;
}

static double look_up_bound(Searcher *searcher, Set set, const Past *past) {
    Known known = {0, UNSOLVED, false};
    bool is_endgame = endgame_applies(searcher->endgame, past->allowance);
    if (searcher_recall(searcher, set, past, &known) &&
        (!is_endgame || known.value > past->allowance))
        return known.value;
    known.value = is_endgame ? bound_by_endgame(searcher, set, past->allowance)
                             : minimax_estimate(searcher, set, past);
    if (set.count > searcher->pricer->remember_above)
        searcher_remember(searcher, set, past, known);
    return known.value;
}

static double step_to(const MinimaxNode *node, Set part) {
    return test_step(node->searcher->table, part.scenarios[0], node->step.test);
}

static Past past_after_step(const MinimaxNode *node, Set part) {
    Past past = node->step.after;
    past.allowance -= step_to(node, part);
    return past;
}

/* Takes a test, and bounds it: by its parts' sizes and, unless that refutes it, by their estimates.
 */
static double bound_test(MinimaxNode *node, int test) {
    Searcher *searcher = node->searcher;
    const Split *split = &node->step.split;
    step_take(searcher, &node->step, &node->past, node->depth, test);
    double bound = 0;
    node->part_count = 0;
    for (int p = 0; p < split->count; p++) {
        Set part = split_part(split, p);
        bound = max_double(bound, step_to(node, part) +
                                      worst_floor(searcher->table, part, node->past.arity));
        if (!set_is_decided(searcher->table, part))
            node->parts[node->part_count++] = (Keyed){-part.count, p};
    }
    if (bound <= node->past.allowance)
        sort_keyed(node->parts, node->part_count);
    for (int i = 0; i < node->part_count && bound <= node->past.allowance; i++) {
        Set part = split_part(split, node->parts[i].item);
        Past past = past_after_step(node, part);
        double own = look_up_bound(searcher, part, &past);
        node->lower = max_double(node->lower, own);
        bound = max_double(bound, step_to(node, part) + own);
    }
    return bound;
}

/* Of the test at hand: a dearest path within the allowance, or an unsolved bound. */
static Known search_parts(MinimaxNode *node) {
    Searcher *searcher = node->searcher;
    const Split *split = &node->step.split;
    Known worst = {0, node->step.test, false};
    const SymmetryGroup *group = NULL;
    if (node->group && node->part_count > 0 &&
        deserves_symmetry(searcher, split_part(split, node->parts[0].item)))
        group = searcher_stabiliser(searcher, node->group, node->step.test);
    /* If the hardest part fits, the others mostly do, and threads divide them. */
    for (int i = 0, waiting = 0; i < node->part_count + waiting; i++) {
        Keyed next = node->parts[i % node->part_count];
        Set part = split_part(split, next.item);
        Claim claim = i > 0 ? claim_on(searcher, part, NONE) : 0;
        if (!claim_take(searcher, claim) && i < node->part_count) {
            node->parts[waiting++] = next;
            continue;
        }
        Known known =
            minimax_set(searcher, part, past_after_step(node, part), group, node->depth + 1);
        claim_release(searcher, claim);
        if (known.choice == UNSOLVED) {
            node->lower = max_double(node->lower, known.value);
            return (Known){step_to(node, part) + known.value, UNSOLVED, false};
        }
        worst.value = max_double(worst.value, step_to(node, part) + known.value);
    }
    for (int p = 0; p < split->count; p++) {
        Set part = split_part(split, p);
        worst.value = max_double(worst.value, step_to(node, part) +
                                                  searcher->table->stop_prices[part.scenarios[0]]);
    }
    return worst;
}

/* By their bounds and, between those that are close, by their largest undecided parts. */
static int sharpen(MinimaxNode *node, RankedTest *candidates, int count) {
    int kept = 0;
    for (int i = 0; i < count && node->lower <= node->past.allowance; i++) {
        double bound = bound_test(node, candidates[i].test);
        if (bound > node->past.allowance) {
            node->refuted = min_double(node->refuted, bound);
            continue;
        }
        double largest = node->part_count > 0 ? -node->parts[0].key / node->step.set.count : 0;
        candidates[kept++] = (RankedTest){bound, bound * (1 + largest / 2), candidates[i].test, 0};
    }
    return kept;
}

static Known try_test(MinimaxNode *node, int test) {
    Searcher *searcher = node->searcher;
    Known known = {bound_test(node, test), UNSOLVED, false};
    ArenaMark mark = arena_mark(searcher->worker->scratch);
    if (known.value <= node->past.allowance)
        known = search_parts(node);
    arena_release(searcher->worker->scratch, mark);
    if (known.choice == UNSOLVED)
        node->refuted = min_double(node->refuted, known.value);
    return known;
}

static Known try_ranking(MinimaxNode *node, Ranking ranking) {
    Searcher *searcher = node->searcher;
    RankedTest *candidates = in_order(searcher, ranking.candidates, ranking.count);
    int count = ranking.count;
    if (!searcher->pricer->floor) {
        count = sharpen(node, candidates, count);
        candidates = in_order(searcher, candidates, count);
    }
    SeenOrbits orbits = seen_orbits_new(searcher, node->group);
    for (int i = 0, waiting = 0; i < count + waiting && node->lower <= node->past.allowance; i++) {
        int test = candidates[i % count].test;
        if (i < count && is_image(&orbits, test))
            continue;
        Claim claim = i > 0 ? claim_on(searcher, node->step.set, test) : 0;
        if (!claim_take(searcher, claim) && i < count) {
            candidates[waiting++].test = test;
            continue;
        }
        Known known = try_test(node, test);
        claim_release(searcher, claim);
        if (known.choice != UNSOLVED)
            return known;
    }
    bool tried_all = node->lower <= node->past.allowance;
    return (Known){tried_all ? max_double(node->lower, node->refuted) : node->lower, UNSOLVED,
                   false};
}

static Known search_set(MinimaxNode *node, Set set) {
    Searcher *searcher = node->searcher;
    const TestTable *table = searcher->table;
    Past past = node->past;
    node->step = step_new(searcher, set);
    node->parts = SCRATCH(searcher->worker, Keyed, split_room(table, set.count) / 2);

    if (endgame_applies(searcher->endgame, past.allowance)) {
        Known known = endgame_solve(searcher->endgame, searcher->worker, set, past.allowance);
        return known.choice == UNSOLVED ? (Known){floor(past.allowance) + 1, UNSOLVED, false}
                                        : try_test(node, known.choice);
    }

    double mass = past_mass(table, &past, set);
    double budget = nextafter((past.allowance - table->least_stop_price) * mass +
                                  past.allowance * mass * CHECK_TOLERANCE,
                              INFINITY);
    Ranking ranking = searcher_rank(searcher, set, &past, budget);
    node->past.arity = ranking.arity;
    node->refuted = max_double(bound_from_mean(table, ranking.others, mass),
                               past.allowance + table->equal_costs);
    return try_ranking(node, ranking);
}

Known minimax_set(Searcher *searcher, Set set, Past past, const SymmetryGroup *group, int depth) {
    worker_check_depth(searcher->worker, depth);
    Known known = searcher_plan(searcher, set, &past);
    if (known.value <= past.allowance)
        return known;
    MinimaxNode node = {searcher, past, group, depth, .lower = look_up_bound(searcher, set, &past)};
    if (node.lower > past.allowance)
        return (Known){node.lower, UNSOLVED, false};
    ArenaMark mark = arena_mark(searcher->worker->scratch);
    known = search_set(&node, set);
    arena_release(searcher->worker->scratch, mark);
    if (known.choice == UNSOLVED)
        searcher_remember(searcher, set, &past, known);
    else if (!searcher_add_plan(searcher, set, &past, known))
        worker_stop(searcher->worker, STOP_MEMORY);
    return known;
}

bool fits_allowance(Searcher *searcher, Set set, const Past *past, int depth) {
    if (set_is_decided(searcher->table, set))
        return searcher->table->stop_prices[set.scenarios[0]] <= past->allowance;
    Past even = {past->arity, past->allowance, searcher->table->weights, past->made, past->spent};
    return minimax_set(searcher, set, even, NULL, depth).choice != UNSOLVED;
}
