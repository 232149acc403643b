#define _GNU_SOURCE
#include "core/io/table/headings.h"

#include "core/io/table/cell.h"

#include <ctype.h>
#include <string.h>
#include <strings.h>

static const char *const headings[] = {
    [HEADING_OTHER] = "",
    [HEADING_NAME] = "name|names|scenario|scenarios|scenario name|hypothesis|hypotheses",
    [HEADING_INDEX] = "unnamed 0|row names|rownames|rowname",
    [HEADING_PRIOR] = ("prior|priors|prior probability|prior prob|prior weight|"
                       "probability|probabilities|prob|wahrscheinlichkeit|probabilité|"
                       "probabilidad|probabilità|probabilidade"),
    [HEADING_AMOUNT] = ("weight|weights|count|counts|frequency|freq|prevalence|likelihood|share|"
                        "proportion|percent|percentage|cases"),
    [HEADING_COST] = ("cost|costs|test cost|test costs|cost of test|cost per test|cost test|"
                      "kosten|coût|coûts|coste|costo|custo"),
    [HEADING_TOTAL] = "total|totals|grand total|sum",
    [HEADING_NOTES] = "note|notes|remark|remarks|comment|comments|description",
    [HEADING_ID] = "id|key|index|idx|no|nr|number|row|serial|uuid",
    [HEADING_CLASS] =
        "class|classes|type|label|target|category|species|diagnosis|disease|outcome|group",
};

/* The words of the text, in any case and punctuation, up to a unit in brackets. */
static const char *read_words(const char *text, char *words, size_t capacity) {
    size_t length = 0;
    for (; *text && !strchr("([", *text) && length + 1 < capacity; text++) {
        if (isalnum((unsigned char)*text) || *text & 0x80)
            words[length++] = *text;
        else if (length > 0 && words[length - 1] != ' ')
            words[length++] = ' ';
    }
    words[length - (length > 0 && words[length - 1] == ' ')] = '\0';
    return text;
}

enum { LONGEST_HEADING = 40 };

static bool is_label_among(const char *text, const char *labels) {
    char words[LONGEST_HEADING];
    read_words(text, words, sizeof words);
    char *unit = strcasestr(words, " in "); /* cost in dollars */
    if (unit)
        *unit = '\0';
    return is_one_of(words, labels);
}

bool is_cost_label(const char *text) {
    return is_label_among(text, headings[HEADING_COST]);
}

bool hints_at_costs(const char *text) {
    return is_label_among(text,
                          "price|prices|test price|fee|fees|expense|effort|time|times|test time|"
                          "duration|seconds|secs|minutes|mins|hours|days|dollars|euros|usd|eur|gbp|"
                          "preis|prix|precio");
}

static const char test_words[] =
    "test|question|symptom|attribute|feature|trait|sensor|residual|probe|assay|marker|check|"
    "measurement|variable|sign|finding|property|properties|criterion|criteria|indicator|alarm|"
    "monitor|characteristic|characters|descriptor|query|queries|examination|exam|reaction|arr|"
    "testcase|merkmal|merkmale|frage|fragen|prüfung|prueba|pregunta|caractère|symptôme|síntoma";

/* In the singular or with an s. */
static bool is_noun_among(char *word, const char *nouns) {
    size_t length = strlen(word);
    if (is_one_of(word, nouns))
        return true;
    if (length < 2 || tolower((unsigned char)word[length - 1]) != 's')
        return false;
    word[length - 1] = '\0';
    return is_one_of(word, nouns);
}

/* Also "diagnostic test", "test no." and "symptom / disease", but not "test subject". */
bool hints_at_tests(const char *text) {
    char before_slash[LONGEST_HEADING] = "", words[LONGEST_HEADING];
    size_t length = strcspn(text, "/\\");
    memcpy(before_slash, text, length < LONGEST_HEADING ? length : LONGEST_HEADING - 1);
    read_words(before_slash, words, sizeof words);
    char *last = strrchr(words, ' ');
    if (last && is_one_of(last + 1, "name|names|id|no|nr|number|code|case|cases|point|points")) {
        *last = '\0';
        last = strrchr(words, ' ');
    }
    return is_noun_among(last ? last + 1 : words, test_words);
}

bool hints_at_items(const char *text) {
    return is_label_among(text, "items|item list|itemset|symptoms|signs|findings|features|traits|"
                                "attributes|properties|tags|keywords|products|ingredients|alarms");
}

static bool follows_letter(const Row *header, int column, int letter) {
    return column > 0 && tolower((unsigned char)*row_cell(header, column - 1)) == letter &&
           !row_cell(header, column - 1)[1];
}

