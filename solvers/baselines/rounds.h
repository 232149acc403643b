#pragma once

#include "solvers/job.h"

/* Gives the job a new strategy by the rule of `rounds`. A forced first visit precedes the rounds.
 */
void play_rounds(Job *job, int most_rounds);
