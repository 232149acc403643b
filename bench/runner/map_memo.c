#include "bench/runner/map_memo.h"

#include "bench/files/paths.h"
#include "bench/files/scratch.h"
#include "core/metric_memo.h"

#include <fcntl.h>
#include <pthread.h>
#include <unistd.h>

enum { MOST_BYTES = 1 << 30 };

/* Stands before each entry's bytes, and is written after them. */
typedef struct {
    uint64_t key, size;
} Label;

static struct {
    int descriptor;
    off_t end;
    const char *path;
    pthread_mutex_t lock;
} memo = {.lock = PTHREAD_MUTEX_INITIALIZER};

static bool recall(uint64_t key, void *bytes, size_t size) {
    Label label;
    for (off_t at = 0;
         pread(memo.descriptor, &label, sizeof label, at) == sizeof label && label.key;
         at += (off_t)(sizeof label + label.size))
        if (label.key == key && label.size == size)
            return pread(memo.descriptor, bytes, size, at + (off_t)sizeof label) == (ssize_t)size;
    return false;
}

static void keep(uint64_t key, const void *bytes, size_t size) {
    Label label = {key, size};
    pthread_mutex_lock(&memo.lock);
    off_t start = memo.end + (off_t)sizeof label;
    if (start + (off_t)size <= MOST_BYTES) {
        if (pwrite(memo.descriptor, bytes, size, start) == (ssize_t)size &&
            pwrite(memo.descriptor, &label, sizeof label, memo.end) == sizeof label)
            memo.end = start + (off_t)size;
        else if (ftruncate(memo.descriptor, memo.end) != 0) /* the solvers need the room */
            memo.end = MOST_BYTES;
    }
    pthread_mutex_unlock(&memo.lock);
}

static void end(void *unused) {
    (void)unused;
    metric_set_memo(NULL);
    close(memo.descriptor);
    memo.path = NULL;
}

static bool start(Arena *arena, const char *path, int flags, off_t end_of_entries) {
    static const MetricMemo calls = {recall, keep};
    memo.descriptor = open(path, flags | O_CLOEXEC, 0600);
    memo.end = end_of_entries;
    if (memo.descriptor < 0)
        return false;
    metric_set_memo(&calls);
    arena_defer(arena, end, NULL);
    return true;
}

void map_memo_begin(Arena *arena) {
    Arena *scratch = arena_new();
    Error ignored;
    const char *folder = scratch_new(scratch, &ignored);
    if (folder && start(arena, path_within(scratch, folder, "maps"), O_RDWR | O_CREAT, 0))
        memo.path = arena_format(arena, "/proc/%ld/fd/%d", (long)getpid(), memo.descriptor);
    arena_free(scratch);
}

const char *map_memo_path(void) {
    return memo.path;
}

void map_memo_join(Arena *arena, const char *path) {
    start(arena, path, O_RDONLY, MOST_BYTES);
}
