/* Classes, and cells with several outcomes. */
#include "tests/io/helpers.h"

#define FAULTS                                                                                     \
    "wet,noisy,hot,prognosis\n1,1,0,pump\n1,0,0,pump\n0,1,0,belt\n0,0,0,belt\n1,0,1,fuse\n"        \
    "0,0,1,fuse\n"

Test(class_column, asks_for_the_class) {
    Loaded loaded = load_text("t.csv", FAULTS, "class-column=prognosis");
    cr_assert(accepted(loaded)->n == 4 && loaded.instance->class_count == 3);
    assert_close(optimum_by_dp(loaded), 5.0 / 3, 1e-12);
    assert_contains(loaded.notices, "classes from column 'prognosis'");
}

static int count_classes(const char *classes, const char *options) {
    const char *text = "a;kind\n";
    int rows = 0;
    for (char *rest = arena_string(test_arena(), classes); rest; rows++)
        text = arena_format(test_arena(), "%s%d;%s\n", text, rows, strsep(&rest, "|"));
    const char *all = arena_format(test_arena(), "header literal class-column=kind%s", options);
    return accepted(load_text("t.csv", text, all))->class_count;
}

Test(class_column, spellings_of_one_class_are_one_and_codes_stay_apart) {
    cr_expect_eq(count_classes("Flu|flu|flu.|cold", ""), 2);
    cr_expect_eq(count_classes("1|1.0|+1|-1", ""), 2);
    cr_expect_eq(count_classes("N|F|0|none|-", ""), 5);
    cr_expect_eq(count_classes("A|a|1.1|1.10", " keep-case"), 4);
    cr_expect_eq(count_classes("red or white|red|white", " either"), 3);
    assert_doubts(
        "t.csv", (Case[]){{"a,b\n0,A\n1,a\n", "header class-column=b", "--keep-case"},
                          {"a,b\n0,flu\n1,NA\n", "header class-column=b", "may be a missing class"},
                          {NULL}});
    assert_refusals("t.csv",
                    (Case[]){{FAULTS, "conflicts=majority", "add --class-column"}, {NULL}});
}

#define TWINS "a,class\n0,p\n0,e\n0,e\n1,p\n2,p\n2,e\n"

Test(class_column, equal_rows_add_up_or_count_once) {
    const Instance *summed =
        accepted(load_text("t.csv", TWINS, "class-column=class conflicts=joint"));
    const Instance *once =
        accepted(load_text("t.csv", TWINS, "class-column=class distinct conflicts=joint"));
    cr_assert(summed->m == 3 && once->m == 3);
    assert_close(summed->weights[0], 0.5, 1e-12);
    assert_close(once->weights[0], 1.0 / 3, 1e-12);
}

Test(class_column, conflicts_make_a_joint_class_or_go_to_the_heaviest) {
    Loaded joint = load_text("t.csv", TWINS, "class-column=class conflicts=joint");
    cr_assert_str_eq(accepted(joint)->scenario_classes[0], "e | p");
    cr_assert_eq(joint.instance->class_count, 2);
    assert_doubts("t.csv",
                  (Case[]){{TWINS, "class-column=class", "has the outcomes of line 2"}, {NULL}});
    Loaded majority = load_text("t.csv", TWINS, "class-column=class conflicts=majority");
    cr_assert_str_eq(accepted(majority)->scenario_classes[0], "e");
    cr_assert_str_eq(majority.instance->scenario_classes[2], "p", "the first wins a tie");
}

/* The possible outcomes of each of these cells, by name, as in "red+white red". */
static const char *alternatives_of(const char *cells, const char *options) {
    const char *text = "name\tsize\ttest\n", *listed = "";
    int rows = 0;
    for (char *rest = arena_string(test_arena(), cells); rest; rows++)
        text = arena_format(test_arena(), "%sr%d\t%d\t%s\n", text, rows, rows, strsep(&rest, "\n"));
    const Instance *instance =
        accepted(load_text("t.tsv", text, arena_format(test_arena(), "literal %s", options)));
    for (int s = 0; s < instance->m; s++) {
        OutcomeList list = possible_outcomes(instance, 2, s);
        for (int i = 0; i < list.count; i++)
            listed = arena_format(test_arena(), "%s%s%s", listed, i ? "+" : " ",
                                  instance->outcome_names[2][list.outcomes[i]]);
    }
    return listed + 1;
}

Test(either, reads_each_way_to_list_alternatives) {
    const char *const lists[] = {"red or white", "White OR Red",     "either red or white",
                                 "red/white",    "red | white",      "red, white",
                                 "red;white",    "[red, white]",     "['red', 'white']",
                                 "{red white}",  "(red/white)",      "red, white or red",
                                 "red & white",  "red and/or white", "red\u00A0or\u00A0white"};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
        const char *cells = arena_format(test_arena(), "red\n%s\nwhite\n%s", lists[i], lists[i]);
        cr_expect_str_eq(alternatives_of(cells, "either"), "red red+white white red+white", "%s",
                         lists[i]);
        const char *text = arena_format(test_arena(), "name\ta\nr\tred\ns\t%s\n", lists[i]);
        assert_doubts("t.tsv", (Case[]){{text, NULL, "on line 3 in column 'a' may list"}, {NULL}});
    }
}

