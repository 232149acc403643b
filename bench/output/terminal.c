#include "bench/output/terminal.h"

#include "core/support/text.h"

#include <locale.h>
#include <pthread.h>
#include <stdarg.h>
#include <stdatomic.h>
#include <string.h>
#include <unistd.h>
#include <wchar.h>

enum { LINE_WIDTH = 80 };

/* Besides the control codes, the marks that break a line or reverse the text after them. */
static bool is_control(uint32_t character) {
    return character < 0x20 || (character >= 0x7F && character < 0xA0) ||
           (character >= 0x2028 && character <= 0x202E) ||
           (character >= 0x2066 && character <= 0x2069);
}

char *harmless_text(Arena *arena, const char *text) {
    char *harmless = ALLOC(arena, char, 4 * strlen(text) + 1), *end = harmless;
    while (*text) {
        const char *start = text;
        uint32_t character = next_character(&text);
        bool stray = character == REPLACEMENT_CHARACTER && text == start + 1;
        if (character == '\n' || character == '\t')
            end = stpcpy(end, character == '\n' ? "\\n" : "\\t");
        else if (stray || is_control(character))
            for (; start < text; start++)
                end += sprintf(end, "\\x%02x", (unsigned char)*start);
        else
            end = stpncpy(end, start, text - start);
    }
    return harmless;
}

static locale_t unicode_locale; /* null if the system has none: then every character is narrow */

static void open_unicode_locale(void) {
    unicode_locale = newlocale(LC_CTYPE_MASK, "C.UTF-8", NULL);
}

static int character_width(uint32_t character) {
    static pthread_once_t once = PTHREAD_ONCE_INIT;
    if (character < 0x80)
        return 1;
    pthread_once(&once, open_unicode_locale);
    locale_t previous = uselocale(unicode_locale);
    int width = wcwidth((wchar_t)character);
    uselocale(previous);
    return width < 0 ? 1 : width;
}

int text_width(const char *text) {
    int width = 0;
    while (*text)
        width += character_width(next_character(&text));
    return width;
}

static int count_characters(const char *text, int bytes) {
    int count = 0;
    for (const char *end = text + bytes; text < end; count++)
        next_character(&text);
    return count;
}

void print_wrapped(FILE *stream, int column, const char *text) {
    int filled = column;
    while (*text) {
        int bytes = (int)strcspn(text, " \n"), width = count_characters(text, bytes);
        if (filled > column && filled + 1 + width > LINE_WIDTH) {
            fputc('\n', stream);
            filled = 0;
        }
        if (bytes > 0) {
            int gap = filled > column ? 1 : column - filled;
            fprintf(stream, "%*s%.*s", gap, "", bytes, text);
            filled += gap + width;
        }
        text += bytes;
        if (*text && *text++ == '\n') {
            fputc('\n', stream);
            filled = 0;
        }
    }
    fputc('\n', stream);
}

static atomic_bool shows_progress;

void show_progress(const char *format, ...) {
    if (!isatty(STDERR_FILENO))
        return;
    char text[LINE_WIDTH];
    va_list arguments;
    va_start(arguments, format);
    vsnprintf(text, sizeof text, format, arguments);
    va_end(arguments);
    fprintf(stderr, "\r%s\033[K", text);
    shows_progress = *text != '\0';
}

void clear_progress(void) {
    if (shows_progress)
        show_progress("%s", "");
}
