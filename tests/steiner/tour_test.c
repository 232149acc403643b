#include "generators/source.h"
#include "solvers/steiner/branching.h"
#include "solvers/steiner/relaxation.h"
#include "solvers/tours/tours.h"
#include "tests/support/support.h"

typedef struct {
    int scenario;
    SteinerTour tour;
    double bound;
    TourGroups groups;
    CutDual dual;
} Answer;

static void answer(Effort *effort, void *context) {
    Answer *self = context;
    shortest_tour(effort, self->scenario, &self->tour, &self->bound);
    self->groups = tour_groups_of(effort, self->scenario, INFINITY);
    self->dual = cut_relaxation(effort, &self->groups);
}

/* Whether visits to these vertices, and to the root, are all that the scenario needs. */
static bool suffices(const Instance *instance, int scenario, const int *stops, int count) {
    for (int other = 0; other < instance->m; other++) {
        const Outcome *row = outcomes_at(instance, instance->root);
        bool told = other == scenario || row[other] != row[scenario];
        for (int i = 0; i < count; i++)
            told |=
                outcomes_at(instance, stops[i])[other] != outcomes_at(instance, stops[i])[scenario];
        if (!told)
            return false;
    }
    for (int v = 0; v < instance->n && instance->problem == PROBLEM_ADAPTSP; v++) {
        bool served = v == instance->root || !is_demanded(instance, scenario, v);
        for (int i = 0; i < count; i++)
            served |= stops[i] == v;
        if (!served)
            return false;
    }
    return true;
}

static void check_cut(const Instance *instance, const Answer *found, const PricedCut *cut) {
    int rival = found->groups.groups[cut->group].rival, inside = 0;
    bool holds = !bits_has(cut->side, instance->root) && cut->price > 0;
    for (int v = 0; v < instance->n; v++) {
        const Outcome *row = outcomes_at(instance, v);
        if (rival == NONE)
            inside += bits_has(cut->side, v) && is_demanded(instance, found->scenario, v);
        else
            holds &= row[rival] == row[found->scenario] || bits_has(cut->side, v);
    }
    if (!holds || (rival == NONE && inside == 0))
        cr_assert_fail("a cut holds no group");
}

/* A feasible dual solution proves the LP's value from below. */
static void check_dual(const Instance *instance, const Answer *found) {
    const PricedCut *cuts = found->dual.cuts;
    double prices = 0, slack = 1e-8 * found->tour.length;
    for (int i = 0; i < found->dual.cut_count; i++) {
        check_cut(instance, found, &cuts[i]);
        prices += cuts[i].price;
    }
    if (fabs(2 * prices - found->dual.value) > slack)
        cr_assert_fail("prices of %.17g for a value of %.17g", prices, found->dual.value);
    bits_add(found->groups.stops, instance->root);
    FOR_EACH_BIT (u, found->groups.stops, instance->vertex_words) {
        FOR_EACH_BIT (v, found->groups.stops, instance->vertex_words) {
            double load = 0;
            for (int i = 0; i < found->dual.cut_count; i++)
                load += bits_has(cuts[i].side, u) != bits_has(cuts[i].side, v) ? cuts[i].price : 0;
            if (load > distance(instance, u, v) + slack)
                cr_assert_fail("the edge from %d to %d is overpriced", u, v);
        }
    }
}

static Answer checked_answer(const Instance *instance, int scenario) {
    Job job;
    SolveOptions options = solve_options_default();
    job_open(&job, instance, &options);
    Answer found = {scenario, {ALLOC(job.arena, int, instance->n), 0, INFINITY}};
    bool finished = effort_attempt(&(Effort){&job, INFINITY}, answer, &found);
    SteinerTour tour = found.tour;
    if (!finished || !suffices(instance, scenario, tour.stops, tour.count) ||
        tour.length != route_length(instance, instance->root, tour.stops, tour.count))
        cr_assert_fail("no valid tour");
    check_dual(instance, &found);
    arena_free(job.arena);
    return found;
}

