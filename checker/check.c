#include "checker/check.h"

#include "checker/input/words.h"
#include "checker/rules/counting.h"
#include "checker/rules/floors.h"
#include "checker/rules/moves.h"
#include "checker/rules/strategy.h"
#include "checker/rules/symmetry.h"
#include "checker/rules/table.h"

#include <stdlib.h>
#include <string.h>
#include <strings.h>

/* A line declares something that the rules use, or is a lemma. */
typedef struct {
    const char *keyword;
    bool is_for_table;
    void (*declare)(void);
    void (*derive)(mpz_t bound, State state);
} Rule;

static const Rule rules[] = {
    {"rivals", true, declare_rivals, NULL}, {"symmetry", true, declare_symmetry, NULL},
    {"branch", true, NULL, table_branch},   {"partition", true, NULL, table_partition},
    {"layers", true, NULL, table_layers},   {"image", true, NULL, table_image},
    {"route", false, declare_route, NULL},  {"branch", false, NULL, metric_branch},
    {"cuts", false, NULL, metric_cuts},     {NULL, false, NULL, NULL},
};

static Set everyone;
static int *room;
static bool *visited;
static mpz_t derived;
static mpq_t claim, fraction;

void to_fraction(mpq_t result, const mpz_t units) {
    mpz_set(mpq_numref(result), units);
    mpz_mul(mpq_denref(result), instance.weight_scale, instance.length_scale);
    mpq_canonicalize(result);
}

static int vertex_named(const char *text, int (*compare)(const char *, const char *)) {
    int found = NONE;
    for (int v = 0; v < instance.n; v++) {
        if (!*instance.names[v] || compare(text, instance.names[v]) != 0)
            continue;
        if (found != NONE)
            refuse(MALFORMED, "several vertices are named '%.40s'; choose one, as @%d or @%d", text,
                   found, v);
        found = v;
    }
    return found;
}

/* As in `solve`: a number with an @, else the very name, else that in any case, else a number. */
static int find_first(const char *text) {
    place = (Place){.file = "--first"};
    const char *digits = text + (*text == '@');
    bool is_number = *digits && !digits[strspn(digits, "0123456789")];
    if (!is_number || *text != '@') {
        int vertex = vertex_named(text, strcmp);
        vertex = vertex == NONE ? vertex_named(text, strcasecmp) : vertex;
        if (vertex != NONE)
            return vertex;
    }
    long number = is_number ? strtol(digits, NULL, 10) : instance.n;
    if (number >= instance.n)
        refuse(MALFORMED, "no vertex is '%.40s'; give a vertex's name, or a number from 0 to %d",
               text, instance.n - 1);
    return (int)number;
}

/* Gives the first vertex, or NONE. That narrows the claim, so the user must ask for it too. */
static int read_question(int wanted_first) {
    if (strcmp(read_keyword(), "question") != 0)
        refuse(MALFORMED, "expected `question`");
    bool fits = strcmp(read_word(), problem_names[instance.problem]) == 0;
    fits &= strcmp(read_word(), objective_names[instance.worst]) == 0;
    fits &= read_number("a count of vertices", INT32_MAX) == instance.n;
    fits &= read_number("a count of scenarios", INT32_MAX) == instance.m;
    if (!fits)
        refuse(INVALID, "it is about another instance; this one is `%s %s %d %d`",
               problem_names[instance.problem], objective_names[instance.worst], instance.n,
               instance.m);
    int first = line_goes_on() ? read_vertex() : NONE;
    if (first == NONE && wanted_first != NONE)
        refuse(INVALID, "it was made without a first vertex; leave out --first");
    if (first != wanted_first)
        refuse(INVALID,
               "it covers only strategies that start at vertex %d (%.40s); if that is the "
               "question, give --first @%d",
               first, *instance.names[first] ? instance.names[first] : "unnamed", first);
    return first;
}

