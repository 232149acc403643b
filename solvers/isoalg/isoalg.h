/* Algorithm 2 of the paper, and what is built on it. */
#pragma once

#include "solvers/common/branch.h"
#include "solvers/isoalg/partition.h"
#include "solvers/solver.h"

extern const Solver isoalg_solver, isoalg_exact_solver, isoalg_fast_solver;

/* One call of IsoAlg, once its tour is walked. It lasts only as long as the observer runs. */
typedef struct {
    Branch start; /* at the root, with the scenarios in the order of the partition's groups */
    const Partition *partition;
    const Branch *parts; /* where the walk left each set of scenarios, before their way home */
    int part_count;
} Phase;

/* The exchangeable pieces. */
typedef struct {
    Partition (*partition)(Job *job, const int *live, int count, LpgstRoutine lpgst);
    LpgstRoutine lpgst;
    void (*observe)(Job *job, const Phase *phase, void *context); /* or null */
    void *context;
    double stretch; /* above 1, each tour is extended; see extension.h */
} IsoAlgSetup;

/* The setup behind a solver, with no observer; false if it is not of the IsoAlg family. */
bool isoalg_setup_of(const SolverChoice *choice, IsoAlgSetup *setup);

/* Writes `job->strategy` for `isolation`, `odt` or `adaptsp`. Returns the largest rho of its
 * phases; NaN if they prove none, or there is no phase. */
double isoalg(Job *job, const IsoAlgSetup *setup);

/* Writes `job->strategy` for `adaptrp`. */
void isoalg_repairman(Job *job, LpgstRoutine lpgst);

/* Theorem 4: the ratio of IsoAlg for isolation, 2 rho log_{8/7} m. */
double isolation_guarantee(double rho, int m);

/* Lemma 1: what the final tours add to that ratio for `adaptsp`. */
#define FINAL_TOUR_RATIO 1.5
