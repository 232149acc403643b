#include "bench/cli/options.h"

const Option json_options[] = {
    {"json", 0, NULL, "print JSON, one object per line"},
    {0},
};

const Option seed_options[] = {
    {"seed", 0, "N",
     "seed for solvers and for --unknown random (default 1); a family takes its own, as in "
     "star:seed=4",
     TAKES_SEED},
    {0},
};

const Option limit_options[] = {
    {"time-limit", 0, "SECONDS", "time for each solver", TAKES_SECONDS},
    {"memory-limit", 0, "MB", "memory for each solver (default 4096)", TAKES_MEGABYTES},
    {0},
};

const Option thread_options[] = {
    {"threads", 0, "N", "threads that one solver may use (default 1)", TAKES_THREADS},
    {0},
};

const Option latest_options[] = {
    {"latest", 0, NULL,
     "show the latest experiment, even if it is unfinished and an earlier one is finished"},
    {0},
};
