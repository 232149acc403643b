/* GLPK's failures, and its use beside a program that uses it too. */
#include "solvers/lp/simplex.h"
#include "tests/isoalg/brute_force.h"
#include "tests/support/support.h"

#include <criterion/redirect.h>
#include <dlfcn.h>
#include <pthread.h>
#include <stdatomic.h>
#include <unistd.h>

static bool claims_tls = true;

/* Comes before the library's own, so that it can stand for a build without thread-local storage. */
const char *glp_config(const char *option) {
    const char *(*own)(const char *) = dlsym(RTLD_NEXT, "glp_config");
    return claims_tls ? own(option) : NULL;
}

static void add_no_rows(Job *job, void *unused) {
    (void)job, (void)unused;
    glp_add_rows(glp_create_prob(), 0);
}

static void add_many_rows(Job *job, void *unused) {
    (void)job, (void)unused;
    glp_add_rows(glp_create_prob(), 1000000);
}

static void solve_infeasible(Job *job, void *unused) {
    (void)unused;
    glp_prob *problem = glp_create_prob();
    glp_add_cols(problem, 1);
    glp_set_row_bnds(problem, glp_add_rows(problem, 1), GLP_LO, 1, 0);
    simplex_solve(job, problem, job->arena);
}

typedef void Step(Job *job, void *context);

static void in_session(Job *job, void *step) {
    simplex_session(job, *(Step **)step, NULL);
}

static void assert_leaves(Step *step, Status status, const char *reason) {
    SolveOptions options = solve_options_default();
    options.memory_limit = BYTES_PER_MEGABYTE;
    Job job;
    job_open(&job, generated("euclidean"), &options);
    cr_assert_not(job_attempt(&job, in_session, &step));
    cr_assert_eq(job.failure, status);
    assert_contains(job.reason.message, reason);
    arena_free(job.arena);
}

static void fail_in_every_way(void) {
    assert_leaves(add_no_rows, STATUS_ERROR, "the LP solver failed: glp_add_rows");
    assert_leaves(add_many_rows, STATUS_OUT_OF_MEMORY, "the LP reached the memory limit");
    assert_leaves(solve_infeasible, STATUS_ERROR, "found no optimum");
}

Test(glpk, a_failure_gives_a_status_and_spoils_nothing, .init = cr_redirect_stdout) {
    for (int tls = 0; tls < 2; tls++) {
        claims_tls = tls;
        fail_in_every_way();
        cr_assert_eq(glp_free_env(), 1); /* which means that there was nothing to free */
        cr_assert_eq(solve_with("isoalg", generated("euclidean")).status, STATUS_FEASIBLE);
    }
    fflush(stdout);
    cr_assert_stdout_eq_str("");
}

static int count_output(void *count, const char *text) {
    (void)text;
    ++*(int *)count;
    return 1;
}

static void jump_back(void *escape) {
    longjmp(*(jmp_buf *)escape, 1);
}

Test(glpk, a_host_keeps_its_problems_its_output_and_its_hooks, .init = cr_redirect_stdout) {
    const Instance *instance = generated("search-grid:k=4");
    double alone = solve_with("isoalg", instance).cost;
    static int lines;
    static jmp_buf escape;
    glp_prob *problem = glp_create_prob();
    glp_add_rows(problem, 7);
    glp_term_hook(count_output, &lines);
    glp_error_hook(jump_back, &escape);
    size_t bytes_before, bytes_after;
    glp_mem_usage(NULL, NULL, &bytes_before, NULL);
    if (setjmp(escape) != 0)
        cr_assert_fail("the host heard of an error that was not its own");

    cr_assert_eq(solve_with("isoalg", instance).cost, alone);
    fail_in_every_way();

    glp_mem_usage(NULL, NULL, &bytes_after, NULL);
    cr_assert(bytes_after == bytes_before && glp_get_num_rows(problem) == 7 && lines == 0);
    glp_printf("heard, as the output is still on\n");
    cr_assert_eq(lines, 1);
    glp_add_rows(problem, 100000); /* far past the memory limit of the failures */
    if (setjmp(escape) == 0) {
        glp_add_rows(problem, 0);
        cr_assert_fail("an error was ignored");
    }
    glp_free_env();
    fflush(stdout);
    cr_assert_stdout_eq_str("");
}

static atomic_int inside;
static atomic_bool overlapped;

static void wait_for_company(Job *job, void *tries) {
    (void)job;
    inside++;
    for (int tried = 0; tried < *(int *)tries && !overlapped; tried++) {
        if (inside > 1)
            overlapped = true;
        usleep(1000);
    }
    inside--;
}

static int patience;

static void *hold_session(void *job) {
    simplex_session(job, wait_for_company, &patience);
    return NULL;
}

static bool sessions_overlap(int milliseconds) {
    const Instance *instance = generated("euclidean");
    Job *first = test_job(instance, 1), *second = test_job(instance, 2);
    patience = milliseconds;
    overlapped = false;
    pthread_t thread;
    cr_assert_eq(pthread_create(&thread, NULL, hold_session, first), 0);
    hold_session(second);
    pthread_join(thread, NULL);
    return overlapped;
}

Test(glpk, threads_take_turns_only_without_thread_local_storage) {
    cr_assert(sessions_overlap(60000));
    claims_tls = false;
    cr_assert_not(sessions_overlap(100));
}

Test(glpk, without_thread_local_storage_a_host_that_uses_it_is_refused) {
    claims_tls = false;
    glp_prob *problem = glp_create_prob();
    glp_add_rows(problem, 7);
    Result result = solve_with("isoalg", generated("euclidean"));
    cr_assert_eq(result.status, STATUS_UNSUPPORTED);
    assert_contains(result.reason.message, "thread-local storage");
    cr_assert_eq(glp_get_num_rows(problem), 7);
    glp_free_env();
}
