/* One JSON object on one line. Its numbers are the shortest that read back
 * exactly, and its texts need not be valid UTF-8. */
#pragma once

#include <stdbool.h>
#include <stdio.h>

typedef struct {
    FILE *stream;
    int key_count;
} JsonLine;

JsonLine json_line_begin(FILE *stream);
void json_line_end(JsonLine *line);

/* A null text, NaN and infinity are all written as null. */
void json_line_text(JsonLine *line, const char *key, const char *text);
void json_line_number(JsonLine *line, const char *key, double value);
void json_line_numbers(JsonLine *line, const char *key, const double *values, int count);
void json_line_integer(JsonLine *line, const char *key, long long value);
void json_line_flag(JsonLine *line, const char *key, bool value);
void json_line_null(JsonLine *line, const char *key);
