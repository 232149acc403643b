#include "solvers/metric/sensing/subsets.h"

#include "core/support/vectorise.h"
#include "solvers/metric/sensing/separating_tours.h"

#include <string.h>

enum { LANES = 8, BLOCK_SIZE = LANES * WORD_BITS, MOST_VISITS_COMPARED = 24 };

typedef struct Subset {
    double bound;
    double excess; /* over its separating tours, which tells quickly whether it can help */
    const Word *live;
    int count;
} Subset;

/* A subset shows what the state has shown at every visit on its history. So the records of a
 * position are indexed by vertex and by the parity of an outcome, and a few rows sift a whole
 * block. */
typedef struct SubsetBlock {
    struct SubsetBlock *older;
    int count;
    Subset subsets[BLOCK_SIZE];
    Word showing[][LANES];
} SubsetBlock;

/* What the subset proves about the state, or 0 if it is none. */
static double bound_through(Worker *worker, const Space *space, SubsetQuery *query,
                            Subset *subset) {
    const State *state = query->state;
    worker_charge(worker, 20);
    if (!bits_is_subset(subset->live, query->live, space->live_words))
        return 0;
    if (subset->count == state->count)
        query->same = subset;
    worker_charge(worker, state->count);
    double more = 0;
    for (int i = 0; i < state->count; i++) {
        int s = state->live[i];
        more += worker->instance->weights[s] * query->lengths[i] * !bits_has(subset->live, s);
    }
    return subset->bound + more;
}

VECTORISED static double search_block(Worker *worker, const Space *space, SubsetQuery *query,
                                      SubsetBlock *block, const int *rows, int row_count,
                                      double budget) {
    Word unfit[LANES] = {0};
    worker_charge(worker, 30 + 4 * row_count);
    for (int i = 0; block->older && i < row_count; i++)
        __builtin_prefetch(block->older->showing[rows[i]]);
    for (int i = 0; i < row_count; i++)
        for (int lane = 0; lane < LANES; lane++)
            unfit[lane] |= block->showing[rows[i]][lane];
    for (int lane = 0; lane < LANES; lane++) {
        for (Word rest = ~unfit[lane]; rest; rest &= rest - 1) {
            int at = lane * WORD_BITS + __builtin_ctzll(rest);
            if (at >= block->count)
                return 0;
            Subset *subset = &block->subsets[at];
            if (subset->count != query->state->count &&
                !reaches(query->tours + subset->excess, budget))
                continue;
            double bound = bound_through(worker, space, query, subset);
            if (reaches(bound, budget))
                return bound;
        }
    }
    return 0;
}

SubsetQuery subsets_query(Worker *worker, const Space *space, const State *state, StateKey key,
                          double budget) {
    SubsetQuery query = {state, state_key_live(key), SCRATCH(worker, double, state->count), 0, 0,
                         NULL};
    query.tours = separating_tours_bound(worker, space, state, query.lengths);
    int rows[MOST_VISITS_COMPARED], row_count = 0;
    for (const History *visit = state->history; visit && row_count < MOST_VISITS_COMPARED;
         visit = visit->earlier)
        rows[row_count++] = 2 * visit->vertex + 1 -
                            outcomes_at(worker->instance, visit->vertex)[state->live[0]] % 2;
    for (SubsetBlock *block = caches_of(worker)->subsets[state->position];
         block && query.bound == 0; block = block->older)
        query.bound = search_block(worker, space, &query, block, rows, row_count, budget);
    return query;
}

static SubsetBlock *block_with_room(Worker *worker, int position) {
    SubsetBlock **newest = &caches_of(worker)->subsets[position];
    if (!*newest || (*newest)->count == BLOCK_SIZE) {
        size_t bytes = sizeof **newest + 2 * (size_t)worker->instance->n * sizeof(Word[LANES]);
        SubsetBlock *block = worker_alloc(worker, worker->kept, 1, bytes);
        block->older = *newest;
        *newest = block;
    }
    return *newest;
}

void subsets_add(Worker *worker, const Space *space, const SubsetQuery *query, double bound) {
    const State *state = query->state;
    if (query->same) {
        query->same->bound = max_double(query->same->bound, bound);
        query->same->excess = query->same->bound - query->tours;
        return;
    }
    int n = worker->instance->n, words = worker->instance->vertex_words;
    worker_charge(worker, 4 * (int64_t)n + (int64_t)state->count * words);
    Word *live = KEEP(worker, Word, space->live_words);
    memcpy(live, query->live, space->live_words * sizeof *live);
    SubsetBlock *block = block_with_room(worker, state->position);
    for (int w = 0; w < words; w++) {
        Word even = 0, odd = 0;
        for (int i = 0; i < state->count; i++) {
            even |= ~labels_of(space, state->live[i])[w];
            odd |= labels_of(space, state->live[i])[w];
        }
        Word mark = bits_mask(block->count);
        for (int v = w * WORD_BITS; v < min_int(n, (w + 1) * WORD_BITS);
             v++, even >>= 1, odd >>= 1) {
            block->showing[2 * v][block->count / WORD_BITS] |= mark * (even & 1);
            block->showing[2 * v + 1][block->count / WORD_BITS] |= mark * (odd & 1);
        }
    }
    block->subsets[block->count++] = (Subset){bound, bound - query->tours, live, state->count};
}
