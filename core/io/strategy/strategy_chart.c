#include "core/io/strategy/strategy_chart.h"

#include "core/io/strategy/leaf_answers.h"
#include "core/question.h"
#include "core/support/sort.h"

#include <string.h>
#include <strings.h>

enum {
    DEEPEST_INDENT = 30, /* deeper branches continue in a part of their own */
    LONGEST_LABEL = 400, /* in bytes; Graphviz refuses very long strings */
    LONGEST_JOINED = 50, /* of outcomes that share a branch */
    MOST_ANSWERS = 8,    /* that a leaf names */
};

typedef struct {
    Arena *arena;
    FILE *stream;
    const Instance *instance;
    const Strategy *strategy;
    bool *shows_demand;    /* per vertex: outcome 1 means demand, and 0 none */
    LeafAnswers *leaves;   /* per node; null if each leaf is one scenario, without a class */
    const char **outcomes; /* per node: those that lead there; null if it has joined a sibling */
    Keyed *branches;       /* room for those of one node */
} Chart;

static bool has_one_branch(const Strategy *strategy, int node) {
    int first = strategy->nodes[node].first_link;
    return first != NONE && strategy->links[first].next == NONE;
}

/* The hub of a star is no place to a user, unless something is learnt there. */
static int first_shown(const Chart *chart) {
    if (instance_is_star(chart->instance) && has_one_branch(chart->strategy, 0))
        return chart->strategy->links[chart->strategy->nodes[0].first_link].child;
    return 0;
}

static const char *name_or_number(Arena *arena, const char *name, const char *kind, int number) {
    return name && *name ? name : arena_format(arena, "%s %d", kind, number);
}

static const char *describe_class(const Chart *chart, int scenario) {
    const Instance *instance = chart->instance;
    const char *class = instance->scenario_classes[scenario];
    if (class && strncasecmp(class, "class ", strlen("class ")) == 0)
        return class;
    if (class)
        return arena_format(chart->arena, "class %s", class);
    return name_or_number(chart->arena, instance->scenario_names[scenario], "scenario", scenario);
}

/* Each with its probability given this leaf. */
static const char *describe_rivals(const Chart *chart, const LeafAnswers *leaf) {
    const char *text = "";
    for (int i = 0; i < min_int(leaf->count, MOST_ANSWERS); i++)
        text = arena_format(
            chart->arena, "%s%s%s (%.3g%%)", text, i ? " or " : "",
            describe_class(chart, leaf->answers[i].scenario),
            leaf->probability > 0 ? 100 * leaf->answers[i].probability / leaf->probability : 0);
    if (leaf->count > MOST_ANSWERS)
        text = arena_format(chart->arena, "%s or %d more", text, leaf->count - MOST_ANSWERS);
    return arena_format(chart->arena, "%s, which no test is sure to tell apart", text);
}

static const char *describe_regions(const Chart *chart, const Word *regions, int count) {
    const Instance *instance = chart->instance;
    const char *text = count == 1 ? "in region " : "in regions ";
    int shown = 0;
    FOR_EACH_BIT (region, regions, instance->region_words) {
        if (shown == MOST_ANSWERS)
            return arena_format(chart->arena, "%s and %d more", text, count - shown);
        const char *joint = shown == count - 1 ? " and " : ", ";
        text = arena_format(chart->arena, "%s%s%s", text, shown++ ? joint : "",
                            instance->region_names[region]);
    }
    return text;
}

static const char *describe_leaf(const Chart *chart, int node) {
    int scenario = chart->strategy->nodes[node].scenario;
    const LeafAnswers *leaf = chart->leaves ? &chart->leaves[node] : NULL;
    int regions =
        leaf && leaf->regions ? bits_count(leaf->regions, chart->instance->region_words) : 0;
    const char *answer = regions > 0               ? describe_regions(chart, leaf->regions, regions)
                         : leaf && leaf->count > 1 ? describe_rivals(chart, leaf)
                                                   : describe_class(chart, scenario);
    return arena_format(chart->arena, "%s (probability %.3g)", answer,
                        leaf ? leaf->probability : scenario_prior(chart->instance, scenario));
}

const char *chart_vertex_name(Arena *arena, const Instance *instance, int vertex) {
    return name_or_number(arena, instance->vertex_names[vertex], "vertex", vertex);
}

const char *chart_visit_text(Arena *arena, const Instance *instance, int vertex) {
    const char *name = chart_vertex_name(arena, instance, vertex);
    if (!instance_is_star(instance))
        return arena_format(arena, "go to %s", name);
    return arena_format(arena, "%s %s (cost %g)",
                        problem_serves_demand(instance->problem) ? "try" : "test", name,
                        instance->metric.costs[vertex]);
}

