/* Weka's ARFF, dense and sparse. A row's weight in braces becomes a last column of priors.
 *
 * Weka divides values by commas and spaces alike, and % begins a comment anywhere. A row that makes
 * no sense in that way is read again as people write it: with spaces and % within its values. */
#include "core/io/table/cells/cell.h"
#include "core/io/table/sheet/sheet.h"
#include "core/support/intern.h"

#include <string.h>
#include <strings.h>

typedef struct {
    const char *name;
    const char *omitted; /* the value that a sparse row leaves out */
    bool is_numeric;
    InternTable values; /* of a nominal attribute, as declared */
    InternTable keys;   /* that their other spellings share */
    int *value_of;      /* per key; NONE if several values have it */
} Attribute;

typedef struct {
    Sheet *sheet;
    Arena *arena;
    const char *at; /* within the current line */
    int line;
    char *free_text;
    Attribute *attributes;
    int count;
    bool weighted;
    bool strict; /* as Weka */
} Parser;

#define arff_fail(parser, ...) reading_fail((parser)->sheet->reading, (parser)->line, __VA_ARGS__)

static char peek(Parser *parser) {
    parser->at += strspn(parser->at, " \t");
    return *parser->at == '%' ? '\0' : *parser->at;
}

static bool take(Parser *parser, char wanted) {
    bool found = peek(parser) == wanted;
    parser->at += found;
    return found;
}

static bool copy_quoted(Parser *parser, char **to) {
    char quote = *parser->at++;
    for (; *parser->at != quote; parser->at++) {
        bool escaped = parser->at[0] == '\\' && parser->at[1];
        parser->at += escaped;
        if (!*parser->at)
            return arff_fail(parser, "a quoted value is not closed; end it with %c", quote);
        *(*to)++ = escaped && strchr("nrt", *parser->at) ? ' ' : *parser->at;
    }
    parser->at++;
    return true;
}

static bool ends_value(const Parser *parser, const char *stops) {
    const char *at = parser->at;
    if (strchr(stops, *at))
        return true;
    return parser->strict ? strchr(" \t%", *at) != NULL : strchr(" \t", *at) && at[1] == '%';
}

/* A quoted value, or the text up to one of `stops` or a comment. */
static bool read_value(Parser *parser, const char *stops, const char **value) {
    char first = peek(parser), *start = parser->free_text, *to = start;
    if (first == '\'' || first == '"') {
        if (!copy_quoted(parser, &to))
            return false;
    } else {
        while (first && !ends_value(parser, stops))
            *to++ = *parser->at++;
    }
    *to = '\0';
    if (to > start)
        parser->free_text = to + 1;
    *value = to > start ? text_trimmed(start) : "";
    return true;
}

static const char *value_key(Arena *arena, const char *value) {
    double number = cell_read(value, '.').value;
    return isnan(number) ? cell_fold(arena, value, false)
                         : arena_string(arena, number_text(number).text);
}

static void declare(Arena *arena, Attribute *attribute, const char *value) {
    int values = attribute->values.count, keys = attribute->keys.count;
    if (intern_text(&attribute->values, value) < values)
        return;
    int key = intern_text(&attribute->keys, value_key(arena, value));
    if (key == keys)
        APPEND(arena, int, attribute->value_of, keys, values);
    else
        attribute->value_of[key] = NONE;
}

static bool declare_all(Parser *parser, Attribute *attribute) {
    do {
        const char *value;
        if (!read_value(parser, ",}", &value))
            return false;
        declare(parser->arena, attribute, value);
    } while (take(parser, ',') || (peek(parser) && peek(parser) != '}'));
    return take(parser, '}') ||
           arff_fail(parser, "the list of values is not closed; end it with }");
}

