#include "solvers/exact/star/search/searcher.h"

#include "core/support/hash.h"
#include "core/support/sort.h"
#include "solvers/exact/star/table/forced.h"

enum { SYMMETRIC_SET = 24 }; /* a smaller set is quicker to solve than a stabiliser is to find */
enum { SHARED_SET = 12 };    /* a smaller set is quicker to solve twice than to divide */

Step step_new(Searcher *searcher, Set set) {
    const TestTable *table = searcher->table;
    size_t room = split_room(table, set.count);
    int *memory = SCRATCH(searcher->worker, int, 2 * room);
    return (Step){.set = set,
                  .split = {.scenarios = memory, .starts = memory + room},
                  .made = table->uncertain_tests
                              ? SCRATCH(searcher->worker, Word, bits_words(table->count))
                              : NULL};
}

void step_take(Searcher *searcher, Step *step, const Past *past, int depth, int test) {
    const TestTable *table = searcher->table;
    worker_charge(searcher->worker, 40 + 4L * step->set.count * table->widest_cell);
    split_set(&searcher->splitter, step->set, table->vertices[test], &step->split);
    step->test = test;
    step->after = *past;
    if (!past->made)
        return;
    double **weights = &searcher->weights_by_depth[depth];
    if (!*weights)
        *weights = KEEP(searcher->worker, double, table->instance->m);
    step->after = past_after_uncertain(table, past, step->set, test, *weights, step->made);
}

bool deserves_symmetry(const Searcher *searcher, Set part) {
    return part.count >= SYMMETRIC_SET || 8 * part.count >= searcher->table->count;
}

const SymmetryGroup *searcher_stabiliser(Searcher *searcher, const SymmetryGroup *group, int test) {
    worker_charge(searcher->worker, 50L * group->degree);
    return group_stabiliser(searcher->worker->scratch, &searcher->random, group, test);
}

SeenOrbits seen_orbits_new(Searcher *searcher, const SymmetryGroup *group) {
    return (SeenOrbits){group,
                        group ? SCRATCH(searcher->worker, Word, bits_words(group->degree)) : NULL};
}

bool is_image(SeenOrbits *orbits, int test) {
    if (!orbits->group)
        return false;
    bool seen = bits_has(orbits->seen, orbits->group->orbits[test]);
    bits_add(orbits->seen, orbits->group->orbits[test]);
    return seen;
}

Ranking searcher_rank(Searcher *searcher, Set set, const Past *past, double budget) {
    searcher->forced.test = forced_first_test(searcher->table, set);
    Ranking ranking = searcher->forced.test == NONE
                          ? searcher->pricer->rank(searcher->pricer, set, past, budget)
                          : (Ranking){&searcher->forced, 1, INFINITY, past->arity, set.count};
    worker_charge(searcher->worker, ranking.work);
    return ranking;
}

RankedTest *in_order(Searcher *searcher, const RankedTest *candidates, int count) {
    RankedTest *sorted = SCRATCH(searcher->worker, RankedTest, count);
    Keyed *order = SCRATCH(searcher->worker, Keyed, count);
    for (int i = 0; i < count; i++)
        order[i] = (Keyed){candidates[i].order, i};
    sort_keyed(order, count);
    for (int i = 0; i < count; i++)
        sorted[i] = candidates[order[i].item];
    worker_charge(searcher->worker, 50L * count);
    return sorted;
}

Claim claim_on(const Searcher *searcher, Set set, int test) {
    if (!searcher->search->team->busy || set.count < SHARED_SET)
        return 0;
    uint64_t hash = test;
    for (int i = 0; i < set.count; i++)
        hash = hash * 1000003 + set.scenarios[i];
    return hash_mix(hash);
}

bool searcher_recall(Searcher *searcher, Set set, const Past *past, Known *known) {
    searcher->worker->work += 60 + 4 * set.count;
    return set_memo_find(searcher->query->memo, &searcher->key_room, set, past, known);
}

void searcher_remember(Searcher *searcher, Set set, const Past *past, Known known) {
    if (!set_memo_store(searcher->query->memo, &searcher->key_room, set, past, known))
        worker_stop(searcher->worker, STOP_MEMORY);
}

Known searcher_plan(Searcher *searcher, Set set, const Past *past) {
    Known plan = {INFINITY, UNSOLVED, false};
    set_memo_find(searcher->search->plans, &searcher->key_room, set, past, &plan);
    return plan;
}

bool searcher_add_plan(Searcher *searcher, Set set, const Past *past, Known plan) {
    return set_memo_store_cheapest(searcher->search->plans, &searcher->key_room, set, past, plan);
}
