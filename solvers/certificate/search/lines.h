/* The text of a certificate, written as it comes. Failures are reported at the end. Each leaves
 * `errno` at ENOMEM if that was the cause. */
#pragma once

#include "core/io/output_file.h"

#include <stdint.h>

typedef struct {
    OutputFile file;
    struct gzFile_s *stream;
} Lines;

bool lines_may_open(const char *path, Error *error); /* to ask before long work */
bool lines_open(Lines *lines, const char *path, Error *error);

/* After `lines_open`, end with one of these. */
bool lines_commit(Lines *lines, Error *error);
void lines_discard(Lines *lines);

void line_start(Lines *lines, const char *keyword);
void line_add_word(Lines *lines, const char *word);
void line_add_number(Lines *lines, int64_t number); /* not negative */

/* A claim that leaves room for the search's rounding. The checker goes on from what it derives
 * itself, so that room is not lost. */
void line_add_lower_bound(Lines *lines, double bound);
void line_add_upper_bound(Lines *lines, double bound);

/* A smaller value may have lost its digits to underflow. */
#define LEAST_TRUSTED 1e-280
