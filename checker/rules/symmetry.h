/* Symmetries of a table: a set costs the same as its image. */
#pragma once

#include "checker/rules/state.h"

void open_symmetries(void);
void declare_symmetry(void);
void table_image(mpz_t bound, State state);
