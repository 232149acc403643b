/* The runs that a suite asks for. The journal keeps the plan, so a report needs no other file.
 *
 * A key is a hash of everything that a result depends on: a run is finished if a journal has a line
 * with its key. Stored journals rely on `run_key` and `trial_seed`, so those never change. */
#pragma once

#include "bench/files/file_set.h"
#include "core/instance.h"
#include "core/support/assignments.h"

enum { MAX_RUNS = 10000000 };
#define INSTANCE_FOLDER "instances" /* in a run folder: the files that users' families wrote */

/* An [instances NAME] section. */
typedef struct {
    const char *name;
    const char *title, *caption; /* from the suite */
    const char *source;          /* its family, or its path or glob */
    const char *axis;            /* what `size` is: a parameter of the family, or "m" */
} Group;

/* One combination of a group's parameters, or one of its files. */
typedef struct {
    int group;
    const char *label;  /* what sets it apart in its group: "m=8,prior=zipf", or a file's name */
    const char *series; /* the same without the axis: points that share it lie on one curve */
    double size;
    Assignments parameters; /* those that vary in its group */
} GridPoint;

/* Its label without the parameters: the file or family, if that varies or nothing does. */
const char *point_source_label(Arena *arena, const GridPoint *point);

typedef struct {
    const char *name;
    uint64_t key;
    bool own; /* a user's program */
} PlanSolver;

typedef struct {
    Group group;
    int *solvers; /* ascending */
    int solver_count;
} PlanGroup;

/* Of each run. */
typedef struct {
    double seconds, megabytes;
} Limits;

/* What a stored journal does not have is 0, or NaN. */
typedef struct {
    GridPoint grid;
    const char *source;  /* an absolute path, or a spec */
    const char *options; /* flags of `solve` */
    bool takes_seed;     /* the spec lacks its seed, which differs from one repeat to the next */
    int repeats;         /* they are numbered from 1 */
    Limits limits;
    uint64_t seed, key;
    uint64_t unlimited_key; /* the same without the limits */
    uint64_t instance_key;  /* of its instances alone, however they are run */
    uint64_t generator_key; /* of the command and the files of a user's family; else 0 */
} PlanPoint;

typedef struct {
    const char *name, *text; /* the suite's */
    PlanSolver *solvers;
    PlanGroup *groups;
    PlanPoint *points;
    FileSet inputs;        /* the suite, its data and the users' programs, by absolute paths */
    const char **readings; /* what the readers did with its files */
    const char **warnings; /* what the readers of release 1.1.0 guessed */
    int solver_count, group_count, point_count, reading_count, warning_count;
} Plan;

static inline const PlanGroup *group_of(const Plan *plan, const PlanPoint *point) {
    return &plan->groups[point->grid.group];
}

/* For the instance and its solvers. It has 15 digits at most, so spreadsheets keep it whole. */
uint64_t trial_seed(const PlanPoint *point, int repeat);

typedef struct {
    const PlanPoint *point;
    int repeat;
    uint64_t content; /* a hash of the file that a user's family wrote; else 0 */
} TrialName;

/* What `solve` takes. For a user's family that is its file, relative to the run folder. */
const char *trial_source(Arena *arena, TrialName trial);

/* Under which a journal keeps the trial's `content`. */
uint64_t trial_key(const PlanPoint *point, int repeat);

uint64_t run_key(TrialName trial, const PlanSolver *solver);
uint64_t unlimited_run_key(TrialName trial, const PlanSolver *solver);

long long plan_run_count(const Plan *plan);

/* The same for two plans with the same runs in the same sections, wherever their files lie. */
uint64_t plan_key(const Plan *plan);
