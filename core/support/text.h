/* Reading the characters, numbers and names that users type. */
#pragma once

#include "core/support/error.h"

#include <stddef.h>
#include <stdint.h>

enum { REPLACEMENT_CHARACTER = 0xFFFD };

/* Decodes one UTF-8 character and steps past it. A stray byte is the replacement character. */
uint32_t next_character(const char **text);

/* The length in bytes of the space at `at`, or 0. Unicode's invisible spaces count too. */
size_t space_length(const char *at);

/* Strips such spaces from both ends, in place. */
char *text_trimmed(char *text);

/* Each takes the whole text or fails. `what` names the setting in the message. */
bool parse_number(const char *what, const char *text, double min, double max, double *value,
                  Error *error);
bool parse_integer(const char *what, const char *text, int min, int max, int *value, Error *error);
bool parse_seed(const char *what, const char *text, uint64_t *value, Error *error);
bool parse_yes_no(const char *what, const char *text, bool *value, Error *error);

/* The index of `text` in the null-terminated `choices`. The message on failure offers the nearest
 * choice and lists them all: "unknown solver 'isoalgo'; did you mean 'isoalg'? Choose from ...". */
bool parse_choice(const char *what, const char *text, const char *const *choices, int *index,
                  Error *error);

/* The shortest decimal text that reads back as exactly `value`. */
typedef struct {
    char text[32];
} NumberText;
NumberText number_text(double value);
