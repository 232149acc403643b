#include "solvers/exact/star/pricers/counts/part_sizes.h"

#include "core/support/compare.h"
#include "core/support/vectorise.h"

#include <string.h>

/* Loops of this form are what the compiler turns into single vector instructions. */
#define FOR_EACH_LANE(lane) _Pragma("omp simd") for (int lane = 0; lane < LANE_COUNT; lane++)

/* Goes through a square tile, since either order alone would miss the cache at every step. */
VECTORISED static void transpose_tile(ByteTable *byte_table, const TestTable *table, int first_test,
                                      int first_scenario) {
    uint8_t tile[LANE_COUNT][LANE_COUNT] = {{0}};
    int tests = min_int(LANE_COUNT, table->count - first_test);
    int scenarios = min_int(LANE_COUNT, table->instance->m - first_scenario);
    for (int t = 0; t < tests; t++) {
        const Outcome *row = test_outcomes(table, first_test + t) + first_scenario;
        for (int s = 0; s < scenarios; s++)
            tile[t][s] = (uint8_t)row[s];
    }
    for (int s = 0; s < scenarios; s++) {
        uint8_t *row = (uint8_t *)byte_row(byte_table, first_scenario + s) + first_test;
        FOR_EACH_LANE (lane)
            row[lane] = tile[lane][s];
    }
}

ByteTable *byte_table_new(Job *job, const TestTable *table) {
    Arena *arena = job->arena;
    ByteTable *byte_table = ALLOC(arena, ByteTable, 1);
    byte_table->stride = (table->count + LANE_COUNT - 1) / LANE_COUNT * LANE_COUNT;
    byte_table->label_count = table->instance->outcome_limit;
    size_t bytes = (size_t)table->instance->m * byte_table->stride + LANE_COUNT;
    uint8_t *memory = ALLOC(arena, uint8_t, bytes);
    arena_prefault(memory, bytes);
    byte_table->outcomes = memory + -(uintptr_t)memory % LANE_COUNT;
    for (int test = 0; test < table->count; test += LANE_COUNT) {
        job_checkpoint(job);
        for (int scenario = 0; scenario < table->instance->m; scenario += LANE_COUNT)
            transpose_tile(byte_table, table, test, scenario);
    }
    return byte_table;
}

/* One vector of tests. */
typedef struct {
    _Alignas(LANE_COUNT) uint8_t outcomes[MAX_BYTE_SET][LANE_COUNT];
    uint8_t excess[MAX_HINGES][LANE_COUNT]; /* over each knee, summed over the parts */
    int16_t pairs[LANE_COUNT];
} Block;

ALWAYS_INLINE void count_matches(const Block *block, int rows, const uint8_t *wanted,
                                 uint8_t *matches) {
    FOR_EACH_LANE (lane)
        matches[lane] = 0;
    for (int i = 0; i < rows; i++)
        FOR_EACH_LANE (lane)
            matches[lane] = (uint8_t)(matches[lane] + (block->outcomes[i][lane] == wanted[lane]));
}

ALWAYS_INLINE void count_label(const Block *block, int rows, int label, uint8_t *matches) {
    uint8_t wanted[LANE_COUNT];
    FOR_EACH_LANE (lane)
        wanted[lane] = (uint8_t)label;
    count_matches(block, rows, wanted, matches);
}

ALWAYS_INLINE void load_block(Block *block, const ByteTable *byte_table, Set set, int first) {
    for (int i = 0; i < set.count; i++) {
        const uint8_t *outcomes = byte_row(byte_table, set.scenarios[i]) + first;
        __builtin_prefetch(outcomes + LANE_COUNT);
        FOR_EACH_LANE (lane)
            block->outcomes[i][lane] = outcomes[lane];
    }
}

