/* For each rule, a use worked out by hand that passes, and false ones that do not. */
#include "tests/certificate/checking.h"

static Verdict check_with(const char *instance, const char *start, const char *reasons) {
    return check_texts(
        instance,
        arena_format(test_arena(), "isobench-certificate 1\n%s%send 0 99\n", start, reasons));
}

#define assert_proves(verdict, fraction)                                                           \
    do {                                                                                           \
        Verdict proof = (verdict);                                                                 \
        cr_assert_str_eq(proof.lower_text, fraction, "%s: %s", proof.lower_text, proof.reason);    \
    } while (0)

/* Each of three tests picks out one of four scenarios. At unit costs the optimum is 9/4. */
static const char *picking(const char *costs, const char *first, const char *second) {
    return arena_format(test_arena(),
                        "{\"problem\": \"odt\", \"metric\": {\"type\": \"star\", \"costs\": [%s]},"
                        "\"scenarios\": [{%s \"demand\": [1]}, {%s \"demand\": [2]},"
                        "{\"demand\": [3]}, {}]}",
                        costs, first, second);
}
static const char picks[] = "question odt expected 4 4\n"
                            "visit 1\nstop\nvisit 2\nstop\nvisit 3\nstop\nstop\n";

static Verdict on_table(const char *reasons) {
    return check_with(picking("0, 1, 1, 1", "", ""), picks, reasons);
}

Test(certificate_rules, branch_on_a_table) {
    Verdict verdict = on_table("branch 2.25 0\n");
    cr_assert(verdict.optimal);
    assert_proves(verdict, "9/4");
    assert_refused(on_table("branch 1 3 1\nbranch 2.2500000000000000001 0\nbranch 9 0\n"), INVALID,
                   "line 11, lemma 2: it claims");
    assert_refused(on_table("branch 0 0 1\n"), INVALID, "nothing to decide");
    /* The free test must not be overlooked. */
    assert_refused(check_with(picking("0, 1, 1, 0", "", ""), picks, "branch 1.26 0\n"), INVALID,
                   "gives only");
}

Test(certificate_rules, partition) {
    assert_proves(on_table("partition 1.25 0 / 1\n"), "5/4");
    assert_refused(on_table("partition 2.25 0 / 1\n"), INVALID, "`partition` gives only 1.25");
}

Test(certificate_rules, layers) {
    assert_proves(on_table("layers 2 0\n"), "2");
    assert_refused(on_table("layers 2.25 0\n"), INVALID, "`layers` gives only 2");
    const char *uneven = picking("0, 1, 2, 4", "", ""); /* 1 * 8 + 1 * 5 + 2 * 2 */
    assert_proves(check_with(uneven, picks, "layers 4.25 0\n"), "17/4");
    assert_refused(check_with(uneven, picks, "layers 4.26 0\n"), INVALID, "gives only");
    const char *classed = picking("0, 1, 1, 1", "\"class\": \"a\",", "\"class\": \"a\",");
    assert_refused(check_with(classed, picks, "layers 2 0\n"), INVALID, "gives only 1.5");
}

Test(certificate_rules, rivals) {
    const char *classed = picking("0, 1, 1, 1", "\"class\": \"a\",", "\"class\": \"a\",");
    assert_proves(check_with(classed, picks, "rivals 3 0 1 2\nlayers 0 0\n"), "6/4");
    assert_refused(check_with(classed, picks, "rivals 0 1\n"), INVALID, "no rivals");
    assert_refused(check_with(classed, picks, "rivals 3 0 0 0 0\nlayers 1.75 0\n"), INVALID,
                   "gives only");
    const char *heavy = "{\"problem\": \"odt\", \"metric\": {\"type\": \"star\", \"costs\": "
                        "[0, 1, 1, 1]}, \"scenarios\": [{\"demand\": [1]}, {\"demand\": [2]},"
                        "{\"demand\": [3]}, {\"weight\": 7}]}";
    assert_proves(check_with(heavy, picks, "rivals 3 0 1 2\nlayers 2.4 0\n"), "24/10");
    assert_refused(check_with(heavy, picks, "rivals 3 0 1 2\nlayers 2.3 3 1\n"), INVALID,
                   "gives only 1.6"); /* scenario 0 is no longer live */
}

