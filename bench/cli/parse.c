#include "bench/cli/parse.h"

#include "bench/cli/command_table.h"

#include <string.h>

static const Option *find_long(Arena *arena, const Command *command, const char *flag,
                               Error *error) {
    int count = 0, index;
    while (command_option(command, count))
        count++;
    const char **flags = ALLOC(arena, const char *, count + 1);
    for (int i = 0; i < count; i++)
        flags[i] = arena_format(arena, "--%s", command_option(command, i)->name);
    return parse_choice("option", flag, flags, &index, error) ? command_option(command, index)
                                                              : NULL;
}

static const Option *find_short(const Command *command, char letter) {
    for (int i = 0; command_option(command, i); i++)
        if (command_option(command, i)->letter == letter)
            return command_option(command, i);
    return NULL;
}

/* The option that `word` names, and the value that is part of the word, if any. */
static const Option *find_option(Arena *arena, const Command *command, const char *word,
                                 const char **attached, Error *error) {
    int length = (int)strcspn(word, "=");
    *attached = word[length] ? word + length + 1 : NULL;
    if (word[1] == '-')
        return find_long(arena, command, arena_format(arena, "%.*s", length, word), error);

    /* Read as a letter and its value, -seed would be the solver "eed". */
    const Option *option =
        find_long(arena, command, arena_format(arena, "-%.*s", length, word), error);
    if (option) {
        error_write(error, "unknown option '%.*s'; did you mean '--%s'?", length, word,
                    option->name);
        return NULL;
    }
    option = find_short(command, word[1]);
    if (!option)
        return find_long(arena, command, word, error);
    *attached = word[2] ? word + 2 + (word[2] == '=') : NULL;
    return option;
}

static void store(Arguments *arguments, const Option *option, const char *value) {
    int at = 0;
    while (at < arguments->option_count && strcmp(arguments->names[at], option->name) != 0)
        at++;
    if (at == arguments->option_count)
        arguments->names[arguments->option_count++] = option->name;
    else if (value && strstr(option->value, "..."))
        value = arena_format(arguments->arena, "%s,%s", arguments->values[at].text, value);
    arguments->values[at].text = value;
}

/* Returns how many words the option took; 0 on failure. */
static int parse_option(const Command *command, char *const *words, Arguments *arguments,
                        Error *error) {
    const char *value;
    const Option *option = find_option(arguments->arena, command, words[0], &value, error);
    if (!option)
        return 0;
    bool takes_next = option->value && !value && words[1] && strncmp(words[1], "--", 2) != 0;
    if (takes_next)
        value = words[1];
    if (option->value && (!value || !*value))
        return error_set(error, "--%s needs a value; write --%s %s", option->name, option->name,
                         option->value);
    if (!option->value && value)
        return error_set(error, "--%s takes no value; leave '%s' off", option->name, value);
    store(arguments, option, value);
    return 1 + takes_next;
}

/* Only now, since the last value of an option that is given twice stands. */
static bool check_values(const Command *command, Arguments *arguments, Error *error) {
    for (int i = 0; i < arguments->option_count; i++) {
        const char *flag = arena_format(arguments->arena, "--%s", arguments->names[i]);
        OptionValue *value = &arguments->values[i];
        if (!option_parse(find_long(arguments->arena, command, flag, error), flag, value->text,
                          value, error))
            return false;
    }
    return true;
}

static bool check_operands(const Command *command, const Arguments *arguments, Error *error) {
    if (arguments->operand_count < command->min_operands)
        return error_set(error, "%s needs %s; see 'isobench %s --help'", command->name,
                         command->operands, command->name);
    if (arguments->operand_count > command->max_operands)
        return error_set(error,
                         "unexpected '%s': %s takes only %s. Write lists and parameters with "
                         "commas and no spaces",
                         arguments->operands[command->max_operands], command->name,
                         command->operands);
    return true;
}

bool parse_arguments(const Command *command, char *const *words, Arguments *arguments,
                     Error *error) {
    int count = 0;
    while (words[count])
        count++;
    arguments->operands = ALLOC(arguments->arena, const char *, count + 1);
    arguments->names = ALLOC(arguments->arena, const char *, count + 1);
    arguments->values = ALLOC(arguments->arena, OptionValue, count + 1);
    bool options_ended = false;
    while (*words && !argument_given(arguments, "help")) {
        int taken = 1;
        if (options_ended || words[0][0] != '-' || !words[0][1])
            arguments->operands[arguments->operand_count++] = *words;
        else if (strcmp(*words, "--") == 0)
            options_ended = true;
        else
            taken = parse_option(command, words, arguments, error);
        if (taken == 0)
            return false;
        words += taken;
    }
    return argument_given(arguments, "help") ||
           (check_operands(command, arguments, error) && check_values(command, arguments, error));
}
