#include "tests/io/helpers.h"

#define ATTRIBUTES "@relation r\n@attribute a {x,z}\n@attribute b numeric\n"

Test(arff, rows_may_have_weights) {
    Instance *instance =
        accepted(load_text("t.arff", ATTRIBUTES "@data\nx,1,{3}\n{0 z}\n", "name-column=none"));
    cr_assert(instance->n == 3 && instance->weights[0] == 0.75);
}

Test(arff, a_broken_file_is_refused) {
    assert_refusals("t.arff",
                    (Case[]){{ATTRIBUTES, NULL, "no @data"},
                             {ATTRIBUTES "@dta\n", NULL, "line 4: '@dta' is no ARFF keyword"},
                             {ATTRIBUTES "@attribute c relational\n", NULL, "type 'relational'"},
                             {ATTRIBUTES "@attribute c {p,q\n", NULL, "not closed"},
                             {ATTRIBUTES "@data\nx,1\nq,2\n", NULL,
                              "line 6: 'q' is not a value of attribute 'a'"},
                             {ATTRIBUTES "@data\nx\n", NULL, "line 5: this row has 1 values"},
                             {ATTRIBUTES "@data\nx,1,2\n", NULL, "more values"},
                             {ATTRIBUTES "@data\n'x,1\n", NULL, "not closed"},
                             {ATTRIBUTES "@data\n{2 1}\n", NULL, "from 0 to 1"},
                             {ATTRIBUTES "@data\n{1 1\n", NULL, "not closed"},
                             {NULL}});
}

static Instance *arff(const char *values, const char *rows, const char *options) {
    return accepted(load_text(
        "t.arff",
        arena_format(test_arena(), "@relation r\n@attribute a %s\n@attribute b {0,1}\n@data\n%s",
                     values, rows),
        options));
}

Test(arff, declared_values_stay_apart) {
    const char *const lists[][3] = {
        {"AA", "Aa", "aa"}, {"1.1", "1.10", "1.2"}, {"NA", "unknown", "none"},
        {"0", "00", "1"},   {"y", "yes", "no"},     {"0", "1", "-"},
        {"0", "1", "u"},    {"f", "n", "t"},        {"'a b'", "'a  b'", "b."}};
    for (size_t i = 0; i < sizeof lists / sizeof *lists; i++) {
        const char *const *v = lists[i];
        Instance *instance = arff(
            arena_format(test_arena(), "{%s,%s,%s}", v[0], v[1], v[2]),
            arena_format(test_arena(), "%s,0\n%s,0\n%s,0\n?,0\n", v[0], v[1], v[2]), "unknown=own");
        cr_expect(instance->n == 3 && instance->m == 4, "%s, %s and %s", v[0], v[1], v[2]);
    }
    Instance *codes = arff("{1.1,1.10}", "1.10,0\n1.1,0\n", NULL);
    cr_assert_str_eq(codes->outcome_names[1][outcomes_at(codes, 1)[0]], "1.10");
    cr_assert_null(arff("{NA,EU}", "NA,0\nEU,0\nEU,1\n", "unknown=any")->cell_lists);
    cr_assert_eq(arff("{AA,Aa}", "AA,0\nAa,1\n", "class-column=a")->class_count, 2);
    assert_close(optimum_by_dp(load_text("t.arff",
                                         "@relation g\n@attribute tall {yes,no}\n@attribute gene "
                                         "{AA,Aa,aa}\n@data\nyes,AA\nyes,Aa\nyes,aa\nno,aa\n",
                                         NULL)),
                 1.5, 1e-12);
}

Test(arff, another_spelling_is_the_one_value_that_it_can_be) {
    cr_assert_eq(arff("{red,tan}", "red,0\nRED,0\ntan,0\n", NULL)->m, 2);
    cr_assert_eq(arff("{1,2}", "2,0\n2.0,0\n1,0\n", NULL)->m, 2);
    assert_refusals("t.arff", (Case[]){{"@attribute a {AA,Aa}\n@data\naA\n", NULL,
                                        "line 3: 'aA' is not a value"},
                                       {NULL}});
}

Test(arff, spaces_divide_and_comments_end_as_in_weka) {
    const Instance *clean = arff("{x,y,z}", "x,0\ny,0\nz,1\n", NULL);
    cr_assert(clean->n == 3 && clean->m == 3);
    const char *const forms[][2] = {{"{x y z}", "x,0\ny,0\nz,1\n"},
                                    {"{x y,z}%all", "x 0\ny\t0\nz , 1\n"},
                                    {"{'x' \"y\" z}", "x,0%one, two\ny,0\t% tab\nz 1 % a, b\n"},
                                    {"{x y z}", "{}\n{0 y}\n{0 z 1 1}%sparse\n"}};
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++)
        cr_expect(same_problem(arff(forms[i][0], forms[i][1], NULL), clean, 0), "%s", forms[i][1]);
    const char *numbers = "@attribute a numeric%x\n@attribute b real\n@attribute c real\n@data%\n"
                          "1 2,3\n1,2 4\n1,2,3%comment\n";
    cr_assert_eq(accepted(load_text("t.arff", numbers, NULL))->m, 2);
}

Test(arff, unquoted_values_may_still_hold_spaces_and_percent_signs) {
    Instance *instance = arff("{dark red, 50%, red}", "dark red,0\n50%,0\nred,0\n", NULL);
    cr_assert_eq(instance->m, 3);
    cr_assert_str_eq(instance->outcome_names[1][0], "dark red");
    cr_assert_str_eq(instance->outcome_names[1][1], "50%");
}

Test(arff, a_nominal_attribute_of_a_small_table_is_a_test) {
    cr_assert_eq(arff("{red,tan,blue}", "red,0\ntan,0\nblue,1\n", NULL)->m, 3);
}
