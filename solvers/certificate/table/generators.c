#include "solvers/certificate/table/generators.h"

#include "core/support/hash.h"
#include "solvers/exact/star/symmetry/symmetry_search.h"
#include "solvers/exact/star/table/literals.h"

typedef struct {
    int test, outcome;
} Cell;

/* `map` permutes the literals if there are any, and otherwise the tests. Null moves nothing. */
static Cell cell_image(const Literals *literals, const int *map, Cell cell) {
    if (!map || !literals)
        return (Cell){map ? map[cell.test] : cell.test, cell.outcome};
    int literal = map[literals->firsts[cell.test] + cell.outcome], test = literals->tests[literal];
    return (Cell){test, literal - literals->firsts[test]};
}

static void hash_rows(const TestTable *table, const Literals *literals, const int *map,
                      uint64_t *hashes) {
    const Instance *instance = table->instance;
    for (int s = 0; s < instance->m; s++)
        hashes[s] = outcomes_at(instance, instance->root)[s];
    for (int test = 0; test < table->count; test++) {
        for (int s = 0; s < instance->m; s++) {
            Cell cell = cell_image(literals, map, (Cell){test, test_outcomes(table, test)[s]});
            hashes[s] += hash_mix((uint64_t)(cell.test + 1) << 32 | (uint64_t)cell.outcome);
        }
    }
}

Generators find_generators(Job *job, const TestTable *table) {
    Arena *arena = job->arena;
    size_t m = table->instance->m, n = table->instance->n;
    const Literals *literals = table->has_demand ? NULL : table->literals;
    const SymmetryGroup *group =
        literals ? find_literal_symmetries(job, arena, table) : find_symmetries(job, table);
    if (!group)
        return (Generators){0};
    Generators found = {group->generator_count, ALLOC(arena, int, group->generator_count *m),
                        ALLOC(arena, int, group->generator_count *n)};
    uint64_t *hashes = ALLOC(arena, uint64_t, m);
    KeyTable rows = key_table_for(arena, m);
    hash_rows(table, literals, NULL, hashes);
    for (size_t s = 0; s < m; s++)
        if (!key_table_add(arena, &rows, hashes[s], (int)s))
            return (Generators){0};
    for (int g = 0; g < found.count; g++) {
        job_checkpoint(job);
        const int *map = group->generators + (size_t)g * group->degree;
        hash_rows(table, literals, map, hashes);
        for (size_t s = 0; s < m; s++)
            if ((found.scenario_maps[g * m + s] = key_table_find(&rows, hashes[s])) == NONE)
                return (Generators){0};
        found.vertex_maps[g * n + table->instance->root] = table->instance->root;
        for (int test = 0; test < table->count; test++)
            found.vertex_maps[g * n + table->vertices[test]] =
                table->vertices[cell_image(literals, map, (Cell){test, 0}).test];
    }
    return found;
}
