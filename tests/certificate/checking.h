/* Writing certificates, and running isobench-check on files in the test's folder. */
#pragma once

#include "tests/questions/questions.h"

enum { VALID, INVALID, MALFORMED };

typedef struct {
    int status;
    double lower, upper; /* NaN unless it is valid */
    bool optimal;
    const char *lower_text, *reason;
} Verdict;

/* `first` is a vertex, or NONE. */
Verdict check_files(const char *instance, const char *certificate, int first);
Verdict check_texts(const char *instance, const char *certificate);

/* Writes instance.json, with whole weights if it has them, and proof.txt. */
Result certify(const Instance *instance, int first);

/* A seeded instance of any kind that certificates cover. The caller frees it. */
Instance *covered_instance(uint64_t seed);

#define assert_refused(verdict, expected, part)                                                    \
    do {                                                                                           \
        Verdict refusal = (verdict);                                                               \
        cr_assert_eq(refusal.status, expected, "status %d: %s", refusal.status, refusal.reason);   \
        assert_contains(refusal.reason, part);                                                     \
    } while (0)
