#include "solvers/exact/star/table/test_table.h"

#include "core/support/compare.h"
#include "core/support/sort.h"
#include "solvers/exact/star/table/literals.h"

static void order_tests(Arena *arena, TestTable *table) {
    const Instance *instance = table->instance;
    table->vertices = ALLOC(arena, int, instance->n);
    table->tests = ALLOC(arena, int, instance->n);
    table->costs = ALLOC(arena, double, instance->n);
    ArenaMark mark = arena_mark(arena);
    Keyed *order = ALLOC(arena, Keyed, instance->n);
    for (int v = 0; v < instance->n; v++)
        if (v != instance->root)
            order[table->count++] = (Keyed){instance->metric.costs[v], v};
    sort_keyed(order, table->count);
    table->equal_costs =
        table->count > 0 && order[0].key > 0 && order[0].key == order[table->count - 1].key;
    table->whole_costs = table->equal_costs || metric_is_whole(&instance->metric);
    table->unit = table->cost_unit = table->equal_costs ? order[0].key : 1;
    table->tests[instance->root] = NONE;
    for (int test = 0; test < table->count; test++) {
        table->vertices[test] = order[test].item;
        table->tests[order[test].item] = test;
        table->costs[test] = table->equal_costs ? 1 : order[test].key;
    }
    arena_release(arena, mark);
}

static void give_equal_weights(Arena *arena, TestTable *table) {
    double *ones = ALLOC(arena, double, table->instance->m);
    for (int s = 0; s < table->instance->m; s++)
        ones[s] = 1;
    table->weights = ones;
    table->equal_weights = true;
}

static void scale_weights(Arena *arena, TestTable *table) {
    const Instance *instance = table->instance;
    table->weights = instance->weights;
    for (int s = 1; s < instance->m; s++)
        if (instance->weights[s] != instance->weights[0])
            return;
    give_equal_weights(arena, table);
    table->unit *= instance->weights[0];
}

static void survey_outcomes(Job *job, TestTable *table) {
    Arena *arena = job->arena;
    const Instance *instance = table->instance;
    ArenaMark mark = arena_mark(arena);
    int *demanders = ALLOC(arena, int, instance->n), *seen = ALLOC(arena, int, instance->n);
    for (int s = 0; s < instance->m && table->has_demand; s++) {
        job_checkpoint(job);
        FOR_EACH_BIT (v, demand_of(instance, s), instance->vertex_words) {
            int outcome = outcomes_at(instance, v)[s];
            table->one_demand_outcome &= demanders[v]++ == 0 || seen[v] == outcome;
            seen[v] = outcome;
            table->demand_cost += instance->weights[s] * instance->metric.costs[v];
        }
    }
    for (int test = 0; test < table->count; test++) {
        int v = table->vertices[test];
        table->most_demanders = max_int(table->most_demanders, demanders[v]);
        table->arity = max_int(table->arity, instance->outcome_limits[v] - (demanders[v] > 0));
    }
    arena_release(arena, mark);
}

static void price_stops(Job *job, TestTable *table) {
    Arena *arena = job->arena;
    const Instance *instance = table->instance;
    table->stop_prices = ALLOC(arena, double, instance->m);
    table->least_stop_price = table->has_demand ? HUGE_VAL : 0;
    for (int s = 0; s < instance->m && table->has_demand; s++) {
        job_checkpoint(job);
        FOR_EACH_BIT (v, demand_of(instance, s), instance->vertex_words)
            table->stop_prices[s] += v == instance->root ? 0 : table->costs[table->tests[v]];
        table->least_stop_price = min_double(table->least_stop_price, table->stop_prices[s]);
        table->most_stop_price = max_double(table->most_stop_price, table->stop_prices[s]);
    }
}

static void survey_uncertain_cells(Job *job, TestTable *table) {
    Arena *arena = job->arena;
    const Instance *instance = table->instance;
    table->widest_cell = 1;
    if (!question_is_uncertain(instance))
        return;
    size_t words = bits_words(table->count);
    table->uncertain_tests = ALLOC(arena, Word, instance->m * words);
    for (int test = 0; test < table->count; test++) {
        job_checkpoint(job);
        for (int s = 0; s < instance->m; s++) {
            int width = possible_outcomes(instance, table->vertices[test], s).count;
            table->widest_cell = max_int(table->widest_cell, width);
            if (width > 1)
                bits_add(table->uncertain_tests + s * words, test);
        }
    }
}

TestTable *test_table_new(Job *job) {
    const Instance *instance = job->instance;
    Arena *arena = job->arena;
    TestTable *table = ALLOC(arena, TestTable, 1);
    table->instance = instance;
    table->traits = question_rule(instance)->traits;
    table->allowance = INFINITY;
    table->has_demand = question_serves_demand(instance);
    table->one_demand_outcome = true;
    table->arity = table->has_demand ? 1 : 2;
    order_tests(arena, table);
    scale_weights(arena, table);
    survey_outcomes(job, table);
    price_stops(job, table);
    survey_uncertain_cells(job, table);
    if (literals_make_keys(table))
        table->literals = literals_new(job, table);
    table->steps = table->costs;
    return table;
}

TestTable *table_with_cap(Arena *arena, const TestTable *table, double allowance) {
    TestTable *capped = COPY(arena, TestTable, table, 1);
    capped->allowance = table->whole_costs ? floor(allowance) : allowance;
    double *steps = COPY(arena, double, table->costs, table->count);
    double last_bit = nextafter(allowance, INFINITY) - allowance;
    for (int test = 0; test < table->count && !table->equal_costs; test++)
        if (steps[test] < allowance)
            steps[test] = rint(steps[test] / last_bit) * last_bit;
    capped->steps = steps;
    return capped;
}

TestTable *table_with_even_weights(Arena *arena, const TestTable *table) {
    TestTable *even = COPY(arena, TestTable, table, 1);
    give_equal_weights(arena, even);
    even->minds_worst_alone = true;
    even->allowance = INFINITY;
    even->steps = even->costs;
    return even;
}

Set set_of(const TestTable *table, Arena *arena, int *scenarios, int count) {
    ArenaMark mark = arena_mark(arena);
    Keyed *order = ALLOC(arena, Keyed, count);
    for (int i = 0; i < count; i++)
        order[i] = (Keyed){table->instance->weights[scenarios[i]], scenarios[i]};
    sort_keyed(order, count);
    for (int i = 0; i < count; i++)
        scenarios[i] = order[i].item;
    arena_release(arena, mark);
    return (Set){scenarios, count};
}

Set all_scenarios(Arena *arena, const TestTable *table) {
    int m = table->instance->m, *scenarios = ALLOC(arena, int, m);
    for (int s = 0; s < m; s++)
        scenarios[s] = s;
    return set_of(table, arena, scenarios, m);
}

double set_mass(const TestTable *table, Set set) {
    if (table->equal_weights)
        return set.count;
    double mass = 0;
    for (int i = 0; i < set.count; i++)
        mass += table->weights[set.scenarios[i]];
    return mass;
}
