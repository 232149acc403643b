#include "core/io/maps/roads/road_columns.h"

#include "core/io/table/cells/cell.h"

#include <ctype.h>
#include <string.h>

/* A heading counts only beside its partner: in TNTP, b is no node. */
static const char *const end_headings[][2] = {
    {"from", "to"},   {"source", "target"},   {"source|src|origin", "destination|dest|dst"},
    {"start", "end"}, {"init", "term"},       {"tail", "head"},
    {"u", "v"},       {"a|nodea", "b|nodeb"}, {"node1", "node2"},
};
static const char *const length_headings[] = {"length|distance|dist", "weight|cost|km|miles"};

static const char end_suffixes[] = "|node|id|nodeid|vertex|city";
static const char length_suffixes[] = "|m|km|mi|ft|metres|meters|miles|feet";

/* Whether the heading is a stem and a suffix, whatever its case, punctuation and bracketed unit. */
static bool is_headed(const char *heading, const char *stems, const char *suffixes) {
    char plain[32];
    size_t length = 0;
    for (const char *at = heading; *at && !strchr("([", *at); at++) {
        if (length + 1 == sizeof plain)
            return false;
        if (isalnum((unsigned char)*at) || (unsigned char)*at > '~')
            plain[length++] = *at;
    }
    plain[length] = '\0';
    for (size_t cut = length; cut > 0; cut--)
        if (is_one_of(plain + cut, suffixes) &&
            is_one_of(line_of("%.*s", (int)cut, plain).text, stems))
            return true;
    return false;
}

static int find_headed(const Row *header, const char *stems, const char *suffixes) {
    int found = NONE;
    for (int c = 0; c < header->count; c++)
        if (is_headed(header->cells[c], stems, suffixes))
            found = found == NONE ? c : AMBIGUOUS;
    return found;
}

bool road_columns_by_heading(const Row *header, int columns[ROAD_COLUMNS]) {
    columns[ROAD_FROM] = columns[ROAD_TO] = columns[ROAD_LENGTH] = NONE;
    for (size_t i = 0; i < sizeof end_headings / sizeof *end_headings; i++) {
        int from = find_headed(header, end_headings[i][0], end_suffixes),
            to = find_headed(header, end_headings[i][1], end_suffixes);
        if (from == NONE || to == NONE)
            continue;
        bool is_first = columns[ROAD_FROM] == NONE;
        columns[ROAD_FROM] = is_first ? from : AMBIGUOUS;
        columns[ROAD_TO] = is_first ? to : AMBIGUOUS;
    }
    for (size_t i = 0;
         i < sizeof length_headings / sizeof *length_headings && columns[ROAD_LENGTH] == NONE; i++)
        columns[ROAD_LENGTH] = find_headed(header, length_headings[i], length_suffixes);
    return columns[ROAD_FROM] >= 0 && columns[ROAD_TO] >= 0 && columns[ROAD_LENGTH] >= 0;
}

bool road_column_names(const Reading *reading, const char *names[ROAD_COLUMNS]) {
    char *rest = arena_string(reading->scratch, reading->options->columns);
    int count = 0;
    while (rest && count < ROAD_COLUMNS && *(names[count] = text_trimmed(strsep(&rest, ":"))))
        count++;
    return (count == ROAD_COLUMNS && !rest) ||
           reading_fail(reading, 0,
                        "columns=%s does not name three; write columns=FROM:TO:LENGTH, each a "
                        "heading or a place such as @2",
                        reading->options->columns);
}

bool road_columns_by_name(const Sheet *sheet, const char *const names[ROAD_COLUMNS],
                          int columns[ROAD_COLUMNS]) {
    const Reading *reading = sheet->reading;
    for (int i = 0; i < ROAD_COLUMNS; i++) {
        if (names[i][0] != '@' && sheet->header.count == 0)
            return reading_fail(reading, 0,
                                "columns: there is no header to find '%s' in; use @1 to @%d",
                                names[i], sheet->width);
        if (!sheet_look_up_column(sheet, names[i], &columns[i], reading->error)) {
            error_prepend(reading->error, "columns");
            return reading_locate(reading, sheet->header.line);
        }
        for (int j = 0; j < i; j++)
            if (columns[i] == columns[j])
                return reading_fail(reading, 0,
                                    "columns=%s names one column twice; give three different ones",
                                    reading->options->columns);
    }
    return true;
}
