/* No result outlives an edit to the program that gave it. */
#include "tests/run/rows.h"

TestSuite(edited_solver, .init = hide_gnuplot);

/* Either test tells the two scenarios apart, so a strategy costs the number of the one it asks. */
#define INSTANCE                                                                                   \
    "{\"format\": \"isobench-instance\", \"version\": 1, \"problem\": \"odt\", \"metric\": "       \
    "{\"type\": \"star\", \"costs\": [0, 1, 2]}, \"scenarios\": [{\"demand\": [1, 2]}, {}]}"
#define NODES                                                                                      \
    "{\"nodes\": [{\"visit\": 0, \"next\": {\"0\": 1}}, {\"visit\": %s, \"next\": {\"1\": 2, "     \
    "\"0\": 3}}, {\"scenario\": 0}, {\"scenario\": 1}], \"format\": \"isobench-strategy\", "       \
    "\"version\": 1}"
#define PYTHON_ANSWER "import sys\nopen(sys.argv[-1], 'w').write('" NODES "' % V)\n"
#define SHELL_ANSWER "printf '" NODES "' $V > \"$2\"\n"

typedef struct {
    const char *command;
    const char *files[4][2]; /* the first holds V=2 */
} Layout;

static void lay_out(const Layout *layout, const char *depends) {
    assert_status(shell("rm -rf * && mkdir exp && echo > exp/notes.txt && echo > exp/plots.py"), 0);
    for (int i = 0; i < 4 && layout->files[i][0]; i++) {
        const char *name = layout->files[i][0];
        shell(arena_format(test_arena(), "mkdir -p \"$(dirname 'exp/%s')\"", name));
        test_file(arena_format(test_arena(), "exp/%s", name), layout->files[i][1]);
        if (strncmp(layout->files[i][1], "#!", 2) == 0)
            shell(arena_format(test_arena(), "chmod +x 'exp/%s'", name));
    }
    shell("sed -i \"s|HERE|$PWD|\" exp/venv/lib/*/*/*.pth");
    test_file("exp/inst.json", INSTANCE);
    test_file("exp/s.ini", arena_format(test_arena(),
                                        "[instances t]\nsource = inst.json\nsolvers = mine\n"
                                        "[solver mine]\ncommand = %s {instance} {strategy}\n%s",
                                        layout->command, depends));
}

static Finished run(void) {
    return shell("PYTHONDONTWRITEBYTECODE=1 PATH=\"$PWD/tools:$PATH\" \"$0\" run exp/s.ini -o out");
}

static void assert_costs(const char *cost, int journal_lines, const Layout *layout) {
    assert_status(run(), 0);
    Rows rows = rows_of("out");
    cr_assert_str_eq(cell(rows, 0, "cost"), cost, "%s: cost %s; %s", layout->command,
                     cell(rows, 0, "cost"), cell(rows, 0, "reason"));
    cr_assert_eq(journal_runs("out/runs.jsonl"), journal_lines, "%s", layout->command);
}

static void edit(const Layout *layout) {
    assert_status(
        shell(arena_format(test_arena(), "sed -i s/V=2/V=1/ 'exp/%s'", layout->files[0][0])), 0);
}

