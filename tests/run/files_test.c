/* No command destroys a file that the user did not name, nor a named one that it needs. */
#include "tests/cli/checks.h"
#include "tests/run/rows.h"

TestSuite(files, .init = hide_gnuplot);

static const char stars[] = "[instances a]\nsource = star\nn = 6\nm = 4, 5\nsolvers = asr, dp\n";
static const char table[] = "a,b\n1,0\n0,1\n0,0\n";

static void assert_holds(const char *name, const char *content) {
    cr_assert_str_eq(file_content(test_path(name)), content);
}

Test(files, a_report_that_is_unedited_is_replaced_in_silence) {
    run_suite(stars, "out");
    run_suite("[instances b]\nsource = star\nsolvers = asr, dp\n", "out");
    cr_assert_str_empty(
        shell("cd out; ls -d kept .report-draft tables/ratio-a.* figures/*-a.*").out);
}

Test(files, edited_and_foreign_files_are_kept) {
    const char *names[] = {
        "runs.csv",           "report.html",       "tables/headline.tex", "tables/ratio-a.md",
        "figures/ratio-a.gp", "tables/ratio-b.md", "figures/ratio-b.pdf", NULL};
    run_suite(stars, "out");
    for (const char **name = names; *name; name++)
        test_file(arena_format(test_arena(), "out/%s", *name), *name);
    test_file("out/tables/mine.tex", "mine");
    cr_assert_eq(run_suite("[instances b]\nsource = star\nsolvers = asr, dp\n", "out").count, 2);
    for (const char **name = names; name[1]; name++)
        assert_holds(arena_format(test_arena(), "out/kept/1/%s", *name), *name);
    assert_holds("out/figures/ratio-b.pdf", "figures/ratio-b.pdf"); /* nothing was drawn */
    assert_holds("out/tables/mine.tex", "mine");

    test_file("out/runs.csv", "again");
    assert_contains(ISOBENCH("report", "out").err, "moved runs.csv to out/kept/2");
    assert_holds("out/kept/1/runs.csv", "runs.csv");
    assert_holds("out/kept/2/runs.csv", "again");
}

Test(files, a_new_folder_with_a_strangers_file_is_refused_before_any_run) {
    run_suite(stars, "out");
    test_file("report.html", "mine");
    assert_refused(ISOBENCH("run", "suite.ini", "-o", "."), "report.html", "did not write");
    assert_refused(ISOBENCH("report", "out", "-o", "."), "report.html", "did not write");
    assert_holds("report.html", "mine");
    assert_status(shell("test -e runs.jsonl"), 1);
}

Test(files, a_report_never_takes_the_place_of_an_input) {
    const char *names[] = {"summary.csv", "tables/best.csv"};
    assert_status(shell("mkdir tables"), 0);
    for (int i = 0; i < 2; i++) {
        test_file(names[i], table);
        test_file("s.ini",
                  arena_format(
                      test_arena(),
                      "[instances a]\nsource = %s\nsolvers = asr, dp\n[table best]\ndigits = 2\n",
                      names[i]));
        Finished run = ISOBENCH("run", "s.ini", "-o", ".");
        assert_status(run, 2);
        assert_contains(run.err, "which the experiment reads");
        assert_holds(names[i], table);
        shell("rm -f summary.csv");
    }
    assert_status(ISOBENCH("report", "."), 2);
    assert_refused(ISOBENCH("table", ".", "-o", names[1]), "destroy the input");
    assert_holds(names[1], table);
}

Test(files, a_named_output_spares_journals_and_programs) {
    run_suite(stars, "out");
    test_file("mine.py", "import rule\n");
    test_file("rule.py", "");
    const char *command = "python3 mine.py {instance} {strategy}";
    assert_status(shell("ln -s out/runs.jsonl link.csv"), 0);
    assert_refused(ISOBENCH("table", "out", "-o", "link.csv"), "a journal");
    assert_refused(ISOBENCH("generate", "star", "-o", "out/runs.jsonl"), "a journal");
    const char *names[] = {"mine.py", "./rule.py", "out/runs.jsonl"};
    for (int i = 0; i < 3; i++) {
        assert_refused(ISOBENCH("solve", "star", "--command", command, "--strategy", names[i]),
                       "destroy");
        assert_refused(ISOBENCH("hunt", "star", "--command", command, "-o", names[i]), "destroy");
        assert_refused(ISOBENCH("hunt", "star", "--command", command, "-o", "a.json",
                                "--save-failure", names[i]),
                       "destroy");
    }
    assert_refused(
        ISOBENCH("hunt", "star", "-s", "asr", "-o", "a.json", "--save-failure", "./a.json"),
        "its own file");
}

/* gnuplot is hidden, so `plot` ends with status 2 once it has written the script and the data. */
Test(files, a_plot_spares_what_lies_beside_it) {
    run_suite(stars, "out");
    test_file("speed.dat", "1 2\n");
    assert_refused(ISOBENCH("plot", "out", "-o", "speed.pdf"), "speed.dat", "did not write");
    assert_holds("speed.dat", "1 2\n");

    ISOBENCH("plot", "out", "-o", "a.pdf");
    ISOBENCH("plot", "out", "-o", "a.svg", "--title", "Second");
    assert_contains(file_content(test_path("a.gp")), "Second");
    assert_status(shell("test -e kept"), 1);
    const char *edited = shell("sed -i s/Second/Third/ a.gp; cat a.gp").out;
    assert_contains(ISOBENCH("plot", "out", "-o", "a.svg").err, "moved a.gp to ./kept/1");
    assert_holds("kept/1/a.gp", edited);
    shell("sed -i '$d' a.gp a.dat"); /* as earlier releases wrote them */
    assert_contains(ISOBENCH("plot", "out", "-o", "a.svg").err, "moved a.gp, a.dat to ./kept/2");
}

Test(files, the_files_of_earlier_runs_stay) {
    test_file("one.json", TWO_VERTICES(1));
    Rows first = run_suite("[family f]\ncommand = cp one.json {instance}\n"
                           "[instances a]\nsource = f\nsolvers = mine\n[solver mine]\n"
                           "command = sh -c 'echo no >&2; exit 1' {instance} {strategy}\n",
                           "out");
    const char *log = arena_format(test_arena(), "out/%s", cell(first, 0, "stderr"));
    test_file(log, "my notes");
    test_file(arena_format(test_arena(), "out/%s", cell(first, 0, "instance")), "edited");
    assert_status(ISOBENCH("run", "suite.ini", "-o", "out", "--retry"), 0);
    assert_holds(log, "my notes");
    assert_holds(arena_format(test_arena(), "out/%s", cell(rows_of("out"), 0, "stderr")), "no\n");
    assert_holds(arena_format(test_arena(), "out/kept/1/%s", cell(first, 0, "instance")), "edited");
}

static json_t *hunt(const char *evaluations) {
    return json_of(ISOBENCH("hunt", "star:n=6,m=5", "-s", "greedy-split", "--evaluations",
                            evaluations, "--threads", "1", "-o", "trap.json", "--json"));
}

Test(files, the_better_of_two_finds_has_the_name_and_the_other_is_kept) {
    double poor = number_at(hunt("30"), "ratio");
    const char *poor_find = file_content(test_path("trap.json"));
    cr_assert_gt(number_at(hunt("3000"), "ratio"), poor);
    assert_holds("kept/1/trap.json", poor_find);
    const char *good_find = file_content(test_path("trap.json"));
    cr_assert_str_eq(text_at(hunt("30"), "file"), "./kept/2/trap.json");
    assert_holds("trap.json", good_find);
    assert_holds("kept/2/trap.json", poor_find);
}
