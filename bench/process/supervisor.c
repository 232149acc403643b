/* Memory is watched rather than capped by setrlimit: a cap on address space stops Java, Go and
 * sanitized programs from starting, and does not add up over a program's children. */
#include "bench/process/supervisor.h"

#include "bench/files/scratch.h"
#include "bench/process/system.h"
#include "core/support/clock.h"
#include "core/support/compare.h"

#include <errno.h>
#include <fcntl.h>
#include <poll.h>
#include <signal.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <sys/wait.h>
#include <unistd.h>

#define LEAST_LOOK_INTERVAL 0.01 /* seconds between two looks at memory */
#define MOST_LOOK_INTERVAL 0.1
#define LOOK_INTERVAL_PER_COST 50 /* so that looking takes little from the program */

#ifdef __APPLE__
enum { BYTES_PER_MAXRSS = 1 };
#else
enum { BYTES_PER_MAXRSS = 1024 };
#endif

static int wakeup[2]; /* a pipe that gets a byte for each signal */
static volatile sig_atomic_t asked_to_stop;

typedef struct {
    ProcessLimits limits;
    const char *answer;
    pid_t program;
    int log;
    double start;
    char head[LOG_END_BYTES], tail[LOG_END_BYTES]; /* the tail is a ring */
    ProcessReport report;
} Watch;

/* False at the end of the stream. */
static bool read_log(Watch *watch) {
    char bytes[1 << 16];
    ssize_t count = read(watch->log, bytes, sizeof bytes);
    for (ssize_t i = 0; i < count; i++) {
        size_t at = watch->report.log_bytes++;
        char *place = at < LOG_END_BYTES ? &watch->head[at] : &watch->tail[at % LOG_END_BYTES];
        *place = bytes[i] ? bytes[i] : '?';
    }
    return count > 0;
}

static void join_log(Watch *watch) {
    size_t total = watch->report.log_bytes, at = total < LOG_END_BYTES ? total : LOG_END_BYTES;
    char *out = (char *)memcpy(watch->report.log, watch->head, at) + at;
    if (total - at > LOG_END_BYTES) {
        out += sprintf(out, "\n[%zu bytes left out]\n", total - at - LOG_END_BYTES);
        at = total - LOG_END_BYTES;
    }
    for (; at < total; at++)
        *out++ = watch->tail[at % LOG_END_BYTES];
}

/* The program inherits neither end, and reading never waits. */
static bool open_pipe(int ends[2]) {
    return pipe(ends) == 0 && fcntl(ends[0], F_SETFD, FD_CLOEXEC) == 0 &&
           fcntl(ends[1], F_SETFD, FD_CLOEXEC) == 0 && fcntl(ends[0], F_SETFL, O_NONBLOCK) == 0;
}

/* Returns an errno. */
static int start_program(Watch *watch, const char *folder, const char *const *words) {
    int log[2];
    if (chdir(folder) != 0 || !open_pipe(log))
        return errno;
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, log[1], STDERR_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    posix_spawn_file_actions_addopen(&actions, STDOUT_FILENO, "/dev/null", O_WRONLY, 0);
    sigset_t none, all;
    sigemptyset(&none);
    sigfillset(&all);
    posix_spawnattr_t attributes;
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setsigmask(&attributes, &none);
    posix_spawnattr_setsigdefault(&attributes, &all);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP | POSIX_SPAWN_SETSIGMASK |
                                              POSIX_SPAWN_SETSIGDEF);
    watch->start = clock_seconds();
    int failure = posix_spawnp(&watch->program, words[0], &actions, &attributes,
                               (char *const *)words, environ);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    close(log[1]);
    watch->log = log[0];
    return failure;
}

static bool end_with(Watch *watch, ProcessEnding ending) {
    watch->report.ending = ending;
    return true;
}

static bool passes_size_limit(Watch *watch, size_t resident_bytes) {
    if (resident_bytes > watch->report.peak_bytes)
        watch->report.peak_bytes = resident_bytes;
    if (watch->report.peak_bytes > watch->limits.memory_bytes)
        return end_with(watch, PROCESS_OUT_OF_MEMORY);
    struct stat answer;
    if (stat(watch->answer, &answer) == 0 && (size_t)answer.st_size > watch->limits.answer_bytes)
        return end_with(watch, PROCESS_ANSWER_TOO_LARGE);
    return false;
}

