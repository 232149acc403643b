#include "tests/run/rows.h"

TestSuite(journal, .init = hide_gnuplot);

#define STARS "[instances a]\nsource = star\nn = 8\n"
#define MINE "[solver mine]\ncommand = ./mine {instance} {strategy}\n"

static const char plain[] = STARS "m = 5, 6\nrepeats = 5\nsolvers = asr, dp\n";

/* How many runs the suite adds to the journal of `out`, which has one. */
static int new_runs(const char *suite) {
    int before = journal_runs("out/runs.jsonl");
    test_file("suite.ini", suite);
    assert_status(ISOBENCH("run", "suite.ini", "-o", "out", "--no-report"), 0);
    return journal_runs("out/runs.jsonl") - before;
}

static void assert_resumes(const char *suite, int runs) {
    Rows resumed = run_suite(suite, "out");
    cr_assert_eq(resumed.count, runs);
    cr_assert_eq(journal_runs("out/runs.jsonl"), runs);
    assert_same_rows(resumed, run_suite(suite, "fresh"));
}

static void assert_provenance(const char *path) {
    const char *header = strtok(file_content(test_path(path)), "\n");
    const char *parts[] = {"\"version\": 1,", "\"commit\": \"",  "\"compiler\": \"",  "\"cpu\": \"",
                           "\"threads\": ",   "\"seed\": \"1\"", "solvers = asr, dp", NULL};
    for (int i = 0; parts[i]; i++)
        assert_contains(header, parts[i]);
}

Test(journal, a_larger_suite_runs_only_what_is_new) {
    run_suite(plain, "out");
    assert_provenance("out/runs.jsonl");
    const char *before = file_content(test_path("out/runs.jsonl"));
    cr_assert_eq(new_runs(plain), 0);
    cr_assert_str_eq(file_content(test_path("out/runs.jsonl")), before);
    cr_assert_eq(new_runs(STARS "m = 4, 5, 6\nrepeats = 6\nsolvers = asr, dp\n"), 10 + 6);
    const char *largest = STARS "m = 4, 5, 6\nrepeats = 6\nsolvers = raid, asr, dp\n";
    cr_assert_eq(new_runs(largest), 18);
    assert_resumes(largest, 54);
    cr_assert_eq(strncmp(file_content(test_path("out/runs.jsonl")), before, strlen(before)), 0);

    cr_assert_eq(new_runs(plain), 0);
    assert_status(ISOBENCH("report", "out"), 0);
    cr_assert_eq(rows_of("out").count, 20);
}

Test(journal, two_sections_share_a_run) {
    Rows rows =
        run_suite("[suite]\nsolvers = dp\n" STARS "[instances b]\nsource = star:n=8\n", "out");
    cr_assert_eq(rows.count, 2);
    cr_assert_eq(journal_runs("out/runs.jsonl"), 1);
}

Test(journal, a_changed_limit_is_run_again) {
    run_suite(STARS "solvers = dp\n", "out");
    cr_assert_eq(new_runs(STARS "solvers = dp\ntime-limit = 59\n"), 1);
    cr_assert_eq(new_runs(STARS "solvers = dp\nmemory-limit = 99\n"), 1);
    cr_assert_eq(new_runs(STARS "solvers = dp\ntitle = Only a title\n"), 0);
    assert_status(ISOBENCH("run", "suite.ini", "-o", "out", "--isolate"), 0);
    cr_assert_eq(journal_runs("out/runs.jsonl"), 4);
}

Test(journal, a_changed_file_is_run_again) {
    const char *suite = "[suite]\nsolvers = dp\n"
                        "[instances a]\nsource = t.csv\nweights = w.csv:@2\ncosts = c.csv\n"
                        "[instances b]\nsource = wordle\nanswers = words.txt\n";
    const char *files[][3] = {
        {"t.csv", "name,x,y\na,1,0\nb,0,1\nc,0,0\n", "name,x,y\na,1,1\nb,0,1\nc,0,0\n"},
        {"w.csv", "name,p\na,1\nb,2\nc,3\n", "name,p\na,1\nb,2\nc,4\n"},
        {"c.csv", "test,cost\nx,1\ny,2\n", "test,cost\nx,1\ny,3\n"},
        {"words.txt", "crane\nslate\n", "crane\nplate\n"}};
    for (int i = 0; i < 4; i++)
        test_file(files[i][0], files[i][1]);
    run_suite(suite, "out");
    for (int i = 0; i < 4; i++)
        test_file(files[i][0], files[i][1]); /* a new date is no change */
    cr_assert_eq(new_runs(suite), 0);
    for (int i = 0; i < 4; i++) {
        test_file(files[i][0], files[i][2]);
        cr_assert_eq(new_runs(suite), 1, "%s", files[i][0]);
    }
    assert_same_rows(run_suite(suite, "out"), run_suite(suite, "fresh"));
}

