#include "tests/io/helpers.h"

Test(tsplib, every_layout_gives_the_same_matrix) {
    const char *layouts[][2] = {
        {"FULL_MATRIX", "999 10 11 12 10 999 13 14\n11 13 999 15 12 14 15 999"},
        {"UPPER_ROW", "10 11 12\n13 14\n15"},
        {"LOWER_ROW", "10\n11 13\n12 14 15"},
        {"UPPER_DIAG_ROW", "0 10 11 12 0 13 14 0 15 0"},
        {"LOWER_DIAG_ROW", "0 10 0 11 13 0 12 14 15 0"},
        {"UPPER_COL", "10 11 13 12 14 15"},
        {"LOWER_COL", "10 11 12 13 14 15"},
        {"UPPER_DIAG_COL", "0 10 0 11 13 0 12 14 15 0"},
        {"LOWER_DIAG_COL", "0 10 11 12 0 13 14 0 15 0"},
    };
    const double expected[] = {0, 10, 11, 12, 10, 0, 13, 14, 11, 13, 0, 15, 12, 14, 15, 0};
    for (size_t i = 0; i < sizeof layouts / sizeof *layouts; i++) {
        const char *text = arena_format(test_arena(),
                                        "NAME : x\nDIMENSION:4\nEDGE_WEIGHT_TYPE: "
                                        "EXPLICIT\nEDGE_WEIGHT_FORMAT: %s\nEDGE_WEIGHT_SECTION\n%s",
                                        layouts[i][0], layouts[i][1]);
        Instance *instance = accepted(load_text("no-suffix", text, NULL));
        cr_assert_arr_eq(instance->metric.distances, expected, sizeof expected, "%s",
                         layouts[i][0]);
    }
}

Test(tsplib, every_weight_type_rounds_as_prescribed) {
    const struct {
        const char *type, *from, *to;
        double length;
    } cases[] = {
        {"EUC_2D", "0 0", "1 1", 1},        {"EUC_2D", "0 0", "1.5 2", 3},
        {"CEIL_2D", "0 0", "1 1", 2},       {"EUC_3D", "0 0 0", "2 3 6", 7},
        {"MAN_2D", "0 0", "1.3 -1.3", 3},   {"MAN_3D", "0 0 0", "1 2 3", 6},
        {"MAX_2D", "0 0", "1 2.6", 3},      {"MAX_3D", "0 0 0", "1 2 -5", 5},
        {"ATT", "0 0", "10 0", 4},          {"GEO", "0 -0.30", "0 0.30", 112},
        {"XRAY1", "1 0 0", "359 1 1", 200}, {"XRAY2", "0 0 0", "1 3 1", 200},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *text = arena_format(
            test_arena(),
            "DIMENSION: 2\nEDGE_WEIGHT_TYPE: %s\nNODE_COORD_SECTION\n2 %s\n1 %s\nEOF\n",
            cases[i].type, cases[i].to, cases[i].from);
        cr_expect_eq(distance(accepted(load_text("t.tsp", text, "literal")), 0, 1), cases[i].length,
                     "%s", cases[i].type);
    }
}

#define MATRIX                                                                                     \
    "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "                               \
    "UPPER_ROW\nEDGE_WEIGHT_SECTION\n"
#define POINTS "DIMENSION: 2\nEDGE_WEIGHT_TYPE: EUC_2D\nNODE_COORD_SECTION\n1 0 0\n"
#define SETS POINTS "2 3 4\nGTSP_SETS: 2\nGTSP_SET_SECTION:\n"

Test(tsplib, a_map_is_one_scenario_on_shortest_paths) {
    Loaded loaded = load_text("t.tsp", MATRIX "1 9 2\n", "root=3");
    Instance *instance = accepted(loaded);
    assert_contains(loaded.notices, "1 of the 3 distances");
    cr_assert(instance->m == 1 && instance->root == 2 && distance(instance, 0, 2) == 3);
    cr_assert_str_eq(instance->vertex_names[2], "3");
    cr_assert_eq(proved_optimum(instance), 6);
}

