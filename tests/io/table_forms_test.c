/* One table, saved in many ways. */
#include "tests/io/helpers.h"

#define HEADER "name,prior,fever,cough,x-ray\n"
#define COSTS "cost,,1,1.5,60\n"
#define ROWS                                                                                       \
    "cold,0.5,no,yes,clear\nflu,0.25,yes,yes,clear\npneumonia,0.125,yes,yes,shadow\nmigraine,0."   \
    "125,no,no,clear\n"

/* Without a header or names, the only doubt may be whether a column is a label. */
static void assert_all_read_as(const Instance *clean, const char *const *forms) {
    for (; *forms; forms++) {
        Loaded loaded = load_text("table.txt", *forms, NULL);
        if (strstr(loaded.error.message, "a label has no heading"))
            loaded = load_text("table.txt", *forms, "name-column=none");
        cr_expect(loaded.instance && same_problem(loaded.instance, clean, 1e-12), "%s\nfor %s",
                  loaded.instance ? loaded.notices : loaded.error.message, *forms);
    }
}

Test(table, gives_the_instance_that_it_describes) {
    Loaded loaded = load_text("table.csv", HEADER COSTS ROWS, NULL);
    Instance *instance = accepted(loaded);
    cr_assert(instance->problem == PROBLEM_ODT && instance->n == 4 && instance->m == 4);
    cr_assert_arr_eq(instance->metric.costs, ((double[]){0, 1, 1.5, 60}), 4 * sizeof(double));
    cr_assert_arr_eq(instance->weights, ((double[]){0.5, 0.25, 0.125, 0.125}), 4 * sizeof(double));
    const Outcome outcomes[] = {0, 0, 0, 0, 0, 1, 1, 0, 1, 1, 1, 0, 0, 0, 1, 0};
    cr_assert_arr_eq(instance->outcomes, outcomes, sizeof outcomes);
    cr_assert(is_demanded(instance, 1, 1) && !is_demanded(instance, 0, 1) &&
              !is_demanded(instance, 2, 3));
    cr_assert_str_eq(instance->scenario_names[2], "pneumonia");
    cr_assert_str_eq(instance->vertex_names[3], "x-ray");
    cr_assert_str_eq(instance->outcome_names[3][1], "shadow");
    assert_contains(loaded.notices,
                    "read 4 rows and 3 tests (comma-separated, header on line 1; names from column "
                    "'name'; priors from column 'prior'; costs from line 2)\n");
    cr_assert_eq(strchr(loaded.notices, '\n')[1], '\0', "a clean table gets one line");
}

Test(table, reads_the_same_with_titles_notes_and_totals) {
    assert_all_read_as(
        accepted(load_text("clean.csv", HEADER COSTS ROWS, NULL)),
        (const char *[]){
            HEADER ROWS COSTS, "Symptoms\n" COSTS HEADER ROWS, "Symptoms\n\n" HEADER COSTS ROWS,
            "Symptoms,,,,\n,,,,\n" HEADER COSTS ROWS ",,,,\n,,,,\n",
            "Symptoms, by illness, by test, 2020\n" HEADER COSTS ROWS,
            "Name: symptoms\nExported:,Monday\n" HEADER COSTS ROWS,
            "# by hand, in haste, at night, in May, alone\n" HEADER COSTS "# common\n" ROWS,
            "sep=,\n" HEADER COSTS ROWS, ",,signs,,scans\n" HEADER COSTS ROWS,
            HEADER "-,(share),-,-,-\n" COSTS ROWS, HEADER COSTS HEADER ROWS,
            HEADER COSTS ROWS "Total,1,,,\n", HEADER COSTS ROWS "\nSource: a clinic, 2020\n",
            HEADER "Cost (USD),,$1.00,$1.50,$60.00\n" ROWS, HEADER "cost,1,1.5,60\n" ROWS,
            "name,prior,fever,cough,x-ray,remarks\n" COSTS ROWS,
            "name,prior,fever,cough,x-ray,,\n" COSTS ROWS, NULL});
}

