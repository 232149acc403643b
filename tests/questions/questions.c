#include "tests/questions/questions.h"

bool may_ask(Problem problem, int asked) {
    if (problem == PROBLEM_ADAPTRP)
        return asked == 0;
    if (problem == PROBLEM_ADAPTSP && asked & ASK_CLASSES)
        return false;
    return problem == PROBLEM_ODT || !(asked & ASK_UNCERTAIN);
}

Result run_named(Arena *arena, const char *solver, const Instance *instance, int first) {
    SolverChoice choice;
    Error error;
    if (!solver_find(solver, &choice, &error))
        cr_assert_fail("%s", error.message);
    SolveOptions options = solve_options_default();
    options.first = first;
    return solver_run(arena, choice, instance, &options);
}

static void draw_classes(Instance *instance, Random *random) {
    static const char *const names[] = {"a", "b", "c", "d", "e", "f", "g", NULL};
    int kinds = 2 + random_below(random, random_below(random, 2) ? 2 : 7);
    for (int s = 0; s < instance->m; s++)
        instance->scenario_classes[s] = names[random_below(random, kinds)];
}

/* In every third instance each scenario has two of three regions, so that any two may stop
 * together, and no pair shows that three may not. */
static void draw_regions(Instance *instance, Random *random) {
    static const char *const names[] = {"a", "b", "c", "d", "e", "f", "g"};
    bool triangles = random_below(random, 3) == 0;
    int kinds = triangles ? 3 : 2 + random_below(random, 6);
    for (int s = 0; s < instance->m; s++) {
        const char *own[3];
        int first = random_below(random, kinds),
            count = triangles ? 2 : 1 + random_below(random, 3);
        for (int i = 0; i < count; i++)
            own[i] = names[triangles ? (first + i) % kinds : random_below(random, kinds)];
        if (triangles || random_below(random, 12) > 0)
            instance_set_regions(instance, s, own, count);
    }
}

static void blur_cells(Instance *instance, Random *random) {
    double share = random_between(random, 0.05, 0.45);
    bool at_root = random_below(random, 6) == 0;
    for (int v = 0; v < instance->n; v++) {
        for (int s = 0; s < instance->m && (at_root || v != instance->root); s++) {
            Outcome outcomes[3];
            for (int i = 0; i < 3; i++)
                outcomes[i] = random_below(random, max_int(2, instance->outcome_limits[v]));
            if (random_unit(random) < share)
                instance_set_outcomes(instance, s, v, outcomes, 3);
        }
    }
}

void draw_cap(Instance *instance, uint64_t seed) {
    Random random = random_seeded(~seed);
    Arena *arena = arena_new();
    Instance other = *instance;
    other.question.cap = INFINITY;
    other.question.objective = OBJECTIVE_EXPECTED;
    double loose = run_named(arena, "dp", &other, NONE).worst_cost;
    other.question.objective = OBJECTIVE_WORST;
    double tight = run_named(arena, "dp", &other, NONE).cost;
    double caps[] = {0.97 * tight, tight, 1.5 * loose,
                     tight + random_unit(&random) * (loose - tight)};
    instance->question.cap = caps[min_int(random_below(&random, 7), 3)];
    arena_free(arena);
}

Instance *awkward_question(uint64_t seed, Problem problem, int asked, int max_n, int max_m) {
    Instance *instance = awkward_instance(seed, problem, max_n, max_m);
    Random random = random_seeded(seed + 1);
    if (asked & ASK_CLASSES)
        draw_classes(instance, &random);
    if (asked & WITH_REGIONS)
        draw_regions(instance, &random);
    if (asked & ASK_UNCERTAIN)
        blur_cells(instance, &random);
    for (int s = 0, spared = (int)(seed % instance->m); asked & WITH_ZEROS && s < instance->m; s++)
        if (s != spared && random_below(&random, 2))
            instance->weights[s] = 0;
    if (asked & ASK_CAP) /* until it is drawn */
        instance->question.cap = 1e300;
    instance->question.objective = asked & ASK_WORST ? OBJECTIVE_WORST : OBJECTIVE_EXPECTED;
    Error error;
    if (!instance_finish(instance, NULL, &error))
        cr_assert_fail("%s", error.message);
    if (asked & ASK_CAP)
        draw_cap(instance, seed);
    return instance;
}

Instance *table_of(const char *const *rows, const char *classes) {
    int n = 1 + (int)strlen(rows[0]), m = 0;
    while (rows[m])
        m++;
    Error error;
    Instance *instance = kept(instance_new(n, m, &error), &error);
    instance->problem = PROBLEM_ODT;
    double *costs = ALLOC(instance->arena, double, n);
    for (int v = 1; v < n; v++) {
        costs[v] = 1;
        for (int s = 0; s < m; s++) {
            if (rows[s][v - 1] == '?')
                instance_set_outcomes(instance, s, v, (Outcome[]){0, 1}, 2);
            else
                outcomes_at(instance, v)[s] = rows[s][v - 1] - '0';
        }
    }
    for (int s = 0; classes && s < m; s++)
        instance->scenario_classes[s] = arena_format(instance->arena, "%c", classes[s]);
    cr_assert(metric_from_costs(&instance->metric, n, costs, &error) &&
                  instance_finish(instance, NULL, &error),
              "%s", error.message);
    return instance;
}
