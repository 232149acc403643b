#include "bench/files/sealed_file.h"

#include "bench/files/paths.h"
#include "core/io/output_file.h"
#include "core/support/hash.h"

#include <inttypes.h>

#define SEAL "# isobench wrote this file, with the hash "

static const char *sealed(Arena *arena, const char *text, size_t length) {
    return arena_format(arena, "%.*s" SEAL "%016" PRIx64 "\n", (int)length, text,
                        hash_bytes(0, text, length));
}

bool sealed_file_write(Arena *arena, const char *path, const char *text, Error *error) {
    return output_write_text(path, sealed(arena, text, strlen(text)), error);
}

SealState sealed_file_state(Arena *arena, const char *path) {
    if (!is_regular_file(path))
        return SEAL_INTACT;
    size_t size;
    const char *text = file_bytes(arena, path, &size), *seal = NULL;
    for (const char *at = text; at && (at = strstr(at, SEAL)); at++)
        seal = at;
    if (!seal)
        return SEAL_ABSENT;
    return size == strlen(text) && strcmp(text, sealed(arena, text, (size_t)(seal - text))) == 0
               ? SEAL_INTACT
               : SEAL_BROKEN;
}
