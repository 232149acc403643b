#include "bench/report/figures/script/gnuplot.h"

#include "bench/files/paths.h"
#include "bench/files/scratch.h"
#include "bench/process/system.h"
#include "core/io/input/text_file.h"
#include "core/io/output_file.h"

#include <errno.h>
#include <fcntl.h>
#include <string.h>
#include <sys/wait.h>
#include <unistd.h>

const char *const picture_formats[] = {"pdf", "svg", "png", NULL};

const char *picture_format(const char *path) {
    for (const char *const *format = picture_formats; *format; format++)
        if (path_ends_with(path, line_of(".%s", *format).text))
            return *format;
    return NULL;
}

bool picture_check_name(const char *path, Error *error) {
    return picture_format(path) ||
           error_set(error, "%s: unknown kind of picture; end the name in .pdf, .svg or .png",
                     path);
}

enum { STATUS_NO_GNUPLOT = 99 };

/* Gives 0 or the cause. The user's own gnuplot settings are not read. A shell changes the folder,
 * which `posix_spawn` cannot do before glibc 2.29. */
static int start(const char *folder, const char *name, int log, pid_t *child) {
    Line script =
        line_of("CDPATH= cd -P -- \"$1\" || exit; command -v gnuplot >/dev/null || exit %d; "
                "exec gnuplot --default-settings \"$2.gp\"",
                STATUS_NO_GNUPLOT);
    const char *words[] = {"sh", "-c", script.text, "sh", folder, name, NULL};
    posix_spawn_file_actions_t actions;
    posix_spawn_file_actions_init(&actions);
    posix_spawn_file_actions_adddup2(&actions, log, STDOUT_FILENO);
    posix_spawn_file_actions_adddup2(&actions, log, STDERR_FILENO);
    posix_spawn_file_actions_addopen(&actions, STDIN_FILENO, "/dev/null", O_RDONLY, 0);
    int cause = system_spawn(child, "/bin/sh", &actions, NULL, (char *const *)words, environ);
    posix_spawn_file_actions_destroy(&actions);
    return cause;
}

/* Reads to the end and closes. The last line that is not blank says what went wrong. */
static void read_last_line(int descriptor, Line *last) {
    FILE *log = fdopen(descriptor, "r");
    if (!log) {
        close(descriptor);
        return;
    }
    for (char line[MESSAGE_CAPACITY]; fgets(line, sizeof line, log);) {
        const char *text = line + strspn(line, " \t\n");
        const char *place = *text == '"' ? strstr(text, ": ") : NULL; /* "a.gp" line 9: */
        text = place ? place + 2 : text;
        if (*text)
            *last = line_of("%.*s", (int)strcspn(text, "\n"), text);
    }
    fclose(log);
}

bool gnuplot_draw(const char *folder, const char *name, Error *error) {
    int ends[2], cause = system_channel(ends);
    if (cause)
        return error_set(error, "cannot start gnuplot: %s", strerror(cause));
    pid_t child;
    cause = start(folder, name, ends[1], &child);
    close(ends[1]);
    Line complaint = {"it gave no reason"};
    read_last_line(ends[0], &complaint);
    if (cause)
        return error_set(error, "cannot start gnuplot: %s", strerror(cause));
    int status;
    while (waitpid(child, &status, 0) < 0)
        if (errno != EINTR)
            return error_set(error, "lost track of gnuplot: %s", strerror(errno));
    if (WIFEXITED(status) && WEXITSTATUS(status) == STATUS_NO_GNUPLOT)
        return error_set(error, "gnuplot is not on PATH; install it (on Debian, gnuplot-nox)");
    return status == 0 || error_set(error, "gnuplot failed on %s.gp: %s", name, complaint.text);
}

/* gnuplot works in a folder of its own, so it never sees the user's path. */
bool figure_draw(Figure *figure, const char *path, Error *error) {
    Arena *arena = arena_new();
    const char *format = picture_format(path), *scratch = scratch_new(arena, error);
    bool drawn = scratch &&
                 output_write_text(path_within(arena, scratch, "figure.gp"),
                                   figure_script(figure, "figure", format), error) &&
                 output_write_text(path_within(arena, scratch, "figure.dat"),
                                   memory_stream_text(figure->data), error) &&
                 (gnuplot_draw(scratch, "figure", error) || error_locate(error, "%s", path));
    const char *picture = drawn ? arena_format(arena, "%s/figure.%s", scratch, format) : NULL;
    if (drawn && !is_regular_file(picture))
        drawn = error_set(error, "%s: gnuplot drew nothing; check that it works", path);
    drawn = drawn && file_copy(picture, path, error);
    arena_free(arena);
    return drawn;
}
