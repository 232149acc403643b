#include "core/io/input/text_file.h"
#include "core/io/output_file.h"
#include "tests/io/helpers.h"

#include <fcntl.h>
#include <signal.h>
#include <sys/resource.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#define BYTES(text) text, sizeof(text) - 1

typedef struct {
    const char *bytes;
    size_t size;
    const char *expected;
} Sample;

Test(text_file, a_mark_and_any_line_end_gives_the_same_text) {
    const Sample samples[] = {
        {BYTES("\xEF\xBB\xBFé\r\nz"), "é\nz"},
        {BYTES("é\x1A"), "é"},
        {BYTES("1\r2\n3\r\n4\r\r\n\xEF\xBB\xBFz\r\r"), "1\n2\n3\n4\nz\n\n"},
    };
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        Error error;
        const char *path = test_bytes("t", samples[i].bytes, samples[i].size);
        cr_expect_str_eq(text_file_read(test_arena(), path, &error), samples[i].expected);
    }
}

Test(text_file, a_code_page_can_be_named) {
    const char *table = "name,a\n\xE6\xF3\xEA,1\nbee,0\n";
    assert_refusals("t.csv", (Case[]){{table, NULL, "line 2 is not text in UTF-8"},
                                      {table, NULL, "--encoding"},
                                      {NULL}});
    cr_assert_str_eq(accepted(load_text("t.csv", table, "encoding=cp1251"))->scenario_names[0],
                     "жук");
    assert_refusals("t.csv", (Case[]){{table, "encoding=klingon", "not text in klingon"}, {NULL}});
    const char *wide = test_bytes("wide.csv", BYTES("\xFF\xFE"
                                                    "n\0a\0m\0e\0,\0a\0\r\0\n\0\xE9\0,\0"
                                                    "1\0"));
    assert_contains(load_path(wide, NULL).error.message, "--encoding utf-16");
    cr_assert_str_eq(accepted(load_path(wide, "encoding=utf-16"))->scenario_names[0], "é");
}

Test(text_file, a_code_page_may_hold_letters_back_or_shift) {
    const char *hebrew = "name,a,b\nx,1,\xEB\xEF\ny,1,\xEC\xE0\nv,1,\xEB\xEF";
    cr_assert_eq(accepted(load_text("t.csv", hebrew, "encoding=cp1255"))->m, 2);
    const char *japanese = "name,a\n\x1B$BG-\x1B(B,1\n\x1B$B8$\x1B(B,0\n";
    cr_assert_str_eq(
        accepted(load_text("t.csv", japanese, "encoding=iso-2022-jp"))->scenario_names[1], "犬");
    assert_contains(load_text("t.csv", japanese, NULL).error.message, "--encoding");
}

/* Each text becomes a member of its own. */
static const char *gzipped(const char *name, const char *const *texts) {
    remove(test_path(name));
    for (; *texts; texts++) {
        gzFile file = gzopen(test_path(name), "ab");
        cr_assert(file && gzwrite(file, *texts, strlen(*texts)) >= 0 && gzclose(file) == Z_OK);
    }
    return test_path(name);
}

Test(gzip, a_file_reads_as_what_it_unpacks_to) {
    const char *const examples[] = {"villages.tsp", "rocks.arff", "pipes.stp", "printer.csv",
                                    "depot.json"};
    for (size_t i = 0; i < sizeof examples / sizeof *examples; i++) {
        const char *path = source_path(arena_format(test_arena(), "docs/examples/%s", examples[i]));
        const char *const texts[] = {file_content(path), NULL};
        const char *packed = gzipped(arena_format(test_arena(), "%s.gz", examples[i]), texts);
        cr_expect(
            same_problem(accepted(load_path(packed, NULL)), accepted(load_path(path, NULL)), 0));
    }
    const char *long_text = repeated("0123456789\n", 30000);
    Error error;
    const char *joined = gzipped("t", (const char *[]){"a\r\n", "", long_text, NULL});
    cr_assert_str_eq(text_file_read(test_arena(), joined, &error),
                     arena_format(test_arena(), "a\n%s", long_text));
    assert_contains(
        load_path(gzipped("t.tsp.GZ", (const char *[]){"a,b\n0,1\n", NULL}), NULL).error.message,
        "TSPLIB keyword");
}

