#include "core/io/read.h"

#include "core/io/input/text_file.h"
#include "core/io/json/json_syntax.h"
#include "core/io/maps/roads/network.h"
#include "core/io/maps/steinlib.h"
#include "core/io/maps/tsplib.h"
#include "core/io/table/sheet/sheet.h"

#include <string.h>

typedef struct {
    const char *name;
    bool (*recognises)(const char *text);
    const char *suffixes[5];
    bool (*read)(Reading *reading);
    bool is_table;
} Format;

static bool looks_like_json(const char *text) {
    return *skip_json_space(text) == '{';
}

static const Format formats[] = {
    {"JSON", looks_like_json, {".json"}, read_json_instance, false},
    {"SteinLib", looks_like_steinlib, {".stp"}, read_steinlib_instance, false},
    {"DIMACS", looks_like_dimacs, {".gr"}, read_dimacs_instance, false},
    {"TNTP", looks_like_tntp, {".tntp"}, read_tntp_instance, false},
    {"TSPLIB", looks_like_tsplib, {".tsp", ".gtsp", ".atsp", ".tour"}, read_tsplib_instance, false},
    {"ARFF", looks_like_arff, {".arff"}, read_arff_instance, true},
    {"LIBSVM", looks_like_libsvm, {".libsvm", ".svmlight"}, read_libsvm_instance, true},
    {"table", NULL, {".csv", ".tsv", ".tab"}, read_table_instance, true},
};
enum { FORMAT_COUNT = sizeof formats / sizeof *formats };

/* The name decides where it can, so that a damaged file gets its own format's message. */
static const Format *find_format(const Reading *reading) {
    char *path = arena_string(reading->scratch, reading->path);
    if (path_ends_with(path, ".gz"))
        *strrchr(path, '.') = '\0';
    for (int f = 0; f < FORMAT_COUNT; f++)
        for (const char *const *suffix = formats[f].suffixes; *suffix; suffix++)
            if (path_ends_with(path, *suffix))
                return &formats[f];
    int f = reading->options->separator ? FORMAT_COUNT - 1 : 0;
    while (f < FORMAT_COUNT - 1 && !formats[f].recognises(reading->text))
        f++;
    return &formats[f];
}

static bool read_any_format(Reading *reading) {
    if (!reading_load(reading))
        return false;
    const Format *format = find_format(reading);
    const char *misplaced = format->is_table ? NULL : read_options_for_tables(reading->options);
    if (misplaced)
        return reading_fail(reading, 0,
                            "--%s applies only to tables, and this is a %s file; leave "
                            "it out",
                            misplaced, format->name);
    if (reading->options->is_map && format->read == read_table_instance)
        return read_edge_list_instance(reading);
    if (reading->options->columns && format->read != read_tntp_instance)
        return reading_fail(reading, 0,
                            "a %s file has no columns to choose; leave out columns=", format->name);
    return format->read(reading);
}

static Instance *read_with(Reading reading, bool (*reader)(Reading *reading),
                           const ReadOptions *options, const Notices *notices, Error *error) {
    static const ReadOptions defaults;
    reading.scratch = arena_new();
    reading.options = options ? options : &defaults;
    reading.notices = notices;
    reading.error = error;
    Instance *instance = reading_run(&reading, reader);
    arena_free(reading.scratch);
    return instance;
}

Instance *read_instance(const char *path, const ReadOptions *options, const Notices *notices,
                        Error *error) {
    return read_with((Reading){.path = path}, read_any_format, options, notices, error);
}

Instance *read_instance_text(const char *text, const ReadOptions *options, const Notices *notices,
                             Error *error) {
    return read_with((Reading){.path = "the text", .content = text}, read_any_format, options,
                     notices, error);
}

Instance *read_instance_cells(const Cells *cells, const ReadOptions *options,
                              const Notices *notices, Error *error) {
    return read_with((Reading){.path = "the table", .cells = cells}, read_cells_instance, options,
                     notices, error);
}
