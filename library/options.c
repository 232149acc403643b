#include "library/options.h"

#include "core/first_vertex.h"
#include "library/wording.h"

#include <string.h>

#define OWN(member) .field = offsetof(isobench_options, member)

/* Those that `read_option_table` lacks. */
static const Option own_table[] = {
    {"seed", .value = "N", TAKES_SEED, OWN(solving.seed)},
    {"time-limit", .value = "SECONDS", TAKES_SECONDS, OWN(solving.time_limit)},
    {"memory-limit", .value = "MB", TAKES_MEGABYTES, OWN(megabytes)},
    {"threads", .value = "N", TAKES_THREADS, OWN(solving.threads)},
    {"first", .value = "V", OWN(first)},
    {"start", .value = "JSON", OWN(start)},
    {"certificate", .value = "FILE", OWN(certificate)},
    {"polish", OWN(polish)},
    {"rollout", OWN(rollout)},
    {0},
};

const Option *option_find(const char *name) {
    const Option *own = option_named(own_table, name);
    return own ? own : option_named(read_option_table, name);
}

static SolveOptions default_limits(void) {
    SolveOptions options = solve_options_default();
    options.memory_limit = megabytes_in_bytes(DEFAULT_MEMORY_MEGABYTES);
    return options;
}

static bool make(Call *call, void *made) {
    (void)call;
    Arena *arena = arena_new();
    isobench_options *options = ALLOC(arena, isobench_options, 1);
    options->arena = arena;
    options->solving = default_limits();
    options->megabytes = DEFAULT_MEMORY_MEGABYTES;
    arena_keep(arena);
    *(isobench_options **)made = options;
    return true;
}

isobench_options *isobench_options_new(isobench_error *error) {
    isobench_options *options = NULL;
    call_run(make, &options, error);
    return options;
}

void isobench_options_free(isobench_options *options) {
    if (options)
        arena_free(options->arena);
}

typedef struct {
    isobench_options *options;
    const char *name, *value;
    GivenAmounts numbers;
} Change;

static bool refuse_name(const char *name, Error *error) {
    Arena *scratch = arena_new();
    const char **names = NULL;
    int count = 0, index;
    const Option *const tables[] = {own_table, read_option_table, NULL};
    for (const Option *const *table = tables; *table; table++)
        for (const Option *option = *table; option->name; option++)
            APPEND(scratch, const char *, names, count,
                   arena_string(scratch, with_underscores(option->name).text));
    APPEND(scratch, const char *, names, count, NULL);
    parse_choice("option", name, names, &index, error);
    return false;
}

static GivenAmounts *amounts_named(ReadOptions *reading, const char *name) {
    if (strcmp(name, "weights") == 0)
        return &reading->given_weights;
    return strcmp(name, "costs") == 0 ? &reading->given_costs : NULL;
}

static bool set_for_reading(isobench_options *options, const char *name, const char *value,
                            Error *error) {
    if (!read_options_set(&options->reading, name, arena_string(options->arena, value), error))
        return false;
    GivenAmounts *replaced = amounts_named(&options->reading, name);
    if (replaced)
        replaced->values = NULL;
    options->for_reading = name;
    return true;
}

static bool set(Call *call, void *arguments) {
    const Change *change = arguments;
    isobench_options *options = change->options;
    if (!options || !change->name || !change->value)
        return error_set(&call->error, "the options, the name or the value is null");
    const Option *option = option_find(with_dashes(change->name).text);
    if (!option)
        return refuse_name(change->name, &call->error);
    if (!option_named(own_table, option->name))
        return set_for_reading(options, option->name, change->value, &call->error);
    if (!option_store(option, with_underscores(option->name).text,
                      arena_string(options->arena, change->value), options, &call->error))
        return false;
    if (option->type != OPTION_SEED)
        options->for_solving = option->name;
    return true;
}

bool isobench_options_set(isobench_options *options, const char *name, const char *value,
                          isobench_error *error) {
    return call_run(set, &(Change){.options = options, .name = name, .value = value}, error);
}

static GivenAmounts copy_amounts(Arena *arena, GivenAmounts given) {
    const char **names = given.names ? ALLOC(arena, const char *, given.count) : NULL;
    for (int i = 0; names && i < given.count; i++)
        names[i] = arena_string(arena, given.names[i] ? given.names[i] : "");
    return (GivenAmounts){COPY(arena, double, given.values, given.count), names, given.count};
}

static bool set_numbers(Call *call, void *arguments) {
    const Change *change = arguments;
    isobench_options *options = change->options;
    if (!options || !change->name)
        return error_set(&call->error, "the options or the name is null");
    GivenAmounts *amounts = amounts_named(&options->reading, change->name);
    if (!amounts)
        return error_set(&call->error, "'%s' takes no list of numbers; weights and costs do",
                         change->name);
    if (!change->numbers.values || change->numbers.count < 1)
        return error_set(&call->error, "the list of %s is empty; give some, or leave it out",
                         change->name);
    GivenAmounts copy = copy_amounts(options->arena, change->numbers);
    const char *name = option_find(change->name)->name;
    if (!set_for_reading(options, name, line_of("the list of %s", name).text, &call->error))
        return false;
    *amounts = copy;
    return true;
}

bool isobench_options_set_numbers(isobench_options *options, const char *name, const double *values,
                                  const char *const *names, int count, isobench_error *error) {
    Change change = {.options = options, .name = name, .numbers = {values, names, count}};
    return call_run(set_numbers, &change, error);
}

void isobench_cancel(isobench_options *options) {
    interrupt_raise(&options->cancellation);
}

void isobench_options_watch(isobench_options *options, bool (*should_stop)(void *context),
                            void *context) {
    options->should_stop = should_stop;
    options->watch_context = context;
}

bool options_for_reading(const isobench_options *options, ReadOptions *reading, Error *error) {
    *reading = options ? options->reading : (ReadOptions){0};
    reading->seed = options ? options->solving.seed : default_limits().seed;
    return !options || !options->for_solving ||
           error_set(error, "%s is an option for solving, not for reading an instance",
                     with_underscores(options->for_solving).text);
}

bool options_for_solving(const isobench_options *options, const Instance *instance,
                         SolveOptions *solving, Error *error) {
    *solving = options ? options->solving : default_limits();
    if (!options)
        return true;
    if (options->for_reading)
        return error_set(error, "%s belongs to the instance; give it when that is read",
                         with_underscores(options->for_reading).text);
    solving->memory_limit = megabytes_in_bytes(options->megabytes);
    solving->interrupt = &options->cancellation;
    return !options->first || find_first_vertex(instance, options->first, &solving->first, error);
}
