/* SteinLib's STP files as they stand. */
#pragma once

#include "core/io/input/reading.h"

/* Vertex v is the file's node v + 1. */
typedef struct {
    int n;
    Edge *edges;
    int *terminals; /* at least one */
    int edge_count, terminal_count;
    int root;      /* or NONE */
    Point *points; /* or null; NaN where a node has none */
} SteinlibFile;

/* The result lives in the reading's scratch arena. */
bool steinlib_parse(Reading *reading, SteinlibFile *file);

bool looks_like_steinlib(const char *text);
