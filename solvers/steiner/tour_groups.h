/* The group Steiner problem of one scenario. Whatever the strategy, its route must meet each group:
 * for every rival, the vertices that tell the two apart, and each vertex of its own demand. */
#pragma once

#include "solvers/steiner/effort.h"

typedef struct {
    const Word *members;
    int rival; /* or NONE, for a vertex of demand */
} TourGroup;

/* No group holds the root, or another group. */
typedef struct {
    const Instance *instance;
    TourGroup *groups;
    int count;

    Word *stops; /* the vertices in some group */
    Word *meets; /* per vertex, the set of the groups that hold it */
    int words;   /* in such a set */
} TourGroups;

/* A closed route from the root, which is not listed. */
typedef struct {
    int *stops; /* with room for n */
    int count;
    double length; /* infinite if there is no route yet */
} SteinerTour;

/* Whether these groups bound the instance: `isolation` or `adaptsp`, with certain cells. */
bool tour_groups_apply(const Instance *instance);

/* In the job's arena. Vertices that no tour of length `longest` can reach are left out; that is
 * infinite, or the length of a tour that meets every group. */
TourGroups tour_groups_of(Effort *effort, int scenario, double longest);

static inline Word *groups_met_at(const TourGroups *groups, int vertex) {
    return groups->meets + (size_t)vertex * groups->words;
}
