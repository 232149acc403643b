/* Tables that may not mean what they are read as, and their innocent neighbours. */
#include "tests/io/helpers.h"

Test(doubts, a_letter_among_digits) {
    assert_doubts(
        "t.csv",
        (Case[]){{"name,a,b\nant,1,0\nbee,O,1\ncat,0,0\n", NULL,
                  "'O' on line 3 in column 'a' is unlike the rest"},
                 {"name,a,b\nant,1,0\nbee,o,1\ncat,o,0\n", NULL, "may be a slip"},
                 {"name,a,b\nant,1,0\nbee,0,l\ncat,0,1\n", NULL, "may be a slip"},
                 {"name,a,b\nant,1,0\nbee,0,l\ncat,I,1\n", NULL, "2 such columns"},
                 {"name,a,b\nant,1,0\nbee,q,1\ncat,0,0\ndog,1,1\n", NULL, "'q' on line 3"},
                 {"name,a,b\nant,A,yes\nbee,B,no\ncat,A,yse\ndog,B,yes\n", NULL, "'yse' on line 4"},
                 {NULL}});
    assert_read("t.csv", (Case[]){{"name,blood,b\nant,A,0\nbee,O,1\ncat,B,0\ndog,O,0\n", NULL},
                                  {"name,a,b\nant,f,0\nbee,t,1\ncat,o,0\ndog,f,1\nelk,t,0\n", NULL},
                                  {"name,stage,b\nant,0,0\nbee,I,1\ncat,II,0\ndog,I,0\n", NULL},
                                  {NULL}});
}

#define FAULTS "fault,a,b,c\njam,1,0,1\ntoner,0,1,1\ndrum,0,0,1\n"

Test(doubts, costs_under_another_name) {
    assert_doubts(
        "t.csv", (Case[]){{FAULTS "minutes,1,2,1\n", NULL, "line 5 ('minutes') may hold the costs"},
                          {FAULTS "Time (s),1,1,1\nplug,0,0,0\n", NULL, "--cost-row @5"},
                          {FAULTS "price,0,2,1\n", NULL, "--cost-row @"},
                          {FAULTS "hassle,1,2,1\n", NULL, "--cost-row @"},
                          {FAULTS "cost,1,2,3\nhours,1,2,1\n", NULL, "--skip-lines 6"},
                          {NULL}});
    assert_refusals("t.csv", (Case[]){{"fault,prior,a,b\njam,10,1,0\ntoner,5,0,1\nprice,,3,4\n",
                                       NULL, "line 4 ('price') may hold the costs"},
                                      {"fault,prior,a,b\njam,10,1,0\ntoner,5,0,1\nhassle,-,3,4\n",
                                       NULL, "--cost-row @"},
                                      {NULL}});
    assert_read("t.csv", (Case[]){{FAULTS "plug,1,1,1\n", NULL},
                                  {FAULTS "plug,0,2,1\n", NULL},
                                  {FAULTS "time,0,1,0\n", NULL},
                                  {FAULTS "fuse,2,0,0\nplug,1,2,1\n", NULL},
                                  {NULL}});
}

#define SIGNS ",flu,cold,mumps\nfever,1,0,1\ncough,1,1,0\nrash,0,0,1\n"

Test(doubts, a_transposed_table) {
    assert_doubts("t.csv", (Case[]){{"test" SIGNS, NULL, "--transpose, or --name-column @1"},
                                    {"Symptoms" SIGNS, NULL, "--transpose"},
                                    {NULL}});
    assert_read("t.csv", (Case[]){{"test" SIGNS, "name-column=test"},
                                  {"fault" SIGNS, NULL},
                                  {"name,test,b\nant,1,0\nbee,0,1\n", NULL},
                                  {NULL}});
}

#define COUNTS "\njam,1,10\ntoner,0,10\ndrum,0,2\nplug,1,2\n"

