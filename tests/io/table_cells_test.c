/* What the cells of a column come to mean, and what the user is told. */
#include "tests/io/helpers.h"

/* The outcomes, as digits, of a column with these cells, which are separated by bars. */
static const char *outcomes_of(const char *cells, const char *options) {
    const char *text = "name;size;test\n";
    int rows = 0;
    for (char *rest = arena_string(test_arena(), cells); rest; rows++)
        text =
            arena_format(test_arena(), "%sr%d;%d;%s\n", text, rows, rows + 2, strsep(&rest, "|"));
    const Instance *instance = accepted(
        load_text("column.csv", text,
                  options ? arena_format(test_arena(), "literal %s", options) : "literal"));
    char *digits = ALLOC(test_arena(), char, instance->m + 1);
    for (int s = 0; s < instance->m; s++)
        digits[s] = (char)('0' + outcomes_at(instance, 2)[s]);
    return digits;
}

Test(cells, spellings_of_one_outcome_are_one_and_others_stay_apart) {
    const Case cases[] = {
        {"yes|Y|TRUE|1|1.0|1,0|t|no|n|False|0|-0.0", NULL, "111111100000"},
        {"Y|1|n|0|T", NULL, "11001"},
        {"J|ja|N|nein|j", NULL, "11001"},
        {"Checked|Unchecked|checked", NULL, "101"},
        {"b'y'|b'n'|b'?'|?", NULL, "1022"},
        {"0|1|n.d.|--", "unknown=no", "0100"},
        {"x||X|✓", NULL, "1011"},
        {"✓|x", NULL, "10"},
        {"x|-", NULL, "10"},
        {"+|neg|Positive|-", NULL, "1010"},
        {"yes|no|-||?|NA|NaN|None|u", NULL, "102222222"},
        {"yes|maybe|Y|no|N|Maybe", NULL, "121002"},
        {"10|2|2.0|02|2,5|1e1|1", NULL, "3111230"},
        {"1,500|1,5|2", NULL, "001"},
        {"Été|e\u0301te\u0301|ete|dark  red|Dark red", NULL, "00122"},
        {"１|1|0", NULL, "110"},
        {"12345678901234567|12345678901234568", NULL, "01"},
        {"AA|Aa|aa", "keep-case", "012"},
        {"f|n|y|s", NULL, "0123"},
        {"x|y", NULL, "01"},
        {"+|-|0", NULL, "120"},
        {"absent|negative|positive", NULL, "012"},
        {"u|g|?|none", "unknown=no", "0132"},
        {"0|1|u|?", "unknown=no", "0100"},
        {"0|2|?", "unknown=no", "010"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *outcomes = outcomes_of(cases[i].text, cases[i].options);
        cr_expect_str_eq(outcomes, cases[i].expected, "%s gave %s", cases[i].text, outcomes);
    }
}

Test(cells, letter_codes_are_not_yes_and_no) {
    Instance *instance =
        accepted(load_text("t.data", "a,f\nb,n\na,y\nb,u\nb,f\n", "no-header literal"));
    cr_assert_eq(instance->outcome_limits[2], 4);
    cr_assert_str_eq(instance->outcome_names[2][3], "u");
}

Test(cells, unknowns_are_drawn_from_the_known_outcomes_and_repeat) {
    const char *cells = arena_format(test_arena(), "%s1", repeated("?|", 60));
    const char *drawn = outcomes_of(cells, "unknown=random");
    cr_assert_eq(strspn(drawn, "01"), 61);
    cr_assert(strstr(drawn, "01") && strstr(drawn, "10"));
    cr_assert_str_eq(drawn, outcomes_of(cells, "unknown=random"));
}

Test(cells, the_user_hears_how_it_was_read) {
    assert_notices(
        "t.csv",
        (Case[]){
            {"a,b\n0,?\n1,u\n1,1\n", "unknown=no", "2 unknown cells read as 'no'"},
            {"item,a\nX,1\nY,0\nZ,1\n", NULL, "names from column 'item'"},
            {"name,A,B\nx1,A,B\nx2,B,A\nx3,C,C\n", NULL, "header on line 1"},
            {"name;a;b\nant;J;N\nbee;ja;nein\ncat;N;j\ndog;Ja;Ja\n", NULL, "read 4 rows"},
            {"4 3\n0 1 0\n1 1 0\n0 0 1\n1 1 1\n", "literal", "4 rows and 3 tests"},
            {"n,P(fault),a\nant,0.7,1\nbee,0.3,0\n", NULL, "priors from column 'P(fault)'"},
            {"name,a,b\nant,1,0\nbee,0,1\nCost in USD,2,3\n", NULL, "costs from line 4"},
            {"name;a;b\nKosten;2;3\nant;1;0\nbee;0;1\n", NULL, "costs from line 2"},
            {"name,a,b\nant,1,0\ncost of living,0,1\n", NULL, "unit costs"},
            {"name,a,b\nant,1,0\ncost,0,1\n", "cost-row=none", "read 2 rows"},
            {"Y,Y\n0,0\n", "literal", "no header"},
            {"red ant,,\nbee,x,\ncat,,x\ndog,x,x\n", "literal", "read 4 rows"},
            {"who,a,b,c\nant,x,,\nbee,,x,\ntype: z,,,x\n", NULL, "read 3 rows"},
            {"size,a\nbig,1\nsmall,0\nbig,0\n", "name-column=none", "2 tests"},
            {"0,1,2\n1,0,2\n0,1,1\n", "header", "header on line 1"},
            {"a,b\nc,d\ne,f\n", "no-header", "read 3 rows"},
            {"n,p,a\n1,3,0\n2,5,1\n", "name-column=n weight-column=@2",
             "names from column 'n'; priors from column 'p'"},
            {"a,\"b,c\",d\n0,1,1\n1,1,0\n", "ignore=b,c", "ignored 'b,c'"},
            {"a,b,c\n0,1,1\n1,1,0\n", "ignore=A,@3", "ignored 'a', 'c'"},
            {"a;b,c\n0;1,1\n1;1,0\n", "separator=comma header name-column=none", "comma-separated"},
            {NULL}});
}

Test(cells, what_only_looks_like_a_role_is_doubted) {
    assert_doubts(
        "t.csv",
        (Case[]){{"n,p,a\nant,0.5,1\nbee,0.3,0\n", NULL, "--weight-column 'p'"},
                 {"name,count,a\nant,5,1\nbee,3,0\n", NULL, "--weight-column 'count'"},
                 {"name,prior,prob,a\nant,5,2,1\nbee,3,4,0\n", NULL, "column 'prob' may hold"},
                 {"test,cost,flu,cold\nfever,2,1,0\ncough,5,1,1\n", NULL, "--transpose"},
                 {"name,a,b\nprior,0.5,0.7\nfever,1,0\n", NULL, "--transpose"},
                 {"ant,red,tiny\nbee,tan,big\ncow,tan,big\n", NULL, "--no-header"},
                 {"disease,A,B\nx1,A,B\nx2,B,A\nx3,C,C\n", NULL, "--no-header"},
                 {"id,a\n11,0\n12,1\n13,1\n", NULL, "'id' may be an id"},
                 {"a,b\n0,7\n1,9\n1,3\n0,4\n0,12\n", NULL, "'b' may be an id"},
                 {"a,Class\n0,p\n1,e\n1,p\n", NULL, "'Class' may be the class"},
                 {"0,1,D1\n1,1,D1\n1,0,D2\n0,0,D2\n", NULL, "@3 may be the class"},
                 {"a,mass\n0,1.5\n1,2.25\n1,7\n0,3.1\n1,4\n", NULL, "may be a measurement"},
                 {"name,a,b,total\nant,1,1,2\nbee,0,1,1\n", NULL, "--ignore 'total'"},
                 {"size,a\nbig,1\nsmall,0\nbig,0\n", NULL, "--name-column none"},
                 {NULL}});
}

Test(cells, an_ambiguous_or_broken_table_is_refused) {
    assert_refusals(
        "t.csv",
        (Case[]){
            {"", NULL, "empty"},
            {",,\n,,\n", NULL, "every cell is empty"},
            {"name,a,b\n", NULL, "no scenario"},
            {"ant\nbee\ncat\n", NULL, "no column is left"},
            {"0,1,2\n1,0,2\n0,1,1\n", NULL, "may be the header"},
            {"name,a,b\nant,1,0\nbee, wild,1,0\ncat,0,0\n", NULL, "line 3 has 4 cells"},
            {"name,a,b,\nant,1,0,\nbee, wild,1,0\ncat,0,0,\n", NULL, "line 3 has 4 cells"},
            {"name,a\nant,1,0\nbee,1,1\ncat,0,0\n", NULL, "line 2 has 3 cells"},
            {"name,a,b\nant,1,0\nbee,0,1\ncat,0", NULL, "line 4 ends after 2 of the 3"},
            {"name,a,b\nant,1,0\nbee,0,1\nca", NULL, "line 4 ('ca')"},
            {"name,a\n\"ant,1\n\"bee\",0\ncat,1\n", NULL, "line 2: a quoted cell is not closed"},
            {"name,a\nant,1\nbee,\"0", NULL, "line 3: a quoted cell is not closed"},
            {"name,a,b\nwho,mm,kg\nant,1,0\nbee,0,1\ncat,0,0\n", NULL, "second header"},
            {"name,prior,a\nant,-1,0\nbee,2,1\n", NULL,
             "line 2: the prior of ant, '-1', is negative"},
            {"name,prior,a\nant,1,0\nbee,,1\n", NULL, "line 3: the prior of bee, '', is empty"},
            {"name,prior,a\nant,1,0\nbee,1/0,1\n", NULL, "not a number"},
            {"name,prior,a\nant,1,0\nbee,1e-400,1\n", NULL, "not a number"},
            {"name,prior,a\nant,60%,0\nbee,40,1\n", NULL, "add its % sign"},
            {"name;prior;a\nant;1.200;0\nbee;900;1\n", NULL, "--decimal"},
            {"name\tprior\ta\nant\t1,200\t0\nbee\t900\t1\n", NULL, "--decimal"},
            {"name,prior,a\nant,\"1,200\",1\nbee,900,0\n", NULL, "--decimal"},
            {"count,weight,a\n3,2,0\n4,5,1\n", NULL, "--weight-column"},
            {"name,a,b\ncost,1,\nant,0,1\nbee,1,1\n", NULL, "line 2: the cost of b"},
            {"name,a\ncost,1\nant,0\nbee,1\ncosts,2\n", NULL,
             "line 5: this is a second row of costs"},
            {"fever,a\n0,1\n1,1\n", "ignore=fevr", "did you mean 'fever'"},
            {"a,a\n0,1\n1,1\n", "ignore=a", "2 columns are named 'a'"},
            {"0,1\n1,1\n", "ignore=a", "no header"},
            {"a,b\n0,1\n1,1\n", "ignore=a name-column=a", "another option"},
            {"a,b\n0,1\n1,1\n", "header no-header", "contradicts"},
            {"a,b\n0,1\n1,1\n", "root=1", "--first"},
            {"a,b\n0,1\n1,1\n", "unknown=randm", "did you mean 'random'"},
            {repeated("1,", 100001), NULL, "past the limit of 100000"},
            {NULL}});
}