Test(certificate_rules, symmetry_and_image) {
    const char *swap = "symmetry 1 0 2 3 0 2 1 3\n";
    const char *used = arena_format(test_arena(), "%sbranch 1.25 3 1\nimage 1.25 3 2 / 0\n", swap);
    cr_assert_eq(on_table(used).status, VALID);
    assert_refused(on_table(arena_format(test_arena(), "%simage 1.3 3 2 / 0\n", used)), INVALID,
                   "gives only");
    assert_refused(on_table(arena_format(test_arena(), "%simage 1 3 3 / 0\n", used)), INVALID,
                   "no earlier lemma");
    assert_refused(on_table("image 1 0 / 0\n"), MALFORMED, "a symmetry must be below 0");
    assert_refused(on_table("symmetry 1 1 2 3 0 2 1 3\n"), INVALID, "no permutation");
    assert_refused(on_table("symmetry 1 0 2 3 0 1 2 3\n"), INVALID, "of vertex 1");
    assert_refused(check_with(picking("0, 1, 2, 1", "", ""), picks, swap), INVALID, "of vertex 1");
    assert_refused(check_with(picking("0, 1, 1, 1", "\"weight\": 2,", ""), picks, swap), INVALID,
                   "weight");
    assert_refused(check_with(picking("0, 1, 1, 1", "\"class\": \"a\",", "\"class\": \"a\","),
                              picks, "symmetry 2 1 0 3 0 3 2 1\n"),
                   INVALID, "classes");
}

Test(certificate_rules, demand_on_a_table) {
    const char *instance = "{\"problem\": \"adaptsp\", \"metric\": {\"type\": \"star\", \"costs\": "
                           "[0, 1]}, \"scenarios\": [{\"demand\": [1]}, {}]}";
    const char *start = "question adaptsp expected 2 2\nvisit 1\nstop\nstop\n";
    assert_proves(check_with(instance, start, "branch 0.5 0\n"), "1");
    assert_refused(check_with(instance, start, "branch 1 0\n"), INVALID, "gives only 0.5");
    assert_refused(check_with(instance, start, "layers 1 0\n"), INVALID, "gives only 0.5");
    assert_refused(check_with(instance, start, "rivals 0 1\n"), INVALID, "demand is served");
    assert_refused(check_with(instance, start, "symmetry 1 0 0 1\n"), INVALID, "of vertex 1");
}

Test(certificate_rules, the_worst_case_counts_a_weight_of_0) {
    const char *plain = picking("0, 1, 1, 1", "\"weight\": 0,", "");
    const char *instance = arena_format(test_arena(), "{\"objective\": \"worst\", %s", plain + 1);
    const char *start = arena_format(test_arena(), "question odt worst 4 4%s", strchr(picks, '\n'));
    assert_proves(check_with(instance, start, "branch 3 0\n"), "3");
    assert_refused(check_with(instance, start, "branch 4 0\n"), INVALID, "gives only 3");
    assert_refused(check_with(instance, start, "partition 3 0 / 1\n"), INVALID, "gives only 2");
    assert_refused(check_with(instance, start, "layers 3 0\n"), INVALID, "gives only 2");
    assert_refused(check_with(plain, picks, ""), INVALID, "this one is `odt expected 4 3`");
}

/* On a line, with the root at 0 and the others at 1, 2 and -3. */
static Verdict on_line(const char *problem, const char *scenarios, const char *strategy,
                       const char *reasons) {
    Arena *arena = test_arena();
    int m = strstr(scenarios, "}, {") ? 2 : 1;
    return check_with(
        arena_format(arena,
                     "{\"problem\": \"%s\", \"scenarios\": [%s], \"metric\": {\"type\":"
                     "\"euclidean\", \"points\": [[0,0], [1,0], [2,0], [-3,0]]}}",
                     problem, scenarios),
        arena_format(arena, "question %s expected 4 %d\n%s", problem, m, strategy), reasons);
}
static const char all_three[] = "{\"demand\": [1, 2, 3]}",
                  tour[] = "visit 1\nvisit 2\nvisit 3\nstop\n";

