#include "core/io/table/cells/headings.h"

#include "core/io/table/cells/cell.h"

#include <ctype.h>
#include <string.h>

#define TEST_WORDS                                                                                 \
    "test|question|symptom|attribute|feature|trait|sensor|residual|probe|assay|marker|check|"      \
    "measurement|variable|sign|finding|property|properties|criterion|criteria|indicator|alarm|"    \
    "monitor|characteristic|descriptor|query|queries|examination|exam|reaction|arr|testcase|"      \
    "merkmal|merkmale|frage|fragen|prüfung|prueba|pregunta|caractère|symptôme|síntoma"

#define CASE_WORDS "sample|case|row|instance|patient|record|observation|obs|people|subject"

static const struct {
    const char *whole, *last_word;
} vocabulary[] = {
    [HEADING_NAME] = {"name|scenario|scenario name|hypothesis|hypotheses", ""},
    [HEADING_INDEX] = {"unnamed 0|row name|rowname", ""},
    [HEADING_PRIOR] = {"prior|prior probability|prior prob|prior weight|probability|probabilities|"
                       "prob|wahrscheinlichkeit|probabilité|probabilidad|probabilità|probabilidade",
                       ""},
    [HEADING_COST] = {"cost|test cost|cost of test|cost per test|cost test|kosten|coût|coste|costo|"
                      "custo",
                      ""},
    [HEADING_NOTES] = {"note|remark|comment|description", ""},
    [HEADING_AMOUNT] = {"weight|count|frequency|freq|prevalence|incidence|likelihood|chance|share|"
                        "proportion|percent|percentage|cases|num|cnt|qty|quantity|occurrences|"
                        "observations|samples|patients|wt|wgt|pct|times seen|anzahl|anteil|"
                        "häufigkeit",
                        "probability|prob|prior"},
    [HEADING_PRICE] = {"price|test price|fee|expense|effort|time|test time|duration|seconds|secs|"
                       "minutes|mins|hours|days|dollars|euros|usd|eur|gbp|preis|prix|precio",
                       "cost"},
    [HEADING_TOTAL] = {"total|grand total|subtotal|sum|summe|gesamt|mean|average", ""},
    [HEADING_TEST] = {"", TEST_WORDS},
    [HEADING_ITEMS] = {"items|item list|itemset|tags|keywords|products|ingredients", ""},
    [HEADING_ID] = {"key|index|idx|no|nr|number|row|serial|uuid", "id|name"},
    [HEADING_CLASS] = {"classes|klasse|classe|clase", "class|label|target|classification"},
    [HEADING_GROUP] = {"type|category|species|genus|family|disease|outcome|group|diagnose",
                       "diagnosis|prognosis|decision|verdict|conclusion|cause"},
    [HEADING_VERDICT] = {"answer|result|response|play|playtennis|play tennis|fault|failure|illness|"
                         "condition|kind|variety|ergebnis",
                         ""},
    [HEADING_TRAIT] = {"", "colour|color|size|shape|odour|odor|texture|pattern|height|length|width|"
                           "depth|age|mass|volume|diameter|temperature|speed|voltage|legs"},
};

enum { LONGEST_HEADING = 48 };

/* The words of the text in lower case, up to a unit such as "(kg)" or "in dollars", or a slash. */
static const char *read_words(const char *text, char *words) {
    size_t length = 0;
    for (; *text && !strchr("([/\\", *text) && length + 1 < LONGEST_HEADING; text++) {
        if (isalnum((unsigned char)*text) || *text & 0x80)
            words[length++] = (char)tolower((unsigned char)*text);
        else if (length > 0 && words[length - 1] != ' ')
            words[length++] = ' ';
    }
    words[length - (length > 0 && words[length - 1] == ' ')] = '\0';
    char *unit = strstr(words, " in ");
    if (unit)
        *unit = '\0';
    return text;
}

/* As it is, or with an s. */
static bool is_noun_among(const char *word, const char *nouns) {
    char singular[LONGEST_HEADING] = "";
    size_t length = strlen(word);
    if (length > 2 && word[length - 1] == 's')
        memcpy(singular, word, length - 1);
    return is_one_of(word, nouns) || (*singular && is_one_of(singular, nouns));
}

/* As "sample weight", "rel freq" or "number of patients", but not "body weight". */
static bool counts_cases(const char *words, const char *last) {
    Line first = line_of("%.*s", (int)strcspn(words, " "), words);
    if (is_noun_among(first.text, CASE_WORDS "|rel|relative|absolute|survey|sampling"))
        return is_noun_among(last, vocabulary[HEADING_AMOUNT].whole);
    return is_noun_among(last, CASE_WORDS) &&
           (is_one_of(first.text, "n|no|nr|number|total") ||
            is_noun_among(first.text, vocabulary[HEADING_AMOUNT].whole));
}

bool heading_is(const char *text, Heading heading) {
    char words[LONGEST_HEADING];
    const char *unit = read_words(text, words);
    char *last = strrchr(words, ' ');
    if (heading == HEADING_AMOUNT && *unit && !strchr(unit, '%')) /* weight (kg) */
        return false;
    if (heading == HEADING_AMOUNT &&
        (last ? counts_cases(words, last + 1) : !*words && strchr(text, '%')))
        return true;
    if (heading == HEADING_TEST && last && is_noun_among(last + 1, "name|id|no|number|case")) {
        *last = '\0';
        last = strrchr(words, ' ');
    }
    return is_noun_among(words, vocabulary[heading].whole) ||
           is_noun_among(last ? last + 1 : words, vocabulary[heading].last_word);
}

Heading heading_of(const char *text) {
    for (int heading = HEADING_NAME; heading <= HEADING_TRAIT; heading++)
        if (heading_is(text, (Heading)heading))
            return (Heading)heading;
    return HEADING_OTHER;
}

/* After the first letter, one is dropped, added or changed, or two are swapped. */
static bool is_one_slip_from(const char *text, const char *word) {
    if (*text != *word)
        return false;
    for (; *word && *text == *word; word++)
        text++;
    if (!*text || !*word)
        return strlen(text) + strlen(word) == 1;
    bool swapped = text[0] == word[1] && text[1] == word[0];
    return strcmp(text, word + 1) == 0 || strcmp(text + 1, word) == 0 ||
           strcmp(text + 1 + swapped, word + 1 + swapped) == 0;
}

bool is_misspelt_prior(const char *text) {
    static const char *const meant[] = {"prior",     "priors",     "probability", "weight", "count",
                                        "frequency", "likelihood", "prevalence",  NULL};
    char words[LONGEST_HEADING];
    read_words(text, words);
    for (const char *const *word = meant; *word; word++)
        if (is_one_slip_from(words, *word))
            return !is_one_of(words, "county|court");
    return false;
}

const char *heading_stem(Arena *arena, const char *text) {
    char words[LONGEST_HEADING], *stem = ALLOC(arena, char, LONGEST_HEADING), *to = stem, *rest;
    read_words(text, words);
    bool numbered = false;
    for (char *word = strtok_r(words, " ", &rest); word; word = strtok_r(NULL, " ", &rest)) {
        bool ordinal = is_one_of(word, "first|second|third|fourth|fifth|1st|2nd|3rd|4th|5th");
        for (const char *at = word; *at && !ordinal; at++) {
            ordinal = isdigit((unsigned char)*at);
            if (!ordinal)
                *to++ = *at;
        }
        numbered |= ordinal;
    }
    return numbered ? stem : "";
}
