#include "tests/run/rows.h"

#include <jansson.h>

TestSuite(results, .init = hide_gnuplot);

static const char mixed[] = "[suite]\nsolvers = greedy-split, isoalg, dp\n"
                            "[instances stars]\nsource = star\nn = 9\nm = 6, 10\n"
                            "[instances plane]\nsource = euclidean\nn = 7\nm = 5\n"
                            "problem = adaptsp\nsolvers = asr+polish, isoalg-fast, dp\n";

static double cost_alone(Rows rows, int row) {
    const char *line =
        arena_format(test_arena(), "cd / && \"$0\" solve '%s' %s --seed %s -s %s --json",
                     cell(rows, row, "instance"), cell(rows, row, "options"),
                     cell(rows, row, "seed"), cell(rows, row, "solver"));
    Finished alone = shell(line);
    assert_status(alone, 0);
    json_t *result = json_loads(alone.out, 0, NULL);
    double cost = json_number_value(json_object_get(result, "cost"));
    json_decref(result);
    return cost;
}

Test(results, are_the_same_on_one_thread_on_many_and_isolated) {
    test_file("suite.ini", mixed);
    assert_status(ISOBENCH("run", "suite.ini", "-o", "one", "--threads", "1"), 0);
    assert_status(ISOBENCH("run", "suite.ini", "-o", "many", "--threads", "5"), 0);
    assert_status(ISOBENCH("run", "suite.ini", "-o", "isolated", "--isolate"), 0);
    Rows one = rows_of("one"), isolated = rows_of("isolated");
    cr_assert_eq(one.count, 9);
    assert_same_rows(rows_of("many"), one);
    assert_same_rows(isolated, one);
    assert_cell(one, 0, "peak_megabytes", "");
    cr_assert_gt(number(isolated, 0, "peak_megabytes"), 0);
}

Test(results, ratios_are_costs_over_the_proved_optimum) {
    Rows rows = run_suite(mixed, "out");
    int above_one = 0;
    for (int row = 0; row < rows.count; row++) {
        int dp = row / 3 * 3;
        while (strcmp(cell(rows, dp, "solver"), "dp") != 0)
            dp++;
        assert_cell(rows, dp, "instance", cell(rows, row, "instance"));
        assert_cell(rows, row, "optimum", cell(rows, dp, "cost"));
        assert_close(number(rows, row, "ratio"),
                     number(rows, row, "cost") / number(rows, dp, "cost"), 1e-11);
        above_one += number(rows, row, "ratio") > 1;
    }
    cr_assert_gt(above_one, 0);
}

Test(results, without_a_proof_there_is_only_a_bound) {
    test_file("suite.ini", "[instances a]\nsource = star\nsolvers = asr\n");
    Finished run = ISOBENCH("run", "suite.ini", "-o", "out");
    assert_contains(run.err, "no exact solver is listed for a");
    Rows rows = rows_of("out");
    assert_cell(rows, 0, "optimum", "");
    assert_cell(rows, 0, "ratio", "");
    assert_close(number(rows, 0, "ratio_at_most"),
                 number(rows, 0, "cost") / number(rows, 0, "lower_bound"), 1e-11);
}

Test(results, zero_over_zero_is_one) {
    test_file("free.json", TWO_VERTICES(0));
    Rows rows = run_suite("[instances a]\nsource = free.json\nsolvers = asr, dp\n", "out");
    assert_cell(rows, 0, "ratio", "1");
    assert_cell(rows, 0, "ratio_at_most", "1");
}

Test(results, any_row_runs_again_alone_from_any_folder) {
    test_file("table.csv", "name,t 1,t2,t3,junk\na,1,0,u,p\nb,0,1,0,q\nc,0,0,1,r\nd,u,1,1,s\n");
    test_file("my prior.csv", "name,p\na,1\nb,2\nc,3\nd,9\n");
    Rows rows = run_suite("[suite]\nsolvers = isoalg\n"
                          "[instances a]\nsource = tree\nn = 8\nm = 6\nroot = 0, 3\n"
                          "[instances b]\nsource = table.csv\nunknown = random\nignore = junk\n"
                          "weights = my prior.csv:p\nfirst = t 1\nrepeats = 2\n"
                          "header = yes\nkeep-case = yes\nno-header = no\nseparator = comma\n",
                          "out");
    cr_assert_eq(rows.count, 4);
    for (int row = 0; row < rows.count; row++)
        cr_assert_eq(cost_alone(rows, row), number(rows, row, "cost"));
}

