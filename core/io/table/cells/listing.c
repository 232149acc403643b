#include "core/io/table/cells/listing.h"

#include "core/io/table/cells/cell.h"

#include <string.h>
#include <strings.h>

static const char *const conjunctions[] = {" or ", " and/or ", " oder ", " ou ", NULL};

static const char open_ends[] =
    "more|less|fewer|greater|higher|lower|larger|smaller|longer|shorter|"
    "older|younger|above|below|over|under|later|earlier|better|worse|so|"
    "not|mehr|weniger|plus|moins";

static size_t conjunction_length(const char *at) {
    for (const char *const *word = conjunctions; *at == ' ' && *word; word++)
        if (strncasecmp(at, *word, strlen(*word)) == 0)
            return strlen(*word);
    return 0;
}

static char *unquoted(char *part) {
    size_t length = strlen(part);
    if (length < 2 || !strchr("'\"", part[0]) || part[length - 1] != part[0])
        return part;
    part[length - 1] = '\0';
    return text_trimmed(part + 1);
}

static void add_part(Arena *arena, Listing *listing, char *part) {
    part = unquoted(text_trimmed(part));
    if (*part)
        APPEND(arena, const char *, listing->parts, listing->count, part);
}

/* A comma or a conjunction binds more loosely than a slash: "km/h or mph" has two parts. */
static Listing split(Arena *arena, char *text, const char *marks) {
    Listing listing = {strchr(marks, ',') ? LISTING_COMMAS : LISTING_SLASHES, NULL, 0};
    char *part = text;
    for (char *at = text; *at;) {
        size_t joint = conjunction_length(at);
        if (joint)
            listing.form = LISTING_WORDS;
        else if (strchr(marks, *at))
            joint = 1;
        if (!joint) {
            at++;
            continue;
        }
        *at = '\0';
        add_part(arena, &listing, part);
        part = at += joint;
    }
    add_part(arena, &listing, part);
    return listing;
}

static Listing split_loosest(Arena *arena, const char *text, bool bracketed) {
    const char *const marks[] = {",;", "/|&\n", bracketed ? " " : NULL, NULL};
    Listing listing = {0};
    for (int i = 0; marks[i] && listing.count < 2; i++)
        listing = split(arena, arena_string(arena, text), marks[i]);
    return listing;
}

/* What is inside the one pair of brackets around the whole text, or null. */
static char *inside_brackets(Arena *arena, const char *text) {
    static const char opening[] = "[{(", closing[] = "]})";
    const char *bracket = strchr(opening, text[0]);
    size_t length = strlen(text);
    if (!bracket || strchr(text, closing[bracket - opening]) != text + length - 1)
        return NULL;
    return memcpy(ALLOC(arena, char, length), text + 1, length - 2);
}

/* Text from a web page or a word processor has no-break spaces around its conjunctions. */
static const char *with_plain_spaces(Arena *arena, const char *text) {
    const char *at = text;
    while (*at && (*at == ' ' || *at == '\n' || !space_length(at)))
        at++;
    if (!*at)
        return text;
    char *plain = ALLOC(arena, char, strlen(text) + 1);
    for (char *to = plain; *text; to++) {
        size_t space = *text == '\n' ? 0 : space_length(text);
        *to = (char)(space ? ' ' : *text);
        text += space ? space : 1;
    }
    return plain;
}

bool listing_is_packed(const char *text) {
    size_t length = strspn(text + (*text != '\0'), "0123456789ABCDEFGHIJKLMNOPQRSTUVWXYZ");
    return length >= 2 && strchr("({", *text) && strchr(")}", text[length + 1]) &&
           strlen(text) == length + 2;
}

Listing listing_read(Arena *arena, const char *text) {
    const Listing none = {LISTING_NONE, NULL, 0};
    text = with_plain_spaces(arena, text);
    if (!strpbrk(text, " ,;/|&\n[{(") || cell_read(text, '.').kind == CELL_UNKNOWN ||
        listing_is_packed(text))
        return none;
    const char *inside = inside_brackets(arena, text);
    if (inside) {
        Listing listing = split_loosest(arena, inside, true);
        listing.form = LISTING_BRACKETS;
        return listing;
    }
    if (strchr("[(", text[0]) && strchr("])", strchr(text, '\0')[-1]))
        return none;
    if (strncasecmp(text, "either ", strlen("either ")) == 0)
        text += strlen("either ");
    Listing listing = split_loosest(arena, text, false);
    return listing.count < 2 || is_one_of(listing.parts[listing.count - 1], open_ends) ? none
                                                                                       : listing;
}

Listing listing_of_items(Arena *arena, const char *text) {
    Listing listing = {LISTING_COMMAS, NULL, 0};
    char *rest = *text ? inside_brackets(arena, text) : NULL;
    char *state, *list = rest ? rest : arena_string(arena, text);
    for (char *part; (part = strtok_r(list, ",;|", &state)); list = NULL)
        add_part(arena, &listing, part);
    return listing;
}
