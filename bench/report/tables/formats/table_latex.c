/* A table that is too long for a page is cut into pages, and one that is too wide into bands of
 * columns. Widths here are estimates; fit.tex has LaTeX measure each piece. */
#include "bench/output/markup.h"
#include "bench/report/tables/formats/table.h"
#include "core/support/compare.h"

#include <ctype.h>
#include <stdlib.h>
#include <string.h>

extern const char embedded_fit_tex[], embedded_pieces_tex[];

/* In points, at the smallest size that is easy to read. */
#define CHARACTER_POINTS 4.3
#define GAP_POINTS 5.0
#define PAGE_INCHES 6.5
#define POINTS_PER_INCH 72.27
enum { PAGE_LINES = 34, PROSE_LENGTH = 70 };

typedef struct {
    FILE *stream;
    Arena *arena;
    const ReportTable *table;
    int count, keys;
    int *cell_lengths; /* the longest of each */
    bool wraps;        /* headings take two lines */
} Layout;

/* Where a heading breaks most evenly, in bytes: before + or a space, or after - or : . Else 0. */
static int break_in(const char *heading) {
    int length = (int)strlen(heading), best = 0;
    for (int at = 1; at < length; at++)
        if ((strchr("+ ", heading[at]) || strchr("-:", heading[at - 1])) &&
            (!best || abs(2 * at - length) < abs(2 * best - length)))
            best = at;
    return best;
}

static const TexLabel *label_of(const Layout *layout, const char *text) {
    for (int i = 0; i < layout->table->tex_label_count; i++)
        if (layout->table->tex_labels[i].text == text)
            return &layout->table->tex_labels[i];
    return NULL;
}

/* The characters that it prints. A command counts as one, unless it has an argument. */
static int label_length(const TexLabel *label) {
    int length = text_length(label->rest);
    for (const char *at = label->markup; *at;) {
        const char *start = at;
        text_next(&at);
        if (*start == '\\' && isalpha((unsigned char)*at)) {
            while (isalpha((unsigned char)*at))
                at++;
            at += strspn(at, " ");
            length += *at != '{';
        } else if (*start == '\\' && *at) {
            text_next(&at);
            length++;
        } else {
            length += !strchr("${}^_", *start);
        }
    }
    return length;
}

static int heading_length(const Layout *layout, const char *heading) {
    const TexLabel *label = label_of(layout, heading);
    if (label)
        return label_length(label);
    int whole = text_length(heading), at = layout->wraps ? break_in(heading) : 0;
    return max_int(text_length(heading + at), whole - text_length(heading + at));
}

static const char *heading_above(const Layout *layout, int i) {
    return layout->table->columns[i].above;
}

/* Columns under one heading stay together. */
static int unit_end(const Layout *layout, int first) {
    int end = first + 1;
    while (end < layout->count && heading_above(layout, first) &&
           heading_above(layout, end) == heading_above(layout, first))
        end++;
    return end;
}

static double width_of(const Layout *layout, int first, int end) {
    double total = 0;
    for (int i = first; i < end;) {
        const char *above = heading_above(layout, i);
        double width = 0;
        for (int stop = unit_end(layout, i); i < stop; i++) {
            int length = heading_length(layout, layout->table->columns[i].heading);
            width += GAP_POINTS + CHARACTER_POINTS * max_int(layout->cell_lengths[i], length);
        }
        int length = above ? heading_length(layout, above) : 0;
        total += max_double(width, GAP_POINTS + CHARACTER_POINTS * length);
    }
    return total;
}

static const char *shortened(const Layout *layout, const TableRow *row, int i, bool is_top) {
    const char *text = table_cell(layout->table, row, i, is_top), *end = text;
    if (!(layout->table->columns[i].flags & PROSE) || text_length(text) <= PROSE_LENGTH)
        return text;
    for (int kept = 1; kept < PROSE_LENGTH; kept++)
        text_next(&end);
    return arena_format(layout->arena, "%.*s…", (int)(end - text), text);
}

static double room_of(const ReportTable *table) {
    return GAP_POINTS + POINTS_PER_INCH * (table->inches > 0 ? table->inches : PAGE_INCHES);
}

static Layout lay_out(Arena *arena, FILE *stream, const ReportTable *table) {
    Layout layout = {stream, arena, table, .cell_lengths = ALLOC(arena, int, table->column_count)};
    layout.count = table->column_count;
    layout.keys = table->key_columns;
    for (int i = 0; i < layout.count; i++)
        for (int r = 0; r < table->row_count; r++) {
            const char *text = shortened(&layout, &table->rows[r], i, true);
            const TexLabel *label = i < layout.keys ? label_of(&layout, text) : NULL;
            layout.cell_lengths[i] =
                max_int(layout.cell_lengths[i], label ? label_length(label) : text_length(text));
        }
    layout.wraps = width_of(&layout, 0, layout.count) > room_of(table);
    return layout;
}

static int fitting_end(const Layout *layout, int first, double room) {
    int end = unit_end(layout, first);
    while (end < layout->count && width_of(layout, first, unit_end(layout, end)) <= room)
        end = unit_end(layout, end);
    return end;
}

static int count_bands(const Layout *layout, double room) {
    int bands = 0;
    for (int first = layout->keys; first < layout->count; first = fitting_end(layout, first, room))
        bands++;
    return bands;
}

/* The least room for a band that needs no more of them, so that they come out alike. */
static double band_room(const Layout *layout) {
    double room = room_of(layout->table) - width_of(layout, 0, layout->keys);
    int bands = count_bands(layout, room);
    while (bands > 1 && room > 0 && count_bands(layout, room - CHARACTER_POINTS) == bands)
        room -= CHARACTER_POINTS;
    return room;
}

