#pragma once

#include "checker/base/support.h"

/* Reads the strategy's lines and replays it. Unless `first` is NONE, it must start there. */
void replay_strategy(mpz_t cost, int first);
