#include "tests/cli/checks.h"

static Finished check_tree(const char *cli, const char *upper, const char *lower) {
    succeeded(run_shell("mkdir -p bench/cli core/io"));
    test_file("bench/cli/a.c", cli);
    test_file("core/io/b.c", upper);
    test_file("core/c.h", lower);
    return run_words(
        (const char *const[]){source_path("scripts/check-includes"), test_folder(), NULL});
}

Test(layout, a_cycle_or_an_include_of_the_commands_fails_the_check) {
    const char *down = "#include \"core/c.h\"\n";
    succeeded(check_tree(down, down, "#include <math.h>\n"));
    Finished cycle = check_tree(down, down, "#include \"core/io/b.h\"\n");
    cr_assert_eq(cycle.status, 1);
    assert_contains(cycle.err, "core/io");
    Finished upward = check_tree("", "#include \"bench/cli/a.h\"\n", "");
    cr_assert_eq(upward.status, 1);
    assert_contains(upward.err, "core/io/b.c includes bench/cli");
    assert_contains(check_tree("", "#include \"checker/check.h\"\n", "").err, "shares no code");
}
