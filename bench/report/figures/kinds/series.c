#include "bench/report/figures/kinds/series.h"

#include "bench/support/prose.h"
#include "core/support/sort.h"

#include <float.h>
#include <math.h>
#include <string.h>

static double number_in(const char *text) {
    double number;
    Error not_one;
    return parse_number("", text, -DBL_MAX, DBL_MAX, &number, &not_one) ? number : NAN;
}

static const char *value_at(const GridPoint *point, const char *x) {
    return x ? assignments_find(point->parameters, x) : NULL;
}

SeriesList series_list_new(const Slice *slice, const char *x) {
    SeriesList list = {.x = x, .categories = names_new(slice->arena)};
    bool are_numbers = true;
    FOR_EACH_POINT (own, slice, slice->trials) {
        const char *value = value_at(point_of(slice, own), x);
        are_numbers &= !value || !isnan(number_in(value));
    }
    FOR_EACH_POINT (own, slice, slice->trials)
        if (!are_numbers && value_at(point_of(slice, own), x))
            names_add(slice->arena, &list.categories, value_at(point_of(slice, own), x));
    return list;
}

Names series_axes(const Slice *slice, const Pool *subgroup) {
    Names names = names_new(slice->arena);
    names_add(slice->arena, &names, slice->experiment->groups[subgroup->group].axis);
    FOR_EACH_ASSIGNMENT (each, point_of(slice, subgroup->trials)->parameters)
        names_add(slice->arena, &names, each->name);
    names_add_all(slice->arena, &names, (const char *const[]){"m", "n", NULL});
    return names;
}

static bool is_own_axis(const Slice *slice, const SeriesList *list, const GridPoint *point) {
    return !list->x || strcmp(list->x, slice->experiment->groups[point->group].axis) == 0;
}

static double size_of(const Slice *slice, const SeriesList *list, Selection trials) {
    const GridPoint *point = point_of(slice, trials);
    const char *value = value_at(point, list->x);
    if (value)
        return list->categories.count ? 1 + name_index(list->categories.items, value)
                                      : number_in(value);
    if (is_own_axis(slice, list, point))
        return point->size;
    double size = NAN;
    for (int i = 0; i < trials.count; i++) {
        const Outline *outline = &slice->experiment->trials[trials.trials[i]].outline;
        size = fmax(size, strcmp(list->x, "n") == 0 ? outline->n : outline->m);
    }
    return size;
}

static const char *label_of(const Slice *slice, const SeriesList *list, const GridPoint *point) {
    if (is_own_axis(slice, list, point) || !value_at(point, list->x))
        return point->series;
    const char *label = point_source_label(slice->arena, point);
    FOR_EACH_ASSIGNMENT (each, point->parameters)
        if (strcmp(each->name, list->x) != 0)
            text_add(slice->arena, &label, ",", "%s=%s", each->name, each->value);
    return label;
}

/* `sized` has its trials, by size. */
static Series series_of(const Slice *slice, const Pool *subgroup, const char *label, Keyed *sized,
                        int count) {
    Arena *arena = slice->arena;
    Series series = {.subgroup = subgroup,
                     .label = label,
                     .sizes = ALLOC(arena, double, count),
                     .trials = ALLOC(arena, Selection, count),
                     .title = text_join(arena, subgroup->title, ", ", label)};
    int *trials = ALLOC(arena, int, count);
    sort_keyed(sized, count);
    for (int first = 0, end = 0; first < count; first = end) {
        for (; end < count && sized[end].key == sized[first].key; end++)
            trials[end] = sized[end].item;
        series.sizes[series.count] = sized[first].key;
        series.trials[series.count++] = (Selection){trials + first, end - first};
        series.largest = &slice->experiment->trials[trials[first]];
    }
    return series;
}

bool series_list_add(const Slice *slice, SeriesList *list, const Pool *subgroup, int limit) {
    Arena *arena = slice->arena;
    Names labels = names_new(arena);
    Keyed **sized = ALLOC(arena, Keyed *, limit + 1);
    int *counts = ALLOC(arena, int, limit + 1);
    bool is_whole = true;
    FOR_EACH_POINT (trials, slice, subgroup->trials) {
        const char *label = label_of(slice, list, point_of(slice, trials));
        double size = size_of(slice, list, trials);
        if (!isfinite(size))
            continue;
        if (labels.count == limit && !name_is_among(label, labels.items)) {
            is_whole = false;
            continue;
        }
        int at = names_add(arena, &labels, label);
        for (int i = 0; i < trials.count; i++)
            APPEND(arena, Keyed, sized[at], counts[at], ((Keyed){size, trials.trials[i]}));
    }
    for (int i = 0; i < labels.count; i++)
        APPEND(arena, Series, list->items, list->count,
               series_of(slice, subgroup, labels.items[i], sized[i], counts[i]));
    return is_whole;
}
