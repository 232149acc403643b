#include "solvers/exact/star/table/twins.h"

#include "core/support/hash.h"
#include "core/support/sort.h"
#include "solvers/exact/star/table/literals.h"

/* Names each scenario's part by the first scenario in it, from 1. `firsts` is by outcome, and zero
 * between calls. */
static void name_parts(const TestTable *table, int test, int *firsts, int *names) {
    const Outcome *row = test_outcomes(table, test);
    for (int s = 0; s < table->instance->m; s++) {
        if (firsts[row[s]] == 0)
            firsts[row[s]] = s + 1;
        names[s] = firsts[row[s]];
    }
    memset(firsts, 0, table->instance->outcome_limits[table->vertices[test]] * sizeof *firsts);
}

static bool shares_its_cost(const TestTable *table, int test) {
    return (test > 0 && table->costs[test - 1] == table->costs[test]) ||
           (test + 1 < table->count && table->costs[test + 1] == table->costs[test]);
}

/* Gives each test an earlier twin, or else itself. False if there is no twin. */
static bool find_twins(Job *job, const TestTable *table, int *twins) {
    int m = table->instance->m, count = 0;
    int *firsts = ALLOC(job->arena, int, table->instance->outcome_limit);
    int *names = ALLOC(job->arena, int, 2 * (size_t)m);
    Keyed *by_hash = ALLOC(job->arena, Keyed, table->count);
    for (int test = 0; test < table->count; test++) {
        job_checkpoint(job);
        twins[test] = test;
        if (!shares_its_cost(table, test))
            continue;
        name_parts(table, test, firsts, names);
        uint64_t hash = hash_bytes(0, &table->costs[test], sizeof(double));
        for (int s = 0; s < m; s++)
            hash = 1000003 * hash + names[s];
        by_hash[count++] = (Keyed){(double)hash_mix(hash), test};
    }
    sort_keyed(by_hash, count);
    bool found = false;
    for (const Keyed *next = by_hash + 1; next < by_hash + count; next++) {
        if (next->key != next[-1].key || table->costs[next->item] != table->costs[next[-1].item])
            continue;
        job_checkpoint(job);
        name_parts(table, next[-1].item, firsts, names);
        name_parts(table, next->item, firsts, names + m);
        if (memcmp(names, names + m, m * sizeof *names) == 0) {
            twins[next->item] = next[-1].item;
            found = true;
        }
    }
    return found;
}

/* With demand, twins may charge different scenarios; with several outcomes, each is a new draw. */
const TestTable *table_without_twins(Job *job, const TestTable *table) {
    if (table->has_demand || question_is_uncertain(table->instance))
        return table;
    Arena *arena = job->arena;
    int *twins = ALLOC(arena, int, table->count);
    ArenaMark mark = arena_mark(arena);
    bool found = find_twins(job, table, twins);
    arena_release(arena, mark);
    if (!found)
        return table;
    TestTable *fewer = COPY(arena, TestTable, table, 1);
    fewer->vertices = ALLOC(arena, int, table->count);
    fewer->tests = COPY(arena, int, table->tests, table->instance->n);
    fewer->steps = fewer->costs = ALLOC(arena, double, table->count);
    fewer->count = 0;
    for (int test = 0; test < table->count; test++) {
        int vertex = table->vertices[test];
        if (twins[test] != test) {
            fewer->tests[vertex] = fewer->tests[table->vertices[twins[test]]];
            continue;
        }
        fewer->vertices[fewer->count] = vertex;
        fewer->costs[fewer->count] = table->costs[test];
        fewer->tests[vertex] = fewer->count++;
    }
    fewer->literals = literals_make_keys(fewer) ? literals_new(job, fewer) : NULL;
    return fewer;
}
