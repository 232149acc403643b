#include "solvers/baselines/phased/phase.h"

#include <string.h>

enum { NOT_ASKED = NONE - 1 };

WalkPhase phase_new(Job *job, OnwardRule rule, Weighing weighing) {
    return (WalkPhase){.job = job,
                       .rule = rule,
                       .weigher = weigher_new(job, weighing),
                       .members = ALLOC(job->arena, int, job->instance->m),
                       .onward = ALLOC(job->arena, int, job->instance->n),
                       .class_sizes = ALLOC(job->arena, int, question_class_count(job->instance)),
                       .staying = ALLOC(job->arena, int, job->instance->m)};
}

void phase_load(WalkPhase *phase, const Branch *branch) {
    memcpy(phase->members, branch->live, branch->count * sizeof *branch->live);
    Branch kept = *branch;
    kept.live = phase->members;
    weigher_load(&phase->weigher, phase->job, &kept);
    for (int v = 0; v < phase->job->instance->n; v++)
        phase->onward[v] = NOT_ASKED;
    phase_refill(phase);
}

void phase_refill(WalkPhase *phase) {
    const WeighedSplit *whole = &phase->weigher.split;
    memcpy(phase->staying, phase->members, whole->count * sizeof *phase->members);
    phase->left = (Portion){whole->mass * phase->weigher.unit, whole->count};
}

static int onward_at(WalkPhase *phase, int vertex) {
    if (phase->onward[vertex] == NOT_ASKED)
        phase->onward[vertex] = phase->rule(weigher_split(&phase->weigher, vertex));
    return phase->onward[vertex];
}

Portion phase_leaving(WalkPhase *phase, int vertex) {
    const Instance *instance = phase->job->instance;
    const Outcome *row = outcomes_at(instance, vertex);
    int onward = onward_at(phase, vertex);
    Portion leaving = {0};
    for (int i = 0; i < phase->left.count; i++) {
        int scenario = phase->staying[i], leaves = row[scenario] != onward;
        leaving.mass += leaves * instance->weights[scenario];
        leaving.count += leaves;
    }
    return leaving;
}

Portion phase_pass(WalkPhase *phase, int vertex) {
    job_checkpoint(phase->job);
    const Instance *instance = phase->job->instance;
    const Outcome *row = outcomes_at(instance, vertex);
    Portion leaving = phase_leaving(phase, vertex), left = {0};
    for (int i = 0; i < phase->left.count; i++) {
        int scenario = phase->staying[i];
        if (row[scenario] == phase->onward[vertex]) {
            phase->staying[left.count++] = scenario;
            left.mass += instance->weights[scenario];
        }
    }
    phase->left = left;
    return leaving;
}

double phase_pairs_after(WalkPhase *phase, int vertex, Portion leaving) {
    const Instance *instance = phase->job->instance;
    double count = phase->left.count - leaving.count, pairs = count * (count - 1) / 2;
    if (!question_has_classes(instance))
        return pairs;
    for (const int *s = phase->staying; s < phase->staying + phase->left.count; s++)
        if (leaving.count == 0 || outcomes_at(instance, vertex)[*s] == onward_at(phase, vertex))
            pairs -= phase->class_sizes[question_classes(instance)[*s]]++;
    for (int i = 0; i < phase->left.count; i++)
        phase->class_sizes[question_classes(instance)[phase->staying[i]]] = 0;
    return pairs;
}

double phase_pairs(WalkPhase *phase) {
    return phase_pairs_after(phase, NONE, (Portion){0});
}

void phase_walk(WalkPhase *phase, Frontier *frontier, Branch *branch, const int *route, int count) {
    phase_refill(phase);
    for (int i = 0; i < count && !branch_is_decided(phase->job, branch); i++) {
        phase_pass(phase, route[i]);
        if (phase->left.count == 0) {
            frontier_visit(frontier, branch, route[i]);
            return;
        }
        frontier_walk(frontier, branch, route[i], phase->onward[route[i]]);
    }
    frontier_push(frontier, branch);
}
