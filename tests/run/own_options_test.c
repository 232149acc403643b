/* A user's program with parameters, +polish, anytime and a time of its own. */
#include "tests/cli/checks.h"
#include "tests/run/rows.h"

TestSuite(own_options, .init = hide_gnuplot);

#define STARS "[instances a]\nsource = star\nn = 10\nm = 12\n"
#define MINE "[solver mine]\ncommand = ./mine {instance} {strategy}\n"
#define TUNED                                                                                      \
    "[solver mine]\ncommand = ./mine {instance} {strategy} {alpha} --depth={max_depth} "           \
    "{K}\nalpha = 1, -2\nmax_depth = 3, 4\nk = 9\n"

Test(own_options, a_list_makes_a_solver_for_each_value) {
    write_solver("mine", "echo $3 $4 $5 >> calls");
    Rows rows =
        run_suite(STARS "solvers = mine, mine:alpha=7:max-depth=3+polish, dp\n" TUNED, "out");
    cr_assert_eq(rows.count, 6);
    assert_cell(rows, 2, "solver", "mine:alpha=-2:max-depth=3");
    assert_cell(rows, 2, "alpha", "-2");
    assert_cell(rows, 4, "solver", "mine:alpha=7:max-depth=3+polish");
    assert_cell(rows, 4, "max-depth", "3");
    assert_cell(rows, 5, "alpha", "");
    cr_assert_str_eq(
        shell("LC_ALL=C sort calls").out,
        "-2 --depth=3 9\n-2 --depth=4 9\n1 --depth=3 9\n1 --depth=4 9\n7 --depth=3 9\n");
}

Test(own_options, a_changed_value_is_run_again) {
    write_solver("mine", "echo >> calls");
    run_suite(STARS "solvers = mine\n" TUNED, "out");
    assert_status(shell("sed -i 's/^k = 9/k = 8/' suite.ini && \"$0\" run suite.ini -o out"), 0);
    cr_assert_eq(lines_in("calls"), 8);
    assert_status(shell("sed -i 's/^alpha = 1/&, 5/' suite.ini && \"$0\" run suite.ini -o out"), 0);
    cr_assert_eq(lines_in("calls"), 10);
}

Test(own_options, a_mistake_names_the_choices) {
    write_solver("mine", "");
    assert_contains(suite_refusal(STARS "solvers = mine:alfa=1\n" TUNED), "did you mean 'alpha'");
    assert_contains(suite_refusal(STARS "solvers = mine:a=1\n" MINE), "has none");
    assert_contains(suite_refusal(STARS "solvers = mine:alpha\n" TUNED), "mine:KEY=VALUE");
    assert_contains(suite_refusal(STARS "solvers = mine\n" MINE "beta = 1\n"), "command must name");
    assert_contains(suite_refusal(STARS "solvers = mine\n" MINE "anytime = maybe\n"),
                    "suite.ini:8");
    assert_contains(suite_refusal(STARS "solvers = mine, mine:alpha=1\n" TUNED), "listed twice");
}

Test(own_options, polishing_is_that_of_a_built_in_solver) {
    Rows rows = run_suite(
        arena_format(
            test_arena(),
            STARS "repeats = 8\nsolvers = mine, mine+polish, nonadaptive+polish\n[solver "
                  "mine]\ncommand = '%s' solve {instance} -s nonadaptive --strategy {strategy}\n",
            program_path()),
        "out");
    int improved = 0;
    for (int row = 0; row < rows.count; row += 3) {
        assert_close(number(rows, row + 1, "cost"), number(rows, row + 2, "cost"), 1e-12);
        improved += number(rows, row + 1, "cost") < number(rows, row, "cost") * (1 - 1e-9);
    }
    cr_assert_gt(improved, 0);
}

#define ONE_TEST                                                                                   \
    "{\"format\": \"isobench-strategy\", \"version\": 1, \"seconds\": 0.25, \"nodes\": "           \
    "[{\"visit\": 0, \"next\": {\"0\": 1}}, {\"visit\": 1, \"next\": {\"0\": 2, \"1\": 3}}, "      \
    "{\"scenario\": 1}, {\"scenario\": 0}]}"

Test(own_options, an_anytime_program_is_scored_on_what_it_has_written) {
    test_file("a.json", TWO_VERTICES(3));
    test_file("good", ONE_TEST);
    test_file("torn", "{\"format\": \"isob");
    Rows rows = run_suite(
        "[instances a]\nsource = a.json\ntime-limit = 1\nsolvers = any, plain\n"
        "[solver any]\ncommand = sh -c 'cp {file} $1; exec sleep 100' {instance} {strategy}\nfile "
        "= good, torn\nanytime = yes\n"
        "[solver plain]\ncommand = sh -c 'cp good $1; exec sleep 100' {instance} {strategy}\n",
        "out");
    assert_cell(rows, 0, "status", "feasible");
    assert_cell(rows, 0, "cost", "3");
    assert_cell(rows, 0, "hit_limit", "yes");
    assert_cell(rows, 1, "status", "timeout");
    assert_contains(cell(rows, 1, "reason"), "does not count");
    assert_cell(rows, 2, "status", "timeout");
}

Test(own_options, a_self_reported_time_stands_beside_the_measured_one) {
    test_file("a.json", TWO_VERTICES(3));
    test_file("good", ONE_TEST);
    const char *command = "sh -c 'echo hello >&2; cp good $1' {instance} {strategy}";
    Rows rows = run_suite(
        arena_format(
            test_arena(),
            "[instances a]\nsource = a.json\nsolvers = mine, dp\n[solver mine]\ncommand = %s\n",
            command),
        "out");
    assert_cell(rows, 0, "self_reported_seconds", "0.25");
    assert_cell(rows, 1, "self_reported_seconds", "");
    cr_assert_neq(number(rows, 0, "seconds"), 0.25);

    Finished solved =
        succeeded(ISOBENCH("solve", "a.json", "--command", command, "-s", "dp", "--json"));
    cr_assert_str_eq(text_at(json_at_line(&solved, 0), "solver"), "command");
    cr_assert_eq(number_at(json_at_line(&solved, 0), "ratio"), 1);
    cr_assert_eq(number_at(json_at_line(&solved, 0), "self_reported_seconds"), 0.25);
    assert_contains(solved.err, "command: hello");
    assert_contains(ISOBENCH("solve", "a.json", "--command", command).out, "program's start");
    cr_assert_eq(ISOBENCH("solve", "a.json", "--command", "false {instance} {strategy}").status, 1);
    assert_refused(ISOBENCH("solve", "a.json", "--command", "./absent"), "--command");

    assert_status(shell("sed -i s/0.25/-1/ good"), 0);
    assert_refused(ISOBENCH("verify", "a.json", "good"), "seconds");
}

Test(own_options, a_value_is_never_taken_for_a_placeholder) {
    write_solver("mine", "echo \"$3 $4\" > told");
    test_file("one.json", TWO_VERTICES(1));
    Rows rows =
        run_suite("[family f]\ncommand = sh -c 'echo $1 > asked; cp one.json $0' {instance} {tag}\n"
                  "[instances a]\nsource = f\ntag = {seed}\nsolvers = mine\n"
                  "[solver mine]\ncommand = ./mine {instance} {strategy} {a} {b}-{seed}\n"
                  "a = {unknown}\nb = {seed}{a}\n",
                  "out");
    cr_assert_str_eq(file_content(test_path("asked")), "{seed}\n");
    cr_assert_str_eq(file_content(test_path("told")),
                     arena_format(test_arena(), "{unknown} {seed}{a}-%s\n", cell(rows, 0, "seed")));
}
