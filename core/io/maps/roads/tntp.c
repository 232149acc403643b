/* The networks of Transportation Networks for Research: <TAGS>, then a line for each link. */
#include "core/io/maps/roads/network.h"
#include "core/io/maps/roads/road_columns.h"
#include "core/io/maps/words.h"

#include <string.h>
#include <strings.h>

enum { NODES, LINKS, FIRST_THROUGH, TAG_COUNT };
static const char *const tags[] = {"<NUMBER OF NODES>", "<NUMBER OF LINKS>", "<FIRST THRU NODE>"};

typedef struct {
    Words words;
    Sheet sheet; /* the links, under the last comment above them that has a cell for each column */
    char **comments;
    int comment_count;
    int values[TAG_COUNT], lines[TAG_COUNT];
} Tntp;

static bool read_tag(Tntp *file) {
    Words *words = &file->words;
    for (int t = 0; t < TAG_COUNT; t++) {
        if (strncasecmp(words->rest, tags[t], strlen(tags[t])) != 0)
            continue;
        if (file->lines[t])
            return words_fail(words, "%s is given twice; keep one", tags[t]);
        file->lines[t] = words->line;
        words->rest += strlen(tags[t]);
        words->rest += strspn(words->rest, " \t:=");
        return words_integer(words, tags[t], t == NODES, t == LINKS ? INT32_MAX : MAX_VERTICES,
                             &file->values[t]) &&
               words_end_line(words, "one number");
    }
    return true;
}

static Row split_cells(Arena *arena, char *text, const char *separators, int line) {
    Row row = {.line = line};
    for (char *rest, *cell; (cell = strtok_r(text, separators, &rest)); text = NULL)
        if (*(cell = text_trimmed(cell)))
            APPEND(arena, const char *, row.cells, row.count, cell);
    return row;
}

/* Headings may hold spaces where tabs divide them. */
static void find_header(Tntp *file, Arena *arena) {
    Sheet *sheet = &file->sheet;
    for (int c = 2 * file->comment_count - 1; c >= 0 && sheet->header.count == 0; c--) {
        Row row = split_cells(arena, arena_string(arena, file->comments[c / 2]),
                              c % 2 ? "\t;" : " \t;", 0);
        if (row.count == sheet->width)
            sheet->header = row;
    }
}

static bool read_link(Tntp *file, Arena *arena) {
    Words *words = &file->words;
    Sheet *sheet = &file->sheet;
    if (!file->lines[NODES] || !file->lines[LINKS])
        return words_fail(
            words, "%s is not given above this line; add it, or give the network's _net file",
            tags[file->lines[NODES] ? LINKS : NODES]);
    words->rest[strcspn(words->rest, "~")] = '\0';
    Row row = split_cells(arena, words->rest, " \t;", words->line);
    if (row.count == 0)
        return true;
    if (sheet->row_count == 0) {
        sheet->width = row.count;
        find_header(file, arena);
    }
    if (row.count != sheet->width)
        return words_fail(words,
                          "this link has %d values, but the first has %d; correct it or, if the "
                          "file was cut short, copy it again",
                          row.count, sheet->width);
    APPEND(arena, Row, sheet->rows, sheet->row_count, row);
    return true;
}

static bool parse(Tntp *file, Reading *reading) {
    Words *words = &file->words;
    while (words_next_line(words)) {
        if (*words->rest == '~')
            APPEND(reading->scratch, char *, file->comments, file->comment_count, words->rest + 1);
        else if (!(*words->rest == '<' ? read_tag(file) : read_link(file, reading->scratch)))
            return false;
    }
    return file->sheet.row_count > 0 ||
           reading_fail(reading, 0, "there are no links; if it was cut short, copy it again");
}

/* The format puts the capacity third and the length fourth. */
static bool find_columns(const Sheet *sheet, int columns[ROAD_COLUMNS]) {
    const Reading *reading = sheet->reading;
    const char *names[ROAD_COLUMNS];
    if (reading->options->columns)
        return road_column_names(reading, names) && road_columns_by_name(sheet, names, columns);
    if (road_columns_by_heading(&sheet->header, columns))
        return true;
    bool is_standard =
        sheet->width > 4 && columns[ROAD_FROM] <= 0 && columns[ROAD_TO] <= 1 &&
        (columns[ROAD_LENGTH] == 3 || (columns[ROAD_LENGTH] == NONE && columns[ROAD_FROM] == NONE));
    memcpy(columns, (int[]){0, 1, 3}, ROAD_COLUMNS * sizeof *columns);
    return is_standard ||
           reading_fail(reading, sheet->rows[0].line,
                        "these are not the usual columns of TNTP; name the two ends and the "
                        "length, as in map:file=FILE,columns=@1:@2:@4");
}

/* No metric can forbid a way through a zone, and a zone with two neighbours may be a short cut. */
static bool check_zones(const Tntp *file, const Network *network) {
    const Reading *reading = network->reading;
    int *neighbours = ALLOC(reading->scratch, int, network->n); /* one of each node's, plus 1 */
    for (int i = 0; i < 2 * network->road_count && !reading->options->literal; i++) {
        Edge edge = network->roads[i / 2].edge;
        int zone = i % 2 ? edge.to : edge.from, other = (i % 2 ? edge.from : edge.to) + 1;
        if (zone + 1 < file->values[FIRST_THROUGH] && neighbours[zone] && neighbours[zone] != other)
            return reading_fail(
                reading, file->lines[FIRST_THROUGH],
                "no route may pass through nodes 1 to %d, but on a map routes pass "
                "anywhere, and node %d joins two others; add --literal to allow that",
                file->values[FIRST_THROUGH] - 1, zone + 1);
        neighbours[zone] = other;
    }
    return true;
}

bool read_tntp_instance(Reading *reading) {
    Tntp file = {.words = words_open(reading), .sheet = {.reading = reading}};
    int columns[ROAD_COLUMNS];
    if (!parse(&file, reading) || !find_columns(&file.sheet, columns))
        return false;
    Network network = {.reading = reading, .n = file.values[NODES]};
    for (const Row *row = file.sheet.rows; row < file.sheet.rows + file.sheet.row_count; row++) {
        const char *texts[] = {row->cells[columns[ROAD_FROM]], row->cells[columns[ROAD_TO]],
                               row->cells[columns[ROAD_LENGTH]]};
        if (!network_add_numbered(&network, texts, row->line))
            return false;
    }
    return network_check_count(&network, file.values[LINKS], file.lines[LINKS]) &&
           check_zones(&file, &network) && reading_root(reading, 1, network.n, &network.root) &&
           network_pose(&network);
}

bool looks_like_tntp(const char *text) {
    return strncasecmp(text + strspn(text, " \t\n"), "<NUMBER OF ", 11) == 0;
}
