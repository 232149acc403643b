/* Flow charts whose leaves are classes, or may be reached by several scenarios. */
#include "core/io/strategy/leaf_answers.h"
#include "core/io/strategy/strategy_file.h"
#include "tests/io/helpers.h"

static const char *chart(const char *name, const Instance *instance, const Strategy *strategy) {
    Error error;
    cr_assert(strategy_write(test_path(name), instance, strategy, &error), "%s", error.message);
    return file_content(test_path(name));
}

Test(chart, a_leaf_names_its_class_and_outcomes_with_one_answer_share_a_branch) {
    const char *table = "class,odour,ring\ncost,1,9\ne,anise,0\np,foul,0\np,foul,1\np,musty,0\n"
                        "e,faint,0\np,faint,1\ne,sweet,0\ne,sweet,1\n";
    const Instance *instance = accepted(load_text("t.csv", table, "header class-column=class"));
    const Strategy *strategy = solve_with("dp", instance).strategy;
    cr_assert_str_eq(chart("s.txt", instance, strategy),
                     "test odour (cost 1)\n"
                     "  anise or sweet -> it is class e (probability 0.375)\n"
                     "  foul or musty -> it is class p (probability 0.375)\n"
                     "  faint -> test ring (cost 9)\n"
                     "    no -> it is class e (probability 0.125)\n"
                     "    yes -> it is class p (probability 0.125)\n");
    assert_contains(chart("s.dot", instance, strategy), "[label=\"foul or musty\"]");
    Finished plain = run_words((const char *[]){"dot", "-Tplain", "s.dot", NULL});
    int nodes = 0;
    for (const char *at = plain.out; (at = strstr(at, "\nnode ")); at++)
        nodes++;
    cr_assert_eq(nodes, 6, "%s", plain.out);
}

Test(chart, a_class_that_calls_itself_one_is_not_called_so_twice) {
    const char *table = "kind,odour\nClass A,anise\nclassic,foul\n";
    const Instance *instance =
        accepted(load_text("t.csv", table, "header literal class-column=kind"));
    cr_assert_str_eq(chart("s.txt", instance, solve_with("dp", instance).strategy),
                     "test odour (cost 1)\n"
                     "  anise -> it is Class A (probability 0.5)\n"
                     "  foul -> it is class classic (probability 0.5)\n");
}

#define PLANTS "name,prior,petal\nash,1,red\nbox,2,red or white\nyew,5,white\n"

Test(chart, a_leaf_names_all_that_it_may_be) {
    const Instance *instance = accepted(load_text("t.csv", PLANTS, "either"));
    cr_assert_str_eq(chart("s.txt", instance, solve_with("dp", instance).strategy),
                     "test petal (cost 1)\n"
                     "  red -> it is ash (50%) or box (50%), which no test is sure to tell apart "
                     "(probability 0.25)\n"
                     "  white -> it is yew (83.3%) or box (16.7%), which no test is sure to tell "
                     "apart (probability 0.75)\n");
}

Test(chart, a_second_visit_shows_what_the_first_did) {
    const Instance *instance = accepted(load_text("t.csv", PLANTS, "either"));
    Strategy *strategy = strategy_new(test_arena());
    int root = strategy_add_visit(strategy, 0), first = strategy_add_visit(strategy, 1), leaves[2];
    strategy_link(strategy, root, 0, first);
    for (int outcome = 0; outcome < 2; outcome++) {
        int again = strategy_add_visit(strategy, 1);
        strategy_link(strategy, first, outcome, again);
        strategy_link(strategy, again, outcome, leaves[outcome] = strategy_add_leaf(strategy, 1));
    }
    const LeafAnswers *answers = find_leaf_answers(test_arena(), instance, strategy);
    cr_assert(answers[leaves[0]].probability == 0.25 && answers[leaves[1]].probability == 0.75);
}
