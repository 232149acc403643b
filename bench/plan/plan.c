#include "bench/plan/plan.h"

#include "core/support/hash.h"

#include <inttypes.h>

const char *point_source_label(Arena *arena, const GridPoint *point) {
    int length = (int)strlen(point->label);
    FOR_EACH_ASSIGNMENT (each, point->parameters)
        length -= (int)(strlen(",=") + strlen(each->name) + strlen(each->value));
    return length > 0 ? arena_format(arena, "%.*s", length, point->label) : "";
}

uint64_t trial_seed(const PlanPoint *point, int repeat) {
    return hash_add(point->seed, (uint64_t)repeat) >> 15;
}

const char *trial_source(Arena *arena, TrialName trial) {
    const PlanPoint *point = trial.point;
    if (trial.content)
        return arena_format(arena, INSTANCE_FOLDER "/%.*s-%016" PRIx64,
                            (int)strcspn(point->source, ":"), point->source, trial.content);
    if (!point->takes_seed)
        return point->source;
    return arena_format(arena, "%s%cseed=%" PRIu64, point->source,
                        strchr(point->source, ':') ? ',' : ':', trial_seed(point, trial.repeat));
}

uint64_t trial_key(const PlanPoint *point, int repeat) {
    return hash_add(hash_add(point->instance_key, point->generator_key), (uint64_t)repeat);
}

static uint64_t key_from(uint64_t point_key, TrialName trial, const PlanSolver *solver) {
    uint64_t key = hash_add(hash_add(point_key, (uint64_t)trial.repeat), solver->key);
    return trial.content ? hash_add(key, trial.content) : key;
}

uint64_t run_key(TrialName trial, const PlanSolver *solver) {
    return key_from(trial.point->key, trial, solver);
}

uint64_t unlimited_run_key(TrialName trial, const PlanSolver *solver) {
    return key_from(trial.point->unlimited_key, trial, solver);
}

long long plan_run_count(const Plan *plan) {
    long long count = 0;
    for (const PlanPoint *point = plan->points; point < plan->points + plan->point_count; point++)
        count += (long long)point->repeats * group_of(plan, point)->solver_count;
    return count;
}

uint64_t plan_key(const Plan *plan) {
    uint64_t key = hash_text(hash_text(0, plan->name), plan->text);
    for (int i = 0; i < plan->solver_count; i++)
        key = hash_add(key, plan->solvers[i].key);
    for (int i = 0; i < plan->point_count; i++)
        key = hash_add(key, plan->points[i].key ^ plan->points[i].generator_key);
    return key;
}
