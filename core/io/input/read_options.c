#include "core/io/input/read_options.h"

#include <string.h>

const char *const unknown_rule_names[] = {"own", "no", "random", "any", NULL};
static const char *const separator_names[] = {"comma", "semicolon", "tab", "bar", "space", NULL};
static const char separator_characters[] = ",;\t| ";
static const char *const decimal_names[] = {"point", "comma", NULL};

#define READ(member) .field = offsetof(ReadOptions, member)

/* From `name-column` on, they apply only to tables. */
const Option read_option_table[] = {
    {"problem", 0, "P", "pose the instance as isolation, odt, adaptsp or adaptrp",
     TAKES_CHOICE(problem_names), READ(question.problem)},
    {"root", 0, "V", "start from this vertex, in the file's own numbering", READ(root)},
    {"objective", 0, "NAME", "the cost to minimise: expected or worst",
     TAKES_CHOICE(objective_names), READ(question.objective)},
    {"cap", 0, "COST", "the most that any scenario may pay, or none", READ(question.cap)},
    {"encoding", 0, "NAME", "of a file that is not in UTF-8, such as cp1252 or utf-16",
     READ(encoding)},
    {"literal", 0, NULL, "take the file as it stands, wherever no other option settles a doubt",
     READ(literal)},
    {"name-column", 0, "C", "the column of names: a header name, @3 for the third, or none",
     READ(name_column)},
    {"weight-column", 0, "C", "the column of priors, or none", READ(weight_column)},
    {"class-column", 0, "C", "the column of classes: find the class, not the row",
     READ(class_column)},
    {"distinct", 0, NULL, "equal rows count once; otherwise their priors add up", READ(distinct)},
    {"conflicts", 0, "RULE", "the class of equal rows whose classes differ: joint or majority",
     TAKES_CHOICE(conflict_rule_names), READ(conflicts)},
    {"ignore", 0, "C[,C...]", "columns that are not tests", READ(ignore)},
    {"weights", 0, "FILE[:C]", "take the priors from a column of another file", READ(weights)},
    {"costs", 0, "FILE[:C]", "take the costs of the tests from another file", READ(costs)},
    {"unknown", 0, "RULE", "an unknown cell is: own (an outcome of its own), no, random or any",
     TAKES_CHOICE(unknown_rule_names), READ(unknown)},
    {"either", 0, NULL, "cells such as 'red or white' or [n, w] list possible outcomes, or regions",
     READ(either)},
    {"transpose", 0, NULL, "tests are in rows, and scenarios in columns", READ(transpose)},
    {"items", 0, NULL, "a row lists the items that it has; each is a yes-or-no test", READ(items)},
    {"no-header", 0, NULL, "the table's first row is data", READ(no_header)},
    {"header", 0, NULL, "the table's first row is a header, whatever it looks like", READ(header)},
    {"separator", 0, "NAME", "between cells: comma, semicolon, tab, bar or space",
     TAKES_CHOICE(separator_names), READ(separator)},
    {"decimal", 0, "MARK", "the decimal mark, for numbers like 1,234: point or comma",
     TAKES_CHOICE(decimal_names), READ(decimal)},
    {"keep-case", 0, NULL, "texts such as Aa and AA are different outcomes", READ(keep_case)},
    {"cost-row", 0, "NAME", "the name of the row that holds the costs of the tests",
     READ(cost_row)},
    {"skip-lines", 0, "N[,N...]", "lines that are no part of the table, as in 1,7-9",
     READ(skip_lines)},
    {0},
};

bool read_options_set(ReadOptions *options, const char *name, const char *value, Error *error) {
    const Option *option = option_choose(read_option_table, "option", name, error);
    if (!option)
        return false;
    if (option->value && (!value || !*value))
        return error_set(error, "%s needs a value: %s", name, option->help);
    if (strcmp(name, "cap") == 0 &&
        !question_parse((QuestionParts){.cap = value}, &(Question){0}, error))
        return false;
    return option_store(option, option->value ? line_of("--%s", name).text : name, value, options,
                        error);
}

const char *read_options_for_tables(const ReadOptions *options) {
    for (const Option *option = option_named(read_option_table, "name-column"); option->name;
         option++) {
        const void *field = (const char *)options + option->field;
        if (option->value ? *(const char *const *)field != NULL : *(const bool *)field)
            return option->name;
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
