/* A libFuzzer target for each reader, chosen by FUZZ_READER. scripts/fuzz builds it, and runs it in
 * a scratch folder that holds docs/examples as `examples`. */
#include "core/evaluator.h"
#include "core/io/json/instance_json.h"
#include "core/io/read.h"
#include "core/io/strategy/strategy_chart.h"
#include "core/io/strategy/strategy_file.h"

#include <stdlib.h>
#include <string.h>
#include <sys/mman.h>
#include <unistd.h>

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size);

typedef struct {
    char path[64];
    FILE *stream;
} MemoryFile;

static MemoryFile input, saved;

static void require(bool holds, const char *complaint) {
    if (holds)
        return;
    fprintf(stderr, "%s\n", complaint);
    abort();
}

/* It gets a name in the current folder, since the suffix selects the reader. */
static void open_in_memory(MemoryFile *file, const char *name, const char *suffix) {
    int descriptor = memfd_create(name, 0);
    char target[64];
    snprintf(target, sizeof target, "/proc/self/fd/%d", descriptor);
    snprintf(file->path, sizeof file->path, "%s.%s", name, suffix);
    unlink(file->path);
    require(symlink(target, file->path) == 0, "cannot make a link in the current folder");
    file->stream = fdopen(descriptor, "w");
}

static FILE *emptied(const MemoryFile *file) {
    rewind(file->stream);
    require(ftruncate(fileno(file->stream), 0) == 0, "cannot empty a file");
    return file->stream;
}

static bool have_same_cells(const Instance *a, const Instance *b) {
    bool same = a->n == b->n && a->m == b->m && a->class_count == b->class_count;
    for (int v = 0; same && v < a->n; v++) {
        for (int s = 0; same && s < a->m; s++) {
            OutcomeList x = possible_outcomes(a, v, s), y = possible_outcomes(b, v, s);
            same = x.count == y.count &&
                   memcmp(x.outcomes, y.outcomes, x.count * sizeof(Outcome)) == 0;
        }
    }
    return same;
}

/* Whatever is accepted must survive being saved as JSON. */
static void check_outcome(Instance *instance, Error error) {
    require(instance || *error.message, "a refusal has no message");
    if (instance && instance->n <= 200) {
        instance_write_json(emptied(&saved), instance);
        fflush(saved.stream);
        Instance *again = read_instance(saved.path, NULL, NULL, &error);
        require(again, error.message);
        require(have_same_cells(instance, again), "the instance changed on being saved");
        instance_free(again);
    }
    instance_free(instance);
}

static void check_instance(const char *path, const ReadOptions *options) {
    Error error = {""};
    Instance *instance = read_instance(path, options, NULL, &error);
    check_outcome(instance, error);
}

/* As the library hands them over. The first line gives the width, and the size all else. */
static void check_cells(const uint8_t *data, size_t size, ReadOptions options) {
    Arena *arena = arena_new();
    char *rest = memcpy(ALLOC(arena, char, size + 1), data, size);
    const char **texts = NULL;
    int count = 0, width = 1, headed = size % 3 > 0;
    for (const char *at = rest; *at && *at != '\n'; at++)
        width += *at == ',';
    while (rest)
        APPEND(arena, const char *, texts, count, strsep(&rest, ",\n"));
    options.transpose = size % 11 == 0;
    options.items = size % 13 == 0;
    if (size % 5 == 0) {
        options.costs = "the costs";
        options.given_costs =
            (GivenAmounts){(const double *)memcpy(ALLOC(arena, char, size + 8 * width), data, size),
                           size % 2 ? texts : NULL, width};
    }
    Cells cells = {headed ? texts : NULL, texts + headed * width, count / width - headed, width};
    Error error = {""};
    Instance *instance = read_instance_cells(&cells, &options, NULL, &error);
    check_outcome(instance, error);
    arena_free(arena);
}

static void check_strategy(const char *path) {
    Error error;
    Instance *instance = read_instance(path, NULL, NULL, &error);
    require(instance, error.message);
    Strategy *strategy = strategy_read(instance->arena, input.path, &error);
    double cost;
    if (strategy && evaluate(instance, strategy, &cost, NULL, &error)) {
        strategy_write_text(emptied(&saved), instance, strategy);
        strategy_write_graphviz(emptied(&saved), instance, strategy);
    }
    instance_free(instance);
}

static ReadOptions table_options(size_t choice) {
    const ReadOptions variants[] = {
        {0},
        {.literal = true, .skip_lines = "2,4-5", .cost_row = "@3"},
        {.literal = true, .unknown = "no", .no_header = true, .ignore = "@2"},
        {.unknown = "random", .header = true, .keep_case = true},
        {.name_column = "none", .weight_column = "prior", .decimal = "comma", .encoding = "cp932"},
        {.class_column = "@1", .distinct = true, .unknown = "any", .literal = true},
        {.class_column = "@2", .conflicts = "majority", .either = true, .encoding = "iso-2022-jp"},
        {.either = true, .unknown = "any", .header = true},
    };
    return variants[choice % 4 == 1 ? 0 : choice / 4 % (sizeof variants / sizeof *variants)];
}

static ReadOptions road_options(size_t choice) {
    const char *const columns[] = {NULL, NULL, NULL, "@2:@1:@3", "from:@2:length"};
    return (ReadOptions){.is_map = true,
                         .columns = columns[choice % 5],
                         .two_way = choice % 4,
                         .literal = choice % 3 == 0,
                         .root = choice % 7 ? NULL : "2"};
}

static bool is_among(const char *reader, const char *const *readers) {
    for (; *readers; readers++)
        if (strcmp(reader, *readers) == 0)
            return true;
    return false;
}

int LLVMFuzzerTestOneInput(const uint8_t *data, size_t size) {
    const char *reader = getenv("FUZZ_READER");
    require(reader, "set FUZZ_READER, or use scripts/fuzz");
    if (!input.stream) {
        open_in_memory(&input, "input", reader);
        open_in_memory(&saved, "saved", "json");
    }
    fwrite(data, 1, size, emptied(&input));
    fflush(input.stream);
    if (strcmp(reader, "strategy") == 0) {
        check_strategy(size % 2 ? "examples/depot.json" : "examples/berries.json");
    } else if (strcmp(reader, "cells") == 0) {
        check_cells(data, size, table_options(size));
    } else if (strcmp(reader, "amounts") == 0) {
        ReadOptions weights = {.weights = input.path}, costs = {.costs = input.path};
        check_instance("examples/birds.tsv", size % 2 ? &weights : &costs);
    } else if (is_among(reader,
                        (const char *[]){"csv", "arff", "libsvm", "transposed", "items", NULL})) {
        ReadOptions options = table_options(size);
        options.transpose = strcmp(reader, "transposed") == 0;
        options.items = strcmp(reader, "items") == 0;
        check_instance(input.path, &options);
    } else if (is_among(reader, (const char *[]){"gr", "tntp", "roads", NULL})) {
        ReadOptions options = road_options(size);
        check_instance(input.path, &options);
    } else {
        check_instance(input.path, NULL);
    }
    return 0;
}
