/* Random tables in random styles, against the bits that they were written from. */
#include "core/support/random.h"
#include "tests/io/helpers.h"

#include <stdio.h>

typedef struct {
    const char *separator, *line_end;
    bool title, header, names, priors, quoted, trailing;
    int spelling; /* NONE to mix them */
} Style;

static Style random_style(Random *random) {
    static const char *const separators[] = {",", ";", "\t", " ", ", ", "|"};
    static const char *const line_ends[] = {"\n", "\r\n", "\r", "\n\n"};
    uint64_t bits = random_bits(random);
    Style style = {.title = bits & 1,
                   .header = bits & 6,
                   .names = bits & 8,
                   .quoted = bits & 16,
                   .trailing = bits & 32};
    style.priors = style.header && bits & 64;
    style.title &= style.header;
    style.separator = separators[random_below(random, 6)];
    style.line_end = line_ends[random_below(random, 4)];
    style.spelling = random_below(random, 6) - 1;
    return style;
}

static void put_row(FILE *file, const Style *style, const char *name, const char *prior,
                    const char **cells, int count) {
    const char *quote = style->quoted ? "\"" : "";
    if (style->names)
        fprintf(file, "%s%s%s%s", quote, name, quote, style->separator);
    if (style->priors)
        fprintf(file, "%s%s", prior, style->separator);
    for (int c = 0; c < count; c++)
        fprintf(file, "%s%s%s%s", quote, cells[c], quote,
                c + 1 < count || style->trailing ? style->separator : "");
    fputs(style->line_end, file);
}

static void write_table(const char *path, const Style *style, const int *rows, int m, int tests,
                        Random *random) {
    static const char *const spellings[][2] = {
        {"0", "1"}, {"no", "yes"}, {"False", "True"}, {"N", "Y"}, {"0.0", "1.0"}};
    const char *cells[] = {"hot", "wet", "big", "old", "red", "raw"};
    FILE *file = fopen(path, "w");
    if (style->title)
        fprintf(file, "A survey of things%s from 2020 to 2024 or so%s", tests > 2 ? "," : "",
                style->line_end);
    if (style->header)
        put_row(file, style, "thing", "prior", cells, tests);
    for (int s = 0; s < m; s++) {
        for (int t = 0; t < tests; t++)
            cells[t] = spellings[style->spelling == NONE ? random_below(random, 5)
                                                         : style->spelling][rows[s] >> t & 1];
        put_row(file, style, arena_format(test_arena(), "item%d", s),
                arena_format(test_arena(), "%d", s + 1), cells, tests);
    }
    fclose(file);
}

static bool matches(const Instance *instance, const Style *style, const int *rows, int m,
                    int tests) {
    bool same = instance->m == m && instance->n == tests + 1;
    for (int s = 0; same && s < m; s++) {
        same =
            is_close(instance->weights[s] / instance->weights[0], style->priors ? s + 1 : 1, 1e-12);
        for (int t = 0; t < tests; t++)
            same &= outcomes_at(instance, t + 1)[s] == (rows[s] >> t & 1);
    }
    return same;
}

Test(table, random_tables_read_as_they_were_written) {
    for (uint64_t seed = 0; seed < 800; seed++) {
        Random random = random_seeded(seed);
        int tests = 2 + random_below(&random, 5), m = 2 + random_below(&random, (1 << tests) / 2),
            rows[64];
        for (int s = 0; s < 1 << tests; s++)
            rows[s] = s;
        random_shuffle(&random, rows, 1 << tests);
        Style style = random_style(&random);
        const char *path = test_path("random.txt");
        remove(path);
        write_table(path, &style, rows, m, tests, &random);
        Loaded loaded = load_path(path, style.header || style.names ? NULL : "name-column=none");
        cr_expect(loaded.instance && matches(loaded.instance, &style, rows, m, tests), "%s\nfor %s",
                  loaded.instance ? loaded.notices : loaded.error.message, file_content(path));
    }
}
