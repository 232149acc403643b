#include "core/io/input/read_options.h"

#include <string.h>

enum {
    PROBLEM,
    ROOT,
    OBJECTIVE,
    CAP,
    ENCODING,
    LITERAL,
    NAME_COLUMN,
    WEIGHT_COLUMN,
    CLASS_COLUMN,
    DISTINCT,
    CONFLICTS,
    IGNORE,
    WEIGHTS,
    COSTS,
    UNKNOWN,
    EITHER,
    TRANSPOSE,
    ITEMS,
    NO_HEADER,
    HEADER,
    SEPARATOR,
    DECIMAL,
    KEEP_CASE,
    COST_ROW,
    SKIP_LINES,
    COUNT
};

const char *const unknown_rule_names[] = {"own", "no", "random", "any", NULL};
static const char *const separator_names[] = {"comma", "semicolon", "tab", "bar", "space", NULL};
static const char separator_characters[] = ",;\t| ";
static const char *const decimal_names[] = {"point", "comma", NULL};

const Option read_option_table[] = {
    [PROBLEM] = {"problem", 0, "P", "pose the instance as isolation, odt, adaptsp or adaptrp"},
    [ROOT] = {"root", 0, "V", "start from this vertex, in the file's own numbering"},
    [OBJECTIVE] = {"objective", 0, "NAME", "the cost to minimise: expected or worst"},
    [CAP] = {"cap", 0, "COST", "the most that any scenario may pay, or none"},
    [ENCODING] = {"encoding", 0, "NAME",
                  "of a file that is not in UTF-8, such as cp1252 or utf-16"},
    [LITERAL] = {"literal", 0, NULL,
                 "take the file as it stands, wherever no other option settles a doubt"},
    [NAME_COLUMN] = {"name-column", 0, "C",
                     "the column of names: a header name, @3 for the third, or none"},
    [WEIGHT_COLUMN] = {"weight-column", 0, "C", "the column of priors, or none"},
    [CLASS_COLUMN] = {"class-column", 0, "C", "the column of classes: find the class, not the row"},
    [DISTINCT] = {"distinct", 0, NULL, "equal rows count once; otherwise their priors add up"},
    [CONFLICTS] = {"conflicts", 0, "RULE",
                   "the class of equal rows whose classes differ: joint or majority"},
    [IGNORE] = {"ignore", 0, "C[,C...]", "columns that are not tests"},
    [WEIGHTS] = {"weights", 0, "FILE[:C]", "take the priors from a column of another file"},
    [COSTS] = {"costs", 0, "FILE[:C]", "take the costs of the tests from another file"},
    [UNKNOWN] = {"unknown", 0, "RULE",
                 "an unknown cell is: own (an outcome of its own), no, random or any"},
    [EITHER] = {"either", 0, NULL, "cells such as 'red or white' or [n, w] list possible outcomes"},
    [TRANSPOSE] = {"transpose", 0, NULL, "tests are in rows, and scenarios in columns"},
    [ITEMS] = {"items", 0, NULL, "a row lists the items that it has; each is a yes-or-no test"},
    [NO_HEADER] = {"no-header", 0, NULL, "the table's first row is data"},
    [HEADER] = {"header", 0, NULL, "the table's first row is a header, whatever it looks like"},
    [SEPARATOR] = {"separator", 0, "NAME", "between cells: comma, semicolon, tab, bar or space"},
    [DECIMAL] = {"decimal", 0, "MARK", "the decimal mark, for numbers like 1,234: point or comma"},
    [KEEP_CASE] = {"keep-case", 0, NULL, "texts such as Aa and AA are different outcomes"},
    [COST_ROW] = {"cost-row", 0, "NAME", "the name of the row that holds the costs of the tests"},
    [SKIP_LINES] = {"skip-lines", 0, "N[,N...]",
                    "lines that are no part of the table, as in 1,7-9"},
    [COUNT] = {NULL, 0, NULL, NULL},
};

/* Where an option is stored: as a text, perhaps one of some choices, or as a switch. */
typedef struct {
    const char **text;
    const char *const *choices;
    bool *on;
} Setting;

static Setting setting_of(ReadOptions *options, int index) {
    const Setting settings[COUNT] = {
        [PROBLEM] = {.text = &options->question.problem, .choices = problem_names},
        [ROOT] = {.text = &options->root},
        [OBJECTIVE] = {.text = &options->question.objective, .choices = objective_names},
        [CAP] = {.text = &options->question.cap},
        [ENCODING] = {.text = &options->encoding},
        [LITERAL] = {.on = &options->literal},
        [COST_ROW] = {.text = &options->cost_row},
        [SKIP_LINES] = {.text = &options->skip_lines},
        [NAME_COLUMN] = {.text = &options->name_column},
        [WEIGHT_COLUMN] = {.text = &options->weight_column},
        [CLASS_COLUMN] = {.text = &options->class_column},
        [DISTINCT] = {.on = &options->distinct},
        [CONFLICTS] = {.text = &options->conflicts, .choices = conflict_rule_names},
        [IGNORE] = {.text = &options->ignore},
        [WEIGHTS] = {.text = &options->weights},
        [COSTS] = {.text = &options->costs},
        [UNKNOWN] = {.text = &options->unknown, .choices = unknown_rule_names},
        [EITHER] = {.on = &options->either},
        [TRANSPOSE] = {.on = &options->transpose},
        [ITEMS] = {.on = &options->items},
        [NO_HEADER] = {.on = &options->no_header},
        [HEADER] = {.on = &options->header},
        [SEPARATOR] = {.text = &options->separator, .choices = separator_names},
        [DECIMAL] = {.text = &options->decimal, .choices = decimal_names},
        [KEEP_CASE] = {.on = &options->keep_case},
    };
    return settings[index];
}

bool read_options_set(ReadOptions *options, const char *name, const char *value, Error *error) {
    const char *names[COUNT + 1];
    for (int i = 0; i <= COUNT; i++)
        names[i] = read_option_table[i].name;
    int index, choice;
    if (!parse_choice("option", name, names, &index, error))
        return false;
    Setting setting = setting_of(options, index);
    if (setting.on)
        return parse_yes_no(name, value ? value : "yes", setting.on, error);
    if (!value || !*value)
        return error_set(error, "%s needs a value: %s", name, read_option_table[index].help);
    if (setting.choices && !parse_choice("value", value, setting.choices, &choice, error))
        return error_locate(error, "--%s", name);
    if (index == CAP && !question_parse((QuestionParts){.cap = value}, &(Question){0}, error))
        return false;
    *setting.text = value;
    return true;
}

const char *read_options_for_tables(const ReadOptions *options) {
    ReadOptions given = *options;
    for (int i = NAME_COLUMN; i < COUNT; i++) {
        Setting setting = setting_of(&given, i);
        if (setting.on ? *setting.on : *setting.text != NULL)
            return read_option_table[i].name;
    }
    return NULL;
}

char read_option_character(const char *value) {
    for (int i = 0; value && separator_names[i]; i++)
        if (strcmp(value, separator_names[i]) == 0)
            return separator_characters[i];
    return value ? '.' : '\0';
}

bool read_options_problem(const ReadOptions *options, Problem *problem, Error *error) {
    Question question = plain_question(*problem);
    bool parsed = question_parse(options->question, &question, error);
    *problem = question.problem;
    return parsed;
}