Test(doubts, priors_under_another_heading) {
    assert_doubts("t.csv", (Case[]){{"fault,a,n" COUNTS, NULL, "column 'n' may hold the priors"},
                                    {"fault,a,N" COUNTS, NULL, "--weight-column 'N'"},
                                    {"fault,a,pior" COUNTS, NULL, "--weight-column 'pior'"},
                                    {"fault,a,Wieght" COUNTS, NULL, "priors"},
                                    {"fault,a,frequancy" COUNTS, NULL, "priors"},
                                    {"fault,a,countt" COUNTS, NULL, "priors"},
                                    {NULL}});
    assert_read("t.csv", (Case[]){{"fault,a,n" COUNTS, "weight-column=n"},
                                  {"fault,m,n" COUNTS, NULL},
                                  {"fault,a,height" COUNTS, NULL},
                                  {"fault,a,county" COUNTS, NULL},
                                  {"fault,n,pior\njam,1,0\ntoner,0,1\n", NULL},
                                  {NULL}});
}

#define DISTANCES ",A,B,C\nA,0,3,5\nB,3,0,4\nC,5,4,0\n"
#define POINTS "city,x,y\nA,0,0\nB,3.5,4.1\nC,7.2,1.3\n"

Test(doubts, a_map_given_as_a_table) {
    assert_refusals("t.csv", (Case[]){{DISTANCES, "problem=adaptsp", "may be distances"},
                                      {DISTANCES, "problem=adaptsp", "TSPLIB or JSON"},
                                      {POINTS, "problem=adaptrp", "TSPLIB or JSON"},
                                      {"name,a,b\nant,1,red\nbee,0,red\ncat,1,tan\n",
                                       "problem=adaptsp", "same demand"},
                                      {NULL}});
    assert_doubts("t.csv", (Case[]){{DISTANCES, "problem=isolation", "may be distances"},
                                    {POINTS, "problem=isolation", "may be places"},
                                    {NULL}});
    assert_read("t.csv", (Case[]){{"name,x,y\nant,0,1\nbee,1,0\n", "problem=adaptsp"},
                                  {"name,a,b\nant,0,1\nbee,1,0\ncat,0,1\n", "problem=adaptsp"},
                                  {"name,prior,a,b\nant,1,1,red\nbee,1,0,red\ncat,0,1,tan\n",
                                   "problem=adaptsp"},
                                  {NULL}});
}

/* Every combination of three grades, and a verdict that follows from them. */
static const char *graded(const char *header, bool verdict_first) {
    static const char *const grades[] = {"lo", "mid", "hi"};
    const char *text = header;
    for (int i = 0; i < 27; i++) {
        const char *verdict = i / 9 + i / 3 % 3 + i % 3 > 2 ? "accept" : "reject";
        const char *row =
            arena_format(test_arena(), "%s,%s,%s", grades[i / 9], grades[i / 3 % 3], grades[i % 3]);
        text = arena_format(test_arena(), "%s%s,%s\n", text, verdict_first ? verdict : row,
                            verdict_first ? row : verdict);
    }
    return text;
}

#define SIGNS_OF "\n1,1,0,pump\n1,0,0,pump\n0,1,0,belt\n0,0,0,belt\n1,0,1,fuse\n0,0,1,fuse\n"
#define BITS "0 1 0 0\n1 1 0 0\n0 0 1 0\n1 0 0 1\n1 0 0 0\n"

