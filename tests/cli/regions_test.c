/* Regions, through the readers and the commands. */
#include "tests/cli/checks.h"
#include "tests/run/rows.h"

TestSuite(region_commands, .init = hide_gnuplot);

/* Any two of these rows share a region, and all three share none, so one test is needed. */
static const char *triangle(const char *first, const char *second, const char *third) {
    return test_file("t.csv",
                     arena_format(test_arena(),
                                  "name,cure,s,t\nx,\"%s\",1,0\ny,\"%s\",0,1\nz,\"%s\",0,0\n",
                                  first, second, third));
}

#define BY_REGION(command, file, ...)                                                              \
    COMMAND(command, file, "--class-column", "cure", "--either", __VA_ARGS__)

static const char *as_json(const char *file) {
    return succeeded(BY_REGION("generate", file, NULL)).out;
}

Test(region_commands, the_stored_optima_are_matched) {
    static const struct {
        const char *name;
        double optimum;
    } cases[] = {{"star", 12.0586414}, {"plane", 80.3678351}, {"worst-star", 6.4061}};
    for (int i = 0; i < 3; i++) {
        const char *path = source_path(
            arena_format(test_arena(), "tests/cases/regions/regions-%s.json", cases[i].name));
        Finished runs = succeeded(COMMAND("solve", path, "-s", "dp,exact,best", "--json"));
        for (int line = 0; line < 3; line++) {
            assert_close(number_at(json_at_line(&runs, line), "cost"), cases[i].optimum, 1e-7);
            cr_assert_str_eq(text_at(json_at_line(&runs, line), "status"), "optimal");
        }
    }
}

Test(region_commands, three_that_share_regions_two_by_two_need_a_test) {
    const char *file = triangle("A or B", "B or C", "A or C");
    json_t *run = json_of(BY_REGION("solve", file, "-s", "exact", "--json"));
    cr_assert(number_at(run, "cost") == 1 && number_at(run, "classes") == 3);
    cr_assert_str_eq(text_at(run, "stop"), "regions");
    const char *chart = succeeded(BY_REGION("solve", file, "-s", "direct", "--show")).out;
    assert_contains(chart, "no -> it is in region C (probability 0.667)");
    assert_contains(chart, "yes -> it is in regions A and B (probability 0.333)");
    test_file("stop.json",
              "{\"nodes\": [{\"visit\": 0, \"next\": {\"0\": 1}}, {\"scenario\": 0}]}");
    Finished verdict = BY_REGION("verify", file, "stop.json");
    cr_assert_eq(verdict.status, 1);
    assert_contains(verdict.out, "no region holds all");
}

Test(region_commands, lists_are_read_as_people_write_them) {
    const char *clean = as_json(triangle("A or B", "B or C", "A or C"));
    static const char *const ways[][3] = {{"A/B", "B/C", "C/A"},
                                          {"A, B", "B;C", "C OR A"},
                                          {"[A, B]", "['B' 'C']", "{C, A, A}"},
                                          {"A or B", "B|C", "[A C]"}};
    for (int i = 0; i < 4; i++)
        cr_assert_str_eq(as_json(triangle(ways[i][0], ways[i][1], ways[i][2])), clean, "%d", i);
    const char *names = as_json(triangle("HIV/AIDS or flu", "HIV/AIDS", "[Lyme disease]"));
    assert_contains(names, "[\"HIV/AIDS\", \"flu\"]");
    assert_contains(names, "\"class\": \"HIV/AIDS\"");
    assert_contains(names, "\"class\": \"Lyme disease\"");
    assert_contains(as_json(triangle("['a, b', 'c or d']", "1,2", "[1 3]")),
                    "[\"a, b\", \"c or d\"]");
}

Test(region_commands, a_list_is_no_class_without_a_word) {
    const char *file = triangle("bed rest or hot tea", "pills", "surgery");
    assert_refused(COMMAND("solve", file, "--class-column", "cure"), "line 2", "regions",
                   "--either");
    assert_contains(succeeded(COMMAND("generate", file, "--class-column", "cure", "--literal")).out,
                    "\"class\": \"bed rest or hot tea\"");
    test_file("u.csv", "name,cure,s\nx,N/A-7,red or white\ny,rest,red\nz,rest,white\n");
    assert_contains(as_json("u.csv"), "\"class\": \"N/A-7\"");
}

Test(region_commands, equal_rows_keep_the_regions_that_they_share) {
    test_file("e.csv", "name,cure,s\nx,A or B or C,1\ny,B or C or D,1\nz,A,0\n");
    assert_contains(as_json("e.csv"), "\"class\": [\"B\", \"C\"]");
    test_file("e.csv",
              "name,cure,prior,s\nx,A or B,3,1\ny,B or C,2,1\nz,A or C,2,1\nw,D,4,1\nv,A,1,0\n");
    assert_refused(BY_REGION("generate", "e.csv", NULL), "line 4", "--conflicts");
    assert_contains(BY_REGION("generate", "e.csv", "--conflicts", "majority").out,
                    "w\", \"class\": \"A\"");
    assert_contains(BY_REGION("generate", "e.csv", "--conflicts", "joint").out,
                    "\"class\": \"A or B | A or C | B or C | D\"");
}

static Finished read_document(int version, const char *problem, const char *scenario) {
    return COMMAND(
        "generate",
        test_file("i.json",
                  arena_format(test_arena(),
                               "{\"version\": %d, \"problem\": \"%s\", \"metric\": {\"type\": "
                               "\"star\", \"costs\": [0, 1]},\n"
                               "\"scenarios\": [{\"class\": \"a\"},\n{\"demand\": [1], %s}]}",
                               version, problem, scenario)));
}