/* Over every subset of the vertices. */
static double shortest_by_subsets(const Instance *instance, int scenario) {
    enum { MOST = 13 };
    static double paths[1 << MOST][MOST];
    int n = instance->n, root = instance->root;
    double shortest = suffices(instance, scenario, NULL, 0) ? 0 : INFINITY;
    for (int set = 1; set < 1 << n; set++) {
        int stops[MOST], count = 0;
        for (int v = 0; v < n; v++)
            if (set >> v & 1)
                stops[count++] = v;
        double closed = INFINITY;
        for (int i = 0; i < count; i++) {
            int last = stops[i];
            double path = count == 1 ? distance(instance, root, last) : INFINITY;
            for (int j = 0; j < count; j++)
                if (j != i)
                    path = fmin(path, paths[set ^ 1 << last][stops[j]] +
                                          distance(instance, stops[j], last));
            paths[set][last] = path;
            closed = fmin(closed, path + distance(instance, last, root));
        }
        if (closed < shortest && suffices(instance, scenario, stops, count))
            shortest = closed;
    }
    return shortest;
}

/* Says whether the LP alone fell short. */
static bool check_against_subsets(const Instance *instance, int scenario, int seed) {
    Answer found = checked_answer(instance, scenario);
    double shortest = shortest_by_subsets(instance, scenario), most = shortest * (1 + 1e-13);
    if (!is_close(found.tour.length, shortest, 1e-8) || !is_close(found.bound, shortest, 1e-8) ||
        found.bound > most || found.dual.value > most)
        cr_assert_fail("seed %d: a tour of %.17g, a bound of %.17g and an LP of %.17g, for %.17g",
                       seed, found.tour.length, found.bound, found.dual.value, shortest);
    return found.dual.value < 0.999 * shortest;
}

Test(steiner_tour, is_the_shortest_on_awkward_instances) {
    for (int seed = 0; seed < SEEDS(3000); seed++) {
        Instance *instance =
            awkward_instance(seed, seed % 2 ? PROBLEM_ISOLATION : PROBLEM_ADAPTSP, 9, 14);
        check_against_subsets(instance, seed % instance->m, seed);
        instance_free(instance);
    }
}

/* Gaps are rare, so it goes on until it has met enough of them. */
Test(steiner_tour, is_the_shortest_where_the_lp_has_a_gap) {
    static const char *const families[] = {"euclidean", "tree", "graph", "star"};
    int gaps = 0;
    for (int seed = 0; seed < SEEDS(240) || (gaps < SEEDS(12) && seed < 240); seed++)
        gaps += check_against_subsets(generated("%s:n=12,m=60,density=0.25,problem=%s,seed=%d",
                                                families[seed % 4],
                                                seed % 3 ? "isolation" : "adaptsp", seed),
                                      0, seed);
    cr_assert_geq(gaps, SEEDS(12));
}

/* From GLPK's own branch and bound on a model with flows, which found the last two tours without
 * a proof. The LP for 512 groups rests on the check of its dual. */
Test(steiner_tour, has_the_known_lengths_on_the_hard_trees) {
    static const struct {
        int height, arity, groups;
        double tour, lp;
    } known[] = {
        {3, 4, 24, 8.25, 8.25},      {3, 4, 48, 11.75, 11.5625},      {3, 3, 64, 9.25, NAN},
        {4, 4, 32, 10.25, 9.984375}, {7, 2, 8, 5.90625, NAN},         {7, 2, 32, 9.265625, NAN},
        {7, 2, 128, 11.90625, NAN},  {7, 2, 512, 13.40625, 13.40625}, {3, 6, 64, 11.25, 10.43056},
        {2, 10, 128, 9.5, 6.99565},
    };
    for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
        Answer found =
            checked_answer(generated("group-steiner:height=%d,arity=%d,groups=%d,scale=1e6",
                                     known[i].height, known[i].arity, known[i].groups),
                           0);
        assert_close(found.tour.length, known[i].tour, 0);
        assert_close(found.bound, known[i].tour, 0);
        if (!isnan(known[i].lp))
            assert_close(found.dual.value, known[i].lp, 1e-5);
    }
}

/* The published optima. */
Test(steiner_tour, has_the_published_lengths_of_gtsplib) {
    static const struct {
        const char *name;
        double tour;
    } known[] = {{"10att48", 5394}, {"11berlin52", 4040}, {"20kroA100", 9711}};
    for (size_t i = 0; i < sizeof known / sizeof *known; i++) {
        Error error;
        const char *path =
            shared_path(arena_format(test_arena(), "data/gtsplib/%s.gtsp", known[i].name));
        Answer found = checked_answer(kept(source_load(path, NULL, NULL, &error), &error), 0);
        assert_close(found.tour.length, known[i].tour, 0);
        assert_close(found.bound, known[i].tour, 0);
    }
}