Test(doubts, a_class_among_the_tests) {
    assert_doubts(
        "t.csv",
        (Case[]){{"wet,noisy,hot,prognosis" SIGNS_OF, NULL, "--class-column 'prognosis'"},
                 {"wet,noisy,hot,part" SIGNS_OF, NULL, "--class-column 'part'"},
                 {"a,b,Class label\n0,1,1\n1,1,0\n1,0,1\n", NULL, "--class-column 'Class label'"},
                 {graded("", false), NULL, "--class-column @4"},
                 {graded("", true), NULL, "--class-column @1"},
                 {graded("size,age,cut,fate\n", false), NULL, "--class-column 'fate'"},
                 {BITS, NULL, "--class-column @1, or --ignore @1"},
                 {NULL}});
    assert_read("t.csv", (Case[]){{graded("", false), "class-column=@4"},
                                  {graded("", false), "ignore=@4"},
                                  {BITS, "ignore=@1"},
                                  {"a,b,c\n0,1,1\n1,1,0\n1,0,1\n"},
                                  {"w,x,y\n0,1,1\n1,1,0\n1,0,1\n"},
                                  {NULL}});
}

Test(doubts, any_usual_heading_for_tests) {
    const char *const headings[] = {"Sensor",  "residuals",         "Test ID",   "Diagnostic test",
                                    "Merkmal", "symptom / disease", "Criterion", "character"};
    for (size_t i = 0; i < sizeof headings / sizeof *headings; i++) {
        const char *text = arena_format(test_arena(), "%s" SIGNS, headings[i]);
        assert_doubts("t.csv", (Case[]){{text, NULL, "--transpose"}, {NULL}});
        assert_read("t.csv", (Case[]){{text, "transpose"}, {NULL}});
    }
    assert_doubts("t.csv",
                  (Case[]){{"test,f,g\n1,1,0\n2,0,1\n3,1,1\n", NULL, "--transpose"}, {NULL}});
    assert_read("t.csv", (Case[]){{"test subject" SIGNS, NULL},
                                  {"Character,hat\nAlex,1\nMrs White,0\n", NULL},
                                  {"test,b\n0,1\n1,0\n1,1\n", NULL},
                                  {NULL}});
}

#define LISTS "leak,wet,smell\nclog,wet,noise\nwear,noise,smell\nshort,smell,dark\n"

Test(doubts, places_in_a_list) {
    assert_doubts("t.csv",
                  (Case[]){{"fault,Symptom_1,Symptom_2\n" LISTS, NULL, "--items"},
                           {"fault,first sign,second sign\n" LISTS, NULL, "--items"},
                           {LISTS, "no-header", "--items"},
                           {"name,signs\nleak,\"wet, smell\"\nclog,wet\n", NULL, "--items"},
                           {NULL}});
    assert_refusals(
        "t.csv",
        (Case[]){{"name,signs\nleak,wet\nclog,wet,noise\nwear,dark\n", NULL, "--items"}, {NULL}});
    assert_read("t.csv",
                (Case[]){{"name,Q1,Q2\nann,agree,agree\nbob,agree,object\ncy,object,agree\n", NULL,
                          "warning"},
                         {"name,q1,q2\nann,red,big\nbob,tan,big\ncy,red,tiny\n", NULL},
                         {"name,petal,berry\nash,red,white\nbox,white,red\n", NULL},
                         {NULL}});
}

#define PETS "\nrex,30,0,60\ntom,4,1,25\nnemo,2,0,25\n"

Test(doubts, a_weight_may_be_that_of_a_body) {
    assert_doubts("t.csv", (Case[]){{"name,weight,a,height" PETS, NULL, "column 'weight'"},
                                    {"name,weight,a,b" PETS, NULL, "--weight-column none"},
                                    {NULL}});
    assert_doubts("t.arff",
                  (Case[]){{"@attribute weight real\n@attribute a {0,1}\n@data\n30,0\n4,1\n", NULL,
                            "column 'weight' may hold"},
                           {NULL}});
    assert_read("t.csv", (Case[]){{"name,weight,a,height" PETS, "weight-column=weight"},
                                  {"name,weight,a,height" PETS, "weight-column=none"},
                                  {"name,weight,size\nrex,0.75,3\ntom,0.25,2\n"},
                                  {NULL}});
}

