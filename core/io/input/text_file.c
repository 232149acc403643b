#include "core/io/input/text_file.h"

#include <errno.h>
#include <iconv.h>
#include <stdlib.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistr.h>
#include <zlib.h>

typedef struct {
    gzFile file; /* zlib reads plain files too */
    char *data;  /* with room for one more byte */
    size_t size;
} Bytes;

static void release_bytes(void *resource) {
    Bytes *bytes = resource;
    if (bytes->file)
        gzclose(bytes->file);
    free(bytes->data);
    *bytes = (Bytes){0};
}

static bool check_stream(Arena *arena, gzFile file, Error *error) {
    int status;
    gzerror(file, &status);
    if (status == Z_MEM_ERROR)
        arena_run_out(arena);
    if (status == Z_ERRNO)
        return error_set(error, "cannot read it: %s; give the path of a file", strerror(errno));
    return status == Z_OK || error_set(error, "this gzip file is %s; copy or download it again",
                                       status == Z_BUF_ERROR ? "cut short" : "damaged");
}

static bool read_bytes(Arena *arena, const char *path, Bytes *bytes, Error *error) {
    static const char zeros[8];
    struct stat status;
    bool too_long = stat(path, &status) == 0 && status.st_size > MAX_FILE_BYTES;
    bytes->file = gzopen(path, "rbe");
    if (!bytes->file && errno == ENOMEM)
        arena_run_out(arena);
    if (!bytes->file)
        return error_set(error, "cannot open it: %s; check the path", strerror(errno));
    for (size_t room = 65536; !too_long; room += room / 2) {
        room = room > MAX_FILE_BYTES ? MAX_FILE_BYTES + 1 : room;
        char *larger = realloc(bytes->data, room + 1);
        if (!larger)
            arena_run_out(arena);
        bytes->data = larger;
        bytes->size += gzfread(larger + bytes->size, 1, room - bytes->size, bytes->file);
        /* No text has such a run of zeros, and /dev/zero would never end. */
        if (bytes->size < room || memcmp(larger + room - sizeof zeros, zeros, sizeof zeros) == 0)
            return check_stream(arena, bytes->file, error);
        too_long = bytes->size > MAX_FILE_BYTES;
    }
    return error_set(error, "it is past the limit of %d MB", MAX_FILE_BYTES / 1000000);
}

/* Also drops byte-order marks, which files joined by `cat` have at the start of any line, and the
 * Ctrl-Z that ends a DOS file. */
static char *with_plain_line_ends(char *text) {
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
    return text;
}

/* Each gives the text up to the first byte that is not in the encoding, and says if that is all.
 */
static bool from_utf8(Arena *arena, const char *bytes, size_t size, char **text) {
    const uint8_t *stray = u8_check((const uint8_t *)bytes, size);
    size_t length = stray ? (size_t)((const char *)stray - bytes) : size;
    *text = memcpy(ALLOC(arena, char, length + 1), bytes, length);
    return strcspn(*text, "\x1B") == size; /* with escapes it is ISO 2022 */
}

static bool from_encoding(Arena *arena, const char *bytes, size_t size, const char *encoding,
                          char **text) {
    size_t room = 4 * size;
    char *from = (char *)bytes, *to = *text = ALLOC(arena, char, room + 1);
    iconv_t converter = iconv_open("UTF-8", encoding);
    if ((intptr_t)converter == -1)
        return false;
    bool whole = iconv(converter, &from, &size, &to, &room) != SIZE_MAX;
    iconv(converter, NULL, NULL, &to, &room); /* a letter may be held back for its accent */
    iconv_close(converter);
    return whole && strchr(*text, '\0') == to;
}

static char *decoded(Arena *arena, const char *bytes, size_t size, const char *encoding,
                     const char *advice, Error *error) {
    char *text;
    bool whole = encoding ? from_encoding(arena, bytes, size, encoding, &text)
                          : from_utf8(arena, bytes, size, &text);
    with_plain_line_ends(text);
    if (whole)
        return text;
    error_write(error, "line %d is not text in %s; save it as plain text in UTF-8%s",
                text_line_at(text, text + strcspn(text, "\x1B")), encoding ? encoding : "UTF-8",
                advice);
    return NULL;
}

static char *read_text(Arena *arena, const char *path, const char *content, const char *encoding,
                       const char *advice, Error *error) {
    Bytes *bytes = ALLOC(arena, Bytes, 1);
    arena_defer(arena, release_bytes, bytes); /* in case memory runs out */
    char *text = NULL;
    if (content)
        text = decoded(arena, content, strlen(content), encoding, advice, error);
    else if (read_bytes(arena, path, bytes, error))
        text = decoded(arena, bytes->data, bytes->size, encoding, advice, error);
    release_bytes(bytes);
    if (!text)
        error_prepend(error, "%s", path);
    return text;
}

char *text_file_read(Arena *arena, const char *path, Error *error) {
    return read_text(arena, path, NULL, NULL, "", error);
}

char *text_file_read_as(Arena *arena, const char *path, const char *content, const char *encoding,
                        Error *error) {
    return read_text(arena, path, content, encoding,
                     " (a workbook as CSV), or name its encoding, as in --encoding cp1252 or "
                     "--encoding utf-16",
                     error);
}

int text_line_at(const char *text, const char *position) {
    int line = 1;
    for (; text < position; text++)
        line += *text == '\n';
    return line;
}

bool path_ends_with(const char *path, const char *suffix) {
    size_t length = strlen(path), tail = strlen(suffix);
    return length >= tail && strcasecmp(path + length - tail, suffix) == 0;
}

bool path_leads_to(const char *path, const struct stat *file) {
    struct stat other;
    return path && stat(path, &other) == 0 && other.st_dev == file->st_dev &&
           other.st_ino == file->st_ino;
}