Test(tsplib, keeps_its_points_and_doubts_them_if_rounding_swamps_them) {
    Loaded loaded = load_text("t.tsp", POINTS "2 0.3 0.9\n-1\nEOF\n", "literal");
    cr_assert_eq(accepted(loaded)->metric.points[1].y, 0.9);
    assert_doubts("t.tsp",
                  (Case[]){{POINTS "2 0.3 0.9\n", NULL, "scale the coordinates up"}, {NULL}});
    cr_assert_str_empty(load_text("t.tsp", POINTS "2 30.5 40\n", NULL).notices);
}

Test(tsplib, a_broken_file_is_refused) {
    assert_refusals("t.tsp",
                    (Case[]){{"TYPE: ATSP\n", NULL, "line 1: TYPE ATSP is asymmetric"},
                             {"TYPE: CVRP\n", NULL, "TYPE CVRP cannot be read"},
                             {"DIMENSION: 1000000000\n", NULL, "past the limit of 5000"},
                             {"DIMENSON: 3\n", NULL, "did you mean 'DIMENSION'"},
                             {"NODE_COORD_SECTION\n1 0 0\n", NULL, "needs DIMENSION"},
                             {"DIMENSION: 3\n", NULL, "no distances"},
                             {"DIMENSION: 2\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                              "FULL_MATRIX\nEDGE_WEIGHT_SECTION\n0 1\n2 0\n",
                              NULL, "line 6: the matrix is asymmetric"},
                             {"DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: "
                              "LOWER_DIAG_ROW\nEDGE_WEIGHT_SECTION\n0 3 5\n0 4\n0\n",
                              NULL, "node 2 is 5 from itself; check EDGE_WEIGHT_FORMAT"},
                             {SETS "1 2 -1\n3 1 -1\n", NULL, "a set's number, before its nodes"},
                             {MATRIX "1 2\nEOF\n", NULL, "end too soon"},
                             {MATRIX "1 2 3 4\n", NULL, "more distances"},
                             {MATRIX "1 -2 3\n", NULL, "not '-2'"},
                             {MATRIX "1 2 3\nDIMENSION: 9\n", NULL, "given twice"},
                             {MATRIX "1 2 3\n", "root=0", "from 1 to 3"},
                             {MATRIX "1 2 3\n", "ignore=a", "--ignore applies only to tables"},
                             {POINTS "EOF\n", NULL, "end after 1 nodes"},
                             {POINTS "1 3 4\n", NULL, "line 5: node 1 is given twice"},
                             {POINTS "2 3\n", NULL, "y is missing"},
                             {POINTS "2 3 4 5\n", NULL, "one word too many"},
                             {POINTS "2 3,5 4\n", NULL, "not '3,5'"},
                             {POINTS "2 3 4\n3 5 6\n", NULL, "more nodes than DIMENSION"},
                             {"TYPE: GTSP\n" POINTS "2 3 4\n", NULL, "needs its sets"},
                             {SETS "1 1 -1\n", NULL, "GTSP_SETS is 2"},
                             {SETS "1 1 -1\n2 2\n", NULL, "close it with -1"},
                             {SETS "1 1 -1\n2 -1\n", NULL, "set 2 is empty"},
                             {SETS "1 3 -1\n", NULL, "from 1 to 2"},
                             {NULL}});
}

#define GRAPH "33D32945 STP File\nSection Graph\nNodes 7\nE 2 3 1\nE 3 4 2\nE 4 5 4\n"
#define DUMMIES                                                                                    \
    GRAPH "E 1 2 100000\nE 3 1 100000\nE 6 5 100000\nEnd\nSection Terminals\nT 1\nT 6\nEnd\n"

Test(steinlib, a_dummy_terminal_is_the_group_of_its_neighbours) {
    Loaded loaded = load_text("no-suffix", DUMMIES, NULL);
    Instance *instance = accepted(loaded);
    assert_contains(loaded.notices, "2 terminals are dummies");
    assert_contains(loaded.notices, "left out 1 of the nodes");
    cr_assert(instance->n == 4 && instance->m == 2);
    cr_assert_str_eq(instance->vertex_names[instance->root], "5");
    cr_assert_leq(fabs(proved_optimum(instance) - 12), 1);
    instance = accepted(load_text("t.stp", DUMMIES, "root=4"));
    cr_assert_str_eq(instance->vertex_names[instance->root], "4");
    cr_assert_eq(instance->m, 3);
}

