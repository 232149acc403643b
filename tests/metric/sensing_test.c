/* Small instances are proved before the solvers build these bounds, so the tests build them first.
 */
#include "solvers/exact/metric/search.h"
#include "solvers/exact/quick_bound.h"
#include "solvers/metric/routes/own_routes.h"
#include "solvers/metric/sensing/deadlines.h"
#include "solvers/rollout/metric/quiet_path.h"
#include "tests/metric/searches.h"
#include "tests/questions/questions.h"

typedef struct {
    Arena *arena;
    Worker *worker;
    Search search;
    int seed, first;
    double optimum;
    bool deadlines_help;
} Trial;

static BoundSetup setup_in(Arena *arena, const Instance *instance, int first, double work) {
    Job job = {.instance = instance,
               .options = solve_options_default(),
               .deadline = INFINITY,
               .arena = arena};
    job.options.first = first;
    return bound_setup(COPY(arena, Job, &job, 1), work);
}

static Search search_for(BoundSetup setup) {
    Job *job = setup.job;
    if (!question_serves_demand(job->instance))
        return search_new(setup, job->instance, NULL, NULL);
    job->strategy = run_named(job->arena, "greedy-split", job->instance, NONE).strategy;
    return search_new(setup, job->instance, own_routes_new(job), NULL);
}

/* The work varies the width of the tours, and cuts the ascent short. */
static Trial trial_open(const Instance *instance, int seed, int first) {
    Arena *arena = arena_new();
    int64_t work = (int64_t)(4 + seed % 13) * 100 * instance->m * (instance->m + instance->n);
    BoundSetup setup = setup_in(arena, instance, first, (double)work);
    setup.is_eager = true;
    Trial trial = {arena,
                   metric_worker_new(arena, instance),
                   search_for(setup),
                   seed,
                   first,
                   run_named(arena, "dp", instance, first).cost,
                   false};
    bounds_strengthen(trial.worker, &trial.search.space, work);
    cr_assert_not_null(trial.search.space.tours, "seed %d", seed);
    return trial;
}

/* Rising budgets leave many records of subsets behind, as the passes of a proof do. */
static void search_in_passes(Worker *worker, void *context) {
    Trial *trial = context;
    StateSplit opening = opening_split(worker, trial->first);
    SplitValue answer = {0, false};
    for (int pass = 0; !answer.solved; pass++) {
        double budget = pass < 6 ? trial->optimum * (0.8 + 0.0401 * pass) : HUGE_VAL;
        answer = search_split(worker, &trial->search, &opening, budget);
        if (clearly_less(trial->optimum, answer.value, 1e-10) ||
            (answer.solved && !is_close(answer.value, trial->optimum, 1e-10)))
            cr_assert_fail("seed %d: %.17g, not %.17g", trial->seed, answer.value, trial->optimum);
    }
}

/* Holds each bound to the plain search, on the states of a random descent. */
static void check_states(Worker *worker, void *context) {
    Trial *trial = context;
    const Instance *instance = worker->instance;
    const Space *space = &trial->search.space;
    Search plain = search_for(setup_in(trial->arena, instance, NONE, 0));
    Random random = random_seeded(trial->seed);
    StateSplit split = opening_split(worker, trial->first);
    for (int depth = 0; depth < 4 && split.count > 0; depth++) {
        State state = depth < 3 ? *split_heaviest(&split) : split.states[0], bare = state;
        double optimum = search_split(worker, &plain, &(StateSplit){&bare, 1, 0}, INFINITY).value;
        state.history = history_open(worker, space, &state);
        double *lengths = SCRATCH(worker, double, state.count);
        double tours = separating_tours_bound(worker, space, &state, lengths);
        double waits =
            space->deadlines ? deadlines_bound(worker, space->deadlines, &state, lengths) : 0;
        if (clearly_less(optimum, max_double(tours, waits), 1e-10))
            cr_assert_fail("seed %d: %.17g, %.17g on %.17g", trial->seed, tours, waits, optimum);
        trial->deadlines_help |= waits > 1.001 * tours;
        split = state_split(worker, &state, random_below(&random, instance->n));
    }
}

static bool check_bounds(const Instance *instance, int seed) {
    Trial trial = trial_open(instance, seed, seed % 7 == 0 ? seed / 7 % instance->n : NONE);
    cr_assert_eq(worker_run(trial.worker, UNLIMITED_WORK, check_states, &trial), STOP_NONE);
    cr_assert_eq(worker_run(trial.worker, UNLIMITED_WORK, search_in_passes, &trial), STOP_NONE);
    arena_free(trial.arena);
    return trial.deadlines_help;
}

