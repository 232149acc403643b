#include "bench/cli/contenders.h"

#include "bench/output/terminal.h"
#include "core/io/strategy/strategy_file.h"
#include "core/support/clock.h"
#include "solvers/ratios.h"

#include <string.h>

Strategy *read_strategy_file(Arena *arena, const char *path, Error *error) {
    Strategy *strategy = strategy_read(arena, path, error);
    if (!strategy && path_names_chart(path))
        error_write(error, "%s; isobench reads no charts, only what --strategy FILE.json writes",
                    error->message);
    return strategy;
}

Strategy *read_solving_strategy(Arena *arena, const char *path, const Instance *instance, int first,
                                Error *error) {
    Strategy *strategy = read_strategy_file(arena, path, error);
    if (!strategy || check_given_strategy(instance, strategy, first, error))
        return strategy;
    error_prepend(error, "%s", path);
    return NULL;
}

/* A program goes first, since the default solvers end with the first proof. */
bool choose_contenders(const Arguments *arguments, Comparison *comparison, Error *error) {
    const char *solvers = argument_value(arguments, "solver"),
               *command = argument_value(arguments, "command");
    if (command && !comparison_add_command(arguments->arena, comparison, command, error))
        return error_locate(error, "--command");
    const char *doubt =
        command ? own_solver_doubt(arguments->arena, comparison->contenders[0].own) : NULL;
    if (doubt)
        notify(&terminal_notices, "warning: %s", doubt);
    return !solvers || comparison_add(arguments->arena, comparison, solvers, error);
}

/* Whoever runs a program on one instance is debugging it. */
static void pass_on_log(Arena *arena, const Contender *contender) {
    char *rest = contender->log ? arena_string(arena, contender->log) : NULL;
    while (rest && *rest)
        notify(&terminal_notices, "%s: %s", contender->name, strsep(&rest, "\n"));
}

typedef struct {
    Arena *arena;
    Contender *contender;
    const char *place; /* among the contenders */
    double start, quick_bound;
} Running;

static void hear(void *context, double cost, double lower_bound) {
    const Running *running = context;
    Timeline *timeline = &running->contender->timeline;
    Moment now = {clock_seconds() - running->start, cost, fmax(lower_bound, running->quick_bound)};
    if (!timeline_add(running->arena, timeline, now))
        return;
    now = timeline->moments[timeline->count - 1];
    if (isnan(now.cost))
        show_progress("running %s: bound %.7g", running->place, now.lower_bound);
    else
        show_progress("running %s: cost %.7g, bound %.7g, ratio %.4f", running->place, now.cost,
                      now.lower_bound, cost_ratio(now.cost, fmin(now.lower_bound, now.cost)));
}

void run_contenders(Arena *arena, Comparison *comparison, double quick_bound, bool until_proved) {
    for (int i = 0; i < comparison->count; i++) {
        Contender *contender = &comparison->contenders[i];
        Running running = {
            arena, contender,
            arena_format(arena, "%s (%d of %d)", contender->name, i + 1, comparison->count),
            clock_seconds(), quick_bound};
        show_progress("running %s", running.place);
        comparison->options.listener = &(ProgressListener){hear, &running};
        comparison_run(arena, comparison, i);
        comparison->options.listener = NULL;
        const Result *result = &contender->result;
        timeline_close(
            arena, &contender->timeline,
            (Moment){result->seconds, result->cost,
                     bound_within(fmax(result->lower_bound, quick_bound), result->cost)});
        if (until_proved && comparison_is_settled_by(contender))
            comparison->count = i + 1;
    }
    clear_progress();
    pass_on_log(arena, &comparison->contenders[0]);
}
