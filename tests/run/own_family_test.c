#include "tests/run/rows.h"

TestSuite(own_family, .init = hide_gnuplot);

/* A table of k rows in which test i finds row i alone, at the cost in the file `price`. With equal
 * priors every sensible order costs price * (1 + 2 + ... + (k - 1) + (k - 1)) / k. */
static void write_family(const char *lines) {
    test_file("price", "1");
    test_file(
        "ladder.sh",
        arena_format(test_arena(),
                     "k=$1; seed=$2; file=$3\n%s\n"
                     "{ printf name; for t in $(seq $k); do printf ,t$t; done; printf '\\ncost'\n"
                     "for t in $(seq $k); do printf ,$(cat price); done\n"
                     "for s in $(seq $k); do printf \"\\nrow-$seed-$s\"\n"
                     "for t in $(seq $k); do printf ,$((s == t)); done; done; echo; } > $file\n",
                     lines));
    write_solver("mine", "echo >> calls");
}

#define FAMILY "[family ladders]\ncommand = sh ladder.sh {k} {seed} {instance}\n"
#define LADDERS                                                                                    \
    "[instances a]\nsource = ladders\nk = 4, 5\nrepeats = 2\nsolvers = mine, dp\n[solver "         \
    "mine]\ncommand = ./mine {instance} {strategy}\n"

Test(own_family, gets_a_grid_seeds_and_files_that_solve_reads) {
    write_family("");
    Rows rows = run_suite(FAMILY LADDERS, "out");
    cr_assert_eq(rows.count, 8);
    assert_close(number(rows, 0, "optimum"), 9 / 4.0, 1e-12);
    assert_close(number(rows, 7, "optimum"), 14 / 5.0, 1e-12);
    assert_cell(rows, 7, "k", "5");
    const char *file =
        file_content(test_path(arena_format(test_arena(), "out/%s", cell(rows, 2, "instance"))));
    assert_contains(file, cell(rows, 2, "seed"));
    cr_assert_str_neq(cell(rows, 0, "seed"), cell(rows, 2, "seed"));
    assert_contains(file_content(test_path("out/summary.csv")), "a,k=5,k,5,dp,2,");
    assert_status(ISOBENCH("run", "suite.ini", "-o", "isolated", "--isolate"), 0);
    assert_same_rows(rows_of("isolated"), rows);
}

Test(own_family, its_instances_decide_what_is_run_again) {
    write_family("");
    run_suite(FAMILY LADDERS, "out");
    write_family("# another comment");
    cr_assert_eq(run_suite(FAMILY LADDERS, "out").count, 8);
    cr_assert_eq(lines_in("calls"), 4);
    test_file("price", "2"); /* which the suite knows nothing of */
    assert_close(number(run_suite(FAMILY LADDERS, "out"), 0, "cost"), 9 / 2.0, 1e-12);
    cr_assert_eq(lines_in("calls"), 8);
    test_file("price", "1");
    assert_close(number(run_suite(FAMILY LADDERS, "out"), 0, "cost"), 9 / 4.0, 1e-12);
    cr_assert_eq(lines_in("calls"), 8);
}

Test(own_family, shards_merge_and_a_stale_one_is_missing) {
    write_family("");
    Rows single = run_suite(FAMILY LADDERS, "single");
    assert_status(shell("for i in 1 2; do \"$0\" run suite.ini -o $i --shard $i/2 --no-report; "
                        "done; \"$0\" report 1 2 -o out"),
                  0);
    assert_same_rows(rows_of("out"), single);
    write_family("echo 3 > price");
    Finished report = shell("\"$0\" run suite.ini -o 2 --shard 2/2 --no-report --threads 1;"
                            "\"$0\" report 1 2 -o out --latest");
    assert_contains(report.err, "4 of 8 runs are missing");
}

Test(own_family, a_failure_gets_one_message_and_loses_no_run) {
    static const char *const cases[][2] = {
        {"echo no such k >&2; exit 3", "exited with status 3: no such k"},
        {"exec sleep 100", "killed at the time limit of 1 s"},
        {"exit", "without writing the file {instance}"},
        {"echo '{\"format\": 3' > $file; exit", "its file"},
        {"[ $seed = $(cat first) -o $k = 5 ] || exit 4", "ladders:k=4,seed="},
    };
    write_family("");
    Rows rows = run_suite(FAMILY LADDERS, "out");
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        write_family(cases[i][0]);
        test_file("first", cell(rows, 0, "seed"));
        test_file("suite.ini", FAMILY "time-limit = 1\n" LADDERS);
        Finished run = ISOBENCH("run", "suite.ini", "-o", "out");
        assert_status(run, 2);
        assert_contains(run.err, cases[i][1]);
        cr_assert_eq(count_of(run.err, "suite.ini:1: the family gave no instance"), 1, "%s",
                     run.err);
        assert_status(ISOBENCH("report", "out"), 0);
        assert_same_rows(rows_of("out"), rows);
    }
}

Test(own_family, one_that_ignores_its_seed_gets_a_warning) {
    write_family("seed=$$");
    test_file("suite.ini", FAMILY LADDERS);
    assert_contains(ISOBENCH("run", "suite.ini", "--check").err, "two different files");
}

Test(own_family, a_mistake_in_the_suite_names_the_fix) {
    write_family("");
#define USING(lines) FAMILY "[instances a]\nsolvers = dp\n" lines
    assert_contains(suite_refusal(USING("source = ladders\n")), "add a line 'k = ...'");
    assert_contains(suite_refusal(USING("source = ladders\nkk = 4\n")), "Choose from k, ");
    assert_contains(suite_refusal(USING("source = ladder\n")), ", ladders");
    assert_contains(suite_refusal(USING("source = ladders:k=4\n")), "as keys");
    assert_contains(suite_refusal("[family star]\ncommand = true {instance}\n"), "built-in");
    assert_contains(suite_refusal("[family a]\ncommand = true\n"), "no {instance}");
    cr_assert_eq(
        run_suite(FAMILY "k = 3\n[instances a]\nsolvers = dp\nsource = ladders\n", "out").count, 1);
}
