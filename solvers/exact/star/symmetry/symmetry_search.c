/* A few tests, the base, tell all scenarios apart, so a symmetry is known from where it sends them.
 * The search tries images for each in turn, as graph isomorphism programs do. Hashes, called
 * colours, say which images are worth trying; a collision can lose a symmetry, but never make one.
 */
#include "solvers/exact/star/symmetry/symmetry_search.h"

#include "core/support/compare.h"
#include "core/support/hash.h"
#include "core/support/sort.h"
#include "core/support/vectorise.h"
#include "solvers/exact/star/table/literals.h"

enum { MAX_BASE = 200, MAX_GENERATORS = 64, PASS_LIMIT = 200 };
enum { SPARE_CELLS = 100000000, SPARE_CELLS_PER_SCENARIO = 20000 };

typedef uint32_t Colour;

typedef struct {
    Job *job;
    Arena *arena;
    const TestTable *table;

    /* What is permuted, and called a test below: the table's tests, or its literals. */
    int n, m;
    const Outcome **rows;
    const int *owners; /* for literals, their tests; else null */
    int first;         /* a vertex that must stay, or NONE */
    long cells_left;

    int depth;
    int base[MAX_BASE];
    Colour base_colours[MAX_BASE];          /* of each base test, given those before it */
    Colour *colourings[MAX_BASE + 1];       /* of the scenarios, after so many base tests */
    Colour *image_colourings[MAX_BASE + 1]; /* and after their images */
    Colour *plain_colours;                  /* of each test, given no other */

    Keyed *base_tests, *images; /* in order of their final colours */
    int *scenario_map, *class_map;
    int *slots; /* a hash table of scenarios, by colour */
    size_t slot_count;
    SymmetryGroup group;
} Finder;

ALWAYS_INLINE Colour blend(Colour colour, Outcome outcome) {
    Colour mixed = (colour + outcome) * 0x85ebca6bU;
    mixed = (mixed ^ mixed >> 15) * 0xc2b2ae35U;
    return mixed ^ mixed >> 16;
}

VECTORISED static Colour sum_of_blends(const Colour *colours, const Outcome *row, int count) {
    Colour sum = 0;
    for (int s = 0; s < count; s++)
        sum += blend(colours[s], row[s]);
    return sum;
}

VECTORISED static void add_blends(Colour *colours, Colour salt, const Outcome *row, int count) {
    for (int s = 0; s < count; s++)
        colours[s] += blend(salt, row[s]);
}

static void refine(const Finder *finder, const Colour *colours, const Outcome *row,
                   Colour *refined) {
    for (int s = 0; s < finder->m; s++)
        refined[s] = blend(colours[s], row[s]);
}

static Colour colour_of_number(double number) {
    return (Colour)hash_bytes(0, &number, sizeof number);
}

static double cost_of(const Finder *finder, int test) {
    return finder->table->costs[finder->owners ? finder->owners[test] : test];
}

static Colour test_colour(Finder *finder, const Colour *colours, int test) {
    finder->cells_left -= finder->m;
    return colour_of_number(cost_of(finder, test)) +
           sum_of_blends(colours, finder->rows[test], finder->m);
}

/* Where the scenario of that colour is, or would go. */
static int *slot_for(const Finder *finder, const Colour *colours, Colour colour) {
    size_t mask = finder->slot_count - 1, at = colour & mask;
    while (finder->slots[at] != NONE && colours[finder->slots[at]] != colour)
        at = (at + 1) & mask;
    return &finder->slots[at];
}

/* Files a scenario under each colour, and returns how many there are. */
static int index_colours(Finder *finder, const Colour *colours) {
    int count = 0;
    for (size_t at = 0; at < finder->slot_count; at++)
        finder->slots[at] = NONE;
    for (int s = 0; s < finder->m; s++) {
        int *slot = slot_for(finder, colours, colours[s]);
        count += *slot == NONE;
        *slot = s;
    }
    finder->cells_left -= 10L * finder->m;
    return count;
}

static void sort_tests(Finder *finder, const Colour *colours, Keyed *order) {
    for (int test = 0; test < finder->n; test++)
        order[test] = (Keyed){test_colour(finder, colours, test), test};
    sort_keyed(order, finder->n);
}

static bool row_matches(const Finder *finder, const Outcome *row, const Outcome *image_row) {
    Outcome differences = 0;
    for (int s = 0; s < finder->m; s++)
        differences |= row[s] ^ image_row[finder->scenario_map[s]];
    return differences == 0;
}

/* The map is one to one, so if it sends each class into one, it permutes them. */
static bool keeps_classes(const Finder *finder) {
    const Instance *instance = finder->table->instance;
    for (int s = 0; s < finder->m; s++)
        finder->class_map[question_classes(instance)[s]] =
            question_classes(instance)[finder->scenario_map[s]];
    for (int s = 0; s < finder->m; s++)
        if (finder->class_map[question_classes(instance)[s]] !=
            question_classes(instance)[finder->scenario_map[s]])
            return false;
    return true;
}

