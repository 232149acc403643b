/* --items: the lists become columns of yes and no, after the file's own, which keep their numbers.
 */
#include "core/io/table/cells/cell.h"
#include "core/io/table/cells/listing.h"
#include "core/io/table/sheet/item_columns.h"
#include "core/support/intern.h"

#include <string.h>

typedef struct {
    int row, item;
} Mention;

typedef struct {
    const Sheet *sheet;
    Arena *arena;
    InternTable spellings, keys;
    int *item_of; /* per spelling; NONE for what pads a row */
    const char **names;
    Mention *mentions;
    int mention_count;
    bool numbered; /* so 0 is an item, and no padding */
} Inventory;

static bool is_padding(const Inventory *inventory, const char *text) {
    CellKind kind = cell_read(text, '.').kind;
    return kind == CELL_EMPTY || kind == CELL_UNKNOWN || is_one_of(text, "-|--|none") ||
           (!inventory->numbered && is_one_of(text, "0|0.0"));
}

static int number_item(Inventory *inventory, const char *text) {
    if (is_padding(inventory, text))
        return NONE;
    double value = cell_read(text, '.').value;
    const char *key =
        value == floor(value) /* pandas writes 7.0 in a column with gaps */
            ? arena_string(inventory->arena, number_text(value).text)
            : cell_key(inventory->arena, text, inventory->sheet->reading->options->keep_case);
    int known = inventory->keys.count, item = intern_text(&inventory->keys, key);
    if (item == known)
        APPEND(inventory->arena, const char *, inventory->names, known, text);
    return item;
}

static void mention(Inventory *inventory, int row, const char *text) {
    int known = inventory->spellings.count;
    int spelling = intern_text(&inventory->spellings, text);
    if (spelling == known) {
        int item = number_item(inventory, text);
        APPEND(inventory->arena, int, inventory->item_of, known, item);
    }
    if (inventory->item_of[spelling] != NONE)
        APPEND(inventory->arena, Mention, inventory->mentions, inventory->mention_count,
               ((Mention){row, inventory->item_of[spelling]}));
}

/* A lone column holds each list in one cell. */
static void mention_all(Inventory *inventory, int row, const char *text) {
    Listing listing = listing_of_items(inventory->arena, text);
    for (int p = 0; p < listing.count; p++)
        mention(inventory, row, listing.parts[p]);
}

static bool has_numbered_items(const Sheet *sheet, const bool *holds_items) {
    for (const Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++)
        for (int c = 0; c < row->count && c < sheet->width; c++)
            if (holds_items[c] && row->cells[c][strcspn(row->cells[c], "123456789")] &&
                !row->cells[c][strspn(row->cells[c], "0123456789.,;| []{}()")])
                return true;
    return false;
}

static Inventory take_inventory(const Sheet *sheet, const bool *holds_items) {
    Arena *arena = sheet->reading->scratch;
    Inventory inventory = {sheet, arena, .spellings.arena = arena, .keys.arena = arena,
                           .numbered = has_numbered_items(sheet, holds_items)};
    int places = 0;
    for (int c = 0; c < sheet->width; c++)
        places += holds_items[c];
    for (int r = 0; r < sheet->row_count; r++)
        for (int c = 0; c < sheet->rows[r].count && c < sheet->width; c++)
            if (holds_items[c])
                (places == 1 ? mention_all : mention)(&inventory, r, sheet->rows[r].cells[c]);
    return inventory;
}

/* "leak: wet, smell" */
static void split_off_labels(Sheet *sheet) {
    Arena *arena = sheet->reading->scratch;
    for (int r = 0; r < sheet->row_count; r++)
        if (!strchr(sheet->rows[r].cells[0], ':'))
            return;
    for (Row *row = sheet->rows; row < sheet->rows + sheet->row_count; row++) {
        const char **cells = ALLOC(arena, const char *, row->count + 1);
        memcpy(cells + 1, row->cells, row->count * sizeof *cells);
        char *label = arena_string(arena, row->cells[0]);
        char *colon = strchr(label, ':');
        *colon = '\0';
        cells[0] = text_trimmed(label);
        cells[1] = text_trimmed(colon + 1);
        *row = (Row){cells, row->count + 1, row->line};
    }
}

static Row spread(const Sheet *sheet, const Row *row, const bool *holds_items, int width) {
    Row wide = {ALLOC(sheet->reading->scratch, const char *, width), width, row->line};
    for (int c = 0; c < width; c++)
        wide.cells[c] = c >= sheet->width ? "no" : holds_items[c] ? "" : row_cell(row, c);
    return wide;
}

static void add_item_columns(Sheet *sheet, const bool *holds_items, const Inventory *inventory) {
    int own = sheet->width, width = own + inventory->keys.count;
    sheet->header = spread(sheet, &sheet->header, holds_items, width);
    for (int r = 0; r < sheet->row_count; r++)
        sheet->rows[r] = spread(sheet, &sheet->rows[r], holds_items, width);
    for (int i = 0; i < inventory->mention_count; i++)
        sheet->rows[inventory->mentions[i].row].cells[own + inventory->mentions[i].item] = "yes";
    sheet->origins = ALLOC(inventory->arena, ColumnOrigin, width);
    for (int c = own; c < width; c++) {
        sheet->header.cells[c] = inventory->names[c - own];
        sheet->origins[c] = ORIGIN_TEST;
    }
    sheet->width = width;
}

bool sheet_from_items(Sheet *sheet, HeaderWish wish) {
    split_off_labels(sheet);
    if (!find_item_header(sheet, wish))
        return false;
    if (sheet->row_count == 0)
        return true;
    const bool *holds_items = find_item_columns(sheet);
    if (!holds_items)
        return false;
    Inventory inventory = take_inventory(sheet, holds_items);
    if (inventory.keys.count == 0)
        return reading_fail(sheet->reading, 0,
                            "no row lists an item; give some, or leave out --items");
    if (!sheet_check_sparse_size(sheet, sheet->row_count, sheet->width + inventory.keys.count))
        return false;
    add_item_columns(sheet, holds_items, &inventory);
    return true;
}
