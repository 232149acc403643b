#include "bench/report/figures/gallery.h"

#include "bench/files/paths.h"
#include "bench/report/figures/script/gnuplot.h"

#include <string.h>
#include <unistd.h>

void gallery_add(Gallery *gallery, const Chart *chart, const char *name, const char *section) {
    APPEND(chart->arena, Picture, gallery->pictures, gallery->picture_count,
           ((Picture){name, section, .chart = *chart}));
}

static void put_text(FILE *stream, const void *text) {
    fputs(text, stream);
}

static const char *file_of(Arena *arena, const Picture *picture, const char *ending) {
    return arena_format(arena, "figures/%s.%s", picture->name, ending);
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
    for (const Picture *each = pictures; count > 0 && each < pictures + count; each++) {
        const Figure *figure = each->chart.figure;
        const char *script = figure_script(figure, each->name, "svg pdf png");
        folder_write(folder, file_of(arena, each, "gp"), put_text, script);
        folder_write(folder, file_of(arena, each, "dat"), put_text,
                     memory_stream_text(figure->data));
    }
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
    assignments_add(arena, &gallery->omissions, "Figures", text_join(arena, text, "", "."));
}
