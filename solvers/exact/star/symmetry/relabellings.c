#include "solvers/exact/star/symmetry/relabellings.h"

#include "solvers/exact/star/symmetry/symmetry_search.h"
#include "solvers/runtime/memo.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_PER_SCENARIO = 16, BYTES_PER_IMAGE = 32 };

typedef struct {
    Job *job;
    const SymmetryGroup *generators;
    int degree, count, most;
    uint8_t *images;
    Memo *seen;
} Listing;

/* False if the list is full. */
static bool add_product(Listing *listing, int element, int generator) {
    int degree = listing->degree;
    const int *next = listing->generators->generators + (size_t)generator * degree;
    const uint8_t *first = listing->images + (size_t)element * degree;
    Word key[MAX_KEY_LITERALS / sizeof(Word)] = {0};
    uint8_t *product = (uint8_t *)key;
    bool is_identity = true;
    for (int literal = 0; literal < degree; literal++) {
        product[literal] = (uint8_t)next[first[literal]];
        is_identity &= product[literal] == literal;
    }
    Known known = {0, UNSOLVED, false};
    uint64_t hash = memo_hash(key, bits_words(8 * degree));
    if (is_identity || memo_find(listing->seen, key, hash, &known))
        return true;
    if (listing->count == listing->most || !memo_store(listing->seen, key, hash, known))
        return false;
    memcpy(listing->images + (size_t)listing->count++ * degree, product, degree);
    return true;
}

/* Extends the listed group by one more generator. False, with the group as it was, if that would
 * be too large. */
static bool add_generator(Listing *listing, int newest) {
    int before = listing->count;
    for (int element = 0; element < listing->count; element++) {
        job_checkpoint(listing->job);
        for (int generator = element < before ? newest : 0; generator <= newest; generator++) {
            if (!add_product(listing, element, generator)) {
                listing->count = before;
                return false;
            }
        }
    }
    return true;
}

static _Thread_local int sorted_degree; /* qsort passes no context */

static int compare_images(const void *one, const void *other) {
    return memcmp(one, other, sorted_degree);
}

const Relabellings *find_relabellings(Job *job, const TestTable *table) {
    int degree = table->literals->count;
    double most = MOST_PER_SCENARIO * (double)table->instance->m;
    most = min_double(most, (double)arena_headroom(job->arena) / BYTES_PER_IMAGE / degree);
    if (table->has_demand || most < table->instance->m)
        return NULL;
    Arena *scratch = arena_child(job->arena);
    Listing listing = {
        job, find_literal_symmetries(job, scratch, table), degree, 1, (int)most, .seen = NULL};
    if (listing.generators) {
        listing.images = ALLOC(scratch, uint8_t, (size_t)listing.most * degree);
        listing.seen = memo_new(scratch, bits_words(8 * degree), false);
        for (int literal = 0; literal < degree; literal++)
            listing.images[literal] = (uint8_t)literal;
        for (int g = 0; g < listing.generators->generator_count && add_generator(&listing, g);)
            g++;
        sorted_degree = degree;
        qsort(listing.images, listing.count, degree, compare_images);
    }
    Relabellings group = {listing.count, degree, .spans = NULL};
    if (group.count > 1) {
        group.images = COPY(job->arena, uint8_t, listing.images, (size_t)group.count * degree);
        group.spans = ALLOC(job->arena, int, degree);
        for (int literal = 0, span = group.count; literal < degree; literal++) {
            while (group.images[(size_t)(span - 1) * degree + literal] != literal)
                span--;
            group.spans[literal] = span;
        }
    }
    arena_clear(scratch);
    return group.count > 1 ? COPY(job->arena, Relabellings, &group, 1) : NULL;
}

/* Those that agree so far are a coset, so the list is a tree whose branches at each level are of
 * one size. This walks down it, along all the branches that tie. */
const uint8_t *canonical_relabelling(const Relabellings *group, const int *counts, int *room) {
    int *leaders = room, *next = room + group->count, leader_count = 1, span = group->count;
    leaders[0] = 0;
    for (int literal = 0; literal < group->degree && (span > 1 || leader_count > 1); literal++) {
        int most = -1, next_count = 0;
        for (const int *leader = leaders; leader < leaders + leader_count; leader++) {
            for (int branch = *leader; branch < *leader + span; branch += group->spans[literal]) {
                int count = counts[group->images[(size_t)branch * group->degree + literal]];
                next_count = count > most ? 0 : next_count;
                most = max_int(most, count);
                next[next_count] = branch;
                next_count += count == most;
            }
        }
        int *spare = leaders;
        leaders = next;
        next = spare;
        leader_count = next_count;
        span = group->spans[literal];
    }
    return group->images + (size_t)leaders[0] * group->degree;
}
