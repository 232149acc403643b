#include "bench/runner/solver_data.h"

#include "core/support/hash.h"

enum { OUTPUT = 2 }; /* in the place of a file's hash, which is odd */

typedef struct {
    int solver;
    uint64_t key; /* under which the journal has its hash */
    FileSet file;
    bool is_news, is_output;
} DataFile;

struct SolverData {
    const Suite *suite;
    DataFile *files;
    int count;
};

/* The same wherever the experiment lies. */
static const char *name_of(const Suite *suite, const char *path) {
    size_t length = strlen(suite->folder);
    if (strncmp(path, suite->folder, length) == 0 && path[length] == '/')
        path += length + 1;
    return strncmp(path, "./", 2) == 0 ? path + 2 : path;
}

static bool add_file(SolverData *data, int solver, const char *path, const Journals *journals,
                     const PendingRuns *pending, Error *error) {
    const Suite *suite = data->suite;
    const PlanSolver *planned = &suite->plan.solvers[solver];
    const IniSection *section = suite->solvers[solver].section;
    const char *name = name_of(suite, path);
    DataFile file = {.solver = solver, .key = hash_text(planned->key, name)};
    uint64_t stored = journals_hash(journals, file.key);
    if (stored == OUTPUT)
        return true;
    file_set_add(suite->arena, &file.file, path);
    file.is_news = (file_set_seal(&file.file) | 1) != stored;
    if (file.is_news && stored && pending->solvers[solver].stored > 0)
        return error_set(error,
                         "%s:%d: %s has changed since %s ran, and its command or code names that "
                         "file. If it reads it, add '%s' to depends, which runs it again; if not, "
                         "add '!%s'",
                         section->path, section->line, name, planned->name, name, name);
    if (pending->solvers[solver].left > 0)
        APPEND(suite->arena, DataFile, data->files, data->count, file);
    return true;
}

SolverData *solver_data_check(const Suite *suite, const Journals *journals,
                              const PendingRuns *pending, Error *error) {
    SolverData *data = ALLOC(suite->arena, SolverData, 1);
    data->suite = suite;
    for (int solver = 0; solver < suite->plan.solver_count; solver++) {
        const FileSet *others = &suite->solvers[solver].files.others;
        for (int i = 0; i < others->count; i++)
            if (!add_file(data, solver, others->paths[i], journals, pending, error))
                return NULL;
    }
    return data;
}

void solver_data_write(const SolverData *data, FILE *lines) {
    for (const DataFile *file = data->files; file && file < data->files + data->count; file++)
        if (file->is_news)
            content_write(lines, CONTENT_OF_FILE, file->key, file->file.hash | 1);
}

void solver_data_watch(SolverData *data, int solver, FILE *lines, const Notices *notices) {
    for (DataFile *file = data->files; file && file < data->files + data->count; file++) {
        if (file->solver != solver || file->is_output || !file_set_changed(&file->file))
            continue;
        file->is_output = true;
        content_write(lines, CONTENT_OF_FILE, file->key, OUTPUT);
        notify(notices,
               "%s changed while %s ran, so it is taken for output; if it is read, list it under "
               "depends",
               name_of(data->suite, file->file.paths[0]), data->suite->plan.solvers[solver].name);
    }
}