static const char *describe_node(const Chart *chart, int index) {
    const Instance *instance = chart->instance;
    StrategyNode node = chart->strategy->nodes[index];
    if (node.vertex == NONE)
        return describe_leaf(chart, index);
    if (index == 0)
        return arena_format(chart->arena, "start at %s",
                            chart_vertex_name(chart->arena, instance, node.vertex));
    return chart_visit_text(chart->arena, instance, node.vertex);
}

static const char *describe_outcome(const Chart *chart, int node, int outcome) {
    int vertex = chart->strategy->nodes[node].vertex;
    const char **labels = chart->instance->outcome_names[vertex];
    for (int i = 0; labels && labels[i]; i++)
        if (i == outcome)
            return labels[i];
    if (!chart->shows_demand[vertex] || outcome > 1)
        return arena_format(chart->arena, "outcome %d", outcome);
    if (chart->instance->problem == PROBLEM_ODT)
        return outcome ? "yes" : "no";
    return outcome ? "demand" : "no demand";
}

/* Fills `branches` with the node's children, in the order of their outcomes, and counts them. */
static int sort_branches(const Chart *chart, int node) {
    const Strategy *strategy = chart->strategy;
    int count = 0;
    FOR_EACH_LINK (link, strategy, node)
        chart->branches[count++] =
            (Keyed){strategy->links[link].outcome, strategy->links[link].child};
    sort_keyed(chart->branches, count);
    return count;
}

/* Leaves of one class under one visit are shown as one. `latest` is the last leaf of each class. */
static void label_branches(const Chart *chart, int node, int *latest) {
    for (int i = 0, count = sort_branches(chart, node); i < count; i++) {
        int child = chart->branches[i].item;
        const char *outcome = describe_outcome(chart, node, (int)chart->branches[i].key);
        chart->outcomes[child] = outcome;
        if (!chart->leaves || chart->leaves[child].count != 1)
            continue;
        int *sibling = &latest[chart->instance->classes[chart->leaves[child].answers->scenario]];
        if (*sibling == 0 || chart->strategy->nodes[*sibling].parent != node ||
            strlen(chart->outcomes[*sibling]) + strlen(outcome) > LONGEST_JOINED) {
            *sibling = child;
            continue;
        }
        chart->outcomes[*sibling] =
            arena_format(chart->arena, "%s or %s", chart->outcomes[*sibling], outcome);
        chart->leaves[*sibling].probability += chart->leaves[child].probability;
        chart->outcomes[child] = NULL;
    }
}

/* A user's strategy may have more leaves than scenarios, and then some are never reached. */
static bool has_spare_leaves(const Instance *instance, const Strategy *strategy) {
    int leaves = 0;
    for (int node = 0; node < strategy->node_count; node++)
        leaves += strategy->nodes[node].vertex == NONE;
    return leaves > instance->m;
}

static Chart chart_new(Arena *arena, FILE *stream, const Instance *instance,
                       const Strategy *strategy) {
    Chart chart = {arena,
                   stream,
                   instance,
                   strategy,
                   .shows_demand = ALLOC(arena, bool, instance->n),
                   .outcomes = ALLOC(arena, const char *, strategy->node_count),
                   .branches = ALLOC(arena, Keyed, strategy->link_count)};
    for (int v = 0; v < instance->n; v++) {
        chart.shows_demand[v] = true;
        for (int s = 0; s < instance->m && chart.shows_demand[v]; s++)
            chart.shows_demand[v] = outcomes_at(instance, v)[s] == is_demanded(instance, s, v);
    }
    if (!question_identifies(instance) || instance_names_classes(instance) ||
        has_spare_leaves(instance, strategy))
        chart.leaves = find_leaf_answers(arena, instance, strategy);
    int *latest = ALLOC(arena, int, instance->class_count);
    for (int node = 0; node < strategy->node_count; node++)
        label_branches(&chart, node, latest);
    return chart;
}

const char *const *chart_outcomes(Arena *arena, const Instance *instance,
                                  const Strategy *strategy) {
    return chart_new(arena, NULL, instance, strategy).outcomes;
}

static bool is_control(char character) {
    return (unsigned char)character < ' ' || character == '\x7F';
}

void chart_write_on_one_line(FILE *stream, const char *text) {
    for (; *text; text++)
        fputc(is_control(*text) ? ' ' : *text, stream);
}

typedef struct {
    int node, depth;
    const char *answer; /* that leads here; null where the way does not fork */
} ChartLine;

