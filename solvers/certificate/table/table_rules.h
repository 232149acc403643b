#pragma once

#include "solvers/certificate/search/prover.h"

/* The checker's rules for a star, where the position never matters. */
void use_table_rules(Prover *prover);
