#include "core/io/input/reading.h"

#include "core/finish/finish.h"
#include "core/io/input/text_file.h"

#include <string.h>

void reading_prepend(const Reading *reading, int line) {
    if (line > 0)
        error_prepend(reading->error, "%s, line %d", reading->path, line);
    else
        error_prepend(reading->error, "%s", reading->path);
}

bool reading_load(Reading *reading) {
    char *text = reading->text =
        text_file_read_as(reading->scratch, reading->path, reading->content,
                          reading->options->encoding, reading->error);
    if (!text)
        return false;
    return text[strspn(text, " \t\n")] ||
           reading_fail(reading, 0, "the file is empty; check the path, or what wrote it");
}

bool reading_new_instance(Reading *reading, long long n, long long m) {
    reading->instance = instance_new(n, m, reading->error);
    return reading->instance || reading_locate(reading, 0);
}

bool reading_root(const Reading *reading, int first, int n, int *root) {
    const char *given = reading->options->root;
    if (!given)
        return true;
    if (!parse_integer("--root", given, first, first + n - 1, root, reading->error))
        return reading_locate(reading, 0);
    *root -= first;
    return true;
}

static bool finish(Reading *reading) {
    if (!question_parse(reading->options->question, &reading->instance->question, reading->error))
        return false;
    return instance_finish(reading->instance, reading->notices, reading->error) ||
           reading_locate(reading, 0);
}

Instance *reading_run(Reading *reading, bool (*reader)(Reading *reading)) {
    if (reader(reading) && finish(reading))
        return reading->instance;
    instance_free(reading->instance);
    return NULL;
}
