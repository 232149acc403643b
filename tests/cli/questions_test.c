/* Classes, the worst case, caps and several outcomes, through each command. */
#include "tests/cli/checks.h"
#include "tests/run/rows.h"

TestSuite(questions, .init = hide_gnuplot);

/* Asking x, y, z in turn costs 0.7 + 0.1 * 2 + 0.2 * 3 = 1.5, and at worst 3. Halving with w and
 * then x or z costs 2 for everyone. By kind, w alone is enough. */
static void write_tables(void) {
    test_file("rows.csv",
              "name,prior,w,x,y,z\na,7,1,1,0,0\nb,1,1,0,1,0\nc,1,0,0,0,1\nd,1,0,0,0,0\n");
    test_file(
        "kinds.csv",
        "name,prior,kind,w,x,y,z\na,7,p,1,1,0,0\nb,1,p,1,0,1,0\nc,1,q,0,0,0,1\nd,1,q,0,0,0,0\n");
}

#define DP(...) json_of(COMMAND("solve", __VA_ARGS__, "-s", "dp", "--json"))

Test(questions, solve_answers_in_the_objectives_terms) {
    write_tables();
    json_t *plain = DP("rows.csv"), *worst = DP("rows.csv", "--objective", "worst");
    assert_close(number_at(plain, "cost"), 1.5, 1e-12);
    cr_assert(number_at(plain, "worst_cost") == 3 && number_at(plain, "classes") == 4);
    cr_assert_str_eq(text_at(worst, "objective"), "worst");
    cr_assert(number_at(worst, "cost") == 2 && number_at(worst, "optimum") == 2);
    assert_close(number_at(DP("rows.csv", "--cap", "2"), "cost"), 2, 1e-12);
    json_t *kinds = DP("kinds.csv", "--class-column", "kind");
    assert_close(number_at(kinds, "cost"), 1, 1e-12);
    cr_assert_eq(number_at(kinds, "classes"), 2);
    assert_contains(COMMAND("solve", "kinds.csv", "--class-column", "kind", "--objective", "worst",
                            "--cap", "5")
                        .out,
                    "m = 4, 2 classes, worst case, cap 5\n");
}

Test(questions, a_cap_that_cannot_be_met_is_an_answer) {
    write_tables();
    Finished solved = succeeded(COMMAND("solve", "rows.csv", "--cap", "1.5"));
    assert_contains(solved.out, "over-cap");
    assert_contains(solved.out, "No strategy meets the cap, proved.");
    cr_assert_str_eq(text_at(DP("rows.csv", "--cap", "1.5"), "status"), "infeasible");
}

Test(questions, the_default_solvers_prove_it_on_any_metric) {
    assert_contains(succeeded(COMMAND("solve", "euclidean:n=7,m=5", "--objective", "worst")).out,
                    ", proved.");
}

Test(questions, generate_keeps_the_question_and_verify_holds_a_strategy_to_it) {
    write_tables();
    succeeded(COMMAND("solve", "rows.csv", "-s", "dp", "--strategy", "tree.json"));
    succeeded(
        COMMAND("generate", "rows.csv", "--objective", "worst", "--cap", "2", "-o", "capped.json"));
    Finished over = COMMAND("verify", "capped.json", "tree.json", "--json");
    cr_assert_eq(over.status, 1);
    cr_assert_str_eq(text_at(json_at_line(&over, 0), "status"), "over-cap");
    cr_assert(isnan(number_at(json_at_line(&over, 0), "cost")));
    json_t *free =
        json_of(COMMAND("verify", "capped.json", "tree.json", "--cap", "none", "--json"));
    cr_assert_eq(number_at(free, "cost"), 3);
    assert_close(number_at(free, "expected_cost"), 1.5, 1e-12);
}

Test(questions, what_is_ruled_out_is_refused) {
    assert_refused(COMMAND("solve", "star", "--cap=-1"), "--cap", "from 0 up");
    assert_refused(COMMAND("solve", "star", "--objective", "wurst"), "did you mean 'worst'");
    assert_refused(COMMAND("solve", "star:problem=adaptrp", "--cap", "9"), "adaptrp");
    assert_refused(COMMAND("audit", "star", "--objective", "worst"), "--objective expected");
    assert_refused(COMMAND("audit", "star:classes=2"), "has classes");
    assert_contains(suite_refusal("[instances a]\nsource = star\nsolvers = dp\ncap = -1\n"),
                    "suite.ini:4");
}

Test(questions, a_suite_varies_them_and_a_program_may_break_the_cap) {
    write_tables();
    write_solver("mine", "");
    Rows rows = run_suite("[instances a]\nsource = rows.csv\nobjective = expected, worst\ncap = 1, "
                          "2, 3\nsolvers = mine, dp, rounds:r=2\n"
                          "[solver mine]\ncommand = ./mine {instance} {strategy}\n",
                          "out");
    cr_assert_eq(rows.count, 18);
    assert_cell(rows, 1, "status", "infeasible");
    assert_cell(rows, 3, "status", "over-cap");
    assert_cell(rows, 3, "cost", "");
    assert_cell(rows, 3, "worst_cost", "3");
    assert_cell(rows, 15, "objective", "worst");
    assert_cell(rows, 15, "cap", "3");
    assert_cell(rows, 15, "ratio", "1.5");
    assert_cell(rows, 17, "r", "2");
    assert_status(ISOBENCH("run", "suite.ini", "-o", "out", "--retry"), 0);
    cr_assert_eq(journal_runs("out/runs.jsonl"), 18);
    assert_status(ISOBENCH("run", "suite.ini", "-o", "isolated", "--isolate"), 0);
    assert_same_rows(rows_of("isolated"), rows);

    Finished forged = shell("sed -i '1!s/\"over-cap\", \"cost\": null/\"feasible\", \"cost\": 9/' "
                            "out/runs.jsonl; \"$0\" report out");
    assert_status(forged, 1);
    assert_contains(forged.err, "a proof that no strategy meets the cap");
}

