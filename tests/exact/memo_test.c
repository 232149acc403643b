#include "core/support/sort.h"
#include "solvers/bounds/huffman.h"
#include "solvers/runtime/memo.h"
#include "tests/support/support.h"

Test(memo, keeps_the_most_that_two_threads_learnt_while_it_grew) {
    enum { KEYS = 20000, ROUNDS = 4 };
    Memo *memo = memo_new(test_arena(), 2, true);
#pragma omp parallel for num_threads(2) schedule(static, 1000)
    for (int step = 0; step < ROUNDS * KEYS; step++) {
        int number = step / ROUNDS, round = step % ROUNDS;
        Word key[2] = {7, number};
        bool solves = round == 1 && number % 2;
        memo_store(memo, key, memo_hash(key, 2), (Known){round, solves ? number : UNSOLVED, false});
    }
    for (int number = 0; number <= KEYS; number++) {
        Word key[2] = {7, number};
        Known known = {-1, UNSOLVED, false};
        memo_find(memo, key, memo_hash(key, 2), &known);
        Known expected =
            number % 2 ? (Known){1, number, false} : (Known){ROUNDS - 1, UNSOLVED, false};
        if (known.value != (number < KEYS ? expected.value : -1) || known.choice != expected.choice)
            cr_assert_fail("key %d holds %g and %d", number, known.value, known.choice);
    }
}

/* Tries every list of depths that Kraft's inequality allows. */
static double least_weighted_depth(const double *weights, int count, int arity, double room) {
    double least = count == 0 ? 0 : INFINITY;
    for (int depth = 1; depth < 6 && count > 0; depth++)
        if (pow(arity, -depth) <= room + 1e-12)
            least =
                fmin(least, weights[0] * depth + least_weighted_depth(weights + 1, count - 1, arity,
                                                                      room - pow(arity, -depth)));
    return least;
}

Test(huffman, equals_the_best_list_of_depths) {
    Random random = random_seeded(1);
    for (int trial = 0; trial < 100; trial++) {
        double weights[6], scratch[6];
        int count = 2 + trial % 5, arity = 2 + trial % 3;
        for (int i = 0; i < count; i++)
            weights[i] = pow(random_unit(&random), 3);
        sort_doubles(weights, count);
        assert_close(huffman_weighted_depth(weights, count, arity, scratch),
                     least_weighted_depth(weights, count, arity, 1), 1e-12);
    }
}
