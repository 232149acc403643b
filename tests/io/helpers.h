/* Reading from text, as the tests of every format do. */
#pragma once

#include "core/io/read.h"
#include "tests/support/support.h"

typedef struct {
    Instance *instance; /* null if the file was refused; freed when the test ends */
    const char *notices;
    Error error;
} Loaded;

/* `options` is null, or as in "ignore=type no-header". */
Loaded load_path(const char *path, const char *options);
Loaded load_text(const char *name, const char *text, const char *options);

/* Fails the test if the file was refused. */
Instance *accepted(Loaded loaded);

typedef struct {
    const char *text, *options;
    const char *expected; /* part of the message or of the notices */
} Case;

/* Each list ends with a null text. */
void assert_refusals(const char *name, const Case *cases);
void assert_notices(const char *name, const Case *cases);
void assert_doubts(const char *name, const Case *cases); /* refused, but read with --literal */
void assert_read(const char *name, const Case *cases);   /* `expected` is not used */

/* Compares all but names, and the numbers to a relative `tolerance`. */
bool same_problem(const Instance *a, const Instance *b, double tolerance);

const char *test_bytes(const char *name, const void *bytes, size_t size);
const char *repeated(const char *text, int times);
double proved_optimum(const Instance *instance);
double optimum_by_dp(Loaded loaded);
