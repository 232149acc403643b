#include "core/io/table/columns/regions.h"

#include "core/io/table/columns/either.h"
#include "core/support/intern.h"

#include <string.h>

/* As Python and JSON write it: ['a, b', "c"]. The quotes settle what is one name. */
static bool read_quoted(Arena *arena, const char *text, Listing *listing) {
    *listing = (Listing){LISTING_BRACKETS, NULL, 0};
    if (!*text || !strchr("[{(", *text))
        return false;
    const char *at = text + 1;
    char *to = ALLOC(arena, char, strlen(text));
    while (*(at += strspn(at, ", ")) == '"' || *at == '\'') {
        char quote = *at++;
        APPEND(arena, const char *, listing->parts, listing->count, to);
        for (; *at && *at != quote; at++)
            *to++ = *(at += at[0] == '\\' && at[1]);
        to++;
        if (!*at++)
            return false;
    }
    return *at && strchr("]})", *at) && !at[1];
}

/* Slashes, and spaces between brackets, are also found within names. */
static bool is_tight(Listing listing, const char *text) {
    return listing.form == LISTING_SLASHES ||
           (listing.form == LISTING_BRACKETS && listing.count > 1 && !strpbrk(text, ",;") &&
            !strstr(text, " or "));
}

/* A tight cell is a list if one of its parts is a region elsewhere. Otherwise slashes divide only
 * in a column that has no looser way, and spaces only numbers. */
static void settle_tight_cells(Arena *arena, const Column *column, Listing *lists,
                               const bool *tight) {
    InternTable known = {.arena = arena};
    bool has_looser = false;
    for (int i = 0; i < column->spelling_count; i++) {
        has_looser |= !tight[i] && lists[i].count > 1;
        if (lists[i].form == LISTING_NONE)
            intern_text(&known, cell_fold(arena, column->spellings[i], false));
        for (int p = 0; !tight[i] && p < lists[i].count; p++)
            intern_text(&known, cell_fold(arena, lists[i].parts[p], false));
    }
    for (int i = 0; i < column->spelling_count; i++) {
        if (!tight[i])
            continue;
        const char *text = column->spellings[i];
        bool divides =
            strpbrk(text, "/|&") ? !has_looser : !text[1 + strspn(text + 1, "0123456789 ") + 1];
        for (int p = 0; p < lists[i].count; p++)
            divides |= interned_text(&known, cell_fold(arena, lists[i].parts[p], false)) != NONE;
        if (divides)
            continue;
        if (lists[i].form == LISTING_BRACKETS)
            lists[i].parts[0] =
                text_trimmed(arena_format(arena, "%.*s", (int)strlen(text) - 2, text + 1));
        lists[i] = lists[i].form == LISTING_BRACKETS
                       ? (Listing){LISTING_BRACKETS, lists[i].parts, 1}
                       : (Listing){0};
    }
}

static int find_clear_list(const Table *table) {
    const Column *column = table->classes;
    Arena *arena = table->reading->scratch;
    for (int i = 0; i < column->spelling_count; i++) {
        Listing listing = listing_read(arena, column->spellings[i]);
        if (listing.form == LISTING_WORDS ||
            (listing.form == LISTING_BRACKETS && listing.count > 1 &&
             !is_tight(listing, column->spellings[i])))
            return i;
    }
    return find_evident_listing(table, column);
}

/* A caller's own lists need no option. With --either for the tests, a name may hold a slash. */
static bool is_read_as_lists(const Table *table) {
    const Reading *reading = table->reading;
    Listing listing;
    bool all_quoted = reading->cells != NULL;
    for (int i = 0; all_quoted && i < table->classes->spelling_count; i++)
        all_quoted = read_quoted(reading->scratch, table->classes->spellings[i], &listing);
    return all_quoted || (reading->options->either &&
                          (!reading->instance->cell_lists || find_clear_list(table) != NONE));
}

int find_unread_regions(const Table *table) {
    return table->classes && !is_read_as_lists(table) ? find_clear_list(table) : NONE;
}

const Listing *read_region_lists(const Table *table) {
    if (!is_read_as_lists(table))
        return NULL;
    const Column *column = table->classes;
    Arena *arena = table->reading->scratch;
    Listing *lists = ALLOC(arena, Listing, column->spelling_count);
    bool *tight = ALLOC(arena, bool, column->spelling_count);
    for (int i = 0; i < column->spelling_count; i++) {
        const char *text = column->spellings[i];
        if (read_quoted(arena, text, &lists[i]))
            continue;
        lists[i] = listing_read(arena, text);
        /* 1,2 may be one number, where --decimal says so, and otherwise lists two regions. */
        if (!isnan(column->cells[i].value) && table->reading->options->decimal)
            lists[i] = (Listing){0};
        tight[i] = is_tight(lists[i], text);
    }
    settle_tight_cells(arena, column, lists, tight);
    return lists;
}
