/* The grammar of JSON, checked without building anything. */
#pragma once

#include "core/io/input/reading.h"

/* Whether the text is one well-formed value. If not, the message gives line, column and fix. */
bool check_json_syntax(const Reading *reading);

static inline const char *skip_json_space(const char *at) {
    while (*at == ' ' || *at == '\n' || *at == '\t')
        at++;
    return at;
}
