#include "solvers/certificate/table/table_rules.h"

#include "solvers/certificate/table/counts.h"
#include "solvers/certificate/table/images.h"

/* A table is sparse if its tests, on average, set apart less than this share of the scenarios. */
#define SPARSE_SHARE 0.15

typedef struct {
    const TestTable *table;
    Counts counts;
    Images *images; /* or null */
    Split split;
    double *floors;
    bool is_even; /* in its costs and in its weights */

    /* Of the set at hand: its weight, and the least that one test charges one of it. */
    double mass, step;
} TableRules;

static double least_stop_price(const TestTable *table, Set set) {
    double least = INFINITY;
    for (int i = 0; i < set.count; i++)
        least = min_double(least, table->stop_prices[set.scenarios[i]]);
    return least;
}

static void take_up(TableRules *self, Set set, bool is_rough) {
    const TestTable *table = self->table;
    counts_survey(&self->counts, set, is_rough);
    int cheapest = is_rough || table->equal_costs ? 0 : cheapest_split(table, set, 0);
    self->mass = set_mass(table, set);
    self->step =
        table->costs[min_int(cheapest, table->count - 1)] * table->weights[set.scenarios[0]];
}

static bool pays(const TestTable *table, Set part, int vertex) {
    return question_charges_test(table->instance, part.scenarios[0], vertex);
}

/* Its floors are left in `self->floors`. Between equal bounds, fewer pairs left together is the
 * better sign. */
static Candidate price_test(Prover *prover, Set set, int test) {
    TableRules *self = prover->own;
    const TestTable *table = self->table;
    int vertex = table->vertices[test];
    split_set(&prover->splitter, set, vertex, &self->split);
    prover->work += 30 + 6.0 * set.count;
    bool all_pay = !bits_has(self->counts.demanded, vertex);
    double bound = all_pay && !prover->worst ? table->costs[test] * self->mass : 0, pairs = 0;
    for (int p = 0; p < self->split.count; p++) {
        Set part = split_part(&self->split, p);
        long tests = part.count > 1 ? counts_tests_after(&self->counts, part, test) : 0;
        double floor = self->step * (double)tests;
        double price = all_pay || pays(table, part, vertex) ? table->costs[test] : 0;
        if (prover->worst) {
            floor += least_stop_price(table, part);
            bound = max_double(bound, price + floor);
        } else {
            bound += floor + (all_pay ? 0 : price * set_mass(table, part));
        }
        self->floors[p] = floor;
        pairs += tests > 0 ? part.count * (part.count - 1.0) : 0;
    }
    double crowding = pairs / set.count / (prover->worst ? set.count : 1);
    return (Candidate){vertex, bound, bound + self->step * crowding, self->floors};
}

static Candidate keep_floors(Prover *prover, Candidate candidate) {
    const TableRules *self = prover->own;
    candidate.floors = COPY(prover->scratch, double, self->floors, self->split.count);
    return candidate;
}

static void offer(Prover *prover, Set set, int test, double budget, Candidates *candidates) {
    const TableRules *self = prover->own;
    Candidate candidate = price_test(prover, set, test);
    if (self->split.count == 1)
        return;
    if (reaches(candidate.bound, budget)) {
        candidates->others = min_double(candidates->others, candidate.bound);
        return;
    }
    candidate = keep_floors(prover, candidate);
    APPEND(prover->scratch, Candidate, candidates->items, candidates->count, candidate);
}

/* A little above the price of the cheapest test, if nobody demands it. */
static double cheap_budget(Prover *prover, const ProofState *state) {
    const TestTable *table = ((const TableRules *)prover->own)->table;
    return table->costs[0] * set_mass(table, state->live) * (1 + 4 * SEARCH_TOLERANCE);
}

/* What a test that all pay for is worth at least, before any split: each scenario that is not the
 * first of its part needs another. */
static double rough_bound(const Prover *prover, Set set, int test) {
    const TableRules *self = prover->own;
    if (prover->worst)
        return self->table->costs[test];
    double bound = self->table->costs[test] * self->mass;
    if (self->counts.has_part_counts && self->table->most_demanders <= 1)
        bound += self->step * (set.count - self->counts.part_counts[test]);
    return bound;
}

static Candidates candidates_of(Prover *prover, const ProofState *state, double budget) {
    TableRules *self = prover->own;
    const TestTable *table = self->table;
    Set set = state->live;
    bool only_demanded = prover->rules.cheap_budget && budget <= cheap_budget(prover, state);
    take_up(self, set, only_demanded);
    Candidates candidates = {.others = only_demanded ? table->costs[0] * self->mass : HUGE_VAL};
    FOR_EACH_BIT (v, self->counts.demanded, table->instance->vertex_words)
        if (v != table->instance->root)
            offer(prover, set, table->tests[v], budget, &candidates);
    for (int test = 0; test < table->count && !only_demanded; test++) {
        double rough = rough_bound(prover, set, test);
        if (bits_has(self->counts.demanded, table->vertices[test]))
            continue;
        if (reaches(rough, budget))
            candidates.others = min_double(candidates.others, rough);
        else
            offer(prover, set, test, budget, &candidates);
    }
    return candidates;
}

