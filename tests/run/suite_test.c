#include "bench/suite/common/suite.h"
#include "bench/suite/load.h"
#include "tests/run/rows.h"

#include <unistd.h>

#define HEAD "[suite]\nsolvers = dp\n"
#define STARS "[instances a]\nsource = star\n"

static bool load(const char *text, Suite *suite, Error *error) {
    SuiteRequest request = {.name = test_file("s.ini", text), .threads = 1};
    return suite_load(test_arena(), &request, NULL, suite, error);
}

static Plan plan_of(const char *text) {
    Suite suite;
    Error error;
    cr_assert(load(text, &suite, &error), "%s", error.message);
    return suite.plan;
}

Test(suite, each_mistake_is_named_with_its_line_and_fix) {
    const char *cases[][3] = {
        {"seed = 1\n", "s.ini:1: ", "put [suite] above it"},
        {"[suit]\n", "s.ini:1: ", "did you mean 'suite'"},
        {"[suite\n", "s.ini:1: ", "add ]"},
        {HEAD "repeat = 2\n" STARS, "s.ini:3: ", "did you mean 'repeats'"},
        {HEAD "repeats = 0\n" STARS, "s.ini:3: ", "whole number from 1"},
        {HEAD "time-limit = 0\n" STARS, "s.ini:3: ", "positive number of seconds"},
        {HEAD "solvers = asr\n", "s.ini:3: ", "already set on line 2"},
        {HEAD "nonsense\nmore nonsense\n", "s.ini:3: ", "expected KEY = VALUE"},
        {HEAD, "s.ini has no instances", "source = star"},
        {HEAD "[instances]\n", "s.ini:3: ", "[instances NAME]"},
        {HEAD "[instances empty]\n" STARS, "s.ini:3: ", "no source"},
        {HEAD "[instances a]\nsorce = star\n", "s.ini:4: ", "'source = star'"},
        {HEAD STARS STARS, "s.ini:5: ", "already on line 3"},
        {HEAD "[instances a]\nsource = stra\n", "s.ini:4: ", "did you mean 'star'"},
        {HEAD "[instances a]\nsource = no/*.csv\n", "s.ini:4: ", "no file matches"},
        {HEAD STARS "densty = 0.2\n", "s.ini:5: ", "did you mean 'density'"},
        {HEAD STARS "unknown = no\n", "s.ini:5: ", "unknown key"},
        {HEAD STARS "m = 4, x\n", "s.ini:5: ", "not 'x'"},
        {HEAD STARS "m = 6 10 14\n", "s.ini:5: ", "with commas"},
        {HEAD STARS "m = 6..14\n", "s.ini:5: ", "with commas"},
        {HEAD STARS "m =\n", "s.ini:5: ", "no value"},
        {HEAD STARS "n = 4\nm = 4, 99\n", "s.ini:3: ", "m=99"},
        {HEAD STARS "axis = prior\n", "s.ini:5: ", "numeric parameter"},
        {HEAD STARS "first = @99\n", "s.ini:3: ", "99"},
        {HEAD STARS "repeats = 10000000\nm = 4, 5\n", "s.ini:3: ", "limit of 10000000 runs"},
        {HEAD "[instances a]\nsource = star:m=4\nm = 5\n", "s.ini:5: ", "in the source too"},
        {STARS, "s.ini:1: ", "no solvers"},
        {STARS "solvers = dp, dp\n", "s.ini:3: ", "listed twice"},
        {STARS "solvers = mien\n[solver mine]\n", "s.ini:3: ", "did you mean 'mine'"},
        {STARS "solvers = mine\n[solver mine]\n", "s.ini:4: ", "no command"},
        {HEAD STARS "[solver dp]\ncommand = true\n", "s.ini:5: ", "another name"},
        {STARS "solvers = x\n[solver x]\ncommand = ./absent\n", "s.ini:5: ", "no program"},
        {STARS "solvers = x\n[solver x]\ncommand = ./s.ini\n", "s.ini:5: ", "chmod +x"},
        {STARS "solvers = x\n[solver x]\ncommand = true {instanse}\n", "s.ini:5: ", "'{instance}'"},
        {STARS "solvers = x\n[solver x]\ncommand = true 'a\n", "s.ini:5: ", "never closed"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Suite suite;
        Error error;
        cr_assert_not(load(cases[i][0], &suite, &error), "accepted: %s", cases[i][0]);
        assert_contains(error.message, cases[i][1]);
        assert_contains(error.message, cases[i][2]);
    }
}

Test(suite, a_mistake_in_the_last_section_stops_the_first_run) {
    test_file("s.ini", HEAD STARS "[instances b]\nsource = star\nn = 3\nm = 50\n");
    Finished run = ISOBENCH("run", "s.ini", "-o", "out");
    assert_status(run, 2);
    cr_assert_eq(count_of(run.err, "\n"), 1);
    cr_assert_neq(access(test_path("out"), F_OK), 0);
}

Test(suite, lists_make_a_grid_with_an_axis) {
    Plan plan = plan_of(HEAD "repeats = 3\n" STARS "m = 4, 6\nprior = zipf, uniform\nn = 9\n");
    cr_assert_eq(plan_run_count(&plan), 12);
    cr_assert_str_eq(plan.groups[0].group.axis, "m");
    cr_assert_str_eq(plan.points[2].grid.label, "m=6,prior=zipf");
    cr_assert_str_eq(plan.points[2].grid.series, "prior=zipf");
    cr_assert_eq(plan.points[2].grid.size, 6);

    plan = plan_of(HEAD "[instances a]\nsource = star, tree\nm = 4, 6\nn = 8, 9\n");
    cr_assert_str_eq(plan.points[7].grid.series, "tree,m=6");
    cr_assert_eq(plan.points[7].grid.size, 9);
}

Test(suite, a_whole_map_has_its_number_of_cities_on_the_axis) {
    test_file("four.tsp", "TYPE: TSP\nDIMENSION: 4\nEDGE_WEIGHT_TYPE: EUC_2D\n"
                          "NODE_COORD_SECTION\n1 0 0\n2 30 0\n3 0 40\n4 30 40\n");
    Plan plan = plan_of(HEAD "[instances a]\nsource = map\nfile = four.tsp\nm = 2\nn = 3, 0\n");
    cr_assert_eq(plan.points[0].grid.size, 3);
    cr_assert_eq(plan.points[1].grid.size, 4);
}

Test(suite, long_lines_and_names_are_never_cut) {
    char text[901] = "";
    memset(text, 'x', sizeof text - 1);
    Suite suite;
    Error error;
    const char *format = HEAD "[instances %s]\nsource = star\ncaption = %s\n";
    if (load(arena_format(test_arena(), format, text, text), &suite, &error)) {
        cr_assert_str_eq(suite.plan.groups[0].group.name, text);
        cr_assert_str_eq(suite.plan.groups[0].group.caption, text);
    } else { /* only Debian's inih can be told to take more */
        assert_contains(error.message, "s.ini:5: a line may have");
    }
    cr_assert_not(
        load(arena_format(test_arena(), HEAD STARS "caption = a%70000sb\n", ""), &suite, &error));
    assert_contains(error.message, "s.ini:5: a line may have");
}

Test(suite, a_file_as_people_type_it_reads_like_a_clean_one) {
    Plan clean = plan_of("[suite]\nsolvers = dp, asr\ntime-limit = 5\n" STARS "n = 9\nm = 4, 6\n");
    Plan typed = plan_of(
        "\xef\xbb\xbf# mine\r\n[ Suite ] ; top\r\n  Solvers: dp,\r\n     asr,\r\n"
        "  time_limit=5.0 ; seconds\r\n\r\n [instances  a ]\r\nsource = star\r\n"
        "\tm =\r\n\t\t4 ; small\r\n\t\t6\r\n\tn =\xc2\xa0\"9\"  # nine\ncaption = The # of tests");
    cr_assert_eq(typed.point_count, 2);
    cr_assert_eq(typed.solver_count, 2);
    cr_assert_str_eq(typed.groups[0].group.caption, "The # of tests");
    cr_assert_str_eq(typed.groups[0].group.name, "a");
    for (int i = 0; i < 2; i++)
        cr_assert_eq(typed.points[i].key, clean.points[i].key);
}

Test(suite, seeds_come_from_the_seed_the_family_its_parameters_and_the_repeat) {
    PlanPoint plain = plan_of(HEAD STARS "n = 9\nm = 6\n").points[0];
    PlanPoint moved = plan_of("[instances z]\nsolvers = asr\ntime-limit = 1\nsource = star\n"
                              "m = 4, 6.0\ndensity = 0.3\nn = 9\n")
                          .points[1];
    cr_assert_eq(trial_seed(&plain, 1), trial_seed(&moved, 1));
    cr_assert_neq(trial_seed(&plain, 1), trial_seed(&plain, 2));
    cr_assert_neq(plain.seed, plan_of(HEAD STARS "n = 9\nm = 6\nseed = 2\n").points[0].seed);
    cr_assert_neq(plain.seed, plan_of(HEAD STARS "n = 9\nm = 7\n").points[0].seed);
}

Test(suite, a_fixed_instance_is_repeated_only_on_request) {
    test_file("a.json", TWO_VERTICES(1));
    Plan plan = plan_of(HEAD "repeats = 5\n[instances a]\nsource = *.json\n"
                             "[instances b]\nsource = star:m=4,seed=3\n"
                             "[instances c]\nsource = a.json\nrepeats = 2\n");
    cr_assert_eq(plan.points[0].repeats, 1);
    cr_assert_eq(plan.points[1].repeats, 1);
    cr_assert_eq(plan.points[2].repeats, 2);
    assert_contains(trial_source(test_arena(), (TrialName){&plan.points[1], 1}), "seed=3");
}

Test(suite, a_misspelt_built_in_name_is_corrected) {
    Finished misspelt = ISOBENCH("run", "quik", "-o", "out");
    assert_status(misspelt, 2);
    assert_contains(misspelt.err, "did you mean 'quick'");
}