Test(certificate_rules, floors_and_routes) {
    assert_proves(on_line("adaptsp", all_three, tour, ""), "6");
    assert_proves(on_line("adaptsp", all_three, tour, "route 0 2 3\n"), "10");
    assert_proves(on_line("adaptrp", all_three, tour, ""), "6");
    assert_proves(on_line("adaptrp", all_three, tour, "route 0 1 2 3\n"), "10");
    assert_refused(on_line("adaptsp", "{\"demand\": [1]}", tour, "route 0 1 3\n"), INVALID,
                   "does not demand vertex 3");
    assert_refused(on_line("adaptrp", all_three, tour, "route 0 3 3\n"), INVALID, "twice");
    const char *two = "{\"demand\": [2, 3]}, {}", *look = "visit 3\nstop\nstop\n";
    assert_proves(on_line("isolation", two, look, ""), "4");
    /* Waiting ends with the last demand, so the horizon does not count. */
    assert_proves(on_line("adaptrp", "{\"demand\": [3]}, {}", look, ""), "3/2");
}

Test(certificate_rules, branch_off_a_table) {
    assert_proves(on_line("adaptsp", all_three, tour, "branch 8 0\n"), "8");
    assert_refused(on_line("adaptsp", all_three, tour, "branch 8.1 0\n"), INVALID, "gives only 8");
    /* A lemma on one position, or on less served demand, says nothing of another. */
    assert_refused(on_line("adaptsp", all_three, tour, "branch 9 0 1\nbranch 9 0 2 1\n"), INVALID,
                   "lemma 2");
    assert_refused(on_line("adaptsp", all_three, tour, "branch 0 0 1 2 3\n"), INVALID,
                   "nothing to decide");
    assert_refused(on_line("adaptsp", all_three, tour, "layers 1 0\n"), MALFORMED, "no rule");
}

Test(certificate_rules, cuts) {
    const char *tight = "cuts 10 0 / 0 1 1 2 / 1 2 / 3 3\n";
    assert_proves(on_line("adaptsp", all_three, tour, tight), "10");
    assert_refused(on_line("adaptsp", all_three, tour, "cuts 11 0 / 0 5 1 2 / 1 2 / 3 3\n"),
                   INVALID, "gives only");
    assert_refused(on_line("adaptsp", "{\"demand\": [1]}", tour, "cuts 6 0 / 0 1 3\n"), INVALID,
                   "need not go");
    assert_refused(on_line("adaptsp", all_three, tour, "cuts 0 0 / 0 1 0 3\n"), INVALID,
                   "need not");
    assert_refused(on_line("adaptsp", all_three, tour, "cuts 0 0 1 / 0 1 1 2\n"), INVALID,
                   "need not");
    assert_refused(on_line("adaptrp", all_three, tour, tight), INVALID, "only the tour");
    assert_refused(on_line("isolation", "{\"demand\": [2, 3]}, {}", "visit 2\nstop\nstop\n",
                           "cuts 5 0 / 1 1 3\n"),
                   INVALID, "need not go");
}

Test(certificate_rules, cuts_count_a_vertex_once_and_no_earlier_lemma) {
    assert_proves(on_line("adaptsp", all_three, tour,
                          "cuts 0 0 / 0 9 1 2 3 / 7 2\ncuts 10 0 / 0 1 2 1 2 / 1 2 2 / 3 3\n"),
                  "10");
}

Test(certificate_rules, a_lemma_has_at_most_ten_thousand_cuts) {
    for (int count = 10000; count <= 10001; count++) {
        char *line = ALLOC(test_arena(), char, 6 * count + 20), *end = stpcpy(line, "cuts 6 0 / 0");
        for (int cut = 1; cut <= count; cut++)
            end = stpcpy(end, cut < count ? " 1 3 /" : " 1 3\n");
        Verdict verdict = on_line("adaptsp", all_three, tour, line);
        if (count == 10000)
            assert_proves(verdict, "6");
        else
            assert_refused(verdict, MALFORMED, "at most 10000 cuts");
    }
}

/* The way through vertex 1 is shorter than the direct one. */
Test(certificate_rules, a_matrix_that_is_no_metric_gets_bounds_that_hold) {
    Verdict verdict = check_with(
        "{\"problem\": \"adaptsp\", \"scenarios\": [{\"demand\": [2]}], \"metric\": {\"type\": "
        "\"matrix\", \"distances\": [[0, 1, 9], [1, 0, 1], [9, 1, 0]]}}",
        "question adaptsp expected 3 1\nvisit 2\nstop\n", "branch 4 0\n");
    cr_assert(verdict.lower == 4 && verdict.upper == 18 && !verdict.optimal);
}

