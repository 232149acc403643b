/* A suite file, checked and expanded: its plan, and what it takes to carry that out. */
#pragma once

#include "bench/analysis/outline.h"
#include "bench/files/file_set.h"
#include "bench/files/paths.h"
#include "bench/plan/plan.h"
#include "bench/process/own/own_solver.h"
#include "bench/suite/common/program_files.h"
#include "bench/suite/common/settings.h"
#include "core/io/read.h"

typedef struct {
    SolverChoice choice; /* a built-in solver; or none, and then the rest */
    OwnSolver own;
    const IniSection *section;
    ProgramFiles files;
} SuiteSolver;

/* A [family] section. */
typedef struct {
    const IniSection *section;
    UserCommand command;
    Names parameters;
    ProgramFiles files;
    uint64_t key;
} OwnFamily;

/* How to load and solve the instances of one point. */
typedef struct {
    const IniSection *section;
    const Settings *settings;
    ReadOptions read;
    const char *first; /* or null */
    FileSet files;
    Outline outline;         /* of its first repeat */
    const OwnFamily *family; /* or null, and then the rest is not used */
    UserCommand command;     /* with the point's parameters */
    uint64_t *contents;      /* for each repeat of this shard, from 1, once `run` has made them */
} Recipe;

typedef struct {
    Arena *arena;
    const char *folder; /* absolute; the suite's paths are relative to it */
    uint64_t seed;
    bool isolate;
    Plan plan;
    SuiteSolver *solvers; /* one for each of the plan's */
    Recipe *recipes;      /* one for each of its points */
    OwnFamily *families;
    int family_count;
} Suite;

static inline TrialName suite_trial(const Suite *suite, int point, int repeat) {
    const uint64_t *contents = suite->recipes[point].contents;
    return (TrialName){&suite->plan.points[point], repeat, contents ? contents[repeat] : 0};
}
