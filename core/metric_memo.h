/* Shortest paths and the check of the triangle inequality take cubic time. A program that loads one
 * map many times may give them a memory; the library does not. */
#pragma once

#include <stdbool.h>
#include <stddef.h>
#include <stdint.h>

/* Both must be thread-safe. `keep` may forget, and `recall` is then false. */
typedef struct {
    bool (*recall)(uint64_t key, void *bytes, size_t size);
    void (*keep)(uint64_t key, const void *bytes, size_t size);
} MetricMemo;

/* Before any other thread starts. Null is no memory. */
void metric_set_memo(const MetricMemo *given);
