/* A user's program as a solver. Only the isobench program can run one: see process.h. */
#pragma once

#include "bench/process/own/user_command.h"
#include "solvers/solver.h"

typedef struct {
    UserCommand command;
    bool anytime; /* a valid strategy that it has written when its time is up counts */
    Suffixes suffixes;
} OwnSolver;

/* Puts the parameters in the command, and checks its program and its other placeholders, which are
 * {instance}, {strategy}, {seed}, {time-limit} and {first}. */
bool own_solver_parse(Arena *arena, const char *text, const char *folder, Assignments parameters,
                      OwnSolver *own, Error *error);

/* Whether a parameter of this name would hide one of those placeholders. */
bool own_solver_reserves(const char *name);

/* Why the command will probably fail, and the fix; or null. */
const char *own_solver_doubt(Arena *arena, const OwnSolver *own);

typedef struct {
    Result result; /* its time is from the program's start to its exit, and any suffixes */
    double reported_seconds; /* what its strategy file says, or NaN */
    const char *log;         /* its standard error */
} OwnAnswer;

/* Runs it under the options' limits, and evaluates its strategy. Whatever the program does gives an
 * answer, in `arena`; false means that the fault is elsewhere, as with a full disk. Thread-safe. */
bool own_solver_run(Arena *arena, const OwnSolver *own, const Instance *instance,
                    const SolveOptions *options, OwnAnswer *answer, Error *error);
