#include "core/io/json/json_syntax.h"

#include "core/io/input/text_file.h"

#include <string.h>

enum { MAX_DEPTH = 32 };

typedef struct {
    const Reading *reading;
    const char *at;
} Scanner;

static bool malformed(const Scanner *scanner, const char *complaint) {
    const Reading *reading = scanner->reading;
    int column = 1;
    for (const char *at = scanner->at; at > reading->text && at[-1] != '\n'; at--)
        column += (at[-1] & 0xC0) != 0x80;
    if (!*scanner->at)
        complaint = "the file ends too soon; it was cut short, or lacks a closing bracket";
    else if (*scanner->at == '/' || *scanner->at == '#')
        complaint = "comments are not allowed; remove this one, or use the key \"comment\"";
    else if (strncmp(scanner->at, "```", 3) == 0)
        complaint = "this is a fence of Markdown; remove the lines with ```";
    else if (*scanner->at == '\'' || strncmp(scanner->at, "“", strlen("“")) == 0)
        complaint = "text needs plain double quotes, as in \"name\"";
    return error_set(reading->error, "%s, line %d, column %d: malformed JSON: %s", reading->path,
                     text_line_at(reading->text, scanner->at), column, complaint);
}

static bool take(Scanner *scanner, char wanted) {
    bool found = *scanner->at == wanted;
    scanner->at += found;
    return found;
}

static bool take_digits(Scanner *scanner) {
    const char *start = scanner->at;
    while (*scanner->at >= '0' && *scanner->at <= '9')
        scanner->at++;
    return scanner->at > start;
}

static bool scan_number(Scanner *scanner) {
    take(scanner, '-');
    bool valid = take(scanner, '0') ? !take_digits(scanner) : take_digits(scanner);
    if (valid && take(scanner, '.'))
        valid = take_digits(scanner);
    if (valid && (take(scanner, 'e') || take(scanner, 'E'))) {
        if (!take(scanner, '+'))
            take(scanner, '-');
        valid = take_digits(scanner);
    }
    return valid || malformed(scanner, "write a finite number as in 3, 0.25 or 1e-6");
}

/* What an escape means is left to json_text.c. */
static bool scan_string(Scanner *scanner) {
    for (scanner->at++; !take(scanner, '"'); scanner->at++) {
        take(scanner, '\\');
        if ((unsigned char)*scanner->at < ' ')
            return malformed(scanner, "a text lacks its closing quote, or has a raw tab or line "
                                      "break; write those as \\t and \\n");
    }
    return true;
}

static bool scan_key(Scanner *scanner) {
    if (*scanner->at != '"')
        return malformed(scanner, "expected a key in double quotes");
    if (!scan_string(scanner))
        return false;
    scanner->at = skip_json_space(scanner->at);
    return take(scanner, ':') || malformed(scanner, "expected ':' after the key");
}

static bool scan_value(Scanner *scanner, int depth);

static bool scan_items(Scanner *scanner, char closer, int depth) {
    if (depth == MAX_DEPTH)
        return malformed(scanner, "brackets are nested too deeply; the format's lists are flat");
    scanner->at = skip_json_space(scanner->at);
    if (take(scanner, closer))
        return true;
    for (;;) {
        if ((closer == '}' && !scan_key(scanner)) || !scan_value(scanner, depth + 1))
            return false;
        scanner->at = skip_json_space(scanner->at);
        if (take(scanner, closer))
            return true;
        Scanner comma = *scanner;
        if (!take(scanner, ','))
            return malformed(scanner,
                             closer == '}' ? "expected ',' or '}'" : "expected ',' or ']'");
        scanner->at = skip_json_space(scanner->at);
        if (*scanner->at == closer)
            return malformed(&comma, "remove this comma after the last item");
    }
}

static bool scan_value(Scanner *scanner, int depth) {
    static const char *const words[] = {"true", "false", "null", NULL};
    scanner->at = skip_json_space(scanner->at);
    char first = *scanner->at;
    if (first == '-' || (first >= '0' && first <= '9'))
        return scan_number(scanner);
    if (first == '"')
        return scan_string(scanner);
    if (take(scanner, '{') || take(scanner, '['))
        return scan_items(scanner, first == '{' ? '}' : ']', depth);
    for (const char *const *word = words; *word; word++) {
        if (strncmp(scanner->at, *word, strlen(*word)) == 0) {
            scanner->at += strlen(*word);
            return true;
        }
    }
    return malformed(scanner, "expected a finite number, a quoted text, a list or an object");
}

bool check_json_syntax(const Reading *reading) {
    Scanner scanner = {reading, reading->text};
    if (!scan_value(&scanner, 0))
        return false;
    scanner.at = skip_json_space(scanner.at);
    return !*scanner.at || malformed(&scanner, "more follows the closing bracket; remove it");
}
