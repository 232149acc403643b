/* explain, verify --show, --start and --trace, as users type them. */
#include "tests/cli/checks.h"

/* Asking "dear" first costs 4 + 0.5; asking "cheap" first costs 1 + 0.25 * 4. */
static const char *small_table(void) {
    return test_file("table.csv", "name,prior,cheap,dear\ncost,,1,4\n"
                                  "a,3,yes,no\nb,0.5,no,no\nc,0.5,no,yes\n");
}

static const char *dear_first(void) {
    const char *path = test_path("tree.json");
    succeeded(COMMAND("solve", small_table(), "-s", "asr", "--first", "dear", "--strategy", path));
    return path;
}

Test(explain, names_the_decision_its_regret_and_the_better_test) {
    const char *tree = dear_first();
    Finished text = succeeded(COMMAND("explain", small_table(), tree));
    assert_contains(text.out, "test dear (cost 4)    <== node 1, regret 2.875; best: test cheap");
    assert_contains(text.out,
                    "node 1, regret 2.875 (100% of the loss), reached with probability 1");
    assert_contains(text.out,
                    "The expected cost is 4.875, which is 2.875, or 144%, above the optimum of 2.");
    Finished lines = succeeded(COMMAND("explain", small_table(), tree, "--json"));
    cr_assert_eq(count_lines(lines.out), 3);
    json_t *first = json_at_line(&lines, 1), *second = json_at_line(&lines, 2);
    cr_assert(number_at(first, "node") == 1 && number_at(first, "visit") == 2 &&
              number_at(first, "best_visit") == 1 && flag_at(first, "proved"));
    cr_assert(number_at(first, "regret") == 2.875 && number_at(second, "regret") == 0 &&
              number_at(second, "probability") == 0.875);
}

Test(explain, takes_a_solver_or_a_program_and_draws_the_tree) {
    const char *copy = arena_format(test_arena(), "cp %s {strategy}", dear_first());
    Finished program =
        succeeded(ISOBENCH("explain", small_table(), "--command", copy, "--plot", "a.dot"));
    assert_contains(program.out, "regret 2.875");
    assert_contains(file_content(test_path("a.dot")),
                    "regret 2.875; best: test cheap (cost 1)\", style=filled");
    succeeded(ISOBENCH("explain", small_table(), "tree.json", "--plot", "a.svg"));
    assert_contains(file_content(test_path("a.svg")),
                    "A: node 1, regret 2.875, visits dear; best is cheap");
    assert_contains(
        succeeded(ISOBENCH("explain", "star:n=1,m=1", "-s", "exact", "--plot", "b.svg")).out,
        "which is optimal");
}

Test(explain, gives_intervals_when_the_time_is_up) {
    const char *source = "star:n=60,m=400", *tree = test_path("tree.json");
    succeeded(COMMAND("solve", source, "-s", "asr", "--strategy", tree));
    Finished lines = succeeded(COMMAND("explain", source, tree, "--time-limit", "1e-9", "--json"));
    json_t *first = json_at_line(&lines, 1);
    cr_assert(!flag_at(first, "proved") && isnan(number_at(first, "regret")));
    cr_assert_lt(number_at(first, "regret_at_least"), number_at(first, "regret_at_most"));
    assert_contains(succeeded(COMMAND("explain", source, tree, "--time-limit", "1e-9")).out,
                    "reached the time limit");
}

Test(explain, refuses_what_it_cannot_explain) {
    const char *table = small_table(), *tree = dear_first(), *other = "star:n=9,m=8";
    const char *reason = COMMAND("verify", other, tree).out;
    reason = arena_format(test_arena(), "%.*s", (int)strcspn(reason, "\n"), reason);
    assert_contains(reason, "invalid: scenario");
    assert_refused(COMMAND("explain", other, tree), reason);
    assert_refused(COMMAND("solve", other, "-s", "exact", "--start", tree), "--start", reason);
    assert_refused(COMMAND("explain", other, "-s", "dp", "--objective", "worst"),
                   "--objective expected");
    assert_refused(COMMAND("explain", other, "-s", "dp", "--cap", "99"), "--cap none");
    assert_refused(COMMAND("explain", other), "say what to explain");
    assert_refused(COMMAND("explain", other, "-s", "asr,exact"), "only one");
    assert_refused(COMMAND("explain", table, tree, "--plot", "tree.jpg"), ".dot");
}