Test(journal, a_file_that_changes_during_the_run_stops_it) {
    test_file("a.json", TWO_VERTICES(1));
    test_file("next.json", TWO_VERTICES(2));
    write_solver("mine", "cp next.json a.json");
    test_file("suite.ini", "[instances a]\nsource = a.json\nrepeats = 2\nsolvers = mine\n" MINE);
    Finished run = ISOBENCH("run", "suite.ini", "-o", "out", "--threads", "1");
    assert_status(run, 2);
    assert_contains(run.err, "changed during the run");
    cr_assert_eq(journal_runs("out/runs.jsonl"), 1);
}

Test(journal, a_changed_command_or_script_is_run_again) {
    const char *suite = STARS "solvers = mine, dp\n[solver mine]\ndepends = *.lib\n"
                              "command = sh -c 'exec ./mine \"$@\"' - {instance} {strategy}\n";
    write_solver("mine", "");
    test_file("a.lib", "1");
    run_suite(suite, "out");
    write_solver("mine", "# edited");
    cr_assert_eq(new_runs(suite), 1);
    test_file("a.lib", "2");
    cr_assert_eq(new_runs(suite), 1);
    cr_assert_eq(new_runs(suite), 0);
    cr_assert_eq(new_runs(STARS "solvers = mine, dp\n" MINE), 1);
}

Test(journal, a_script_that_changes_during_the_run_stops_it) {
    write_solver("mine", "echo '# edited' >> mine");
    test_file("suite.ini", STARS "solvers = mine\n" MINE);
    Finished run = ISOBENCH("run", "suite.ini", "-o", "out");
    assert_status(run, 2);
    assert_contains(run.err, "a file of the solver mine changed");
    cr_assert_eq(journal_runs("out/runs.jsonl"), 0);
}

Test(journal, a_moved_experiment_keeps_its_runs_and_names_its_new_files) {
    assert_status(shell("mkdir old"), 0);
    test_file("old/a.json", TWO_VERTICES(1));
    test_file("old/s.ini", "[instances a]\nsource = a.json\nsolvers = dp\n");
    assert_status(ISOBENCH("run", "old/s.ini", "-o", "out"), 0);
    assert_status(shell("mv old new && \"$0\" run new/s.ini -o out"), 0);
    cr_assert_eq(journal_runs("out/runs.jsonl"), 1);
    assert_contains(cell(rows_of("out"), 0, "instance"), "/new/a.json");
}

Test(journal, retry_runs_only_the_failures_again) {
    write_solver("mine", "test -e installed || exit 1");
    Rows rows = run_suite(STARS "solvers = mine, dp\n" MINE, "out");
    assert_cell(rows, 0, "status", "error");
    test_file("installed", "");
    assert_status(ISOBENCH("run", "suite.ini", "-o", "out", "--retry"), 0);
    assert_cell(rows_of("out"), 0, "status", "feasible");
    cr_assert_eq(journal_runs("out/runs.jsonl"), 3);
}

/* The second run of `mine` signals isobench, whose number the shell left in a file, and hangs. */
static const char *run_until_signal(const char *signal, int status) {
    const char *suite = STARS "repeats = 2\nsolvers = asr, mine\n" MINE;
    write_solver("mine",
                 arena_format(test_arena(),
                              "echo >> calls\nif [ $(wc -l < calls) = 2 ]; then\n"
                              "echo $$ > solver.pid; kill -%s $(cat run.pid); exec sleep 100\nfi",
                              signal));
    test_file("suite.ini", suite);
    assert_status(shell("echo $$ > run.pid; exec \"$0\" run suite.ini -o out --threads 1"), status);
    assert_process_ends("solver.pid");
    cr_assert_eq(journal_runs("out/runs.jsonl"), 3);
    return suite;
}

Test(journal, resumes_after_ctrl_c) {
    assert_resumes(run_until_signal("INT", 130), 4);
}

Test(journal, resumes_after_kill_9) {
    assert_resumes(run_until_signal("KILL", 137), 4);
}

Test(journal, an_interrupted_built_in_solver_is_not_recorded) {
    test_file("suite.ini",
              "[instances a]\nsource = star\nn = 60\nm = 400\nsolvers = dp, stop\n"
              "[solver stop]\ncommand = sh -c 'kill -TERM $(cat run.pid); exec sleep 100'\n");
    assert_status(shell("echo $$ > run.pid; exec \"$0\" run suite.ini -o out --threads 2"), 130);
    cr_assert_eq(journal_runs("out/runs.jsonl"), 0);
}

Test(journal, resumes_after_a_write_that_fails_half_way) {
    test_file("suite.ini", plain);
    Finished run = shell("ulimit -f 8; exec \"$0\" run suite.ini -o out");
    assert_status(run, 2);
    assert_contains(run.err, "make room");
    const char *journal = file_content(test_path("out/runs.jsonl"));
    cr_assert_eq(journal[strlen(journal) - 1], '\n');
    cr_assert_gt(journal_runs("out/runs.jsonl"), 0);
    assert_resumes(plain, 20);
}

