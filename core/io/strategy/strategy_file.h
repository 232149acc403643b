/* Strategies as files. */
#pragma once

#include "core/strategy.h"

#include <stdio.h>

/* Reads isobench-strategy JSON into `arena`; null if it is malformed. Whether the strategy is valid
 * for an instance is for `evaluate` to say. */
Strategy *strategy_read(Arena *arena, const char *path, Error *error);

/* The same, with the time that its writer claims to have taken, or NaN. */
Strategy *strategy_read_timed(Arena *arena, const char *path, double *seconds, Error *error);

/* The same for a file's content. */
Strategy *strategy_read_text(Arena *arena, const char *text, Error *error);

/* The caller checks the stream. */
void strategy_write_json(FILE *stream, const Strategy *strategy);

/* Writes a valid strategy: Graphviz for a .dot name, indented text for .txt, and otherwise JSON. */
bool strategy_write(const char *path, const Instance *instance, const Strategy *strategy,
                    Error *error);

/* Whether that name gets a chart, which `strategy_read` cannot read back. */
bool path_names_chart(const char *path);
