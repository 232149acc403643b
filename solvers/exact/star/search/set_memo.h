/* A memo keyed by sets of scenarios, and by as much of their past as matters. A set is stored as a
 * list, as bits or as the literals that its members share, whichever is shortest. */
#pragma once

#include "solvers/exact/star/table/past.h"
#include "solvers/runtime/memo.h"

typedef struct SetMemo SetMemo;

SetMemo *set_memo_new(Arena *arena, const TestTable *table, bool shared);

/* One thread's scratch memory, for any memo of the table. */
typedef struct {
    Word *words;
    int *counts, *branches; /* only with relabellings */
} KeyRoom;

KeyRoom key_room_new(Arena *arena, const TestTable *table);

/* These do as their namesakes in memo.h. */
bool set_memo_find(const SetMemo *memo, const KeyRoom *room, Set set, const Past *past,
                   Known *known);
bool set_memo_store(const SetMemo *memo, const KeyRoom *room, Set set, const Past *past,
                    Known known);
bool set_memo_store_cheapest(const SetMemo *memo, const KeyRoom *room, Set set, const Past *past,
                             Known known);