Test(steinlib, a_long_edge_alone_makes_no_dummy) {
    const char *text = GRAPH
        "E 1 2 100000\nE 6 5 200000\nE 7 6 1\nEnd\nSection Terminals\nRoot 3\nT 1\nT 6\nEnd\n";
    Instance *instance = accepted(load_text("t.stp", text, NULL));
    cr_assert(instance->n == 7 && instance->root == 2);
}

Test(steinlib, a_broken_file_is_refused) {
    assert_refusals(
        "t.stp",
        (Case[]){
            {"SECTION Graph\nNodes 1000000000\n", NULL,
             "line 2: Nodes must be a whole number from 1 to 5000"},
            {"SECTION Graph\nE 1 2 3\n", NULL, "add 'Nodes N'"},
            {GRAPH, NULL, "has no END"},
            {GRAPH "A 1 2 3\n", NULL, "asymmetric"},
            {GRAPH "E 1 8 3\n", NULL, "line 7: a node must be"},
            {GRAPH "END\nEOF\n", NULL, "no terminals"},
            {GRAPH "Edges 4\nEND\nSECTION Terminals\nT 2\nEND\n", NULL, "'Edges 4', but lists 3"},
            {GRAPH "END\nSECTION Terminals\nT 2\nT 7\nEND\n", NULL, "no path joins terminal 7"},
            {GRAPH "END\nSECTION Terminals\nTP 2 5\nEND\n", NULL, "prizes"},
            {DUMMIES, "root=6", "dummy terminal"},
            {NULL}});
}

#define TRIANGLE                                                                                   \
    "DIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\nEDGE_WEIGHT_FORMAT: UPPER_ROW\n"                    \
    "EDGE_WEIGHT_SECTION\n3 4 5\n"

Test(tsplib, display_coordinates_draw_the_map_and_change_no_distance) {
    const char *const texts[] = {TRIANGLE "DISPLAY_DATA_SECTION\n2 7 8\n1 0 0\n3 1.5 9\nEOF\n",
                                 TRIANGLE "NODE_COORD_SECTION\n1 0 0\n2 7 8\n3 1.5 9\n"};
    for (int i = 0; i < 2; i++) {
        Instance *instance = accepted(load_text("t.tsp", texts[i], NULL));
        const Point *points = instance->metric.points;
        cr_assert(points && points[1].x == 7 && points[2].y == 9 && distance(instance, 0, 1) == 3);
    }
    Loaded cut = load_text("t.tsp", TRIANGLE "DISPLAY_DATA_SECTION\n1 0 0\n2 7\nEOF\n", NULL);
    cr_assert_null(accepted(cut)->metric.points);
    assert_contains(cut.notices, "line 6: these coordinates are ignored");
}

#define GLOBE "DIMENSION: 2\nEDGE_WEIGHT_TYPE: GEO\nNODE_COORD_SECTION\n1 50.59 -8.07\n"

Test(tsplib, decimal_degrees_are_a_doubt) {
    assert_doubts("t.tsp", (Case[]){{GLOBE "2 50.95 8\n", NULL, "node 2, at 50.95 8, has 60"},
                                    {GLOBE "2 50 -8.60\n", NULL, "node 2"},
                                    {GLOBE "2 50.1234 8\n", NULL, "more decimals"},
                                    {GLOBE "2 120.30 8\n", NULL, "a latitude past 90"},
                                    {NULL}});
    assert_read("t.tsp", (Case[]){{GLOBE "2 -90 179.59\n"}, {NULL}});
}

Test(steinlib, a_comment_may_end_any_line) {
    const char *text = "# by hand\n33D32945 STP File\nSECTION Graph # first\nNodes 3 # three\n"
                       "Edges 2#two\nE 1 2 1 # E 1 3 1\nE 2 3 1\nEND # of it\nSECTION Terminals\n"
                       "T 1 # root\nT 3\nEND\nEOF\n";
    Instance *instance = accepted(load_text("no-suffix", text, NULL));
    cr_assert(instance->n == 3 && distance(instance, 0, 2) == 2);
}