Test(table, reads_the_same_in_each_dialect) {
    assert_all_read_as(
        accepted(load_text("clean.csv", HEADER COSTS ROWS, NULL)),
        (const char *[]){
            "Krankheit;Anteil;Fieber;Husten;Bild\r\ncost;;1;1,5;60\r\nc;0,5;FALSCH;WAHR;klar\r\nfl;"
            "0,25;WAHR;WAHR;klar\r\np;0,125;WAHR;WAHR;trüb\r\nm;0,125;FALSCH;FALSCH;KLAR",
            "name\tprior\tfever\tcough\tx-ray\ncost\t\t1\t1.5\t60\nc, "
            "mild\t4,000\t\tx\tclear\nfl\t2,000\tX\tx\tclear\np\t1,000."
            "0\tx\tx\tshadow\nm\t1000\t\t\tclear\n",
            "name   prior fever cough x-ray\ncost         1 1.5 60\n\"a cold\" 1/2 N Y clear\n flu "
            "\t1/4 Y Y clear\np 1/8 y y shadow \nm 1/8 n n clear\n",
            " name , Prior (%) , fever , cough , x-ray ,\r cost , , 1 , 1.5 , 60 ,\n \"c "
            "\"\"1\"\"\" , 50 % , No , TRUE , clear\u00A0,\r\n5\" "
            "flu,25%,1.0,1,Clear,\r\"p\n2\",12.5%,Y,yes.,shadow,\nm,12.5%,0,false,clear.,\n",
            ",name,prior,fever,cough,x-ray\n0,cost,,1.0,1.5,60\n1,c,0.5,False,1.0,clear\n2,fl,0.25,"
            "True,1.0,clear\n3,p,0.125,True,1.0,shadow\n4,m,0.125,False,0.0,clear\n",
            "\"prior\" \"fever\" \"cough\" \"x.ray\"\n\"cost\" NA 1 1.5 60\n\"c\" 0.5 0 1 "
            "\"clear\"\n\"fl\" 0.25 1 1 \"clear\"\n\"p\" 0.125 1 1 \"shadow\"\n\"m\" 0.125 0 0 "
            "\"clear\"\n",
            "| name | prior | fever | cough | x-ray |\n|---|---:|---|---|---|\n| cost | | 1 | 1.5 "
            "| 60 |\n| c | 4 | - | + | clear |\n| fl | 2 | + | + | clear |\n| p | 1 | + | + | "
            "shadow |\n| m | 1 | - | - | clear |\n",
            ",,,,,,\n,,illness,prior,fever,cough,x-ray\n,,cost,,1,1.5,60\n,,cold,4,✗,✓,clear\n,,"
            "flu,2,✓,✓,clear\n,,pn,1,✓,✓,shadow\n,,mi,1,✗,✗,clear\n",
            "fever,cough,x-ray,prior,name\n1,1.5,60,,cost\n0,1,clear,.5,c\n1,1,clear,.25,fl\n1,1,"
            "shadow,1.25E-01,p\n0,0,clear,.125,m\n",
            NULL});
}

Test(table, reads_the_same_with_any_header_or_none) {
    const char *clean = "a,b,c\n0,0,1\n0,1,1\n1,1,0\n1,0,0\n1,1,1\n";
    assert_all_read_as(
        accepted(load_text("clean.csv", clean, NULL)),
        (const char *[]){
            "0,0,1\n0,1,1\n1,1,0\n1,0,0\n1,1,1\n",
            "A small table\n0,0,1\n0,1,1\n1,1,0\n1,0,0\n1,1,1\n",
            "x,y,t\n0,0,1\n0,1,1\n1,1,0\n1,0,0\n1,1,1\n",
            "0,1,2,\n0,0,1\r0,1,1\r1,1,0\r1,0,0\r1,1,1",
            "2019,2020,2022\n0,0,1\n0,1,1\n1,1,0\n1,0,0\n1,1,1\n",
            ",0,1,2\n0,0,0,1\n1,0,1,1\n2,1,1,0\n3,1,0,0\n4,1,1,1\n",
            "Unnamed: 0,a,b,c\n0,0,0,1\n1,0,1,1\n2,1,1,0\n3,1,0,0\n4,1,1,1\n",
            ("\"\",\"V1\",\"V2\",\"V3\"\n\"1\",0,0,1\n\"2\",0,1,1\n\"3\",1,1,0\n\"4\",1,0,0\n\"5\","
             "1,1,1\n"),
            "V1 V2 V3\n1 F F T\n2 F T T\n3 T T F\n4 T F F\n5 T T T\n",
            "# a b c\n0.0e+00 0.0e+00 1.0e+00\n0 1 1\n1 1 0\n1 0 0\n1 1 1\n",
            "A title of four\na b c\n0 0 1\n0 1 1\n1 1 0\n1 0 0\n1 1 1\n",
            "ant,no,no,yes\nbee,no,yes,yes\ncat,yes,yes,no\ndog,yes,no,no\neel,yes,yes,yes\n",
            "who,a,b,c\nant,,,x\nbee,,x,x\ncat,x,x\ndog,x\neel,x,x,x\n",
            "a,\tb,\tc\n0,\t0,\t1\n0,\t1,\t1\n1,\t1,\t0\n1,\t0,\t0\n1,\t1,\t1\n",
            ("% x\n@RELATION r\n@ATTRIBUTE a{0,1}\n@attribute 'b b' REAL\n@attribute c {no, "
             "yes}\n@DATA\n0,0.0,yes % one\n0, 1, 'YES'\n{0 1, 1 1}\n1\t0\tno\n{0 1,1 1,2 yes}\n"),
            NULL});
}

