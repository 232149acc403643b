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
    for (int pass = 0; pass < 2; pass++) {
        for (int t = 0; t < slice->experiment->trial_count; t++) {
            const char *value =
                value_at(&slice->experiment->points[slice->experiment->trials[t].point], x);
            if (value && pass == 0)
                are_numbers &= !isnan(number_in(value));
            else if (value && !are_numbers)
                names_add(slice->arena, &list.categories, value);
        }
    }
    return list;
}

Names series_axes(const Slice *slice, const Subgroup *subgroup) {
    Names names = names_new(slice->arena);
    names_add(slice->arena, &names, slice->experiment->groups[subgroup->group].axis);
    FOR_EACH_ASSIGNMENT (each, slice->experiment->points[subgroup->points[0]].parameters)
        names_add(slice->arena, &names, each->name);
    names_add_all(slice->arena, &names, (const char *const[]){"m", "n", NULL});
    return names;
}

static bool is_own_axis(const Slice *slice, const SeriesList *list, const GridPoint *point) {
    return !list->x || strcmp(list->x, slice->experiment->groups[point->group].axis) == 0;
}

static double size_of(const Slice *slice, const SeriesList *list, int p) {
    const GridPoint *point = &slice->experiment->points[p];
    const char *value = value_at(point, list->x);
    if (value)
        return list->categories.count ? 1 + name_index(list->categories.items, value)
                                      : number_in(value);
    if (is_own_axis(slice, list, point))
        return point->size;
    Selection trials = select_point(slice, p);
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
            label = text_join(slice->arena, label, ",",
                              arena_format(slice->arena, "%s=%s", each->name, each->value));
    return label;
}

static void add_size(Arena *arena, Series *series, double size, Selection trials) {
    int count = series->count;
    APPEND(arena, double, series->sizes, count, size);
    APPEND(arena, Selection, series->trials, series->count, trials);
}

/* `sized` has its trials, by size. */
static Series series_of(const Slice *slice, const Subgroup *subgroup, const char *label,
                        Keyed *sized, int count) {
    Arena *arena = slice->arena;
    Series series = {.subgroup = subgroup,
                     .label = label,
                     .name = text_join(arena, subgroup->slug, "-", label),
                     .title = text_join(arena, subgroup->title, ", ", label)};
    int *trials = ALLOC(arena, int, count);
    sort_keyed(sized, count);
    for (int first = 0, end = 0; first < count; first = end) {
        for (; end < count && sized[end].key == sized[first].key; end++)
            trials[end] = sized[end].item;
        add_size(arena, &series, sized[first].key, (Selection){trials + first, end - first});
        series.largest = &slice->experiment->trials[trials[first]];
    }
    return series;
}

bool series_list_add(const Slice *slice, SeriesList *list, const Subgroup *subgroup, int limit) {
    Arena *arena = slice->arena;
    Names labels = names_new(arena);
    Keyed **sized = ALLOC(arena, Keyed *, limit + 1);
    int *counts = ALLOC(arena, int, limit + 1);
    bool is_whole = true;
    for (const int *p = subgroup->points; p < subgroup->points + subgroup->point_count; p++) {
        const char *label = label_of(slice, list, &slice->experiment->points[*p]);
        double size = size_of(slice, list, *p);
        if (!isfinite(size))
            continue;
        if (labels.count == limit && !name_is_among(label, labels.items)) {
            is_whole = false;
            continue;
        }
        int at = names_add(arena, &labels, label);
        Selection trials = select_point(slice, *p);
        for (int i = 0; i < trials.count; i++)
            APPEND(arena, Keyed, sized[at], counts[at], ((Keyed){size, trials.trials[i]}));
    }
    for (int i = 0; i < labels.count; i++)
        APPEND(arena, Series, list->items, list->count,
               series_of(slice, subgroup, labels.items[i], sized[i], counts[i]));
    return is_whole;
}

static Series without_sizes(const Series *whole) {
    return (Series){whole->subgroup, whole->label, whole->name, whole->title,
                    .largest = whole->largest};
}

Series series_measured(const Slice *slice, const Series *whole, Measure measure) {
    Series part = without_sizes(whole);
    for (int i = 0; i < whole->count; i++)
        if (count_measured(slice, whole->trials[i], measure))
            add_size(slice->arena, &part, whole->sizes[i], whole->trials[i]);
    return part;
}

Series series_thinned(Arena *arena, const Series *whole, int stride) {
    Series part = without_sizes(whole);
    for (int i = 0; i < whole->count; i++)
        if (i % stride == 0 || i == whole->count - 1)
            add_size(arena, &part, whole->sizes[i], whole->trials[i]);
    return part;
}
