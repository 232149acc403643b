/* tables/: each table as Markdown and LaTeX, the macros, and a document that shows them all. */
#include "bench/output/markup.h"
#include "bench/report/statistics/brackets.h"
#include "bench/report/statistics/summary.h"
#include "bench/report/tables/numbers.h"
#include "bench/report/tables/standard.h"

static void define(FILE *stream, const char *prefix, const char *key, const char *value) {
    if (!*value)
        return;
    fprintf(stream, "\\isobenchDefine{%s%s}{", prefix, key);
    put_latex(stream, value);
    fputs("}\n", stream);
}

/* The numbers of the headline tables, for any set of instances. */
static void define_numbers(FILE *stream, const Slice *slice, const char *scope, Selection among) {
    Arena *arena = slice->arena;
    ArenaMark mark = arena_mark(arena);
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        Selection trials = select_measured(slice, among, measure);
        for (int s = 0; s < slice->solver_count; s++) {
            Summary summary = summarise(slice, trials, s);
            if (summary.runs == 0)
                continue;
            const Sample *ratios = &summary.of[measure];
            const char *prefix = arena_format(arena, "%s/%s/%s", scope, slice->solvers[s].slug,
                                              measure == OVER_OPTIMUM ? "" : "at-most-");
            define(stream, prefix, "runs", show_count(arena, summary.runs));
            define(stream, prefix, "left-out", show_count(arena, summary.runs - ratios->count));
            define(stream, prefix, "median",
                   show_measured(arena, ratios->median, measure, summary.decimals));
            define(stream, prefix, "mean",
                   show_measured(arena, ratios->mean, measure, summary.decimals));
            define(stream, prefix, "worst",
                   show_measured(arena, ratios->most, measure, summary.decimals));
            define(stream, prefix, "bound",
                   show_bound(arena, summary_bound(&summary, &summary.guarantee)));
        }
    }
    arena_release(arena, mark);
}

static void put_macros(FILE *stream, const void *subject) {
    const Tables *tables = subject;
    static const char lookups[] =
        "% \\isobenchProblem{odt}{isoalg}{mean} and \\isobenchGroup{stars}{isoalg}{worst} give "
        "the\n"
        "% numbers below. Asking for one that was not measured is an error.\n"
        "\\newcommand{\\isobenchDefine}[2]{\\expandafter\\def\\csname isobench/#1\\endcsname{#2}}\n"
        "\\newcommand{\\isobenchLookUp}[1]{\\ifcsname isobench/#1\\endcsname\n"
        "  \\csname isobench/#1\\endcsname\\else\\PackageError{isobench}{No number #1}{}\\fi}\n"
        "\\newcommand{\\isobenchProblem}[3]{\\isobenchLookUp{#1/#2/#3}}\n"
        "\\newcommand{\\isobenchGroup}[3]{\\isobenchLookUp{group/#1/#2/#3}}\n";
    const Slice *slice = tables->slice;
    fprintf(stream,
            "\\newcommand{\\isobenchRuns}{%d}\n\\newcommand{\\isobenchInstances}{%d}\n"
            "\\newcommand{\\isobenchProved}{%d}\n%s",
            slice->experiment->run_count, slice->trials.count,
            count_measured(slice, slice->trials, OVER_OPTIMUM) -
                count_bracketed(slice, slice->trials),
            lookups);
    FOR_EACH_POOL (pool, slice->problem_pools, slice->problem_pool_count)
        define_numbers(stream, slice, pool->slug, pool->trials);
    FOR_EACH_POOL (pool, slice->subgroups, slice->subgroup_count)
        define_numbers(stream, slice, line_of("group/%s", pool->slug).text, pool->trials);
}

static const char preamble[] = "% Every table with its note: run pdflatex all.tex in this folder.\n"
                               "\\documentclass{article}\n\\usepackage{booktabs,graphicx}\n"
                               "\\usepackage[margin=15mm]{geometry}\n"
                               "\\setlength{\\parindent}{0pt}\n\\setlength{\\tabcolsep}{4pt}\n"
                               "\\input{macros.tex}\n";

static void put_document(FILE *stream, const void *subject) {
    const Tables *tables = subject;
    fputs(preamble, stream);
    fputs("\\begin{document}\n\\small\n\\section*{", stream);
    put_latex(stream, tables->slice->experiment->name);
    fputs("}\n\\isobenchRuns{} runs on \\isobenchInstances{} instances, \\isobenchProved{} of "
          "them with a proved optimum.\n",
          stream);
    for (int t = 0; t < tables->count; t++) {
        fputs("\n\\subsection*{", stream);
        put_latex(stream, tables->items[t].table.title);
        fprintf(stream, "}\n\\input{%s.tex}\n\\par\\nopagebreak\\smallskip\n",
                tables->items[t].table.name);
        put_latex(stream, tables->items[t].table.note);
        fputc('\n', stream);
    }
    fputs("\\end{document}\n", stream);
}

void write_tables(Folder *folder, const Tables *tables) {
    for (int t = 0; t < tables->count; t++) {
        const ReportTable *table = &tables->items[t].table;
        const char *stem = arena_format(folder->arena, "tables/%s", table->name);
        folder_write(folder, line_of("%s.md", stem).text, table_write_markdown, table);
        folder_write(folder, line_of("%s.tex", stem).text, table_write_latex, table);
        if (tables->items[t].data)
            folder_write(folder, line_of("%s.csv", stem).text, table_write_csv,
                         tables->items[t].data);
    }
    folder_write(folder, "tables/macros.tex", put_macros, tables);
    folder_write(folder, "tables/all.tex", put_document, tables);
}
