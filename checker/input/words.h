/* The certificate, a word at a time. Each function refuses what it does not expect. */
#pragma once

#include "checker/base/support.h"

/* A file that can be read twice is first looked through for its size and its last line. */
void open_certificate(const char *path, size_t most_bytes);
void close_certificate(void);

/* The first word of the next line, once this one has been read to its end. */
const char *read_keyword(void);
const char *read_word(void);
bool line_goes_on(void);
void expect_end_of_file(void);

long read_number(const char *what, long limit); /* from 0 to limit - 1 */
int read_scenario(void);
int read_vertex(void);

/* The next of a list of such numbers; false at the end of the line, or after a "/". */
bool read_item(const char *what, int limit, int *item);

/* Digits, perhaps with a point and an exponent. */
void read_decimal(mpq_t value);
