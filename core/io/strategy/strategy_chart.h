/* A valid strategy as a flow chart for people, in the instance's own names. */
#pragma once

#include "core/strategy.h"

#include <stdio.h>

/* The caller checks the stream. */
void strategy_write_text(FILE *stream, const Instance *instance, const Strategy *strategy);
void strategy_write_graphviz(FILE *stream, const Instance *instance, const Strategy *strategy);

typedef struct {
    const char *text; /* or null */
    double heat;      /* from 0 to 1: how red Graphviz draws the node */
} NodeNote;

/* The same with a note for each node. */
void strategy_write_noted_text(FILE *stream, const Instance *instance, const Strategy *strategy,
                               const NodeNote *notes);
void strategy_write_noted_graphviz(FILE *stream, const Instance *instance, const Strategy *strategy,
                                   const NodeNote *notes);

/* A chart's words: for a vertex, for a visit to it, and by node for the outcomes that lead there.
 * A leaf that is shown as one with its sibling has none. */
const char *chart_vertex_name(Arena *arena, const Instance *instance, int vertex);
const char *chart_visit_text(Arena *arena, const Instance *instance, int vertex);
const char *const *chart_outcomes(Arena *arena, const Instance *instance, const Strategy *strategy);

/* With a space for each control character. */
void chart_write_on_one_line(FILE *stream, const char *text);
