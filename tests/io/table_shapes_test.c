/* Tables in other shapes: transposed, as lists of items, and as LIBSVM. */
#include "core/support/random.h"
#include "tests/io/helpers.h"

enum { MOST = 8 };

typedef struct {
    const char *cells[MOST + 2][MOST + 3];
    int rows, columns;
} Grid;

/* A header and names, and by chance priors, classes and costs. */
static Grid random_grid(Random *random) {
    static const char *const values[][3] = {
        {"0", "1", "1"}, {"no", "yes", "?"}, {"red", "tan", "blue"}, {"2", "3", "5"}};
    Grid grid = {.rows = 4 + random_below(random, MOST - 3),
                 .columns = 3 + random_below(random, 6)};
    bool priors = random_below(random, 2), costs = random_below(random, 2);
    for (int c = 0; c < grid.columns; c++) {
        const char *const *kind = values[random_below(random, 4)];
        grid.cells[0][c] = arena_format(test_arena(), "probe%c", 'a' + c);
        for (int r = 1; r < grid.rows; r++)
            grid.cells[r][c] = c == 0             ? arena_format(test_arena(), "fault%d", r)
                               : c == 1 && priors ? arena_format(test_arena(), "%d", r)
                                                  : kind[random_below(random, 3)];
        grid.cells[grid.rows][c] = c == 0 ? "cost" : c == 1 && priors ? "" : "2.5";
    }
    grid.cells[0][0] = "name";
    grid.cells[0][1] = priors ? "prior" : grid.cells[0][1];
    grid.rows += costs;
    return grid;
}

static const char *grid_text(const Grid *grid, bool turned) {
    const char *text = "";
    int lines = turned ? grid->columns : grid->rows, width = turned ? grid->rows : grid->columns;
    for (int i = 0; i < lines; i++)
        for (int j = 0; j < width; j++)
            text = arena_format(test_arena(), "%s%s%c", text,
                                turned ? grid->cells[j][i] : grid->cells[i][j],
                                j + 1 < width ? ',' : '\n');
    return text;
}

Test(transpose, a_random_table_reads_as_its_transpose) {
    for (uint64_t seed = 0; seed < 300; seed++) {
        Random random = random_seeded(seed);
        Grid grid = random_grid(&random);
        const Instance *plain =
            accepted(load_text("t.csv", grid_text(&grid, false), "unknown=own"));
        grid.cells[0][0] = seed % 2 ? "test" : "name";
        const char *text = arena_format(test_arena(), "%s%s%s", seed % 3 ? "" : "Our faults\n\n",
                                        grid_text(&grid, true), seed % 5 ? "" : "\nSource: us\n");
        Loaded turned = load_text("t.csv", text, "transpose unknown=own");
        cr_expect(turned.instance && same_problem(plain, turned.instance, 0), "%s\nfor %s",
                  turned.instance ? turned.notices : turned.error.message, text);
    }
}

Test(transpose, takes_each_kind_of_corner) {
    const char *const forms[] = {";f1;f2;f3;f4;f5\nr1;1;1;0;0;1\nr2;0;1;1;0;0\nr3;0;0;0;1;1\n",
                                 "f1 f2 f3 f4 f5\nr1 1 1 0 0 1\nr2 0 1 1 0 0\nr3 0 0 0 1 1\n",
                                 "1 1 0 0 1\n0 1 1 0 0\n0 0 0 1 1\n",
                                 "r1,1,1,0,0,1\nr2,0,1,1,0,0\nr3,0,0,0,1,1\n",
                                 "f1,f2,f3,f4,f5\n1,1,0,0,1\n0,1,1,0,0\n0,0,0,1,1\n",
                                 "sensor,1,2,3,4,5\nr1,1,1,0,0,1\nr2,0,1,1,0,0\nr3,0,0,0,1,1\n",
                                 "test,f1,f2,f3,f4,f5\nr1,x,x,,,x\nr2,,x,x\nr3,,,,x,x\n"};
    for (size_t i = 0; i < sizeof forms / sizeof *forms; i++) {
        Loaded loaded = load_text("t.csv", forms[i], "transpose");
        cr_expect(accepted(loaded)->n == 4 && is_close(optimum_by_dp(loaded), 2.4, 1e-12), "%s",
                  forms[i]);
    }
    const char *kinds = "test,a,b,c\nkind,p,p,q\nwet,0,1,1\nhot,0,0,1\n";
    assert_close(optimum_by_dp(load_text("t.csv", kinds, "transpose class-column=kind")), 1, 1e-12);
    assert_refusals("t.csv", (Case[]){{"test,a,b\nwet,0,1\nhot,0\ndry,1,1\n", "transpose",
                                       "t.csv, line 3: this row ends after 2"},
                                      {"test,a,b\nprior,1,few\nhot,0,1\n", "transpose",
                                       "t.csv (transposed), line 3: the prior of b"},
                                      {forms[0], "transpose items", "leave out --transpose"},
                                      {NULL}});
    assert_refusals(
        "t.arff", (Case[]){{"@attribute a real\n@data\n1\n", "transpose", "this is ARFF"}, {NULL}});
}

