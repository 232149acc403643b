#include "generators/games/word_list.h"

#include "core/io/input/text_file.h"
#include "core/support/compare.h"

#include <limits.h>
#include <locale.h>
#include <stdlib.h>
#include <string.h>
#include <wctype.h>

/* ASCII's, then the no-break space and curly quotes that word processors leave. */
static const wchar_t separators[] = L" \t\n\f\v,;\"'[]#\u00a0\u2018\u2019\u201c\u201d";

static const wchar_t *const headings[] = {L"word",  L"words",   L"answer",   L"answers",
                                          L"guess", L"guesses", L"solution", L"solutions"};

typedef struct {
    wchar_t *next;
    int line;
} Scanner;

/* A run of characters between separators; of length 0 at the end of the text. */
typedef struct {
    const wchar_t *text;
    int length;
} Token;

static Token next_token(Scanner *scanner) {
    wchar_t *at = scanner->next;
    while (*at && wcschr(separators, *at)) {
        scanner->line += *at == L'\n';
        at += *at == L'#' ? wcscspn(at, L"\n") : 1;
    }
    Token token = {at, 0};
    for (; !wcschr(separators, *at); at++)
        *at = (wchar_t)towlower(*at);
    token.length = (int)(at - token.text);
    scanner->next = at;
    return token;
}

/* "words" and "guess" are also words to play, so a heading must differ in length from the next. */
static void skip_heading(Scanner *scanner) {
    Scanner ahead = *scanner;
    Token first = next_token(&ahead);
    Scanner after_first = ahead;
    int next_length = next_token(&ahead).length;
    for (size_t i = 0; i < sizeof headings / sizeof *headings; i++)
        if (wcslen(headings[i]) == (size_t)first.length &&
            wcsncmp(headings[i], first.text, first.length) == 0 && next_length > 0 &&
            next_length != first.length)
            *scanner = after_first;
}

/* Long enough for any word, and for enough of anything else to find it by. */
static char *token_text(Arena *arena, Token token) {
    enum { LONGEST = 30 };
    char text[LONGEST * MB_LEN_MAX + 1];
    mbstate_t state = {0};
    size_t size =
        wcsnrtombs(text, &token.text, min_int(token.length, LONGEST), sizeof text - 1, &state);
    text[size < sizeof text ? size : 0] = '\0';
    return arena_string(arena, text);
}

static bool spell(Spelling *spelling, Token token, Code *word, Error *error) {
    for (int i = 0; i < token.length; i++)
        if (!iswalpha(token.text[i]))
            return error_set(error, "'%s' is not all letters; keep only words in the file",
                             word->name);
    if (token.length > MAX_WORD_LENGTH)
        return error_set(error, "'%s' is past the limit of %d letters; use shorter words",
                         word->name, MAX_WORD_LENGTH);
    if (spelling->length && token.length != spelling->length)
        return error_set(error,
                         "'%s' has length %d, but the words before it have %d; keep one length",
                         word->name, token.length, spelling->length);
    spelling->length = token.length;
    for (int i = 0; i < token.length; i++) {
        wchar_t *letter = wmemchr(spelling->letters, token.text[i], spelling->letter_count);
        if (!letter && spelling->letter_count == MAX_ALPHABET)
            return error_set(error, "'%s' takes the alphabet past the limit of %d letters",
                             word->name, MAX_ALPHABET);
        if (!letter) {
            letter = &spelling->letters[spelling->letter_count++];
            *letter = token.text[i];
        }
        word->symbols[i] = (uint8_t)(letter - spelling->letters);
    }
    return true;
}

static bool read_words(Arena *arena, const char *path, const char *text, Spelling *spelling,
                       WordList *list, Error *error) {
    size_t room = strlen(text) + 1;
    Scanner scanner = {ALLOC(arena, wchar_t, room), 1};
    if (mbstowcs(scanner.next, text, room) == (size_t)-1)
        return error_set(error, "%s: letters beyond ASCII need the locale C.UTF-8; install it",
                         path);
    skip_heading(&scanner);
    int count_before = list->count;
    for (Token token = next_token(&scanner); token.length; token = next_token(&scanner)) {
        Code word = {.name = token_text(arena, token)};
        if (!spell(spelling, token, &word, error))
            return error_locate(error, "%s, line %d", path, scanner.line);
        if (list->count == MAX_VERTICES)
            return error_set(error, "%s: more words than the limit of %d", path, MAX_VERTICES);
        APPEND(arena, Code, list->words, list->count, word);
    }
    if (list->count == count_before)
        return error_set(error, "%s: there are no words; list one on each line", path);
    return true;
}

bool word_list_read(Arena *arena, const char *path, Spelling *spelling, WordList *list,
                    const char *encoding, Error *error) {
    const char *text = text_file_read_as(arena, path, NULL, encoding, error);
    if (!text)
        return false;
    /* For this thread alone, and whatever the user's own locale is. Null changes nothing. */
    locale_t unicode = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL), previous = uselocale(unicode);
    bool read = read_words(arena, path, text, spelling, list, error);
    uselocale(previous);
    if (unicode)
        freelocale(unicode);
    return read;
}