/* {dark red, tan} may be two values or three, so rows may have any of them. */
static bool read_nominal_values(Parser *parser, Attribute *attribute) {
    const char *list = parser->at;
    Attribute words = *attribute;
    bool divided = declare_all(parser, &words);
    parser->at = list;
    parser->strict = false;
    bool has_commas = list[strcspn(list, ",}")] == ',';
    if (!declare_all(parser, attribute))
        return false;
    attribute->omitted = (has_commas || !divided ? attribute : &words)->values.texts[0];
    for (int i = 0; divided && i < words.values.count; i++)
        declare(parser->arena, attribute, words.values.texts[i]);
    return true;
}

static bool read_attribute(Parser *parser) {
    Attribute attribute = {
        .omitted = "0", .values.arena = parser->arena, .keys.arena = parser->arena};
    const char *type;
    if (parser->count == MAX_COLUMNS)
        return arff_fail(parser, "the attributes are past the limit of %d; use some of them",
                         MAX_COLUMNS);
    parser->strict = false;
    if (!read_value(parser, " \t{", &attribute.name))
        return false;
    parser->strict = true;
    if (take(parser, '{')) {
        if (!read_nominal_values(parser, &attribute))
            return false;
    } else if (!read_value(parser, " \t[", &type)) {
        return false;
    } else if (!is_one_of(type, "numeric|real|integer|string|date")) {
        return arff_fail(parser,
                         "attribute '%s' has type '%s'; give numeric, string, date or "
                         "values in { }",
                         attribute.name, type);
    } else {
        attribute.is_numeric = !is_one_of(type, "string|date");
    }
    APPEND(parser->arena, Attribute, parser->attributes, parser->count, attribute);
    return true;
}

/* The declared spelling of a value, or null. YES may stand for yes, but aA not for Aa beside AA. */
static const char *as_declared(const Parser *parser, const Attribute *attribute,
                               const char *value) {
    if (strcmp(value, "?") == 0 || interned_text(&attribute->values, value) != NONE)
        return value;
    if (attribute->values.count == 0)
        return parser->strict && attribute->is_numeric && cell_read(value, '.').kind == CELL_TEXT
                   ? NULL
                   : value;
    int key = interned_text(&attribute->keys, value_key(parser->arena, value));
    return key == NONE || attribute->value_of[key] == NONE
               ? NULL
               : attribute->values.texts[attribute->value_of[key]];
}

static bool read_cell(Parser *parser, const char *stops, Row *row, int column) {
    const Attribute *attribute = &parser->attributes[column];
    const char *value;
    if (!read_value(parser, stops, &value))
        return false;
    row->cells[column] = as_declared(parser, attribute, value);
    return row->cells[column] ||
           arff_fail(parser,
                     "'%s' is not a value of attribute '%s'; correct it, or add it to the "
                     "@attribute line",
                     value, attribute->name);
}

static bool read_sparse_cells(Parser *parser, Row *row) {
    if (!sheet_check_sparse_size(parser->sheet, parser->sheet->row_count, parser->count))
        return false;
    for (int c = 0; c < parser->count; c++)
        row->cells[c] = parser->attributes[c].omitted;
    while (!take(parser, '}')) {
        const char *number;
        int column;
        if (!peek(parser))
            return arff_fail(parser, "the sparse row is not closed; end it with }");
        if (!read_value(parser, " \t,}", &number))
            return false;
        Reading *reading = parser->sheet->reading;
        if (!parse_integer("an attribute's index", number, 0, parser->count - 1, &column,
                           reading->error))
            return reading_locate(reading, parser->line);
        if (!read_cell(parser, ",}", row, column))
            return false;
        take(parser, ',');
    }
    return true;
}

static bool read_dense_cells(Parser *parser, Row *row) {
    const char *stops = strchr(parser->at, ',') || parser->count == 1 ? ",{" : " \t{";
    for (int c = 0; c < parser->count; c++) {
        if (c > 0)
            take(parser, ',');
        if (!peek(parser) || peek(parser) == '{')
            return arff_fail(parser,
                             "this row has %d values, but there are %d attributes; write ? "
                             "for one that is unknown",
                             c, parser->count);
        if (!read_cell(parser, stops, row, c))
            return false;
    }
    return true;
}

