/* The tree hangs from its first decision, a row for each visit, with its leaves evenly spread. */
#include "bench/pictures/regret_tree.h"

#include "bench/report/figures/script/gnuplot.h"
#include "core/io/strategy/strategy_chart.h"
#include "solvers/explain/account.h"

extern const char embedded_regrets_gp[];

enum {
    MOST_RANKED = 5,
    MOST_LEAVES_DRAWN = 2000, /* a subtree with less than one leaf's share of these is left out */
    ROW_HEIGHT = 22,
    TALLEST = 330,
    NAME_LENGTH = 24,
    LARGEST_RING = 5, /* in areas of the largest disc */
};

/* Nodes that no scenario reaches have no leaves. */
typedef struct {
    int depth, leaves;
    double x; /* from 0 to 1 */
} Place;

typedef struct {
    Figure *figure;
    const Explanation *explanation;
    int *order; /* of the nodes that are reached, each after its parent */
    int count, depth;
    Place *places;
} Tree;

static void list_nodes(Tree *tree) {
    const Strategy *strategy = tree->explanation->strategy;
    tree->count = 1;
    for (int at = 0; at < tree->count; at++)
        FOR_EACH_LINK (link, strategy, tree->order[at]) {
            int child = strategy->links[link].child;
            if (tree->explanation->decisions[child].probability == 0)
                continue;
            tree->order[tree->count++] = child;
            tree->depth = tree->places[child].depth = tree->places[tree->order[at]].depth + 1;
        }
}

static void place_nodes(Tree *tree) {
    const StrategyNode *nodes = tree->explanation->strategy->nodes;
    Place *places = tree->places;
    for (int at = tree->count - 1; at > 0; at--) {
        int node = tree->order[at];
        places[node].leaves += nodes[node].vertex == NONE;
        places[nodes[node].parent].leaves += places[node].leaves;
    }
    int *next_leaf = ALLOC(tree->figure->arena, int, tree->explanation->strategy->node_count);
    places[0].x = 0.5;
    for (int at = 1; at < tree->count; at++) {
        int node = tree->order[at], *free = &next_leaf[nodes[node].parent];
        next_leaf[node] = *free;
        *free += places[node].leaves;
        places[node].x = (next_leaf[node] + places[node].leaves / 2.0) / places[0].leaves;
    }
}

static void add_edges(const Tree *tree) {
    const Explanation *explanation = tree->explanation;
    figure_begin_block(tree->figure, "edges");
    for (int at = 1; at < tree->count; at++) {
        int node = tree->order[at];
        Place to = tree->places[node],
              from = tree->places[explanation->strategy->nodes[node].parent];
        if (at == 1 || (double)from.leaves * MOST_LEAVES_DRAWN >= tree->places[0].leaves)
            FIGURE_ROW(tree->figure, from.x, from.depth, to.x - from.x, 1,
                       explanation->decisions[node].probability);
    }
}

/* Gives whether some regret is not proved. */
static bool add_regrets(const Tree *tree) {
    const Decision *decisions = tree->explanation->decisions;
    double greatest = 0;
    bool is_open = false;
    for (int at = 0; at < tree->count; at++) {
        Bracket regret = decisions[tree->order[at]].regret;
        greatest = max_double(greatest, max_double(regret.at_least, regret.at_most / LARGEST_RING));
        is_open |= !regret.proved;
    }
    figure_begin_block(tree->figure, "regrets");
    FIGURE_ROW(tree->figure, 0.5, 0, 0, 0, 1);
    for (int at = 0; at < tree->count; at++) {
        Bracket regret = decisions[tree->order[at]].regret;
        Place place = tree->places[tree->order[at]];
        if (regret.at_most > 0)
            FIGURE_ROW(tree->figure, place.x, place.depth, regret.at_least / greatest,
                       regret.at_most / greatest, regret.proved);
    }
    return is_open;
}

static const char *short_name(const Tree *tree, int vertex) {
    Arena *arena = tree->figure->arena;
    return vertex == NONE
               ? "stopping"
               : figure_text(arena, chart_vertex_name(arena, tree->explanation->instance, vertex),
                             NAME_LENGTH);
}

static void add_costliest(const Tree *tree) {
    const Explanation *explanation = tree->explanation;
    int nodes[MOST_RANKED], count = costliest_decisions(explanation, nodes, MOST_RANKED);
    figure_begin_block(tree->figure, "the costliest decisions");
    FIGURE_ROW(tree->figure, 0.5, 0, 0);
    for (int i = 0; i < count; i++) {
        const Decision *decision = &explanation->decisions[nodes[i]];
        FIGURE_ROW(tree->figure, tree->places[nodes[i]].x, tree->places[nodes[i]].depth, i + 1);
        Line line = line_of("%c: node %d, regret %s, visits %s", 'A' + i, nodes[i],
                            regret_text(decision->regret).text,
                            short_name(tree, explanation->strategy->nodes[nodes[i]].vertex));
        if (decision->saving > 0)
            line_append(&line, "; %s is %s", decision->regret.proved ? "best" : "best known",
                        short_name(tree, decision->best_visit));
        figure_add_note(tree->figure, "%s", line.text);
    }
}

bool plot_regrets(const char *path, const Explanation *explanation, const char *name,
                  Error *error) {
    Arena *arena = arena_new();
    int count = explanation->strategy->node_count;
    Figure *figure =
        figure_new(arena, arena_format(arena, "%s. %s", figure_text(arena, name, NAME_LENGTH),
                                       explanation_summary(explanation).text));
    figure_begin(
        figure, embedded_regrets_gp,
        "of an edge, x, depth, dx, 1, probability; of a regret, x, depth, its two ends as areas, "
        "whether it is proved; of the costliest, x, depth, rank");
    Tree tree = {figure, explanation, ALLOC(arena, int, count),
                 .places = ALLOC(arena, Place, count)};
    list_nodes(&tree);
    place_nodes(&tree);
    figure->width = 2 * COLUMN_WIDTH;
    figure->plot_height = min_int(TALLEST, ROW_HEIGHT * (tree.depth + 1));
    figure_set_number(figure, "deepest", tree.depth);
    figure_add_pen(figure, "outcome, wider if likelier", (LineStyle){0x888888, "solid", -1, 0.9});
    figure_add_pen(figure, "regret, by area", (LineStyle){0xd55e00, "solid", 7, 0});
    add_edges(&tree);
    if (add_regrets(&tree))
        figure_add_pen(figure, "at most, if not proved", (LineStyle){0xd55e00, "solid", 6, 0});
    add_costliest(&tree);
    if (tree.places[0].leaves > MOST_LEAVES_DRAWN)
        figure_add_note(figure, "The edges of the smallest subtrees are left out.");
    bool done = figure_draw(figure, path, error);
    arena_free(arena);
    return done;
}