Test(sensing, bounds_agree_with_dp_on_awkward_instances) {
    int helped = 0, count = SEEDS(16000);
    for (int seed = 0; seed < count; seed++) {
        Instance *instance = awkward_question(seed, PROBLEM_ISOLATION, seed % 2 ? ASK_CLASSES : 0,
                                              9, seed % 5 ? 10 : 40);
        helped += check_bounds(instance, seed);
        instance_free(instance);
    }
    cr_assert_gt(helped, count / 400, "%d", helped);
}

Test(sensing, bounds_agree_with_dp_where_demand_is_served) {
    static const char *const families[] = {"euclidean", "tree", "graph"};
    for (int seed = 0; seed < SEEDS(2000); seed++) {
        Instance *instance = awkward_instance(seed, PROBLEM_ADAPTSP, 9, seed % 5 ? 8 : 20);
        check_bounds(instance, seed);
        instance_free(instance);
    }
    int helped = 0, count = SEEDS(300);
    for (int seed = 0; seed < count; seed++)
        helped +=
            check_bounds(generated("%s:n=12,m=%d,density=0.15,problem=adaptsp,demand=%s,seed=%d",
                                   families[seed % 3], 8 + seed % 13,
                                   seed % 2 ? "clustered" : "independent", seed),
                         seed);
    cr_assert_gt(helped, count / 5);
}

Test(sensing, a_bound_is_left_out_unless_the_rule_has_its_traits) {
    for (int seed = 0; seed < SEEDS(500); seed++) {
        Arena *arena = arena_new();
        Instance *instance =
            awkward_question(seed, PROBLEM_ISOLATION, seed % 2 ? ASK_CLASSES : 0, 8, 10);
        BoundSetup setup = setup_in(arena, instance, NONE, 1e7);
        setup.is_eager = true;
        setup.traits = TRAIT_HEREDITARY;
        Trial trial = {arena,
                       metric_worker_new(arena, instance),
                       search_new(setup, instance, NULL, NULL),
                       seed,
                       NONE,
                       run_named(arena, "dp", instance, NONE).cost,
                       false};
        bounds_strengthen(trial.worker, &trial.search.space, 10000000);
        cr_assert_null(trial.search.space.tours);
        cr_assert_eq(worker_run(trial.worker, UNLIMITED_WORK, search_in_passes, &trial), STOP_NONE);
        instance_free(instance);
        arena_free(arena);
    }
}

/* Sensors at whole coordinates, so that there are ties and twins. Some report a distance. */
static Instance *small_field(int seed) {
    Random random = random_seeded(seed);
    int n = 7 + random_below(&random, 5), m = 15 + random_below(&random, 35);
    int side = 4 + random_below(&random, 12), levels = seed % 5 ? 1 : 3;
    Error error;
    Instance *instance = instance_new(n, m, &error);
    Point *points = ALLOC(instance->arena, Point, n);
    for (int v = 0; v < n; v++)
        points[v] = (Point){random_below(&random, side), random_below(&random, side)};
    double radius = side * random_between(&random, 0.15, 0.45);
    for (int s = 0; s < m; s++) {
        Point target = {side * random_unit(&random), side * random_unit(&random)};
        for (int v = 0; v < n; v++) {
            double nearness = 1 - hypot(points[v].x - target.x, points[v].y - target.y) / radius;
            outcomes_at(instance, v)[s] = (Outcome)max_double(0, ceil(levels * nearness));
        }
        instance->weights[s] = seed % 3 ? 1 : exp(-6 * random_unit(&random));
        if (seed % 2)
            instance->scenario_classes[s] =
                arena_format(instance->arena, "%d", random_below(&random, 2 + seed % 9));
    }
    instance->distinct = true;
    instance->conflicts = CONFLICTS_MAJORITY;
    cr_assert(metric_from_points(&instance->metric, instance->arena, n, points, &error));
    cr_assert(instance_finish(instance, NULL, &error), "%s", error.message);
    return instance;
}

