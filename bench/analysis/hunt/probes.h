/* What a ratio rests on. Each probe changes the instance in a way that should not matter, and
 * measures again. Probes are the same every time, and come in opposite pairs, so that a tie between
 * two choices is broken both ways. A probe that fails counts as ratio 1. */
#pragma once

#include "bench/analysis/hunt/meter.h"
#include "core/support/random.h"

#define NUDGE 1e-9 /* well above TIE_TOLERANCE, within which the solvers see a tie */

/* The changes. The first moves each number of these parts by up to `size` of itself. */
void shake_numbers(Candidate *candidate, unsigned parts, double size, Random *random);
void reverse_numbering(Candidate *candidate);
void shuffle_numbering(Candidate *candidate, Random *random);

/* Whether the ratio is the same when the free numbers change in their last bits. It always takes
 * all of the hunt's pairs, so that what the search accepts passes the final check too. */
bool survives_rounding(Meter *meter, const Candidate *candidate, double ratio);

/* The least ratio when they change by a billionth, which breaks ties between numbers. */
double least_when_nudged(Meter *meter, const Candidate *candidate, int pairs);

/* The least ratio when vertices and scenarios are numbered in other orders, the reverse first,
 * which shows ties that no numbers break. */
double least_when_renumbered(Meter *meter, const Candidate *candidate, int orders);

/* The least ratio when the hunted solver has other seeds. */
double least_when_reseeded(Meter *meter, const Candidate *candidate, int seeds);

/* Whether a probe lowered the ratio by more than its own small change explains. */
bool ratio_fell(double probed, double ratio);
