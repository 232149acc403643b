/* What every test may use. Criterion runs each test in a process of its own. */
#pragma once

#include "core/finish/finish.h"
#include "generators/family.h"
#include "solvers/solver.h"

#include <criterion/criterion.h>
#include <string.h>

/* The sanitizers slow the searches up to a hundredfold, so that build gets fewer of the seeds. */
#ifdef __SANITIZE_ADDRESS__
#define SANITIZED true
#else
#define SANITIZED false
#endif
#define SEEDS(count) (SANITIZED ? ((count) + 5) / 6 : (count))

/* For a long test that the plain build runs, and whose code the short ones reach too. */
void skip_if_sanitized(void);

/* Memory and a folder that last until the test ends. */
Arena *test_arena(void);
const char *test_folder(void);

/* A path in that folder; the second also writes the file. */
const char *test_path(const char *name);
const char *test_file(const char *name, const char *content);
char *file_content(const char *path); /* fails the test if there is no such file */

/* A path in the source tree, and one in the public data. The second skips the test if the file's
 * whole folder is absent, and fails it if only the file is. */
const char *source_path(const char *relative);
const char *shared_path(const char *relative);

/* Frees the instance when the test ends. Fails the test, with the message, if it is null. */
Instance *kept(Instance *instance, const Error *error);

/* The member of a family that a spec such as "star:n=5,m=4" names, kept in the same way. */
Instance *kept_member(const char *text);
PRINTF_LIKE(1, 2) Instance *generated(const char *format, ...); /* with a format */

typedef struct {
    int status; /* the exit status, or 128 + the signal */
    char *out, *err;
} Finished;

/* Runs a program, found on PATH, in the test's folder and without a shell. */
Finished run_words(const char *const *words);
const char *program_path(void);
#define ISOBENCH(...) run_words((const char *const[]){program_path(), __VA_ARGS__, NULL})

/* Runs a solver by name, without limits, into the test's arena. */
Result solve_with(const char *solver, const Instance *instance);

/* A small awkward instance, with at most these sizes: any metric that the problem allows, and now
 * and then one scenario, ties, zero distances, multiway outcomes, an informative root or weights
 * down to 1e-300. It shares no code with the families. The caller frees it. */
Instance *awkward_instance(uint64_t seed, Problem problem, int max_n, int max_m);

bool is_close(double actual, double expected, double tolerance);

#define assert_close(actual, expected, tolerance)                                                  \
    cr_assert(is_close(actual, expected, tolerance), "%s is %.17g, not %.17g", #actual,            \
              (double)(actual), (double)(expected))

#define assert_contains(text, part)                                                                \
    cr_assert(strstr(text, part) != NULL, "no \"%s\" in: %s", part, text)

/* A member of a family, finished; or null. */
Instance *spec_generate(const Spec *spec, const Notices *notices, Error *error);

/* Finishes the instance again under another objective and cap; unchanged if they are refused. */
bool instance_pose(Instance *instance, Objective objective, double cap, Error *error);