Test(sensing, bounds_agree_with_dp_on_fields_of_sensors) {
    int helped = 0, count = SEEDS(5000);
    for (int seed = 0; seed < count; seed++) {
        Instance *instance = small_field(seed);
        helped += check_bounds(instance, seed);
        instance_free(instance);
    }
    cr_assert_gt(helped, count / 5);
}

Test(sensing, bounds_agree_with_dp_where_many_states_are_large) {
    for (int seed = 0; seed < SEEDS(240); seed++)
        check_bounds(generated("sensors:n=14,m=%d,radius=30,seed=%d%s", 25 + seed % 10, seed,
                               seed % 2 ? ",classes=6" : ""),
                     seed);
    for (int seed = 0; seed < SEEDS(12); seed++)
        check_bounds(generated("search-grid:k=3,low=%d,climb=%d", 1 + seed % 3, seed / 3), seed);
}

static void compare_tour(Worker *worker, void *context) {
    const Trial *trial = context;
    const Space *space = &trial->search.space;
    StateSplit opening = opening_split(worker, NONE);
    State state = *split_heaviest(&opening);
    state.history = history_open(worker, space, &state);
    double *lengths = SCRATCH(worker, double, state.count);
    separating_tours_bound(worker, space, &state, lengths);
    cr_assert_lt(fabs(lengths[state.count - 1] - trial->optimum), 1e-9, "seed %d", trial->seed);
}

/* With all the weight on one scenario, the optimum is its tour. Four rivals fit the least table. */
Test(sensing, a_separating_tour_is_the_shortest) {
    for (int seed = 0; seed < SEEDS(300); seed++) {
        Instance *instance = generated("euclidean:n=12,m=5,density=0.2,seed=%d", seed);
        for (int s = 0; s < instance->m; s++)
            instance->weights[s] = s == seed % instance->m ? 1 : 1e-30;
        Trial trial = trial_open(instance, seed, NONE);
        worker_run(trial.worker, UNLIMITED_WORK, compare_tour, &trial);
        arena_free(trial.arena);
    }
}

static double play_exactly(Worker *worker, const State *state, void *search) {
    State copy = *state;
    return search_split(worker, search, &(StateSplit){&copy, 1, 0}, INFINITY).value;
}

static int paths_found_optimal;

static void anneal(Worker *worker, void *context) {
    Trial *trial = context;
    StateSplit opening = opening_split(worker, NONE);
    const State *start = split_heaviest(&opening);
    QuietPath path = {SCRATCH(worker, int, worker->instance->n), 0, NONE, INFINITY};
    Random random = random_seeded(trial->seed);
    quiet_path_improve(worker, &trial->search.space, start, (Player){play_exactly, &trial->search},
                       &path, &random, 500000);
    double optimum = play_exactly(worker, start, &trial->search);
    cr_assert_not(clearly_less(path.cost, optimum, 1e-9), "seed %d", trial->seed);
    paths_found_optimal += is_close(path.cost, optimum, 1e-9);
}

Test(sensing, annealing_finds_the_optimal_quiet_path_and_claims_no_better) {
    int count = SEEDS(300);
    for (int seed = 0; seed < count; seed++) {
        Instance *instance = small_field(seed);
        Trial trial = trial_open(instance, seed, NONE);
        worker_run(trial.worker, UNLIMITED_WORK, anneal, &trial);
        arena_free(trial.arena);
        instance_free(instance);
    }
    cr_assert_gt(paths_found_optimal, count * 9 / 10);
}

/* The optima are those that release 1.0.0 proves, with none of these bounds. */
Test(sensing, exact_proves_larger_instances_on_one_thread_and_two) {
    static const struct {
        const char *spec;
        double optimum;
    } cases[] = {{"search-grid:k=8", 37.34375},
                 {"sensors:n=50,m=150,radius=35", 165.93954},
                 {"euclidean:n=60,m=60,density=0.1", 154.38879}};
    for (int i = 0; i < (SANITIZED ? 4 : 6); i++) {
        SolveOptions options = solve_options_default();
        options.threads = 1 + i % 2;
        Result result =
            run_metric_exact(test_arena(), generated("%s", cases[i / 2].spec), &options);
        cr_assert_eq(result.status, STATUS_OPTIMAL);
        assert_close(result.cost, cases[i / 2].optimum, 1e-7);
    }
}

Test(sensing, the_quick_bound_counts_the_wait) {
    double bound = instance_lower_bound(generated("search-grid:k=10"));
    cr_assert(bound > 43 && bound <= 45.24, "%g", bound);
}
