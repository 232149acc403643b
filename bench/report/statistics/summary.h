/* One solver's runs on a set of instances, summed up. */
#pragma once

#include "bench/report/statistics/estimates.h"
#include "bench/report/statistics/quantity.h"

typedef struct {
    int runs;
    int not_run; /* the other instances, unless it ran on none */
    int statuses[STATUS_COUNT];
    int decimals;  /* to which its ratios to the optimum are known, up to RATIO_DECIMALS */
    int cut_short; /* runs that hit a limit and still gave a strategy */
    Sample of[QUANTITY_OPEN]; /* as `run_quantity` gives them */
    Sample reported_seconds;  /* by a user's program itself */
    Sample guarantee, halving_bound, rho, measured_rho, megabytes;
} Summary;

Summary summarise(const Slice *slice, Selection selection, int solver);

/* The least of `bounds` that holds for every run with a cost; NaN if one of them has none. */
double summary_bound(const Summary *summary, const Sample *bounds);

double sample_statistic(const Sample *sample, Statistic statistic);

/* The runs that a quantity leaves out, by cause. */
enum { UNPROVED = STATUS_COUNT, UNMATCHED, UNBOUNDED, NOT_RUN, CAUSE_COUNT };
typedef struct {
    int by[CAUSE_COUNT]; /* a status, or one of those */
} LeftOut;

void left_out_add(LeftOut *left_out, const Summary *summary, Quantity quantity);

/* As "2 timeout, 3 unproved"; empty if there are none. */
const char *left_out_text(Arena *arena, const LeftOut *left_out);
const char *left_out_by_solver(const Slice *slice, const LeftOut *left_out); /* one for each */

/* A column of a table, or a curve. */
typedef struct {
    int solver;
    bool is_self_reported;
    const char *label;
} Entrant;

/* False if its values go without saying, as an exact solver's ratios do, or it lacks the bound that
 * they need. */
bool is_news(const Slice *slice, Selection trials, Quantity quantity, int solver);

/* The solvers that ran on any of the trials, and are news or named by the order. Under seconds, a
 * program that reports its own time stands twice. */
Entrant *entrants_of(const Slice *slice, Selection trials, Quantity quantity, int *count);
void entrants_add(const Slice *slice, Selection trials, Quantity quantity, int solver,
                  Entrant **entrants, int *count);

const Sample *entrant_sample(const Entrant *entrant, const Summary *summary, Quantity quantity);

/* What the times of users' programs include, if any ran on these trials; else empty. */
const char *time_note(const Slice *slice, Selection trials);

/* Says why an order that has runs has nothing to show. */
bool explain_no_values(const Slice *slice, Error *error); /* false */