Test(region_commands, version_3_is_written_for_regions_alone) {
    const char *written = succeeded(read_document(3, "odt", "\"class\": [\"b\", \"a\"]")).out;
    assert_contains(written, "\"version\": 3");
    cr_assert_str_eq(COMMAND("generate", test_file("again.json", written)).out, written);
    assert_contains(read_document(3, "odt", "\"class\": [\"b\"]").out, "\"version\": 2");
}

Test(region_commands, bad_input_is_refused) {
    assert_refused(read_document(3, "odt", "\"class\": []"), "i.json, line 3", "scenarios[1].class",
                   "empty");
    assert_refused(read_document(3, "odt", "\"class\": [\"a\", 4]"), "scenarios[1].class[1]");
    assert_refused(read_document(2, "odt", "\"class\": [\"a\", \"b\"]"), "\"version\": 3");
    assert_refused(read_document(3, "adaptsp", "\"class\": [\"a\", \"b\"]"), "takes no classes");
    assert_refused(read_document(3, "odt", "\"class\": [\"a\", \"b\"], \"outcomes\": [0, [0, 1]]"),
                   "scenarios[1]", "regions");
    assert_refused(BY_REGION("solve", triangle("A or B", "[]", "C"), NULL), "t.csv, line 3",
                   "empty list");
    assert_refused(BY_REGION("solve", triangle("A or ?", "B", "C"), NULL), "t.csv, line 2",
                   "unknown region");
    assert_refused(BY_REGION("solve", triangle("A or B", "b or C", "C"), NULL), "line 3",
                   "same class as 'B'");
    test_file("u.csv", "name,cure,s\nx,A or B,red or white\ny,A,red\nz,B,white\n");
    assert_refused(BY_REGION("solve", "u.csv", NULL), "u.csv, line 2", "several outcomes");
    assert_refused(COMMAND("solve", "star:regions=3,classes=2"), "not both");
    assert_refused(COMMAND("solve", "star:m=4,regions=5"), "lower regions to 4");
}

Test(region_commands, a_suite_keeps_them_apart_from_classes) {
    write_solver("mine", "");
    Rows rows = run_suite("[suite]\nsolvers = mine, direct, exact\nrepeats = 2\n"
                          "[instances a]\nsource = star\nregions = 0, 4\n"
                          "[solver mine]\ncommand = ./mine {instance} {strategy}\n",
                          "out");
    cr_assert_eq(rows.count, 12);
    for (int row = 0; row < rows.count; row++)
        cr_assert_str_not_empty(cell(rows, row, "ratio"), "%s", cell(rows, row, "reason"));
    assert_contains(file_content(test_path("out/report.html")), "by region");
}

Test(region_commands, the_regrets_of_a_strategy_add_up_to_its_loss) {
    static const char *const specs[] = {"star:n=10,m=24,regions=5",
                                        "euclidean:n=11,m=24,regions=4"};
    for (int i = 0; i < 2; i++) {
        Finished runs = succeeded(COMMAND("solve", specs[i], "-s", "greedy-count,dp", "--json"));
        double loss =
            number_at(json_at_line(&runs, 0), "cost") - number_at(json_at_line(&runs, 1), "cost");
        Finished nodes = succeeded(COMMAND("explain", specs[i], "-s", "greedy-count", "--json"));
        double regrets = 0;
        for (int line = 0; line < count_lines(nodes.out); line++)
            regrets += number_at(json_at_line(&nodes, line), "regret");
        cr_assert_gt(loss, 0);
        assert_close(regrets, loss, 1e-9);
    }
}

Test(region_commands, a_hunt_keeps_them) {
    json_t *found = json_of(ISOBENCH("hunt", "star:n=6,m=6,regions=3", "-s", "direct",
                                     "--evaluations", "2000", "-o", "found.json", "--json"));
    json_t *again = json_of(ISOBENCH("solve", "found.json", "-s", "direct,dp", "--json"));
    cr_assert_str_eq(text_at(again, "stop"), "regions");
    assert_close(number_at(again, "ratio"), number_at(found, "ratio"), 1e-9);
    cr_assert_gt(number_at(found, "ratio"), 1.1);
}

/* The totals are those of an independent program. */
Test(region_commands, direct_gives_the_known_total_on_the_collision_data) {
    skip_if_sanitized();
    char *folder = arena_string(test_arena(), shared_path("collision/graph.txt"));
    *strrchr(folder, '/') = '\0';
    Finished table = run_words(
        (const char *const[]){source_path("scripts/collision_table.py"), folder, "20", NULL});
    Finished runs =
        succeeded(COMMAND("solve", test_file("c.csv", succeeded(table).out), "--class-column",
                          "paths", "--either", "-s", "greedy-split,direct,region-gain", "--json"));
    assert_close(number_at(json_at_line(&runs, 0), "cost"), 9.447, 1e-9);
    assert_close(number_at(json_at_line(&runs, 1), "cost"), 8.471, 1e-9);
    cr_assert_lt(number_at(json_at_line(&runs, 2), "cost"), 0.9 * 8.471);
}

Test(region_commands, runs_csv_tells_them_from_classes) {
    test_file("suite.ini", "[suite]\nsolvers = dp\nrepeats = 1\n"
                           "[instances a]\nsource = star:n=6,m=6\n"
                           "[instances b]\nsource = star:n=6,m=6,classes=3\n"
                           "[instances c]\nsource = star:n=6,m=6,regions=3\n");
    succeeded(COMMAND("run", "suite.ini", "-o", "out"));
    Rows runs = rows_of("out");
    assert_cell(runs, 0, "stop", "scenario");
    assert_cell(runs, 1, "stop", "classes");
    assert_cell(runs, 2, "stop", "regions");
}
