#include "core/io/strategy/strategy_file.h"

#include "core/io/input/text_file.h"
#include "core/io/json/json_view.h"
#include "core/io/output_file.h"
#include "core/io/strategy/strategy_chart.h"

#include <limits.h>
#include <math.h>

static bool read_links(View next, Strategy *strategy, int node) {
    if (!view_object(next))
        return false;
    for (View key = view_first(next); key.at; key = view_next(view_next(key))) {
        const char *text;
        int outcome, child;
        if (!view_text(key, next.reading->scratch, &text))
            return false;
        if (!parse_integer("an outcome", text, 0, INT_MAX, &outcome, next.reading->error))
            return view_locate(key);
        if (!view_integer(view_next(key), INT_MIN, INT_MAX, &child))
            return false;
        strategy_link(strategy, node, outcome, child);
    }
    return true;
}

static bool read_node(View object, Strategy *strategy, int index) {
    enum { VISIT, SCENARIO, NEXT };
    static const char *const keys[] = {"visit", "scenario", "next", "comment", NULL};
    View values[sizeof keys / sizeof *keys];
    if (!view_members(object, keys, 0, values))
        return false;
    if (!values[VISIT].at == !values[SCENARIO].at)
        return view_fail(object, "give either \"visit\" or, at a leaf, \"scenario\"");
    int number;
    if (!view_integer(values[values[VISIT].at ? VISIT : SCENARIO], INT_MIN, INT_MAX, &number))
        return false;
    /* A visit of NONE would make it a leaf; any other negative vertex is refused later. */
    if (values[VISIT].at)
        strategy->nodes[index].vertex = number == NONE ? INT_MIN : number;
    else
        strategy->nodes[index].scenario = number;
    return !values[NEXT].at || read_links(values[NEXT], strategy, index);
}

static bool read_nodes(const Reading *reading, Strategy *strategy, double *seconds) {
    static const char *const keys[] = {"nodes", "seconds", "format", "version", "comment", NULL};
    View document, values[sizeof keys / sizeof *keys];
    int count, index = 0;
    if (!view_open(reading, "isobench-strategy", 1, &document) ||
        !view_members(document, keys, 1, values) || !view_list(values[0], &count))
        return false;
    if (values[1].at && !view_number(values[1], seconds))
        return false;
    if (values[1].at && !(*seconds >= 0 && *seconds < HUGE_VAL))
        return view_fail(values[1],
                         "\"seconds\" is the program's own time; give a number from 0 up");
    while (strategy->node_count < count) /* first, so that links can tell nodes their parents */
        strategy_add_leaf(strategy, NONE);
    FOR_EACH_ITEM (item, values[0])
        if (!read_node(item, strategy, index++))
            return false;
    return true;
}

static Strategy *read_strategy(Arena *arena, Reading reading, double *seconds) {
    static const ReadOptions defaults;
    *seconds = NAN;
    reading.scratch = arena_new();
    reading.options = &defaults;
    Strategy *strategy = strategy_new(reading.scratch);
    bool well_formed = reading_load(&reading) && read_nodes(&reading, strategy, seconds);
    strategy = well_formed ? strategy_copy(arena, strategy) : NULL;
    arena_free(reading.scratch);
    return strategy;
}

Strategy *strategy_read(Arena *arena, const char *path, Error *error) {
    double seconds;
    return strategy_read_timed(arena, path, &seconds, error);
}

Strategy *strategy_read_timed(Arena *arena, const char *path, double *seconds, Error *error) {
    return read_strategy(arena, (Reading){.path = path, .error = error}, seconds);
}

Strategy *strategy_read_text(Arena *arena, const char *text, Error *error) {
    double seconds;
    return read_strategy(arena, (Reading){.path = "the strategy", .content = text, .error = error},
                         &seconds);
}

void strategy_write_json(FILE *stream, const Strategy *strategy) {
    fputs("{\"format\": \"isobench-strategy\", \"version\": 1,\n \"nodes\": [", stream);
    for (int index = 0; index < strategy->node_count; index++) {
        StrategyNode node = strategy->nodes[index];
        fputs(index ? ",\n  " : "\n  ", stream);
        if (node.vertex == NONE) {
            fprintf(stream, "{\"scenario\": %d}", node.scenario);
            continue;
        }
        fprintf(stream, "{\"visit\": %d, \"next\": {", node.vertex);
        FOR_EACH_LINK (link, strategy, index)
            fprintf(stream, "%s\"%d\": %d", link == node.first_link ? "" : ", ",
                    strategy->links[link].outcome, strategy->links[link].child);
        fputs("}}", stream);
    }
    fputs("]}\n", stream);
}

typedef void (*ChartWriter)(FILE *stream, const Instance *instance, const Strategy *strategy);

static ChartWriter chart_writer_for(const char *path) {
    if (path_ends_with(path, ".dot") || path_ends_with(path, ".gv"))
        return strategy_write_graphviz;
    return path_ends_with(path, ".txt") ? strategy_write_text : NULL;
}

bool path_names_chart(const char *path) {
    return chart_writer_for(path) != NULL;
}

bool strategy_write(const char *path, const Instance *instance, const Strategy *strategy,
                    Error *error) {
    OutputFile file;
    if (!output_open(&file, path, error))
        return false;
    ChartWriter write_chart = chart_writer_for(path);
    if (write_chart)
        write_chart(file.stream, instance, strategy);
    else
        strategy_write_json(file.stream, strategy);
    return output_commit(&file, error);
}
