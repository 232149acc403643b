#include "solvers/steiner/separation.h"

#include "core/support/hash.h"
#include "core/support/key_table.h"
#include "core/support/sort.h"
#include "solvers/lp/min_cut.h"

#include <string.h>

#define LEAST_BREACH 1e-6 /* well above GLPK's tolerance, so that no row is added twice */

enum { MOST_GROUPS_AT_ONCE = 40 };

typedef struct {
    TourLp *lp;
    Arena *arena;
    Network network;
    double slack; /* a smaller breach does not count */
    Word *single; /* room for a set of vertices */
    KeyTable added;
} Separator;

static double cut_value(Separator *separator, const Word *members, double enough) {
    const TourLp *lp = separator->lp;
    effort_spend(lp->effort,
                 lp->graph->tree ? 5.0 * lp->groups->instance->n : 100 + 40.0 * lp->support.count);
    return min_cut(&separator->network, members, enough);
}

static void add_once(Separator *separator, RowKind kind, int subject, const Word *side) {
    size_t size = separator->lp->groups->instance->vertex_words * sizeof(Word);
    if (key_table_add(separator->arena, &separator->added, hash_bytes(kind, side, size), 0))
        tour_lp_add_row(separator->lp, kind, subject, side);
}

/* `min_cut` sets the bits past the last vertex too. */
static const Word *side_near_root(Separator *separator) {
    int n = separator->lp->groups->instance->n;
    if (n % WORD_BITS)
        separator->network.near_root[n / WORD_BITS] &= bits_mask(n) - 1;
    return separator->network.near_root;
}

static const Word *only(Separator *separator, int vertex) {
    memset(separator->single, 0, separator->lp->groups->instance->vertex_words * sizeof(Word));
    bits_add(separator->single, vertex);
    return separator->single;
}

static void cut_off_groups(Separator *separator) {
    const TourGroups *groups = separator->lp->groups;
    Keyed *broken = ALLOC(separator->arena, Keyed, groups->count);
    double enough = 2 - separator->slack;
    int count = 0;
    for (int g = 0; g < groups->count; g++) {
        broken[count] = (Keyed){cut_value(separator, groups->groups[g].members, enough), g};
        count += broken[count].key < enough;
    }
    sort_keyed(broken, count);
    for (int i = 0; i < count && separator->added.count < 2 * (size_t)MOST_GROUPS_AT_ONCE; i++) {
        cut_value(separator, groups->groups[broken[i].item].members, enough);
        add_once(separator, ROW_GROUP, broken[i].item, separator->network.near_group);
        add_once(separator, ROW_GROUP, broken[i].item, side_near_root(separator));
    }
}

static void bound_visits(Separator *separator) {
    const TourLp *lp = separator->lp;
    int words = lp->groups->instance->vertex_words;
    for (int i = 0; i < lp->graph->alike_count; i++) {
        const Word *alike = lp->graph->alike + (size_t)i * words;
        double use = 0;
        FOR_EACH_BIT (v, alike, words)
            use += 2 * lp->visits[v];
        if (use > 2 + separator->slack)
            add_once(separator, ROW_ONCE, NONE, alike);
    }
    FOR_EACH_BIT (v, lp->required, words)
        if (2 * lp->visits[v] < 2 - separator->slack)
            add_once(separator, ROW_VISIT, v, only(separator, v));
}

/* The most visited first, since its row is the strongest for a side. */
static void cut_off_stops(Separator *separator) {
    const TourLp *lp = separator->lp;
    const Instance *instance = lp->groups->instance;
    Keyed *stops = ALLOC(separator->arena, Keyed, instance->n);
    int count = 0;
    FOR_EACH_BIT (v, lp->groups->stops, instance->vertex_words)
        if (2 * lp->visits[v] > separator->slack)
            stops[count++] = (Keyed){-lp->visits[v], v};
    sort_keyed(stops, count);
    for (int i = 0; i < count; i++) {
        int v = stops[i].item;
        double enough = 2 * lp->visits[v] - separator->slack;
        if (cut_value(separator, only(separator, v), enough) < enough)
            add_once(separator, ROW_REACH, v, separator->network.near_group);
    }
}

bool add_broken_rows(TourLp *lp) {
    const Instance *instance = lp->groups->instance;
    Arena *arena = lp->effort->job->arena;
    ArenaMark mark = arena_mark(arena);
    Separator separator = {lp, arena, network_new(arena, instance, lp->graph->tree, lp->support),
                           lp->shortfall + LEAST_BREACH,
                           .single = ALLOC(arena, Word, instance->vertex_words)};
    cut_off_groups(&separator);
    bool groups_are_reached = separator.added.count == 0;
    bound_visits(&separator);
    if (lp->graph->is_minimal && groups_are_reached)
        cut_off_stops(&separator);
    arena_release(arena, mark);
    return separator.added.count > 0;
}
