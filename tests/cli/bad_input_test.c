#include "tests/cli/checks.h"

#include <unistd.h>

#define STAR "\"metric\": {\"type\": \"star\", \"costs\": [0, 1, 2]}"
#define SCENARIOS "\"scenarios\": [{\"demand\": [1]}, {\"demand\": [2]}]"

static Finished solve_file(const char *members) {
    test_file("bad.json", arena_format(test_arena(),
                                       "{\"format\": \"isobench-instance\", \"version\": 1, "
                                       "\"problem\": \"isolation\",\n%s}",
                                       members));
    return COMMAND("solve", "bad.json", "-s", "dp");
}

Test(bad_input, in_a_file) {
    succeeded(solve_file(STAR ", " SCENARIOS));
    assert_refused(solve_file(STAR " " SCENARIOS), "bad.json", "line 2", "malformed JSON");
    assert_refused(solve_file(STAR ", \"scenarios\": [{\"weight\": 1}, {\"weight\": -2}]"),
                   "bad.json", "scenarios[1]", "negative");
    assert_refused(solve_file(STAR ", \"scenarios\": [{\"wieght\": 1}]"), "bad.json", "'wieght'",
                   "did you mean 'weight'");
    assert_refused(solve_file("\"metric\": {\"type\": \"matrix\", \"distances\": "
                              "[[0, 1, 5], [1, 0, 1], [5, 1, 0]]}, " SCENARIOS),
                   "bad.json", "distances[0][2]", "triangle inequality", "shorten it");
}

Test(bad_input, on_the_command_line) {
    assert_refused(COMMAND("solve", "star", "-s", "dp,isoalgo"), "did you mean 'isoalg'");
    assert_refused(COMMAND("solve", "star", "-s", "mine.py"), "'mine.py'", "--command",
                   "own-solver.md");
    assert_refused(COMMAND("solve", "star", "-s", "asr+polsh"), "+polish");
    assert_refused(COMMAND("solve", "star", "-s", "dp+polish"), "leave it off");
    assert_refused(COMMAND("solve", "euclidian:n=5"), "did you mean 'euclidean'");
    assert_refused(COMMAND("solve", "star:denisty=0.5"), "did you mean 'density'");
    assert_refused(COMMAND("solve", "star:n=many"), "n must be", "'many'");
    assert_refused(COMMAND("solve", "star:n=4,m=9"), "star", "8", "9");
    assert_refused(COMMAND("solve", "tree", "--problem", "odt"), "needs a star");
    assert_refused(COMMAND("solve", "star", "--problem", "tsp"), "adaptsp");
    assert_refused(COMMAND("solve", "tree:n=5,m=4", "--root", "5"), "--root", "0 to 4");
    assert_refused(COMMAND("solve", "star", "--ignore", "id"), "--ignore", "family");
    assert_refused(COMMAND("generate", "star:n=9", "--seed", "4"), "star:n=9,seed=4");
}

Test(bad_input, that_is_not_there) {
    assert_refused(COMMAND("solve", "missing.csv"), "missing.csv");
    assert_refused(COMMAND("solve", "patients"), "no file 'patients'", "family");
    assert_refused(COMMAND("solve", "n=5,m=4.json"), "no file");
    assert_refused(COMMAND("solve", ""), "no file");
    assert_refused(COMMAND("solve", "."), "path of a file");
    assert_refused(COMMAND("verify", "star", "missing.json"), "missing.json");
}

Test(bad_input, to_verify_that_is_a_chart_is_called_so) {
    succeeded(COMMAND("solve", "star", "-s", "asr", "--strategy", "tree.txt"));
    assert_refused(COMMAND("verify", "star", "tree.txt"), "malformed JSON", "FILE.json");
}

Test(bad_input, is_shown_harmlessly) {
    assert_refused(COMMAND("solve", "star", "-s", "\033[2J\nx\xff"), "\\x1b[2J\\nx\\xff");
}

/* dp would never finish this instance, so only an early refusal lets these pass. */
Test(bad_input, in_an_output_path_is_refused_before_solving) {
    const char *large = "euclidean:n=200,m=200";
    assert_refused(COMMAND("solve", large, "-s", "dp", "--strategy", "no/tree.json"),
                   "no folder no");
    assert_refused(COMMAND("solve", large, "-s", "dp", "--strategy", "."), "is a folder");
    assert_refused(COMMAND("solve", large, "-s", "dp", "--plot", "map.jpg"), ".pdf, .svg or .png");
}

Test(bad_input, loses_nothing) {
    succeeded(COMMAND("generate", "star", "-o", "mine.json"));
    const char *before = file_content(test_path("mine.json"));
    cr_assert_eq(symlink("mine.json", test_path("link.json")), 0);
    assert_refused(COMMAND("solve", "mine.json", "--strategy", "link.json"), "destroy the input");
    assert_refused(COMMAND("hunt", "mine.json", "-s", "asr", "-o", "mine.json"),
                   "destroy the input");
    assert_refused(COMMAND("solve", "table.csv", "--costs", "mine.json", "--strategy", "mine.json"),
                   "destroy the input");
    assert_refused(COMMAND("generate", "table.csv", "--weights", "mine.json:@2", "-o", "mine.json"),
                   "destroy the input");
    assert_refused(COMMAND("generate", "star:n=2,m=5", "-o", "mine.json"), "star");
    cr_assert_str_eq(file_content(test_path("mine.json")), before);
}

Test(bad_input, loses_no_file_of_a_spec_or_on_standard_input) {
    succeeded(COMMAND("generate", "euclidean", "-o", "map.json"));
    const char *before = file_content(test_path("map.json"));
    test_file("words.txt", "cat\ndog\n");
    assert_refused(COMMAND("generate", "map:file=map.json,n=6", "-o", "map.json"),
                   "destroy the input");
    assert_refused(
        COMMAND("solve", "wordle:answers=words.txt", "-s", "dp", "--strategy", "words.txt"),
        "destroy the input");
    assert_refused(run_shell("isobench solve - -s asr --strategy map.json < map.json"),
                   "destroy the input");
    cr_assert_str_eq(file_content(test_path("map.json")), before);
}

Test(bad_input, a_strategy_named_as_a_picture_is_refused) {
    const char *names[] = {"tree.pdf", "tree.PNG", "tree.svg", "tree.jpg"};
    for (int i = 0; i < 4; i++) {
        test_file(names[i], "a picture");
        assert_refused(COMMAND("solve", "star", "-s", "asr", "--strategy", names[i]), ".dot",
                       "--plot");
        cr_assert_str_eq(file_content(test_path(names[i])), "a picture");
    }
    cr_assert_str_empty(COMMAND("solve", "star", "-s", "asr", "--strategy", "tree.json").err);
}
