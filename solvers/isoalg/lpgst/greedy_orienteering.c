/* Orienteering by the best new profit per added length, until the tour reaches the budget.
 *
 * On a star a test adds its own cost wherever it goes, so this is greedy budgeted maximum coverage,
 * the routine behind Theorem 6. Elsewhere it is cheapest insertion, a heuristic. */
#include "solvers/isoalg/lpgst/orienteering.h"

#include "core/support/compare.h"

#include <string.h>

typedef struct {
    int vertex;
    int after;     /* the stop after which it is cheapest to insert */
    double detour; /* what that adds to the length */
    double gain;   /* its new profit when last computed, and so at least its new profit now */
} Offer;

typedef struct {
    const Groups *groups;
    const double *profits;
    Word *wanted;
    Offer *offers;
    int offer_count;
    Tour tour;
} Insertion;

/* Stops are numbered from -1 to `tour.count`, with the root at both ends. */
static int stop_at(const Insertion *state, int stop) {
    bool inside = stop >= 0 && stop < state->tour.count;
    return inside ? state->tour.vertices[stop] : state->groups->instance->root;
}

/* Of equal places the later one wins, so that earlier choices are reached first. */
static void consider_place(const Insertion *state, Offer *offer, int after) {
    const Instance *instance = state->groups->instance;
    int from = stop_at(state, after), to = stop_at(state, after + 1);
    double via = distance(instance, from, offer->vertex) + distance(instance, offer->vertex, to);
    double detour = max_double(0, via - distance(instance, from, to));
    if (!clearly_less(offer->detour, detour, TIE_TOLERANCE)) {
        offer->detour = detour;
        offer->after = after;
    }
}

static void update_place(const Insertion *state, Offer *offer, int inserted) {
    if (instance_is_star(state->groups->instance)) {
        offer->after = inserted;
    } else if (offer->after == inserted - 1) {
        offer->detour = HUGE_VAL;
        for (int after = -1; after < state->tour.count; after++)
            consider_place(state, offer, after);
    } else {
        offer->after += offer->after >= inserted;
        consider_place(state, offer, inserted - 1);
        consider_place(state, offer, inserted);
    }
}

/* A free vertex beats any other, and a tie goes to the rival, which is the lower vertex. The
 * products are long doubles, as a tiny weight times a tiny length would underflow. */
static bool beats(const Offer *offer, const Offer *rival) {
    if (!rival)
        return offer->gain > 0;
    return (long double)offer->gain * rival->detour >
           (long double)rival->gain * offer->detour * (1 + TIE_TOLERANCE);
}

/* Gains only fall, so an offer that loses with its old gain needs no new one. */
static const Offer *best_offer(Insertion *state) {
    const Offer *best = NULL;
    for (int i = 0; i < state->offer_count; i++) {
        Offer *offer = &state->offers[i];
        if (!beats(offer, best))
            continue;
        offer->gain = groups_profit_at(state->groups, state->profits, state->wanted, offer->vertex);
        if (beats(offer, best))
            best = offer;
    }
    return best;
}

static void insert(Insertion *state, int vertex, int stop) {
    int *vertices = state->tour.vertices;
    memmove(vertices + stop + 1, vertices + stop, (state->tour.count++ - stop) * sizeof(int));
    vertices[stop] = vertex;
    groups_cover(state->groups, state->wanted, vertex);
    int kept = 0;
    for (int i = 0; i < state->offer_count; i++) {
        Offer offer = state->offers[i];
        if (offer.gain > 0 && offer.vertex != vertex) {
            update_place(state, &offer, stop);
            state->offers[kept++] = offer;
        }
    }
    state->offer_count = kept;
}

static Tour find(Job *job, const Groups *groups, void *memory, Quest quest) {
    (void)memory;
    const Instance *instance = groups->instance;
    Insertion state = {.groups = groups,
                       .profits = quest.profits,
                       .wanted = COPY(job->arena, Word, quest.wanted, groups->words),
                       .offers = ALLOC(job->arena, Offer, groups->useful_count),
                       .tour = tour_new(job->arena, groups)};
    for (int i = 0; i < groups->useful_count; i++) {
        int vertex = groups->useful[i];
        double round_trip = 2 * distance(instance, instance->root, vertex);
        if (round_trip <= quest.budget)
            state.offers[state.offer_count++] = (Offer){vertex, -1, round_trip, HUGE_VAL};
    }
    for (double length = 0; length < quest.budget;) {
        job_checkpoint(job);
        const Offer *best = best_offer(&state);
        if (!best)
            break;
        length += best->detour;
        insert(&state, best->vertex, best->after + 1);
    }
    return state.tour;
}

const Orienteering star_orienteering = {.gamma = 1 - 1 / M_E, .find = find};
const Orienteering greedy_orienteering = {.gamma = 0.25, .find = find};
