#include "solvers/certificate/search/lines.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <strings.h>
#include <sys/stat.h>
#include <unistd.h>
#include <zlib.h>

#define CLAIM_MARGIN 1e-9

bool lines_may_open(const char *path, Error *error) {
    struct stat status;
    OutputFile file;
    if (stat(path, &status) == 0 && S_ISFIFO(status.st_mode)) /* its reader would see an end */
        return true;
    if (!output_open(&file, path, error))
        return false;
    output_discard(&file);
    return true;
}

bool lines_open(Lines *lines, const char *path, Error *error) {
    if (!output_open(&lines->file, path, error))
        return false;
    size_t length = strlen(path);
    bool packed = length >= 3 && strcasecmp(path + length - 3, ".gz") == 0;
    int descriptor = fcntl(fileno(lines->file.stream), F_DUPFD_CLOEXEC, 0);
    lines->stream = descriptor >= 0 ? gzdopen(descriptor, packed ? "w3" : "wT") : NULL;
    if (lines->stream) {
        gzputs(lines->stream, "isobench-certificate 1");
        return true;
    }
    error_write(error, "%s: cannot write it: %s", path, strerror(errno));
    if (descriptor >= 0)
        close(descriptor);
    output_discard(&lines->file);
    return false;
}

void lines_discard(Lines *lines) {
    gzclose(lines->stream);
    output_discard(&lines->file);
}

bool lines_commit(Lines *lines, Error *error) {
    gzputc(lines->stream, '\n');
    gzflush(lines->stream, Z_FINISH);
    int problem;
    const char *message = gzerror(lines->stream, &problem), *cause = strstr(message, ": ");
    if (problem == Z_OK) {
        gzclose(lines->stream);
        errno = 0;
        return output_commit(&lines->file, error);
    }
    error_write(error, "%s: cannot write it: %s", lines->file.path, cause ? cause + 2 : message);
    lines_discard(lines);
    errno = problem == Z_MEM_ERROR ? ENOMEM : EIO;
    return false;
}

void line_start(Lines *lines, const char *keyword) {
    gzputc(lines->stream, '\n');
    gzputs(lines->stream, keyword);
}

void line_add_word(Lines *lines, const char *word) {
    gzputc(lines->stream, ' ');
    gzputs(lines->stream, word);
}

void line_add_number(Lines *lines, int64_t number) {
    gzprintf(lines->stream, " %lld", (long long)number);
}

void line_add_lower_bound(Lines *lines, double bound) {
    gzprintf(lines->stream, " %.11g", bound < LEAST_TRUSTED ? 0 : bound * (1 - CLAIM_MARGIN));
}

void line_add_upper_bound(Lines *lines, double bound) {
    gzprintf(lines->stream, " %.11g",
             bound < LEAST_TRUSTED ? 2 * LEAST_TRUSTED : bound * (1 + CLAIM_MARGIN));
}
