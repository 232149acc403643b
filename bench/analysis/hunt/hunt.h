/* A hunt for the instance on which a solver does worst. This is what all its stages share. */
#pragma once

#include "bench/process/own/own_solver.h"

enum { HUNT_MOST_CELLS = 10000 }; /* n times m */

/* The parts of an instance, as bits. Lengths are test costs, positions or the lengths of edges. */
enum { PART_WEIGHTS = 1, PART_LENGTHS = 2, PART_EDGES = 4, PART_OUTCOMES = 8, PART_CLASSES = 16 };

/* The runs in which the hunted solver gave no valid strategy. All threads add to it. */
typedef struct {
    long long count;
    Line first;       /* the reason for one of the first */
    const char *path; /* to save its instance, or null */
} SolverFailures;

typedef struct {
    SolverChoice choice;
    const OwnSolver *own; /* takes the hunted solver's place, unless null */
    SolverChoice prover;  /* of the optimum */
    SolveOptions options; /* for each single run of either */
    unsigned free_parts;  /* that may change */
    double range;         /* how many times the least a weight, cost or edge length may be */
    double max_loss;      /* the share of (ratio - 1) that simplifying may give up */
    int probe_pairs;      /* how thoroughly to probe: fewer for a slow solver */
    int most_variants;    /* likewise: how many renamings count as few */
    bool uses_ties;       /* it raises the ratio as the instance stands, and not the least one */
    double checks_begin;  /* on `clock_seconds`: the latest that keeps within the time limit */
    uint64_t seed;
    int threads;
    SolverFailures *failures;
    Interrupt *interrupt; /* ends a stage early, and is then cleared for the next */
} Hunt;

typedef enum { HUNT_DONE, HUNT_CHECK_FAILED, HUNT_BAD_INPUT, HUNT_INTERRUPTED } HuntEnding;
