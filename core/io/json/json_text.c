#include "core/io/json/json_text.h"

#include <ctype.h>
#include <stdint.h>
#include <string.h>

static const char letters[] = "\"\\bfnrt/", meanings[] = "\"\\\b\f\n\r\t/";

enum { HIGH_SURROGATE = 0xD800, LOW_SURROGATE = 0xDC00, PAST_SURROGATES = 0xE000 };

/* Steps past \uXXXX; 0 if that is not there. */
static uint32_t take_unit(const char **at) {
    if (strncmp(*at, "\\u", 2) != 0)
        return 0;
    uint32_t unit = 0;
    for (int i = 2; i < 6; i++) {
        int digit = (unsigned char)(*at)[i];
        if (!isxdigit(digit))
            return 0;
        unit = 16 * unit + (uint32_t)(isdigit(digit) ? digit - '0' : (digit | ' ') - 'a' + 10);
    }
    *at += 6;
    return unit;
}

/* Steps past an escape; 0 if it is invalid, or stands for a zero byte. */
static uint32_t take_escape(const char **at) {
    const char *letter = (*at)[1] ? strchr(letters, (*at)[1]) : NULL;
    if (letter) {
        *at += 2;
        return (uint32_t)meanings[letter - letters];
    }
    uint32_t high = take_unit(at);
    if (high < HIGH_SURROGATE || high >= PAST_SURROGATES)
        return high;
    uint32_t low = high < LOW_SURROGATE ? take_unit(at) : 0;
    if (low < LOW_SURROGATE || low >= PAST_SURROGATES)
        return 0;
    return 0x10000 + ((high - HIGH_SURROGATE) << 10) + (low - LOW_SURROGATE);
}

static char *put_utf8(char *to, uint32_t code) {
    static const unsigned char leads[] = {0, 0xC0, 0xE0, 0xF0};
    int following = (code >= 0x80) + (code >= 0x800) + (code >= 0x10000);
    *to++ = (char)(leads[following] | code >> 6 * following);
    while (following-- > 0)
        *to++ = (char)(0x80 | (code >> 6 * following & 0x3F));
    return to;
}

char *json_text_read(Arena *arena, const char *inside, size_t length) {
    char *text = ALLOC(arena, char, length + 1), *to = text;
    for (const char *at = inside; at < inside + length;) {
        if (*at != '\\') {
            *to++ = *at++;
            continue;
        }
        uint32_t code = take_escape(&at);
        if (!code)
            return NULL;
        to = put_utf8(to, code);
    }
    return text;
}

void json_text_write(FILE *stream, const char *text) {
    if (!text) {
        fputs("null", stream);
        return;
    }
    fputc('"', stream);
    for (; *text; text++) {
        const char *meaning = *text == '/' ? NULL : strchr(meanings, *text);
        if (meaning)
            fprintf(stream, "\\%c", letters[meaning - meanings]);
        else if ((unsigned char)*text < ' ')
            fprintf(stream, "\\u%04X", (unsigned)*text);
        else
            fputc(*text, stream);
    }
    fputc('"', stream);
}