Test(doubts, a_text_as_common_as_the_numbers_is_no_slip) {
    const char *rows = repeated("2,0\n3,1\n4,0\n5more,1\n", 6);
    assert_read("t.csv", (Case[]){{arena_format(test_arena(), "a,b\n%s", rows), NULL}, {NULL}});
}

Test(doubts, lines_that_could_be_scenarios) {
    assert_doubts(
        "t.csv",
        (Case[]){
            {"name,a,b\nant,1,0\nbee,0,1\nTotal,1,1\n", NULL, "line 4 ('Total') may be a total"},
            {"name,a,b\nant,1,0\nmean,0.5,2\nbee,0,1\n", NULL, "may be a total"},
            {"name,a,b\nInsects,,\nant,1,0\nbee,0,1\nfly,1,1\nbug,0,0\nmoth,0,0\ngnat,0,0\nwasp,1,"
             "1\n",
             NULL, "--skip-lines 2"},
            {"who,a,b,c\nant,x,,\nbee,,x,\n\nnone of the above,,,\n", NULL,
             "may be a title or a note"},
            {"who,a,b,c\nant,x,,\nbee,,x,\nSource: us,,,\n", NULL, "--skip-lines 4"},
            {"a,b\nx,\n,\n,x\n", NULL, "line 3 ('') is empty"},
            {"name,a\n#ant,1\nbee,0\n", NULL, "line 2 ('#ant')"},
            {"name,a,b\nwho,mm,kg\nant,1,0\nbee,0,1\ncat,0,0\n", NULL, "second header"},
            {"0,1,2\n1,0,2\n0,1,1\n", NULL, "--header, or --no-header"},
            {NULL}});
    assert_notices("t.csv",
                   (Case[]){{"name,a,b\nant,1,1\nbee,1,0\ntotal,2,1\n", NULL, "skipped line 4"},
                            {"name,a,b\npartial,1,1\nnone,1,0\ntotal,0,1\n", NULL, "read 3 rows"},
                            {"who,a,b,c\nant,x,,\nbee,,x,\nhealthy,,,\n", NULL, "read 3 rows"},
                            {"name,a\nant,1\nbee,0\nsum,1\n", "skip-lines=4", "read 2 rows"},
                            {NULL}});
    assert_refusals("t.csv",
                    (Case[]){{FAULTS, "skip-lines=9", "--skip-lines"},
                             {FAULTS, "skip-lines=3-2", "--skip-lines"},
                             {FAULTS, "cost-row=price", "no row of amounts is named 'price'"},
                             {NULL}});
}

static const char *with_cells(const char *first, const char *second, const char *third) {
    return arena_format(test_arena(), "name;a;b\np;%s;0\nq;%s;0\nr;%s;1\n", first, second, third);
}

Test(doubts, cells_that_may_be_one_value_or_overlap) {
    const char *const doubted[][3] = {{"Rh", "rh", "x"},
                                      {"AABB", "aabb", "AABB"},
                                      {"dark-red", "dark red", "tan"},
                                      {"red?", "red", "tan"},
                                      {"“tan", "red", "tan"},
                                      {"1-3", "2", "7"},
                                      {"1 to 4", "3 to 6", "9"},
                                      {">3", "5", "1"},
                                      {"{AG}", "A", "G"},
                                      {"1", "", "1"},
                                      {"2", "-", "3"},
                                      {"0", "1", "x"}};
    const char *const certain[][3] = {{"Red", "red", "RED"},
                                      {"Yes", "yes", "NO"},
                                      {"OK", "ok", "bad"},
                                      {"A+", "A-", "A"},
                                      {"0-5", "5-10", ">10"},
                                      {"<3", "3", "4+"},
                                      {"2020-01", "2020-02", "2021-01"},
                                      {"+", "++", "-"},
                                      {"x", "", "X"}};
    for (size_t i = 0; i < sizeof doubted / sizeof *doubted; i++)
        assert_doubts("t.csv", (Case[]){{with_cells(doubted[i][0], doubted[i][1], doubted[i][2]),
                                         NULL, "column 'a'"},
                                        {NULL}});
    for (size_t i = 0; i < sizeof certain / sizeof *certain; i++)
        assert_read("t.csv",
                    (Case[]){{with_cells(certain[i][0], certain[i][1], certain[i][2])}, {NULL}});
}