Test(results, a_forced_first_vertex_has_its_own_optimum_and_no_guarantee) {
    test_file("a.json", "{\"format\": \"isobench-instance\", \"version\": 1, \"problem\": \"odt\","
                        " \"metric\": {\"type\": \"star\", \"costs\": [0, 1, 500]},"
                        " \"scenarios\": [{\"demand\": [1, 2]}, {}]}");
    write_solver("mine", "");
    Rows rows = run_suite("[instances a]\nsource = a.json\nfirst = 1, 2\n"
                          "solvers = greedy-split, dp, mine\n"
                          "[solver mine]\ncommand = ./mine {instance} {strategy}\n",
                          "out");
    assert_cell(rows, 0, "optimum", "1");
    assert_cell(rows, 2, "status", "feasible");
    assert_cell(rows, 3, "optimum", "500");
    assert_cell(rows, 3, "guarantee", "");
    assert_cell(rows, 5, "status", "invalid");
    assert_contains(cell(rows, 5, "reason"), "not vertex 2");
}

Test(results, rho_is_measured_on_request) {
    test_file("suite.ini", "[suite]\nsolvers = isoalg, asr\n[instances a]\nsource = star\nm = 6\n"
                           "[instances b]\nsource = star\nm = 6\nmeasure-rho = yes\n");
    assert_status(ISOBENCH("run", "suite.ini", "-o", "out"), 0);
    assert_status(ISOBENCH("run", "suite.ini", "-o", "isolated", "--isolate"), 0);
    Rows rows = rows_of("out");
    assert_cell(rows, 0, "measured_rho", "");
    cr_assert_geq(number(rows, 2, "measured_rho"), 1 - 1e-9);
    cr_assert_leq(number(rows, 2, "measured_rho"), number(rows, 2, "rho"));
    assert_cell(rows, 3, "measured_rho", "");
    cr_assert(number(rows, 2, "phases") >= 1 && number(rows, 2, "tour_vertices") >= 1 &&
              number(rows, 2, "overrun") >= 1);
    assert_cell(rows, 3, "phases", "");
    assert_same_rows(rows_of("isolated"), rows);
}

Test(results, a_broken_guarantee_or_bound_fails_the_run) {
    const char *forgeries[][2] = {
        {"/greedy-split\", /s/\"cost\": [^,]*/\"cost\": 9e9/", "BROKEN GUARANTEE"},
        {"/greedy-split\", /s/\"cost\": [^,]*/\"cost\": 0.001/", "BROKEN BOUND"}};
    for (int i = 0; i < 2; i++) {
        run_suite("[instances a]\nsource = star\nsolvers = greedy-split, dp\n", "out");
        Finished run = shell(arena_format(
            test_arena(), "sed -i '1!{%s}' out/runs.jsonl && \"$0\" run suite.ini -o out",
            forgeries[i][0]));
        assert_status(run, 1);
        assert_contains(run.err, forgeries[i][1]);
        assert_status(shell("rm -rf forged; mv out forged"), 0);
    }
    assert_status(ISOBENCH("report", "forged"), 1);
}

Test(results, names_stay_text) {
    test_file("bad", "echo oops >&2; exit 1");
    Rows rows = run_suite("[instances =1+`id` \"q\" <script>]\nsource = star\nsolvers = ../../_%&\n"
                          "[solver ../../_%&]\ncommand = sh bad\n",
                          "out");
    assert_cell(rows, 0, "group", "'=1+`id` \"q\" <script>");
    assert_cell(rows, 0, "solver", "../../_%&");
    assert_contains(cell(rows, 0, "stderr"), "stderr/_________-");
}

Test(results, a_terminal_gets_a_progress_bar_and_a_pipe_does_not) {
    test_file("suite.ini", mixed);
    cr_assert_null(strchr(ISOBENCH("run", "suite.ini", "-o", "piped", "--no-report").err, '\r'));
    Finished run =
        shell("P=$0 SHELL=sh script -qec '\"$P\" run suite.ini -o out --no-report' /dev/null");
    if (run.status == 127)
        cr_skip_test("there is no script(1)");
    assert_contains(run.out, "########] 9/9 runs");
}

Test(results, the_page_says_what_the_readers_did_from_the_journal_alone) {
    test_file("a.json", TWO_VERTICES(1));
    run_suite("[instances a]\nsource = a.json\nsolvers = dp\n", "out");
    assert_status(shell("grep 'were read' out/report.html"), 1);

    for (int i = 10; i < 50; i++)
        test_file(arena_format(test_arena(), "<%d>.csv", i), "a,b\n1,0\n0,1\n0,1\n0,0\n");
    test_file("three.tsp", "TYPE: TSP\nDIMENSION: 3\nEDGE_WEIGHT_TYPE: EXPLICIT\n"
                           "EDGE_WEIGHT_FORMAT: UPPER_ROW\nEDGE_WEIGHT_SECTION\n1 1 9\nEOF\n");
    run_suite("[instances a]\nsource = *.csv, three.tsp\nsolvers = dp\n", "out");
    Finished page = shell("rm *.csv *.tsp && \"$0\" report out -o again >/dev/null &&"
                          "grep '^<li>' again/report.html");
    for (int i = 10; i < 50; i++)
        assert_contains(page.out, arena_format(test_arena(), "<li>&#60;%d&#62;.csv: merged", i));
    assert_contains(page.out, "three.tsp: 1 of the 3 distances");
}