/* Compares each scenario with those before it: quicker for a small set. */
ALWAYS_INLINE void measure_by_pairs(Block *block, int size, const Hinges *hinges) {
    for (int i = 1; i < size; i++) {
        uint8_t earlier[LANE_COUNT];
        count_matches(block, i, block->outcomes[i], earlier);
        FOR_EACH_LANE (lane)
            block->pairs[lane] += earlier[lane];
        for (int h = 0; h < hinges->count; h++) {
            uint8_t knee = hinges->knees[h];
            FOR_EACH_LANE (lane)
                block->excess[h][lane] =
                    (uint8_t)(block->excess[h][lane] + (earlier[lane] >= knee));
        }
    }
}

/* Counts each outcome in turn: quicker where there are few. */
ALWAYS_INLINE void measure_by_labels(Block *block, int size, const Hinges *hinges,
                                     const ByteTable *byte_table) {
    for (int l = 0; l < byte_table->label_count; l++) {
        uint8_t part[LANE_COUNT];
        count_label(block, size, l, part);
        FOR_EACH_LANE (lane) {
            uint16_t ordered_pairs = (uint16_t)(part[lane] * (part[lane] - 1));
            block->pairs[lane] = (int16_t)(block->pairs[lane] + ordered_pairs / 2);
        }
        for (int h = 0; h < hinges->count; h++) {
            uint8_t knee = hinges->knees[h];
            FOR_EACH_LANE (lane) {
                uint8_t at_least_knee = part[lane] > knee ? part[lane] : knee;
                block->excess[h][lane] += (uint8_t)(at_least_knee - knee);
            }
        }
    }
}

VECTORISED long measure_parts(const ByteTable *byte_table, Set set, const Hinges *hinges,
                              const PartSums *sums) {
    bool by_pairs = set.count <= 2 * byte_table->label_count;
    Block block;
    for (int first = 0; first < byte_table->stride; first += LANE_COUNT) {
        load_block(&block, byte_table, set, first);
        for (int h = 0; h < hinges->count; h++)
            FOR_EACH_LANE (lane)
                block.excess[h][lane] = 0;
        FOR_EACH_LANE (lane)
            block.pairs[lane] = 0;
        if (by_pairs)
            measure_by_pairs(&block, set.count, hinges);
        else
            measure_by_labels(&block, set.count, hinges, byte_table);

        int16_t prices[LANE_COUNT];
        FOR_EACH_LANE (lane)
            prices[lane] = 0;
        for (int h = 0; h < hinges->count; h++) {
            int16_t slope = hinges->slopes[h];
            FOR_EACH_LANE (lane)
                prices[lane] = (int16_t)(prices[lane] + slope * block.excess[h][lane]);
        }
        memcpy(sums->prices + first, prices, sizeof prices);
        memcpy(sums->pairs + first, block.pairs, sizeof block.pairs);
        memcpy(sums->repeats + first, block.excess[0], LANE_COUNT);
    }
    long per_scenario = 8 + (by_pairs ? set.count / 2 : byte_table->label_count);
    return per_scenario * set.count * byte_table->stride / LANE_COUNT;
}

VECTORISED void count_parts(const ByteTable *byte_table, Set set, int first, PartSizes sizes) {
    enum { FEW_LABELS = 48 };
    memset(sizes, 0, byte_table->label_count * sizeof sizes[0]);
    Block block;
    for (int done = 0; done < set.count; done += MAX_BYTE_SET) {
        int rows = min_int(MAX_BYTE_SET, set.count - done);
        load_block(&block, byte_table, (Set){set.scenarios + done, rows}, first);
        if (byte_table->label_count > FEW_LABELS) {
            for (int i = 0; i < rows; i++)
                for (int lane = 0; lane < LANE_COUNT; lane++)
                    sizes[block.outcomes[i][lane]][lane]++;
            continue;
        }
        for (int label = 0; label < byte_table->label_count; label++) {
            uint8_t part[LANE_COUNT];
            count_label(&block, rows, label, part);
            FOR_EACH_LANE (lane)
                sizes[label][lane] += part[lane];
        }
    }
}
