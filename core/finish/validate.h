/* The rules of a valid instance, beyond those of its metric. Messages number scenarios as they were
 * given, so these run before any is merged or dropped. */
#pragma once

#include "core/instance.h"

bool validate_root(const Instance *instance, Error *error);
bool validate_weights(const Instance *instance, Error *error);

/* Whether the problem allows its classes, objective, cap and cells with several outcomes. */
bool validate_question(const Instance *instance, Error *error);

/* `twin` is from `find_outcome_twins`. */
bool validate_demands(const Instance *instance, const int *twin, Error *error);