static bool keeps_vertex(const Finder *finder, int vertex) {
    const Outcome *row = vertex == NONE ? NULL : outcomes_at(finder->table->instance, vertex);
    return !row || row_matches(finder, row, row);
}

/* A test's literals are side by side. They must all go to one test. */
static bool keeps_owner(const Finder *finder, const int *test_map, int literal) {
    const int *owners = finder->owners;
    return !owners || literal == 0 || owners[literal] != owners[literal - 1] ||
           owners[test_map[literal]] == owners[test_map[literal - 1]];
}

static bool is_symmetry(const Finder *finder, const int *test_map) {
    const TestTable *table = finder->table;
    const Instance *instance = table->instance;
    if (!keeps_classes(finder) || !keeps_vertex(finder, instance->root) ||
        !keeps_vertex(finder, finder->first))
        return false;
    for (int test = 0; test < finder->n; test++)
        if (cost_of(finder, test) != cost_of(finder, test_map[test]) ||
            !keeps_owner(finder, test_map, test) ||
            !row_matches(finder, finder->rows[test], finder->rows[test_map[test]]))
            return false;
    for (int s = 0; s < finder->m; s++) {
        int image = finder->scenario_map[s];
        if (table->weights[s] != table->weights[image])
            return false;
        if (!table->has_demand)
            continue;
        FOR_EACH_BIT (v, demand_of(instance, s), instance->vertex_words)
            if (v != instance->root &&
                !is_demanded(instance, image, table->vertices[test_map[table->tests[v]]]))
                return false;
    }
    return true;
}

/* The whole base has images: pairs off scenarios and tests by colour, and keeps the map if it is a
 * symmetry. */
static bool complete_map(Finder *finder) {
    const Colour *colours = finder->image_colourings[finder->depth];
    finder->cells_left -= 50L * (finder->m + finder->n);
    for (int s = 0; s < finder->m; s++)
        finder->scenario_map[s] = NONE;
    for (int image = 0; image < finder->m; image++) {
        int s = *slot_for(finder, finder->colourings[finder->depth], colours[image]);
        if (s == NONE || finder->scenario_map[s] != NONE)
            return false;
        finder->scenario_map[s] = image;
    }
    SymmetryGroup *group = &finder->group;
    int *test_map = group->generators + (size_t)group->generator_count * finder->n;
    sort_tests(finder, colours, finder->images);
    for (int test = 0; test < finder->n; test++)
        test_map[finder->base_tests[test].item] = finder->images[test].item;
    if (!is_symmetry(finder, test_map))
        return false;
    group->generator_count++;
    group_find_orbits(group);
    return true;
}

/* Looks for a symmetry that sends base test number `level` to `image`; `colours` is the colouring
 * by the images of those before it. */
static bool extend_map(Finder *finder, int level, const Colour *colours, int image) {
    if (finder->plain_colours[image] != finder->plain_colours[finder->base[level]] ||
        finder->cells_left < 0 ||
        test_colour(finder, colours, image) != finder->base_colours[level])
        return false;
    job_checkpoint(finder->job);
    Colour *refined = finder->image_colourings[level + 1];
    refine(finder, colours, finder->rows[image], refined);
    finder->cells_left -= finder->n;
    if (level + 1 == finder->depth)
        return complete_map(finder);
    for (int step = 0; step < finder->n; step++)
        if (extend_map(finder, level + 1, refined, (finder->base[level + 1] + step) % finder->n))
            return true;
    return false;
}

/* Takes the best of a few random tests each time: a short base is a quick search. */
static bool choose_base(Finder *finder, int colour_count) {
    enum { TRIES = 4 };
    Arena *arena = finder->arena;
    int *order = ALLOC(arena, int, finder->n), next = 0;
    for (int test = 0; test < finder->n; test++)
        order[test] = test;
    Random random = random_seeded(0);
    random_shuffle(&random, order, finder->n);
    for (; colour_count < finder->m && finder->depth < MAX_BASE; finder->depth++) {
        int level = finder->depth, best = NONE;
        const Colour *colours = finder->colourings[level];
        Colour *refined = finder->colourings[level + 1] = ALLOC(arena, Colour, finder->m);
        finder->image_colourings[level + 1] = ALLOC(arena, Colour, finder->m);
        for (int tried = 0; tried < finder->n && (tried < TRIES || best == NONE); tried++) {
            int test = order[next++ % finder->n];
            refine(finder, colours, finder->rows[test], refined);
            int count = index_colours(finder, refined);
            if (finder->cells_left < 0)
                return false;
            best = count > colour_count ? test : best;
            colour_count = max_int(colour_count, count);
        }
        if (best == NONE)
            return false;
        finder->base[level] = best;
        finder->base_colours[level] = test_colour(finder, colours, best);
        refine(finder, colours, finder->rows[best], refined);
    }
    return colour_count == finder->m;
}