Test(certificate_rules, square_roots_are_enclosed) {
    const char *instance =
        "{\"problem\": \"adaptrp\", \"scenarios\": [{\"demand\": [1]}], \"metric\":"
        "{\"type\": \"euclidean\", \"points\": [[0, 0], [1, 1]]}}";
    const char *start = "isobench-certificate 1\nquestion adaptrp expected 2 1\nvisit 1\nstop\nend";
    const char *below = "1.4142135623730950488016887242096",
               *above = "1.4142135623730950488016887242097";
    Arena *arena = test_arena();
    Verdict verdict =
        check_texts(instance, arena_format(arena, "%s %.19s 1.41421356237309505\n", start, below));
    cr_assert(verdict.status == VALID && !verdict.optimal);
    assert_refused(check_texts(instance, arena_format(arena, "%s %s 2\n", start, above)), INVALID,
                   "lower bound");
    assert_refused(check_texts(instance, arena_format(arena, "%s 1 %s\n", start, below)), INVALID,
                   "upper bound");
}

Test(certificate_rules, the_strategy) {
    const char *table = picking("0, 1, 1, 1", "", "");
    assert_refused(check_with(table, "question odt expected 4 4\nvisit 1\nstop\nstop\n", ""),
                   INVALID, "told from all its rivals");
    assert_refused(check_with(table, "question odt expected 4 4\nvisit 1\nstop\n", ""), INVALID,
                   "for scenario 1");
    assert_refused(on_table("stop\n"), INVALID, "goes on after");
    assert_refused(on_line("adaptsp", all_three, "visit 1\nvisit 2\nstop\n", ""), INVALID,
                   "served");
    cr_assert_eq(on_line("adaptsp", all_three, "visit 2\nvisit 3\nvisit 1\nstop\n", "").upper, 12);
    cr_assert_eq(
        on_line("adaptrp", all_three, "visit 1\nvisit 2\nvisit 1\nvisit 3\nstop\n", "").upper, 10);
}

Test(certificate_rules, a_first_vertex_must_be_asked_for_and_kept) {
    const char *instance = test_file("picking.json", picking("0, 1, 1, 1", "", ""));
    for (int first = 1; first <= 2; first++) {
        test_file("first.txt", arena_format(test_arena(),
                                            "isobench-certificate 1\nquestion odt expected 4 4 %d%s"
                                            "end 0 9\n",
                                            first, strchr(picks, '\n')));
        assert_refused(check_files(instance, "first.txt", NONE), INVALID, "give --first");
        assert_refused(check_files(instance, "first.txt", 3), INVALID, "give --first");
        cr_assert_eq(check_files(instance, "first.txt", first).status,
                     first == 1 ? VALID : INVALID);
    }
}

Test(certificate_rules, a_first_vertex_is_named_as_in_solve) {
    test_file("named.json", "{\"problem\": \"odt\", \"vertex_names\": [\"r\", \"Ab\", \"ab\", "
                            "\"1\", \"c\", \"c\", \"D\"],"
                            "\"metric\": {\"type\": \"star\", \"costs\": [0, 9, 1, 1, 1, 1, 1]},"
                            "\"scenarios\": [{}, {\"demand\": [1, 2, 3, 4, 5, 6]}]}");
    static const struct {
        const char *made, *asked;
        int status;
    } cases[] = {{"Ab", "Ab", VALID},    {"Ab", "ab", INVALID},  {"Ab", "AB", MALFORMED},
                 {"Ab", "@01", VALID},   {"Ab", "1", INVALID},   {"1", "1", VALID},
                 {"@4", "c", MALFORMED}, {"@4", "4", VALID},     {"D", "d", VALID},
                 {"D", "e", MALFORMED},  {"D", "@7", MALFORMED}, {"D", "", MALFORMED}};
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        Finished made = ISOBENCH("solve", "named.json", "-s", "exact", "--first", cases[i].made,
                                 "--certificate", "proof.txt");
        cr_assert_eq(made.status, 0, "%s", made.err);
        Finished done = run_words((const char *const[]){CHECKER_PATH, "named.json", "proof.txt",
                                                        "--first", cases[i].asked, NULL});
        cr_assert_eq(done.status, cases[i].status, "'%s': %s", cases[i].asked, done.err);
    }
}
