#include "core/support/hash.h"
#include "core/support/intern.h"
#include "core/support/text.h"
#include "tests/support/support.h"

Test(arena, gives_zeroed_memory_up_to_a_limit_shared_with_its_children) {
    Arena *arena = arena_new(), *child = arena_child(arena);
    arena_set_limit(arena, 1 << 20, NULL, NULL);
    for (int round = 0; round < 3; round++) {
        ArenaMark mark = arena_mark(child);
        char *small = ALLOC(child, char, 100), *large = TRY_ALLOC(child, char, 600000);
        cr_assert(large && small[99] == 0 && large[599999] == 0);
        small[99] = large[599999] = 1;
        cr_assert_null(TRY_ALLOC(arena, char, 600000));
        arena_release(child, mark);
    }
    cr_assert_null(arena_try_alloc(arena, SIZE_MAX / 2, 4));
    arena_free(arena);
}

Test(random, uses_all_64_bits_of_its_seed_and_is_even) {
    Random low = random_seeded(1), high = random_seeded(1 + ((uint64_t)1 << 40));
    cr_assert_neq(random_bits(&low), random_bits(&high));
    int counts[6] = {0};
    for (int draw = 0; draw < 60000; draw++)
        counts[random_below(&low, 6)]++;
    for (int face = 0; face < 6; face++)
        assert_close(counts[face], 10000, 0.04);
}

Test(text, numbers_read_back_exactly) {
    Random random = random_seeded(2);
    for (int trial = 0; trial < 2000; trial++) {
        double value = ldexp(random_unit(&random), random_below(&random, 2000) - 1000), read;
        Error error;
        cr_assert(parse_number("x", number_text(value).text, 0, INFINITY, &read, &error));
        cr_assert_eq(read, value);
    }
    cr_assert_str_eq(number_text(0.1).text, "0.1");
}

Test(text, a_number_must_be_whole_text_and_in_range) {
    const char *const bad[] = {"", "1x", "nan", "-1", "11"};
    for (int i = 0; i < 5; i++) {
        double value;
        Error error;
        cr_assert_not(parse_number("speed", bad[i], 0, 10, &value, &error), "'%s'", bad[i]);
        assert_contains(error.message, "speed");
    }
}

Test(intern, numbers_strings_in_order_of_first_appearance) {
    InternTable table = {.arena = test_arena()};
    cr_assert_eq(interned_text(&table, ""), NONE);
    for (int i = 0; i < 3000; i++) {
        const char *text = arena_format(table.arena, "%d", i % 1000);
        cr_assert_eq(interned_text(&table, text), i < 1000 ? NONE : i % 1000);
        cr_assert_eq(intern_text(&table, text), i % 1000);
        cr_assert_str_eq(table.texts[i % 1000], text);
    }
    cr_assert_eq(intern_text(&table, ""), 1000);
    cr_assert_eq(intern_bytes(&table, "7\0", 2), 1001);
    cr_assert_eq(interned_bytes(&table, "77", 1), 7);
}

Test(intern, keeps_strings_with_equal_hashes_apart) {
    InternTable table = {.arena = test_arena()};
    intern_text(&table, "first");
    key_table_add(table.arena, &table.numbers, hash_text(0, "other"), 0);
    cr_assert_eq(intern_text(&table, "other"), 1);
    cr_assert_eq(interned_text(&table, "other"), 1);
}
