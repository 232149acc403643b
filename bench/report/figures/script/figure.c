#include "bench/report/figures/script/figure.h"

#include "bench/output/markup.h"
#include "core/support/compare.h"
#include "core/support/text.h"

#include <string.h>

extern const char embedded_frame_gp[], embedded_axes_gp[], embedded_key_gp[], embedded_layout_gp[],
    embedded_ticks_gp[];

enum { MAX_LABEL = 40, MOST_LINES = 4, USUAL_FONT_SIZE = 8, NOTE_LINE = 68, HEADING_LINE = 54 };

Figure *figure_new(Arena *arena, const char *heading) {
    Figure *figure = ALLOC(arena, Figure, 1);
    *figure = (Figure){.arena = arena,
                       .heading = heading,
                       .note = "",
                       .width = COLUMN_WIDTH,
                       .plot_height = 140,
                       .x_label = "",
                       .y_label = "",
                       .key_place = "below",
                       .font_size = USUAL_FONT_SIZE};
    figure->settings_memory = memory_stream_new(arena);
    figure->data_memory = memory_stream_new(arena);
    figure->settings = figure->settings_memory->stream;
    figure->data = figure->data_memory->stream;
    return figure;
}

void figure_begin(Figure *figure, const char *template, const char *columns) {
    figure->template = template;
    fprintf(figure->data, "# Columns: %s", columns);
}

int figure_room(const Figure *figure) {
    return (int)(figure->width * USUAL_FONT_SIZE / figure->font_size);
}

/* Latin, Greek, Cyrillic, punctuation, subscripts, arrows and mathematical signs. */
static bool is_in_common_fonts(uint32_t code) {
    static const uint32_t ranges[][2] = {{0x20, 0x24f},    {0x300, 0x333},   {0x384, 0x38a},
                                         {0x38c, 0x38c},   {0x38e, 0x3a1},   {0x3a3, 0x4ff},
                                         {0x1e00, 0x1ef9}, {0x2010, 0x2027}, {0x2080, 0x208e},
                                         {0x20ac, 0x20ac}, {0x2190, 0x22ff}, {0xfffd, 0xfffd}};
    for (size_t i = 0; i < sizeof ranges / sizeof *ranges; i++)
        if (code >= ranges[i][0] && code <= ranges[i][1])
            return true;
    return false;
}

const char *figure_text(Arena *arena, const char *text, int limit) {
    const char *shown = "";
    for (text = text_clip(arena, text, limit); *text;) {
        const char *start = text;
        uint32_t code = text_next(&text);
        shown = is_in_common_fonts(code)
                    ? arena_format(arena, "%s%.*s", shown, (int)(text - start), start)
                    : arena_format(arena, "%s[U+%04X]", shown, code);
    }
    return text_clip(arena, shown, limit);
}

void figure_add_pen(Figure *figure, const char *label, LineStyle style) {
    Pen pen = {label ? figure_text(figure->arena, label, MAX_LABEL) : NULL, style};
    APPEND(figure->arena, Pen, figure->pens, figure->pen_count, pen);
}

void figure_set_number(Figure *figure, const char *variable, double value) {
    fprintf(figure->settings, "%s = %s\n", variable, number_text(value).text);
}

void figure_set_text(Figure *figure, const char *variable, const char *text) {
    fprintf(figure->settings, "%s = ", variable);
    put_gnuplot_string(figure->settings, text);
    fputc('\n', figure->settings);
}

void figure_set_texts(Figure *figure, const char *array, const char *const *texts, int count) {
    fprintf(figure->settings, "%ss = %d\narray %s[%d]\n", array, count, array, max_int(count, 1));
    for (int i = 0; i < count; i++)
        figure_set_text(figure, arena_format(figure->arena, "%s[%d]", array, i + 1), texts[i]);
}

void figure_add_note(Figure *figure, const char *sentence) {
    figure->note = text_join(figure->arena, figure->note, "\n", sentence);
}

void figure_begin_block(Figure *figure, const char *label) {
    fputs("\n\n# ", figure->data);
    put_gnuplot_string(figure->data, figure_text(figure->arena, label, 2 * MAX_LABEL));
    fputc('\n', figure->data);
}

void figure_add_row(Figure *figure, const double *values, int count) {
    for (int i = 0; i < count; i++) {
        if (isfinite(values[i]))
            fprintf(figure->data, "%.10g", values[i]);
        else
            fputs("NaN", figure->data);
        fputc(i + 1 < count ? ' ' : '\n', figure->data);
    }
}

