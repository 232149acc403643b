#include "bench/cli/command.h"

#include "bench/cli/options.h"
#include "bench/output/terminal.h"
#include "bench/output/waiting.h"
#include "core/support/clock.h"
#include "generators/source.h"

#include <signal.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>

#define ECHO_SECONDS 0.2

static int find_argument(const Arguments *arguments, const char *name) {
    for (int i = 0; i < arguments->option_count; i++)
        if (strcmp(arguments->names[i], name) == 0)
            return i;
    return NONE;
}

bool argument_given(const Arguments *arguments, const char *name) {
    return find_argument(arguments, name) != NONE;
}

const char *argument_value(const Arguments *arguments, const char *name) {
    int at = find_argument(arguments, name);
    return at == NONE ? NULL : arguments->values[at].text;
}

double argument_number(const Arguments *arguments, const char *name, double otherwise) {
    int at = find_argument(arguments, name);
    return at == NONE ? otherwise : arguments->values[at].number;
}

static uint64_t seed_or(const Arguments *arguments, uint64_t otherwise) {
    int at = find_argument(arguments, "seed");
    return at == NONE ? otherwise : arguments->values[at].seed;
}

void arguments_solve_options(const Arguments *arguments, SolveOptions *options) {
    options->time_limit = argument_number(arguments, "time-limit", options->time_limit);
    if (argument_given(arguments, "memory-limit"))
        options->memory_limit = megabytes_in_bytes(argument_number(arguments, "memory-limit", 0));
    options->threads = (int)argument_number(arguments, "threads", options->threads);
    options->seed = seed_or(arguments, options->seed);
}

Instance *arguments_instance(const Arguments *arguments, const char *source, Error *error) {
    ReadOptions options = {.seed = seed_or(arguments, solve_options_default().seed)};
    for (const Option *option = read_option_table; option->name; option++)
        if (argument_given(arguments, option->name) &&
            !read_options_set(&options, option->name, argument_value(arguments, option->name),
                              error))
            return NULL;
    bool is_typed = strcmp(source, "-") == 0 && isatty(STDIN_FILENO);
    Waiting *waiting = is_typed ? NULL : waiting_begin(arguments->arena, "loading", source);
    Instance *instance = source_load(source, &options, &terminal_notices, error);
    waiting_end(waiting);
    return instance;
}

static void print_message(void *context, const char *text) {
    (void)context;
    Arena *scratch = arena_new();
    fflush(stdout); /* keeps the order where both streams go to one place */
    clear_progress();
    fprintf(stderr, "isobench: %s\n", harmless_text(scratch, text));
    arena_free(scratch);
}

const Notices terminal_notices = {print_message, NULL};

int refuse(const Error *error) {
    print_message(NULL, error->message);
    return EXIT_BAD_INPUT;
}

Interrupt user_interrupt;

SolveOptions interruptible_options(void) {
    SolveOptions options = solve_options_default();
    options.interrupt = &user_interrupt;
    return options;
}

/* `timeout` signals the program and then its group, so one request can arrive twice. */
static void on_interrupt(int number) {
    static _Atomic double first_time;
    if (!interrupt_raised(&user_interrupt)) {
        first_time = clock_seconds();
        interrupt_raise(&user_interrupt);
    } else if (clock_seconds() - first_time > ECHO_SECONDS) {
        signal(number, SIG_DFL);
        raise(number);
    }
}

void catch_interrupts(void) {
    struct sigaction action = {.sa_handler = on_interrupt, .sa_flags = SA_RESTART};
    sigfillset(&action.sa_mask);
    sigaction(SIGINT, &action, NULL);
    sigaction(SIGTERM, &action, NULL);
}
