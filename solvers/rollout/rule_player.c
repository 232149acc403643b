#include "solvers/rollout/rule_player.h"

#include "solvers/solver.h"
#include "solvers/tours/tours.h"

extern const Solver zhuo_nagarajan_solver, info_gain_solver, region_gain_solver,
    greedy_count_solver;

static Branch branch_of(const Situation *situation, const Word *no_visits) {
    return (Branch){.node = NONE,
                    .position = situation->position,
                    .live = situation->live,
                    .count = situation->count,
                    .visited = situation->visited ? situation->visited : no_visits};
}

typedef struct {
    Job *job;
    Word *no_visits;
} RulePlayer;

static int list_moves(Worker *worker, const Situation *situation, int level, int **vertices,
                      void *context) {
    const RulePlayer *player = context;
    const Instance *instance = worker->instance;
    job_checkpoint(player->job);
    *vertices = SCRATCH(worker, int, level == 0 ? 1 : instance->n);
    if (level == 0) {
        Branch branch = branch_of(situation, player->no_visits);
        **vertices = player->job->rule.choose(player->job->rule.self, &branch);
        return 1;
    }
    int count = 0;
    for (int v = 0; v < instance->n; v++)
        if (situation_gains_by(instance, situation, v))
            (*vertices)[count++] = v;
    return count;
}

static int plan_route(Worker *worker, const Situation *situation, int **vertices, void *context) {
    const Instance *instance = worker->instance;
    const Word *demand = demand_of(instance, situation->live[0]);
    int count = 0;
    *vertices = SCRATCH(worker, int, bits_count(demand, instance->vertex_words));
    FOR_EACH_BIT (v, demand, instance->vertex_words)
        if (!bits_has(situation->visited, v))
            (*vertices)[count++] = v;
    route_plan(((RulePlayer *)context)->job, situation->position, *vertices, count);
    return count;
}

static const Solver *stand_in(const Instance *instance) {
    if (question_has_regions(instance))
        return &region_gain_solver;
    if (question_has_classes(instance))
        return &info_gain_solver;
    return question_minimises_worst(instance) ? &greedy_count_solver : &zhuo_nagarajan_solver;
}

RolloutPlayer rule_player(Job *job) {
    if (!job->rule.choose) {
        Strategy *own = job->strategy;
        stand_in(job->instance)->solve(job);
        job->strategy = own;
    }
    RulePlayer player = {job, ALLOC(job->arena, Word, job->instance->vertex_words)};
    return (RolloutPlayer){.moves = list_moves,
                           .route = plan_route,
                           .context = COPY(job->arena, RulePlayer, &player, 1)};
}