/* Pushes the lines under `line` so that they pop in the order of their outcomes. */
static int push_branches(const Chart *chart, ChartLine line, ChartLine *stack, int height) {
    int count = sort_branches(chart, line.node);
    if (count == 1) {
        stack[height] =
            (ChartLine){chart->branches[0].item, line.depth + (line.answer != NULL), NULL};
        return height + 1;
    }
    while (count-- > 0) {
        int child = chart->branches[count].item;
        if (chart->outcomes[child])
            stack[height++] = (ChartLine){child, line.depth + 1, chart->outcomes[child]};
    }
    return height;
}

void strategy_write_noted_text(FILE *stream, const Instance *instance, const Strategy *strategy,
                               const NodeNote *notes) {
    Chart chart = chart_new(arena_new(), stream, instance, strategy);
    ChartLine *stack = ALLOC(chart.arena, ChartLine, strategy->node_count);
    int *parts = ALLOC(chart.arena, int, strategy->node_count), part_count = 1;
    parts[0] = first_shown(&chart);
    for (int part = 0; part < part_count; part++) {
        if (part > 0)
            fprintf(stream, "\nPart %d\n", part + 1);
        stack[0] = (ChartLine){parts[part], 0, NULL};
        for (int height = 1; height > 0;) {
            ChartLine line = stack[--height];
            bool leaf = strategy->nodes[line.node].vertex == NONE;
            fprintf(stream, "%*s", 2 * line.depth, "");
            if (line.answer) {
                chart_write_on_one_line(stream, line.answer);
                fputs(" -> ", stream);
            } else if (line.node != parts[part]) {
                fputs("then ", stream);
            }
            if (line.depth >= DEEPEST_INDENT && !leaf) {
                parts[part_count++] = line.node;
                fprintf(stream, "see part %d\n", part_count);
                continue;
            }
            fputs(leaf ? "it is " : "", stream);
            chart_write_on_one_line(stream, describe_node(&chart, line.node));
            if (notes && notes[line.node].text) {
                fputs("    <== ", stream);
                chart_write_on_one_line(stream, notes[line.node].text);
            }
            fputc('\n', stream);
            height = push_branches(&chart, line, stack, height);
        }
    }
    arena_free(chart.arena);
}

void strategy_write_text(FILE *stream, const Instance *instance, const Strategy *strategy) {
    strategy_write_noted_text(stream, instance, strategy, NULL);
}

/* Graphviz expands backslashes and HTML entities even inside quotes. */
static void write_escaped(FILE *stream, const char *text) {
    for (int i = 0; text[i]; i++) {
        if (i >= LONGEST_LABEL && (text[i] & 0xC0) != 0x80) {
            fputs("...", stream);
            break;
        }
        if (text[i] == '"' || text[i] == '\\')
            fputc('\\', stream);
        fputc(is_control(text[i]) ? ' ' : text[i], stream);
        if (text[i] == '&')
            fputs("amp;", stream);
    }
}

static void write_label(FILE *stream, const char *text, const char *second_line) {
    fputs("label=\"", stream);
    write_escaped(stream, text);
    if (second_line) {
        fputs("\\n", stream);
        write_escaped(stream, second_line);
    }
    fputc('"', stream);
}

void strategy_write_noted_graphviz(FILE *stream, const Instance *instance, const Strategy *strategy,
                                   const NodeNote *notes) {
    Chart chart = chart_new(arena_new(), stream, instance, strategy);
    fputs("digraph strategy {\n"
          "  node [shape=box, fontname=\"Helvetica\"];\n"
          "  edge [fontname=\"Helvetica\"];\n",
          stream);
    for (int node = first_shown(&chart) == 0 ? 0 : 1; node < strategy->node_count; node++) {
        bool leaf = strategy->nodes[node].vertex == NONE;
        if (node > 0 && !chart.outcomes[node])
            continue;
        fprintf(stream, "  n%d [", node);
        write_label(stream, describe_node(&chart, node), notes ? notes[node].text : NULL);
        if (notes && notes[node].heat > 0)
            fprintf(stream, ", style=filled, fillcolor=\"0.03 %.2f 1\"",
                    0.1 + 0.65 * notes[node].heat);
        fputs(leaf ? ", style=\"rounded,filled\", fillcolor=gray92];\n" : "];\n", stream);
        FOR_EACH_LINK (at, strategy, node) {
            int child = strategy->links[at].child;
            if (!chart.outcomes[child])
                continue;
            fprintf(stream, "  n%d -> n%d [", node, child);
            write_label(stream, chart.outcomes[child], NULL);
            fputs("];\n", stream);
        }
    }
    fputs("}\n", stream);
    arena_free(chart.arena);
}

void strategy_write_graphviz(FILE *stream, const Instance *instance, const Strategy *strategy) {
    strategy_write_noted_graphviz(stream, instance, strategy, NULL);
}
