#define _GNU_SOURCE
#include "core/io/input/encoding.h"

#include "core/support/text.h"

#include <errno.h>
#include <iconv.h>
#include <stdint.h>
#include <string.h>

typedef struct {
    const char *start;
    size_t size;
    const char *meaning;
} Signature;

static const Signature foreign_formats[] = {
    {"PK\3\4", 4, "a workbook or a zip archive; save the sheet as CSV, or unpack it"},
    {"\xD0\xCF\x11\xE0", 4, "an Excel workbook; save the sheet as CSV"},
    {"\x1F\x8B", 2, "compressed with gzip twice; unpack it with gunzip"},
    {"\x1F\x9D", 2, "compressed with compress; unpack it with gunzip"},
    {"BZh91AY", 7, "compressed with bzip2; unpack it with bunzip2"},
    {"\x28\xB5\x2F\xFD", 4, "compressed with zstd; unpack it with unzstd"},
    {"\3757zXZ", 5, "compressed with xz; unpack it with unxz"},
    {"%PDF-", 5, "a PDF document; save the data as plain text"},
    {"{\\rtf", 5, "rich text; save it as plain text"},
    {NULL, 0, NULL},
};

static const Signature byte_order_marks[] = {
    {"\xFF\xFE\0\0", 4, "UTF-32LE"},
    {"\0\0\xFE\xFF", 4, "UTF-32BE"},
    {"\xFF\xFE", 2, "UTF-16LE"},
    {"\xFE\xFF", 2, "UTF-16BE"},
    {NULL, 0, NULL},
};

static const char *match_signature(Bytes bytes, const Signature *signatures) {
    for (const Signature *known = signatures; known->start; known++)
        if (bytes.size >= known->size && memcmp(bytes.data, known->start, known->size) == 0)
            return known->meaning;
    return NULL;
}

/* Without a mark, UTF-16 shows by the zero byte beside each ASCII character. */
static const char *wide_encoding(Bytes bytes) {
    const char *marked = match_signature(bytes, byte_order_marks);
    if (marked)
        return marked;
    size_t sample = bytes.size < 4096 ? bytes.size : 4096, zeros[2] = {0, 0};
    for (size_t i = 0; i < sample; i++)
        zeros[i % 2] += bytes.data[i] == 0;
    if (zeros[1] > sample / 8 && zeros[0] <= zeros[1] / 8)
        return "UTF-16LE";
    return zeros[0] > sample / 8 && zeros[1] <= zeros[0] / 8 ? "UTF-16BE" : NULL;
}

/* `to` comes with its room, and leaves with the size used. */
static bool convert_to_utf8(Arena *arena, const char *encoding, Bytes from, Bytes *to) {
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1 && errno == ENOMEM)
        arena_run_out(arena);
    if ((intptr_t)converter == -1)
        return false;
    Bytes room = *to;
    bool converted = iconv(converter, &from.data, &from.size, &room.data, &room.size) != SIZE_MAX;
    /* Some converters hold a letter back, in case an accent follows. */
    converted &= iconv(converter, NULL, NULL, &room.data, &room.size) != SIZE_MAX;
    iconv_close(converter);
    to->size -= room.size;
    return converted;
}

/* The length of the well-formed UTF-8 character at `at`, or 0. */
static int utf8_length(const char *at) {
    if ((unsigned char)*at < 0x80)
        return 1;
    const char *end = at;
    next_character(&end);
    return end - at > 1 ? (int)(end - at) : 0;
}

const char *first_not_utf8(const char *text) {
    for (int length; *text && (length = utf8_length(text)) > 0;)
        text += length;
    return *text ? text : NULL;
}

/* Bytes that are not UTF-8 are taken one by one, so a file pasted from both kinds reads right. */
static char *from_windows_1252(Arena *arena, const char *text, Error *error) {
    char characters[128][4] = {""};
    for (int i = 0; i < 128; i++) {
        char byte = (char)(128 + i);
        if (i >= ' ' || strchr("\x81\x8D\x8F\x90\x9D", byte)) { /* as in Latin-1 */
            characters[i][0] = (char)(0xC2 + i / 64);
            characters[i][1] = (char)(0x80 + i % 64);
        } else if (!convert_to_utf8(arena, "WINDOWS-1252", (Bytes){&byte, 1},
                                    &(Bytes){characters[i], 3})) {
            error_write(error, "the system cannot convert Windows-1252; save the file as UTF-8");
            return NULL;
        }
    }
    char *repaired = ALLOC(arena, char, 3 * strlen(text) + 1), *end = repaired;
    for (const char *at = text; *at;) {
        int length = utf8_length(at);
        end = length ? mempcpy(end, at, length) : stpcpy(end, characters[*at & 0x7F]);
        at += length ? length : 1;
    }
    return repaired;
}

