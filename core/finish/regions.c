#include "core/finish/regions.h"

#include "core/support/compare.h"
#include "core/support/sort.h"

#include <string.h>

#define FOR_EACH_NAME(name, instance, scenario)                                                    \
    for (const char *const *name = names_of(instance, scenario, (const char *[2]){0}); *name;      \
         name++)

static const char *const *names_of(const Instance *instance, int scenario, const char **alone) {
    alone[0] = instance->scenario_classes[scenario];
    return instance->scenario_regions[scenario] ? instance->scenario_regions[scenario] : alone;
}

static InternTable gather_names(Arena *arena, const Instance *instance) {
    InternTable names = {.arena = arena};
    for (int s = 0; s < instance->m; s++)
        FOR_EACH_NAME (name, instance, s)
            intern_text(&names, *name);
    return names;
}

bool validate_regions(const Instance *instance, Error *error) {
    if (!instance_lists_regions(instance))
        return true;
    for (int s = 0; instance->cell_lists && s < instance->m; s++)
        for (int v = 0; v < instance->n; v++)
            if (possible_outcomes(instance, v, s).count > 1)
                return error_set(
                    error,
                    "scenarios[%d] has several outcomes at vertex %d, which does not go "
                    "with regions; give each cell one outcome, or each scenario one class",
                    s, v);
    Arena *scratch = arena_new();
    int count = gather_names(scratch, instance).count;
    arena_free(scratch);
    return (double)count * instance->m <= MAX_CELLS ||
           error_set(error, "%d regions by %d scenarios are past the limit of %d; use fewer", count,
                     instance->m, MAX_CELLS);
}

void number_regions(Instance *instance) {
    instance->regions = NULL;
    instance->region_names = NULL;
    instance->region_count = instance->region_words = 0;
    if (!instance_lists_regions(instance))
        return;
    Arena *scratch = arena_new();
    InternTable found = gather_names(scratch, instance), names = {.arena = scratch};
    const char **sorted = COPY(instance->arena, const char *, found.texts, found.count);
    sort_texts(sorted, found.count);
    for (int region = 0; region < found.count; region++)
        intern_text(&names, sorted[region]);
    size_t words = bits_words(names.count);
    instance->regions = ALLOC(instance->arena, Word, instance->m * words);
    instance->region_names = sorted;
    instance->region_count = names.count;
    instance->region_words = (int)words;
    for (int s = 0; s < instance->m; s++)
        FOR_EACH_NAME (name, instance, s)
            bits_add(instance->regions + s * words, interned_text(&names, *name));
    arena_free(scratch);
}

/* What each region has of a set of twins. */
typedef struct {
    InternTable names;
    int *members;
    double *weights;
    int twins; /* that were counted */
} Tally;

static bool lies_in(const Instance *instance, int scenario, const char *region) {
    FOR_EACH_NAME (name, instance, scenario)
        if (strcmp(*name, region) == 0)
            return true;
    return false;
}

int find_conflict(const Instance *instance, const int *twin) {
    Arena *scratch = arena_new();
    const char ***shared = ALLOC(scratch, const char **, instance->m); /* by the first twin */
    int *counts = ALLOC(scratch, int, instance->m), conflict = NONE;
    for (int s = 0; s < instance->m && conflict == NONE; s++) {
        int first = twin[s], kept = 0;
        if (first == NONE || first == s)
            continue;
        if (!shared[first])
            FOR_EACH_NAME (name, instance, first)
                APPEND(scratch, const char *, shared[first], counts[first], *name);
        for (int i = 0; i < counts[first]; i++)
            if (lies_in(instance, s, shared[first][i]))
                shared[first][kept++] = shared[first][i];
        counts[first] = kept;
        conflict = kept == 0 ? s : NONE;
    }
    arena_free(scratch);
    return conflict;
}

/* Of the twins that lie in `within`, or of all if that is null. */
static Tally tally_twins(Arena *arena, const Instance *instance, int first, const int *next,
                         const char *within) {
    Tally tally = {.names.arena = arena};
    for (int s = first; s != NONE; s = next[s])
        FOR_EACH_NAME (name, instance, s)
            intern_text(&tally.names, *name);
    tally.members = ALLOC(arena, int, tally.names.count);
    tally.weights = ALLOC(arena, double, tally.names.count);
    for (int s = first; s != NONE; s = next[s]) {
        if (within && !lies_in(instance, s, within))
            continue;
        tally.twins++;
        FOR_EACH_NAME (name, instance, s) {
            int region = interned_text(&tally.names, *name);
            tally.members[region]++;
            tally.weights[region] += instance->weights[s];
        }
    }
    return tally;
}

/* False if those twins share no region. */
static bool give_shared(Arena *arena, Instance *instance, int first, const int *next,
                        const char *within) {
    Tally tally = tally_twins(arena, instance, first, next, within);
    const char **shared = ALLOC(arena, const char *, tally.names.count);
    int count = 0, model = NONE;
    for (int region = 0; region < tally.names.count; region++)
        if (tally.members[region] == tally.twins)
            shared[count++] = tally.names.texts[region];
    for (int s = first; count > 0 && s != NONE; s = next[s]) {
        if (within && !lies_in(instance, s, within))
            continue;
        if (model == NONE)
            instance_set_regions(instance, model = s, shared, count);
        instance->scenario_classes[s] = instance->scenario_classes[model];
        instance->scenario_regions[s] = instance->scenario_regions[model];
    }
    return count > 0;
}

void share_regions(Instance *instance, int first, const int *next) {
    int lister = first;
    while (lister != NONE && !instance->scenario_regions[lister])
        lister = next[lister];
    if (lister == NONE || next[first] == NONE)
        return;
    Arena *scratch = arena_new();
    if (!give_shared(scratch, instance, first, next, NULL) &&
        instance->conflicts == CONFLICTS_MAJORITY) {
        Tally tally = tally_twins(scratch, instance, first, next, NULL);
        int heaviest = 0;
        for (int region = 1; region < tally.names.count; region++)
            if (clearly_less(tally.weights[heaviest], tally.weights[region], TIE_TOLERANCE))
                heaviest = region;
        if (tally.names.texts)
            give_shared(scratch, instance, first, next, tally.names.texts[heaviest]);
    }
    arena_free(scratch);
}
