/* Networks of roads, as the maps of `map` and `sensors`. */
#include "core/io/read.h"
#include "tests/generators/member.h"

#define TNTP_HEAD "<NUMBER OF NODES> 3\n<NUMBER OF LINKS> 2\n<END OF METADATA>\n"

static Instance *map_of(const char *name, const char *text, const char *more) {
    return generated("map:m=2,file=%s%s", test_file(name, text), more);
}

static int vertex_named(const Instance *instance, const char *name) {
    for (int v = 0; v < instance->n; v++)
        if (strcmp(instance->vertex_names[v], name) == 0)
            return v;
    cr_assert_fail("no vertex %s", name);
    return NONE;
}

static double between(const Instance *instance, const char *from, const char *to) {
    return distance(instance, vertex_named(instance, from), vertex_named(instance, to));
}

Test(roads, are_read_however_they_were_saved) {
    static const char *const cases[][3] = {
        {"a.gr", "c hills\np sp 3 2\na 1 2 1.5\na 3 2 2\n", ""},
        {"a", "c hills\r\np sp 5 3\r\na 1 2 1.5\r\na 3 2 2\r\na 4 5 1", ""},
        {"a.gr", "p sp 3 5\na 1 2 9\na 1 2 1.5\na 2 1 1.5\na 2 2 1\na 2 3 2\n", ""},
        {"a.tntp", TNTP_HEAD "1 2 900 1.5 7 ;\n2 3 900 2 7;\n", ""},
        {"a.txt", TNTP_HEAD "~ \tInit node\tTerm node\tLength (km)\t;\n1 2 1.5\n2 3 2\n", ""},
        {"a.tntp", TNTP_HEAD "~ i j c l time ;\n1 2 9 9 1.5 ;\n2 3 9 9 2 ;\n", ",columns=i:j:time"},
        {"a.csv", "from,to,length\n3,2,2\n1,2,1.5\nTotal,,3.5\n", ""},
        {"a.csv", "Roads, spring, 2020\n\nLength (km);TO;From\n1,5;2;1\n;;\n2;3;2\n", ""},
        {"a.csv", ",source,target,weight\n0,1.0,2.0,1.5\n1,2,3.0,2\nSource: a survey\n", ""},
        {"a.tsv", "# u\tv\tcost\tlength\n1\t2\t9\t1.5\n# closed\n2\t3\t9\t2\n", ""},
        {"a.csv", "id,A,B,a0\n0,1,2,1.5\n1,2,3,2\n", ",columns=A:B:a0"},
        {"a.csv", "x,y,z\n1,2,1.5\n2,3,2\n", ",columns=@1:@2:@3"},
        {"a.txt", "1 2 1.5\n2 3 2\n", ",columns=@1:@2:@3"},
        {"a.csv", "u,v,length\n1,2,\"1,500\"\n2,3,2\n", ",decimal=comma"},
        {"a.csv", "u,v,length\n1,2,1.5\n2,1,3\n2,3,2\n", ",two-way=min"},
        {"a.csv", "u,v,length\n1,2,1\n2,1,2\n2,3,2\n", ",two-way=mean"},
        {"a.csv", "u,v,length\n1,2,1.5\n2,1,1\n2,1,7\n2,3,2\n", ",two-way=max"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const Instance *map = map_of(cases[i][0], cases[i][1], cases[i][2]);
        cr_assert(map->n == 3 && map->root == 0 && vertex_named(map, "3") == 2, "%s", cases[i][1]);
        cr_assert(distance(map, 0, 1) == 1.5 && distance(map, 2, 0) == 3.5, "%s", cases[i][1]);
    }
}

Test(roads, are_refused_with_the_place_the_cause_and_the_fix) {
    static const char *const cases[][4] = {
        {"a.gr", "p sp 3 1\na 1 2 -4\n", "", "line 2: the length, '-4', is negative; give"},
        {"a.csv", "from,to,length\nA,B,1\nB,C,2\nC A 1\n", "", "line 4: it ends after 1 of the 3"},
        {"a.csv", "from,to,length\nAsh,St Mary,1\nSt. Mary,Cove,2\n", "", "may be one node"},
        {"a.csv", "source,target,cost,reverse_cost\n1,2,1,9\n", "", "line 2: 'reverse_cost' may"},
        {"a.gr", "p sp 3 1\na 1 4 4\n", "", "line 2: node 4 is not declared"},
        {"a.gr", "p sp 3 2\na 1 2 4\n", "",
         "line 1: it declares 2 roads, but lists 1; if it was cut"},
        {"a.gr", "p sp 3 2\na 1 2 4\na 2", "", "line 3: the line is cut short"},
        {"a.gr", "a 1 2 4\n", "", "add 'p sp NODES ARCS' above"},
        {"a.gr", "p tw 2 1\n1 2\n", "", "only a graph for shortest paths"},
        {"a.gr", "p sp 3 1\na 2 3 4\n", "", "no road leads from the root, node 1"},
        {"a.gr", "p sp 2 2\na 1 2 4\na 2 1 5\n", "", "line 3: the road from 2 to 1 has length 5"},
        {"a.gr", "p sp 2 1\na 1 2 4\n", ",columns=a:b:c", "has no columns"},
        {"a.tntp", TNTP_HEAD "1 2 9 -1 7 ;\n", "", "line 4: the length, '-1', is negative"},
        {"a.tntp", TNTP_HEAD "1 0 9 1 7 ;\n", "", "line 4: node 0 is not declared"},
        {"a.tntp", TNTP_HEAD "1 2 9 1 7 ;\n", "", "line 2: it declares 2 roads, but lists 1"},
        {"a.tntp", TNTP_HEAD "1 2 9 1 7 ;\n2 3 9 1", "", "line 5: this link has 4 values"},
        {"a.tntp", TNTP_HEAD "1 2 9 1 ;\n2 3 9 1 ;\n", "", "not the usual columns"},
        {"a.tntp", "<FIRST THRU NODE> 2\n" TNTP_HEAD "1 2 9 1 7\n1 3 9 1 7\n", "", "--literal"},
        {"a.tntp", "Node X Y ;\n1 0 0 ;\n", "", "_net file"},
        {"a.csv", "from,to,length\n1,2,-3\n", "", "line 2: the length, '-3', is negative"},
        {"a.csv", "from,to,length\n1,2,3\n2,3", "", "line 3: it ends after 2 of the 3 cells"},
        {"a.csv", "from,to,length\n1,2,3\n2,3,", "", "line 3: the length, '', is empty"},
        {"a.csv", "from,to,length\n1,2,3\n2,3,4,5\n", "", "line 3: it has 4 cells"},
        {"a.csv", "from,to,length\n1,2,3\n2,,3\n", "", "line 3: a road needs both its ends"},
        {"a.csv", "from,to,length\n1,2,\"1,500\"\n", "", "--decimal"},
        {"a.csv", "from,to,length\nMill,Inn,3\ninn,Ford,1\n", "", "'inn' and 'Inn' may be one"},
        {"a.csv", "from,to,length\n1,2,3\n#2,3,1\n", "", "'#2' and '2' may be one"},
        {"a.csv", "Roads,May,2020\nu,v,km\n1,2,3\n", "", "line 1: this may be a road or a title"},
        {"a.csv", "from,to,length\n", "", "a header but no road"},
        {"a.csv", "from,to,length\n1,2,3\n", ",root=9", "no road meets the root, '9'"},
        {"a.csv", "from,to,time\n1,2,3\n", "",
         "no heading names the length of a road; add columns"},
        {"a.csv", "from,to,length,distance\n1,2,3,4\n", "", "several columns could be the length"},
        {"a.csv", "1,2,3\n2,3,4\n", "", "add columns=FROM:TO:LENGTH"},
        {"a.csv", "1,2,x3\n2,3,4\n", ",columns=@1:@2:@3", "line 1: the length, 'x3', is not"},
        {"a.csv", "0,1,2\n1,2,4\n", ",columns=@1:@2:@3", "the header that pandas writes"},
        {"a.csv", "a,b,c\n1,2,3\n", ",columns=a:b", "does not name three"},
        {"a.csv", "a,b,c\n1,2,3\n", ",columns=a:b:b", "names one column twice"},
        {"a.csv", "a,b,c\n1,2,3\n", ",columns=a:b:d", "line 1: columns: unknown column 'd'"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_contains(
            refusal("map:m=2,file=%s%s", test_file(cases[i][0], cases[i][1]), cases[i][2]),
            cases[i][3]);
}

enum { NODES = 9, ROADS = 14 };

/* The same random roads as a DIMACS graph and as a list, and their distances by relaxation. */
static void draw_network(Random *random, char **graph, char **list, double (*lengths)[NODES]) {
    *graph = arena_format(test_arena(), "p sp %d %d\n", NODES, ROADS);
    *list = arena_string(test_arena(), "to,from,length\n");
    for (int i = 0; i < NODES * NODES; i++)
        lengths[i / NODES][i % NODES] = i / NODES == i % NODES ? 0 : HUGE_VAL;
    for (int r = 0; r < ROADS; r++) {
        int u = r ? random_below(random, NODES) : 0, v = r ? random_below(random, NODES) : 1;
        int length = random_below(random, 20);
        lengths[u][v] = lengths[v][u] = fmin(lengths[u][v], length);
        *graph = arena_format(test_arena(), "%sa %d %d %d\n", *graph, u + 1, v + 1, length);
        *list = arena_format(test_arena(), "%s%d,%d,%d\n", *list, v + 1, u + 1, length);
    }
    for (int via = 0; via < NODES; via++)
        for (int u = 0; u < NODES; u++)
            for (int v = 0; v < NODES; v++)
                lengths[u][v] = fmin(lengths[u][v], lengths[u][via] + lengths[via][v]);
}

Test(roads, give_the_shortest_paths_between_the_nodes_that_the_root_reaches) {
    Random random = random_seeded(1);
    for (int trial = 0; trial < SEEDS(60); trial++) {
        char *texts[2];
        double lengths[NODES][NODES];
        draw_network(&random, &texts[0], &texts[1], lengths);
        const Instance *map =
            map_of(trial % 2 ? "a.csv" : "a.gr", texts[trial % 2], ",two-way=min");
        int nodes[NODES], count = 0;
        for (int node = 0; node < NODES; node++)
            if (isfinite(lengths[0][node]))
                nodes[count++] = node;
        cr_assert_eq(map->n, count);
        for (int u = 0; u < count; u++) {
            cr_assert_str_eq(map->vertex_names[u], line_of("%d", nodes[u] + 1).text);
            for (int v = 0; v < count; v++)
                cr_assert_eq(distance(map, u, v), lengths[nodes[u]][nodes[v]]);
        }
    }
}

Test(roads, may_have_names_and_start_at_any) {
    const char *path = source_path("docs/examples/valley.csv");
    const Instance *map = generated("map:file=%s,root=Farm", path);
    cr_assert_eq(map->root, vertex_named(map, "Farm"));
    cr_assert_eq(between(map, "Depot", "Ridge"), 13.5);
    cr_assert_eq(map_of("a.csv", "u,v,km\nCaf\u00e9,Inn,1\nCafe\u0301,Mill,2\n", "")->n, 3);
    cr_assert_str_eq(generated("map:file=%s", path)->vertex_names[0], "Depot");
}

Test(roads, leave_the_suffix_gr_to_a_steinlib_file) {
    Error error;
    const char *path = test_file("a.gr", file_content(source_path("docs/examples/pipes.stp")));
    cr_assert_gt(kept(read_instance(path, NULL, NULL, &error), &error)->m, 1);
}

/* On a line of roads of length 0.1, a radius of 0.3 reaches three nodes each way. */
Test(roads, sensors_see_a_target_within_their_radius) {
    Line text = {"from,to,length\n"};
    for (int node = 1; node < 20; node++)
        line_append(&text, "%d,%d,0.1\n", node, node + 1);
    const char *path = test_file("line.csv", text.text);
    const Instance *instance = generated("sensors:file=%s,m=20,radius=0.3,root=5", path);
    cr_assert(instance->n == 20 && instance->m == 20 && instance->root == 4);
    int seen = 0;
    for (int s = 0; s < instance->m; s++) {
        int first = bits_next(demand_of(instance, s), 1, 0),
            count = bits_count(demand_of(instance, s), 1);
        cr_assert_eq(*demand_of(instance, s), (((Word)1 << count) - 1) << first);
        seen += count;
    }
    cr_assert_eq(seen, 20 * 7 - 2 * (1 + 2 + 3));
    cr_assert_eq(generated("sensors:n=12,m=3,file=%s", path)->n, 12);
    assert_contains(refusal("sensors:file=%s,m=21", path), "lower m to 20");
}

Test(roads, a_spec_of_sensors_reads_back_with_or_without_a_file) {
    static const char *const cases[][2] = {
        {"sensors:radius=20", "sensors:n=12,m=12"},
        {"sensors:file=a.gr", "sensors:n=0,m=12,file=a.gr"},
        {"sensors:radius=20,n=12,file=a.gr", "sensors:n=12,m=12,radius=20,file=a.gr"}};
    for (int i = 0; i < 6; i++) {
        Error error;
        Spec *spec = spec_parse(test_arena(), cases[i / 2][i % 2], &error);
        cr_assert_str_eq(spec_text(test_arena(), spec_copy(test_arena(), spec)), cases[i / 2][1]);
    }
}

Test(roads, a_suite_may_list_roots_before_its_file) {
    test_file("a.csv", "u,v,km\n5,6,1\n6,7,1\n");
    test_file("a.ini", "[suite]\nsolvers = dp\nrepeats = 1\n"
                       "[instances roads]\nsource = sensors\nroot = 6, 7\nfile = a.csv\nm = 2\n"
                       "axis = root\n"
                       "[instances square]\nsource = sensors\nroot = 2, 3\nn = 5\nm = 2\n");
    Finished done = ISOBENCH("run", "a.ini", "--check");
    cr_assert_eq(done.status, 0, "%s", done.err);
    assert_contains(done.err, "with the root, 7");
    cr_assert_null(strstr(done.err, "no effect"), "%s", done.err);
}

Test(roads, the_public_networks_are_as_published) {
    const Instance *falls = generated("map:file=%s", shared_path("data/roads/SiouxFalls_net.tntp"));
    cr_assert(falls->n == 24 && falls->metric.edge_count == 38 && between(falls, "1", "2") == 6);
    cr_assert_eq(metric_checksum(falls),
                 metric_checksum(generated("map:file=%s,columns=A:B:a0",
                                           shared_path("data/roads/SiouxFalls_net.csv"))));
    const char *east = shared_path("data/roads/EMA_net.tntp");
    assert_contains(refusal("map:file=%s", east), "two-way=mean");
    const Instance *longer = generated("map:file=%s,two-way=max", east);
    cr_assert(longer->n == 74 && between(longer, "69", "71") == 8.992124);
    if (!SANITIZED)
        cr_assert_eq(generated("sensors:file=%s", shared_path("data/roads/rome99.gr"))->n, 3325);
}