static bool read_cells(Parser *parser, Row row) {
    if (!(take(parser, '{') ? read_sparse_cells(parser, &row) : read_dense_cells(parser, &row)))
        return false;
    take(parser, ',');
    row.cells[parser->count] = "1";
    if (take(parser, '{')) {
        parser->weighted = true;
        if (!read_value(parser, "}", &row.cells[parser->count]))
            return false;
        if (!take(parser, '}'))
            return arff_fail(parser, "the row's weight is not closed; end it with }");
    }
    return !peek(parser) || arff_fail(parser,
                                      "this row has more values than the %d attributes; "
                                      "quote any value that holds a comma",
                                      parser->count);
}

static bool read_row(Parser *parser) {
    Sheet *sheet = parser->sheet;
    if (sheet->row_count == MAX_SHEET_ROWS ||
        (long)sheet->row_count * parser->count > MAX_SHEET_CELLS)
        return arff_fail(parser,
                         "the table is past the limit of %d rows or %d cells; use a part of it",
                         MAX_SCENARIOS, MAX_SHEET_CELLS);
    Row row = {ALLOC(parser->arena, const char *, parser->count + 1), parser->count + 1,
               parser->line};
    Parser before = *parser;
    if (!read_cells(parser, row)) {
        *parser = before;
        parser->strict = false;
        if (!read_cells(parser, row))
            return false;
    }
    APPEND(parser->arena, Row, sheet->rows, sheet->row_count, row);
    return true;
}

static bool read_declaration(Parser *parser, bool *in_data) {
    const char *keyword;
    if (!read_value(parser, " \t", &keyword))
        return false;
    if (strcasecmp(keyword, "@attribute") == 0)
        return read_attribute(parser);
    *in_data = strcasecmp(keyword, "@data") == 0;
    if (*in_data && parser->count == 0)
        return arff_fail(parser, "there are no attributes; add an @attribute line for each column");
    return *in_data || strcasecmp(keyword, "@relation") == 0 ||
           arff_fail(parser,
                     "'%s' is no ARFF keyword; give @relation, @attribute or @data, or begin "
                     "a comment with %%",
                     keyword);
}

bool sheet_from_arff(Reading *reading, Sheet *sheet) {
    Arena *arena = reading->scratch;
    *sheet = (Sheet){.reading = reading, .separator = ',', .format = "ARFF"};
    Parser parser = {.sheet = sheet,
                     .arena = arena,
                     .free_text = ALLOC(arena, char, 4 * strlen(reading->text) + 1)};
    bool in_data = false;
    for (char *rest = reading->text; rest;) {
        parser.at = text_trimmed(strsep(&rest, "\n"));
        parser.line++;
        parser.strict = true;
        if (peek(&parser) && !(in_data ? read_row(&parser) : read_declaration(&parser, &in_data)))
            return false;
    }
    if (!in_data)
        return reading_fail(reading, 0, "there is no @data line; add it above the rows");
    sheet->width = parser.count + parser.weighted;
    sheet->header = (Row){ALLOC(arena, const char *, sheet->width), sheet->width, 0};
    sheet->origins = ALLOC(arena, ColumnOrigin, sheet->width);
    for (int c = 0; c < parser.count; c++) {
        sheet->header.cells[c] = parser.attributes[c].name;
        sheet->origins[c] = parser.attributes[c].values.count ? ORIGIN_NOMINAL : ORIGIN_PLAIN;
    }
    if (parser.weighted)
        sheet->header.cells[parser.count] = "prior weight";
    return true;
}

bool looks_like_arff(const char *text) {
    for (text += strspn(text, " \t\n"); *text == '%'; text += strspn(text, " \t\n"))
        text += strcspn(text, "\n");
    return strncasecmp(text, "@relation", strlen("@relation")) == 0 ||
           strncasecmp(text, "@attribute", strlen("@attribute")) == 0;
}