Test(either, the_parts_mean_what_they_would_alone) {
    const Case cases[] = {
        {"yes\nY/N\nno", "either", "yes no+yes no"},
        {"+\n+/-\n-", "either", "+ -++ -"},
        {"0\n0/1\n1 or 2.0\n2", "either", "0 0+1 1+2 2"},
        {"[f]\n[n, f]\n[w]\n[n]", "either", "f f+n w n"},
        {"1\n2\n1,2\n1,5", "either", "1 2 1+2 1.5"},
        {"1\n2\n1,2", "either decimal=comma", "1 2 1.2"},
        {"n/a\n5 or more\n(1, 2]", "either", "unknown 5 or more (1, 2]"},
        {"red or tan\n?\nblue", "either unknown=any", "red+tan blue+red+tan blue"},
        {"0\nu\n?", "unknown=any", "no no+yes no+yes"},
        {"3\n?\n?", "unknown=any", "3 3 3"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        cr_expect_str_eq(alternatives_of(cases[i].text, cases[i].options), cases[i].expected,
                         "%s gave %s", cases[i].text,
                         alternatives_of(cases[i].text, cases[i].options));
}

#define PLANTS                                                                                     \
    "plant,petal,leaf,stem\nash,red,oval,hairy\nbox,red or white,oval,smooth\n"                    \
    "yew,white,narrow,hairy\nfir,white,oval,hairy\n"

Test(either, changes_the_optimum) {
    assert_close(optimum_by_dp(load_text("t.csv", PLANTS, "literal")), 1.5, 1e-12);
    assert_close(optimum_by_dp(load_text("t.csv", PLANTS, "either")), 2.25, 1e-12);
    const char *arff = "@attribute a {red,tan,'red or tan'}\n@data\nred\n'red or tan'\ntan\n";
    cr_assert_eq(possible_outcomes(accepted(load_text("t.arff", arff, "either")), 1, 1).count, 2);
}

Test(either, ordinary_values_raise_no_doubt) {
    const char *const columns[][3] = {{"1/2/2020", "2/2/2020", "1/3/2021"},
                                      {"1/2", "1/4", "1"},
                                      {"A/A", "A/T", "T/T"},
                                      {"2", "3", "4 or more"},
                                      {"lt-1/8", "gt-1/8", "dna"},
                                      {"[0,10]", "(10,20]", "(20,30]"},
                                      {"yes", "no", "N/A"},
                                      {"White", "Black or African American", "Asian"},
                                      {"1,5", "2,5", "1"},
                                      {"dark red", "red", "light red"}};
    for (size_t i = 0; i < sizeof columns / sizeof *columns; i++) {
        const char *text = arena_format(test_arena(), "name\ta\nr\t%s\ns\t%s\nt\t%s\n",
                                        columns[i][0], columns[i][1], columns[i][2]);
        assert_read("t.tsv", (Case[]){{text, "unknown=own"}, {NULL}});
    }
}

Test(class_column, bad_input_is_refused_at_its_place) {
    assert_refusals(
        "t.csv",
        (Case[]){
            {FAULTS, "class-column=prognosys", "did you mean 'prognosis'"},
            {FAULTS, "class-column=@5", "--class-column: the number after @"},
            {FAULTS "1,1,1,\n", "class-column=@4",
             "line 8: this row's class, in column 'prognosis', is empty; give it one"},
            {FAULTS "1,1,1,?\n", "class-column=@4", "line 8: this row's class"},
            {FAULTS, "class-column=wet ignore=wet", "another option"},
            {FAULTS, "class-column=@4 conflicts=most", "joint, majority"},
            {FAULTS, "class-column=@4 problem=adaptsp", "leave out --class-column"},
            {PLANTS, "either problem=isolation", "leave out --either"},
            {"a,b\n0,1\n1,?\n", "unknown=any problem=adaptrp", "--unknown any"},
            {PLANTS "elm,[],oval,hairy\n", "either", "line 6: '[]' in column 'petal' lists no"},
            {PLANTS "elm,red or ?,oval,hairy\n", "either", "lists an unknown"},
            {"name,a\nr,yes\ns,yes/u\nt,no\n", "either", "lists an unknown"},
            {"name,a\nr,p/q\ns,p/q or w\n", "either header", "a list within a list"},
            {NULL}});
}

Test(class_column, a_small_table_keeps_the_test_that_follows_its_class) {
    const char *options = "header class-column=kind";
    const char *needed = "kind,odour,ring\ne,anise,0\np,foul,0\np,musty,1\ne,sweet,1\np,foul,1\n";
    assert_doubts("t.csv", (Case[]){{needed, options, "--name-column none"}, {NULL}});
    options = "header literal class-column=kind";
    assert_close(optimum_by_dp(load_text("t.csv", needed, options)), 1, 1e-12);
    const char *alone = "kind,odour\ne,anise\np,foul\n";
    assert_close(optimum_by_dp(load_text("t.csv", alone, options)), 1, 1e-12);
    const char *named = "kind,plant,cap,ring\ne,cep,0,0\np,fly agaric,0,1\np,death cap,1,0\n"
                        "e,morel,1,1\ne,truffle,1,1\n";
    assert_close(optimum_by_dp(load_text("t.csv", named, options)), 2, 1e-12);
}