Test(questions, the_example_program_takes_classes_and_several_outcomes) {
    write_solver("mine", "");
    test_file("unsure.csv", "name,kind,x,y,z\na,p,1,?,0\nb,p,?,1,0\nc,q,0,0,?\nd,r,?,0,1\n");
    Rows rows = run_suite("[suite]\nsolvers = mine\n[instances a]\nsource = unsure.csv\nunknown = "
                          "any\nclass-column = kind\n"
                          "[instances b]\nsource = tree\nclasses = 3\nrepeats = 3\n[solver "
                          "mine]\ncommand = ./mine {instance} {strategy}\n",
                          "out");
    cr_assert_eq(rows.count, 4);
    for (int row = 0; row < rows.count; row++)
        cr_assert_str_eq(cell(rows, row, "status"), "feasible", "%s", cell(rows, row, "reason"));
}

/* The ratio is measured again by solve, on the saved file, which must ask the same question. */
static json_t *check_hunt(const char *start, const char *kept) {
    json_t *found = json_of(run_shell(arena_format(test_arena(),
                                                   "isobench hunt %s -s greedy-split "
                                                   "--evaluations 3000 -o found.json --json",
                                                   start)));
    json_t *again = json_of(ISOBENCH("solve", "found.json", "-s", "greedy-split,dp", "--json"));
    assert_close(number_at(again, "ratio"), number_at(found, "ratio"), 1e-9);
    cr_assert_gt(number_at(found, "ratio"), 1.1, "%s", start);
    assert_contains(file_content(test_path("found.json")), kept);
    return again;
}

Test(questions, a_hunt_keeps_the_question) {
    cr_assert_leq(number_at(check_hunt("star:n=6,m=6,classes=2", "\"class\": "), "classes"), 2);
    check_hunt("star:n=6,m=5 --objective worst", "\"objective\": \"worst\"");
    check_hunt("euclidean:n=5,m=4 --objective worst", "\"objective\": \"worst\"");
    cr_assert_leq(number_at(check_hunt("star:n=6,m=5 --cap 300", "\"cap\": 300"), "worst_cost"),
                  300.001);
    test_file("unsure.csv", "name,w,x,y,z\na,1,1,?,0\nb,0,?,1,0\nc,1,0,0,?\nd,?,0,1,1\n");
    check_hunt("unsure.csv --unknown any --keep outcomes", "[0,1]");
    succeeded(run_shell("rm found.json")); /* a find for the same question could be the better */
    check_hunt("unsure.csv --unknown any", "[0,1]");
    assert_refused(ISOBENCH("hunt", "star:n=6,m=5", "--cap", "0.01", "-s", "asr", "-o", "x.json"),
                   "higher --cap");
}

Test(questions, a_row_of_prior_0_counts_under_the_worst_case_and_a_cap) {
    test_file("zero.csv", "name,prior,t1,t2\na,1,1,0\nb,1,0,0\nc,0,0,1\n");
    succeeded(COMMAND("generate", "zero.csv", "-o", "plain.json"));
    succeeded(COMMAND("generate", "zero.csv", "--cap", "7", "-o", "capped.json"));
    const char *const files[] = {"zero.csv", "plain.json", "capped.json"};
    for (const char *const *file = files; file < files + 3; file++) {
        json_t *plain = DP(*file, "--cap", "none");
        cr_assert(number_at(plain, "cost") == 1 && number_at(plain, "m") == 2);
        cr_assert_eq(number_at(DP(*file, "--objective", "worst"), "cost"), 2);
        cr_assert_str_eq(text_at(DP(*file, "--cap", "1"), "status"), "infeasible");
        cr_assert_eq(number_at(DP(*file, "--cap", "2"), "cost"), 1.5);
        cr_assert_str_eq(COMMAND("generate", *file, "--cap", "7").out,
                         COMMAND("generate", "capped.json").out);
        cr_assert_str_eq(COMMAND("generate", *file, "--cap", "none").out,
                         COMMAND("generate", "plain.json").out);
    }
    assert_contains(COMMAND("generate", "capped.json").out, "\"c\", \"weight\": 0,");
}

Test(questions, an_optimum_of_0_is_exact_although_rows_of_prior_0_pay) {
    test_file("free.csv", "name,prior,t1,t2\na,1,1,0\nb,0,0,0\nc,0,0,1\ncost,,0,1\n");
    for (const char *const *solver = (const char *const[]){"dp", "exact", "best", NULL}; *solver;
         solver++) {
        json_t *run = json_of(COMMAND("solve", "free.csv", "--weight-column", "prior", "--cap", "1",
                                      "-s", *solver, "--json"));
        cr_assert_str_eq(text_at(run, "status"), "optimal");
        cr_assert(number_at(run, "cost") == 0 && number_at(run, "lower_bound") == 0);
        cr_assert_eq(number_at(run, "worst_cost"), 1);
    }
}
