/* Running gnuplot. */
#pragma once

#include "bench/report/figures/script/figure.h"

extern const char *const picture_formats[]; /* null-terminated */

/* "pdf", "svg" or "png", by the name's ending; or null. */
const char *picture_format(const char *path);
bool picture_check_name(const char *path, Error *error);

/* Runs gnuplot on NAME.gp in `folder`. Thread-safe. */
bool gnuplot_draw(const char *folder, const char *name, Error *error);

/* Makes that one file, in the format that its name asks for. */
bool figure_draw(Figure *figure, const char *path, Error *error);
