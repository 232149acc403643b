/* What a caller may ask of an instance. */
#include "library/instance.h"

static bool has_vertex(const isobench_instance *instance, int vertex) {
    return vertex >= 0 && vertex < instance->model->n;
}

static bool has_scenario(const isobench_instance *instance, int scenario) {
    return scenario >= 0 && scenario < instance->model->m;
}

const char *isobench_notice(const isobench_instance *instance, int index) {
    return index >= 0 && index < instance->notice_count ? instance->notices[index] : NULL;
}

const char *isobench_problem(const isobench_instance *instance) {
    return problem_names[instance->model->problem];
}

const char *isobench_objective(const isobench_instance *instance) {
    return objective_names[instance->model->question.objective];
}

double isobench_cap(const isobench_instance *instance) {
    return instance->model->question.cap;
}

int isobench_vertex_count(const isobench_instance *instance) {
    return instance->model->n;
}

int isobench_root(const isobench_instance *instance) {
    return instance->model->root;
}

double isobench_distance(const isobench_instance *instance, int from, int to) {
    bool known = has_vertex(instance, from) && has_vertex(instance, to);
    return known ? distance(instance->model, from, to) : NAN;
}

double isobench_test_cost(const isobench_instance *instance, int vertex) {
    bool known = has_vertex(instance, vertex) && instance_is_star(instance->model);
    return known ? instance->model->metric.costs[vertex] : NAN;
}

int isobench_scenario_count(const isobench_instance *instance) {
    return instance->model->m;
}

double isobench_weight(const isobench_instance *instance, int scenario) {
    return has_scenario(instance, scenario) ? scenario_prior(instance->model, scenario) : NAN;
}

int isobench_class(const isobench_instance *instance, int scenario) {
    return has_scenario(instance, scenario) ? instance->model->classes[scenario] : NONE;
}

bool isobench_demands(const isobench_instance *instance, int scenario, int vertex) {
    return has_scenario(instance, scenario) && has_vertex(instance, vertex) &&
           is_demanded(instance->model, scenario, vertex);
}

int isobench_outcome(const isobench_instance *instance, int scenario, int vertex, int which) {
    if (!has_scenario(instance, scenario) || !has_vertex(instance, vertex))
        return NONE;
    OutcomeList list = possible_outcomes(instance->model, vertex, scenario);
    return which >= 0 && which < list.count ? list.outcomes[which] : NONE;
}

const char *isobench_vertex_name(const isobench_instance *instance, int vertex) {
    return has_vertex(instance, vertex) ? instance->model->vertex_names[vertex] : NULL;
}

const char *isobench_scenario_name(const isobench_instance *instance, int scenario) {
    return has_scenario(instance, scenario) ? instance->model->scenario_names[scenario] : NULL;
}

const char *isobench_class_name(const isobench_instance *instance, int scenario) {
    return has_scenario(instance, scenario) ? instance->model->scenario_classes[scenario] : NULL;
}

const char *isobench_region_name(const isobench_instance *instance, int scenario, int which) {
    for (int i = 0;
         has_scenario(instance, scenario) && region_name_of(instance->model, scenario, i); i++)
        if (i == which)
            return region_name_of(instance->model, scenario, i);
    return NULL;
}

const char *isobench_outcome_name(const isobench_instance *instance, int vertex, int outcome) {
    const char **names =
        has_vertex(instance, vertex) ? instance->model->outcome_names[vertex] : NULL;
    for (int i = 0; names && names[i]; i++)
        if (i == outcome)
            return names[i];
    return NULL;
}
