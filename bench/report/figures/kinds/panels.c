#include "bench/report/figures/kinds/panels.h"

#include "core/support/sort.h"

#include <string.h>

enum { MOST_SERIES = 24, PANEL_WIDTH = 90, MARGINS = 36, LETTER_WIDTH = 4 };

/* The groups' own axis if they agree on it. Every instance has an m. */
static const char *common_axis(const Slice *slice) {
    const char *axis = slice->experiment->groups[slice->subgroups[0].group].axis;
    for (int i = 1; i < slice->subgroup_count; i++)
        if (strcmp(axis, slice->experiment->groups[slice->subgroups[i].group].axis) != 0)
            return "m";
    return axis;
}

static bool list_series(const Slice *slice, SeriesList *list, Error *error) {
    *list = series_list_new(slice, slice->order->x ? slice->order->x : common_axis(slice));
    Names groups = names_new(slice->arena);
    for (int i = 0; i < slice->subgroup_count; i++)
        names_add(slice->arena, &groups, slice->experiment->groups[slice->subgroups[i].group].name);
    FOR_EACH_POOL (each, slice->subgroups, slice->subgroup_count) {
        Names axes = series_axes(slice, each);
        if (!name_is_among(list->x, axes.items))
            return error_set(
                error,
                "%s does not vary in the group %s; for x choose from %s, or choose other groups",
                list->x, each->name, names_text(slice->arena, axes));
        if (!series_list_add(slice, list, each, MOST_SERIES - list->count))
            return error_set(error, "this needs more than %d panels; choose %s %s", MOST_SERIES,
                             groups.count > 1 ? "a group from" : "values with where, for some of",
                             names_text(slice->arena, groups.count > 1 ? groups : axes));
    }
    return true;
}

static void keep_size(Arena *arena, Panels *panels, Series *series, int from) {
    Selection trials = series->trials[series->count] = series->trials[from];
    APPEND(arena, double, panels->sizes, panels->size_count, series->sizes[from]);
    series->sizes[series->count++] = series->sizes[from];
    panels->is_repeated |= trials.count > 1;
    for (int i = 0; i < trials.count; i++)
        select_also(arena, &panels->trials, trials.trials[i]);
}

bool panels_gather(Chart *chart, bool (*shows)(const Chart *, Selection), int most_sizes,
                   Panels *panels, Error *error) {
    *panels = (Panels){0};
    SeriesList *list = &panels->list;
    if (!list_series(chart->slice, list, error))
        return false;
    int sizes = 0, kept = 0, distinct = 0;
    for (int i = 0; i < list->count; i++)
        sizes += list->items[i].count;
    int stride = 1 + (sizes - 1) / most_sizes;
    for (Series *series = list->items; series < list->items + list->count; series++) {
        int count = series->count, seen = series->count = 0;
        for (int i = 0; i < count; i++) {
            if (!shows(chart, series->trials[i]))
                panels->hidden_sizes++;
            else if (seen++ % stride == 0 || i == count - 1)
                keep_size(chart->arena, panels, series, i);
        }
        if (series->count > 0)
            list->items[kept++] = *series;
    }
    list->count = kept;
    sort_doubles(panels->sizes, panels->size_count);
    for (int i = 0; i < panels->size_count; i++)
        if (i == 0 || panels->sizes[i] != panels->sizes[i - 1])
            panels->sizes[distinct++] = panels->sizes[i];
    panels->size_count = distinct;
    if (stride > 1)
        figure_add_note(chart->figure, "One size in %d is drawn; a table has them all.", stride);
    chart->title = kept == 1 ? list->items->title : chart->slice->experiment->name;
    return true;
}

const char *series_label(const Chart *chart, const Panels *panels, const Series *series) {
    const Series *first = panels->list.items, *last = first + panels->list.count - 1;
    if (first->subgroup == last->subgroup)
        return first == last ? "" : series->label;
    const Pool *subgroup = series->subgroup;
    const char *name = chart->slice->experiment->groups[subgroup->group].name;
    bool hides_question = chart->slice->pool_count > 1 && strcmp(subgroup->name, name) == 0;
    return text_join(chart->arena, series->title, ", ",
                     hides_question ? question_text(chart->arena, subgroup->question) : "");
}

double panels_lay_out(Chart *chart, const Panels *panels, int count, int together) {
    Figure *figure = chart->figure;
    int room = figure_room(figure) - MARGINS;
    int across = min_int(count, together * max_int(1, room / PANEL_WIDTH / together));
    int letters = room / across / LETTER_WIDTH;
    for (Assignment *item = figure->items.items; item < figure->items.items + figure->items.count;
         item++)
        if (strcmp(item->name, "panel") == 0)
            item->value = figure_wrapped(chart->arena, item->value, max_int(12, letters));
    figure_set_number(figure, "across", across);
    figure->plot_height = count > across ? 85 : 125;
    const char *x = panels->list.x;
    figure->x_label = strcmp(x, "m") == 0 ? "scenarios m" : strcmp(x, "n") == 0 ? "vertices n" : x;
    Names words = panels->list.categories;
    int places = words.count                        ? words.count
                 : chart->order->kind == KIND_SLACK ? panels->size_count
                                                    : 0;
    for (int i = 0; i < places; i++)
        figure_add_item(
            figure, "choice",
            words.count ? figure_text(chart->arena, words.items[i], max_int(3, letters / places))
                        : arena_format(chart->arena, "%g", panels->sizes[i]));
    figure_set_number(figure, "sizes", panels->size_count);
    figure_set_number(figure, "has_words", words.count > 0);
    Axis axis =
        places ? (Axis){.low = 0.45, .high = places + 0.55, .values = {1, places}}
               : size_axis(chart->arena, panels->sizes, panels->size_count, (double)room / across);
    axis_write(figure->settings, 'x', &axis);
    double height = POINTS_PER_INCH * chart->order->height * figure_room(figure) / figure->width;
    return isnan(height) ? figure->plot_height
                         : fmax(1, 0.7 * (height - 40) / ceil((double)count / across) - 20);
}
