/* The library leaves its host as it found it. */
#include "tests/cli/checks.h"

#include <glpk.h>
#include <gsl/gsl_errno.h>
#include <isobench.h>
#include <libgen.h>
#include <locale.h>
#include <pthread.h>
#include <signal.h>
#include <stdlib.h>
#include <sys/wait.h>
#include <unistd.h>

static const char *built(const char *name) {
    char *build = dirname(arena_string(test_arena(), program_path()));
    return arena_format(test_arena(), "%s/%s", build, name);
}

static Finished run_host(const char *name, const char *source, const char *solver,
                         const char *option) {
    const char *host = built(line_of("tests/library/%s", name).text);
    return run_words((const char *const[]){host, source, solver, option, NULL});
}

static void assert_survives(const char *source, const char *solver, const char *option) {
    Finished run = run_host("starved", source, solver, option);
    char *rest;
    cr_expect(run.status == 0 && !*run.err && strtol(run.out, &rest, 10) > 20 &&
                  strcmp(rest, "\n") == 0,
              "%s %s: status %d: %s%s", source, solver, run.status, run.out, run.err);
}

Test(guest, every_reader_survives_failing_allocations) {
    const char *const names[] = {"printer.csv",    "rocks.arff", "villages.tsp",
                                 "districts.gtsp", "pipes.stp",  "berries.json"};
    for (size_t i = 0; i < sizeof names / sizeof *names; i++)
        assert_survives(source_path(line_of("docs/examples/%s", names[i]).text), "asr", NULL);
    test_file("t.csv", "name,kind,a,b\n\"café \"\"€\"\"\",x,1,0\nq,x,0,0\nr,y,0,1\n");
    succeeded(run_shell("gzip t.csv"));
    assert_survives("t.csv.gz", "rule", "class_column=kind");
}

Test(guest, every_solver_survives_failing_allocations) {
    for (int i = 0; solver_at(i); i++)
        assert_survives("star:n=6,m=5", solver_at(i)->name, NULL);
}

Test(guest, the_searches_survive_failing_allocations) {
    assert_survives("euclidean:n=6,m=4,problem=adaptsp", "isoalg+polish", NULL);
    assert_survives("euclidean:n=6,m=4,problem=adaptsp", "asr+rollout", NULL);
    assert_survives("star:n=6,m=5", "raid+rollout", NULL);
    assert_survives("graph:n=6,m=4,problem=adaptrp", "isoalg", NULL);
    assert_survives("euclidean:n=7,m=6", "exact", "threads=2");
    assert_survives("mastermind:pegs=3,colours=3", "exact", "certificate=proof.gz");
    assert_survives("group-steiner:height=2,arity=2,groups=3", "exact", "certificate=proof.txt");
    assert_survives("mastermind:pegs=2,colours=3", "exact", NULL);
    assert_survives("star:n=7,m=9,classes=3", "exact", "objective=worst");
    assert_survives("star:n=7,m=9,regions=3", "best", NULL);
}

Test(guest, threads_solve_at_once) {
    Finished run = succeeded(run_host("threaded", NULL, NULL, NULL));
    cr_assert(!*run.out && !*run.err, "%s%s", run.out, run.err);
}

Test(guest, the_example_of_the_manual_walks_its_strategy) {
    cr_assert_str_eq(
        succeeded(run_host("diagnose", NULL, NULL, NULL)).out,
        "optimal: 1.4 tests\nstart, wet, leak\nstart, wet, noisy, clog\nstart, wet, noisy, wear\n");
}

static char *symbols(const char *which) {
    const char *library = built("library/libisobench.so");
    return succeeded(run_words((const char *const[]){"nm", "-Dj", which, library, NULL})).out;
}

Test(guest, exactly_the_header_is_exported) {
    char *exported = symbols("--defined-only"),
         *header = file_content(source_path("include/isobench.h"));
    for (const char *at = header; (at = strstr(at, "isobench_")); at++) {
        int length = (int)strspn(at, "abcdefghijklmnopqrstuvwxyz_");
        if (at[length] == '(')
            assert_contains(exported, line_of("%.*s\n", length, at).text);
    }
    for (char *name; *(name = strsep(&exported, "\n"));)
        cr_expect(strncmp(name, "isobench_", 9) == 0 && strstr(header, line_of("%s(", name).text),
                  "%s", name);
}

