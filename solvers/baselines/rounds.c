/* Limited adaptivity. A round is one fixed order of vertices, which a scenario follows until the
 * part that it is in is no longer large. Only then may the order change, and only r - 1 times. */
#include "solvers/baselines/rounds.h"

#include "solvers/baselines/greedy/greedy.h"
#include "solvers/baselines/weighing/choice.h"

enum { ROUND_COUNT };

static const Option parameters[] = {
    [ROUND_COUNT] =
        INTEGER_PARAMETER("r", "3", 1, MAX_SCENARIOS, "the most rounds that a scenario takes"),
    {0},
};

/* A branch's note counts the rounds that it has had. */
typedef struct {
    Job *job;
    int most_rounds;
    Frontier frontier;
    GreedyRule rule;
    Weigher weigher;
    double *gains; /* by vertex; negative if it splits no large part */
    Branch *large;
    int large_count;
} Rounds;

static int choose_next(Rounds *rounds) {
    const Instance *instance = rounds->job->instance;
    for (int v = 0; v < instance->n; v++)
        rounds->gains[v] = -1;
    for (int b = 0; b < rounds->large_count; b++) {
        job_checkpoint(rounds->job);
        weigher_load(&rounds->weigher, rounds->job, &rounds->large[b]);
        for (int v = 0; v < instance->n; v++) {
            const WeighedSplit *split = weigher_split(&rounds->weigher, v);
            if (split->part_count > 1)
                rounds->gains[v] = max_double(rounds->gains[v], 0) +
                                   rounds->weigher.unit * rounds->rule.gain(split);
        }
    }
    Choice choice = choice_none();
    for (int v = 0; v < instance->n; v++)
        if (rounds->gains[v] >= 0)
            choice_offer(&choice, v, rounds->gains[v],
                         step_cost(instance, rounds->large[0].position, v));
    return choice.vertex;
}

/* The parts that are no longer large stay on the frontier. */
static void visit_large_parts(Rounds *rounds, int vertex, double least_large) {
    Frontier *frontier = &rounds->frontier;
    int kept = frontier->count;
    for (int b = 0; b < rounds->large_count; b++)
        frontier_visit(frontier, &rounds->large[b], vertex);
    rounds->large = NULL;
    rounds->large_count = 0;
    for (int b = kept; b < frontier->count; b++) {
        Branch part = frontier->branches[b];
        if (part.count >= least_large && !branch_is_decided(rounds->job, &part))
            APPEND(rounds->job->arena, Branch, rounds->large, rounds->large_count, part);
        else
            frontier->branches[kept++] = part;
    }
    frontier->count = kept;
}

static void play_round(Rounds *rounds, Branch start) {
    double rounds_left = rounds->most_rounds - start.note++;
    double least_large = pow(start.count, 1 - 1 / rounds_left) * (1 - TIE_TOLERANCE);
    ArenaMark mark = arena_mark(rounds->job->arena);
    rounds->large = COPY(rounds->job->arena, Branch, &start, 1);
    for (rounds->large_count = 1; rounds->large_count > 0;)
        visit_large_parts(rounds, choose_next(rounds), least_large);
    arena_release(rounds->job->arena, mark);
}

void play_rounds(Job *job, int most_rounds) {
    GreedyRule rule = asr_rule_for(job->instance);
    Rounds rounds = {.job = job,
                     .most_rounds = most_rounds,
                     .frontier = frontier_open(job),
                     .rule = rule,
                     .weigher = weigher_new(job, rule.weighing),
                     .gains = ALLOC(job->arena, double, job->instance->n)};
    Branch branch;
    while (frontier_next(&rounds.frontier, &branch))
        play_round(&rounds, branch);
}

static void solve(Job *job) {
    play_rounds(job, (int)job->parameters[ROUND_COUNT]);
}

static const char *refuses(const Instance *instance) {
    return question_serves_demand(instance)
               ? "rounds identifies the scenario but serves no demand; try nonadaptive or asr"
               : NULL;
}

const Solver rounds_solver = {
    .name = "rounds",
    .summary = "adapts at most r - 1 times: each round follows one fixed order",
    .citation =
        "Ghuge, Gupta and Nagarajan, The power of adaptivity for stochastic submodular cover, 2021",
    .kind = SOLVER_HEURISTIC,
    .parameters = parameters,
    .takes_uncertain = true,
    .refuses = refuses,
    .solve = solve,
};
