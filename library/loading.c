/* Instances come into the library, and go out of it. */
#include "core/io/json/instance_json.h"
#include "generators/source.h"
#include "library/instance.h"
#include "library/options.h"
#include "library/wording.h"

/* Of `source`, `text` and `cells`, one is set. */
typedef struct {
    const char *source, *text;
    const Cells *cells;
    const isobench_options *options;
    Arena *scratch;
    const char **notices;
    int notice_count;
    isobench_instance *loaded;
} Loading;

static void keep_notice(void *context, const char *text) {
    Loading *loading = context;
    APPEND(loading->scratch, const char *, loading->notices, loading->notice_count,
           arena_string(loading->scratch, without_flags(text).text));
}

static Instance *read_model(Loading *loading, const ReadOptions *options, Error *error) {
    Notices notices = {keep_notice, loading};
    if (loading->source)
        return source_load(loading->source, options, &notices, error);
    return loading->text ? read_instance_text(loading->text, options, &notices, error)
                         : read_instance_cells(loading->cells, options, &notices, error);
}

static bool load(Call *call, void *arguments) {
    Loading *loading = arguments;
    ReadOptions options;
    if (!loading->source && !loading->text && !loading->cells)
        return error_set(&call->error, "what to read is null");
    if (!options_for_reading(loading->options, &options, &call->error))
        return false;
    loading->scratch = arena_new();
    Instance *model = read_model(loading, &options, &call->error);
    if (!model)
        return false;
    isobench_instance *instance = ALLOC(model->arena, isobench_instance, 1);
    instance->model = model;
    instance->holders = 1;
    for (int i = 0; i < loading->notice_count; i++)
        APPEND(model->arena, const char *, instance->notices, instance->notice_count,
               arena_string(model->arena, loading->notices[i]));
    arena_keep(model->arena);
    loading->loaded = instance;
    return true;
}

static isobench_instance *loaded(Loading loading, isobench_error *error) {
    call_run(load, &loading, error);
    return loading.loaded;
}

isobench_instance *isobench_load(const char *source, const isobench_options *options,
                                 isobench_error *error) {
    return loaded((Loading){.source = source, .options = options}, error);
}

isobench_instance *isobench_parse(const char *text, const isobench_options *options,
                                  isobench_error *error) {
    return loaded((Loading){.text = text, .options = options}, error);
}

isobench_instance *isobench_from_table(const char *const *header, const char *const *cells,
                                       int rows, int columns, const isobench_options *options,
                                       isobench_error *error) {
    Cells table = {header, cells, cells ? rows : 0, columns};
    return loaded((Loading){.cells = &table, .options = options}, error);
}

isobench_instance *instance_hold(const isobench_instance *instance) {
    isobench_instance *held = (isobench_instance *)instance;
    atomic_fetch_add(&held->holders, 1);
    return held;
}

void isobench_instance_free(isobench_instance *instance) {
    if (instance && atomic_fetch_sub(&instance->holders, 1) == 1)
        instance_free(instance->model);
}

typedef struct {
    const isobench_instance *instance;
    FILE *stream;
} Writing;

static bool write_json(Call *call, void *arguments) {
    const Writing *writing = arguments;
    if (!writing->instance || !writing->stream)
        return error_set(&call->error, "the instance or the stream is null");
    instance_write_json(writing->stream, writing->instance->model);
    return call_flush(call, writing->stream);
}

bool isobench_write_instance(const isobench_instance *instance, FILE *stream,
                             isobench_error *error) {
    return call_run(write_json, &(Writing){instance, stream}, error);
}