/* Colours that every symmetry keeps. */
static void colour_scenarios(Finder *finder) {
    const TestTable *table = finder->table;
    const int *classes = question_classes(table->instance);
    Colour *class_sizes = ALLOC(finder->arena, Colour, question_class_count(table->instance));
    for (int s = 0; s < finder->m; s++)
        class_sizes[classes[s]]++;
    Colour *colours = finder->colourings[0] = ALLOC(finder->arena, Colour, finder->m);
    for (int s = 0; s < finder->m; s++)
        colours[s] = colour_of_number(table->weights[s]) + class_sizes[classes[s]] - 1;
    for (int test = 0; test < finder->n; test++)
        add_blends(colours, colour_of_number(cost_of(finder, test)), finder->rows[test], finder->m);
    refine(finder, colours, outcomes_at(table->instance, table->instance->root), colours);
    if (finder->first != NONE)
        refine(finder, colours, outcomes_at(table->instance, finder->first), colours);
}

/* Most tables end here, since no test looks like another. */
static bool has_alike_tests(Finder *finder) {
    sort_tests(finder, finder->colourings[0], finder->images);
    bool alike = false;
    for (int i = 0; i < finder->n; i++) {
        finder->plain_colours[finder->images[i].item] = (Colour)finder->images[i].key;
        alike |= i > 0 && finder->images[i].key == finder->images[i - 1].key;
    }
    return alike;
}

/* Deepest level first, so that the orbits found so far spare most of the tries above. */
static void find_generators(Finder *finder) {
    const SymmetryGroup *group = &finder->group;
    for (int level = finder->depth - 1; level >= 0; level--)
        for (int image = 0; image < finder->n && group->generator_count < MAX_GENERATORS; image++)
            if (group->orbits[image] == image && group->orbits[finder->base[level]] != image)
                extend_map(finder, level, finder->colourings[level], image);
}

static const SymmetryGroup *find_group(Finder *finder) {
    Arena *arena = finder->arena;
    const Instance *instance = finder->table->instance;
    int n = finder->n, m = finder->m = instance->m;
    finder->cells_left += (long)PASS_LIMIT * n * m;
    finder->plain_colours = ALLOC(arena, Colour, n);
    finder->images = ALLOC(arena, Keyed, n);
    colour_scenarios(finder);
    if (!has_alike_tests(finder))
        return NULL;
    for (finder->slot_count = 4; finder->slot_count < 2 * (size_t)m;)
        finder->slot_count *= 2;
    finder->slots = ALLOC(arena, int, finder->slot_count);
    int colour_count = index_colours(finder, finder->colourings[0]);
    if (colour_count == m || !choose_base(finder, colour_count))
        return NULL;

    finder->base_tests = ALLOC(arena, Keyed, n);
    finder->scenario_map = ALLOC(arena, int, m);
    finder->class_map = ALLOC(arena, int, question_class_count(instance));
    finder->group =
        (SymmetryGroup){n, 0, ALLOC(arena, int, (size_t)MAX_GENERATORS *n), ALLOC(arena, int, n)};
    index_colours(finder, finder->colourings[finder->depth]);
    sort_tests(finder, finder->colourings[finder->depth], finder->base_tests);
    group_find_orbits(&finder->group);
    find_generators(finder);
    return finder->group.generator_count > 0 ? COPY(arena, SymmetryGroup, &finder->group, 1) : NULL;
}

/* A symmetry keeps the classes, so they must be all that the stopping rule asks. */
enum { NEEDS = TRAIT_PARTITION };

const SymmetryGroup *find_symmetries(Job *job, const TestTable *table) {
    if (question_is_uncertain(table->instance) || !table_has_traits(table, NEEDS))
        return NULL;
    const Outcome **rows = ALLOC(job->arena, const Outcome *, table->count);
    for (int test = 0; test < table->count; test++)
        rows[test] = test_outcomes(table, test);
    return find_group(&(Finder){job, job->arena, table, table->count, .rows = rows,
                                .first = job->options.first, .cells_left = SPARE_CELLS});
}

const SymmetryGroup *find_literal_symmetries(Job *job, Arena *arena, const TestTable *table) {
    if (!table_has_traits(table, NEEDS))
        return NULL;
    const Literals *literals = table->literals;
    const Outcome **rows = ALLOC(arena, const Outcome *, literals->count);
    for (int literal = 0; literal < literals->count; literal++) {
        Outcome *row = ALLOC(arena, Outcome, table->instance->m);
        for (int s = 0; s < table->instance->m; s++)
            row[s] = bits_has(literals_of(literals, s), literal);
        rows[literal] = row;
    }
    return find_group(&(Finder){job, arena, table, literals->count, .rows = rows,
                                .owners = literals->tests, .first = NONE,
                                .cells_left = (long)SPARE_CELLS_PER_SCENARIO * table->instance->m});
}
