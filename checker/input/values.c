#include "checker/input/values.h"

#include <errno.h>
#include <string.h>
#include <zlib.h>

#define MOST_BYTES 2000000000L

static size_t read_some(void *buffer, size_t size, void *file) {
    return gztell(file) > MOST_BYTES ? (size_t)-1 : (size_t)gzread(file, buffer, (unsigned)size);
}

json_t *load_json(const char *path) {
    gzFile file = gzopen(path, "rb");
    if (!file)
        refuse(MALFORMED, "cannot read %.200s: %s", path, strerror(errno));
    json_error_t error;
    json_t *document = json_load_callback(read_some, file,
                                          JSON_REJECT_DUPLICATES | JSON_DECODE_INT_AS_REAL, &error);
    gzclose(file);
    if (!document && (!*error.text || json_error_code(&error) == json_error_out_of_memory))
        refuse(MALFORMED, "reading it takes more memory than the limit; raise that with --limit");
    if (!document)
        refuse(MALFORMED,
               "not plain JSON at line %d: %s; `isobench generate` writes any instance so",
               error.line, error.text);
    return document;
}

void expect_object(json_t *value, const char *what, const char *keys) {
    if (!json_is_object(value))
        refuse(MALFORMED, "%s must be an object", what);
    for (void *at = json_object_iter(value); at; at = json_object_iter_next(value, at)) {
        char key[40];
        snprintf(key, sizeof key, " %.30s ", json_object_iter_key(at));
        if (!strstr(keys, key) || strchr(json_object_iter_key(at), ' '))
            refuse(MALFORMED, "the key%sof %s is not one that certificates cover", key, what);
    }
}

int list_length(const json_t *value, const char *what, int least, int most) {
    size_t length = json_array_size(value);
    if (!json_is_array(value) || length < (size_t)least || length > (size_t)most)
        refuse(MALFORMED, "%s must be a list of at least %d and at most %d", what, least, most);
    return (int)length;
}

int choice_of(const json_t *value, const char *what, const char *const *names) {
    for (int i = 0; json_is_string(value) && names[i]; i++)
        if (strcmp(json_string_value(value), names[i]) == 0)
            return i;
    refuse(MALFORMED, "%s is missing or unknown", what);
}

int binary_places(const json_t *value) {
    int most = 0;
    for (size_t i = 0; i < json_array_size(value); i++) {
        int places = binary_places(json_array_get(value, i));
        most = places > most ? places : most;
    }
    if (json_is_number(value)) {
        mpq_t exact;
        mpq_init(exact);
        mpq_set_d(exact, json_number_value(value));
        most = (int)mpz_scan1(mpq_denref(exact), 0);
        mpq_clear(exact);
    }
    return most;
}

int integer_of(const json_t *value, const char *what, int limit) {
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, json_number_value(value));
    if (!json_is_number(value) || mpz_cmp_ui(mpq_denref(exact), 1) != 0 || mpq_sgn(exact) < 0 ||
        mpz_cmp_si(mpq_numref(exact), limit) >= 0)
        refuse(MALFORMED, "%s must be a whole number from 0 to %d", what, limit - 1);
    int integer = (int)mpz_get_si(mpq_numref(exact));
    mpq_clear(exact);
    return integer;
}

void signed_of(mpz_t scaled, const json_t *value, const char *what, int places) {
    if (!json_is_number(value))
        refuse(MALFORMED, "%s must be a number", what);
    mpq_t exact;
    mpq_init(exact);
    mpq_set_d(exact, json_number_value(value));
    mpq_mul_2exp(exact, exact, places);
    mpz_set(scaled, mpq_numref(exact));
    mpq_clear(exact);
}

void amount_of(mpz_t scaled, const json_t *value, const char *what, int places) {
    signed_of(scaled, value, what, places);
    if (mpz_sgn(scaled) < 0)
        refuse(MALFORMED, "%s must not be negative", what);
}
