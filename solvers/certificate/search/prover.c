#include "solvers/certificate/search/prover.h"

#include "core/support/sort.h"

#include <limits.h>

enum { FACTS_PER_PAGE = 512 };

Prover *prover_new(Job *job) {
    Prover prover = {.job = job,
                     .instance = job->instance,
                     .scratch = arena_child(job->arena),
                     .splitter = splitter_new(job->arena, job->instance),
                     .worst = question_minimises_worst(job->instance),
                     .weights = job->instance->weights,
                     .unit = 1,
                     .work_limit = INFINITY};
    return COPY(job->arena, Prover, &prover, 1);
}

Fact *find_fact(const Prover *prover, uint64_t key) {
    int at = key_table_find(&prover->index, key);
    return at == NONE ? NULL : &prover->pages[at / FACTS_PER_PAGE][at % FACTS_PER_PAGE];
}

Fact *make_fact(Prover *prover, const ProofState *state) {
    Fact *fact = find_fact(prover, state->key);
    if (fact)
        return fact;
    Arena *arena = prover->job->arena;
    int at = prover->fact_count;
    if (at == INT_MAX)
        job_out_of_memory(prover->job);
    double estimate = prover->rules.estimate ? prover->rules.estimate(prover, state) : 0;
    if (at / FACTS_PER_PAGE == prover->page_count)
        APPEND(arena, Fact *, prover->pages, prover->page_count,
               ALLOC(arena, Fact, FACTS_PER_PAGE));
    key_table_add(arena, &prover->index, state->key, at);
    prover->fact_count++;
    fact = &prover->pages[at / FACTS_PER_PAGE][at % FACTS_PER_PAGE];
    *fact = (Fact){estimate, INFINITY, estimate > 0 ? BY_LAYERS : BY_FLOOR, NONE, false};
    return fact;
}

uint64_t set_key(Set set) {
    uint64_t key = 0;
    for (int i = 0; i < set.count; i++)
        key += scenario_key(set.scenarios[i]);
    return key;
}

Split split_in_scratch(Prover *prover, Set set, int vertex) {
    int most_parts = min_int(set.count, prover->instance->outcome_limits[vertex]);
    int *room = ALLOC(prover->scratch, int, set.count + most_parts + 1);
    Split split = {room, room + set.count, 0};
    split_set(&prover->splitter, set, vertex, &split);
    prover->work += 100 + 10.0 * set.count;
    return split;
}

const Visit *visit_after(Prover *prover, const ProofState *state, int vertex) {
    Visit visit = {state->last, vertex};
    return vertex == prover->instance->root ? state->last : COPY(prover->scratch, Visit, &visit, 1);
}

Candidate *sorted_candidates(Prover *prover, Candidates candidates) {
    Keyed *order = ALLOC(prover->scratch, Keyed, candidates.count);
    Candidate *sorted = ALLOC(prover->scratch, Candidate, candidates.count);
    for (int i = 0; i < candidates.count; i++)
        order[i] = (Keyed){candidates.items[i].order, i};
    sort_keyed(order, candidates.count);
    for (int i = 0; i < candidates.count; i++)
        sorted[i] = candidates.items[order[i].item];
    return sorted;
}

/* Smallest first. */
Move open_move(Prover *prover, const ProofState *state, const Candidate *candidate) {
    Move move = prover->rules.move(prover, state, candidate);
    for (int p = 0; p < move.count; p++) {
        Part part = move.parts[p];
        part.fact = find_fact(prover, part.state.key);
        int at = p;
        for (; at > 0 && move.parts[at - 1].state.live.count > part.state.live.count; at--)
            move.parts[at] = move.parts[at - 1];
        move.parts[at] = part;
    }
    return move;
}

double parts_bound(const Prover *prover, const Move *move) {
    double bound = prover->worst ? 0 : move->settled;
    for (const Part *part = move->parts; part < move->parts + move->count; part++)
        bound = prover->worst ? max_double(bound, part_bound(part)) : bound + part_bound(part);
    return bound;
}

double move_bound(const Prover *prover, const Move *move) {
    if (!prover->worst)
        return move->price + parts_bound(prover, move);
    double bound = move->settled;
    for (const Part *part = move->parts; part < move->parts + move->count; part++)
        bound = max_double(bound, part->price + part_bound(part));
    return bound;
}
