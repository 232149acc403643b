/* The instances of users' families. Each call of `run` makes them anew before its first run, so
 * that no result is kept for an instance that has changed. */
#pragma once

#include "bench/runner/pending.h"

/* Writes the shard's instances in the run folder, and sets the recipes' `contents`. */
bool own_instances_make(Suite *suite, const RunChoice *choice, int threads, const Notices *notices,
                        Error *error);

/* Writes the lines that the journals lack for them. */
void own_instances_write(const Suite *suite, const Journals *journals, FILE *lines);
