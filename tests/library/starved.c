/* A host whose allocations fail, each in turn: first that one alone, then all from there on. The
 * library must say so or be right, and lose nothing.
 *
 * usage: starved SOURCE SOLVER [OPTION=VALUE]     It prints how often memory ran out. */
#include <errno.h>
#include <fcntl.h>
#include <isobench.h>
#include <stdatomic.h>
#include <stdlib.h>
#include <string.h>
#include <unistd.h>

#ifdef __SANITIZE_ADDRESS__
#define REAL(name) __interceptor_##name
#define IS_SPARED (gettid() != getpid()) /* the sanitizer's own start of a thread allocates */
#else
#define REAL(name) __libc_##name
#define IS_SPARED false
#endif
// NOLINTBEGIN(bugprone-reserved-identifier, readability-inconsistent-declaration-parameter-name)
void *REAL(malloc)(size_t size);
void *REAL(calloc)(size_t count, size_t size);
void *REAL(realloc)(void *block, size_t size);

#define BEFORE_SANITIZERS __attribute__((no_sanitize("address", "undefined")))

static atomic_long made, first_failure, last_failure;

BEFORE_SANITIZERS static bool fails(void) {
    long number = ++made;
    if (number < first_failure || number > last_failure || IS_SPARED)
        return false;
    errno = ENOMEM;
    return true;
}

BEFORE_SANITIZERS void *malloc(size_t size) {
    return fails() ? NULL : REAL(malloc)(size);
}

BEFORE_SANITIZERS void *calloc(size_t count, size_t size) {
    return fails() ? NULL : REAL(calloc)(count, size);
}

BEFORE_SANITIZERS void *realloc(void *block, size_t size) {
    return fails() ? NULL : REAL(realloc)(block, size);
}

/* GLPK forgets a block before it resizes it, and so loses it if that fails. */
BEFORE_SANITIZERS const char *__lsan_default_suppressions(void) {
    return "leak:libglpk\n";
}

BEFORE_SANITIZERS const char *__lsan_default_options(void) {
    return "print_suppressions=0";
}
// NOLINTEND(bugprone-reserved-identifier, readability-inconsistent-declaration-parameter-name)

enum { TEXT_BYTES = 1 << 16, MOST_TRIES = 400 };

typedef struct {
    const char *source, *solver, *option, *value;
    isobench_error error;
    bool cut_short;
    char instance[TEXT_BYTES], strategy[TEXT_BYTES], chart[TEXT_BYTES];
    FILE *streams[3];
    double cost;
} Session;

static void require(bool holds, const char *complaint) {
    if (holds)
        return;
    last_failure = 0;
    fprintf(stderr, "at allocation %ld: %s\n", (long)first_failure, complaint);
    _Exit(1);
}

static int last_useful(void *unused, const isobench_state *state) {
    (void)unused;
    return state->useful[state->useful_count - 1];
}

static bool explains(Session *session, const isobench_instance *instance) {
    isobench_explanation *found =
        isobench_explain(instance, session->strategy, NULL, &session->error);
    bool written = found && isobench_write_explanation(found, ISOBENCH_FLOW_CHART,
                                                       session->streams[2], &session->error);
    require(!found || isobench_explained_optimum(found).at_least <= session->cost, "a wrong bound");
    isobench_explanation_free(found);
    return written;
}

static bool write_and_verify(Session *session, const isobench_instance *instance,
                             const isobench_result *result) {
    isobench_error *error = &session->error;
    if (isobench_node_count(result) == 0) {
        require(isobench_result_status(result) == ISOBENCH_OUT_OF_MEMORY,
                isobench_result_reason(result));
        return !(error->out_of_memory = true);
    }
    session->cut_short = isobench_result_hit_limit(result);
    if (!isobench_write_strategy(result, ISOBENCH_JSON, session->streams[1], error) ||
        !isobench_write_strategy(result, ISOBENCH_FLOW_CHART, session->streams[2], error))
        return false;
    isobench_result *again = isobench_verify(instance, session->strategy, error);
    if (!again)
        return false;
    session->cost = isobench_result_figure(again, ISOBENCH_COST);
    require(session->cost == isobench_result_figure(result, ISOBENCH_COST), "the costs differ");
    isobench_result_free(again);
    return !strstr(session->solver, "+rollout") || explains(session, instance);
}

static bool use_library(Session *session) {
    isobench_error *error = &session->error;
    isobench_options *options = isobench_options_new(error);
    bool for_solving = session->option && strstr("threads certificate", session->option);
    bool fine = options && (!session->option ||
                            isobench_options_set(options, session->option, session->value, error));
    isobench_instance *read =
        fine ? isobench_load(session->source, for_solving ? NULL : options, error) : NULL;
    fine = read && isobench_write_instance(read, session->streams[0], error);
    isobench_instance *instance = fine ? isobench_parse(session->instance, NULL, error) : NULL;
    isobench_result *result = NULL;
    if (instance && isobench_lower_bound(instance, NULL, error) >= 0)
        result =
            strcmp(session->solver, "rule") == 0
                ? isobench_solve_by_rule(instance, last_useful, NULL, NULL, error)
                : isobench_solve(instance, session->solver, for_solving ? options : NULL, error);
    isobench_instance_free(read);
    isobench_options_free(options);
    fine = result && write_and_verify(session, instance, result);
    isobench_instance_free(instance);
    isobench_result_free(result);
    return fine;
}

static bool try_with_failures(Session *session, long first, long last) {
    char *texts[] = {session->instance, session->strategy, session->chart};
    for (int i = 0; i < 3; i++) {
        session->streams[i] = fmemopen(memset(texts[i], 0, TEXT_BYTES), TEXT_BYTES, "w");
        setbuf(session->streams[i], NULL);
    }
    session->error = (isobench_error){0};
    made = 0;
    first_failure = first;
    last_failure = last;
    bool fine = use_library(session);
    last_failure = 0;
    for (int i = 0; i < 3; i++)
        fclose(session->streams[i]);
    return fine;
}

static int first_free_descriptor(void) {
    int descriptor = open("/dev/null", O_RDONLY);
    close(descriptor);
    return descriptor;
}

int main(int count, char **words) {
    static Session fed, starved;
    require(count >= 3, "usage: starved SOURCE SOLVER [OPTION=VALUE]");
    char *value = words[3];
    fed.source = words[1];
    fed.solver = words[2];
    fed.option = strsep(&value, "=");
    fed.value = value;
    starved = fed;
    require(try_with_failures(&fed, 0, 0), fed.error.message);
    require(try_with_failures(&fed, 0, 0), fed.error.message); /* without what is made only once */
    long total = made, refusals = 0;
    int descriptor = first_free_descriptor();
    for (long first = 1; first <= total; first += 1 + total / MOST_TRIES) {
        for (int lasting = 0; lasting < 2; lasting++) {
            bool fine = try_with_failures(&starved, first, lasting ? 1000 * total : first);
            require(fine || starved.error.out_of_memory, starved.error.message);
            require(!fine || strcmp(starved.instance, fed.instance) == 0, "the instance differs");
            require(!fine || starved.cut_short ||
                        (starved.cost <= fed.cost * (1 + 1e-9) &&
                         fed.cost <= starved.cost * (1 + 1e-9)),
                    "the cost differs");
            require(first_free_descriptor() == descriptor, "a file is left open");
            refusals += !fine;
        }
    }
    printf("%ld\n", refusals);
    return 0;
}
