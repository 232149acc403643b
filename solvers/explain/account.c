#include "solvers/explain/account.h"

#include "core/io/strategy/strategy_chart.h"

enum { MOST_LISTED = 5, LONGEST_WAY = 8 };

Line regret_text(Bracket regret) {
    return regret.proved ? line_of("%.4g", regret.at_most)
                         : line_of("%.4g to %.4g", regret.at_least, regret.at_most);
}

Line explanation_summary(const Explanation *explanation) {
    Bracket optimum = explanation->optimum;
    double cost = explanation->cost;
    Line line = line_of("The expected cost is %.8g", cost);
    if (!optimum.proved)
        line_append(&line, ", and the optimum is between %.8g and %.8g.", optimum.at_least,
                    optimum.at_most);
    else if (optimum.at_most == cost)
        line_append(&line, ", which is optimal.");
    else if (optimum.at_most == 0)
        line_append(&line, ", and the optimum is 0.");
    else
        line_append(&line, ", which is %.4g, or %.3g%%, above the optimum of %.8g.",
                    cost - optimum.at_most, 100 * (cost / optimum.at_most - 1), optimum.at_most);
    return line;
}

/* What should be done instead, as far as that is known; or null. */
static const char *advice_for(Arena *arena, const Instance *instance, const Decision *decision) {
    if (decision->saving == 0)
        return NULL;
    const char *better = decision->best_visit == NONE
                             ? "stop"
                             : chart_visit_text(arena, instance, decision->best_visit);
    return arena_format(arena, "%s: %s", decision->regret.proved ? "best" : "best known", better);
}

static const NodeNote *notes_of(Arena *arena, const Explanation *explanation) {
    int count = explanation->strategy->node_count;
    NodeNote *notes = ALLOC(arena, NodeNote, count);
    double greatest = 0;
    for (int node = 0; node < count; node++)
        greatest = max_double(greatest, explanation->decisions[node].saving);
    for (int node = 0; node < count; node++) {
        const Decision *decision = &explanation->decisions[node];
        if (decision->regret.at_most == 0)
            continue;
        const char *advice = advice_for(arena, explanation->instance, decision);
        notes[node] = (NodeNote){arena_format(arena, "node %d, regret %s%s%s", node,
                                              regret_text(decision->regret).text,
                                              advice ? "; " : "", advice ? advice : ""),
                                 advice ? decision->saving / greatest : 0};
    }
    return notes;
}

/* The latest outcomes on the way to a node. */
static const char *way_to(Arena *arena, const Explanation *explanation, const char *const *outcomes,
                          int node) {
    const StrategyNode *nodes = explanation->strategy->nodes;
    const char *way = NULL;
    int listed = 0;
    for (; node > 0; node = nodes[node].parent) {
        const StrategyNode *above = &nodes[nodes[node].parent];
        if (above->first_link == above->last_link)
            continue;
        if (listed++ == LONGEST_WAY)
            return arena_format(arena, "after ..., %s", way);
        way = arena_format(arena, "%s: %s%s%s",
                           chart_vertex_name(arena, explanation->instance, above->vertex),
                           outcomes[node], way ? ", " : "", way ? way : "");
    }
    return way ? arena_format(arena, "after %s", way) : "before anything is known";
}

static void write_decision(FILE *stream, Arena *arena, const Explanation *explanation,
                           const char *const *outcomes, int node) {
    const Decision *decision = &explanation->decisions[node];
    fprintf(stream, "\n  node %d, regret %s", node, regret_text(decision->regret).text);
    double loss = explanation->cost - explanation->optimum.at_most;
    if (decision->regret.proved && explanation->optimum.proved && loss > 0)
        fprintf(stream, " (%.3g%% of the loss)", 100 * decision->regret.at_most / loss);
    fprintf(stream, ", reached with probability %.3g\n    ", decision->probability);
    chart_write_on_one_line(stream, way_to(arena, explanation, outcomes, node));
    fputs("\n    it does: ", stream);
    chart_write_on_one_line(stream, chart_visit_text(arena, explanation->instance,
                                                     explanation->strategy->nodes[node].vertex));
    const char *advice = advice_for(arena, explanation->instance, decision);
    fputs("\n    ", stream);
    chart_write_on_one_line(stream, advice ? advice : "nothing better is known");
    fputc('\n', stream);
}

static void write_counts(FILE *stream, const Explanation *explanation) {
    int made = 0, losing = 0, open = 0;
    for (int node = 1; node < explanation->strategy->node_count; node++) {
        const Decision *decision = &explanation->decisions[node];
        made += explanation->strategy->nodes[node].vertex != NONE && decision->probability > 0;
        losing += decision->regret.proved && decision->regret.at_most > 0;
        open += !decision->regret.proved;
    }
    fprintf(stream, "Decisions with a regret: %d of %d. Those without a mark have none.\n", losing,
            made);
    if (open > 0)
        fprintf(stream, "Not proved, and so given as intervals: %d more (%s).\n", open,
                explanation->reason.message);
}

void explanation_write_text(FILE *stream, const Explanation *explanation) {
    Arena *arena = arena_new();
    strategy_write_noted_text(stream, explanation->instance, explanation->strategy,
                              notes_of(arena, explanation));
    int nodes[MOST_LISTED], count = costliest_decisions(explanation, nodes, MOST_LISTED);
    const char *const *outcomes =
        chart_outcomes(arena, explanation->instance, explanation->strategy);
    if (count > 0)
        fputs("\nThe decisions that cost most:\n", stream);
    for (int i = 0; i < count; i++)
        write_decision(stream, arena, explanation, outcomes, nodes[i]);
    fprintf(stream, "\n%s\n", explanation_summary(explanation).text);
    write_counts(stream, explanation);
    arena_free(arena);
}

void explanation_write_graphviz(FILE *stream, const Explanation *explanation) {
    Arena *arena = arena_new();
    strategy_write_noted_graphviz(stream, explanation->instance, explanation->strategy,
                                  notes_of(arena, explanation));
    arena_free(arena);
}