static void set_pens(Figure *figure) {
    const char **labels = ALLOC(figure->arena, const char *, figure->pen_count);
    const char **pales = ALLOC(figure->arena, const char *, figure->pen_count);
    int keys = 0;
    for (int i = 0; i < figure->pen_count; i++) {
        const Pen *pen = &figure->pens[i];
        fprintf(figure->settings, "set style line %d%s lc rgb '#%06x' dt %s lw %g pt %d ps %g\n",
                i + 1, pen->style.width > 0 ? "" : " lt nodraw", pen->style.colour, pen->style.dash,
                pen->style.width > 0 ? pen->style.width : 0.6,
                pen->style.marker == SWATCH ? 5 : pen->style.marker,
                marker_size(pen->style.marker));
        pales[i] = arena_format(figure->arena, "#%06x", pale_colour(pen->style.colour));
        if (pen->label)
            labels[keys++] = pen->label;
    }
    figure_set_texts(figure, "key", labels, keys);
    figure_set_texts(figure, "pale", pales, figure->pen_count);
}

/* Each sentence starts a line, and a long one is broken at spaces. */
static const char **lines_of(Arena *arena, const char *text, int room, int *count) {
    const char **lines = NULL;
    *count = 0;
    for (const char *rest = text; *rest;) {
        const char *end = rest, *space = NULL;
        for (int length = 0; *end && *end != '\n' && length < room; length++) {
            text_next(&end);
            space = *end == ' ' ? end : space;
        }
        end = *end && *end != '\n' && space ? space : end;
        APPEND(arena, const char *, lines, *count,
               arena_format(arena, "%.*s", (int)(end - rest), rest));
        rest = end + (*end == ' ' || *end == '\n');
    }
    return lines;
}

static void set_wrapped(Figure *figure, const char *variable, const char *text, int room) {
    int count;
    const char **lines =
        lines_of(figure->arena, figure_text(figure->arena, text, MOST_LINES * room), room, &count);
    fprintf(figure->settings, "%s = %s", variable, count ? "" : "''");
    for (int i = 0; i < count; i++) {
        fputs(i ? ".\"\\n\"." : "", figure->settings);
        put_gnuplot_string(figure->settings, lines[i]);
    }
    fputc('\n', figure->settings);
}

void figure_set_lines(Figure *figure, const char *array, Names texts, int room) {
    fprintf(figure->settings, "%ss = %d\narray %s[%d]\n", array, texts.count, array, texts.count);
    for (int i = 0; i < texts.count; i++)
        set_wrapped(figure, line_of("%s[%d]", array, i + 1).text, texts.items[i], room);
}

static void set_frame(Figure *figure) {
    int room = HEADING_LINE * figure_room(figure) / COLUMN_WIDTH;
    set_wrapped(figure, "heading", figure->heading, room);
    figure_set_text(figure, "x_label", figure_text(figure->arena, figure->x_label, 2 * room));
    figure_set_text(figure, "y_label", figure_text(figure->arena, figure->y_label, 2 * room));
    figure_set_number(figure, "width", figure->width);
    figure_set_number(figure, figure->height ? "height" : "plot_height",
                      figure->height ? figure->height : figure->plot_height);
    figure_set_number(figure, "font_size", figure->font_size);
    figure_set_text(figure, "key_place", figure->key_place);
    set_pens(figure);
    int count;
    const char **lines = lines_of(figure->arena, figure->note,
                                  NOTE_LINE * figure_room(figure) / COLUMN_WIDTH, &count);
    figure_set_texts(figure, "note", lines, count);
}

const char *figure_script(const Figure *figure, const char *name, const char *formats) {
    Arena *arena = figure->arena;
    MemoryStream *script = memory_stream_new(arena);
    Figure head = *figure;
    head.settings = script->stream;
    fputs(SCRIPT_OPENING " Ranges are in real units.\n"
                         "set encoding utf8\n",
          script->stream);
    figure_set_text(&head, "name", name);
    figure_set_text(&head, "formats", formats);
    set_frame(&head);
    fprintf(
        script->stream, "%s\n%s\n%s\n%s\n%s\n%s", memory_stream_text(figure->settings_memory),
        embedded_axes_gp, embedded_key_gp, embedded_layout_gp, embedded_ticks_gp,
        text_replaced(arena, embedded_frame_gp, "    # The plot goes here.\n", figure->template));
    return memory_stream_text(script);
}

const char *figure_data(const Figure *figure) {
    return memory_stream_text(figure->data_memory);
}
