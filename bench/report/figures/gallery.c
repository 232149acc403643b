/* Which figures a report has, and drawing them. */
#include "bench/files/paths.h"
#include "bench/report/figures/chart.h"
#include "bench/report/figures/script/gnuplot.h"

#include <string.h>
#include <unistd.h>

void gallery_note_omission(Gallery *gallery, const char *subject, const char *text) {
    APPEND(gallery->slice->arena, Omission, gallery->omissions, gallery->omission_count,
           ((Omission){subject, text}));
}

void add_standard_figures(Gallery *gallery, const AllPairings *pairings) {
    const Slice *slice = gallery->slice;
    add_standard_curves(gallery);
    add_rho_figure(gallery);
    for (int i = 0; i < slice->pool_count; i++)
        add_head_to_head_figures(gallery, &slice->pools[i], &pairings->pools[i]);
    for (int i = 0; i < slice->problem_pool_count; i++) {
        add_distribution(gallery, &slice->problem_pools[i]);
        add_profile(gallery, &slice->problem_pools[i]);
        add_trade_off(gallery, &slice->problem_pools[i]);
    }
}

static bool check_one_question(const Slice *slice, Error *error) {
    if (slice->pool_count == 1)
        return true;
    const char *choices = "";
    for (const Pool *pool = slice->pools; pool < slice->pools + slice->pool_count; pool++) {
        const char *groups = "";
        for (const Subgroup *each = slice->subgroups;
             each < slice->subgroups + slice->subgroup_count; each++)
            if (question_compare(each->question, pool->question) == 0)
                groups = text_join(slice->arena, groups, ", ",
                                   slice->experiment->groups[each->group].name);
        choices = text_join(slice->arena, choices, "; ",
                            arena_format(slice->arena, "%s in %s",
                                         question_in_full(slice->arena, pool->question), groups));
    }
    return error_set(error,
                     "this kind of figure pools its instances, and these ask different questions; "
                     "keep to one with group, or with where as in objective=worst: %s",
                     choices);
}

/* Named for its problems. */
static Pool whole_pool(const Slice *slice) {
    Pool pool = slice->problem_pool_count == 1 ? slice->problem_pools[0] : slice->pools[0];
    if (slice->problem_pool_count > 1)
        pool.name = text_join(slice->arena, "several problems", ", ", pool.name);
    return pool;
}

static bool add_pooled(Gallery *gallery, Error *error) {
    if (!check_one_question(gallery->slice, error))
        return false;
    Pool pool = whole_pool(gallery->slice);
    OrderKind kind = gallery->order->kind;
    if (kind == KIND_VERSUS)
        return add_ordered_versus(gallery, &pool, error);
    if (lineup_of(gallery, &pool, QUANTITY_COST, true).trials.count == 0)
        return error_set(error, "this kind of figure needs instances that all its solvers ran on, "
                                "and these have none; name fewer solvers");
    if (kind == KIND_DISTRIBUTION)
        add_distribution(gallery, &pool);
    else if (kind == KIND_PROFILE)
        add_profile(gallery, &pool);
    else
        add_trade_off(gallery, &pool);
    return true;
}

static bool check_range(const Order *order, Extent values, Error *error) {
    if (values.low > values.high || !(order->y_low > values.high || order->y_high < values.low))
        return true;
    return error_set(error, "nothing lies inside this y-range; the values run from %.6g to %.6g",
                     values.low, values.high);
}

bool ordered_figure(const Slice *slice, const Order *order, Picture *picture, Error *error) {
    Gallery gallery = {.slice = slice, .order = order};
    bool has_curves = order->kind == KIND_RATIO || order->kind == KIND_TIME;
    if (!(has_curves ? add_ordered_curves : add_pooled)(&gallery, error))
        return false;
    if (gallery.picture_count == 0) {
        explain_no_values(slice, order, error);
        return false;
    }
    *picture = gallery.pictures[0];
    Figure *figure = picture->figure;
    figure->heading = order->title ? order->title : "";
    figure->wraps_heading = true;
    picture->title = order->title ? order->title : picture->title;
    picture->group = only_group(slice);
    return check_range(order, picture->values, error);
}

static void put_text(FILE *stream, const void *text) {
    fputs(text, stream);
}

static const char *file_of(Arena *arena, const Picture *picture, const char *ending) {
    return arena_format(arena, "figures/%s.%s", picture->name, ending);
}

static void save(Folder *folder, const Picture *picture) {
    Arena *arena = folder->arena;
    folder_write(folder, file_of(arena, picture, "gp"), put_text,
                 figure_script(picture->figure, picture->name, "svg pdf png"));
    folder_write(folder, file_of(arena, picture, "dat"), put_text, figure_data(picture->figure));
}

/* The SVG comes first and needs no cairo, so it may be whole where the others are not. */
static void remove_unfinished(Folder *folder, Picture *picture) {
    Arena *arena = folder->arena;
    for (const char *const *format = picture_formats; *format; format++) {
        const char *path = path_within(arena, folder->path, file_of(arena, picture, *format));
        size_t size;
        const char *svg = strcmp(*format, "svg") == 0 ? file_bytes(arena, path, &size) : NULL;
        if (svg && strstr(svg, "</svg>") && strstr(svg, "gnuplot_plot_1"))
            picture->has_svg = true;
        else
            unlink(path);
    }
}

void draw_figures(Gallery *gallery, Folder *folder, const Notices *notices) {
    Arena *arena = gallery->slice->arena;
    Picture *pictures = gallery->pictures;
    int count = gallery->picture_count, failed = 0, svgs = 0, last = 0;
    for (int i = 0; i < count; i++)
        save(folder, &pictures[i]);
    if (folder->failed)
        return;
    const char *path = path_within(arena, folder->path, "figures");
    Error *errors = ALLOC(arena, Error, count);
#pragma omp parallel for schedule(dynamic)
    for (int i = 0; i < count; i++)
        pictures[i].has_svg = pictures[i].has_all_formats =
            gnuplot_draw(path, pictures[i].name, &errors[i]);
    for (int i = 0; i < count; i++) {
        if (pictures[i].has_all_formats)
            continue;
        remove_unfinished(folder, &pictures[i]);
        failed++;
        svgs += pictures[i].has_svg;
        last = i;
    }
    if (failed == 0)
        return;
    const char *text =
        arena_format(arena,
                     "%s %s: %s. Their scripts and data are in figures/, and "
                     "`isobench report` draws them again",
                     text_count(arena, failed, "figure"),
                     svgs == failed ? "drawn only as SVG" : "not drawn", errors[last].message);
    notify(notices, "%s", text);
    gallery_note_omission(gallery, "Figures", text_join(arena, text, "", "."));
}
