#include "solvers/exact/star/pricers/spine/side_parts.h"

#include "core/support/compare.h"

#include <limits.h>
#include <string.h>

/* Where tests send more of the mass aside, spines are short, and other bounds are quicker. */
#define MOST_UNUSUAL_SHARE 0.125
enum { MOST_UNUSUAL_CELLS = 1 << 15, MOST_SUBSETS = 1 << 17 };
enum { BYTES_PER_SUBSET = 1024 }; /* generous, since each thread has its own lines */

typedef struct {
    int *usual;  /* by test: the heaviest outcome that it charges for */
    long cells;  /* with any other */
    double mass; /* of those */
} Survey;

/* `masses` is by outcome, and zero between calls. */
static void survey_test(const TestTable *table, int test, double *masses, Survey *survey) {
    const Outcome *row = test_outcomes(table, test);
    int m = table->instance->m, usual = NONE;
    for (int s = 0; s < m; s++) {
        if (!question_charges_test(table->instance, s, table->vertices[test]))
            continue;
        masses[row[s]] += table->weights[s];
        usual = usual == NONE || masses[row[s]] > masses[usual] ? row[s] : usual;
    }
    for (int s = 0; s < m; s++) {
        masses[row[s]] = 0;
        survey->cells += row[s] != usual;
        survey->mass += row[s] != usual ? table->weights[s] : 0;
    }
    survey->usual[test] = usual;
}

/* `open` is by outcome: the part that is being filled, plus 1; and zero between calls. */
static void divide_test(SideParts *sides, const TestTable *table, Set set, int test, int usual,
                        int most, int *open) {
    const Outcome *row = test_outcomes(table, test);
    const int *end = set.scenarios + set.count;
    int count = sides->starts[test];
    for (const int *s = set.scenarios; s < end; s++) {
        if (row[*s] == usual)
            continue;
        if (open[row[*s]] == 0 || sides->parts[open[row[*s]] - 1].count == most) {
            open[row[*s]] = ++count;
            sides->parts[count - 1].count = 0;
            sides->subset_count++;
        }
        SidePart *part = &sides->parts[open[row[*s]] - 1];
        sides->subset_count += 1 << part->count;
        part->scenarios[part->count++] = *s;
    }
    for (const int *s = set.scenarios; s < end; s++)
        open[row[*s]] = 0;
    sides->starts[test + 1] = count;
}

const int *usual_outcomes(Job *job, const TestTable *table, long most_cells) {
    Arena *arena = job->arena;
    const Instance *instance = table->instance;
    if (question_is_uncertain(instance))
        return NULL;
    Survey survey = {.usual = ALLOC(arena, int, table->count)};
    double *masses = ALLOC(arena, double, instance->outcome_limit), mass = 0;
    for (int s = 0; s < instance->m; s++)
        mass += table->weights[s];
    for (int test = 0; test < table->count; test++) {
        job_checkpoint(job);
        survey_test(table, test, masses, &survey);
        if (survey.cells > most_cells || survey.mass > MOST_UNUSUAL_SHARE * table->count * mass)
            return NULL;
    }
    return survey.usual;
}

long unusual_cells(const TestTable *table, Set set, const int *usual) {
    long cells = 0;
    for (int test = 0; test < table->count; test++)
        for (const int *s = set.scenarios; s < set.scenarios + set.count; s++)
            cells += test_outcomes(table, test)[*s] != usual[test];
    return cells;
}

SideParts *side_parts_of(Arena *arena, const TestTable *table, Set set, const int *usual,
                         long most_subsets) {
    long cells = unusual_cells(table, set, usual);
    SideParts sides = {ALLOC(arena, SidePart, cells), ALLOC(arena, int, table->count + 1), LONG_MAX,
                       .arena = arena_child(arena)};
    ArenaMark mark = arena_mark(arena);
    int *open = ALLOC(arena, int, table->instance->outcome_limit);
    for (int most = MAX_SIDE_PART; sides.subset_count > most_subsets && most > 0; most--) {
        sides.subset_count = 0;
        for (int test = 0; test < table->count; test++) {
            bool splits = question_can_split(table->instance, set.scenarios, set.count,
                                             table->vertices[test]);
            divide_test(&sides, table, (Set){set.scenarios, splits ? set.count : 0}, test,
                        usual[test], most, open);
        }
    }
    arena_release(arena, mark);
    return COPY(arena, SideParts, &sides, 1);
}

