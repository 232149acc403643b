#include "tests/io/helpers.h"

#include <stdio.h>
#include <unistd.h>

static void collect(void *context, const char *text) {
    const char **notices = context;
    *notices = arena_format(test_arena(), "%s%s\n", *notices, text);
}

Loaded load_path(const char *path, const char *options) {
    Loaded loaded = {.notices = ""};
    ReadOptions settings = {0};
    cr_assert_eq(chdir(test_folder()), 0); /* where the options find their files */
    for (char *rest = options ? arena_string(test_arena(), options) : NULL; rest;) {
        char *value = strsep(&rest, " "), *name = strsep(&value, "=");
        if (!read_options_set(&settings, name, value, &loaded.error))
            return loaded;
    }
    loaded.instance =
        read_instance(path, &settings, &(Notices){collect, &loaded.notices}, &loaded.error);
    if (loaded.instance)
        kept(loaded.instance, NULL);
    return loaded;
}

Loaded load_text(const char *name, const char *text, const char *options) {
    return load_path(test_file(name, text), options);
}

Instance *accepted(Loaded loaded) {
    cr_assert_not_null(loaded.instance, "%s", loaded.error.message);
    return loaded.instance;
}

void assert_refusals(const char *name, const Case *cases) {
    for (; cases->text; cases++) {
        Loaded loaded = load_text(name, cases->text, cases->options);
        const char *message = loaded.instance ? "accepted" : loaded.error.message;
        cr_expect(strstr(message, cases->expected), "no \"%s\" in: %s\nfor %.500s", cases->expected,
                  message, cases->text);
    }
}

void assert_notices(const char *name, const Case *cases) {
    for (; cases->text; cases++) {
        Loaded loaded = load_text(name, cases->text, cases->options);
        cr_expect(loaded.instance && strstr(loaded.notices, cases->expected),
                  "no \"%s\" in: %s\nfor %.500s", cases->expected,
                  loaded.instance ? loaded.notices : loaded.error.message, cases->text);
    }
}

void assert_doubts(const char *name, const Case *cases) {
    assert_refusals(name, cases);
    for (; cases->text; cases++) {
        const char *options = cases->options ? cases->options : "";
        Loaded loaded = load_text(name, cases->text, cases->options);
        cr_expect(loaded.instance || strstr(loaded.error.message, "--literal"), "%s",
                  loaded.error.message);
        loaded = load_text(name, cases->text,
                           arena_format(test_arena(), "literal%s%s", *options ? " " : "", options));
        cr_expect(loaded.instance, "%s\nfor %s", loaded.error.message, cases->text);
    }
}

void assert_read(const char *name, const Case *cases) {
    for (; cases->text; cases++) {
        Loaded loaded = load_text(name, cases->text, cases->options);
        cr_expect(loaded.instance, "%s\nfor %.500s", loaded.error.message, cases->text);
    }
}

bool same_problem(const Instance *a, const Instance *b, double tolerance) {
    if (a->n != b->n || a->m != b->m || a->root != b->root || a->problem != b->problem)
        return false;
    bool same = memcmp(a->outcomes, b->outcomes, sizeof(Outcome) * a->n * a->m) == 0 &&
                memcmp(a->demands, b->demands, sizeof(Word) * a->vertex_words * a->m) == 0;
    same &= a->question.objective == b->question.objective && a->question.cap == b->question.cap &&
            memcmp(a->classes, b->classes, sizeof(int) * a->m) == 0;
    for (int s = 0; s < a->m; s++) {
        same &= is_close(a->weights[s], b->weights[s], tolerance);
        for (int v = 0; v < a->n; v++) {
            OutcomeList x = possible_outcomes(a, v, s), y = possible_outcomes(b, v, s);
            same &=
                x.count == y.count && !memcmp(x.outcomes, y.outcomes, x.count * sizeof(Outcome));
        }
    }
    for (int u = 0; u < a->n; u++)
        for (int v = 0; v < u; v++)
            same &= is_close(distance(a, u, v), distance(b, u, v), tolerance);
    return same;
}

const char *test_bytes(const char *name, const void *bytes, size_t size) {
    FILE *file = fopen(test_path(name), "wb");
    cr_assert(file && fwrite(bytes, 1, size, file) == size && fclose(file) == 0);
    return test_path(name);
}

const char *repeated(const char *text, int times) {
    char *all = ALLOC(test_arena(), char, strlen(text) * times + 1), *end = all;
    while (times-- > 0)
        end = stpcpy(end, text);
    return all;
}

double proved_optimum(const Instance *instance) {
    Result result = solve_with("exact", instance);
    cr_assert_eq(result.status, STATUS_OPTIMAL, "%s", result.reason.message);
    return result.cost;
}

double optimum_by_dp(Loaded loaded) {
    Result result = solve_with("dp", accepted(loaded));
    cr_assert_eq(result.status, STATUS_OPTIMAL, "%s", result.reason.message);
    return result.cost;
}
