#pragma once

#include "solvers/certificate/search/prover.h"

/* The checker's rules where the position matters. */
void use_metric_rules(Prover *prover);
