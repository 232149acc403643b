/* States, and what has been proved about them. */
#pragma once

#include "checker/input/instance.h"

typedef struct {
    int *members; /* scenarios, ascending; never none */
    int count;
} Set;

/* The live scenarios agree at the visited vertices, which include the root and the position. */
typedef struct {
    Set live;
    int position;
    bool *visited;
} State;

void open_states(void);
Set all_scenarios(void);
void weigh(mpz_t mass, Set set);

/* Those of the set that see what `scenario` does at the vertex, put in `room`. That, here and
 * below, may be where the set is. */
Set agreeing(Set set, int scenario, int vertex, int *room);

/* The set's parts by their outcome at the vertex, in the order of their first members. Returns how
 * many there are. */
int split(Set set, int vertex, int *room, Set *parts);

bool splits(Set set, int vertex);
bool is_decided(Set set); /* all are of one class */
bool may_stop(State state);

/* Shows `visit` each undecided set of the tree that always takes the first vertex in `order` that
 * splits, after the set above it. `above` is the vertex that made the set, or NONE. */
void walk_tree(Set set, const int *order, void (*visit)(Set set, int vertex, int above));

/* The vertices, by ascending key. */
int *sorted_vertices(mpz_t *keys);

/* The best bound so far on a state, or null. On a table only the live set counts. */
mpz_srcptr recall(State state);
void remember(State state, const mpz_t bound);