/* A solver that cannot write its strategy for want of room has not failed. */
Test(journal, resumes_after_a_full_disk) {
    if (shell("mkdir disk && unshare -rm mount -t tmpfs none disk").status != 0)
        cr_skip_test("a small file system cannot be mounted here");
    const char *suite = STARS "repeats = 2\nsolvers = asr, mine\n" MINE;
    write_solver("mine", "echo >> calls; [ $(wc -l < calls) != 2 ] || cat /dev/zero > disk/filler");
    test_file("suite.ini", suite);
    test_file("fill", "mount -t tmpfs -o size=256k none disk || exit\n"
                      "TMPDIR=disk \"$1\" run suite.ini -o disk/out --threads 1\n"
                      "status=$?; cp -r disk/out out; exit $status\n");
    Finished run = shell("unshare -rm sh fill \"$0\"");
    assert_status(run, 2);
    assert_contains(run.err, "No space left on device");
    assert_resumes(suite, 4);
}

Test(journal, survives_a_tear_anywhere) {
    Rows whole = run_suite(plain, "out");
    char *journal = file_content(test_path("out/runs.jsonl"));
    size_t header = strcspn(journal, "\n"), length = strlen(journal);
    size_t cuts[] = {5, header - 1, header, length - 2, length - 1};
    for (size_t i = 0; i < sizeof cuts / sizeof *cuts; i++) {
        test_file("out/runs.jsonl", arena_format(test_arena(), "%.*s", (int)cuts[i], journal));
        assert_same_rows(run_suite(plain, "out"), whole);
        const char *mended = file_content(test_path("out/runs.jsonl"));
        cr_assert_eq(journal_runs("out/runs.jsonl"), 20);
        cr_assert_eq(count_of(mended, "\n"), count_of(mended, "}\n"));
    }
}

Test(journal, a_damaged_line_costs_only_its_run) {
    Rows whole = run_suite(plain, "out");
    Finished run =
        shell("sed -i '4s/\"status\": /\\x00/' out/runs.jsonl; \"$0\" run suite.ini -o out");
    assert_contains(run.err, "runs.jsonl:4: skipped a damaged line");
    assert_contains(run.err, "19 runs are in the journal already, and 1 ");
    assert_same_rows(rows_of("out"), whole);
}

Test(journal, a_foreign_or_newer_file_is_refused_and_kept) {
    const char *texts[][2] = {
        {"my notes", "not an isobench journal"},
        {"{\"format\": \"isobench-journal\", \"version\": 2}\n", "version 2"}};
    test_file("suite.ini", plain);
    for (int i = 0; i < 2; i++) {
        test_file("runs.jsonl", texts[i][0]);
        Finished run = ISOBENCH("run", "suite.ini", "-o", ".");
        assert_status(run, 2);
        assert_contains(run.err, texts[i][1]);
        cr_assert_str_eq(file_content(test_path("runs.jsonl")), texts[i][0]);
    }
}

Test(journal, a_second_process_is_turned_away) {
    write_solver("mine", arena_format(test_arena(),
                                      "'%s' run suite.ini -o out 2> second; echo $? >> second",
                                      program_path()));
    Rows rows = run_suite(STARS "solvers = mine, dp\n" MINE, "out");
    assert_contains(file_content(test_path("second")), "another isobench is writing");
    assert_contains(file_content(test_path("second")), "\n2\n");
    cr_assert_eq(rows.count, 2);
    cr_assert_eq(journal_runs("out/runs.jsonl"), 2);
}

/* The stored folder was written by version 1.0.0. Never write it anew. */
Test(journal, the_first_format_still_opens) {
    assert_status(ISOBENCH("report", source_path("tests/release/run-folder"), "-o", "out"), 0);
    Rows rows = rows_of("out");
    cr_assert_eq(rows.count, 7);
    assert_cell(rows, 0, "instance", "star:n=8,m=9,seed=408827055276080");
    assert_cell(rows, 0, "cost", "15.978813648256216");
    assert_cell(rows, 0, "optimum", "15.61310268295493");
    assert_cell(rows, 2, "reason", "exited with status 1: no idea");
    assert_close(number(rows, 6, "cost"), 21.0 / 9, 1e-12);
}

Test(journal, runs_of_another_build_are_not_reused) {
    const char *stored = source_path("tests/release/run-folder");
    assert_status(run_words((const char *const[]){"cp", "-r", stored, "out", NULL}), 0);
    Finished run = ISOBENCH("run", "out/suite.ini", "-o", "out", "--no-report");
    assert_contains(run.err, "no earlier run in this folder is reused");
    cr_assert_eq(journal_runs("out/runs.jsonl"), 14);
    /* Once for each solver and build: a suite names the same instances in every release. */
    cr_assert_eq(count_of(file_content(test_path("out/runs.jsonl")), "seed=408827055276080"), 6);
}
