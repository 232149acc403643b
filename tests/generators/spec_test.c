#include "generators/unit_star.h"
#include "tests/generators/member.h"

static const char *canonical(const char *text) {
    Error error;
    Spec *spec = spec_parse(test_arena(), text, &error);
    cr_assert_not_null(spec, "%s", error.message);
    return spec_text(test_arena(), spec);
}

Test(spec, text_ignores_order_spelling_and_defaults) {
    static const char *const cases[][2] = {
        {"star", "star:n=12,m=12"},
        {"star:", "star:n=12,m=12"},
        {"star:seed=1,density=.30,prior=random,problem=odt,", "star:n=12,m=12"},
        {"star: seed = 007 , m=1e2, n=20.0", "star:n=20,m=100,seed=7"},
        {"tree:spread=2.50,density=-0", "tree:n=12,m=12,density=0,spread=2.5"},
        {"tree:seed=18446744073709551615", "tree:n=12,m=12,seed=18446744073709551615"},
        {"wordle:guesses=,answers=a", "wordle:answers=a"},
        {"map:m=3,file=C:/a=b,,c d,,,n=4", "map:file=C:/a=b,,c d,,,n=4,m=3"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        cr_assert_str_eq(canonical(cases[i][0]), cases[i][1]);
        cr_assert_str_eq(canonical(cases[i][1]), cases[i][1]);
    }
}

Test(spec, a_copy_is_independent_and_keeps_a_path_with_commas) {
    Error error;
    Arena *brief = arena_new();
    Spec *spec = spec_new(brief, family_find("map"));
    cr_assert(spec_set(spec, "file", ",a,,b,", &error));
    Spec *copy = spec_copy(test_arena(), spec);
    cr_assert(spec_set(spec, "m", "5", &error));
    arena_free(brief);
    Spec *again = spec_parse(test_arena(), spec_text(test_arena(), copy), &error);
    cr_assert_str_eq(spec_value(again, "file"), ",a,,b,");
    cr_assert_eq(spec_integer(again, "m"), 12);
}

static void keep_notice(void *context, const char *text) {
    *(const char **)context = arena_string(test_arena(), text);
}

Test(spec, a_parameter_without_effect_gets_a_notice) {
    static const char *const cases[][2] = {
        {"star:exponent=2", "star: exponent has no effect without prior=zipf"},
        {"tree:prior=zipf,decay=0.9", "tree: decay has no effect without prior=geometric"},
        {"euclidean:spread=2", "euclidean: spread has no effect on points"},
        {"group-steiner:size=2", "group-steiner: size has no effect without draw=uniform"},
        {"euclidean:prior=zipf,exponent=2,spread=10", ""},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++) {
        const char *notice = "";
        Notices notices = {keep_notice, (void *)&notice};
        Error error;
        kept(spec_generate(spec_parse(test_arena(), cases[i][0], &error), &notices, &error),
             &error);
        cr_assert_str_eq(notice, cases[i][1]);
    }
}

Test(spec, a_bad_one_is_told_its_cause_and_its_fix) {
    static const char *const cases[][2] = {
        {"euclidian:n=5", "did you mean 'euclidean'"},
        {"star:densty=0.2", "star: unknown parameter 'densty'; did you mean 'density'"},
        {"mastermind:colors=3", "did you mean 'colours'"},
        {"greedy-trap:seed=2", "unknown parameter 'seed'; choose from k"},
        {"star:prior=zipff", "did you mean 'zipf'"},
        {"star:n", "'n' is not of the form name=value"},
        {"star:m=8,12", "give each parameter one value"},
        {"star:n=3,n=4", "n is given twice"},
        {"star:n=", "n must be a whole number"},
        {"star:n=2.5", "n must be a whole number"},
        {"star:m=0", "m must be a whole number from 1"},
        {"star:density=nan", "density must be a number from 0 to 1"},
        {"star:seed=-1", "seed must be a whole number"},
        {"star:n=4,m=9", "lower m to 8 or raise n to 5"},
        {"star:n=3,m=10,outcomes=3", "lower m to 9 or raise n to 4"},
        {"star:n=3,m=5,outcomes=3,problem=adaptsp", "only 4 distinct demand sets"},
        {"star:n=3,m=5,outcomes=3,density=1", "lower m to 4"},
        {"star:n=1,m=2", "lower m to 1 or raise n to 2"},
        {"star:density=0", "strictly between 0 and 1"},
        {"tree:problem=odt", "use problem=isolation"},
        {"star:n=1000000,m=1000000", "past the limit"},
        {"graph:n=1000000", "past the limit of 5000"},
        {"mastermind:pegs=15,colours=35", "past the limit"},
        {"bulls-and-cows:length=5,digits=4", "raise digits to 5"},
        {"dasgupta-grid:rows=10000,columns=10000", "past the limit"},
        {"group-steiner:height=11,arity=4999", "lower height to 1"},
        {"group-steiner:height=1", "lower groups to 7"},
        {"group-steiner:height=2,arity=2,draw=uniform", "lower groups to 4"},
        {"group-steiner:height=1,draw=uniform,size=4", "lower size to 3"},
        {"tree:m=5,classes=6", "lower classes to 5"},
        {"sensors:m=5,classes=6", "lower classes to 5"},
        {"circuit:m=5,classes=6", "lower classes to 5"},
        {"tree:problem=adaptsp,classes=2", "takes no classes"},
        {"search-grid:k=50", "k must be a whole number from 1 to 49"},
        {"sensors:n=3,m=9", "at most 8 regions"},
        {"sensors:radius=200", "found only 1 distinct scenario; lower m to 1"},
        {"circuit:n=3,m=5", "raise n"},
        {"circuit:n=1,m=2", "lower m to 1"},
        {"zones:n=6", "raise n to 7"},
        {"zones:problem=odt", "needs a star"},
        {"zones:active=0,noise=0", "lower m to 1"},
        {"sorting:k=10", "k must be a whole number from 1 to 9"},
        {"wordle", "add answers=FILE"},
        {"map:file=", "give the path of a file"},
        {"map:file=a,b.tsp", "write it twice"},
        {"map:file=absent.tsp", "absent.tsp"},
    };
    for (size_t i = 0; i < sizeof cases / sizeof *cases; i++)
        assert_contains(refusal("%s", cases[i][0]), cases[i][1]);
}

static Instance *generate_from_misspelt_name(const Spec *spec, Arena *scratch,
                                             const Notices *notices, Error *error) {
    (void)scratch, (void)notices;
    return unit_star_new(spec_integer(spec, "szie"), 1, error);
}

Test(spec, a_mistake_in_a_family_is_an_error_and_no_abort) {
    static const Option size = SIZE_PARAMETER("size", "many", 1, 9, "tests");
    const Family family = {.name = "faulty",
                           .parameters = (const Option *const[]){&size, NULL},
                           .generate = generate_from_misspelt_name};
    Error error;
    Spec *spec = spec_new(test_arena(), &family);
    cr_assert_null(spec_generate(spec, NULL, &error));
    assert_contains(error.message, "size has no valid default");
    cr_assert(spec_set(spec, "size", "3", &error));
    cr_assert_null(spec_generate(spec, NULL, &error));
    assert_contains(error.message, "'szie' that it does not list");
    cr_assert_null(spec_value(spec, "szie"));
}
