#include "bench/cli/commands/list.h"

#include "bench/cli/command_table.h"
#include "bench/cli/help.h"
#include "bench/suite/builtin/builtin.h"
#include "solvers/solver.h"

#include <string.h>

enum { NAME_COLUMN = 19, PARAMETER_COLUMN = 26 };

enum { SOLVERS, FAMILIES, SUITES };
static const char *const topics[] = {"solvers", "families", "suites", NULL};

static void print_detail(Arena *arena, const char *label, const char *text) {
    if (text)
        print_entry(stdout, "", NAME_COLUMN, arena_format(arena, "%s: %s", label, text));
}

static const char *parameter_range(Arena *arena, const Option *parameter) {
    if (option_is_number(parameter))
        return arena_format(arena, " [%.10g to %.10g]", parameter->min, parameter->max);
    if (parameter->type != OPTION_CHOICE)
        return "";
    const char *choices = parameter->choices[0];
    for (int i = 1; parameter->choices[i]; i++)
        choices = arena_format(arena, "%s, %s", choices, parameter->choices[i]);
    return arena_format(arena, " [%s]", choices);
}

const char *solver_parameter_text(Arena *arena, const Solver *solver, const Option *parameter) {
    return arena_format(arena, "%s, as in %s:%s=%s, the default%s", parameter->help, solver->name,
                        parameter->name, parameter->fallback, parameter_range(arena, parameter));
}

static void print_solver(Arena *arena, const Solver *solver, bool in_full) {
    print_entry(stdout, solver->name, NAME_COLUMN, solver->summary);
    if (in_full) {
        for (const Option *each = solver->parameters; each && each->name; each++)
            print_detail(arena, "parameter", solver_parameter_text(arena, solver, each));
        print_detail(arena, "guarantee", solver->guarantee_text);
        print_detail(arena, "source", solver->citation);
    }
}

static void list_solvers(Arena *arena, bool in_full) {
    puts("Solvers (write NAME:KEY=VALUE; any heuristic takes +polish, +rollout or both):");
    for (int i = 0; solver_at(i); i++)
        print_solver(arena, solver_at(i), in_full);
}

static const char *parameter_default(Arena *arena, const Option *parameter) {
    bool has_default = parameter->fallback && *parameter->fallback;
    return arena_format(arena, "%s=%s", parameter->name,
                        has_default ? parameter->fallback : parameter->value);
}

const char *family_defaults(Arena *arena, const Family *family) {
    const char *defaults = "";
    for (const Option *const *parameter = family->parameters; *parameter; parameter++)
        defaults = arena_format(arena, "%s%s%s", defaults, *defaults ? " " : "",
                                parameter_default(arena, *parameter));
    return defaults;
}

static void print_family(Arena *arena, const Family *family, bool in_full) {
    print_entry(stdout, family->name, NAME_COLUMN, family->summary);
    if (in_full && family->parameters[0])
        print_entry(stdout, "", NAME_COLUMN, family_defaults(arena, family));
}

static void list_families(Arena *arena, bool in_full) {
    puts("Families (write NAME:KEY=VALUE,KEY=VALUE):");
    for (const Family *const *family = family_table; *family; family++)
        print_family(arena, *family, in_full);
    if (in_full)
        puts("\n'isobench list NAME' explains a family's parameters.");
}

static void describe_family(Arena *arena, const Family *family) {
    print_family(arena, family, false);
    print_detail(arena, "source", family->citation);
    puts("\nParameters, with their defaults:");
    for (const Option *const *entry = family->parameters; *entry; entry++) {
        const Option *parameter = *entry;
        print_entry(stdout, parameter_default(arena, parameter), PARAMETER_COLUMN,
                    arena_format(arena, "%s%s%s", parameter->help,
                                 parameter_range(arena, parameter),
                                 parameter->fallback ? "" : " (required)"));
    }
}

static void list_suites(void) {
    puts("Built-in suites (for 'isobench run NAME -o DIR'):");
    for (const BuiltinSuite *suite = builtin_suites; suite->name; suite++)
        print_entry(stdout, suite->name, NAME_COLUMN, suite->summary);
}

/* Describes the solver, family or suite of that name, if there is one. */
static bool describe(Arena *arena, const char *name) {
    Error ignored;
    SolverChoice choice;
    if (solver_find(name, &choice, &ignored)) {
        print_solver(arena, choice.solver, true);
        return true;
    }
    if (family_find(name)) {
        describe_family(arena, family_find(name));
        return true;
    }
    for (const BuiltinSuite *suite = builtin_suites; suite->name; suite++) {
        if (strcmp(name, suite->name) == 0) {
            fputs(suite->text, stdout);
            return true;
        }
    }
    return false;
}

static int refuse_name(Arena *arena, const char *name) {
    const char **names = NULL;
    int count = 0, index;
    for (const char *const *topic = topics; *topic; topic++)
        APPEND(arena, const char *, names, count, *topic);
    for (int i = 0; solver_at(i); i++)
        APPEND(arena, const char *, names, count, solver_at(i)->name);
    for (const Family *const *family = family_table; *family; family++)
        APPEND(arena, const char *, names, count, (*family)->name);
    for (const BuiltinSuite *suite = builtin_suites; suite->name; suite++)
        APPEND(arena, const char *, names, count, suite->name);
    APPEND(arena, const char *, names, count, NULL);
    Error error;
    parse_choice("name", name, names, &index, &error);
    return refuse(&error);
}

static int run(const Arguments *arguments) {
    Arena *arena = arguments->arena;
    if (arguments->operand_count == 0) {
        list_solvers(arena, false);
        putchar('\n');
        list_families(arena, false);
        putchar('\n');
        list_suites();
        puts("\n'isobench list NAME' says more about any of them.");
        return EXIT_DONE;
    }
    if (describe(arena, arguments->operands[0]))
        return EXIT_DONE;
    Error error;
    int topic;
    if (!parse_choice("list", arguments->operands[0], topics, &topic, &error))
        return refuse_name(arena, arguments->operands[0]);
    if (topic == SOLVERS)
        list_solvers(arena, true);
    else if (topic == FAMILIES)
        list_families(arena, true);
    else
        list_suites();
    return EXIT_DONE;
}

const Command list_command = {
    .name = "list",
    .operands = "[solvers|families|suites|NAME]",
    .max_operands = 1,
    .summary = "show the solvers, families and built-in suites",
    .description = "Shows the solvers with their guarantees, the families with their defaults, or "
                   "the built-in suites. Given a family's name it explains each parameter; given "
                   "a suite's, it prints the suite file, for you to copy and change.",
    .examples = (const char *const[]){"isobench list solvers", "isobench list euclidean",
                                      "isobench list quick > mine.ini", NULL},
    .run = run,
};
