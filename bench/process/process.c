#include "bench/process/process.h"

#include "bench/process/supervisor.h"
#include "bench/process/system.h"
#include "bench/support/names.h"
#include "bench/support/prose.h"

#include <ctype.h>
#include <errno.h>
#include <poll.h>
#include <signal.h>
#include <string.h>
#include <sys/socket.h>
#include <sys/wait.h>
#include <unistd.h>

static char *const *supervisor_words(Arena *arena, const Process *process) {
    const char *start[] = {"isobench",      "worker",         "--supervise",  "--",
                           process->folder, process->scratch, process->answer};
    const char **words = NULL;
    size_t count = 0;
    while (count < sizeof start / sizeof *start)
        APPEND(arena, const char *, words, count, start[count]);
    for (const char *const *word = process->words; *word; word++)
        APPEND(arena, const char *, words, count, *word);
    APPEND(arena, const char *, words, count, NULL);
    return (char *const *)words;
}

/* Without the variables that would make every copy of a program pin itself to one processor. */
static char **unpinned_environment(Arena *arena) {
    static const char *const pinning[] = {"OMP_PROC_BIND", "OMP_PLACES", "GOMP_CPU_AFFINITY", NULL};
    char **kept = NULL;
    int count = 0;
    for (char **entry = environ; *entry; entry++)
        if (!name_is_among(line_of("%.*s", (int)strcspn(*entry, "="), *entry).text, pinning))
            APPEND(arena, char *, kept, count, *entry);
    APPEND(arena, char *, kept, count, NULL);
    return kept;
}

/* In a process group of its own, so that it outlives a signal sent to ours. Returns an errno. */
static int spawn_supervisor(char *const *words, char *const *environment, int channel, pid_t *pid) {
    posix_spawn_file_actions_t actions;
    posix_spawnattr_t attributes;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, channel, SUPERVISOR_CHANNEL);
    posix_spawnattr_init(&attributes);
    posix_spawnattr_setflags(&attributes, POSIX_SPAWN_SETPGROUP);
    int failure =
        system_spawn(pid, system_own_executable(), &actions, &attributes, words, environment);
    posix_spawnattr_destroy(&attributes);
    posix_spawn_file_actions_destroy(&actions);
    return failure;
}

static bool receive_report(int channel, const Interrupt *interrupt, ProcessReport *report) {
    enum { INTERRUPT_CHECK_MILLISECONDS = 50 };
    for (size_t received = 0; received < sizeof *report;) {
        if (interrupt_raised(interrupt))
            shutdown(channel, SHUT_WR);
        if (poll(&(struct pollfd){channel, POLLIN, 0}, 1, INTERRUPT_CHECK_MILLISECONDS) <= 0)
            continue;
        ssize_t count = read(channel, (char *)report + received, sizeof *report - received);
        if (count <= 0)
            return false;
        received += (size_t)count;
    }
    return true;
}

/* Returns an errno. */
static int run_supervised(Arena *arena, const Process *process, ProcessReport *report) {
    char *const *words = supervisor_words(arena, process);
    int ends[2], failure = system_channel(ends);
    if (failure)
        return failure;
    pid_t supervisor = 0;
    bool sent = write(ends[0], &process->limits, sizeof process->limits) > 0;
    failure =
        sent ? spawn_supervisor(words, unpinned_environment(arena), ends[1], &supervisor) : errno;
    close(ends[1]);
    if (!failure) {
        if (!receive_report(ends[0], process->interrupt, report))
            *report = (ProcessReport){.ending = PROCESS_INTERRUPTED};
        while (waitpid(supervisor, NULL, 0) < 0 && errno == EINTR) {
        }
    }
    close(ends[0]);
    return failure;
}

ProcessReport *process_run(Arena *arena, const Process *process, Error *error) {
    ProcessReport *report = ALLOC(arena, ProcessReport, 1);
    int failure = run_supervised(arena, process, report);
    if (report->ending == PROCESS_NOT_STARTED && (report->code == EAGAIN || report->code == ENOMEM))
        failure = report->code;
    if (failure) {
        error_write(error, "cannot start a process: %s; try fewer --threads", strerror(failure));
        return NULL;
    }
    if (report->ending == PROCESS_INTERRUPTED && !interrupt_raised(process->interrupt)) {
        error_write(error, "the process that watched %s was ended from outside", process->words[0]);
        return NULL;
    }

    /* The folder's name is random, and reasons that quote the log must repeat. */
    const char *prefix = arena_format(arena, "%s/", process->scratch);
    stpcpy(report->log, text_replaced(arena, report->log, prefix, ""));
    return report;
}

/* Most programs say last why they failed. */
static Result with_last_line(Result result, const char *log) {
    enum { LONGEST_QUOTE = 200 };
    const char *end = log + strlen(log);
    while (end > log && isspace((unsigned char)end[-1]))
        end--;
    const char *start = end;
    while (start > log && !iscntrl((unsigned char)start[-1]))
        start--;
    if (start < end && end - start <= LONGEST_QUOTE)
        error_write(&result.reason, "%s: %.*s", result.reason.message, (int)(end - start), start);
    return result;
}

Result process_failure(const ProcessReport *report, const SolveOptions *options) {
    switch (report->ending) {
    case PROCESS_EXITED:
        return with_last_line(
            result_of_failure(STATUS_ERROR, "exited with status %d", report->code), report->log);
    case PROCESS_KILLED:
        return with_last_line(result_of_failure(STATUS_ERROR, "ended by signal %d (%s)",
                                                report->code, strsignal(report->code)),
                              report->log);
    case PROCESS_NOT_STARTED:
        return result_of_failure(STATUS_ERROR, "could not be started: %s%s", strerror(report->code),
                                 report->code == ENOEXEC ? "; a script needs a #! line" : "");
    case PROCESS_OUT_OF_TIME:
        return result_of_failure(STATUS_TIMEOUT, "killed at the time limit of %g s",
                                 options->time_limit);
    case PROCESS_OUT_OF_MEMORY:
        return result_of_failure(STATUS_OUT_OF_MEMORY, "killed at the memory limit of %g MB",
                                 (double)options->memory_limit / BYTES_PER_MEGABYTE);
    case PROCESS_ANSWER_TOO_LARGE:
        return result_of_failure(STATUS_INVALID,
                                 "its file is far larger than any strategy for this instance");
    case PROCESS_INTERRUPTED:
        break;
    }
    return result_of_failure(STATUS_TIMEOUT, "interrupted");
}