Test(edited_solver, code_is_followed_wherever_it_is_and_no_further) {
    static const Layout layouts[] = {
        {"python3 mine.py",
         {{"rule.py", "V=2\n"}, {"mine.py", "from rule import V\n" PYTHON_ANSWER}}},
        {"python3 -m mine", {{"mine.py", "V=2\n" PYTHON_ANSWER}}},
        {"./run.sh",
         {{"mine.py", "V=2\n" PYTHON_ANSWER},
          {"run.sh", "#!/bin/sh\nexec python3 mine.py \"$@\"\n"}}},
        {"python3 -m pkg",
         {{"pkg/deep/__init__.py", "V=2\n"},
          {"pkg/__main__.py", "from .deep import V\n" PYTHON_ANSWER}}},
        {"env PYTHONPATH=../lib python3 -m a.b", {{"../lib/a/b.py", "V=2\n" PYTHON_ANSWER}}},
        {"python3 bin/mine.py",
         {{"rules/rule_two.py", "V=2\n"},
          {"bin/mine.py",
           "import sys, pathlib\nsys.path.append(str(pathlib.Path(__file__).parents[1] / "
           "'rules'))\n"
           "V = __import__('rule_' + 'owt'[::-1]).V\n" PYTHON_ANSWER}}},
        {"sh bin/outer",
         {{"../common/my rule.sh", "V=2\n"},
          {"bin/outer", "exec \"$(dirname \"$0\")\"/inner \"$@\"\n"},
          {"bin/inner", "#!/bin/sh\nhere=$(dirname \"$0\")\n. \"$here/../../common/\"'my "
                        "rule.sh'\n" SHELL_ANSWER}}},
        {"venv/bin/python -m mine",
         {{"../work/src/mine/__main__.py", "V=2\n" PYTHON_ANSWER},
          {"venv/bin/python",
           "#!/bin/sh\nPYTHONPATH=$(cat venv/lib/*/*/*.pth) exec python3 \"$@\"\n"},
          {"venv/lib/python3/site-packages/m.pth", "HERE/work/src\n"}}},
        {"./run",
         {{"../tools/tool", "#!/bin/sh\nV=2\n" SHELL_ANSWER}, {"run", "#!/bin/sh\ntool \"$@\"\n"}}},
    };
    for (const Layout *layout = layouts; layout < layouts + sizeof layouts / sizeof *layouts;
         layout++) {
        lay_out(layout, "");
        assert_costs("2", 1, layout);
        assert_status(shell("echo more | tee -a exp/notes.txt exp/plots.py"), 0);
        assert_costs("2", 1, layout);
        edit(layout);
        assert_costs("1", 2, layout);
    }
}

static const Layout with_data = {
    "./run",
    {{"settings.txt", "V=2\n"},
     {"run", "#!/bin/sh\necho >> calls.log\n. ./settings.txt\n" SHELL_ANSWER},
     {"calls.log", ""}}};

Test(edited_solver, changed_data_is_refused_until_the_suite_says_what_it_is) {
    lay_out(&with_data, "");
    assert_contains(run().err, "calls.log changed while mine ran");
    assert_status(shell("echo >> exp/calls.log"), 0);
    assert_costs("2", 1, &with_data);
    edit(&with_data);
    for (int i = 0; i < 2; i++) {
        Finished refused = run();
        assert_status(refused, 2);
        assert_contains(refused.err, "add 'settings.txt' to depends");
    }
    assert_status(shell("echo 'depends = !settings.txt' >> exp/s.ini"), 0);
    assert_costs("2", 1, &with_data);
    assert_status(shell("sed -i 's/!//' exp/s.ini"), 0);
    assert_costs("1", 2, &with_data);
}

Test(edited_solver, an_edit_behind_a_familys_wrapper_gives_new_instances) {
    test_file("inner.sh", "echo '" TWO_VERTICES(2) "' > \"$1\"\n");
    test_file("outer.sh", "sh inner.sh \"$1\"\n");
    const char *suite =
        "[family f]\ncommand = sh outer.sh {instance}\n[instances a]\nsource = f\nsolvers = dp\n";
    assert_cell(run_suite(suite, "out"), 0, "cost", "2");
    assert_status(shell("sed -i 's/0, 2/0, 3/' inner.sh"), 0);
    assert_cell(run_suite(suite, "out"), 0, "cost", "3");
}

Test(edited_solver, the_finished_experiment_is_reported_until_the_next_is_done) {
    const char *suite = "[instances a]\nsource = star\nrepeats = 3\nsolvers = dp, mine\n"
                        "[solver mine]\ncommand = ./mine {instance} {strategy}\n";
    write_solver("mine", "");
    Rows finished = run_suite(suite, "out");
    write_solver("mine", "# edited");
    assert_status(ISOBENCH("run", "suite.ini", "-o", "out", "--shard", "1/3"), 0);
    assert_contains(ISOBENCH("report", "out").err, "has 4 of its 6 runs");
    assert_same_rows(rows_of("out"), finished);
    assert_contains(file_content(test_path("out/report.html")), "Not the latest");
    assert_contains(ISOBENCH("table", "out", "--latest").err, "2 of 6 runs are missing");
    run_suite(suite, "out");

    assert_status(shell("sed -i 's/repeats = 3/repeats = 5/' suite.ini;"
                        "\"$0\" run suite.ini -o out --shard 4/5 && \"$0\" report out"),
                  0);
    cr_assert_eq(rows_of("out").count, 8, "a larger suite drops nothing, so it is shown");
}