/* False if the text has none. */
static bool put_markup(const Layout *layout, const char *text) {
    const TexLabel *label = label_of(layout, text);
    if (label) {
        fprintf(layout->stream, "{%s}", label->markup);
        put_latex(layout->stream, label->rest);
    }
    return label != NULL;
}

static void put_heading(const Layout *layout, const char *heading, char alignment) {
    if (put_markup(layout, heading))
        return;
    int at = layout->wraps ? break_in(heading) : 0;
    if (at > 0) {
        fprintf(layout->stream, "\\begin{tabular}[b]{@{}%c@{}}", alignment);
        put_latex(layout->stream, arena_format(layout->arena, "%.*s", at, heading));
        fputs("\\\\", layout->stream);
    }
    put_latex(layout->stream, heading + at);
    fputs(at > 0 ? "\\end{tabular}" : "", layout->stream);
}

static char alignment_of(const Layout *layout, int i) {
    return layout->table->columns[i].flags & NUMBER ? 'r' : 'l';
}

/* The key columns, and then those of the band. */
typedef struct {
    int first, end;
} Band;

static int next_in(const Layout *layout, Band band, int i) {
    return i + 1 == layout->keys ? band.first : i + 1;
}

static void put_upper_headings(const Layout *layout, Band band) {
    for (int i = band.first; i < band.end; i = unit_end(layout, i)) {
        for (int gaps = i == band.first ? layout->keys : 1; gaps > 0; gaps--)
            fputs(" & ", layout->stream);
        fprintf(layout->stream, "\\multicolumn{%d}{c}{", unit_end(layout, i) - i);
        put_heading(layout, heading_above(layout, i), 'c');
        fputc('}', layout->stream);
    }
    fputs(" \\\\\n", layout->stream);
    for (int i = band.first, shift = layout->keys - band.first; i < band.end;
         i = unit_end(layout, i))
        fprintf(layout->stream, "\\cmidrule(l){%d-%d}", i + shift + 1, unit_end(layout, i) + shift);
    fputc('\n', layout->stream);
}

static void put_head(const Layout *layout, Band band) {
    fputs("\\begin{tabular}{@{}", layout->stream);
    for (int i = 0; i < band.end; i = next_in(layout, band, i))
        fputc(alignment_of(layout, i), layout->stream);
    fputs("@{}}\n\\toprule\n", layout->stream);
    if (heading_above(layout, band.first))
        put_upper_headings(layout, band);
    for (int i = 0; i < band.end; i = next_in(layout, band, i)) {
        fputs(i == 0 ? "" : " & ", layout->stream);
        put_heading(layout, layout->table->columns[i].heading, alignment_of(layout, i));
    }
    fputs(" \\\\\n\\midrule\n", layout->stream);
}

static void put_row(const Layout *layout, Band band, const TableRow *row, bool is_top) {
    FILE *stream = layout->stream;
    fputs(row->starts_block && !is_top ? "\\addlinespace\n" : "", stream);
    for (int i = 0; i < band.end; i = next_in(layout, band, i)) {
        int style = row->styles[i];
        fputs(i == 0 ? "" : " & ", stream);
        fputs(style & CELL_MARKED ? "$^\\dagger$" : "", stream);
        fputs(style & CELL_BOLD ? "\\textbf{" : "", stream);
        const char *text = shortened(layout, row, i, is_top);
        if (i >= layout->keys || !put_markup(layout, text))
            put_latex(stream, text);
        fputs(style & CELL_BOLD ? "}" : "", stream);
    }
    fputs(" \\\\\n", stream);
}

/* Where the page that begins at `first` ends: between two blocks, if it can. */
static int page_end(const ReportTable *table, int first) {
    int end = first;
    for (int half_lines = 0; end < table->row_count && half_lines < 2 * PAGE_LINES; end++)
        half_lines += 2 + table->rows[end].starts_block;
    for (int between = end; end < table->row_count && between > first + PAGE_LINES / 2; between--)
        if (table->rows[between].starts_block)
            return between;
    return end;
}

void table_write_latex(FILE *stream, const void *subject) {
    const ReportTable *table = subject;
    Arena *scratch = arena_new();
    Layout layout = lay_out(scratch, stream, table);
    fputs("% Needs \\usepackage{booktabs}.\n% ", stream);
    put_latex(stream, text_join(scratch, table->title, ". ", table->note));
    fprintf(stream, "\n%s", embedded_fit_tex);
    double room = band_room(&layout);
    if (count_bands(&layout, room) > 1 || page_end(table, 0) < table->row_count)
        fputs(embedded_pieces_tex, stream);
    for (Band band = {layout.keys, 0}; band.first < layout.count; band.first = band.end) {
        band.end = fitting_end(&layout, band.first, room);
        for (int first = 0, end; first < table->row_count; first = end) {
            end = page_end(table, first);
            fputs(first == 0 && band.first == layout.keys ? "\\isobenchFit{%\n"
                                                          : "\\isobenchNext{%\n",
                  stream);
            put_head(&layout, band);
            for (int r = first; r < end; r++)
                put_row(&layout, band, &table->rows[r], r == first);
            fputs("\\bottomrule\n\\end{tabular}}%\n", stream);
        }
    }
    if (*table->footnote) {
        fputs("\\par\\nopagebreak\\smallskip\\noindent\\parbox{\\linewidth}{"
              "\\footnotesize\\raggedright ",
              stream);
        put_latex(stream, table->footnote);
        fputs("}%\n", stream);
    }
    arena_free(scratch);
}
