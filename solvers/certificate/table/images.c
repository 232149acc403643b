/* A set's images are compared by their keys. Only those are tried that take a member of its rarest
 * colour to the first scenario of its orbit, and no symmetry changes a colour. */
#include "solvers/certificate/table/images.h"

#include "core/support/sort.h"
#include "solvers/certificate/table/generators.h"
#include "solvers/exact/star/symmetry/symmetry_group.h"

enum { MOST_SYMMETRIES = 200000, MOST_LINKS = 8000000, SAMPLES = 16, LEAST_SET = 6 };

/* The generator is applied first, and then the rest. */
typedef struct {
    int generator, rest;
} Product;

struct Images {
    const TestTable *table;
    Generators generators;
    int *inverses; /* of the scenario maps */
    Product *products;
    int count;

    int *orbits;           /* by scenario: the first of its orbit */
    int *starts, *choices; /* and the symmetries that take it there */
};

static int preimage(const Images *self, int generator, int scenario) {
    return self->inverses[(size_t)generator * self->table->instance->m + scenario];
}

/* Breadth first, so that the words are short. Symmetries are told apart by the preimages of a few
 * scenarios; one that is lost so costs only time. False if there are too many. */
static bool list_group(Prover *prover, Images *self, int generators, int most) {
    Arena *scratch = prover->scratch;
    ArenaMark mark = arena_mark(scratch);
    int *samples = ALLOC(scratch, int, ((size_t)most + 1) * SAMPLES);
    KeyTable seen = {0};
    Random random = random_seeded(0);
    for (int i = 0; i < SAMPLES; i++)
        samples[i] = (int)random_below(&random, prover->instance->m);
    key_table_add(scratch, &seen, hash_bytes(0, samples, SAMPLES * sizeof *samples), 0);
    self->count = 1;
    for (int rest = 0; rest < self->count && self->count <= most; rest++) {
        job_checkpoint(prover->job);
        for (int g = 0; g < generators && self->count <= most; g++) {
            int *next = samples + (size_t)self->count * SAMPLES;
            for (int i = 0; i < SAMPLES; i++)
                next[i] = preimage(self, g, samples[(size_t)rest * SAMPLES + i]);
            if (key_table_add(scratch, &seen, hash_bytes(0, next, SAMPLES * sizeof *next), 0))
                self->products[self->count++] = (Product){g, rest};
        }
    }
    arena_release(scratch, mark);
    return self->count <= most;
}

/* Gives how many there are. */
static int find_orbits(Images *self, int generators) {
    int m = self->table->instance->m, count = 0;
    group_find_orbits(
        &(SymmetryGroup){m, generators, self->generators.scenario_maps, self->orbits});
    for (int s = 0; s < m; s++)
        count += self->orbits[s] == s;
    return count;
}

static bool list_subgroup(Prover *prover, Images *self, int generators) {
    int most = min_int(MOST_SYMMETRIES, MOST_LINKS / max_int(1, find_orbits(self, generators)));
    return list_group(prover, self, generators, most);
}

/* A counting sort of the symmetries, by the scenario that each takes to the first of an orbit. */
static void index_choices(Prover *prover, Images *self, int orbit_count) {
    Arena *arena = prover->job->arena;
    int m = prover->instance->m, *sources = ALLOC(arena, int, self->count);
    self->starts = ALLOC(arena, int, m + 2);
    self->choices = ALLOC(arena, int, (size_t)self->count *orbit_count);
    for (int filling = 0; filling < 2; filling++) {
        for (int first = 0; first < m; first++) {
            for (int at = 0; at < self->count && self->orbits[first] == first; at++) {
                Product product = self->products[at];
                sources[at] = at ? preimage(self, product.generator, sources[product.rest]) : first;
                if (filling)
                    self->choices[self->starts[sources[at] + 1]++] = at;
                else
                    self->starts[sources[at] + 2]++;
            }
        }
        for (int s = 0; s < m && !filling; s++)
            self->starts[s + 2] += self->starts[s + 1];
    }
}

Images *images_new(Prover *prover, const TestTable *table) {
    Arena *arena = prover->job->arena;
    size_t m = prover->instance->m;
    Images self = {table, find_generators(prover->job, table), .count = 0};
    if (self.generators.count == 0)
        return NULL;
    self.inverses = ALLOC(arena, int, self.generators.count *m);
    for (size_t at = 0; at < self.generators.count * m; at++)
        self.inverses[at - at % m + self.generators.scenario_maps[at]] = (int)(at % m);
    self.products = ALLOC(arena, Product, MOST_SYMMETRIES + 1);
    self.orbits = ALLOC(arena, int, m);
    if (!list_subgroup(prover, &self, self.generators.count)) {
        int fitting = 0;
        while (list_subgroup(prover, &self, fitting + 1))
            fitting++;
        list_subgroup(prover, &self, self.generators.count = fitting);
    }
    index_choices(prover, &self, find_orbits(&self, self.generators.count));
    return self.count > 1 ? COPY(arena, Images, &self, 1) : NULL;
}

