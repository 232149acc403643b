/* inih splits the lines, but gets them from `next_line`, which keeps from it what it would get
 * wrong: it cuts long lines and section names, hides empty sections, and takes an indented key for
 * the rest of the line above. */
#include "bench/suite/common/ini_file.h"

#include "bench/support/build_config.h"
#include "bench/support/prose.h"
#include "core/support/text.h"

#include <ctype.h>
#include <ini.h>
#include <string.h>

#define BLANKS " \t"
#define KEY_LETTERS "abcdefghijklmnopqrstuvwxyzABCDEFGHIJKLMNOPQRSTUVWXYZ0123456789-_"
#define NO_BREAK_SPACE "\xc2\xa0"
#define CONTINUATION_KEY "+"
#define QUOTED_SEMICOLON "\x01"

enum { LONGEST_LINE = 1 << 16 };

typedef struct {
    Arena *arena;
    const char *path;
    char *rest;
    int line;
    IniFile *file;
    Error *error;
    bool failed;
} Parser;

static bool stop(Parser *parser) {
    parser->failed = true;
    return error_locate(parser->error, "%s:%d", parser->path, parser->line);
}

#define refuse_line(parser, ...) (error_write((parser)->error, __VA_ARGS__), stop(parser))

static IniSection *open_section(const Parser *parser) {
    IniFile *file = parser->file;
    return file->section_count ? &file->sections[file->section_count - 1] : NULL;
}

static bool add_section(Parser *parser, char *line) {
    char *end = strchr(line, ']');
    if (!end)
        return refuse_line(parser, "this section's name has no closing bracket; add ]");
    *end = '\0';
    const char *after = text_trimmed(end + 1);
    if (*after && !strchr(";#", *after))
        return refuse_line(parser, "'%s' follows the section's name; give it a line of its own",
                           after);
    char *name = text_trimmed(line + 1), *kind = text_as_key(strsep(&name, BLANKS));
    IniSection section = {parser->path, kind, name ? text_trimmed(name) : "", .line = parser->line};
    IniFile *file = parser->file;
    const IniSection *earlier = ini_section(file, kind, section.name);
    if (earlier)
        return refuse_line(parser, "this section is already on line %d; join them, or rename one",
                           earlier->line);
    APPEND(parser->arena, IniSection, file->sections, file->section_count, section);
    return true;
}

/* Whether an indented line is the rest of the value above, and not a key of its own. */
static bool continues_value(const IniSection *section, const char *line) {
    if (!section || section->entry_count == 0)
        return false;
    const char *value = section->entries[section->entry_count - 1].value;
    const char *after_word = line + strspn(line, KEY_LETTERS);
    bool has_key = isalpha((unsigned char)*line) && after_word[strspn(after_word, BLANKS)] == '=';
    return !has_key || (*value && value[strlen(value) - 1] == '\\');
}

/* So that the command `sh -c 'a ; b'` does not end in a comment. */
static void hide_quoted_semicolons(char *text) {
    for (char *c = text; *c; c++) {
        bool opens = (*c == '\'' || *c == '"') && (c == text || !isalnum((unsigned char)c[-1]));
        const char *closing = opens ? strchr(c + 1, *c) : NULL;
        for (; closing && c < closing; c++)
            if (*c == ';')
                *c = *QUOTED_SEMICOLON;
    }
}

static char *next_line(char *buffer, int capacity, void *context) {
    Parser *parser = context;
    char *line = parser->failed ? NULL : strsep(&parser->rest, "\n");
    if (!line)
        return NULL;
    parser->line++;
    bool indented = *line && strchr(BLANKS, *line);
    line = text_trimmed(line);
    *buffer = '\0';
    if (!*line || *line == ';' || *line == '#')
        return buffer;
    if (*line == '[')
        return add_section(parser, line) ? buffer : NULL;
    bool continues = indented && continues_value(open_section(parser), line);
    hide_quoted_semicolons(line);
    if (snprintf(buffer, (size_t)capacity, "%s%s", continues ? CONTINUATION_KEY "=" : "", line) <
        capacity - 1)
        return buffer;
    refuse_line(parser, "a line may have %d bytes at most; continue it on an indented line",
                capacity - 2);
    return NULL;
}

