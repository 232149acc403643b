/* The orders for figures that every report gives itself. One that the runs cannot fill is passed
 * over. */
#include "bench/report/figures/gallery.h"
#include "bench/report/figures/kinds/series.h"
#include "core/support/sort.h"

enum { MOST_SERIES = 8, FEW_SERIES = 4 };

static void place_order(Gallery *gallery, Order order, Selection among, const char *name) {
    static const char *const sections[] = {
        [KIND_RATIO] = "Ratio against size",       [KIND_TIME] = "Time against size",
        [KIND_PROFILE] = "Performance profiles",   [KIND_DISTRIBUTION] = "Distribution of ratios",
        [KIND_TRADE_OFF] = "Quality against time", [KIND_VERSUS] = "One solver against another",
        [KIND_SLACK] = "Where the proof is slack", [KIND_RHO] = "The latency subroutine"};
    Arena *arena = gallery->slice->arena;
    const Slice *slice = slice_for(gallery->slice, &order, among);
    Chart chart;
    Error why_not;
    if (slice->trials.count == 0 || !chart_make(slice, &chart, &why_not))
        return;
    if (order.kind == KIND_TRADE_OFF && chart.solver_count < 2)
        return;
    chart.figure->heading = chart.title;
    gallery_add(gallery, &chart, slug_claim(arena, &gallery->names, name), sections[order.kind]);
}

/* A figure of ratios has the worst beside the mean. One against lower bounds has only the sizes
 * that the other lacks. */
static void order_curves(Gallery *gallery, const Series *series, OrderKind kind, Quantity y,
                         int least_sizes) {
    const Slice *slice = gallery->slice;
    Order order = order_new(slice->arena, kind);
    int *trials = NULL, count = 0, sizes = 0;
    bool is_repeated = false;
    for (const Selection *own = series->trials; own < series->trials + series->count; own++) {
        bool counts = kind != KIND_RATIO || count_measured(slice, *own, (Measure)y) > 0;
        sizes += counts;
        is_repeated |= counts && own->count > 1;
        for (int i = 0; i < own->count && (counts || y == QUANTITY_RATIO); i++)
            APPEND(slice->arena, int, trials, count, own->trials[i]);
    }
    if (sizes < least_sizes)
        return;
    sort_ints(trials, count);
    order.title = series->title;
    order.y = y;
    if (kind == KIND_RATIO && is_repeated) {
        order.statistics[order.statistic_count++] = STATISTIC_MEAN;
        order.statistics[order.statistic_count++] = STATISTIC_WORST;
    }
    const char *word = kind == KIND_RATIO ? measure_slugs[y] : kind == KIND_TIME ? "time" : "slack";
    const char *name =
        arena_format(slice->arena, "%s-%s-%s", word, series->subgroup->slug, series->label);
    place_order(gallery, order, (Selection){trials, count}, name);
}

/* Whether it is the first series of its question to reach the largest table of outcomes. */
static bool is_largest(const SeriesList *list, const Series *own, int least_sizes) {
    const Outline *outline = &own->largest->outline;
    for (const Series *other = list->items; other < list->items + list->count; other++) {
        const Outline *rival = &other->largest->outline;
        if (other->count < least_sizes || rival->question.problem != outline->question.problem ||
            question_compare(other->subgroup->question, own->subgroup->question) != 0)
            continue;
        double excess = (double)rival->n * rival->m - (double)outline->n * outline->m;
        if (excess > 0 || (excess == 0 && other < own))
            return false;
    }
    return true;
}

static void add_curves(Gallery *gallery) {
    const Slice *slice = gallery->slice;
    SeriesList list = series_list_new(slice, NULL);
    FOR_EACH_POOL (each, slice->subgroups, slice->subgroup_count)
        if (!series_list_add(slice, &list, each, MOST_SERIES) &&
            list.items[list.count - 1].count > 1)
            assignments_add(slice->arena, &gallery->omissions, each->title,
                            "Only the first 8 curves of its grid are drawn against size; the "
                            "tables have them all, and `isobench plot` draws any.");
    /* A single size is drawn only if the suite has no curve at all. */
    int least_sizes = 3, before = gallery->picture_count;
    while (least_sizes > 1 && gallery->picture_count == before) {
        least_sizes--;
        for (int i = 0; i < list.count; i++)
            for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
                order_curves(gallery, &list.items[i], KIND_RATIO, (Quantity)measure, least_sizes);
    }
    for (int i = 0; i < list.count; i++) {
        order_curves(gallery, &list.items[i], KIND_SLACK, QUANTITY_OPEN, 1);
        if (list.count <= FEW_SERIES || is_largest(&list, &list.items[i], least_sizes))
            order_curves(gallery, &list.items[i], KIND_TIME, QUANTITY_OPEN, least_sizes);
    }
}

static void order_versus(Gallery *gallery, const Pool *pool, int solver, int rival) {
    Arena *arena = gallery->slice->arena;
    const ShownSolver *solvers = gallery->slice->solvers;
    Order order = order_new(arena, KIND_VERSUS);
    names_add(arena, &order.solvers, solvers[solver].name);
    names_add(arena, &order.solvers, solvers[rival].name);
    place_order(gallery, order, pool->trials,
                arena_format(arena, "versus-%s-%s-%s", solvers[solver].slug, solvers[rival].slug,
                             pool->slug));
}

void add_standard_figures(Gallery *gallery, const AllPairings *pairings) {
    static const OrderKind pooled[] = {KIND_DISTRIBUTION, KIND_PROFILE, KIND_TRADE_OFF};
    const Slice *slice = gallery->slice;
    Arena *arena = slice->arena;
    add_curves(gallery);
    place_order(gallery, order_new(arena, KIND_RHO), slice->trials, "rho");
    for (int i = 0; i < slice->pool_count; i++) {
        for (int s = 0; s < slice->solver_count; s++) {
            int rival =
                is_featured(slice, s) ? strongest_rival(slice, &pairings->pools[i], s) : NONE;
            if (rival != NONE)
                order_versus(gallery, &slice->pools[i], s, rival);
        }
    }
    FOR_EACH_POOL (pool, slice->problem_pools, slice->problem_pool_count)
        for (int i = 0; i < 3; i++)
            place_order(gallery, order_new(arena, pooled[i]), pool->trials,
                        text_join(arena, kind_names[pooled[i]], "-", pool->slug));
}