/* Where a scenario stands after the root and a list of visits. */
static State read_state(void) {
    int scenario = read_scenario(), vertex = instance.root, visits = 0;
    State state = {everyone, vertex, memset(visited, false, instance.n)};
    do {
        if (visits++ > instance.n)
            refuse(MALFORMED, "the state has more visits than there are vertices");
        state.live = agreeing(state.live, scenario, vertex, room);
        state.position = vertex;
        visited[vertex] = true;
    } while (read_item("a vertex", instance.n, &vertex));
    return state;
}

static void check_lemma(const Rule *rule) {
    read_decimal(claim);
    State state = read_state();
    if (instance.is_table ? is_decided(state.live) : may_stop(state))
        refuse(INVALID, "its state leaves nothing to decide");
    rule->derive(derived, state);
    to_fraction(fraction, derived);
    if (mpq_cmp(fraction, claim) < 0)
        refuse(INVALID, "it claims %s, but `%s` gives only %s", decimal(claim).text, rule->keyword,
               decimal(fraction).text);
    remember(state, derived);
}

static void check_lines(long *lemmas) {
    for (const char *keyword; strcmp(keyword = read_keyword(), "end") != 0;) {
        const Rule *rule = rules;
        while (rule->keyword &&
               (strcmp(rule->keyword, keyword) != 0 || rule->is_for_table != instance.is_table))
            rule++;
        if (strcmp(keyword, "visit") == 0 || strcmp(keyword, "stop") == 0)
            refuse(INVALID, "the strategy goes on after every scenario has stopped");
        if (!rule->keyword)
            refuse(MALFORMED, "`%s` is no rule for this kind of instance", keyword);
        if (rule->declare) {
            rule->declare();
        } else {
            place.lemma = ++*lemmas;
            check_lemma(rule);
        }
    }
}

/* Every strategy sees the root for free, and goes on from one of its parts. */
static void conclude(mpz_t lower, int first) {
    Set *parts = NEW(Set, instance.m);
    memset(visited, false, instance.n);
    visited[instance.root] = true;
    for (int p = split(everyone, instance.root, room, parts); p-- > 0;) {
        State state = {parts[p], instance.root, visited};
        int next = may_stop(state) ? NONE : first;
        (instance.is_table ? table_conclude : metric_conclude)(derived, state, next);
        if (instance.worst)
            raise_to(lower, derived);
        else
            mpz_add(lower, lower, derived);
    }
}

static void check_end(const Bounds *bounds) {
    read_decimal(claim);
    to_fraction(fraction, bounds->lower);
    if (mpq_cmp(fraction, claim) < 0)
        refuse(INVALID, "it claims a lower bound of %s, but the lemmas give only %s",
               decimal(claim).text, decimal(fraction).text);
    read_decimal(claim);
    to_fraction(fraction, bounds->upper);
    if (mpq_cmp(fraction, claim) > 0)
        refuse(INVALID, "it claims an upper bound of %s, but the strategy costs %s",
               decimal(claim).text, decimal(fraction).text);
    expect_end_of_file();
}

void check(Request request, Bounds *bounds) {
    open_certificate(request.certificate, request.most_bytes);
    Place in_certificate = place;
    read_instance(request.instance);
    open_states();
    if (instance.is_table) {
        open_table();
        open_symmetries();
    } else {
        open_moves();
    }
    everyone = all_scenarios();
    room = NEW(int, instance.m);
    visited = NEW(bool, instance.n);
    mpz_inits(derived, bounds->lower, bounds->upper, NULL);
    mpq_inits(claim, fraction, NULL);

    int wanted_first = request.first ? find_first(request.first) : NONE;
    place = in_certificate;
    bounds->first = read_question(wanted_first);
    replay_strategy(bounds->upper, bounds->first);
    bounds->lemmas = 0;
    check_lines(&bounds->lemmas);
    conclude(bounds->lower, bounds->first);
    check_end(bounds);
    close_certificate();
}
