#include "bench/report/figures/script/figure.h"

#include "bench/output/markup.h"
#include "core/support/compare.h"
#include "core/support/text.h"

#include <string.h>

extern const char embedded_frame_gp[], embedded_axes_gp[], embedded_key_gp[], embedded_layout_gp[],
    embedded_ticks_gp[];

enum { MAX_LABEL = 40, MOST_LINES = 4, NOTE_LINE = 68, HEADING_LINE = 54 };

Figure *figure_new(Arena *arena, const char *heading) {
    Order open = order_new(arena, KIND_RATIO);
    Figure figure = {
        arena,         COPY(arena, Order, &open, 1), .heading = heading,    .x_label = "",
        .y_label = "", .key_place = "below",         .width = COLUMN_WIDTH, .plot_height = 140};
    figure.settings_memory = memory_stream_new(arena);
    figure.settings = figure.settings_memory->stream;
    figure.data = memory_stream_new(arena);
    return COPY(arena, Figure, &figure, 1);
}

void figure_begin(Figure *figure, const char *template, const char *columns) {
    figure->template = template;
    fprintf(figure->data->stream, "# Columns: %s", columns);
}

int figure_room(const Figure *figure) {
    return (int)((double)figure->width * USUAL_FONT_SIZE / figure->order->font_size);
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
        shown = is_in_common_fonts(code) ? arena_format(arena, "%s%.*s", shown, (int)(text - start),
                                                        code == ' ' ? " " : start)
                                         : arena_format(arena, "%s[U+%04X]", shown, code);
    }
    return text_clip(arena, shown, limit);
}

const char *figure_wrapped(Arena *arena, const char *text, int room) {
    const char *lines = "";
    for (const char *rest = figure_text(arena, text, MOST_LINES * room); *rest;) {
        const char *end = rest, *space = NULL;
        for (int length = 0; *end && length < room; length++) {
            text_next(&end);
            space = *end == ' ' ? end : space;
        }
        end = *end && space ? space : end;
        text_add(arena, &lines, "\n", "%.*s", (int)(end - rest), rest);
        rest = end + (*end == ' ');
    }
    return lines;
}

void figure_add_pen(Figure *figure, const char *label, LineStyle style) {
    fprintf(figure->settings, "set style line %d%s lc rgb '#%06x' dt %s lw %g pt %d ps %g\n",
            ++figure->pen_count, style.width > 0 ? "" : " lt nodraw", style.colour, style.dash,
            fmax(style.width, 0.6), style.marker == SWATCH ? 5 : style.marker,
            marker_size(style.marker));
    figure_add_item(figure, "pale",
                    arena_format(figure->arena, "#%06x", pale_colour(style.colour)));
    if (label)
        figure_add_item(figure, "key", figure_text(figure->arena, label, MAX_LABEL));
}

void figure_set_number(Figure *figure, const char *variable, double value) {
    fprintf(figure->settings, "%s = %s\n", variable, number_text(value).text);
}

void figure_set_text(Figure *figure, const char *variable, const char *text) {
    fprintf(figure->settings, "%s = ", variable);
    for (char *rest = arena_string(figure->arena, text); rest;) {
        put_gnuplot_string(figure->settings, strsep(&rest, "\n"));
        fputs(rest ? ".\"\\n\"." : "\n", figure->settings);
    }
}

void figure_add_item(Figure *figure, const char *array, const char *text) {
    assignments_add(figure->arena, &figure->items, array, text);
}

void figure_add_note(Figure *figure, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *note = text_of_list(figure->arena, format, arguments);
    va_end(arguments);
    note = figure_wrapped(figure->arena, note, NOTE_LINE * figure_room(figure) / COLUMN_WIDTH);
    for (char *rest = arena_string(figure->arena, note); rest && *rest;)
        figure_add_item(figure, "note", strsep(&rest, "\n"));
}

void figure_begin_block(Figure *figure, const char *label) {
    fputs("\n\n# ", figure->data->stream);
    put_gnuplot_string(figure->data->stream, figure_text(figure->arena, label, 2 * MAX_LABEL));
    fputc('\n', figure->data->stream);
}

void figure_add_row(Figure *figure, const double *values, int count) {
    for (int i = 0; i < count; i++)
        fprintf(figure->data->stream, "%s%c",
                isfinite(values[i]) ? line_of("%.10g", values[i]).text : "NaN",
                i + 1 < count ? ' ' : '\n');
}

static void set_arrays(Figure *figure) {
    Names arrays = names_new(figure->arena);
    FOR_EACH_ASSIGNMENT (item, figure->items)
        names_add(figure->arena, &arrays, item->name);
    for (const char **array = arrays.items; *array; array++) {
        int count = 0, at = 0;
        FOR_EACH_ASSIGNMENT (item, figure->items)
            count += strcmp(item->name, *array) == 0;
        fprintf(figure->settings, "%ss = %d\narray %s[%d]\n", *array, count, *array, count);
        FOR_EACH_ASSIGNMENT (item, figure->items)
            if (strcmp(item->name, *array) == 0)
                figure_set_text(figure, line_of("%s[%d]", *array, ++at).text, item->value);
    }
}

static void set_frame(Figure *figure) {
    Arena *arena = figure->arena;
    const Order *order = figure->order;
    int room = HEADING_LINE * figure_room(figure) / COLUMN_WIDTH;
    figure_set_text(figure, "heading", figure_wrapped(arena, figure->heading, room));
    figure_set_text(
        figure, "x_label",
        figure_text(arena, order->x_label ? order->x_label : figure->x_label, 2 * room));
    figure_set_text(
        figure, "y_label",
        figure_text(arena, order->y_label ? order->y_label : figure->y_label, 2 * room));
    figure_set_text(figure, "key_place", order->key ? order->key : figure->key_place);
    figure_set_number(figure, "font_size", order->font_size);
    figure_set_number(figure, "width", figure->width);
    if (isnan(order->height))
        figure_set_number(figure, "plot_height",
                          figure->plot_height * order->font_size / USUAL_FONT_SIZE);
    else
        figure_set_number(figure, "height", round(POINTS_PER_INCH * order->height));
    set_arrays(figure);
}

const char *figure_script(const Figure *figure, const char *name, const char *formats) {
    MemoryStream *script = memory_stream_new(figure->arena);
    Figure head = *figure;
    head.settings = script->stream;
    fputs(SCRIPT_OPENING " Ranges are in real units.\nset encoding utf8\n", script->stream);
    figure_set_text(&head, "name", name);
    figure_set_text(&head, "formats", formats);
    set_frame(&head);
    fprintf(
        script->stream, "%s\n%s\n%s\n%s\n%s\n%s", memory_stream_text(figure->settings_memory),
        embedded_axes_gp, embedded_key_gp, embedded_layout_gp, embedded_ticks_gp,
        text_replaced(head.arena, embedded_frame_gp, "    # The plot goes here.\n", head.template));
    return memory_stream_text(script);
}
