/* Where a strategy loses. */
#include "core/io/strategy/strategy_file.h"
#include "library/instance.h"
#include "library/watch.h"
#include "solvers/explain/account.h"
#include "solvers/solver.h"

struct isobench_explanation {
    Arena *arena; /* owns it */
    isobench_instance *instance;
    const Explanation *found;
    isobench_decision *decisions;
    int count;
};

typedef struct {
    const isobench_instance *instance;
    const char *strategy;
    const isobench_options *options;
    isobench_explanation *explanation;
} Explaining;

static isobench_interval interval_of(Bracket bracket) {
    return (isobench_interval){bracket.at_least, bracket.at_most, bracket.proved};
}

static isobench_explanation *hand_out(Arena *arena, const isobench_instance *instance,
                                      const Explanation *found) {
    isobench_explanation *explanation = ALLOC(arena, isobench_explanation, 1);
    *explanation = (isobench_explanation){arena, .found = found};
    explanation->decisions = ALLOC(arena, isobench_decision, found->strategy->node_count);
    for (int node = 0; node < found->strategy->node_count; node++) {
        const Decision *decision = &found->decisions[node];
        int vertex = found->strategy->nodes[node].vertex;
        if (vertex != NONE)
            explanation->decisions[explanation->count++] =
                (isobench_decision){node, decision->probability, vertex, decision->best_visit,
                                    interval_of(decision->regret)};
    }
    arena_keep(arena);
    explanation->instance = instance_hold(instance);
    return explanation;
}

static bool check_options(const isobench_options *options, Error *error) {
    return !options || !(options->first || options->start || options->polish || options->rollout) ||
           error_set(error,
                     "explain takes limits and threads, but not first, start, polish or rollout");
}

static bool find_regrets(Call *call, void *arguments) {
    Explaining *explaining = arguments;
    if (!explaining->instance || !explaining->strategy)
        return error_set(&call->error, "the instance or the strategy is null");
    const Instance *model = explaining->instance->model;
    SolveOptions limits;
    if (!explain_takes(model, &call->error) || !check_options(explaining->options, &call->error) ||
        !options_for_solving(explaining->options, model, &limits, &call->error))
        return false;
    Arena *arena = arena_new();
    Strategy *strategy = strategy_read_text(arena, explaining->strategy, &call->error);
    if (!strategy || !check_given_strategy(model, strategy, NONE, &call->error))
        return false;
    Watch watch;
    watch_start(&watch, call, explaining->options, &limits);
    const Explanation *found = explain(arena, model, strategy, &limits, &call->error);
    if (!found)
        arena_run_out(arena);
    explaining->explanation = hand_out(arena, explaining->instance, found);
    return true;
}

isobench_explanation *isobench_explain(const isobench_instance *instance, const char *strategy,
                                       const isobench_options *options, isobench_error *error) {
    Explaining explaining = {instance, strategy, options, NULL};
    call_run(find_regrets, &explaining, error);
    return explaining.explanation;
}

void isobench_explanation_free(isobench_explanation *explanation) {
    if (!explanation)
        return;
    isobench_instance_free(explanation->instance);
    arena_free(explanation->arena);
}

const isobench_decision *isobench_decision_at(const isobench_explanation *explanation, int index) {
    return index >= 0 && index < explanation->count ? &explanation->decisions[index] : NULL;
}

double isobench_explained_cost(const isobench_explanation *explanation) {
    return explanation->found->cost;
}

isobench_interval isobench_explained_optimum(const isobench_explanation *explanation) {
    return interval_of(explanation->found->optimum);
}

typedef struct {
    const isobench_explanation *explanation;
    isobench_format format;
    FILE *stream;
} Telling;

static bool tell(Call *call, void *arguments) {
    const Telling *telling = arguments;
    if (!telling->explanation || !telling->stream)
        return error_set(&call->error, "the explanation or the stream is null");
    if (telling->format == ISOBENCH_FLOW_CHART)
        explanation_write_text(telling->stream, telling->explanation->found);
    else if (telling->format == ISOBENCH_GRAPHVIZ)
        explanation_write_graphviz(telling->stream, telling->explanation->found);
    else
        return error_set(&call->error, "an explanation is written as a flow chart or for Graphviz");
    return call_flush(call, telling->stream);
}

bool isobench_write_explanation(const isobench_explanation *explanation, isobench_format format,
                                FILE *stream, isobench_error *error) {
    return call_run(tell, &(Telling){explanation, format, stream}, error);
}
