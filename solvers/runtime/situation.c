#include "solvers/runtime/situation.h"

#include <string.h>

Stepper stepper_new(Arena *arena, Worker *worker) {
    return (Stepper){worker, splitter_new(arena, worker->instance),
                     ALLOC(arena, int, worker->instance->outcome_limit + 1)};
}

static Word *no_visits(Worker *worker) {
    const Instance *instance = worker->instance;
    return question_serves_demand(instance) || question_is_uncertain(instance)
               ? SCRATCH(worker, Word, instance->vertex_words)
               : NULL;
}

static bool visit_matters(const Instance *instance, int scenario, int vertex) {
    return question_is_uncertain(instance) ||
           (question_serves_demand(instance) && is_demanded(instance, scenario, vertex));
}

static double mass_of(const Instance *instance, const Situation *situation) {
    double mass = 0;
    if (question_is_uncertain(instance))
        for (int i = 0; i < situation->count; i++)
            mass += question_path_weight(instance, situation->live[i], situation->visited);
    else
        for (int i = 0; i < situation->count; i++)
            mass += instance->weights[situation->live[i]];
    return mass;
}

Situation situation_at_start(Worker *worker, const int *order) {
    const Instance *instance = worker->instance;
    Situation start = {.position = instance->root,
                       .count = instance->m,
                       .live = SCRATCH(worker, int, instance->m),
                       .visited = no_visits(worker)};
    for (int i = 0; i < instance->m; i++)
        start.live[i] = order ? order[i] : i;
    start.mass = mass_of(instance, &start);
    return start;
}

/* The steps are added up from the root, as `situation_visit` adds them. */
Situation situation_of_branch(Worker *worker, const Job *job, const Branch *branch) {
    const Instance *instance = worker->instance;
    const StrategyNode *nodes = job->strategy->nodes;
    Situation situation = {.position = instance->root,
                           .count = branch->count,
                           .live = branch->live,
                           .visited = no_visits(worker),
                           .outcome = branch->outcome};
    int depth = 0;
    for (int node = branch->node; node != NONE; node = nodes[node].parent)
        depth++;
    int *path = SCRATCH(worker, int, depth);
    for (int node = branch->node, at = depth; node != NONE; node = nodes[node].parent)
        path[--at] = nodes[node].vertex;
    for (int at = 0; at < depth; situation.position = path[at++]) {
        situation.step =
            question_step_price(instance, branch->live[0], situation.position, path[at]);
        situation.spent += situation.step;
        if (visit_matters(instance, branch->live[0], path[at]))
            bits_add(situation.visited, path[at]);
    }
    situation.mass = mass_of(instance, &situation);
    return situation;
}

static bool was_visited(const Situation *situation, int vertex) {
    return situation->visited && bits_has(situation->visited, vertex);
}

/* On a table of tests, demand is free only once; and only `odt` pays for staying where it is. */
static double step_price(const Instance *instance, const Situation *from, int scenario, int to) {
    if (to == from->position && !question_is_odt(instance))
        return 0;
    return question_ignores_position(instance) && was_visited(from, to)
               ? instance->metric.costs[to]
               : question_step_price(instance, scenario, from->position, to);
}

static Word *visited_with(Worker *worker, const Word *visited, int vertex) {
    int words = worker->instance->vertex_words;
    Word *more = memcpy(SCRATCH(worker, Word, words), visited, words * sizeof(Word));
    bits_add(more, vertex);
    return more;
}

static Split split_live(Stepper *stepper, const Situation *situation, int vertex) {
    const Instance *instance = stepper->worker->instance;
    size_t room = situation->count;
    for (int i = 0; question_is_uncertain(instance) && i < situation->count; i++)
        room += possible_outcomes(instance, vertex, situation->live[i]).count - 1;
    Split split = {SCRATCH(stepper->worker, int, room), stepper->starts, 0};
    split_set(&stepper->splitter, (Set){situation->live, situation->count}, vertex, &split);
    return split;
}

Visit situation_visit(Stepper *stepper, const Situation *situation, int vertex) {
    Worker *worker = stepper->worker;
    const Instance *instance = worker->instance;
    worker_charge(worker, 40 + 4 * (int64_t)situation->count);
    bool is_drawn = question_is_uncertain(instance) && was_visited(situation, vertex);
    Split split = is_drawn ? (Split){situation->live, (int[]){0, situation->count}, 1}
                           : split_live(stepper, situation, vertex);
    Visit visit = {vertex, 0, SCRATCH(worker, Situation, split.count), split.count};
    Word *visited = situation->visited ? visited_with(worker, situation->visited, vertex) : NULL;
    for (int p = 0; p < split.count; p++) {
        Situation *part = &visit.parts[p];
        part->before = situation;
        part->position = vertex;
        part->count = split_part(&split, p).count;
        part->live = split.scenarios + split.starts[p];
        part->visited =
            visit_matters(instance, part->live[0], vertex) ? visited : situation->visited;
        part->mass = mass_of(instance, part);
        part->outcome = is_drawn ? NONE : split_outcome(&stepper->splitter, &split, vertex, p);
        part->step = step_price(instance, situation, part->live[0], vertex);
        part->spent = situation->spent + part->step;
        visit.price += part->mass * part->step;
    }
    if (question_charges_waiting(instance))
        visit.price = visit.parts->step * question_rate(instance, situation->live, situation->count,
                                                        situation->mass, situation->visited);
    return visit;
}

bool situation_gains_by(const Instance *instance, const Situation *situation, int vertex) {
    return !was_visited(situation, vertex) &&
           (question_can_split(instance, situation->live, situation->count, vertex) ||
            (question_serves_demand(instance) &&
             is_demanded(instance, situation->live[0], vertex)));
}