SideParts *side_parts_new(Job *job, const TestTable *table) {
    long most_subsets =
        (long)min_double(MOST_SUBSETS, (double)arena_headroom(job->arena) / BYTES_PER_SUBSET);
    const int *usual =
        usual_outcomes(job, table, (long)min_double(MOST_UNUSUAL_CELLS, (double)most_subsets / 2));
    if (!usual)
        return NULL;
    int m = table->instance->m, *scenarios = ALLOC(job->arena, int, m);
    for (int s = 0; s < m; s++)
        scenarios[s] = s;
    return side_parts_of(job->arena, table, (Set){scenarios, m}, usual, most_subsets);
}

/* What a test does to a side part. Subsets are bit masks. */
typedef struct {
    double cost;
    unsigned charged;
    unsigned alike[MAX_SIDE_PART]; /* for each member, those that see the same */
} PartTest;

/* The tests that split the part, without those that a cheaper one repeats. Returns their number. */
static int list_tests(const TestTable *table, const SidePart *part, PartTest *tests) {
    int count = 0;
    for (int test = 0; test < table->count; test++) {
        const Outcome *row = test_outcomes(table, test);
        if (!question_can_split(table->instance, part->scenarios, part->count,
                                table->vertices[test]))
            continue;
        PartTest next = {.cost = table->costs[test]};
        for (int i = 0; i < part->count; i++) {
            int s = part->scenarios[i];
            next.charged |= question_charges_test(table->instance, s, table->vertices[test]) << i;
            for (int j = 0; j < part->count; j++)
                next.alike[i] |= (row[s] == row[part->scenarios[j]]) << j;
        }
        bool is_new = true;
        for (int old = 0; old < count && is_new; old++)
            is_new = tests[old].charged != next.charged ||
                     memcmp(tests[old].alike, next.alike, sizeof next.alike) != 0;
        if (is_new)
            tests[count++] = next;
    }
    return count;
}

/* A subset that no test splits was told apart at the root, and is never live as a whole. */
static double least_charge(const PartTest *tests, int count, unsigned subset, const double *masses,
                           const double *least) {
    double best = INFINITY;
    for (const PartTest *test = tests; test < tests + count; test++) {
        if (!(subset & ~test->alike[__builtin_ctz(subset)]))
            continue;
        double charge = test->cost * masses[subset & test->charged];
        for (unsigned left = subset; left; left &= ~test->alike[__builtin_ctz(left)])
            charge += least[left & test->alike[__builtin_ctz(left)]];
        best = min_double(best, charge);
    }
    return isinf(best) ? 0 : best;
}

static void solve_subsets(const TestTable *table, int test, SidePart *part, PartTest *tests) {
    const Instance *instance = table->instance;
    int count = part->count > 1 ? list_tests(table, part, tests) : 0;
    double masses[1 << MAX_SIDE_PART], *least = part->charges;
    memset(masses, 0, sizeof *masses << part->count);
    for (unsigned subset = 1; subset < 1U << part->count; subset++) {
        int members[MAX_SIDE_PART] = {0}, size = 0;
        for (unsigned left = subset; left; left &= left - 1)
            members[size++] = part->scenarios[__builtin_ctz(left)];
        masses[subset] = masses[subset & (subset - 1)] + table->weights[members[0]];
        if (!question_is_decided(instance, members, size))
            least[subset] = least_charge(tests, count, subset, masses, least);
    }
    if (question_charges_test(instance, part->scenarios[0], table->vertices[test]))
        for (unsigned subset = 1; subset < 1U << part->count; subset++)
            least[subset] += table->costs[test] * masses[subset];
}

void side_parts_solve(SideParts *sides, Job *job, const TestTable *table) {

    ArenaMark mark = arena_mark(job->arena);
    PartTest *tests = ALLOC(job->arena, PartTest, table->count);
    for (int test = 0; test < table->count; test++) {
        for (int p = sides->starts[test]; p < sides->starts[test + 1]; p++) {
            job_checkpoint(job);
            sides->parts[p].charges = ALLOC(sides->arena, double, 1 << sides->parts[p].count);
            solve_subsets(table, test, &sides->parts[p], tests);
        }
    }
    sides->solved = true;
    arena_release(job->arena, mark);
}
