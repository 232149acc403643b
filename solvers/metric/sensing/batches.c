#include "solvers/metric/sensing/batches.h"

#include <string.h>

/* Scenarios that are at one vertex together, each with the duties that it has left. */
typedef struct {
    int count;
    int scenarios[LARGEST_BATCH];
    DutySet left[LARGEST_BATCH];
} Party;

static Party party_of(const Space *space, const DutySet *inner, const Batch *batch,
                      unsigned subset) {
    Party party = {0};
    for (; subset; subset &= subset - 1)
        party.scenarios[party.count++] = batch->scenarios[__builtin_ctz(subset)];
    for (int i = 0; i < party.count; i++) {
        const ScenarioTours *tours = &space->tours->scenarios[party.scenarios[i]];
        party.left[i] = inner[party.scenarios[i]];
        for (int k = 0; k < tours->count; k++)
            for (int j = 0; j < party.count; j++)
                party.left[i] |= (DutySet)((tours->duties[k] == party.scenarios[j]) << k);
    }
    return party;
}

static bool matters_to(const Space *space, const Party *party, int vertex) {
    const Outcome *row = outcomes_at(space->instance, vertex);
    const DutySet *done = space->tours->done_at + (size_t)vertex * space->instance->m;
    bool matters = vertex == space->instance->root;
    for (int i = 0; i < party->count; i++)
        matters |= row[party->scenarios[i]] != row[party->scenarios[0]] ||
                   (done[party->scenarios[i]] & party->left[i]);
    return matters;
}

/* They travel together up to the first vertex that parts them, does a duty or is the root. */
static double cost_of(Worker *worker, const Space *space, const Party *party, int position) {
    const Instance *instance = worker->instance;
    worker_charge(worker, 6 * (int64_t)instance->n * party->count);
    const double *out = distances_from(worker, position);
    double least = INFINITY;
    for (int v = 0; v < instance->n; v++) {
        if (!matters_to(space, party, v))
            continue;
        double cost = 0;
        for (int i = 0; i < party->count; i++)
            cost += instance->weights[party->scenarios[i]] *
                    (out[v] + separating_lengths(space, party->scenarios[i], party->left[i])[v]);
        least = min_double(least, cost);
    }
    return least;
}

const Batch *batch_new(Worker *worker, const Space *space, const DutySet *inner, const Word *known,
                       const Word *seen, int vertex) {
    worker_charge(worker, 20 + space->live_words);
    Batch batch = {0};
    for (int w = 0; w < space->live_words; w++) {
        for (Word rest = seen[w] & ~known[w]; rest; rest &= rest - 1) {
            if (batch.count == LARGEST_BATCH)
                return NULL;
            batch.scenarios[batch.count++] = w * WORD_BITS + __builtin_ctzll(rest);
        }
    }
    if (batch.count < 2)
        return NULL;
    for (unsigned subset = 1; subset < 1U << batch.count; subset++) {
        Party party = party_of(space, inner, &batch, subset);
        batch.costs[subset] = cost_of(worker, space, &party, vertex);
    }
    return memcpy(KEEP(worker, Batch, 1), &batch, sizeof batch);
}