/* Which of these items each scenario has, as in "10 11". */
static const char *holdings(const Instance *instance, const char *const *items) {
    const char *text = "";
    int count = 0;
    while (items[count])
        count++;
    cr_assert_eq(instance->n, count + 1);
    for (int s = 0; s < instance->m; s++) {
        text = arena_format(test_arena(), "%s ", text);
        for (int i = 0; i < count; i++)
            for (int v = 1; v < instance->n; v++)
                if (strcmp(instance->vertex_names[v], items[i]) == 0)
                    text = arena_format(test_arena(), "%s%d", text, outcomes_at(instance, v)[s]);
    }
    return text + 1;
}

Test(items, each_way_to_write_the_lists) {
    const Case cases[] = {
        {"fault,Symptom_1,Symptom_2\nleak,wet,count\nclog,noise,wet\nwear,noise,\n", "items"},
        {"fault;a;b;c\nleak;wet;count;WET\nclog;noise;wet;NaN\nwear;noise;0;-\n", "items header"},
        {"Our faults\nname,symptoms\nleak,wet,count\nclog,noise,wet\nwear,noise\n", "items"},
        {"leak,wet,count\nclog,noise,wet\n# rare\nwear,noise\n", "items"},
        {"leak: wet, count\nclog: noise, wet\nwear: noise\n", "items"},
        {"wet count\nnoise wet\nnoise\n", "items"},
        {"name,has\nleak,\"wet, count\"\nclog,noise|wet\nwear,\"['noise']\"\n", "items"},
        {",item 1,item 2,notes\n0,wet,count,old\n1,noise,wet,\n2,noise,,new\n", "items"},
        {"wet,count,1\nnoise,wet,2\nnoise,,3\n", "items ignore=@3 name-column=none"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Loaded loaded = load_text("t.csv", cases[i].text, cases[i].options);
        cr_assert(accepted(loaded)->n == 4, "%sfor %s", loaded.notices, cases[i].text);
        cr_expect_str_eq(holdings(loaded.instance, (const char *[]){"wet", "count", "noise", NULL}),
                         "110 101 001", "%s", cases[i].text);
    }
    const Instance *numbered = accepted(load_text("t.dat", "0 7\n3 7\n12\n", "items"));
    cr_assert_str_eq(holdings(numbered, (const char *[]){"0", "3", "7", "12", NULL}),
                     "1010 0110 0001");
}

Test(items, other_columns_keep_their_roles) {
    const char *text = "Disease,Symptom_1,Symptom_2,prior\nflu,fever,cough,3\nflu,fever,,1\n"
                       "cold,cough,,4\n";
    test_file("c.csv", "cough,1\nfever,5\n");
    Loaded loaded = load_text("t.csv", text, "items class-column=Disease costs=c.csv");
    cr_assert(accepted(loaded)->class_count == 2 && loaded.instance->weights[2] == 0.5);
    assert_close(optimum_by_dp(loaded), 5, 1e-12);
    cr_assert(is_demanded(loaded.instance, 2, 2) && !is_demanded(loaded.instance, 2, 1));
    assert_refusals("t.csv",
                    (Case[]){{"a,b\nc,d\ne,c\n", "items", "--no-header"},
                             {"name,item 1,item 2\nx,,\ny,,\n", "items", "no row lists an item"},
                             {"name,prior\nx,1\ny,2\n", "items", "no column is left to hold items"},
                             {"# none\n", "items", "every line is a comment"},
                             {NULL}});
}

Test(libsvm, entries_are_tests_and_the_label_is_not) {
    const char *table = "class,a,b,c\n+1,0.5,1,1\n-1,0.5,1,2\n+1,0.2,0,1\n-1,0,1,0\n";
    const char *const forms[] = {"+1 1:0.5 2:1 9:1\n-1 1:0.5 2:1 9:2\n+1 1:0.2 9:1\n-1 2:1\n",
                                 "# a\n1 qid:4 0:.5 1:1 2:1 # b\n-1\t0:0.5 1:1.0 2:2\n\n"
                                 "1 0:2e-1 1:0 2:1\n-1 1:1 "};
    for (int i = 0; i < 2; i++) {
        cr_expect(same_problem(accepted(load_text("no-suffix", forms[i], "class-column=label")),
                               accepted(load_text("t.csv", table, "class-column=class")), 0));
        Loaded loaded = load_text("no-suffix", forms[i], NULL);
        cr_expect(
            same_problem(accepted(loaded), accepted(load_text("t.csv", table, "ignore=class")), 0));
        assert_contains(loaded.notices, "ignored 'label'");
    }
    assert_refusals("t.libsvm", (Case[]){{"1 2:1\n0 3:1 2:1\n", NULL, "line 2: index 2 follows 3"},
                                         {"1 2:x\n", NULL, "'2:x' is no LIBSVM entry"},
                                         {"1\n0\n", NULL, "no LIBSVM entry"},
                                         {NULL}});
    assert_notices("t.txt", (Case[]){{"lap time\n1 12:30\n2 9:15\n", NULL, "space-separated"},
                                     {"1 12:30\n2 9:15\n", "separator=space literal", "space-sep"},
                                     {NULL}});
}
