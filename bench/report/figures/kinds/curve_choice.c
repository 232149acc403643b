/* Which series go into which figure of curves. */
#include "bench/report/figures/kinds/curves.h"

#include <string.h>

enum { MOST_STANDARD_SERIES = 8, MOST_SERIES = 24, FEW_SERIES = 4 };

/* The groups' own axis if they agree on it. Every instance has an m. */
static const char *common_axis(const Slice *slice) {
    const char *axis = slice->experiment->groups[slice->subgroups[0].group].axis;
    for (int i = 1; i < slice->subgroup_count; i++)
        if (strcmp(axis, slice->experiment->groups[slice->subgroups[i].group].axis) != 0)
            return "m";
    return axis;
}

static bool refuse_many_series(const Slice *slice, Error *error) {
    Names groups = names_new(slice->arena);
    for (int i = 0; i < slice->subgroup_count; i++)
        names_add(slice->arena, &groups, slice->experiment->groups[slice->subgroups[i].group].name);
    Names axes = series_axes(slice, slice->subgroups);
    return error_set(error, "this needs more than %d panels; choose %s %s", MOST_SERIES,
                     groups.count > 1 ? "a group from" : "values with where, for some of",
                     names_text(slice->arena, groups.count > 1 ? groups : axes));
}

bool add_ordered_curves(Gallery *gallery, Error *error) {
    const Slice *slice = gallery->slice;
    SeriesList list =
        series_list_new(slice, gallery->order->x ? gallery->order->x : common_axis(slice));
    for (const Subgroup *each = slice->subgroups; each < slice->subgroups + slice->subgroup_count;
         each++) {
        Names axes = series_axes(slice, each);
        if (!name_is_among(list.x, axes.items))
            return error_set(
                error,
                "%s does not vary in the group %s; for x choose from %s, or choose other groups",
                list.x, each->name, names_text(slice->arena, axes));
        if (!series_list_add(slice, &list, each, MOST_SERIES - list.count))
            return refuse_many_series(slice, error);
    }
    add_curves(gallery, &list, list.items, list.count,
               chosen_quantity(slice, gallery->order, select_all(slice)), 0);
    return true;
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

void add_standard_curves(Gallery *gallery) {
    const Slice *slice = gallery->slice;
    SeriesList list = series_list_new(slice, NULL);
    for (const Subgroup *each = slice->subgroups; each < slice->subgroups + slice->subgroup_count;
         each++)
        if (!series_list_add(slice, &list, each, MOST_STANDARD_SERIES) &&
            list.items[list.count - 1].count > 1)
            gallery_note_omission(
                gallery, each->title,
                arena_format(slice->arena,
                             "Only the first %d curves of its grid are drawn against size; the "
                             "tables have them all, and `isobench plot` draws any.",
                             MOST_STANDARD_SERIES));
    /* A single size is drawn only if the suite has no curve at all. */
    int least_sizes = 3, before = gallery->picture_count;
    while (least_sizes > 1 && gallery->picture_count == before) {
        least_sizes--;
        for (int i = 0; i < list.count; i++)
            for (Measure measure = 0; measure < MEASURE_COUNT; measure++)
                add_curves(gallery, &list, &list.items[i], 1, (Quantity)measure, least_sizes);
    }
    for (int i = 0; i < list.count; i++)
        if (list.count <= FEW_SERIES || is_largest(&list, &list.items[i], least_sizes))
            add_curves(gallery, &list, &list.items[i], 1, QUANTITY_SECONDS, least_sizes);
}
