#include "solvers/steiner/tour_rounding.h"

#include "core/support/sort.h"
#include "solvers/lp/arcs.h"
#include "solvers/tours/tours.h"

#include <string.h>

/* Drops, in the order of their keys, the stops whose groups the others meet. False if the stops
 * miss a group. */
static bool drop_needless(Effort *effort, const TourGroups *groups, const double *keys,
                          SteinerTour *tour) {
    Arena *arena = effort->job->arena;
    effort_spend(effort, (double)tour->count * (100 + 2 * groups->count));
    int *meetings = ALLOC(arena, int, groups->count), met = 0, kept = 0;
    Keyed *order = ALLOC(arena, Keyed, tour->count);
    for (int i = 0; i < tour->count; i++) {
        order[i] = (Keyed){keys[tour->stops[i]], i};
        FOR_EACH_BIT (g, groups_met_at(groups, tour->stops[i]), groups->words)
            met += meetings[g]++ == 0;
    }
    sort_keyed(order, tour->count);
    for (int i = 0; i < tour->count; i++) {
        const Word *own = groups_met_at(groups, tour->stops[order[i].item]);
        bool needed = false;
        FOR_EACH_BIT (g, own, groups->words)
            needed |= meetings[g] == 1;
        if (needed)
            continue;
        FOR_EACH_BIT (g, own, groups->words)
            meetings[g]--;
        tour->stops[order[i].item] = NONE;
    }
    for (int i = 0; i < tour->count; i++)
        if (tour->stops[i] != NONE)
            tour->stops[kept++] = tour->stops[i];
    tour->count = kept;
    return met == groups->count;
}

static void offer(Effort *effort, SteinerTour tour, bool reorders, SteinerTour *best) {
    const Instance *instance = effort->job->instance;
    if (reorders) {
        effort_spend(effort, 1000 + 30.0 * tour.count * tour.count);
        route_improve_length(effort->job, instance->root, tour.stops, tour.count);
    }
    double length = route_length(instance, instance->root, tour.stops, tour.count);
    if (length >= best->length)
        return;
    memcpy(best->stops, tour.stops, tour.count * sizeof(int));
    best->count = tour.count;
    best->length = length;
}

void tour_from_greed(Effort *effort, const TourGroups *groups, SteinerTour *best) {
    const Instance *instance = groups->instance;
    Arena *arena = effort->job->arena;
    ArenaMark mark = arena_mark(arena);
    SteinerTour tour = {.stops = ALLOC(arena, int, instance->n)};
    Word *met = ALLOC(arena, Word, groups->words);
    double *gains = ALLOC(arena, double, instance->n);
    for (int at = instance->root; bits_count(met, groups->words) < groups->count;) {
        effort_spend(effort, (double)instance->n * (8 + 3 * groups->words));
        Keyed next = {INFINITY, NONE};
        FOR_EACH_BIT (v, groups->stops, instance->vertex_words) {
            int gain = 0;
            for (int w = 0; w < groups->words; w++)
                gain += __builtin_popcountll(groups_met_at(groups, v)[w] & ~met[w]);
            if (gain > 0 && distance(instance, at, v) / gain < next.key)
                next = (Keyed){distance(instance, at, v) / gain, v};
        }
        if (next.item == NONE)
            job_abandon(effort->job, STATUS_ERROR, "no vertex tells two rivals apart");
        at = tour.stops[tour.count++] = next.item;
        gains[at] = -next.key;
        for (int w = 0; w < groups->words; w++)
            met[w] |= groups_met_at(groups, at)[w];
    }
    drop_needless(effort, groups, gains, &tour);
    offer(effort, tour, true, best);
    arena_release(arena, mark);
}

/* Depth first, always by the edge in most use. */
static SteinerTour walk_support(const TourLp *lp, Arena *arena) {
    const Instance *instance = lp->groups->instance;
    const Load *loads = lp->support.loads;
    Arcs arcs = arcs_new(arena, instance->n, lp->support.count);
    for (int i = 0; i < lp->support.count; i++)
        arcs_join(&arcs, loads[i].from, loads[i].to);
    SteinerTour tour = {.stops = ALLOC(arena, int, instance->n)};
    bool *seen = ALLOC(arena, bool, instance->n);
    int *path = ALLOC(arena, int, instance->n), depth = 1;
    seen[path[0] = instance->root] = true;
    while (depth > 0) {
        int best = NONE;
        for (int arc = arcs.first[path[depth - 1]]; arc != NONE; arc = arcs.next[arc])
            if (!seen[arcs.head[arc]] &&
                (best == NONE || loads[arc / 2].amount > loads[best / 2].amount))
                best = arc;
        if (best == NONE) {
            depth--;
            continue;
        }
        seen[arcs.head[best]] = true;
        tour.stops[tour.count++] = path[depth++] = arcs.head[best];
    }
    return tour;
}

void tour_from_lp(const TourLp *lp, SteinerTour *best) {
    Arena *arena = lp->effort->job->arena;
    ArenaMark mark = arena_mark(arena);
    SteinerTour tour = walk_support(lp, arena);
    if (drop_needless(lp->effort, lp->groups, lp->visits, &tour))
        offer(lp->effort, tour, !lp->graph->tree, best);
    arena_release(arena, mark);
}
