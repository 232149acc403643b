/* A libFuzzer target for isobench-check. An input is an instance, a form feed, and a certificate.
 * Nothing may crash, and a lower bound may never be above the cost of a valid strategy. */
#include "checker/check.h"
#include "checker/input/words.h"

#include <jansson.h>
#include <setjmp.h>
#include <stdint.h>
#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

enum { MOST_BYTES = 8 << 20, MOST_BLOCKS = 1 << 17 };

static jmp_buf escape;
static void *blocks[MOST_BLOCKS];
static size_t block_count, bytes;

void host_stop(Verdict verdict, const char *reason) {
    if (verdict == VALID || !*reason)
        abort();
    longjmp(escape, 1);
}

void *host_allocate(size_t count, size_t size) {
    if (count > MOST_BYTES || (bytes += count * size) > MOST_BYTES || block_count == MOST_BLOCKS)
        host_stop(MALFORMED, "too large to fuzz");
    return blocks[block_count++] = calloc(count, size);
}

/* The libraries' memory too is freed only after each input, since a refusal jumps past them. */
static void *take(size_t size) {
    return host_allocate(1, size);
}

static void *resize(void *memory, size_t old_size, size_t size) {
    return memcpy(take(size), memory, old_size < size ? old_size : size);
}

static void keep(void *memory) {
    (void)memory;
}

static void keep_sized(void *memory, size_t size) {
    (void)memory;
    (void)size;
}

static int file_in_memory(char path[32], const uint8_t *data, size_t size) {
    int descriptor = memfd_create("input", 0);
    if (write(descriptor, data, size) != (ssize_t)size)
        abort();
    snprintf(path, 32, "/proc/self/fd/%d", descriptor);
    return descriptor;
}

static void check_files(const char *instance, const char *certificate) {
    static Bounds bounds;
    if (setjmp(escape) != 0)
        return;
    check((Request){instance, certificate, NULL, MOST_BYTES}, &bounds);
    if (mpz_cmp(bounds.lower, bounds.upper) > 0)
        abort();
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const uint8_t *feed = memchr(data, '\f', size);
    if (!feed)
        return 0;
    mp_set_memory_functions(take, resize, keep_sized);
    json_set_alloc_funcs(take, keep);
    char instance[32], certificate[32];
    int first = file_in_memory(instance, data, feed - data);
    int second = file_in_memory(certificate, feed + 1, data + size - feed - 1);
    check_files(instance, certificate);
    close_certificate();
    close(first);
    close(second);
    for (bytes = 0; block_count > 0;)
        free(blocks[--block_count]);
    return 0;
}
