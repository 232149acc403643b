/* The states of the recurrence, and the moves between them. Costs are weighted by the unnormalised
 * probabilities, as in dp. */
#pragma once

#include "solvers/common/branch.h"
#include "solvers/metric/states/metric_worker.h"

typedef struct {
    int position;
    int count;
    int *live; /* lightest first */
    double mass;

    /* The demand already visited, which all live scenarios share; null for `isolation`. */
    Word *served;

    /* How a search with separating tours has got here; otherwise null. */
    const struct History *history;
} State;

/* A scenario with this share of the mass is worth special care. */
#define DOMINANT_SHARE 0.75

/* The instance in the form that the searches read. */
typedef struct {
    const Instance *instance;
    int live_words, key_words;
    int label_bits; /* enough for any outcome */
    Word *labels;   /* per scenario and bit, the vertices where its outcome has that bit */

    const struct OpenBound *bounds;

    /* What some bounds share with the search and the rollouts; any may be null. */
    struct OwnRoutes *routes;
    const struct SeparatingTours *tours;
    const struct Deadlines *deadlines;
} Space;

Space space_of(Arena *arena, const Instance *instance);

static inline Word *labels_of(const Space *space, int scenario) {
    return space->labels + (size_t)scenario * space->label_bits * space->instance->vertex_words;
}

static inline bool state_is_decided(const Instance *instance, const State *state) {
    return question_is_decided(instance, state->live, state->count);
}

/* Whether a formula may solve the state outright. */
static inline bool state_has_formula(const Instance *instance, const State *state) {
    return state->count <= 2 || state_is_decided(instance, state);
}

static inline double state_rate(const Instance *instance, const State *state) {
    if (!state->served) /* spares the hot loop a call */
        return state->mass;
    return question_rate(instance, state->live, state->count, state->mass, state->served);
}

/* Everything returned from here on lies in the worker's scratch memory. */

typedef struct {
    const Word *words;
    uint64_t hash;
} StateKey;

StateKey state_key(Worker *worker, const Space *space, const State *state);

static inline const Word *state_key_live(StateKey key) {
    return key.words + 1;
}

/* The vertices that split the live scenarios or serve them all. */
Word *state_moves(Worker *worker, const Space *space, const State *state);

/* The states after a visit to `vertex`, one for each outcome. */
typedef struct {
    State *states;
    int count;
    double cost; /* of getting there */
} StateSplit;

StateSplit state_split(Worker *worker, const State *state, int vertex);

/* The split must have a state. */
const State *split_heaviest(const StateSplit *split);

/* Where every strategy starts: after the root and, unless it is NONE, after `first`. */
StateSplit opening_split(Worker *worker, int first);

/* With nothing served; the scenarios may be in any order. */
State state_with(Worker *worker, int position, const int *live, int count);
State state_of_branch(Worker *worker, const Job *job, const Branch *branch);

/* Lists the demand of `scenario` outside `served`, which may be null, and gives its size. */
int *unserved_demand(Worker *worker, int scenario, const Word *served, int *count);