Test(gzip, damage_is_refused) {
    const char *path = gzipped("t.gz", (const char *[]){repeated("0,1\n", 500000), NULL});
    struct stat status;
    cr_assert_eq(stat(path, &status), 0);
    char *packed = file_content(path);
    assert_contains(load_path(test_bytes("cut.gz", packed, status.st_size - 1), NULL).error.message,
                    "cut short");
    packed[status.st_size - 6] ^= 1; /* in the checksum */
    assert_contains(load_path(test_bytes("bad.gz", packed, status.st_size), NULL).error.message,
                    "damaged");
}

Test(text_file, what_is_not_text_is_refused) {
    const Sample samples[] = {
        {BYTES("PK\3\4\x14\0"), "a workbook as CSV"},
        {BYTES("\x1F\x8B"), "gzip file is cut short"},
        {BYTES("a long line\nthen\0 a zero"), "line 2 is not text"},
        {BYTES("\xFF\xFEz\0z"), "line 1 is not text"},
    };
    for (size_t i = 0; i < sizeof samples / sizeof *samples; i++) {
        Loaded loaded = load_path(test_bytes("t", samples[i].bytes, samples[i].size), NULL);
        assert_contains(loaded.error.message, samples[i].expected);
    }
    const char *huge = test_file("huge", "");
    cr_assert_eq(truncate(huge, MAX_FILE_BYTES + 1L), 0);
    const char *paths[][2] = {{huge, "past the limit"},
                              {test_folder(), "cannot read"},
                              {test_path("absent"), "cannot open"},
                              {"/dev/zero", "not text"}};
    for (size_t i = 0; i < sizeof paths / sizeof *paths; i++) {
        Loaded loaded = load_path(paths[i][0], NULL);
        assert_contains(loaded.error.message, paths[i][1]);
    }
}

Test(text_file, a_pipe_is_read_to_its_end) {
    const char *text = repeated("0123456789", 30000);
    FILE *pipe = popen(arena_format(test_arena(), "cat '%s'", test_file("long", text)), "r");
    Error error;
    cr_assert_str_eq(text_file_read(test_arena(),
                                    arena_format(test_arena(), "/dev/fd/%d", fileno(pipe)), &error),
                     text);
    pclose(pipe);
}

Test(output_file, a_failed_write_leaves_the_old_file_and_nothing_else) {
    const char *path = test_file("old", "precious");
    struct rlimit before;
    getrlimit(RLIMIT_FSIZE, &before);
    signal(SIGXFSZ, SIG_IGN);
    setrlimit(RLIMIT_FSIZE, &(struct rlimit){100, before.rlim_max});
    Error error;
    bool written = output_write_text(path, repeated("x", 100000), &error);
    setrlimit(RLIMIT_FSIZE, &before);
    cr_assert(!written);
    assert_contains(error.message, "free some space");
    cr_assert_str_eq(file_content(path), "precious");
    cr_assert(unlink(path) == 0 && rmdir(test_folder()) == 0);
}

Test(output_file, failures_name_their_cause) {
    Error error;
    cr_assert(!output_write_text("/dev/full", "x", &error));
    assert_contains(error.message, "No space left");
    cr_assert(!output_write_text(test_path("absent/file"), "x", &error));
    assert_contains(error.message, "create its folder");
    cr_assert(!output_write_text(test_folder(), "x", &error));
}

Test(output_file, links_and_permissions_are_kept) {
    Error error;
    struct stat status;
    cr_assert_eq(symlink("target", test_path("link")), 0);
    cr_assert(output_write_text(test_path("link"), "first", &error));
    cr_assert_eq(chmod(test_path("target"), 0640), 0);
    cr_assert(output_write_text(test_path("link"), "second", &error));
    cr_assert_str_eq(file_content(test_path("target")), "second");
    cr_assert(lstat(test_path("link"), &status) == 0 && S_ISLNK(status.st_mode));
    cr_assert(stat(test_path("target"), &status) == 0 && (status.st_mode & 0777) == 0640);
}

Test(output_file, pipes_and_standard_output_are_written_in_place) {
    Error error;
    char received[8] = "";
    cr_assert_eq(mkfifo(test_path("pipe"), 0600), 0);
    int reader = open(test_path("pipe"), O_RDONLY | O_NONBLOCK);
    cr_assert(output_write_text(test_path("pipe"), "piped", &error));
    cr_assert_eq(read(reader, received, sizeof received), 5);
    cr_assert_not_null(freopen(test_path("log"), "w", stdout));
    fputs("before ", stdout);
    cr_assert(output_write_text("/dev/stdout", "after", &error));
    cr_assert_str_eq(file_content(test_path("log")), "before after");
}
