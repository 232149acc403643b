/* isobench-check: the command line, the limit on memory, and the verdict. */
#include "checker/check.h"
#include "checker/input/instance.h"

#include <getopt.h>
#include <jansson.h>
#include <stdlib.h>
#include <string.h>

enum { MEGABYTE = 1 << 20, BLOCK_OVERHEAD = 16 };

static const char usage[] =
    "usage: isobench-check INSTANCE.json CERTIFICATE [--json] [--first VERTEX] [--limit MB]\n\n"
    "Checks, in exact arithmetic, what `isobench solve -s exact --certificate` wrote, and prints\n"
    "the bounds on the optimum that it proves. `isobench generate` writes any instance as JSON.\n\n"
    "  --json          print valid, lower, upper, optimal and reason as JSON\n"
    "  --first VERTEX  ask only about strategies that start there, as in solve\n"
    "  --limit MB      on the certificate's unpacked size, and on memory (4000)\n\n"
    "The exit status is 0 if it is valid, 1 if it is invalid, and 2 if a file is malformed.\n";

static bool as_json;
static size_t limit = (size_t)4000 * MEGABYTE, used;

static _Noreturn void finish(Verdict verdict, json_t *answer) {
    if (as_json && json_dumpf(answer, stdout, 0) == 0)
        putchar('\n');
    json_decref(answer);
    if (fflush(stdout) != 0 || ferror(stdout)) {
        perror("isobench-check: cannot write the verdict");
        verdict = MALFORMED;
    }
    _Exit((int)verdict); /* what was allocated goes with the process */
}

void host_stop(Verdict verdict, const char *reason) {
    json_set_alloc_funcs(malloc, free);
    if (!as_json)
        fprintf(stderr, "isobench-check: %s%s\n", verdict == INVALID ? "invalid " : "", reason);
    finish(verdict, json_pack("{sb sn sn sb ss}", "valid", false, "lower", "upper", "optimal",
                              false, "reason", reason));
}

static void *resize(void *memory, size_t old_size, size_t size) {
    used += size - old_size + (memory ? 0 : BLOCK_OVERHEAD);
    if (size > limit || used > limit)
        refuse(MALFORMED, "checking it takes more memory than the limit; raise that with --limit");
    if (!(memory = realloc(memory, size ? size : 1)))
        refuse(MALFORMED, "the system has no more memory");
    return memory;
}

static void *take(size_t size) {
    return resize(NULL, 0, size);
}

static void give_back(void *memory, size_t size) {
    used -= size + BLOCK_OVERHEAD;
    free(memory);
}

/* The instance's JSON is gone before the check begins, so it has the limit to itself. */
static void *take_for_json(size_t size) {
    static size_t taken;
    return (taken += size + BLOCK_OVERHEAD) > limit ? NULL : malloc(size);
}

void *host_allocate(size_t count, size_t size) {
    size_t bytes = count > SIZE_MAX / size ? SIZE_MAX : count * size;
    return memset(take(bytes), 0, bytes);
}

/* The total weight stays in the denominator, so that 5625/1296 shows a total and a count. */
static char *fraction_text(const mpz_t units) {
    mpq_t fraction;
    mpq_init(fraction);
    mpq_set_num(fraction, units);
    mpq_set_den(fraction, instance.length_scale);
    mpq_canonicalize(fraction);
    mpz_mul(mpq_denref(fraction), mpq_denref(fraction), instance.weight_scale);
    if (mpz_divisible_p(mpq_numref(fraction), mpq_denref(fraction)))
        mpq_canonicalize(fraction);
    return mpq_get_str(NULL, 10, fraction);
}

static _Noreturn void report(const Bounds *bounds) {
    bool optimal = mpz_cmp(bounds->lower, bounds->upper) == 0;
    mpq_t lower, upper, gap;
    mpq_inits(lower, upper, gap, NULL);
    to_fraction(lower, bounds->lower);
    to_fraction(upper, bounds->upper);
    mpq_sub(gap, upper, lower);
    char reason[200];
    int length = optimal ? snprintf(reason, 100, "the strategy is optimal")
                         : snprintf(reason, 100, "the strategy is within %s of the optimum",
                                    decimal(gap).text);
    if (bounds->first != NONE)
        snprintf(reason + length, 100, " among those that start at vertex %d", bounds->first);
    const char *lower_text = fraction_text(bounds->lower),
               *upper_text = fraction_text(bounds->upper);
    if (!as_json)
        printf("valid: %s\nlower: %s (about %s)\nupper: %s (about %s)\nlemmas: %ld\n", reason,
               lower_text, decimal(lower).text, upper_text, decimal(upper).text, bounds->lemmas);
    finish(VALID,
           json_pack("{sb ss ss sb ss sI}", "valid", true, "lower", lower_text, "upper", upper_text,
                     "optimal", optimal, "reason", reason, "lemmas", (json_int_t)bounds->lemmas));
}

static size_t megabytes(const char *text) {
    size_t digits = strspn(text, "0123456789");
    if (digits == 0 || digits > 8 || text[digits])
        host_stop(MALFORMED, "--limit takes a whole number of megabytes");
    return strtoul(text, NULL, 10) * MEGABYTE;
}

int main(int argc, char **argv) {
    static const struct option options[] = {
        {"json", no_argument, NULL, 'j'},        {"first", required_argument, NULL, 'f'},
        {"limit", required_argument, NULL, 'l'}, {"help", no_argument, NULL, 'h'},
        {"version", no_argument, NULL, 'v'},     {NULL, 0, NULL, 0}};
    const char *first = NULL;
    for (int option; (option = getopt_long(argc, argv, "h", options, NULL)) != -1;) {
        if (option == 'j')
            as_json = true;
        else if (option == 'f')
            first = optarg;
        else if (option == 'l')
            limit = megabytes(optarg);
        else if (option == '?')
            host_stop(MALFORMED, "see isobench-check --help");
        else
            return fputs(option == 'h' ? usage : "isobench-check " VERSION "\n", stdout) == EOF;
    }
    if (argc - optind != 2)
        host_stop(MALFORMED, "give an instance and a certificate; see isobench-check --help");
    mp_set_memory_functions(take, resize, give_back);
    json_set_alloc_funcs(take_for_json, free);
    Bounds bounds;
    check((Request){argv[optind], argv[optind + 1], first, limit}, &bounds);
    json_set_alloc_funcs(malloc, free);
    report(&bounds);
}