Test(doubts, all_come_in_one_message_and_each_option_settles_its_own) {
    const char *text =
        "name,id,count,a,b,class\nprice,1,1,5,7,1\np,11,3,1,?,u\nq,12,4,0,1,v\nr,13,5,0,0,u\n";
    const char *const options[] = {"cost-row=@2", "weight-column=count", "class-column=class",
                                   "ignore=id", "unknown=no"};
    const char *given = "header";
    for (int i = 0; i < 5; i++) {
        assert_contains(load_text("t.csv", text, given).error.message,
                        arena_format(test_arena(), ": %d doubt", 5 - i));
        given = arena_format(test_arena(), "%s %s", given, options[i]);
    }
    assert_close(optimum_by_dp(load_text("t.csv", text, given)), 7, 1e-12);
}

Test(doubts, a_row_typed_with_spaces_is_no_footnote) {
    assert_refusals("t.csv", (Case[]){{FAULTS "plug 1 1 0\n", NULL, "line 5"},
                                      {FAULTS "loose plug yes no no\n", NULL, "line 5"},
                                      {FAULTS "plug: 1 1 0\n", NULL, "line 5"},
                                      {FAULTS "plug 1 1 0\n", "literal", "line 5 ends after 1"},
                                      {NULL}});
    assert_read("t.csv", (Case[]){{FAULTS "Source: the manual of 2019\n", NULL},
                                  {FAULTS "All tests were made by hand\n", NULL},
                                  {NULL}});
}

Test(doubts, a_count_of_cases_under_a_longer_heading) {
    const char *rows = ",a\nant,2,0\nbee,3,1\ncat,2,1\ndog,5,0\n";
    const char *counts[] = {"sample_weight", "case_count", "rel_freq", "Number of patients", "%"};
    for (size_t i = 0; i < sizeof counts / sizeof *counts; i++)
        assert_doubts("t.csv", (Case[]){{line_of("name,%s%s", counts[i], rows).text, NULL,
                                         "may hold the priors"},
                                        {NULL}});
    assert_read("t.csv", (Case[]){{line_of("name,petal count%s", rows).text, NULL}, {NULL}});
}

Test(doubts, cells_that_only_look_like_others) {
    assert_doubts(
        "t.csv",
        (Case[]){{"name,a\nant,pos\nbee,neg\ncat,not tested\ndog,not tested\n", NULL, "is unknown"},
                 {"name,a\nant,red\nbee,#REF!\ncat,red\ndog,#REF!\n", NULL, "is unknown"},
                 {"name,a\nant,3.1\nbee,3.10\ncat,3.9\n", NULL, "may mean the same as '3.1'"},
                 {"topic,a,b\ncost,1,0\ntime,0,1\nrisk,0,0\n", NULL, "may hold the costs"},
                 {NULL}});
    cr_assert_eq(accepted(load_text("t.csv", "name,a\nant,3.1\nbee,3.10\ncat,3.9\n", "literal"))->m,
                 3);
    cr_assert_eq(accepted(load_text("t.csv", "name,wind\na,N\nb,NO\nc,O\nd,S\n", NULL))->m, 4);
}

Test(doubts, regions_on_the_lines_of_a_cell) {
    const char *table = "name,a,b,cure\np,1,0,\"A\nB\"\nq,0,1,\"B\nC\"\nr,0,0,B\n";
    cr_assert_eq(optimum_by_dp(load_text("t.csv", table, "class-column=cure either")), 0);
    assert_doubts("t.csv", (Case[]){{table, "class-column=cure", "may list regions"}, {NULL}});
}
