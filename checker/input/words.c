#include "checker/input/words.h"

#include "checker/input/instance.h"

#include <errno.h>
#include <stdlib.h>
#include <string.h>
#include <sys/stat.h>
#include <zlib.h>

enum { LONGEST_WORD = 40, MOST_DIGITS = 15, LARGEST_EXPONENT = 999 };
static const char digits[] = "0123456789";

static gzFile file;
static size_t bytes_left;
static bool line_has_ended;
static char word[LONGEST_WORD + 1];

static int read_byte(void) {
    if (bytes_left-- == 0)
        refuse(MALFORMED, "it is larger than the limit; raise that with --limit");
    int byte = gzgetc(file), problem = Z_OK;
    const char *message = byte == EOF ? gzerror(file, &problem) : NULL;
    if (problem != Z_OK)
        refuse(MALFORMED, "it is cut off or cannot be read: %.200s", message);
    return byte;
}

const char *read_word(void) {
    if (line_has_ended)
        refuse(MALFORMED, "the line ends too soon");
    int length = 0, byte;
    while ((byte = read_byte()) > ' ' && byte <= '~' && length < LONGEST_WORD)
        word[length++] = (char)byte;
    word[length] = '\0';
    if (byte == '\r' && read_byte() == '\n')
        byte = '\n';
    if (byte == EOF)
        refuse(MALFORMED, "it is cut off; its last line must be a whole `end` line");
    if (length == 0 || (byte != ' ' && byte != '\n'))
        refuse(MALFORMED, "expected words of at most %d ASCII characters, one space apart",
               LONGEST_WORD);
    line_has_ended = byte == '\n';
    return word;
}

bool line_goes_on(void) {
    return !line_has_ended;
}

const char *read_keyword(void) {
    if (line_goes_on())
        refuse(MALFORMED, "the line goes on too long");
    place = (Place){place.file, place.line + 1, 0};
    line_has_ended = false;
    return read_word();
}

void expect_end_of_file(void) {
    if (line_goes_on() || read_byte() != EOF)
        refuse(MALFORMED, "something follows the end");
}

static void start_reading(size_t most_bytes) {
    place = (Place){.file = "certificate"};
    bytes_left = most_bytes;
    line_has_ended = true;
    if (strcmp(read_keyword(), "isobench-certificate") != 0)
        refuse(MALFORMED, "it does not start with `isobench-certificate`");
    if (strcmp(read_word(), "1") != 0)
        refuse(MALFORMED, "it has version %s, and this checker knows only version 1", word);
}

void open_certificate(const char *path, size_t most_bytes) {
    place = (Place){.file = "certificate"};
    struct stat status;
    if (stat(path, &status) != 0 || !(file = gzopen(path, "rb")))
        refuse(MALFORMED, "cannot read %.200s: %s", path, strerror(errno));
    start_reading(S_ISREG(status.st_mode) && (size_t)status.st_size > most_bytes ? 0 : most_bytes);
    if (!S_ISREG(status.st_mode))
        return;
    for (bool is_last = false; !is_last;) {
        is_last = strcmp(read_keyword(), "end") == 0;
        while (line_goes_on())
            read_word();
    }
    expect_end_of_file();
    gzrewind(file);
    start_reading(most_bytes);
}

void close_certificate(void) {
    gzclose(file);
    file = NULL;
}

static long number_in(const char *text, const char *what, long limit) {
    size_t length = strspn(text, digits);
    long number =
        length > 0 && length <= MOST_DIGITS && !text[length] ? strtol(text, NULL, 10) : -1;
    if (number < 0)
        refuse(MALFORMED, "expected %s, and found `%s`", what, text);
    if (number >= limit)
        refuse(MALFORMED, "%s must be below %ld, and this is %ld", what, limit, number);
    return number;
}

long read_number(const char *what, long limit) {
    return number_in(read_word(), what, limit);
}

int read_scenario(void) {
    return (int)read_number("a scenario", instance.m);
}

int read_vertex(void) {
    return (int)read_number("a vertex", instance.n);
}

bool read_item(const char *what, int limit, int *item) {
    if (!line_goes_on() || strcmp(read_word(), "/") == 0)
        return false;
    *item = (int)number_in(word, what, limit);
    return true;
}

void read_decimal(mpq_t value) {
    const char *at = read_word();
    char figures[LONGEST_WORD + 1];
    size_t whole = strspn(at, digits), places = 0;
    memcpy(figures, at, whole);
    at += whole;
    if (*at == '.') {
        places = strspn(++at, digits);
        memcpy(figures + whole, at, places);
        at += places;
    }
    figures[whole + places] = '\0';
    if (whole == 0 || (*at && *at != 'e'))
        refuse(MALFORMED, "expected a bound, and found `%s`", word);
    long exponent = -(long)places;
    if (*at == 'e')
        exponent += (at[1] == '-' ? -1 : 1) * number_in(at + 1 + (at[1] == '-' || at[1] == '+'),
                                                        "an exponent", LARGEST_EXPONENT + 1);
    mpz_set_str(mpq_numref(value), figures, 10);
    mpz_ui_pow_ui(mpq_denref(value), 10, labs(exponent));
    if (exponent > 0) {
        mpz_mul(mpq_numref(value), mpq_numref(value), mpq_denref(value));
        mpz_set_ui(mpq_denref(value), 1);
    }
    mpq_canonicalize(value);
}
