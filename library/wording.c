#include "library/wording.h"

#include "core/io/table/cells/cell.h"
#include "library/options.h"

#include <string.h>

static Line respelt(const char *name, char from, char to) {
    Line line = line_of("%s", name);
    for (char *at = line.text; (at = strchr(at, from));)
        *at = to;
    return line;
}

Line with_underscores(const char *name) {
    return respelt(name, '-', '_');
}

Line with_dashes(const char *name) {
    return respelt(name, '_', '-');
}

/* Of the value that follows a flag and a space, with any quotes; 0 if the sentence just goes on. */
static int value_length(const char *after) {
    if (*after++ != ' ')
        return 0;
    const char *closing = *after == '\'' ? strchr(after + 1, '\'') : NULL;
    if (closing)
        return (int)(closing + 1 - after);
    int length = (int)strcspn(after, " ,;)");
    length -= length > 0 && after[length - 1] == '.';
    Line word = line_of("%.*s", length, after);
    bool is_value =
        strpbrk(word.text, "@0123456789") ||
        is_one_of(word.text, "none|no|any|own|random|point|comma|joint|majority|label|expected");
    return is_value ? length : 0;
}

/* Returns where the message goes on. */
static const char *append_option(Line *line, const Option *option, const char *after) {
    Line name = with_underscores(option->name);
    int length = option->value ? value_length(after) : 0;
    if (length > 0) {
        const char *quote = after[1] == '\'' ? "" : "'";
        line_append(line, "%s=%s%.*s%s", name.text, quote, length, after + 1, quote);
        return after + 1 + length;
    }
    line_append(line, option->value ? "option %s" : "%s=True", name.text);
    return after;
}

Line without_flags(const char *message) {
    Line line = {""};
    const char *rest = message;
    for (const char *flag; (flag = strstr(rest, "--"));) {
        int length = (int)strspn(flag + 2, "abcdefghijklmnopqrstuvwxyz-");
        bool starts_word = flag == message || strchr(" (", flag[-1]);
        const Option *option =
            starts_word ? option_find(line_of("%.*s", length, flag + 2).text) : NULL;
        const char *after = flag + 2 + length;
        line_append(&line, "%.*s", (int)((option ? flag : after) - rest), rest);
        rest = option ? append_option(&line, option, after) : after;
    }
    line_append(&line, "%s", rest);
    return line;
}
