#include "solvers/metric/states/state.h"

#include "core/support/compare.h"
#include "core/support/sort.h"

#include "solvers/runtime/memo.h"

#include <string.h>

Space space_of(Arena *arena, const Instance *instance) {
    int words = instance->vertex_words;
    Space space = {.instance = instance, .live_words = bits_words(instance->m), .label_bits = 1};
    space.key_words = 1 + space.live_words + (question_serves_demand(instance) ? words : 0);
    while (1 << space.label_bits < instance->outcome_limit)
        space.label_bits++;
    space.labels = ALLOC(arena, Word, (size_t)instance->m * space.label_bits * words);
    for (int v = 0; v < instance->n; v++) {
        const Outcome *row = outcomes_at(instance, v);
        for (int s = 0; s < instance->m; s++)
            for (unsigned rest = row[s]; rest; rest &= rest - 1)
                bits_add(labels_of(&space, s) + __builtin_ctz(rest) * words, v);
    }
    return space;
}

StateKey state_key(Worker *worker, const Space *space, const State *state) {
    worker_charge(worker, 10 + state->count + 2 * (int64_t)space->key_words);
    Word *key = SCRATCH(worker, Word, space->key_words);
    key[0] = state->position;
    for (int i = 0; i < state->count; i++)
        bits_add(key + 1, state->live[i]);
    for (int w = 0; state->served && w < space->instance->vertex_words; w++)
        key[1 + space->live_words + w] = state->served[w];
    return (StateKey){key, memo_hash(key, space->key_words)};
}

Word *state_moves(Worker *worker, const Space *space, const State *state) {
    int words = space->instance->vertex_words;
    worker_charge(worker, (int64_t)state->count * words * space->label_bits);
    Word *moves = SCRATCH(worker, Word, words);
    const Word *first = labels_of(space, state->live[0]);
    for (int i = 1; i < state->count; i++) {
        const Word *other = labels_of(space, state->live[i]);
        for (int bit = 0; bit < space->label_bits; bit++)
            for (int w = 0; w < words; w++)
                moves[w] |= first[bit * words + w] ^ other[bit * words + w];
    }
    /* Any demand of the first scenario is either shared or splits. */
    for (int w = 0; state->served && w < words; w++)
        moves[w] |= demand_of(space->instance, state->live[0])[w] & ~state->served[w];
    return moves;
}

StateSplit state_split(Worker *worker, const State *state, int vertex) {
    const Instance *instance = worker->instance;
    int words = instance->vertex_words;
    worker_charge(worker, 40 + 4 * (int64_t)state->count);
    Split split = {SCRATCH(worker, int, state->count), caches_of(worker)->starts, 0};
    split_set(&caches_of(worker)->splitter, (Set){state->live, state->count}, vertex, &split);
    State *parts = SCRATCH(worker, State, split.count);
    Word *served = state->served ? SCRATCH(worker, Word, words) : NULL;
    for (int w = 0; served && w < words; w++)
        served[w] = state->served[w] | (w == vertex / WORD_BITS ? bits_mask(vertex) : 0);
    for (int p = 0; p < split.count; p++) {
        int *live = split.scenarios + split.starts[p], count = split_part(&split, p).count;
        double mass = 0;
        for (int i = 0; i < count; i++)
            mass += instance->weights[live[i]];
        bool serves = served && is_demanded(instance, live[0], vertex);
        parts[p] = (State){vertex, count, live, mass, serves ? served : state->served, NULL};
    }
    double length = distance(instance, state->position, vertex);
    return (StateSplit){parts, split.count, state_rate(instance, state) * length};
}

const State *split_heaviest(const StateSplit *split) {
    const State *heaviest = split->states;
    for (int p = 1; p < split->count; p++)
        if (split->states[p].mass > heaviest->mass)
            heaviest = &split->states[p];
    return heaviest;
}

State state_with(Worker *worker, int position, const int *live, int count) {
    const Instance *instance = worker->instance;
    Keyed *by_weight = SCRATCH(worker, Keyed, count);
    for (int i = 0; i < count; i++)
        by_weight[i] = (Keyed){instance->weights[live[i]], live[i]};
    sort_keyed(by_weight, count);
    State state = {.position = position, .count = count, .live = SCRATCH(worker, int, count)};
    for (int i = 0; i < count; i++) {
        state.live[i] = by_weight[i].item;
        state.mass += by_weight[i].key;
    }
    if (question_serves_demand(instance))
        state.served = SCRATCH(worker, Word, instance->vertex_words);
    return state;
}

StateSplit opening_split(Worker *worker, int first) {
    const Instance *instance = worker->instance;
    int *live = SCRATCH(worker, int, instance->m);
    for (int s = 0; s < instance->m; s++)
        live[s] = s;
    State all = state_with(worker, instance->root, live, instance->m);
    StateSplit at_root = state_split(worker, &all, instance->root);
    if (first == NONE)
        return at_root;

    StateSplit opening = {.states = SCRATCH(worker, State, instance->m)};
    for (int i = 0; i < at_root.count; i++) {
        const State *state = &at_root.states[i];
        if (question_may_stop(instance, state->live, state->count, state->served))
            continue;
        StateSplit split = state_split(worker, state, first);
        memcpy(opening.states + opening.count, split.states, split.count * sizeof(State));
        opening.count += split.count;
        opening.cost += split.cost;
    }
    return opening;
}

State state_of_branch(Worker *worker, const Job *job, const Branch *branch) {
    const Instance *instance = worker->instance;
    State state = state_with(worker, branch->position, branch->live, branch->count);
    if (state.served) {
        const Word *demand = demand_of(instance, branch->live[0]);
        memcpy(state.served, demand, instance->vertex_words * sizeof(Word));
        branch_remove_visited(job, branch, state.served);
        for (int w = 0; w < instance->vertex_words; w++)
            state.served[w] ^= demand[w];
    }
    return state;
}

int *unserved_demand(Worker *worker, int scenario, const Word *served, int *count) {
    const Word *demand = demand_of(worker->instance, scenario);
    int words = worker->instance->vertex_words;
    int *vertices = SCRATCH(worker, int, bits_count(demand, words));
    *count = 0;
    FOR_EACH_BIT (v, demand, words)
        if (!served || !bits_has(served, v))
            vertices[(*count)++] = v;
    return vertices;
}