Test(explain, verify_shows_the_flow_chart) {
    const char *tree = dear_first();
    assert_contains(succeeded(COMMAND("verify", small_table(), tree, "--show")).out,
                    "test dear (cost 4)\n  no -> test cheap (cost 1)\n");
    assert_refused(COMMAND("verify", small_table(), tree, "--show", "--json"), "--show");
}

Test(start, is_kept_where_there_is_no_time_to_do_better) {
    static const char *const sources[] = {"star:n=20,m=40", "euclidean:n=20,m=30",
                                          "euclidean:n=16,m=14,problem=adaptsp"};
    const char *tree = test_path("tree.json");
    for (int i = 0; i < 6; i++) {
        const char *source = sources[i / 2], *solver = i % 2 ? "best" : "exact";
        double optimum = number_at(
            json_of(COMMAND("solve", source, "-s", "exact", "--strategy", tree, "--json")), "cost");
        json_t *rushed = json_of(COMMAND("solve", source, "-s", solver, "--start", tree,
                                         "--time-limit", "1e-9", "--json"));
        assert_close(number_at(rushed, "cost"), optimum, 1e-12);
        succeeded(COMMAND("solve", source, "-s", "isoalg-fast", "--strategy", tree));
        json_t *proved = json_of(COMMAND("solve", source, "-s", solver, "--start", tree, "--json"));
        assert_close(number_at(proved, "cost"), optimum, 1e-12);
    }
}

Test(start, must_suit_the_solvers_the_first_vertex_and_the_cap) {
    const char *tree = dear_first();
    assert_contains(COMMAND("solve", small_table(), "-s", "asr", "--start", tree).err,
                    "best and exact");
    assert_contains(COMMAND("solve", small_table(), "--start", tree, "--first", "cheap").err,
                    "--first");
    assert_contains(COMMAND("solve", small_table(), "--start", tree, "--cap", "4.5").err,
                    "over-cap: its worst");
    assert_refused(COMMAND("solve", small_table(), "--start", tree, "--strategy", tree),
                   "destroy the input");
}

static void check_trace(const char *source, const char *objective) {
    const char *path = test_path("trace.csv");
    json_t *result = json_of(COMMAND("solve", source, "--objective", objective, "-s", "exact",
                                     "--trace", path, "--json"));
    char *rest = file_content(path);
    cr_assert_str_eq(strsep(&rest, "\n"), "solver,seconds,cost,lower_bound");
    double last[3] = {0, INFINITY, 0}, now[3];
    int rows = 0;
    for (; *rest; rows++, memcpy(last, now, sizeof now)) {
        cr_assert_eq(sscanf(strsep(&rest, "\n"), "exact,%lf,%lf,%lf", now, now + 1, now + 2), 3);
        cr_assert(now[0] >= last[0] && now[1] <= last[1] && now[2] >= last[2] && now[2] <= now[1] &&
                      (now[1] < last[1] || now[2] > last[2]),
                  "%s, row %d", source, rows);
    }
    cr_assert(rows > 1 && last[1] == number_at(result, "cost") && last[2] == last[1], "%s", source);
}

Test(trace, has_a_row_for_each_improvement_and_ends_with_the_result) {
    check_trace("star:n=31,m=90", "expected");
    check_trace("star:n=20,m=40", "worst");
    check_trace("euclidean:n=30,m=60", "expected");
    succeeded(
        ISOBENCH("solve", "star:n=20,m=40", "-s", "asr+rollout,exact", "--plot-trace", "a.svg"));
    assert_contains(file_content(test_path("a.svg")), "asr+rollout");
    assert_refused(COMMAND("solve", "star:n=5,m=4", "--trace", "a.png"), "--plot-trace");
}