Test(guest, nothing_that_exits_prints_or_handles_signals_is_linked) {
    skip_if_sanitized();
    const char *const banned[] = {"exit@",
                                  "_exit@",
                                  "abort@",
                                  "__assert_fail@",
                                  "printf@",
                                  "puts@",
                                  "perror@",
                                  "signal@",
                                  "sigaction@",
                                  "setlocale@",
                                  "gsl_set_error_handler",
                                  "GOMP_"};
    const char *used = arena_format(test_arena(), "\n%s", symbols("--undefined-only"));
    assert_contains(used, "\nfprintf@");
    for (size_t i = 0; i < sizeof banned / sizeof *banned; i++)
        cr_expect(!strstr(used, line_of("\n%s", banned[i]).text), "%s", banned[i]);
}

static double cost_of(const char *source, const char *solver, const char *threads) {
    isobench_error error;
    isobench_options *options = isobench_options_new(NULL);
    isobench_options_set(options, "threads", threads, NULL);
    isobench_instance *instance = isobench_load(source, NULL, &error);
    isobench_result *result = instance ? isobench_solve(instance, solver, options, &error) : NULL;
    cr_assert_not_null(result, "%s", error.message);
    double cost = isobench_result_figure(result, ISOBENCH_COST);
    isobench_result_free(result);
    isobench_instance_free(instance);
    isobench_options_free(options);
    return cost;
}

static void hosts_handler(const char *reason, const char *file, int line, int number) {
    cr_assert_fail("%s:%d: %s (%d)", file, line, reason, number);
}

Test(guest, the_hosts_gsl_handler_and_glpk_problem_stay) {
    const char *source = "euclidean:n=9,m=7,problem=adaptsp";
    double alone = cost_of(source, "isoalg", "1");
    gsl_set_error_handler(hosts_handler);
    glp_prob *problem = glp_create_prob();
    glp_add_rows(problem, 3);
    size_t before, after;
    glp_mem_usage(NULL, NULL, &before, NULL);
    assert_close(cost_of(source, "isoalg", "1"), alone, 0);
    glp_mem_usage(NULL, NULL, &after, NULL);
    cr_assert(after == before && glp_get_num_rows(problem) == 3 && glp_term_out(GLP_ON) == GLP_ON);
    cr_assert_eq(gsl_set_error_handler(NULL), hosts_handler);
    glp_free_env();
}

Test(guest, the_hosts_decimal_comma_changes_nothing) {
    skip_if_sanitized(); /* the C library keeps memory for LOCPATH */
    if (run_shell("localedef -f ISO-8859-1 -i de_DE ./de").status != 0)
        cr_skip_test("the sources of locales are not installed");
    const char *source = "star:n=8,m=6,density=0.25";
    double plain = cost_of(source, "exact", "1");
    setenv("LOCPATH", test_folder(), 1);
    cr_assert_not_null(setlocale(LC_ALL, "de"));
    assert_close(cost_of(source, "exact", "1"), plain, 0);
    cr_assert_str_eq(line_of("%g", 0.5).text, "0,5");
}

Test(guest, a_forked_child_solves_with_threads_or_without_any_to_be_had) {
    skip_if_sanitized();
    const char *source = "euclidean:n=14,m=12";
    double optimum = cost_of(source, "exact", "2");
    for (int starved = 0; starved < 2; starved++) {
        pid_t child = fork();
        if (child == 0) {
            alarm(60);
            pthread_attr_t vast; /* no such stack can be had */
            pthread_attr_init(&vast);
            pthread_attr_setstacksize(&vast, (size_t)1 << 60);
            if (starved)
                pthread_setattr_default_np(&vast);
            _exit(!is_close(cost_of(source, "exact", "2"), optimum, 1e-9));
        }
        int status;
        cr_assert(waitpid(child, &status, 0) == child && status == 0, "%d: %d", starved, status);
    }
}