static void move_scenarios(const Images *self, int symmetry, Set set, int *moved) {
    memcpy(moved, set.scenarios, set.count * sizeof *moved);
    for (int at = symmetry; at > 0; at = self->products[at].rest) {
        const int *map = self->generators.scenario_maps +
                         (size_t)self->products[at].generator * self->table->instance->m;
        for (int i = 0; i < set.count; i++)
            moved[i] = map[moved[i]];
    }
}

static int choice_count(const Images *self, int scenario) {
    return self->starts[scenario + 1] - self->starts[scenario];
}

/* Adds to each member's colour the sizes of the parts that it is in. */
static void refine_colours(Prover *prover, const TestTable *table, Set set, uint64_t *colours) {
    int *sizes = ALLOC(prover->scratch, int, prover->instance->outcome_limit);
    for (int test = 0; test < table->count; test++) {
        const Outcome *row = test_outcomes(table, test);
        for (int i = 0; i < set.count; i++)
            sizes[row[set.scenarios[i]]]++;
        for (int i = 0; i < set.count; i++) {
            uint64_t size = sizes[row[set.scenarios[i]]];
            colours[i] += size * size * (size + 0x9e3779b9U);
        }
        for (int i = 0; i < set.count; i++)
            sizes[row[set.scenarios[i]]] = 0;
    }
    prover->work += 3.0 * table->count * set.count;
}

/* The members of the colour that leaves the fewest symmetries to try, with that number. */
static Keyed *rarest_colour(Prover *prover, const Images *self, Set set, const uint64_t *colours,
                            int *count, double *tries) {
    Keyed *sorted = ALLOC(prover->scratch, Keyed, set.count), *rarest = sorted;
    for (int i = 0; i < set.count; i++)
        sorted[i] = (Keyed){(double)(hash_mix(colours[i]) >> 11), set.scenarios[i]};
    sort_keyed(sorted, set.count);
    *tries = INFINITY;
    for (int start = 0, end; start < set.count; start = end) {
        for (end = start + 1; end < set.count && sorted[end].key == sorted[start].key;)
            end++;
        double these = (double)(end - start) * choice_count(self, sorted[start].item);
        if (these < *tries) {
            *tries = these;
            *count = end - start;
            rarest = sorted + start;
        }
    }
    return rarest;
}

int images_choose(Prover *prover, const Images *self, Set set) {
    enum { STEPS_PER_TRY = 4 }; /* for each member, against one for each test in refining */
    if (set.count < LEAST_SET)
        return 0;
    uint64_t *colours = ALLOC(prover->scratch, uint64_t, set.count), least = UINT64_MAX;
    for (int i = 0; i < set.count; i++)
        colours[i] = scenario_key(self->orbits[set.scenarios[i]]);
    int count = 0, best = 0, *moved = ALLOC(prover->scratch, int, set.count);
    double tries;
    const Keyed *members = rarest_colour(prover, self, set, colours, &count, &tries);
    if (STEPS_PER_TRY * tries > self->table->count) {
        refine_colours(prover, self->table, set, colours);
        members = rarest_colour(prover, self, set, colours, &count, &tries);
    }
    for (const Keyed *member = members; member < members + count; member++) {
        job_checkpoint(prover->job);
        for (int at = self->starts[member->item]; at < self->starts[member->item + 1]; at++) {
            move_scenarios(self, self->choices[at], set, moved);
            uint64_t key = set_key((Set){moved, set.count});
            prover->work += 50 + 10.0 * set.count;
            const Fact *fact = find_fact(prover, key);
            if (fact && fact->symmetry == 0) /* it has been found to be the least before */
                return self->choices[at];
            best = key < least ? self->choices[at] : best;
            least = key < least ? key : least;
        }
    }
    return best;
}

static const Visit *move_visits(Prover *prover, const Images *self, int symmetry,
                                const Visit *visit) {
    if (!visit)
        return NULL;
    Visit moved = {move_visits(prover, self, symmetry, visit->before), visit->vertex};
    for (int at = symmetry; at > 0; at = self->products[at].rest)
        moved.vertex = self->generators
                           .vertex_maps[(size_t)self->products[at].generator * prover->instance->n +
                                        moved.vertex];
    return COPY(prover->scratch, Visit, &moved, 1);
}

/* Weights are kept, so the image is still lightest first. */
ProofState images_apply(Prover *prover, const Images *self, int symmetry, const ProofState *state) {
    int *moved = ALLOC(prover->scratch, int, state->live.count);
    move_scenarios(self, symmetry, state->live, moved);
    Set live = {moved, state->live.count};
    return (ProofState){live, move_visits(prover, self, symmetry, state->last), set_key(live)};
}

void images_declare(const Images *self, Lines *lines) {
    size_t m = self->table->instance->m, n = self->table->instance->n;
    for (int g = 0; g < self->generators.count; g++) {
        line_start(lines, "symmetry");
        for (size_t s = 0; s < m; s++)
            line_add_number(lines, self->generators.scenario_maps[g * m + s]);
        for (size_t v = 0; v < n; v++)
            line_add_number(lines, self->generators.vertex_maps[g * n + v]);
    }
}

void images_write(const Images *self, int symmetry, Lines *lines) {
    for (int at = symmetry; at > 0; at = self->products[at].rest)
        line_add_number(lines, self->products[at].generator);
}
