/* A network of roads, as each of its formats lists them. */
#pragma once

#include "core/io/input/reading.h"

typedef struct {
    Edge edge; /* in the direction given */
    int line;
} Road;

typedef struct {
    Reading *reading;
    int n;
    const char **names; /* of the nodes; if null, node v is the file's v + 1 */
    int root;
    Road *roads;
    int road_count;
} Network;

/* In a format that declares its nodes: takes the texts of a road's two ends and its length. */
bool network_add_numbered(Network *network, const char *const texts[3], int line);

/* Refuses a number of roads other than the one that is declared on `line`. */
bool network_check_count(const Network *network, int declared, int line);

/* Makes `reading->instance`: a tour through every node that the root reaches. */
bool network_pose(Network *network);

bool looks_like_dimacs(const char *text);
bool looks_like_tntp(const char *text);