bool hints_at_classes(const Row *header, int column) {
    char words[LONGEST_HEADING];
    read_words(row_cell(header, column), words, sizeof words);
    if (is_one_of(words, "y"))
        return column > 1 && !follows_letter(header, column, 'x');
    const char *last = strrchr(words, ' ');
    return is_one_of(words,
                     "answer|result|response|play|playtennis|play tennis|fault|failure|"
                     "illness|condition|kind|variety|klasse|classe|clase|diagnose|ergebnis") ||
           is_one_of(last ? last + 1 : words, "class|label|labels|target|diagnosis|prognosis|"
                                              "decision|verdict|conclusion|cause|classification");
}

bool hints_at_measurement(const char *text) {
    const char *unit = strpbrk(text, "([");
    return is_label_among(text, "height|length|width|depth|size|age|mass|volume|diameter|bmi|"
                                "temperature|speed|amplitude|voltage|wingspan") ||
           (unit && is_label_among(unit + 1, "kg|g|lb|lbs|m|cm|mm|km|in|ft|hz|khz|s|years"));
}

const char *heading_stem(Arena *arena, const char *text) {
    char words[LONGEST_HEADING], *stem = ALLOC(arena, char, LONGEST_HEADING), *to = stem;
    read_words(text, words, sizeof words);
    bool numbered = false;
    for (char *rest = words, *word; (word = strsep(&rest, " "));) {
        bool ordinal = is_one_of(word, "first|second|third|fourth|fifth|1st|2nd|3rd|4th|5th");
        for (const char *at = word; *at && !ordinal; at++) {
            ordinal |= isdigit((unsigned char)*at) != 0;
            if (!ordinal)
                *to++ = (char)tolower((unsigned char)*at);
        }
        numbered |= ordinal;
    }
    return numbered ? stem : "";
}

static bool is_letter(const char *text, int letter) {
    return tolower((unsigned char)text[0]) == letter && !text[1];
}

bool hints_at_counts(const Row *header, int column) {
    const char *text = row_cell(header, column);
    int letter = tolower((unsigned char)*text);
    bool in_alphabet = *text && !text[1] &&
                       ((column > 0 && is_letter(row_cell(header, column - 1), letter - 1)) ||
                        is_letter(row_cell(header, column + 1), letter + 1));
    return !in_alphabet &&
           is_label_among(text, "n|num|cnt|qty|quantity|occurrences|observations|n obs|"
                                "n cases|number of cases|times seen|anzahl");
}

/* After the first letter, one is dropped, added or changed, or two are swapped. */
static bool is_one_slip_from(const char *text, const char *word) {
    size_t same = 0;
    while (word[same] && tolower((unsigned char)text[same]) == word[same])
        same++;
    text += same;
    word += same;
    if (same == 0)
        return false;
    if ((*word && strcasecmp(text, word + 1) == 0) || (*text && strcasecmp(text + 1, word) == 0))
        return true;
    if (!*text || !*word)
        return false;
    bool swapped =
        tolower((unsigned char)text[0]) == word[1] && tolower((unsigned char)text[1]) == word[0];
    return strcasecmp(text + 1 + swapped, word + 1 + swapped) == 0;
}

const char *misspelt_prior_heading(const char *text) {
    static const char *const meant[] = {"prior",      "priors", "probability", "probabilities",
                                        "weight",     "count",  "frequency",   "likelihood",
                                        "prevalence", NULL};
    char words[LONGEST_HEADING];
    read_words(text, words, sizeof words);
    if (heading_role(words) != HEADING_OTHER || is_one_of(words, "county|court|weighs"))
        return NULL;
    for (const char *const *word = meant; *word; word++)
        if (is_one_slip_from(words, *word))
            return *word;
    return NULL;
}

HeadingRole heading_role(const char *text) {
    char words[LONGEST_HEADING];
    const char *unit = read_words(text, words, sizeof words), *last = strrchr(words, ' ');
    for (int role = HEADING_NAME; role <= HEADING_CLASS; role++) {
        bool measured = role == HEADING_AMOUNT && *unit && !strchr(unit, '%'); /* weight (kg) */
        if (!measured && is_one_of(words, headings[role]))
            return (HeadingRole)role;
    }
    return last && is_one_of(last + 1, "id") ? HEADING_ID : HEADING_OTHER;
}

bool is_cost_row(const Row *row) {
    int label = 0;
    while (label < row->count && label < 3 &&
           !row->cells[label][strspn(row->cells[label], "0123456789")])
        label++;
    return is_cost_label(row_cell(row, label));
}
