/* The form of a solver's name, built in or the user's own: STEM[:PARAMETER=VALUE]...[+SUFFIX]... */
#pragma once

#include "core/support/assignments.h"

/* A suffix asks for a pass over a heuristic's strategy; solver.c lists the passes. Suffixes are
 * written and applied in this order. */
typedef unsigned Suffixes; /* bit i stands for suffix_names[i] */
enum { SUFFIX_POLISH = 1, SUFFIX_ROLLOUT = 2 };
extern const char *const suffix_names[]; /* null-terminated, each with its plus */

typedef struct {
    const char *stem;
    Assignments parameters;
    Suffixes suffixes;
    const char *stray; /* the first piece between colons that has no equals sign, or null */
} SolverName;

/* Takes any text. A plus that starts no known suffix stays in the stem or in a value. */
SolverName solver_name_parse(Arena *arena, const char *text);
const char *solver_name_text(Arena *arena, SolverName name);
