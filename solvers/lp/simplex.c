#include "solvers/lp/simplex.h"

#include "core/support/compare.h"
#include "core/support/waiting.h"

#include <limits.h>
#include <pthread.h>
#include <string.h>
#include <time.h>

enum {
    PIVOTS_PER_CHECKPOINT = 1000,
    MAX_PIVOTS = 2000000, /* in one solve; past this it is cycling */
    NANOSECONDS_BETWEEN_TRIES = 100000,
};

/* What we know of this thread's session. */
static _Thread_local size_t charged_bytes;
static _Thread_local Error complaint;

/* With its output off, GLPK writes only before it gives up. The first line is the cause. */
static int keep_complaint(void *unused, const char *text) {
    (void)unused;
    if (!complaint.message[0])
        error_write(&complaint, "%.*s", (int)strcspn(text, "\n"), text);
    return 1;
}

static void leave_on_error(void *context) {
    Job *job = context;
    if (!strstr(complaint.message, "memory"))
        job_abandon(job, STATUS_ERROR, "the LP solver failed: %s", complaint.message);
    if (job->options.memory_limit == SIZE_MAX)
        job_abandon(job, STATUS_OUT_OF_MEMORY, "the system has no more memory for the LP");
    job_abandon(job, STATUS_OUT_OF_MEMORY, "the LP reached the memory limit of %g MB",
                (double)job->options.memory_limit / BYTES_PER_MEGABYTE);
}

/* GLPK takes its limit in whole megabytes; the charge afterwards is exact. */
static void limit_memory(const Job *job) {
    size_t megabytes =
        arena_headroom(job->arena) / BYTES_PER_MEGABYTE + charged_bytes / BYTES_PER_MEGABYTE + 2;
    glp_mem_limit(megabytes < INT_MAX ? (int)megabytes : INT_MAX);
}

static void charge_memory(Arena *account) {
    size_t peak;
    glp_mem_usage(NULL, NULL, NULL, &peak);
    if (peak > charged_bytes)
        arena_charge(account, peak - charged_bytes);
    charged_bytes = peak;
}

typedef struct {
    Job *job;
    void (*step)(Job *job, void *context);
    void *context;
    int environment; /* what `glp_init_env` said */
    bool finished;
    Semaphore left; /* by a thread of its own */
} Session;

enum { ENVIRONMENT_NEW, ENVIRONMENT_OCCUPIED, ENVIRONMENT_NO_MEMORY };

/* Freeing the environment is the only way to recover from an error in GLPK, and its hooks cannot be
 * read back. So a session never shares one. */
static void run_if_vacant(Session *session) {
    session->environment = glp_init_env();
    if (session->environment != ENVIRONMENT_NEW)
        return;
    charged_bytes = 0;
    complaint.message[0] = '\0';
    glp_term_out(GLP_OFF);
    glp_term_hook(keep_complaint, NULL);
    glp_error_hook(leave_on_error, session->job);
    limit_memory(session->job);
    session->finished = job_attempt(session->job, session->step, session->context);
    glp_free_env();
}

static void *run_and_tell(void *argument) {
    Session *session = argument;
    run_if_vacant(session);
    semaphore_post(&session->left);
    return NULL;
}

/* With thread-local storage, every thread has an environment of its own. */
static void run_on_a_vacant_thread(Session *session) {
    run_if_vacant(session);
    if (session->environment != ENVIRONMENT_OCCUPIED)
        return;
    pthread_t thread;
    semaphore_init(&session->left);
    if (pthread_create(&thread, NULL, run_and_tell, session) != 0)
        job_abandon(session->job, STATUS_ERROR, "could not start a thread for the LP solver");
    wait_and_listen(&session->left, session->job->options.interrupt);
    pthread_join(thread, NULL);
}

/* Without, the process has just one. */
static void run_in_turn(Session *session) {
    static pthread_mutex_t turn = PTHREAD_MUTEX_INITIALIZER;
    while (pthread_mutex_trylock(&turn) != 0) {
        job_checkpoint(session->job);
        nanosleep(&(struct timespec){.tv_nsec = NANOSECONDS_BETWEEN_TRIES}, NULL);
    }
    run_if_vacant(session);
    pthread_mutex_unlock(&turn);
}

void simplex_session(Job *job, void (*step)(Job *job, void *context), void *context) {
    Session session = {.job = job, .step = step, .context = context};
    if (glp_config("TLS"))
        run_on_a_vacant_thread(&session);
    else
        run_in_turn(&session);
    if (session.environment == ENVIRONMENT_OCCUPIED)
        job_abandon(job, STATUS_UNSUPPORTED,
                    "this program already uses GLPK, which was built without thread-local storage "
                    "and so cannot be shared; use isoalg-fast, or a reentrant GLPK");
    if (session.environment == ENVIRONMENT_NO_MEMORY)
        job_out_of_memory(job);
    if (session.environment != ENVIRONMENT_NEW)
        job_abandon(job, STATUS_ERROR, "the LP solver could not start");
    if (!session.finished) {
        Error reason = job->reason;
        job_abandon(job, job->failure, "%s", reason.message);
    }
}

/* Stops by pivots rather than by the clock to see to interrupts, so that runs repeat. */
static int pivot_to_the_end(Job *job, glp_prob *problem, int method) {
    glp_smcp settings;
    glp_init_smcp(&settings);
    settings.msg_lev = GLP_MSG_OFF;
    settings.meth = method;
    settings.it_lim = PIVOTS_PER_CHECKPOINT;
    int code = GLP_EITLIM;
    glp_set_it_cnt(problem, 0);
    while ((code == GLP_EITLIM || code == GLP_ETMLIM) && glp_get_it_cnt(problem) < MAX_PIVOTS) {
        job_checkpoint(job);
        settings.tm_lim = (int)min_double(1000 * job_seconds_left(job) + 2, INT_MAX);
        code = glp_simplex(problem, &settings);
    }
    return code;
}

int simplex_solve(Job *job, glp_prob *problem, Arena *account) {
    limit_memory(job);
    int code = pivot_to_the_end(job, problem, GLP_DUALP);
    if (code != 0 || glp_get_status(problem) != GLP_OPT) {
        glp_std_basis(problem); /* the old one may have become singular */
        code = pivot_to_the_end(job, problem, GLP_PRIMAL);
    }
    if (code != 0 || glp_get_status(problem) != GLP_OPT)
        job_abandon(job, STATUS_ERROR, "the LP solver found no optimum (GLPK code %d, status %d)",
                    code, glp_get_status(problem));
    charge_memory(account);
    return glp_get_it_cnt(problem);
}
