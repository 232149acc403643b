/* Running a program under hard limits, without root; system.h says which need Linux.
 *
 * Each program gets a supervisor, a second copy of isobench. It adopts whatever the program leaves
 * behind, and ends all of it when the program exits, passes a limit, or isobench itself is gone. */
#pragma once

#include "solvers/solver.h"

enum { LOG_END_BYTES = 16384 }; /* how much is kept of each end of the standard error */

typedef struct {
    double seconds;      /* or INFINITY */
    size_t memory_bytes; /* resident, over all its processes; or SIZE_MAX */
    size_t answer_bytes; /* the size of its answer file */
} ProcessLimits;

typedef struct {
    const char *const *words; /* null-terminated; the first is looked up on PATH */
    const char *folder;       /* to run in */
    const char *scratch;      /* removed by the supervisor if isobench dies */
    const char *answer;       /* the file that the program is to write */
    ProcessLimits limits;
    const Interrupt *interrupt; /* raising it ends the program; or null */
} Process;

typedef enum {
    PROCESS_EXITED,      /* `code` is its exit status */
    PROCESS_KILLED,      /* `code` is the signal */
    PROCESS_NOT_STARTED, /* `code` is the errno */
    PROCESS_OUT_OF_TIME,
    PROCESS_OUT_OF_MEMORY,
    PROCESS_ANSWER_TOO_LARGE,
    PROCESS_INTERRUPTED,
} ProcessEnding;

typedef struct {
    ProcessEnding ending;
    int code;
    bool left_children;
    double seconds;
    size_t peak_bytes;
    size_t log_bytes;                  /* all that it wrote to standard error */
    char log[2 * LOG_END_BYTES + 128]; /* both ends of that, as text */
} ProcessReport;

/* Null if the fault is not the program's: isobench could not start or watch a process.
 * Thread-safe, and it returns soon after an interrupt. */
ProcessReport *process_run(Arena *arena, const Process *process, Error *error);

static inline bool process_succeeded(const ProcessReport *report) {
    return report->ending == PROCESS_EXITED && report->code == 0;
}

/* The status and reason of a program that did not succeed. `options` has the limits to name. */
Result process_failure(const ProcessReport *report, const SolveOptions *options);
