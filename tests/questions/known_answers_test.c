/* Optima that other programs computed. */
#include "core/io/read.h"
#include "tests/questions/questions.h"

#include <stdlib.h>

Test(known_answers, the_stored_questions) {
    char *rows = file_content(source_path("tests/cases/questions/expected.tsv"));
    strsep(&rows, "\n");
    int checked = 0;
    for (char *cells; (cells = strsep(&rows, "\n")) && *cells; checked++) {
        const char *name = strsep(&cells, "\t");
        Error error;
        const Instance *instance =
            kept(read_instance(
                     source_path(arena_format(test_arena(), "tests/cases/questions/%s.json", name)),
                     NULL, NULL, &error),
                 &error);
        static const char *const provers[] = {"dp", "exact", "best"};
        int able = instance_is_star(instance) || !question_watches_worst(instance) ? 3 : 1;
        for (int i = 0; i < able; i++) {
            Result result = solve_with(provers[i], instance);
            bool feasible = strcmp(cells, "infeasible") != 0;
            cr_assert_eq(result.status, feasible ? STATUS_OPTIMAL : STATUS_INFEASIBLE, "%s", name);
            if (feasible)
                assert_close(result.cost, strtod(cells, NULL), 1e-7);
        }
    }
    cr_assert_eq(checked, 11);
}

static void check_optima(Instance *instance, int rows, int total, int depth) {
    Result expected = solve_with("exact", instance);
    cr_assert_eq(expected.status, STATUS_OPTIMAL);
    assert_close(expected.cost * rows, total, 1e-12);
    instance->question.objective = OBJECTIVE_WORST;
    Result worst = solve_with("exact", instance);
    cr_assert_eq(worst.status, STATUS_OPTIMAL);
    cr_assert_eq(worst.cost, depth);
}

/* Every combination of values from 1 to each attribute's limit, with its class by a rule. */
static Instance *table_by_rule(const char *limits, char (*class_of)(const int *values)) {
    int width = (int)strlen(limits), count = 1, values[8];
    for (int a = 0; a < width; a++)
        count *= limits[a] - '0';
    const char **rows = ALLOC(test_arena(), const char *, count + 1);
    char *classes = ALLOC(test_arena(), char, count);
    for (int s = 0; s < count; s++) {
        char *row = ALLOC(test_arena(), char, width + 1);
        for (int a = 0, rest = s; a < width; rest /= limits[a++] - '0') {
            values[a] = 1 + rest % (limits[a] - '0');
            row[a] = (char)('0' + values[a] - 1);
        }
        rows[s] = row;
        classes[s] = class_of(values);
    }
    return table_of(rows, classes);
}

static char balance(const int *v) {
    return v[0] * v[1] == v[2] * v[3] ? 'B' : v[0] * v[1] > v[2] * v[3] ? 'L' : 'R';
}

static char first_monk(const int *v) {
    return v[0] == v[1] || v[4] == 1 ? 'y' : 'n';
}

static char second_monk(const int *v) {
    int ones = 0;
    for (int a = 0; a < 6; a++)
        ones += v[a] == 1;
    return ones == 2 ? 'y' : 'n';
}

static char third_monk(const int *v) {
    return (v[4] == 3 && v[3] == 1) || (v[4] != 4 && v[1] != 3) ? 'y' : 'n';
}

Test(known_answers, the_balance_scale_and_the_monks) {
    check_optima(table_by_rule("5555", balance), 625, 2220, 4);
    check_optima(table_by_rule("332342", first_monk), 432, 1080, 3);
    check_optima(table_by_rule("332342", second_monk), 432, 2288, 6);
    check_optima(table_by_rule("332342", third_monk), 432, 792, 3);
}

static Instance *public_table(const char *name, const ReadOptions *options) {
    Error error;
    return kept(read_instance(shared_path(arena_format(test_arena(), "data/%s", name)), options,
                              NULL, &error),
                &error);
}

