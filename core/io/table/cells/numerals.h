/* Numbers as people write them: 0.25, 0,25, 1 200, 25%, 1/4, $12. */
#pragma once

#include <stdbool.h>

/* A plain number whose decimal mark is `mark`; the other mark, or a space, may group thousands. */
bool read_numeral(const char *text, char mark, double *value);

/* Also takes a percentage, a fraction, or a price. */
bool read_quantity(const char *text, char mark, double *value);

/* Under either mark; one that both fit is read with a decimal point. */
bool read_any_quantity(const char *text, double *value);
bool is_quantity(const char *text);

/* '.' or ',' if some of the texts fit only that mark and none only the other; otherwise 0. */
char evident_decimal_mark(const char *const *texts, int count);

/* As 3.1 and 3.10, which are one number but two versions or sections. */
bool numerals_may_be_versions(const char *one, const char *other);
