#include "tests/certificate/checking.h"

#include <unistd.h>

static const char pair[] =
    "{\"problem\": \"odt\", \"metric\": {\"type\": \"star\", \"costs\": [0, 1]},"
    "\"scenarios\": [{\"demand\": [1]}, {}]}";
static const char start[] =
    "isobench-certificate 1\nquestion odt expected 2 2\nvisit 1\nstop\nstop\n";

static Verdict ending_with(const char *rest) {
    return check_texts(pair, arena_format(test_arena(), "%s%s", start, rest));
}

Test(certificate_reading, what_is_malformed_is_refused_with_its_line) {
    cr_assert(ending_with("branch 1e0 0\r\nend 100e-2 0.1e+1\r\n").optimal);
    static const char *const cases[][2] = {
        {"branch -1 0\n", "expected a bound"},
        {"branch nan 0\n", "expected a bound"},
        {"branch 1e99999 0\n", "an exponent"},
        {"branch 1 2\n", "a scenario must be below 2"},
        {"branch 1 0 99999999999999999999\n", "expected a vertex"},
        {"branch 1\n", "ends too soon"},
        {"branch  1 0\n", "one space apart"},
        {"branch 1 0 0 0 0 0\n", "more visits"},
        {"branch 1 0 / 1\n", "goes on too long"},
        {"branch 11111111111111111111111111111111111111111111 0\n", "at most 40"},
        {"trust 1 0\n", "no rule"},
        {"end 0 1\n", "follows the end"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Verdict verdict = ending_with(arena_format(test_arena(), "%send 0 1\n", cases[i][0]));
        assert_refused(verdict, MALFORMED, cases[i][1]);
        assert_contains(verdict.reason, "line 6");
    }
    assert_refused(check_texts(pair, "isobench-certificate 2\n"), MALFORMED, "version 2");
    assert_refused(check_texts(pair, pair), MALFORMED, "does not start with");
    assert_refused(check_files("given.json", "absent.txt", NONE), MALFORMED, "absent.txt");
}

Test(certificate_reading, every_cut_is_noticed_before_any_lemma_is_checked) {
    const char *whole = arena_format(test_arena(), "%sbranch 7 0\nend 0 10\n", start);
    for (int length = 0; whole[length]; length++)
        assert_refused(check_texts(pair, arena_format(test_arena(), "%.*s", length, whole)),
                       MALFORMED, "cut off");
    ISOBENCH("solve", "given.json", "-s", "exact", "--certificate", "proof.gz");
    cr_assert(check_files("given.json", "proof.gz", NONE).optimal);
    run_words((const char *const[]){"sh", "-c",
                                    "head -c $(($(wc -c <proof.gz) - 3)) proof.gz >cut.gz", NULL});
    assert_refused(check_files("given.json", "cut.gz", NONE), MALFORMED, "cut off");
}

Test(certificate_reading, what_is_too_large_is_refused) {
    test_file("pair.json", pair);
    cr_assert_eq(truncate(test_file("huge.txt", start), 5000L << 20), 0);
    assert_refused(check_files("pair.json", "huge.txt", NONE), MALFORMED, "larger than the limit");
    test_file("start.txt", start);
    run_words((const char *const[]){
        "sh", "-c", "{ cat start.txt; yes 'branch 1 0' | head -n 200000; } | gzip >packed.gz",
        NULL});
    Finished done = run_words(
        (const char *const[]){CHECKER_PATH, "pair.json", "packed.gz", "--limit", "1", NULL});
    cr_assert_eq(done.status, MALFORMED);
    assert_contains(done.err, "larger than the limit");

    certify(kept_member("euclidean:n=30,m=3,density=0.5,problem=adaptsp"), NONE);
    done = run_words(
        (const char *const[]){CHECKER_PATH, "instance.json", "proof.txt", "--limit", "2", NULL});
    cr_assert_eq(done.status, MALFORMED);
    assert_contains(done.err, "more memory than the limit");
    ISOBENCH("generate", "mastermind:pegs=3", "-o", "game.json");
    done = run_words(
        (const char *const[]){CHECKER_PATH, "game.json", "proof.txt", "--limit", "1", NULL});
    assert_contains(done.err, "reading it takes more memory");
}

Test(certificate_reading, an_instance_that_is_not_covered_is_refused) {
    static const char *const cases[][3] = {
        {"\"problem\": \"odt\", \"cap\": 3", "{}", "the key cap"},
        {"\"problem\": \"odt\"", "{\"outcomes\": [0, [0, 1]]}", "an outcome must be"},
        {"\"problem\": \"odt\"", "{\"class\": [\"a\", \"b\"]}", "do not cover regions"},
        {"\"problem\": \"odt\", \"version\": 3", "{\"class\": [\"a\"]}", "do not cover regions"},
        {"\"problem\": \"odt\"", "{\"class\": 1}", "one text"},
        {"\"problem\": \"odt\"", "{\"weight\": -1}", "negative"},
        {"\"problem\": \"odt\"", "{\"weight\": 0}", "weight 0"},
        {"\"problem\": \"odt\", \"root\": 1", "{}", "must cost 0"},
        {"\"problem\": \"odt\", \"problem\": \"odt\"", "{}", "duplicate"},
        {"\"problem\": \"adaptrp\", \"objective\": \"worst\"", "{}", "only on a star"},
        {"\"problem\": \"adaptsp\"", "{}, {\"outcomes\": [0, 2]}", "the same demand"},
        {"\"problem\": \"adaptsp\"", "{\"demand\": [1]}, {\"outcomes\": [2, 1]}", "does not tell"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *instance = arena_format(
            test_arena(),
            "{%s, \"scenarios\": [%s], \"metric\": {\"type\": \"star\", \"costs\": [0, 1]}}",
            cases[i][0], cases[i][1]);
        assert_refused(check_texts(instance, "isobench-certificate 1\nend 0 0\n"), MALFORMED,
                       cases[i][2]);
    }
}

/* Two joint classes that are the same, a twin of the same class, and a weight of 0. */
Test(certificate_reading, equal_scenarios_are_merged_as_the_solver_merges_them) {
    const char *path =
        test_file("twins.json",
                  "{\"problem\": \"odt\", \"metric\": {\"type\": \"star\", \"costs\": [0, 1, 2]}, "
                  "\"scenarios\": ["
                  "{\"class\": \"c\", \"weight\": 0, \"demand\": [1, 2]},"
                  "{\"class\": \"a\", \"demand\": [1]}, {\"class\": \"b\", \"demand\": [1, 2]},"
                  "{\"class\": \"b\", \"demand\": [1]}, {\"class\": \"a\", \"demand\": [1, 2]},"
                  "{\"class\": \"a\"}, {\"class\": \"a\"}, {\"class\": \"b\", \"demand\": [2]}]}");
    cr_assert_eq(ISOBENCH("solve", path, "-s", "exact", "--certificate", "proof.txt").status, 0);
    Verdict verdict = check_files(path, "proof.txt", NONE);
    cr_assert(verdict.optimal, "%s", verdict.reason);
    cr_assert_str_eq(verdict.lower_text, "13/7");
}
