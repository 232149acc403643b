/* Tables, figures and the page that holds them. */
#pragma once

#include "bench/plan/order.h"
#include "bench/results/experiment.h"

#include <stdio.h>

/* Writes summary.csv, tables/, figures/ and report.html in `path`, which exists. A missing or
 * failing gnuplot costs only the pictures, with a notice. */
bool report_write(const Experiment *experiment, const char *path, const Notices *notices,
                  Error *error);

/* The headline table, for a terminal. */
void report_print_headline(const Experiment *experiment, FILE *stream);

/* Whether the name ends in a format of this kind of order. Ask before reading the runs. */
bool report_check_name(OrderKind kind, const char *path, Error *error);

/* One figure, with its .gp and .dat beside it. Those are written even if gnuplot fails. */
bool report_plot(const Experiment *experiment, const Order *order, const char *path,
                 const Notices *notices, Error *error);

/* One table; without a path, as plain text on `stream`. */
bool report_table(const Experiment *experiment, const Order *order, const char *path, FILE *stream,
                  Error *error);
