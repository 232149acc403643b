#include "solvers/exact/star/search/set_memo.h"

#include "solvers/exact/star/symmetry/relabellings.h"

#include <string.h>

enum { MAX_LIST_CLASSES = 20 };

struct SetMemo {
    const TestTable *table;
    int past_words;
    int number_bits, numbers_per_word;
    int set_words;
    int list_classes;
    Memo *lists[MAX_LIST_CLASSES]; /* class k has keys of 2^k words */
    Memo *sets;
};

static int past_words(const TestTable *table) {
    return (table->allowance < INFINITY) + (table->uncertain_tests ? bits_words(table->count) : 0);
}

static int set_words(const TestTable *table) {
    return table->literals ? table->literals->words : bits_words(table->instance->m);
}

KeyRoom key_room_new(Arena *arena, const TestTable *table) {
    const Relabellings *group = table->relabellings;
    return (KeyRoom){ALLOC(arena, Word, set_words(table) + past_words(table)),
                     ALLOC(arena, int, group ? MAX_KEY_LITERALS : 0),
                     ALLOC(arena, int, group ? 2 * group->count : 0)};
}

SetMemo *set_memo_new(Arena *arena, const TestTable *table, bool shared) {
    SetMemo *memo = ALLOC(arena, SetMemo, 1);
    int scenario_count = table->instance->m;
    memo->table = table;
    memo->past_words = past_words(table);
    memo->number_bits = WORD_BITS - __builtin_clzll(scenario_count);
    memo->numbers_per_word = WORD_BITS / memo->number_bits;
    memo->set_words = set_words(table);
    for (int words = 1; 2 * words < memo->set_words && !table->literals; words *= 2)
        memo->lists[memo->list_classes++] = memo_new(arena, words + memo->past_words, shared);
    memo->sets = memo_new(arena, memo->set_words + memo->past_words, shared);
    return memo;
}

static void pack_list(const SetMemo *memo, Set set, Word *words, int word_count) {
    for (int w = 0, i = 0; w < word_count; w++) {
        Word word = 0;
        for (int packed = 0; packed < memo->numbers_per_word && i < set.count; packed++)
            word = word << memo->number_bits | (Word)(set.scenarios[i++] + 1);
        words[w] = word;
    }
}

/* A test that was made has left a trace only if some live scenario has several outcomes there. */
static void pack_past(const TestTable *table, Set set, const Past *past, Word *words) {
    if (table->allowance < INFINITY)
        memcpy(words++, &past->allowance, sizeof past->allowance);
    size_t test_words = table->uncertain_tests ? bits_words(table->count) : 0;
    for (size_t w = 0; w < test_words; w++) {
        Word uncertain = 0;
        for (int i = 0; i < set.count; i++)
            uncertain |= table->uncertain_tests[set.scenarios[i] * test_words + w];
        words[w] = past->made[w] & uncertain;
    }
}

/* Where a set belongs. */
typedef struct {
    Memo *memo;
    uint64_t hash;
    const uint8_t
        *relabelling; /* from the literals of the set that is stored to its own; or null */
} SetKey;

static const uint8_t *pack_canonical(const TestTable *table, const KeyRoom *room, Set set) {
    count_literals(table->literals, set, room->counts);
    const uint8_t *images =
        canonical_relabelling(table->relabellings, room->counts, room->branches);
    memset(room->words, 0, table->literals->words * sizeof(Word));
    for (int literal = 0; literal < table->literals->count; literal++)
        room->words[literal / WORD_BITS] |= (Word)(room->counts[images[literal]] == set.count)
                                            << literal % WORD_BITS;
    return images;
}

/* The key itself is written to the room. */
static SetKey set_key(const SetMemo *memo, const KeyRoom *room, Set set, const Past *past) {
    const TestTable *table = memo->table;
    SetKey key = {.memo = memo->sets};
    int k = 0, words = memo->set_words;
    while (k < memo->list_classes && set.count > memo->numbers_per_word << k)
        k++;
    if (k < memo->list_classes) {
        key.memo = memo->lists[k];
        pack_list(memo, set, room->words, words = 1 << k);
    } else if (table->relabellings) {
        key.relabelling = pack_canonical(table, room, set);
    } else if (table->literals) {
        find_shared_literals(table->literals, set, room->words);
    } else {
        for (int w = 0; w < words; w++)
            room->words[w] = 0;
        for (int i = 0; i < set.count; i++)
            bits_add(room->words, set.scenarios[i]);
    }
    if (memo->past_words > 0)
        pack_past(table, set, past, room->words + words);
    key.hash = memo_hash(room->words, words + memo->past_words);
    return key;
}

static int own_test(const SetMemo *memo, SetKey key, int stored_test) {
    const Literals *literals = memo->table->literals;
    return literals->tests[key.relabelling[literals->firsts[stored_test]]];
}

static Known as_stored(const SetMemo *memo, SetKey key, Known known) {
    if (key.relabelling && known.choice != UNSOLVED) {
        int test = known.choice;
        for (known.choice = 0; own_test(memo, key, known.choice) != test;)
            known.choice++;
    }
    return known;
}

bool set_memo_find(const SetMemo *memo, const KeyRoom *room, Set set, const Past *past,
                   Known *known) {
    SetKey key = set_key(memo, room, set, past);
    bool found = memo_find(key.memo, room->words, key.hash, known);
    if (found && key.relabelling && known->choice != UNSOLVED)
        known->choice = own_test(memo, key, known->choice);
    return found;
}

bool set_memo_store(const SetMemo *memo, const KeyRoom *room, Set set, const Past *past,
                    Known known) {
    SetKey key = set_key(memo, room, set, past);
    return memo_store(key.memo, room->words, key.hash, as_stored(memo, key, known));
}

bool set_memo_store_cheapest(const SetMemo *memo, const KeyRoom *room, Set set, const Past *past,
                             Known known) {
    SetKey key = set_key(memo, room, set, past);
    return memo_store_cheapest(key.memo, room->words, key.hash, as_stored(memo, key, known));
}