static const char *plain_value(Arena *arena, const char *text) {
    char *value = arena_string(arena, text);
    for (char *hash = value; (hash = strchr(hash, '#')); hash++) {
        if (hash > value && isblank((unsigned char)hash[-1]) && strchr(BLANKS, hash[1])) {
            *hash = '\0';
            break;
        }
    }
    size_t length = strlen(text_trimmed(value));
    if (*value != '"' || strpbrk(value + 1, "\",") != value + length - 1 ||
        value[length - 1] != '"')
        return value;
    value[length - 1] = '\0';
    return value + 1;
}

static const char *joined(Arena *arena, const char *above, const char *line) {
    return *above ? arena_format(arena, "%s\n%s", above, line) : line;
}

static int add_entry(void *context, const char *title, const char *key, const char *text) {
    (void)title;
    Parser *parser = context;
    IniSection *section = open_section(parser);
    if (!section)
        return refuse_line(parser, "'%s' is outside any section; put [suite] above it", key);
    text = text_replaced(parser->arena, text, QUOTED_SEMICOLON, ";");
    const char *value = plain_value(parser->arena, text);
    if (section->entry_count > 0 && strcmp(key, CONTINUATION_KEY) == 0) {
        IniEntry *above = &section->entries[section->entry_count - 1];
        above->text = joined(parser->arena, above->text, text);
        above->value = joined(parser->arena, above->value, value);
        return true;
    }
    IniEntry entry = {text_as_key(arena_string(parser->arena, key)), text, value, parser->line};
    const IniEntry *earlier = ini_entry(section, entry.key);
    if (earlier)
        return refuse_line(parser, "%s is already set on line %d; keep one of them", entry.key,
                           earlier->line);
    APPEND(parser->arena, IniEntry, section->entries, section->entry_count, entry);
    return true;
}

bool ini_file_parse(Arena *arena, const char *path, const char *text, IniFile *file, Error *error) {
#if INIH_HAS_RUNTIME_OPTIONS
    ini_max_line = LONGEST_LINE;
#endif
    *file = (IniFile){0};
    char *copy = arena_string(arena, text_replaced(arena, text, NO_BREAK_SPACE, " "));
    Parser parser = {arena, path, copy, 0, file, error, false};
    int bad_line = ini_parse_stream(next_line, &parser, add_entry, &parser);
    if (bad_line == 0 || (parser.failed && bad_line == parser.line))
        return !parser.failed;
    parser.line = bad_line;
    return refuse_line(&parser, "expected KEY = VALUE or [SECTION]; start a comment with a "
                                "semicolon, and indent a line that continues the one above");
}

const IniSection *ini_section(const IniFile *file, const char *kind, const char *name) {
    for (int i = 0; i < file->section_count; i++)
        if (strcmp(file->sections[i].kind, kind) == 0 && strcmp(file->sections[i].name, name) == 0)
            return &file->sections[i];
    return NULL;
}

const IniEntry *ini_entry(const IniSection *section, const char *key) {
    for (int i = 0; i < section->entry_count; i++)
        if (strcmp(section->entries[i].key, key) == 0)
            return &section->entries[i];
    return NULL;
}

const char *ini_text(Arena *arena, const IniSection *section, const char *key) {
    const IniEntry *entry = ini_entry(section, key);
    if (!entry)
        return "";
    return text_replaced(arena, text_replaced(arena, entry->text, "\\\n", "\n"), "\n", " ");
}

const char **ini_list(Arena *arena, const IniEntry *entry, int *count) {
    const char **items = NULL;
    *count = 0;
    for (char *rest = arena_string(arena, entry->value); rest;) {
        rest += strspn(rest, BLANKS);
        bool quoted = *rest == '"' && strchr(rest + 1, '"');
        rest += quoted;
        const char *item = text_trimmed(strsep(&rest, quoted ? "\"" : ",\n"));
        if (*item)
            APPEND(arena, const char *, items, *count, item);
    }
    int end = *count;
    APPEND(arena, const char *, items, end, NULL);
    return items;
}

bool ini_check_keys(const IniSection *section, const char *const *keys, Error *error) {
    for (int i = 0, index; i < section->entry_count; i++)
        if (!parse_choice("key", section->entries[i].key, keys, &index, error))
            return ini_locate(error, section, &section->entries[i]);
    return true;
}