static Candidate candidate_of(Prover *prover, const ProofState *state, int vertex) {
    TableRules *self = prover->own;
    take_up(self, state->live, false);
    return keep_floors(prover, price_test(prover, state->live, self->table->tests[vertex]));
}

/* In an even table one test is enough for two rivals, and the count has it right. */
static bool floor_is_exact(const Prover *prover, Set part) {
    const TableRules *self = prover->own;
    return part.count == 2 && self->is_even && !prover->worst && self->table->most_demanders <= 1;
}

static Move move_of(Prover *prover, const ProofState *state, const Candidate *candidate) {
    const TestTable *table = ((const TableRules *)prover->own)->table;
    int vertex = candidate->vertex;
    double cost = candidate->floors ? table->costs[table->tests[vertex]] : 0;
    Split split = split_in_scratch(prover, state->live, vertex);
    const Visit *visit = visit_after(prover, state, vertex);
    Move move = {.parts =
                     ALLOC(prover->scratch, Part, min_int(split.count, state->live.count / 2))};
    for (int p = 0; p < split.count; p++) {
        Set live = split_part(&split, p);
        double price = pays(table, live, vertex) ? cost : 0;
        double floor = candidate->floors ? candidate->floors[p]
                       : prover->worst   ? least_stop_price(table, live)
                                         : 0;
        move.price += prover->worst ? 0 : price * set_mass(table, live);
        if (!set_is_decided(table, live) && !(candidate->floors && floor_is_exact(prover, live)))
            move.parts[move.count++] = (Part){{live, visit, set_key(live)}, floor, price, NULL};
        else if (prover->worst)
            move.settled = max_double(move.settled, price + floor);
        else
            move.settled += floor;
    }
    return move;
}

static double estimate(Prover *prover, const ProofState *state) {
    return counts_layers(&((TableRules *)prover->own)->counts, state->live);
}

static ProofState image_of(Prover *prover, const ProofState *state, Fact *fact) {
    const TableRules *self = prover->own;
    if (fact->symmetry == NONE)
        fact->symmetry = images_choose(prover, self->images, state->live);
    return images_apply(prover, self->images, fact->symmetry, state);
}

static void write_detail(Prover *prover, const Fact *fact, Lines *lines) {
    images_write(((const TableRules *)prover->own)->images, fact->symmetry, lines);
}

static void declare(Prover *prover, Lines *lines) {
    const TableRules *self = prover->own;
    if (self->counts.rivals)
        rivals_declare(self->counts.rivals, prover->instance->m, lines);
    if (self->images)
        images_declare(self->images, lines);
}

static bool is_sparse(Prover *prover) {
    TableRules *self = prover->own;
    const TestTable *table = self->table;
    Set all = all_scenarios(prover->job->arena, table);
    double set_apart = 0;
    for (int test = 0; test < table->count; test++) {
        split_set(&prover->splitter, all, table->vertices[test], &self->split);
        int largest = 0;
        for (int p = 0; p < self->split.count; p++)
            largest = max_int(largest, split_part(&self->split, p).count);
        set_apart += all.count - largest;
    }
    return set_apart < SPARSE_SHARE * all.count * table->count;
}

/* Rivals only add to the bounds, so what was proved without them stands. */
static void strengthen(Prover *prover) {
    TableRules *self = prover->own;
    if (question_has_classes(prover->instance) || prover->worst || is_sparse(prover))
        self->counts.rivals = rivals_new(prover, self->table);
    self->images = images_new(prover, self->table);
    prover->rules.image = self->images ? image_of : NULL;
}

void use_table_rules(Prover *prover) {
    Arena *arena = prover->job->arena;
    int m = prover->instance->m;
    const TestTable *table = test_table_new(prover->job);
    if (prover->worst)
        table = table_with_even_weights(arena, table);
    TableRules self = {.table = table,
                       .counts = counts_new(prover, table),
                       .split = {ALLOC(arena, int, m), ALLOC(arena, int, m + 1), 0},
                       .floors = ALLOC(arena, double, m),
                       .is_even = table->equal_costs && table->equal_weights};
    prover->own = COPY(arena, TableRules, &self, 1);
    prover->weights = table->weights;
    prover->unit = prover->worst ? table->cost_unit : table->unit;
    prover->fixed_cost = prover->worst ? 0 : table->demand_cost;
    prover->rules = (ProofRules){.candidates = candidates_of,
                                 .candidate = candidate_of,
                                 .move = move_of,
                                 .declare = declare,
                                 .strengthen = strengthen,
                                 .write_detail = write_detail};
    if (!self.is_even || question_has_classes(prover->instance))
        prover->rules.estimate = estimate;
    if (table->most_demanders > 0 && !prover->worst)
        prover->rules.cheap_budget = cheap_budget;
}
