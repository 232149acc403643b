#include "library/wording.h"
#include "tests/support/support.h"

Test(wording, flags_become_options) {
    const char *const cases[][2] = {
        {"add --either (or --unknown no, random)", "add either=True (or unknown='no', random)"},
        {"--ignore 'a b', or --class-column @4 to", "ignore='a b', or class_column='@4' to"},
        {"from node 1 (--root chooses another)", "from node 1 (option root chooses another)"},
        {"--skip-lines 4. Or --unknown own.", "skip_lines='4'. Or unknown='own'."},
        {"--time-limit must be", "option time_limit must be"},
        {"name it with --separator", "name it with option separator"},
        {"'--' and a--cap.csv, '--items' or --other ---",
         "'--' and a--cap.csv, '--items' or --other ---"}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cr_expect_str_eq(arena_string(test_arena(), without_flags(cases[i][0]).text), cases[i][1]);
}

/* A flag in a string of the library's code must be one that `without_flags` knows. */
Test(wording, no_message_names_another_flag) {
    char *found = run_words((const char *const[]){"grep", "-rhoE", "[\" (]--[a-z][a-z-]*.*\"",
                                                  source_path("core"), source_path("generators"),
                                                  source_path("solvers"), "--include=*.c", NULL})
                      .out;
    cr_assert_gt(strlen(found), 1000);
    for (char *line; *(line = strsep(&found, "\n"));) {
        for (char *quote = line; (quote = strchr(quote, '"'));)
            *quote = ' ';
        Line plain = without_flags(line);
        for (const char *at = plain.text; (at = strstr(at, " --")); at++)
            cr_expect(at[3] == '%', "%s", line);
    }
}
