#include "core/evaluator.h"
#include "core/io/strategy/strategy_file.h"
#include "tests/io/helpers.h"

static const char *written(const char *name, const Instance *instance, const Strategy *strategy) {
    Error error;
    cr_assert(strategy_write(test_path(name), instance, strategy, &error), "%s", error.message);
    return file_content(test_path(name));
}

Test(strategy_file, a_strategy_keeps_its_cost) {
    for (uint64_t seed = 0; seed < 60; seed++) {
        Instance *instance = kept(awkward_instance(seed, seed % 4, 6, 6), NULL);
        Result result = solve_with("dp", instance);
        const char *name = arena_format(test_arena(), "%d.json", (int)seed);
        written(name, instance, result.strategy);
        Error error;
        double cost;
        Strategy *strategy = strategy_read(test_arena(), test_path(name), &error);
        cr_assert(strategy && evaluate(instance, strategy, &cost, NULL, &error), "%s",
                  error.message);
        cr_assert_eq(cost, result.cost);
    }
}

Test(strategy_file, malformed_is_told_from_invalid) {
    const struct {
        const char *node;
        bool well_formed;
        const char *message;
    } cases[] = {
        {"{\"visit\": -1}", true, "negative vertex"},
        {"{\"visit\": 1, \"next\": {\"0\": 7}}", true, "leads to node 7"},
        {"{\"scenario\": 0, \"next\": {\"0\": 0}}", true, "is a leaf"},
        {"{}", false, "nodes[1]: give either"},
        {"{\"visit\": 1, \"scenario\": 0}", false, "give either"},
        {"{\"visit\": 1e10}", false, "whole number"},
        {"{\"visit\": 1, \"next\": {\"yes\": 0}}", false, "not 'yes'"},
        {"{\"visit\": 1, \"next\": [0]}", false, "nodes[1].next: give an object"},
    };
    Instance *instance = accepted(load_text("t.csv", "a\n1\n", NULL));
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *text = arena_format(
            test_arena(), "{\"nodes\": [{\"visit\": 0, \"next\": {\"0\": 1}}, %s]}", cases[i].node);
        Error error;
        double cost;
        Strategy *strategy = strategy_read(test_arena(), test_file("s.json", text), &error);
        cr_assert_eq(strategy != NULL, cases[i].well_formed, "%s", cases[i].node);
        cr_assert(!strategy || !evaluate(instance, strategy, &cost, NULL, &error));
        assert_contains(error.message, cases[i].message);
    }
}

Test(strategy_file, a_markdown_fence_is_named) {
    Error error;
    const char *path = test_file("s.json", "```json\n{\"nodes\": []}\n```\n");
    cr_assert_null(strategy_read(test_arena(), path, &error));
    assert_contains(error.message, "line 1, column 1: malformed JSON: this is a fence of Markdown");
}

Test(strategy_file, text_reads_as_a_flow_chart) {
    const char *table =
        "name,prior,fever,scan\ncost,,1,9\ncold,2,0,clear\nflu,1,1,clear\npneumonia,1,1,shadow\n";
    Instance *instance = accepted(load_text("t.csv", table, NULL));
    cr_assert_str_eq(written("s.txt", instance, solve_with("dp", instance).strategy),
                     "test fever (cost 1)\n"
                     "  no -> it is cold (probability 0.5)\n"
                     "  yes -> test scan (cost 9)\n"
                     "    clear -> it is flu (probability 0.25)\n"
                     "    shadow -> it is pneumonia (probability 0.25)\n");
}

Test(strategy_file, names_stay_text) {
    Instance *instance = accepted(load_text("t.csv", "name,a\nant,0\nbee,1\n", NULL));
    instance->vertex_names[1] = "\"]; \\N\n&lt;\\";
    Strategy *strategy = solve_with("dp", instance).strategy;
    assert_contains(written("s.dot", instance, strategy),
                    "[label=\"test \\\"]; \\\\N &amp;lt;\\\\ (cost 1)\"];\n");
    assert_contains(written("s.txt", instance, strategy), "test \"]; \\N &lt;\\ (cost 1)\n");
}

Test(strategy_file, a_deep_tree_takes_room_in_proportion) {
    enum { DEPTH = 50000 };
    Instance *instance = accepted(load_text("t.csv", "a\n0\n1\n", NULL));
    Strategy *strategy = strategy_new(test_arena());
    for (int node = strategy_add_visit(strategy, 0), level = 0; level <= DEPTH; level++) {
        strategy_link(strategy, node, 1, strategy_add_leaf(strategy, 1));
        int next = level < DEPTH ? strategy_add_visit(strategy, 1) : strategy_add_leaf(strategy, 0);
        strategy_link(strategy, node, 0, next);
        node = next;
    }
    const char *text = written("s.txt", instance, strategy);
    cr_assert_lt(strlen(text), 200 * DEPTH);
    cr_assert(strstr(text, "no -> see part 2\n") && strstr(text, "\nPart 2\ntest a"));
    written("s.json", instance, strategy);
    Error error;
    cr_assert_eq(strategy_read(test_arena(), test_path("s.json"), &error)->node_count,
                 strategy->node_count);
}