/* Reaps adopted processes too. */
static bool program_has_ended(Watch *watch) {
    int status;
    struct rusage usage;
    for (pid_t pid; (pid = wait4(-1, &status, WNOHANG, &usage)) > 0;) {
        if (pid != watch->program)
            continue;
        watch->report.code = WIFEXITED(status) ? WEXITSTATUS(status) : WTERMSIG(status);
        return passes_size_limit(watch, (size_t)usage.ru_maxrss * BYTES_PER_MAXRSS) ||
               end_with(watch, WIFEXITED(status) ? PROCESS_EXITED : PROCESS_KILLED);
    }
    return false;
}

static bool was_signalled(void) {
    char bytes[256];
    return read(wakeup[0], bytes, sizeof bytes) > 0;
}

/* Waits for one event, or until `wake`. True if the program's run is over. */
static bool await_event(Watch *watch, double wake) {
    struct pollfd events[] = {
        {SUPERVISOR_CHANNEL, POLLIN, 0}, {wakeup[0], POLLIN, 0}, {watch->log, POLLIN, 0}};
    poll(events, 3, (int)ceil(1000 * max_double(0, wake - clock_seconds())));
    watch->report.seconds = clock_seconds() - watch->start;
    if (events[2].revents && !read_log(watch))
        watch->log = -1;
    if (events[0].revents || asked_to_stop)
        return end_with(watch, PROCESS_INTERRUPTED);
    if (was_signalled() && program_has_ended(watch))
        return true;
    return watch->report.seconds >= watch->limits.seconds && end_with(watch, PROCESS_OUT_OF_TIME);
}

static void watch_program(Watch *watch) {
    double deadline = watch->start + watch->limits.seconds;
    double next_look = watch->start + LEAST_LOOK_INTERVAL;
    while (!await_event(watch, min_double(next_look, deadline))) {
        double now = clock_seconds();
        if (now < next_look)
            continue;
        if (passes_size_limit(watch, descendants_resident_bytes()))
            return;
        double interval = LOOK_INTERVAL_PER_COST * (clock_seconds() - now);
        next_look = clock_seconds() +
                    min_double(max_double(interval, LEAST_LOOK_INTERVAL), MOST_LOOK_INTERVAL);
    }
}

/* A scheduler that cancels a job signals its processes one by one. If the program was only the
 * first to get the signal, that is no failure of its own. */
static void await_cancellation(Watch *watch) {
    enum { PAUSES = 20, PAUSE_MILLISECONDS = 10 };
    if (watch->report.ending != PROCESS_KILLED || watch->report.code != SIGTERM)
        return;
    for (int pause = 0; pause < PAUSES && !asked_to_stop; pause++)
        poll(NULL, 0, PAUSE_MILLISECONDS);
    if (asked_to_stop)
        end_with(watch, PROCESS_INTERRUPTED);
}

static void note_signal(int number) {
    int before = errno;
    if (number != SIGCHLD)
        asked_to_stop = true;
    ssize_t written = write(wakeup[1], "", 1); /* a full pipe wakes us as well */
    (void)written;
    errno = before;
}

static bool watch_signals(void) {
    static const int watched[] = {SIGCHLD, SIGINT, SIGTERM, SIGHUP};
    if (!open_pipe(wakeup) || fcntl(wakeup[1], F_SETFL, O_NONBLOCK) != 0)
        return false;
    struct sigaction action = {.sa_handler = note_signal, .sa_flags = SA_RESTART};
    sigemptyset(&action.sa_mask);
    for (size_t i = 0; i < sizeof watched / sizeof *watched; i++)
        sigaction(watched[i], &action, NULL);
    signal(SIGPIPE, SIG_IGN);
    return sigprocmask(SIG_SETMASK, &action.sa_mask, NULL) == 0;
}

/* False if isobench is gone. */
static bool send_report(const ProcessReport *report) {
    sigset_t all; /* a signal would cut the writing short */
    sigfillset(&all);
    sigprocmask(SIG_SETMASK, &all, NULL);
    return write(SUPERVISOR_CHANNEL, report, sizeof *report) >= 0;
}

int supervise(const char *const *operands) {
    const char *folder = operands[0], *scratch = operands[1];
    Watch watch = {.answer = operands[2], .log = -1};
    if (!watch_signals() || !descendants_adopt() ||
        read(SUPERVISOR_CHANNEL, &watch.limits, sizeof watch.limits) != sizeof watch.limits)
        return EXIT_FAILURE;

    watch.report.code = start_program(&watch, folder, operands + 3);
    if (watch.report.code) {
        end_with(&watch, PROCESS_NOT_STARTED);
    } else {
        watch_program(&watch);
        watch.report.left_children = descendants_end(watch.program);
        await_cancellation(&watch);
        while (read_log(&watch)) {
        }
        join_log(&watch);
    }
    if (!send_report(&watch.report))
        scratch_remove(scratch);
    return EXIT_SUCCESS;
}