Test(table, keeps_a_scenario_without_marks) {
    Instance *instance =
        accepted(load_text("t.csv", "who,a,b,c\nant,x,,\nbee,,x,\nhealthy,,,\n", NULL));
    cr_assert_eq(instance->m, 3);
}

Test(table, keeps_a_row_of_grades_and_skips_a_rule) {
    const char *text = "sugar,protein\n---,---\n+,++\n++,+\n+++,+++\n+,+\n";
    cr_assert_eq(accepted(load_text("t.csv", text, "header name-column=none"))->m, 4);
}

Test(table, finds_the_cost_row_by_names_that_stand_last) {
    const char *first = "fault,a,b\ncost,2,3\njam,1,0\ntoner,0,1\nplug,0,0\nink,1,1\nfuse,2,0\n";
    const char *last = "a,b,fault\n2,3,cost\n1,0,jam\n0,1,toner\n0,0,plug\n1,1,ink\n2,0,fuse\n";
    cr_assert(same_problem(accepted(load_text("a.csv", first, NULL)),
                           accepted(load_text("b.csv", last, NULL)), 0));
}

Test(table, takes_priors_and_costs_from_other_files) {
    const Instance *clean = accepted(load_text("clean.csv", HEADER COSTS ROWS, NULL));
    const char *bare = "name,fever,cough,x-ray\ncold,no,yes,clear\nflu,yes,yes,clear\npneumonia,"
                       "yes,yes,shadow\nmigraine,no,no,clear\n";
    const char *files[][2] = {
        {"4\n2\n1\n1\n", "1,1.5,60"},
        {"prior\n0,5\n0,25\n0,125\n0,125\n", "1\n1.5\n60\n"},
        {"4 2 1 1", "x-ray,fever,cough\n60,1,1.5\n"},
        {"Migraine,1\ncold,4\nflu,2\npneumonia,1\n",
         "test;cost\ncough;1,5\nother;3\nfever;1\nx-ray;60\n"},
        {",0\n0,0.5\n1,0.25\n2,0.125\n3,0.125\n", "cost,1,1.5,60\n"},
        {"0\n0.5\n0.25\n0.125\n0.125\n", "name,fever,cough,x-ray\ncost,1,1.5,60\n"},
    };
    for (size_t i = 0; i < sizeof files / sizeof *files; i++) {
        test_file("w.csv", files[i][0]);
        test_file("c.csv", files[i][1]);
        Loaded loaded = load_text("bare.csv", bare, "weights=w.csv costs=c.csv");
        cr_expect(loaded.instance && same_problem(loaded.instance, clean, 1e-12), "pair %zu: %s", i,
                  loaded.error.message);
    }
    test_file("two.csv", "a,b\n1,4\n1,2\n1,1\n1,1\n");
    test_file("short.csv", "1\n2\n3\n");
    test_file("misnamed.csv", "cold,4\nflue,2\npneumonia,1\nmigraine,1\n");
    test_file("commas.csv", "0,5\n0,25\n0,125\n0,125\n");
    cr_assert(same_problem(accepted(load_text("bare.csv", bare, "weights=two.csv:b costs=c.csv")),
                           clean, 0));
    cr_assert_eq(
        accepted(load_text("bare.csv", bare, "weights=commas.csv decimal=comma"))->weights[1],
        0.25);
    assert_refusals("bare.csv",
                    (Case[]){{bare, "weights=two.csv", "choose one, as in --weights two.csv:@2"},
                             {bare, "weights=commas.csv", "--decimal comma"},
                             {bare, "weights=two.csv:@3", "from 1 to 2"},
                             {bare, "weights=short.csv", "3 priors, but the table has 4 rows"},
                             {bare, "weights=misnamed.csv", "no prior for row 2, 'flu'"},
                             {bare, "costs=absent.csv", "absent.csv: cannot open"},
                             {NULL}});
}

