#include "library/result.h"

#include "core/io/strategy/leaf_answers.h"
#include "core/io/strategy/strategy_chart.h"
#include "core/io/strategy/strategy_file.h"
#include "library/call.h"
#include "library/wording.h"
#include "solvers/ratios.h"

#include <stdlib.h>
#include <string.h>

enum { FIGURE_COUNT = ISOBENCH_INTEGRALITY_GAP + 1 };

struct isobench_result {
    isobench_instance *instance;
    Status status;
    bool hit_limit;
    double figures[FIGURE_COUNT];
    Strategy strategy;
    const char *reason;
    const char *regions[]; /* by node; and after them the nodes, the links and the reason */
};

static const isobench_status statuses[STATUS_COUNT] = {
    [STATUS_OPTIMAL] = ISOBENCH_OPTIMAL,
    [STATUS_FEASIBLE] = ISOBENCH_FEASIBLE,
    [STATUS_TIMEOUT] = ISOBENCH_TIMEOUT,
    [STATUS_OUT_OF_MEMORY] = ISOBENCH_OUT_OF_MEMORY,
    [STATUS_UNSUPPORTED] = ISOBENCH_UNSUPPORTED,
    [STATUS_INVALID] = ISOBENCH_INVALID,
    [STATUS_ERROR] = ISOBENCH_ERROR,
    [STATUS_INFEASIBLE] = ISOBENCH_INFEASIBLE,
    [STATUS_OVER_CAP] = ISOBENCH_OVER_CAP,
};

static const char *region_at(const Instance *instance, const LeafAnswers *leaf) {
    int region = leaf->regions ? bits_next(leaf->regions, instance->region_words, 0) : NONE;
    if (region != NONE)
        return instance->region_names[region];
    return leaf->count == 1 ? instance->scenario_classes[leaf->answers->scenario] : NULL;
}

isobench_result *result_hand_out(Arena *scratch, const isobench_instance *instance,
                                 const Result *result) {
    Strategy tree = result->strategy ? *result->strategy : (Strategy){0};
    size_t node_bytes = tree.node_count * sizeof *tree.nodes;
    size_t link_bytes = tree.link_count * sizeof *tree.links;
    Line reason = without_flags(result->reason.message);
    size_t reason_bytes = strlen(reason.text) + 1;
    const LeafAnswers *leaves = result->strategy && instance_names_classes(instance->model)
                                    ? find_leaf_answers(scratch, instance->model, &tree)
                                    : NULL;
    isobench_result *copy = malloc(sizeof *copy + tree.node_count * sizeof *copy->regions +
                                   node_bytes + link_bytes + reason_bytes);
    if (!copy)
        arena_run_out(scratch);
    StrategyNode *nodes = (StrategyNode *)(copy->regions + tree.node_count);
    StrategyLink *links = (StrategyLink *)(nodes + tree.node_count);
    *copy = (isobench_result){
        .instance = instance_hold(instance),
        .status = result->status,
        .hit_limit = result->hit_limit,
        .figures = {[ISOBENCH_COST] = result->cost,
                    [ISOBENCH_EXPECTED_COST] = result->expected_cost,
                    [ISOBENCH_WORST_COST] = result->worst_cost,
                    [ISOBENCH_OWN_LOWER_BOUND] = result->lower_bound,
                    [ISOBENCH_GUARANTEE] = result->guarantee,
                    [ISOBENCH_SECONDS] = result->seconds,
                    [ISOBENCH_STEINER_LP] = result->steiner.lp,
                    [ISOBENCH_STEINER_BOUND] = result->steiner.bound,
                    [ISOBENCH_STEINER_TOUR] = result->steiner.tour,
                    [ISOBENCH_INTEGRALITY_GAP] = integrality_gap(result->steiner)},
        .strategy = {.nodes = nodes,
                     .links = links,
                     .node_count = tree.node_count,
                     .link_count = tree.link_count}};
    for (int node = 0; node < tree.node_count; node++)
        copy->regions[node] = leaves ? region_at(instance->model, &leaves[node]) : NULL;
    if (node_bytes)
        memcpy(nodes, tree.nodes, node_bytes);
    if (link_bytes)
        memcpy(links, tree.links, link_bytes);
    copy->reason = memcpy(links + tree.link_count, reason.text, reason_bytes);
    return copy;
}

void isobench_result_free(isobench_result *result) {
    if (result)
        isobench_instance_free(result->instance);
    free(result);
}

isobench_status isobench_result_status(const isobench_result *result) {
    return statuses[result->status];
}

const char *isobench_status_name(isobench_status status) {
    for (int own = 0; own < STATUS_COUNT; own++)
        if (statuses[own] == status)
            return status_names[own];
    return NULL;
}

const char *isobench_result_reason(const isobench_result *result) {
    return result->reason;
}

double isobench_result_figure(const isobench_result *result, isobench_figure figure) {
    return (unsigned)figure < FIGURE_COUNT ? result->figures[figure] : NAN;
}

bool isobench_result_hit_limit(const isobench_result *result) {
    return result->hit_limit;
}

static bool has_node(const isobench_result *result, int node) {
    return node >= 0 && node < result->strategy.node_count;
}

int isobench_node_count(const isobench_result *result) {
    return result->strategy.node_count;
}

int isobench_node_vertex(const isobench_result *result, int node) {
    return has_node(result, node) ? result->strategy.nodes[node].vertex : NONE;
}

int isobench_node_next(const isobench_result *result, int node, int outcome) {
    return has_node(result, node) ? strategy_child(&result->strategy, node, outcome) : NONE;
}

int isobench_node_scenario(const isobench_result *result, int node) {
    return has_node(result, node) ? result->strategy.nodes[node].scenario : NONE;
}

const char *isobench_node_region(const isobench_result *result, int node) {
    return has_node(result, node) ? result->regions[node] : NULL;
}

typedef struct {
    const isobench_result *result;
    isobench_format format;
    FILE *stream;
} Writing;

static bool write_strategy(Call *call, void *arguments) {
    const Writing *writing = arguments;
    const isobench_result *result = writing->result;
    if (!result || !writing->stream)
        return error_set(&call->error, "the result or the stream is null");
    if (!status_has_cost(result->status))
        return error_set(&call->error, "there is no strategy to write: %s", result->reason);
    if (writing->format == ISOBENCH_JSON)
        strategy_write_json(writing->stream, &result->strategy);
    else if (writing->format == ISOBENCH_FLOW_CHART)
        strategy_write_text(writing->stream, result->instance->model, &result->strategy);
    else if (writing->format == ISOBENCH_GRAPHVIZ)
        strategy_write_graphviz(writing->stream, result->instance->model, &result->strategy);
    else
        return error_set(&call->error, "there is no format %d", (int)writing->format);
    return call_flush(call, writing->stream);
}

bool isobench_write_strategy(const isobench_result *result, isobench_format format, FILE *stream,
                             isobench_error *error) {
    return call_run(write_strategy, &(Writing){result, format, stream}, error);
}
