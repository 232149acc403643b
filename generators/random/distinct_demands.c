#include "generators/random/distinct_demands.h"

#include "core/support/hash.h"
#include "core/support/key_table.h"

/* After so many in a row, the sets not yet seen are too rare to wait for. */
enum { MAX_REPEATS = 20000 };

static bool draw_new_set(Arena *arena, KeyTable *seen, DemandDraw draw, void *model, Word *demand,
                         int words) {
    for (int repeats = 0; repeats < MAX_REPEATS; repeats++) {
        memset(demand, 0, words * sizeof(Word));
        draw(model, repeats, demand);
        uint64_t fingerprint = 0;
        for (int w = 0; w < words; w++)
            fingerprint = hash_add(fingerprint, demand[w]);
        if (key_table_add(arena, seen, fingerprint, 0))
            return true;
    }
    return false;
}

bool draw_distinct_demands(Instance *instance, DemandDraw draw, void *model, const char *remedy,
                           Arena *scratch, Error *error) {
    KeyTable seen = key_table_for(scratch, instance->m);
    Word *demand = ALLOC(scratch, Word, instance->vertex_words);
    for (int s = 0; s < instance->m; s++) {
        if (!draw_new_set(scratch, &seen, draw, model, demand, instance->vertex_words))
            return error_set(error, "found only %d distinct scenario%s; lower m to %d, or %s", s,
                             s == 1 ? "" : "s", s, remedy);
        FOR_EACH_BIT (vertex, demand, instance->vertex_words)
            instance_add_demand(instance, s, vertex);
    }
    return true;
}
