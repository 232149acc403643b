#include "bench/process/own/mentions.h"

#include "core/support/hash.h"

#include <ctype.h>

static bool is_in_word(char c) {
    return isalnum((unsigned char)c) || (unsigned char)c >= 0x80 || c == '_' || c == '-' ||
           c == '.';
}

static size_t word_length(const char *at, const char *end) {
    const char *stop = at;
    while (stop < end && is_in_word(*stop))
        stop++;
    return (size_t)(stop - at);
}

static void add(Arena *arena, Mentions *mentions, const char *word, size_t length) {
    key_table_add(arena, &mentions->words, hash_bytes(0, word, length), 0);
}

static bool has(const Mentions *mentions, const char *word, size_t length) {
    return key_table_find(&mentions->words, hash_bytes(0, word, length)) != NONE;
}

void mentions_add(Arena *arena, Mentions *mentions, const char *bytes, size_t size,
                  bool is_source) {
    for (size_t at = 0, length; at < size; at += length + 1) {
        const char *word = bytes + at;
        length = word_length(word, bytes + size);
        if (length == 0 || (!is_source && !memchr(word, '.', length)))
            continue;
        add(arena, mentions, word, length);
        for (size_t start = 0, stop = 0; is_source && stop <= length; stop++) {
            if (stop < length && word[stop] != '.')
                continue;
            add(arena, mentions, word + start, stop - start); /* as in package.module */
            start = stop + 1;
        }
    }
}

bool mentions_have(const Mentions *mentions, const char *name, bool is_module) {
    size_t stem = is_module ? strcspn(name, ".$") : 0;
    for (size_t length = 2; length < stem; length++)
        if (name[length - 1] == '_' && name[length - 2] != '_' && has(mentions, name, length))
            return true;
    if (stem > 0 && has(mentions, name, stem))
        return true;
    const char *end = name + strlen(name);
    int found = 0;
    for (size_t length; name < end; name += length + (name + length < end)) {
        length = word_length(name, end); /* a name with spaces is several words */
        if (length > 0 && !has(mentions, name, length))
            return false;
        found += length > 0;
    }
    return found > 0;
}
