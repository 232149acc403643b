/* Routines for partial latency group Steiner: a tour of least latency that covers `target` groups.
 *
 * A (rho, 4) routine covers a quarter of the target, within rho times that latency. When the target
 * is every group, as for the repairman, each routine covers them all. */
#pragma once

#include "solvers/isoalg/lpgst/orienteering.h"

typedef struct {
    Tour tour;      /* in `job->arena`; each visit covers something new */
    double rho;     /* proved for this call, or NaN */
    double overrun; /* b, the most that orienteering exceeded its budget by; NaN without any */
} LpgstAnswer;

typedef LpgstAnswer (*LpgstRoutine)(Job *job, const Groups *groups);

/* The optimum, in exponential time. The target must be every group, or all but one. */
LpgstAnswer lpgst_exact(Job *job, const Groups *groups);

/* The same, but false if the search meets more than `max_states` states. */
bool lpgst_exact_within(Job *job, const Groups *groups, long max_states, Tour *tour);

/* The reduction to orienteering. Its rho takes the routine's gamma on trust, and measures b. */
LpgstAnswer lpgst_by_orienteering(Job *job, const Groups *groups, const Orienteering *orienteering);

/* Theorem 6 on a star, and Theorem 3 on any other metric. */
LpgstAnswer lpgst_proved(Job *job, const Groups *groups);

/* The reduction over greedy orienteering. */
LpgstAnswer lpgst_fast(Job *job, const Groups *groups);

/* The rho of the reduction over (gamma, b) orienteering; ../README.md derives it. */
double lpgst_rho(double gamma, double b);

/* The rho of `lpgst_proved` on a star: `lpgst_rho(1 - 1/e, 2)`, rounded up. */
#define STAR_RHO 29.3
