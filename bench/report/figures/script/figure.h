/* A figure is a data file and a gnuplot script: its own settings, then the templates in
 * scripts/gnuplot, which hold all that is the same from one report to the next. */
#pragma once

#include "bench/output/memory_stream.h"
#include "bench/report/figures/script/axis.h"
#include "bench/report/figures/script/style.h"

/* Lengths are in points. */
enum { COLUMN_WIDTH = 245, POINTS_PER_INCH = 72 };

#define SCRIPT_OPENING "# To redraw, run gnuplot on this file, in its folder."

typedef struct {
    Arena *arena;
    const Order *order; /* its size and type, and its labels and key where it gives them */
    const char *template, *heading, *x_label, *y_label, *key_place;
    int width, plot_height; /* the latter of one panel */
    FILE *settings;
    MemoryStream *settings_memory, *data;
    Assignments items; /* of the script's arrays */
    int pen_count;
} Figure;

Figure *figure_new(Arena *arena, const char *heading); /* in `arena`, with an open order */

/* `columns` says what the data file holds. */
void figure_begin(Figure *figure, const char *template, const char *columns);

/* Its width, as text of the usual size would find it. */
int figure_room(const Figure *figure);

/* Users' text as a label of at most `limit` characters. A character that common fonts lack is shown
 * by its number, since gnuplot draws a missing glyph as a box that covers the page. */
const char *figure_text(Arena *arena, const char *text, int limit);

/* The same in up to four lines of `room` characters. */
const char *figure_wrapped(Arena *arena, const char *text, int room);

/* The pens are the script's line styles, from 1. A null label keeps one out of the key. */
void figure_add_pen(Figure *figure, const char *label, LineStyle style);

void figure_set_number(Figure *figure, const char *variable, double value);
void figure_set_text(Figure *figure, const char *variable, const char *text);

/* To the script's array of that name, whose length is the name with an s. */
void figure_add_item(Figure *figure, const char *array, const char *text);

/* Printed at its foot: what it leaves out. */
PRINTF_LIKE(2, 3) void figure_add_note(Figure *figure, const char *format, ...);

/* Blocks of data are numbered from 0, and each needs a row. */
void figure_begin_block(Figure *figure, const char *label);
void figure_add_row(Figure *figure, const double *values, int count);
#define FIGURE_ROW(figure, ...)                                                                    \
    figure_add_row(figure, (const double[]){__VA_ARGS__},                                          \
                   sizeof((const double[]){__VA_ARGS__}) / sizeof(double))

/* The text of NAME.gp, which draws NAME.pdf and so on, for `formats` such as
 * "svg pdf". */
const char *figure_script(const Figure *figure, const char *name, const char *formats);
