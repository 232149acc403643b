/* GLPK under a job's rules: silent, within the limits on time and memory, and leaving with a status
 * where it would abort. */
#pragma once

#include "solvers/job.h"

#include <glpk.h>

/* Runs `step`, perhaps on another thread, with a GLPK environment to itself; GLPK may be called
 * nowhere else. All the problems that the step made are freed afterwards, and it may leave the
 * solver as usual. What the calling program keeps in GLPK is not touched. */
void simplex_session(Job *job, void (*step)(Job *job, void *context), void *context);

/* Solves from the present basis to an optimum, or leaves the solver. What GLPK has allocated is
 * charged to `account`, which must last as long as the problem. Gives the number of pivots. */
int simplex_solve(Job *job, glp_prob *problem, Arena *account);
