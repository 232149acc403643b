/* The keys of [suite], which an [instances] section may override. */
#pragma once

#include "bench/plan/plan.h"
#include "bench/suite/common/ini_file.h"
#include "solvers/job.h"

#define SETTING_KEYS                                                                               \
    "solvers", "repeats", "seed", "time-limit", "memory-limit", "measure-rho", "audit"

/* What is measured of IsoAlg by running it again. */
typedef struct {
    bool rho, slack;
} Probes;

typedef struct {
    uint64_t seed;
    int repeats;
    Limits limits;
    Probes probes;
} Settings;

Settings settings_default(void);

/* Overrides those that the section sets. The solvers are for the suite to read. */
bool settings_read(const IniSection *section, Settings *settings, Error *error);

/* The limits, as flags of `solve` and as its options. */
const char *settings_flags(Arena *arena, const Settings *settings);
SolveOptions settings_options(const Settings *settings);