Test(table, tells_names_in_other_files_apart_by_case) {
    test_file("w.csv", "name,prior\nOTHER,1\naa,1\nAa,2\nAA,4\n");
    test_file("c.csv", "test,cost\nrh,5\nRh,3\n");
    const Instance *instance = accepted(load_text(
        "t.csv", "name,Rh,rh\nAA,1,1\nAa,1,0\naa,0,1\nother,0,0\n", "weights=w.csv costs=c.csv"));
    const double weights[] = {0.5, 0.25, 0.125, 0.125};
    cr_assert_arr_eq(instance->weights, weights, sizeof weights);
    cr_assert_eq(instance->metric.costs[1], 3);
    cr_assert_eq(instance->metric.costs[2], 5);
}

Test(table, matches_ids_in_other_files_that_are_its_names) {
    const char *table = "name,a,b\n10,1,0\n20,0,1\n30,0,0\n";
    test_file("same.csv", "id,prior\n30,5\n20,2\n10,1\n");
    test_file("other.csv", "id,prior\n3,5\n2,2\n10,1\n");
    cr_assert_eq(accepted(load_text("t.csv", table, "weights=same.csv"))->weights[0], 0.125);
    assert_refusals("t.csv", (Case[]){{table, "weights=other.csv", "no prior for row 2"}, {NULL}});
}

#define PROBES "name,tap,dip,scan\np,1,0,0\nq,0,1,0\nr,0,0,1\ns,1,1,0\n"

Test(table, values_may_be_lined_up_with_tabs) {
    test_file("t.cost", "scan:\t\t9.00\ntap:\t\t\t1.00\ndip:\t\t\t2.50\n");
    assert_close(optimum_by_dp(load_text("t.csv", PROBES, "costs=t.cost")), 3.5, 1e-12);
    assert_all_read_as(accepted(load_text("t.csv", "name,a,b\nant,1,0\nbutterfly,0,1\n", NULL)),
                       (const char *[]){"name\t\ta\tb\nant\t\t1\t0\nbutterfly\t0\t1\n", NULL});
    cr_assert_eq(accepted(load_text("t.tsv", "ant\tx\nbee\t\tx\n", "no-header"))->m, 2, "marks");
}

Test(table, a_bad_first_amount_is_no_second_header) {
    const char *seen = "name,count\np,about 40\nq,30\nr,20\ns,10\n";
    test_file("seen.csv", seen);
    test_file("few.csv", "name,count\np,few\nq,30\nr,20\ns,10\n");
    assert_refusals(
        "t.csv",
        (Case[]){{PROBES, "weights=seen.csv", "line 2: the prior of p, 'about 40', is not a"},
                 {PROBES, "weights=few.csv", "'few', is not a number"},
                 {"name,prior,a\np,~40,1\nq,30,1\nr,20,0\ns,9,0\n", NULL, "is not a number"},
                 {NULL}});
}

Test(table, remarks_in_words_for_yes_are_no_test) {
    assert_all_read_as(
        accepted(load_text("t.csv", "name,a,b\ncost,1,3\np,1,0\nq,0,1\nr,0,0\n", NULL)),
        (const char *[]){
            "name,a,b,Remarks\ncost,1,3,checked\np,1,0,checked\nq,0,1,checked\nr,0,0,checked\n",
            "name,a,b,Notes\ncost,1,3,\np,1,0,checked\nq,0,1,\nr,0,0,n/a\n",
            "name,a,b,Comment\ncost,1,3\np,1,0,-\nq,0,1,none\nr,0,0,-\n", NULL});
    cr_assert_eq(accepted(load_text("t.csv", "name,comments\np,yes\nq,no\n", NULL))->m, 2);
}
