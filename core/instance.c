#include "core/instance.h"

#include "core/support/sort.h"

#include <string.h>

const char *const conflict_rule_names[] = {"joint", "majority", NULL};

static void allocate_scenarios(Instance *instance) {
    size_t m = instance->m;
    instance->weights = ALLOC(instance->arena, double, m);
    instance->outcomes = ALLOC(instance->arena, Outcome, m * instance->n);
    instance->demands = ALLOC(instance->arena, Word, m * instance->vertex_words);
    instance->scenario_names = ALLOC(instance->arena, const char *, m);
    instance->scenario_classes = ALLOC(instance->arena, const char *, m);
    instance->scenario_regions = ALLOC(instance->arena, const char *const *, m);
    instance->classes = ALLOC(instance->arena, int, m);
}

static bool check_size(long long n, long long m, Error *error) {
    if (!metric_check_size(METRIC_STAR, n, error))
        return false;
    if (m < 1)
        return error_set(error, "there are no scenarios; give at least one");
    if (m > MAX_SCENARIOS)
        return error_set(error, "%lld scenarios are past the limit of %d", m, MAX_SCENARIOS);
    if (n * m > MAX_CELLS)
        return error_set(error, "%lld vertices by %lld scenarios are past the limit of %d outcomes",
                         n, m, MAX_CELLS);
    return true;
}

Instance *instance_new(long long n, long long m, Error *error) {
    if (!check_size(n, m, error))
        return NULL;
    Arena *arena = arena_new();
    Instance *instance = ALLOC(arena, Instance, 1);
    *instance = (Instance){.arena = arena,
                           .question = plain_question(PROBLEM_ISOLATION),
                           .n = (int)n,
                           .m = (int)m,
                           .vertex_words = bits_words((int)n),
                           .vertex_names = ALLOC(arena, const char *, n),
                           .outcome_names = ALLOC(arena, const char **, n),
                           .outcome_limits = ALLOC(arena, int, n)};
    allocate_scenarios(instance);
    for (int s = 0; s < m; s++)
        instance->weights[s] = 1;
    return instance;
}

void instance_free(Instance *instance) {
    if (instance)
        arena_free(instance->arena);
}

bool instance_names_classes(const Instance *instance) {
    for (int s = 0; s < instance->m; s++)
        if (instance->scenario_classes[s])
            return true;
    return false;
}

bool instance_lists_regions(const Instance *instance) {
    for (int s = 0; s < instance->m; s++)
        if (instance->scenario_regions[s])
            return true;
    return false;
}

void instance_set_regions(Instance *instance, int scenario, const char *const *names, int count) {
    static const char separator[] = " or ";
    const char **list = ALLOC(instance->arena, const char *, count + 1);
    memcpy(list, names, count * sizeof *list);
    sort_texts(list, count);
    int kept = 0;
    size_t length = 0;
    for (int i = 0; i < count; i++) {
        if (kept > 0 && strcmp(list[i], list[kept - 1]) == 0)
            continue;
        length += strlen(list[kept++] = list[i]) + strlen(separator);
    }
    list[kept] = NULL;
    char *class = ALLOC(instance->arena, char, length), *end = class;
    for (int i = 0; i < kept; i++)
        end = stpcpy(stpcpy(end, i ? separator : ""), list[i]);
    instance->scenario_classes[scenario] = class;
    instance->scenario_regions[scenario] = kept > 1 ? list : NULL;
}

int *select_cell_lists(const Instance *instance, const int *scenarios, int count, int *into) {
    int *next = into;
    for (int v = 0; v < instance->n; v++)
        for (int i = 0; i < count; i++)
            *next++ = instance->cell_lists[(size_t)v * instance->m + scenarios[i]];
    return into;
}

Instance *instance_select(Arena *arena, const Instance *instance, const int *scenarios, int count) {
    Instance *part = COPY(arena, Instance, instance, 1);
    part->arena = arena;
    part->weightless = NULL;
    part->stand_in_mass = 0;
    part->dropped = NULL;
    part->m = count;
    allocate_scenarios(part);
    for (int i = 0; i < count; i++) {
        part->weights[i] = instance->weights[scenarios[i]];
        part->scenario_names[i] = instance->scenario_names[scenarios[i]];
        part->scenario_classes[i] = instance->scenario_classes[scenarios[i]];
        part->scenario_regions[i] = instance->scenario_regions[scenarios[i]];
        memcpy(demand_of(part, i), demand_of(instance, scenarios[i]),
               instance->vertex_words * sizeof(Word));
    }
    for (int v = 0; v < instance->n; v++)
        for (int i = 0; i < count; i++)
            outcomes_at(part, v)[i] = outcomes_at(instance, v)[scenarios[i]];
    if (instance->cell_lists)
        part->cell_lists = select_cell_lists(instance, scenarios, count,
                                             ALLOC(arena, int, (size_t)count * instance->n));
    return part;
}
