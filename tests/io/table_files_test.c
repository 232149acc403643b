/* Files that earlier readers got wrong. The values are from independent programs. */
#include "tests/io/helpers.h"

static Loaded load_case(const char *name, const char *options) {
    const char *folder = source_path("tests/cases");
    const char *side = options ? strchr(options, '$') : NULL;
    if (side)
        options = arena_format(
            test_arena(), "%.*s%s", (int)(side - options), options,
            test_file("side", file_content(arena_format(test_arena(), "%s/%s", folder, side + 1))));
    return load_path(arena_format(test_arena(), "%s/%s", folder, name), options);
}

Test(files, each_is_refused_with_its_cause) {
    const Case cases[] = {
        {"doubts/class.csv", NULL, "--class-column 'class'"},
        {"doubts/w.arff", NULL, "--class-column"},
        {"doubts/dl.txt", NULL, "--class-column @1"},
        {"doubts/rank-column.csv", NULL, "column 'family'"},
        {"doubts/id.csv", NULL, "--ignore 'id'"},
        {"doubts/names.csv", NULL, "--name-column none"},
        {"doubts/case.csv", NULL, "--keep-case"},
        {"doubts/unk.csv", NULL, "--unknown any"},
        {"doubts/slip.csv", NULL, "'O' on line 4"},
        {"doubts/stray-quote.csv", NULL, "'cap\"' on line 3"},
        {"doubts/either.csv", NULL, "--either"},
        {"doubts/packed-states.csv", "either", "'(01)'"},
        {"doubts/ranges.csv", "either", "overlaps '4-6'"},
        {"doubts/items.csv", NULL, "--items"},
        {"doubts/pairs.csv", "items header", "a pair to a line"},
        {"doubts/no-rows.csv", "items", "no scenario"},
        {"doubts/weight.csv", NULL, "--weight-column none"},
        {"doubts/frac.csv", NULL, "--weight-column none"},
        {"doubts/pior.csv", NULL, "--weight-column 'pior'"},
        {"doubts/prior-therapy.csv", NULL, "--weight-column none"},
        {"doubts/prior-convictions.csv", NULL, "--weight-column 'priors'"},
        {"doubts/price.csv", NULL, "--cost-row"},
        {"doubts/ok.csv", "costs=$doubts/side.csv", "no cost for test 1"},
        {"doubts/title.csv", NULL, "line 1"},
        {"doubts/blank2.csv", NULL, "line 4"},
        {"doubts/sum.csv", NULL, "line 5"},
        {"doubts/hash-header.csv", "transpose", "--unknown"},
        {"doubts/tr.csv", NULL, "--transpose"},
        {"doubts/residuals.csv", NULL, "--transpose"},
        {"doubts/picnic.tab", "class-column=go", "--skip-lines 2,3"},
        {"doubts/tools.cxt", NULL, "not in a format that is read"},
        {"doubts/xy.csv", "problem=isolation", "places"},
        {"doubts/edges.csv", "problem=isolation", "roads"},
        {"doubts/fixed.tsp", NULL, "FIXED_EDGES_SECTION"},
        {"doubts/small.tsp", NULL, "round to 0"},
        {"doubts/geo.tsp", NULL, "60 minutes or more"},
        {"files/answer-last.csv", NULL, "--class-column 'prognosis'"},
        {"files/label-first.txt", NULL, "--ignore @1"},
        {"files/class-last.data", NULL, "(1) column @4"},
        {"files/signatures.csv", NULL, "--transpose"},
        {"files/symptom-list.csv", NULL, "--items"},
        {"files/taxa.nex", NULL, "not in a format that is read"},
        {"files/words.txt", NULL, "wordle:answers="},
        {"files/pets.arff", NULL, "column 'weight'"},
        {"files/degrees.tsp", NULL, "minutes"},
        {"files/probe.csv", "weights=$files/seen.csv", "'about 40', is not a number"},
        {"files/cp1255.csv", NULL, "--encoding"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Loaded loaded = load_case(cases[i].text, cases[i].options);
        cr_expect(!loaded.instance && strstr(loaded.error.message, cases[i].expected), "%s: %s",
                  cases[i].text, loaded.instance ? "accepted" : loaded.error.message);
    }
}

Test(files, each_has_its_optimum_once_settled) {
    const struct {
        const char *name, *options;
        double optimum;
    } cases[] = {
        {"doubts/class.csv", "class-column=class", 2},
        {"doubts/w.arff", "class-column=@3", 1},
        {"doubts/dl.txt", "class-column=@1", 1},
        {"doubts/rank-column.csv", "ignore=family", 8.0 / 3},
        {"doubts/id.csv", "ignore=id", 3},
        {"doubts/names.csv", "name-column=none", 1.5},
        {"doubts/case.csv", "keep-case", 1.5},
        {"doubts/case.csv", "literal", 1.5},
        {"doubts/unk.csv", "unknown=any", 5.0 / 3},
        {"doubts/either.csv", "either", 5.0 / 3},
        {"doubts/minus-zero.csv", "unknown=no", 1.8},
        {"doubts/items.csv", "items", 2},
        {"doubts/weight.csv", "weight-column=none", 1},
        {"doubts/frac.csv", "weight-column=none", 5.0 / 3},
        {"doubts/pior.csv", "weight-column=pior", 1.5},
        {"doubts/prior-therapy.csv", "weight-column=none", 2},
        {"doubts/prior-convictions.csv", "weight-column=none", 2},
        {"doubts/price.csv", "cost-row=price", 70.0 / 3},
        {"doubts/title.csv", "literal", 2},
        {"doubts/blank2.csv", "literal", 2},
        {"doubts/sum.csv", "literal", 2},
        {"doubts/hash-header.csv", "transpose unknown=own", 15.0 / 7},
        {"doubts/tr.csv", "transpose", 2},
        {"doubts/residuals.csv", "transpose", 8.0 / 3},
        {"doubts/described-rows.csv", "transpose", 2},
        {"doubts/described-rows.csv", "transpose ignore=description", 2},
        {"doubts/picnic.tab", "class-column=go skip-lines=2-3", 2},
        {"doubts/braces.txt", "separator=space transpose", 2},
        {"doubts/geo.tsp", "literal", 148},
        {"files/either.csv", "either", 2.25},
        {"files/answer-last.csv", "class-column=prognosis", 5.0 / 3},
        {"files/label-first.txt", "ignore=@1", 2},
        {"files/signatures.csv", "transpose", 2.4},
        {"files/symptom-list.csv", "items", 2},
        {"files/pets.arff", "weight-column=none", 1.5},
        {"files/probe.csv", "costs=$files/probe.cost", 3.5},
        {"files/remarks.csv", NULL, 3},
        {"files/gene.arff", NULL, 1.5},
        {"files/cp1255.csv", "encoding=cp1255", 2},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        double optimum = optimum_by_dp(load_case(cases[i].name, cases[i].options));
        cr_expect(is_close(optimum, cases[i].optimum, 1e-12), "%s: %g", cases[i].name, optimum);
    }
}

Test(files, other_formats_get_one_message) {
    const char *said = "not in a format that is read";
    assert_refusals(
        "t.txt", (Case[]){{"*COMMENT ours\n*ITEM DESCRIPTIONS\n# Ash/\n1,2 2,1\n# Box/\n1,1 2,1\n",
                           NULL, "t.txt"},
                          {" 3 4\nash  0010\nbox  0110\nyew  1?10\n", NULL, "t.txt"},
                          {">ash\nACGT\n>box\nACGA\n", NULL, said},
                          {"C101\n\nVEHICLE\nNUMBER CAPACITY\n25 200\n\nCUSTOMER\nCUST NO. XCOORD. "
                           "YCOORD.\n0 40 50\n1 45 68\n",
                           NULL, "t.txt"},
                          {"3 2\n1 2 5\n2 3 4\n2\n1 3\n", NULL, "t.txt"},
                          {"3 4\n1 1 2 5\n2\n1 4\n1\n3\n3\n1 2 3\n", NULL, "t.txt"},
                          {"crane\nslate\nbrick\n", NULL, "wordle:answers="},
                          {NULL}});
}
