/* The program as it is built for systems other than Linux. */
#include "tests/run/rows.h"

#include <unistd.h>

static void prepare(void) {
    hide_gnuplot();
    cr_assert_eq(symlink(POSIX_PROGRAM_PATH, test_path("bin/plain")), 0);
}

TestSuite(posix_system, .init = prepare);

static void write_suite(const char *lines, const char *settings) {
    write_solver("mine", lines);
    test_file("suite.ini",
              arena_format(test_arena(),
                           "[instances a]\nsource = star\nn = 6\nm = 4\n%s\nsolvers = mine, dp\n"
                           "[solver mine]\ncommand = ./mine {instance} {strategy}\n",
                           settings));
}

static Rows run_lines(const char *lines, const char *settings) {
    write_suite(lines, settings);
    assert_status(shell("plain run suite.ini -o out"), 0);
    return rows_of("out");
}

Test(posix_system, gives_the_same_rows_whether_started_by_name_or_by_path) {
    write_suite("", "repeats = 3");
    assert_status(ISOBENCH("run", "suite.ini", "-o", "usual", "--isolate"), 0);
    assert_status(shell("plain run suite.ini -o by-name --isolate --threads 3"), 0);
    assert_status(shell("cd bin && ./plain run ../suite.ini -o ../by-path --isolate"), 0);
    assert_cell(rows_of("usual"), 0, "status", "feasible");
    assert_same_rows(rows_of("by-name"), rows_of("usual"));
    assert_same_rows(rows_of("by-path"), rows_of("usual"));
}

Test(posix_system, a_hang_is_killed_with_its_process_group) {
    Rows rows = run_lines("trap '' TERM; sleep 100 & echo $! > child.pid; wait", "time-limit = 2");
    assert_cell(rows, 0, "status", "timeout");
    assert_process_ends("child.pid");
}

Test(posix_system, a_child_left_behind_is_killed) {
    Rows rows = run_lines("sleep 100 & echo $! > child.pid", "");
    assert_cell(rows, 0, "status", "feasible");
    assert_contains(cell(rows, 0, "reason"), "left processes behind");
    assert_process_ends("child.pid");
}

Test(posix_system, memory_is_judged_when_the_program_ends) {
    Rows rows = run_lines("dd if=/dev/zero of=/dev/null bs=100M count=1; sleep 0.3; echo > went-on",
                          "memory-limit = 80");
    assert_cell(rows, 0, "status", "out-of-memory");
    cr_assert_eq(access(test_path("went-on"), F_OK), 0);
}

Test(posix_system, its_programs_end_when_it_is_killed) {
    write_suite("echo $$ > pid; mv pid child.pid; exec sleep 100", "");
    assert_status(shell("plain run suite.ini -o out & run=$!\n"
                        "until [ -e child.pid ]; do kill -0 $run || exit 1; sleep 0.05; done\n"
                        "kill -KILL $run"),
                  0);
    assert_process_ends("child.pid");
}
