#include "bench/support/prose.h"

#include "core/support/text.h"

#include <ctype.h>
#include <stdio.h>
#include <string.h>

uint32_t text_next(const char **text) {
    uint32_t code = next_character(text);
    if (code == 0xfffe || code == 0xffff) /* XML forbids them */
        return REPLACEMENT_CHARACTER;
    return code < ' ' || (code >= 0x7f && code <= 0x9f) ? ' ' : code;
}

int text_length(const char *text) {
    int length = 0;
    for (; *text; length++)
        text_next(&text);
    return length;
}

static const char *skip_characters(const char *text, int count) {
    while (count-- > 0)
        text_next(&text);
    return text;
}

const char *text_clip(Arena *arena, const char *text, int limit) {
    int length = text_length(text), tail = limit / 3;
    if (length <= limit)
        return text;
    int head_bytes = (int)(skip_characters(text, limit - tail - 1) - text);
    return arena_format(arena, "%.*s…%s", head_bytes, text, skip_characters(text, length - tail));
}

const char *text_join(Arena *arena, const char *left, const char *separator, const char *right) {
    if (!*left || !*right)
        return *left ? left : right;
    return arena_format(arena, "%s%s%s", left, separator, right);
}

__attribute__((no_sanitize("nonnull-attribute"))) const char *
text_of_list(Arena *arena, const char *format, va_list arguments) {
    va_list again;
    va_copy(again, arguments);
    size_t size = (size_t)vsnprintf(NULL, 0, format, again) + 1;
    va_end(again);
    char *text = ALLOC(arena, char, size);
    vsnprintf(text, size, format, arguments);
    return text;
}

void text_add(Arena *arena, const char **text, const char *separator, const char *format, ...) {
    va_list arguments;
    va_start(arguments, format);
    const char *more = text_of_list(arena, format, arguments);
    va_end(arguments);
    *text = text_join(arena, *text, separator, more);
}

const char *text_count(Arena *arena, int count, const char *noun) {
    return arena_format(arena, "%d %s%s", count, noun, count == 1 ? "" : "s");
}

const char *text_replaced(Arena *arena, const char *text, const char *part, const char *by) {
    size_t part_length = strlen(part), count = 0;
    for (const char *at = text; (at = strstr(at, part)); at += part_length)
        count++;
    char *replaced = ALLOC(arena, char, strlen(text) + count * strlen(by) + 1), *out = replaced;
    for (const char *at; (at = strstr(text, part)); text = at + part_length)
        out = stpcpy(stpncpy(out, text, (size_t)(at - text)), by);
    stpcpy(out, text);
    return replaced;
}

char *text_as_key(char *name) {
    for (char *c = name; *c; c++)
        *c = *c == '_' ? '-' : (char)tolower((unsigned char)*c);
    return name;
}