/* Also drops byte-order marks, which files joined by `cat` have at the start of any line, and the
 * Ctrl-Z that ends a DOS file. */
static void unify_line_ends(char *text) {
    char *to = text;
    for (const char *from = text; *from;) {
        if ((to == text || to[-1] == '\n') && strncmp(from, "\xEF\xBB\xBF", 3) == 0) {
            from += 3;
        } else if (*from == '\r') {
            from += from[1] == '\r' && from[2] == '\n'; /* CRLF written in text mode on Windows */
            from += from[1] == '\n' ? 2 : 1;
            *to++ = '\n';
        } else {
            size_t length = strcspn(from, "\r\n");
            length += from[length] == '\n';
            memmove(to, from, length);
            to += length;
            from += length;
        }
    }
    if (to > text && to[-1] == '\x1A')
        to--;
    *to = '\0';
}

static bool check_is_text(Bytes bytes, Error *error) {
    enum { TAR_MARK_AT = 257 };
    const char *foreign = match_signature(bytes, foreign_formats);
    if (bytes.size > TAR_MARK_AT + 6 && memchr(bytes.data, 0, TAR_MARK_AT) &&
        memcmp(bytes.data + TAR_MARK_AT, "ustar", 5) == 0)
        foreign = "a tar archive; unpack it, and give one of its files";
    return !foreign || error_set(error, "this file is %s", foreign);
}

static bool convert(Arena *arena, const char *encoding, int growth, Bytes *bytes) {
    Bytes converted = {ALLOC(arena, char, (growth * bytes->size) + 1), growth * bytes->size};
    if (!convert_to_utf8(arena, encoding, *bytes, &converted))
        return false;
    *bytes = converted;
    return true;
}

/* One option serves a table and its files of priors and costs, some of which may be in UTF-8 or
 * ASCII. But ISO-2022 and UTF-7 are all ASCII too, and need converting. */
static bool is_in_code_page(Arena *arena, Bytes bytes, const char *code_page) {
    if (first_not_utf8(bytes.data) || strlen(bytes.data) < bytes.size)
        return true;
    for (size_t i = 0; i < bytes.size; i++)
        if (bytes.data[i] & 0x80)
            return false;
    char plain[] = "a,1\n", converted[4 * sizeof plain] = "";
    return convert_to_utf8(arena, code_page, (Bytes){plain, strlen(plain)},
                           &(Bytes){converted, sizeof converted - 1}) &&
           strcmp(converted, plain) == 0;
}

/* Leaves the bytes in UTF-8 if they are in UTF-16, UTF-32 or the code page, which may be null. */
static bool decode(Arena *arena, Bytes *bytes, const char *code_page, Error *error) {
    bytes->data[bytes->size] = '\0';
    const char *wide = wide_encoding(*bytes);
    if (wide && !convert(arena, wide, 2, bytes))
        return error_set(error, "this %s text is damaged or cut short; save it again as UTF-8",
                         wide);
    if (!wide && code_page && is_in_code_page(arena, *bytes, code_page) &&
        !convert(arena, code_page, 4, bytes))
        return error_set(error,
                         "cannot read it as '%s'; give --encoding the file's code page, such as "
                         "cp1250, cp1251, cp932 or gbk",
                         code_page);
    size_t length = strlen(bytes->data);
    return length == bytes->size ||
           error_set(error,
                     "line %d has a zero byte, so this is not a text file; save the data as plain "
                     "text",
                     text_line_at(bytes->data, bytes->data + length));
}

char *decode_text(Arena *arena, Bytes bytes, const char *path, const char *code_page,
                  const Notices *notices, Error *error) {
    if (!check_is_text(bytes, error) || !decode(arena, &bytes, code_page, error))
        return NULL;
    unify_line_ends(bytes.data);
    const char *shift = strstr(bytes.data, "\x1B$"), *foreign = first_not_utf8(bytes.data);
    if (shift)
        notify(notices,
               "%s, line %d: warning: this looks like ISO-2022; name it, as in --encoding "
               "iso-2022-jp",
               path, text_line_at(bytes.data, shift));
    if (!foreign)
        return bytes.data;
    notify(notices,
           "%s, line %d: not UTF-8, so read as Windows-1252; if names look wrong, save the "
           "file as UTF-8 or name its code page with --encoding",
           path, text_line_at(bytes.data, foreign));
    return from_windows_1252(arena, bytes.data, error);
}

int text_line_at(const char *text, const char *position) {
    int line = 1;
    for (; text < position; text++)
        line += *text == '\n';
    return line;
}
