/* A table's symmetries, listed in full, so that one set can stand for all its images. Each is a
 * word in a few generators, and only those are declared. Number 0 is the identity. */
#pragma once

#include "solvers/certificate/search/prover.h"
#include "solvers/exact/star/table/test_table.h"

typedef struct Images Images;

/* Null if it finds none. Of a very large group it takes a subgroup. */
Images *images_new(Prover *prover, const TestTable *table);

/* The symmetry that takes the set to the one that stands for it. */
int images_choose(Prover *prover, const Images *self, Set set);

/* In scratch memory. */
ProofState images_apply(Prover *prover, const Images *self, int symmetry, const ProofState *state);

void images_declare(const Images *self, Lines *lines);
void images_write(const Images *self, int symmetry, Lines *lines);
