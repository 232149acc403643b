#include "solvers/runtime/replay.h"

typedef struct Frame {
    Stage stage;
    struct Frame *above;
    int depth, parts_done;
    ArenaMark mark;
} Frame;

typedef struct {
    Stepper *stepper;
    const Replaying *replaying;
    int *shown;      /* by vertex, what it last drew on the way down */
    int *by_outcome; /* scratch: the children of one node */
} Descent;

static int skip_idle_visits(const Descent *descent, const Situation *situation, int node) {
    const Instance *instance = descent->stepper->worker->instance;
    const Strategy *strategy = descent->replaying->strategy;
    for (;;) {
        int vertex = strategy->nodes[node].vertex;
        if (vertex == NONE || situation_gains_by(instance, situation, vertex))
            return node;
        bool is_drawn = question_is_uncertain(instance) && bits_has(situation->visited, vertex);
        node = strategy_child(strategy, node,
                              is_drawn ? descent->shown[vertex]
                                       : outcomes_at(instance, vertex)[situation->live[0]]);
    }
}

static void find_children(const Descent *descent, Stage *stage) {
    Worker *worker = descent->stepper->worker;
    const Strategy *strategy = descent->replaying->strategy;
    FOR_EACH_LINK (link, strategy, stage->node) {
        int outcome = strategy->links[link].outcome;
        if (outcome >= 0 && outcome < worker->instance->outcome_limit)
            descent->by_outcome[outcome] = strategy->links[link].child;
    }
    stage->children = SCRATCH(worker, int, stage->visit.count);
    for (int p = 0; p < stage->visit.count; p++) {
        Situation *part = &stage->visit.parts[p];
        if (part->outcome == NONE)
            part->outcome = descent->shown[stage->visit.vertex];
        stage->children[p] = descent->by_outcome[part->outcome];
    }
}

static Frame *enter(const Descent *descent, Frame *above, Situation situation, int node) {
    Worker *worker = descent->stepper->worker;
    ArenaMark mark = arena_mark(worker->scratch);
    Frame *frame = SCRATCH(worker, Frame, 1);
    *frame = (Frame){
        {.node = node, .situation = situation}, above, above ? above->depth + 1 : 0, 0, mark};
    if (frame->depth >= descent->replaying->forced_visits) {
        if (situation_may_stop(worker->instance, &situation))
            return frame;
        frame->stage.node = skip_idle_visits(descent, &situation, node);
    }
    int vertex = descent->replaying->strategy->nodes[frame->stage.node].vertex;
    if (vertex != NONE) {
        frame->stage.visit = situation_visit(descent->stepper, &frame->stage.situation, vertex);
        find_children(descent, &frame->stage);
    }
    return frame;
}

void replay_strategy(Stepper *stepper, const Replaying *replaying) {
    Worker *worker = stepper->worker;
    ArenaMark mark = arena_mark(worker->scratch);
    Descent descent = {stepper, replaying, SCRATCH(worker, int, worker->instance->n),
                       SCRATCH(worker, int, worker->instance->outcome_limit)};
    Frame *frame = enter(&descent, NULL, situation_at_start(worker, replaying->order), 0);
    while (frame) {
        const Stage *stage = &frame->stage;
        if (frame->parts_done < stage->visit.count) {
            int p = frame->parts_done++;
            descent.shown[stage->visit.vertex] = stage->visit.parts[p].outcome;
            frame = enter(&descent, frame, stage->visit.parts[p], stage->children[p]);
            continue;
        }
        replaying->leave(worker, stage, replaying->context);
        Frame *above = frame->above;
        arena_release(worker->scratch, frame->mark);
        frame = above;
    }
    arena_release(worker->scratch, mark);
}