Test(known_answers, the_public_tables_by_class) {
    skip_if_sanitized();
    static const struct {
        const char *name, *class_column;
        bool distinct;
        int rows, total, depth, ec2;
    } tables[] = {{"uci/car.data", "@7", false, 1728, 5093, 6, 7590},
                  {"uci/nursery.data", "@9", false, 12960, 44696, 8, 54192},
                  {"uci/tic-tac-toe.data", "@10", false, 958, 4171, 6, 4892},
                  {"uci/agaricus-lepiota.data", "@1", false, 8124, 12380, 3, 0},
                  {"uci/soybean-small.data", "@36", false, 47, 63, 2, 89},
                  {"uci/zoo.data", "type", true, 59, 135, 4, 142},
                  {"uci/zoo.data", "type", false, 101, 210, 4, 0},
                  {"cp4im/hepatitis.txt", "@1", true, 136, 498, 5, 0}};
    for (size_t i = 0; i < sizeof tables / sizeof *tables; i++) {
        Instance *instance =
            public_table(tables[i].name, &(ReadOptions){.class_column = tables[i].class_column,
                                                        .no_header = *tables[i].class_column == '@',
                                                        .unknown = "own",
                                                        .distinct = tables[i].distinct});
        if (tables[i].ec2)
            assert_close(solve_with("ec2", instance).cost * tables[i].rows, tables[i].ec2, 1e-12);
        check_optima(instance, tables[i].rows, tables[i].total, tables[i].depth);
    }
}

/* The first is STreeD's total too, and the second that of dp. */
Test(known_answers, hepatitis_under_a_cap_and_mushrooms_by_row) {
    Instance *hepatitis =
        public_table("cp4im/hepatitis.txt",
                     &(ReadOptions){.class_column = "@1", .no_header = true, .distinct = true});
    hepatitis->question.cap = 5;
    assert_close(solve_with("exact", hepatitis).cost * 136, 505, 1e-12);
    const Instance *mushrooms =
        public_table("uci/agaricus-lepiota.data",
                     &(ReadOptions){.ignore = "@1", .no_header = true, .unknown = "own"});
    assert_close(solve_with("exact", mushrooms).cost * 8124, 65194, 1e-12);
}

Test(known_answers, wiser_with_its_unknown_cells) {
    static const double costs[][2] = {{8.4099, 9.7752}, {7.3631, 8.5899}, {8.2003, 9.3332}};
    /* Ties move 9.7130, which is for the lowest test; the highest gives 9.7581. */
    static const double authors[][2] = {{8.3576, 9.7130}, {7.3671, 8.5664}, {8.1771, 9.3040}};
    for (int prior = 0; prior < 3; prior++) {
        const char *weights = arena_format(test_arena(), "%s:@%d",
                                           shared_path("data/wiser/wiser_prior.csv"), prior + 1);
        const Instance *instance = public_table(
            "wiser/wiser_clean.csv", &(ReadOptions){.unknown = "any", .weights = weights});
        assert_close(solve_with("odtn-r", instance).cost, costs[prior][0], 1e-5);
        assert_close(solve_with("odtn-h", instance).cost, costs[prior][1], 1e-5);
        assert_close(solve_with("odtn-r:term=authors", instance).cost, authors[prior][0], 1e-5);
        assert_close(solve_with("odtn-h:term=authors", instance).cost, authors[prior][1], 1e-5);
    }
}

Test(known_answers, wiser_in_few_rounds) {
    static const double costs[] = {10.0784, 8.3490, 8.1529, 8.0588};
    const Instance *instance =
        public_table("wiser/wiser_clean.csv", &(ReadOptions){.unknown = "no"});
    for (int r = 1; r <= 4; r++)
        assert_close(solve_with(arena_format(test_arena(), "rounds:r=%d", r), instance).cost,
                     costs[r - 1], 1e-5);
}

Test(known_answers, mastermind_within_five_guesses) {
    skip_if_sanitized();
    Instance *game = generated("mastermind:pegs=4,colours=6");
    game->question.cap = 4;
    cr_assert_eq(solve_with("exact", game).status, STATUS_INFEASIBLE);
    game->question.cap = 5;
    Result result = solve_with("exact", game);
    cr_assert_eq(result.status, STATUS_OPTIMAL);
    assert_close(result.cost * game->m, 5626, 1e-12);
    cr_assert_eq(result.worst_cost, 5);
}
