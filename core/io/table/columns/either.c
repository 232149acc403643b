#include "core/io/table/columns/either.h"

#include "core/io/table/cells/listing.h"
#include "core/io/table/cells/numerals.h"
#include "core/support/intern.h"

#include <string.h>

/* A column's spellings as lists, and how their parts recur. */
typedef struct {
    Arena *arena;
    Listing *listings; /* per spelling */
    InternTable alone; /* the spellings that list nothing, folded */
    InternTable parts; /* folded */
    int *listed_in;    /* per part: in how many spellings */
    bool has_doubles;  /* such as A/A */
} Survey;

static void count_parts(Survey *survey, Listing listing) {
    for (int p = 0; p < listing.count; p++) {
        int known = survey->parts.count;
        int part = intern_text(&survey->parts, cell_fold(survey->arena, listing.parts[p], false));
        if (part == known)
            APPEND(survey->arena, int, survey->listed_in, known, 0);
        survey->listed_in[part]++;
    }
    survey->has_doubles |= listing.count == 2 && strcmp(listing.parts[0], listing.parts[1]) == 0;
}

static Survey survey_column(Arena *arena, const Column *column) {
    Survey survey = {.arena = arena,
                     .listings = ALLOC(arena, Listing, column->spelling_count),
                     .alone.arena = arena,
                     .parts.arena = arena};
    for (int i = 0; i < column->spelling_count; i++) {
        survey.listings[i] = listing_read(arena, column->spellings[i]);
        count_parts(&survey, survey.listings[i]);
    }
    for (int i = 0; survey.parts.count > 0 && i < column->spelling_count; i++)
        if (survey.listings[i].form == LISTING_NONE)
            intern_text(&survey.alone, cell_fold(arena, column->spellings[i], false));
    return survey;
}

typedef struct {
    int alone, elsewhere, numbers, phrases, codes;
} PartCounts;

static PartCounts judge_parts(const Survey *survey, Listing listing) {
    PartCounts counts = {0};
    for (int p = 0; p < listing.count; p++) {
        const char *folded = cell_fold(survey->arena, listing.parts[p], false);
        double value;
        counts.alone += interned_text(&survey->alone, folded) != NONE;
        counts.elsewhere += survey->listed_in[interned_text(&survey->parts, folded)] > 1;
        counts.numbers += read_any_quantity(listing.parts[p], &value);
        counts.phrases += strchr(listing.parts[p], ' ') != NULL;
        counts.codes += strpbrk(listing.parts[p], "0123456789._") != NULL;
    }
    return counts;
}

/* 1,2 is a number with a decimal comma, unless 1 and 2 are outcomes too. */
static bool is_list(const Table *table, const Column *column, const Survey *survey, int spelling) {
    Listing listing = survey->listings[spelling];
    if (listing.form == LISTING_NONE || isnan(column->cells[spelling].value))
        return listing.form != LISTING_NONE;
    char mark = read_option_character(table->reading->options->decimal);
    double value;
    return mark ? !read_numeral(column->spellings[spelling], mark, &value)
                : judge_parts(survey, listing).alone == listing.count;
}

static bool is_evident(const Survey *survey, Listing listing) {
    PartCounts parts = judge_parts(survey, listing);
    bool recurs =
        parts.alone > 0 || (parts.elsewhere > 0 && parts.codes == 0 && !survey->has_doubles);
    if (listing.count < 2)
        return false;
    if (listing.form == LISTING_WORDS)
        return recurs || parts.phrases == 0;
    if (parts.numbers == listing.count)
        return listing.form == LISTING_BRACKETS ? parts.alone > 0 : parts.alone == listing.count;
    return recurs || listing.form == LISTING_BRACKETS;
}

int find_evident_listing(const Table *table, const Column *column) {
    Arena *arena = table->reading->scratch;
    ArenaMark mark = arena_mark(arena);
    Survey survey = survey_column(arena, column);
    /* Where decimal commas are the custom, 1,2 is no news. */
    bool decimal_commas = table->sheet->separator == ';' || table->reading->options->decimal;
    int found = NONE;
    for (int i = 0; found == NONE && i < column->spelling_count; i++)
        if ((isnan(column->cells[i].value) || !decimal_commas) &&
            is_evident(&survey, survey.listings[i]))
            found = i;
    arena_release(arena, mark);
    return found;
}

void column_split_lists(const Table *table, Column *column) {
    Arena *arena = table->reading->scratch;
    Survey survey = survey_column(arena, column);
    InternTable spellings = {.arena = arena};
    int count = column->spelling_count, most = count;
    for (int i = 0; i < count; i++) {
        intern_text(&spellings, column->spellings[i]);
        most += survey.listings[i].count;
    }
    Alternatives *alternatives = ALLOC(arena, Alternatives, most);
    for (int i = 0; i < count; i++) {
        if (!is_list(table, column, &survey, i))
            continue;
        Listing listing = survey.listings[i];
        alternatives[i] = (Alternatives){ALLOC(arena, int, listing.count + 1), listing.count};
        for (int p = 0; p < listing.count; p++)
            alternatives[i].spellings[p] = intern_text(&spellings, listing.parts[p]);
    }
    column->spellings = spellings.texts;
    column->spelling_count = spellings.count;
    column->alternatives = alternatives;
    column_classify(table, column);
}

static const char *fault_of(Alternatives parts, const CellKind *kinds) {
    for (int p = 0; p < parts.count; p++) {
        if (kinds[parts.spellings[p]] == CELL_UNKNOWN)
            return "lists an unknown among its outcomes; leave that out, or write ? alone";
        if (kinds[parts.spellings[p]] == CELL_LIST)
            return "holds a list within a list; divide its outcomes in one way";
    }
    return parts.count ? NULL : "lists no outcome; give at least one, or write ? for an unknown";
}

bool check_alternatives(const Table *table, const Column *column) {
    const CellKind *kinds = column->meanings.kinds;
    for (int i = 0; i < column->spelling_count; i++) {
        const char *fault = kinds[i] == CELL_LIST ? fault_of(column->alternatives[i], kinds) : NULL;
        if (fault)
            return reading_fail(table->reading, table_line(table, column_first_row(column, i)),
                                "'%s' in column %s %s", column->spellings[i],
                                column_label(table, column), fault);
    }
    return true;
}
