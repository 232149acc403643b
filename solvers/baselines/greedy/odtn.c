/* Two rules for binary tests at which some scenarios may show either outcome. The gain is the mass
 * of the smaller certain side, plus the expected share of the other scenarios that is ruled out.
 * They differ in how a side's size is measured. */
#include "solvers/baselines/weighing/choice.h"
#include "solvers/baselines/weighing/weighing.h"
#include "solvers/solver.h"

#define CITATION "Jia, Nagarajan, Navidi and Ravi, Optimal decision tree with noisy outcomes, 2019"

enum { TERM };
enum { TERM_EXPECTED, TERM_AUTHORS };
static const char *const term_names[] = {"expected", "authors", NULL};
static const Option parameters[] = {
    CHOICE_PARAMETER("term", "expected", term_names,
                     "the uncertain scenarios' gain: the share that they expect to rule out, or as "
                     "in the authors' program"),
    {0},
};

typedef enum { SIZE_BY_COUNT, SIZE_BY_DRAWS } SizeMeasure;

enum { LOWER_SIDE, UPPER_SIDE, EITHER_SIDE, SIDE_COUNT };

typedef struct {
    double mass, count;
    long double size;
} Side;

typedef struct {
    Job *job;
    SizeMeasure measure;
    Weigher weigher;
    long double *sizes;      /* of the live scenarios */
    Outcome *upper_outcomes; /* by vertex */
} Odtn;

/* The ways in which a scenario's untested cells may yet fall. */
static long double count_draws(const Weigher *weigher, int scenario) {
    int open_cells = 0;
    for (int v = 0; v < weigher->instance->n; v++)
        open_cells += !bits_has(weigher->visited, v) &&
                      possible_outcomes(weigher->instance, v, scenario).count > 1;
    return ldexpl(1, open_cells);
}

static double gain_at(const Odtn *odtn, int vertex) {
    const Weigher *weigher = &odtn->weigher;
    Side sides[SIDE_COUNT] = {{0}};
    for (int i = 0; i < weigher->split.count; i++) {
        OutcomeList list = possible_outcomes(weigher->instance, vertex, weigher->live[i]);
        Side *side =
            &sides[list.count > 1 ? EITHER_SIDE : list.outcomes[0] == odtn->upper_outcomes[vertex]];
        side->mass += weigher->weights[i];
        side->count++;
        side->size += odtn->sizes[i];
    }
    Side lower = sides[LOWER_SIDE], upper = sides[UPPER_SIDE];
    double others = weigher->split.count - 1, certain = lower.count + upper.count;
    double credited = (int)odtn->job->parameters[TERM] == TERM_AUTHORS ? others - certain : certain;
    double ruled_out = lower.count * upper.mass + upper.count * lower.mass +
                       credited * sides[EITHER_SIDE].mass / 2;
    return (lower.size < upper.size ? lower : upper).mass + ruled_out / others;
}

static int choose_vertex(void *self, const Branch *branch) {
    Odtn *odtn = self;
    const Job *job = odtn->job;
    const Instance *instance = job->instance;
    weigher_load(&odtn->weigher, job, branch);
    for (int i = 0; i < branch->count; i++)
        odtn->sizes[i] =
            odtn->measure == SIZE_BY_DRAWS ? count_draws(&odtn->weigher, branch->live[i]) : 1;
    Choice choice = choice_none();
    for (int v = 0; v < instance->n && !choice.is_free; v++)
        if (!bits_has(odtn->weigher.visited, v) &&
            question_can_split(instance, branch->live, branch->count, v))
            choice_offer(&choice, v, gain_at(odtn, v), step_cost(instance, branch->position, v));
    return choice.vertex;
}

static void solve_by(Job *job, SizeMeasure measure) {
    const Instance *instance = job->instance;
    Odtn odtn = {job, measure, weigher_new(job, WEIGH_MASSES),
                 ALLOC(job->arena, long double, instance->m),
                 ALLOC(job->arena, Outcome, instance->n)};
    for (int v = 0; v < instance->n; v++)
        odtn.upper_outcomes[v] = (Outcome)(instance->outcome_limits[v] - 1);
    job->rule = (BranchRule){choose_vertex, COPY(job->arena, Odtn, &odtn, 1)};
    Frontier frontier = frontier_open(job);
    Branch branch;
    while (frontier_next(&frontier, &branch))
        frontier_visit(&frontier, &branch, choose_vertex(job->rule.self, &branch));
}

static bool is_binary(const Instance *instance, int vertex) {
    int upper = instance->outcome_limits[vertex] - 1, lower = NONE;
    for (int s = 0; upper > 1 && s < instance->m; s++) {
        OutcomeList list = possible_outcomes(instance, vertex, s);
        for (int i = 0; i < list.count && list.outcomes[i] != upper; i++) {
            if (lower != NONE && list.outcomes[i] != lower)
                return false;
            lower = list.outcomes[i];
        }
    }
    return true;
}

static const char *refuses(const Instance *instance) {
    if (question_serves_demand(instance))
        return "it identifies the scenario but serves no demand; try asr";
    for (int v = 0; v < instance->n; v++)
        if (v != instance->root && !is_binary(instance, v))
            return "it needs tests with two outcomes, and some have more; try asr";
    return NULL;
}

static void solve_by_count(Job *job) {
    solve_by(job, SIZE_BY_COUNT);
}

static void solve_by_draws(Job *job) {
    solve_by(job, SIZE_BY_DRAWS);
}

const Solver odtn_r_solver = {
    .name = "odtn-r",
    .summary = "greedy, for binary tests with uncertain cells: sides are sized by their scenarios",
    .citation = CITATION,
    .kind = SOLVER_HEURISTIC,
    .parameters = parameters,
    .takes_uncertain = true,
    .refuses = refuses,
    .solve = solve_by_count,
};

const Solver odtn_h_solver = {
    .name = "odtn-h",
    .summary = "the same, but sides are sized by the ways in which their uncertain cells may fall",
    .citation = CITATION,
    .kind = SOLVER_HEURISTIC,
    .parameters = parameters,
    .takes_uncertain = true,
    .refuses = refuses,
    .solve = solve_by_draws,
};
