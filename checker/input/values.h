/* JSON values, or a refusal that names `what`. A number is the exact value of its double. */
#pragma once

#include "checker/base/support.h"

#include <jansson.h>

json_t *load_json(const char *path);

/* `keys` has a space on each side of each. */
void expect_object(json_t *value, const char *what, const char *keys);
int list_length(const json_t *value, const char *what, int least, int most);
int choice_of(const json_t *value, const char *what, const char *const *names);
int integer_of(const json_t *value, const char *what, int limit); /* from 0 to limit - 1 */

/* The most binary places of any number within the value. No double has more than ALL_PLACES. */
enum { ALL_PLACES = 1074 };
int binary_places(const json_t *value);

/* The number times 2^places, for at least as many places as it has. */
void signed_of(mpz_t scaled, const json_t *value, const char *what, int places);
void amount_of(mpz_t scaled, const json_t *value, const char *what, int places); /* at least 0 */
