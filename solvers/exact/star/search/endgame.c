/* The tests on a scenario's path tell it from every live rival. That leaves few to try. */
#include "solvers/exact/star/search/endgame.h"

#include "core/support/vectorise.h"
#include "solvers/exact/star/table/separators.h"

#include <string.h>

/* Scenarios are asked which tests may come first, until few are left. */
enum { MOST_ASKED = 6, FEW_TESTS = 2 };

struct Endgame {
    const TestTable *table;
    const int *classes;
    Separators separators;
    Splitter splitter;
    Split first, second;
    Word *rival_sets; /* for each rival of one scenario, the tests that tell the two apart */
    Word *allowed, *in_pairs, *common;
    long work;
};

/* Without classes, the size of a set says nearly as much. */
Endgame *endgame_new(Job *job, const TestTable *table, const Endgame *sibling) {
    const Instance *instance = table->instance;
    if (!table->equal_costs || !question_has_classes(instance) || question_is_uncertain(instance) ||
        !table_has_traits(table, TRAIT_HEREDITARY | TRAIT_PARTITION) ||
        !(table->minds_worst_alone || isfinite(table->allowance)))
        return NULL;
    Arena *arena = job->arena;
    size_t words = bits_words(table->count);
    Endgame self = {.table = table,
                    .classes = question_classes(instance),
                    .separators = sibling ? sibling->separators : separators_new(job, table),
                    .splitter = splitter_new(arena, instance),
                    .first = split_new(arena, instance->m),
                    .second = split_new(arena, instance->m),
                    .rival_sets = ALLOC(arena, Word, instance->m * words),
                    .allowed = ALLOC(arena, Word, words),
                    .in_pairs = ALLOC(arena, Word, words),
                    .common = ALLOC(arena, Word, words)};
    return COPY(arena, Endgame, &self, 1);
}

static bool finishes(Endgame *self, Set set, int test) {
    self->work += 5L * set.count;
    split_set(&self->splitter, set, self->table->vertices[test], &self->second);
    for (int p = 0; p < self->second.count; p++)
        if (!set_is_decided(self->table, split_part(&self->second, p)))
            return false;
    return true;
}

/* The tests of a word that tell the first scenario from its rivals, and one of those from its own.
 */
static Word telling_two(Endgame *self, Set set, int word) {
    const int *classes = self->classes, *s = set.scenarios, *end = s + set.count;
    int one = *s;
    while (classes[*s] == classes[one])
        s++;
    int other = *s;
    Word tests = ~(Word)0;
    for (s = set.scenarios; s < end && tests; s++)
        tests &=
            tests_between(&self->separators, *s, classes[*s] == classes[one] ? other : one, word);
    self->work += 2 * (s - set.scenarios);
    return tests;
}

/* A test that leaves every part decided, or UNSOLVED. */
static int last_test(Endgame *self, Set set) {
    for (int w = 0; w < self->separators.words; w++)
        for (Word tests = telling_two(self, set, w); tests; tests &= tests - 1)
            if (finishes(self, set, lowest_test(tests, w)))
                return lowest_test(tests, w);
    return UNSOLVED;
}

/* Adds to `in_pairs` the tests that meet all the sets that `test` does not, and it too if there are
 * any. If it meets them all, that is every test. */
ALWAYS_INLINE void add_partners(Endgame *self, const Word *end, int test, int words) {
    Word in_register, *common = words == 1 ? &in_register : self->common, any = 1;
    memset(common, UINT8_MAX, words * sizeof(Word));
    const Word *set = self->rival_sets;
    for (; set < end && any; set += words) {
        Word is_met = -(Word)bits_has(set, test);
        any = 0;
        for (int w = 0; w < words; w++)
            any |= common[w] &= set[w] | is_met;
    }
    self->work += set - self->rival_sets;
    for (int w = 0; w < words; w++)
        self->in_pairs[w] |= common[w];
    if (any)
        bits_add(self->in_pairs, test);
}

/* Keeps in `allowed` the tests that, with one more, tell the scenario from all its rivals. One of
 * the two tells it from the closest. False if none is left. */
ALWAYS_INLINE bool ask_scenario(Endgame *self, Set set, int scenario, int words) {
    Word *end = self->rival_sets, *closest = end, any = 0;
    int fewest = self->table->count + 1;
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
        if (self->classes[*s] == self->classes[scenario])
            continue;
        for (int w = 0; w < words; w++)
            end[w] = tests_between(&self->separators, scenario, *s, w);
        closest = bits_count(end, words) < fewest ? end : closest;
        fewest = min_int(fewest, bits_count(end, words));
        end += words;
    }
    self->work += 3L * set.count * words;
    memset(self->in_pairs, 0, words * sizeof(Word));
    FOR_EACH_BIT (test, closest, words)
        add_partners(self, end, test, words);
    for (int w = 0; w < words; w++)
        any |= self->allowed[w] &= self->in_pairs[w];
    return any != 0;
}

/* Those of the largest class have few rivals, and say little. */
static int majority_class(const Endgame *self, Set set) {
    int leader = NONE, lead = 0;
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
        leader = lead == 0 ? self->classes[*s] : leader;
        lead += self->classes[*s] == leader ? 1 : -1;
    }
    return leader;
}

VECTORISED static bool find_allowed(Endgame *self, Set set) {
    int words = self->separators.words, majority = majority_class(self, set), asked = 0;
    for (int w = 0; w < words; w++)
        self->allowed[w] = tests_splitting(&self->separators, set, w);
    for (const int *s = set.scenarios; s < set.scenarios + set.count; s++) {
        if (self->classes[*s] == majority)
            continue;
        if (!(words == 1 ? ask_scenario(self, set, *s, 1) : ask_scenario(self, set, *s, words)))
            return false;
        if (++asked == MOST_ASKED || bits_count(self->allowed, words) <= FEW_TESTS)
            break;
    }
    return true;
}

/* What the second tests charge after this one; infinite unless that is below `budget`. */
static double charge_after(Endgame *self, Set set, int test, double budget) {
    self->work += 5L * set.count;
    split_set(&self->splitter, set, self->table->vertices[test], &self->first);
    double charge = 0;
    for (int p = 0; p < self->first.count; p++) {
        Set part = split_part(&self->first, p);
        if (set_is_decided(self->table, part))
            continue;
        charge += set_mass(self->table, part);
        if (charge >= budget || last_test(self, part) == UNSOLVED)
            return INFINITY;
    }
    return charge;
}

Known endgame_solve(Endgame *self, Worker *worker, Set set, double allowance) {
    self->work = 30 + set.count;
    int choice = last_test(self, set);
    double later = choice == UNSOLVED ? HUGE_VAL : 0;
    if (choice == UNSOLVED && allowance >= 2 && find_allowed(self, set)) {
        FOR_EACH_BIT (test, self->allowed, self->separators.words) {
            double charge = charge_after(self, set, test, later);
            choice = charge < later ? test : choice;
            later = min_double(later, charge);
        }
    }
    worker->work += self->work;
    return (Known){set_mass(self->table, set) + later, choice, true};
}
