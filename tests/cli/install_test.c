/* The manual page and the completion scripts, as the build makes them. */
#include "bench/cli/command_table.h"
#include "tests/cli/checks.h"

#include <libgen.h>

static const char *document(const char *name) {
    const char *build = dirname(arena_string(test_arena(), program_path()));
    const char *path = arena_format(test_arena(), "%s/bench/cli/install/%s", build, name);
    test_file(name, file_content(path));
    return name;
}

static void need(const char *program) {
    if (run_shell(arena_format(test_arena(), "command -v %s", program)).status != 0)
        cr_skip_test("%s is not installed", program);
}

Test(install, the_manual_has_every_command_option_and_solver) {
    need("groff");
    const char *name = document("isobench.1");
    Finished page = succeeded(
        run_words((const char *const[]){"groff", "-man", "-ww", "-Tutf8", "-P-cbou", name, NULL}));
    cr_assert_str_empty(page.err);
    for (int c = 0; command_at(c); c++) {
        assert_contains(page.out, arena_format(test_arena(), "isobench %s", command_at(c)->name));
        for (int i = 0; command_option(command_at(c), i + 1); i++)
            assert_contains(page.out, command_option(command_at(c), i)->name);
    }
    for (int i = 0; solver_at(i); i++)
        assert_contains(page.out, solver_at(i)->name);
}

static const char *bash_offers(const char *words) {
    const char *script = arena_format(
        test_arena(),
        "source ./%s; COMP_WORDS=(isobench %s); COMP_CWORD=$((${#COMP_WORDS[@]} - 1)); "
        "_isobench; printf %%s \"${COMPREPLY[*]}\"",
        document("isobench"), words);
    return succeeded(run_shell(script)).out;
}

Test(install, bash_completes) {
    test_file("european.csv", "");
    cr_assert_str_eq(bash_offers("so"), "solve");
    cr_assert_str_eq(bash_offers("solve eu"), "euclidean european.csv");
    cr_assert_str_eq(bash_offers("solve star --ti"), "--time-limit");
    cr_assert_str_eq(bash_offers("solve -s dp,as"), "dp,asr dp,asr+polish dp,asr+rollout");
    cr_assert_str_eq(bash_offers("solve --unknown = ''"), "own no random any");
    cr_assert_str_eq(bash_offers("solve --seed ''"), "");
    cr_assert_str_eq(bash_offers("hunt -o eu"), "european.csv");
    cr_assert_str_eq(bash_offers("run qu"), "quick");
}

Test(install, fish_completes) {
    need("fish");
    const char *script =
        arena_format(test_arena(), "source %s; complete -C 'isobench solve -s dp,as'",
                     document("isobench.fish"));
    assert_contains(
        succeeded(run_words((const char *const[]){"fish", "-N", "-c", script, NULL})).out,
        "dp,asr+polish");
}

Test(install, zsh_is_given_the_options) {
    need("zsh");
    const char *script = arena_format(
        test_arena(),
        "_arguments() { print -rl -- $@; }; words=(isobench solve x); CURRENT=3; . ./%s",
        document("_isobench"));
    assert_contains(succeeded(run_words((const char *const[]){"zsh", "-fc", script, NULL})).out,
                    ":(own no random any)\n");
}
