/* report.html: findings, figures, tables and provenance, in one file that asks for no other. */
#include "bench/files/paths.h"
#include "bench/report/contents.h"
#include "bench/report/statistics/brackets.h"

#include <string.h>

extern const char embedded_page_css[], embedded_filter_js[], embedded_sort_js[];

enum { MAX_PAGE_ROWS = 1000, MAX_OPEN_ROWS = 60 }; /* of one table */
enum { MAX_OPEN_READINGS = 12 };
enum { FEW = 6 }; /* groups: more start folded */

static void put_element(FILE *stream, const char *start, const char *text, const char *end) {
    fputs(start, stream);
    put_html(stream, text);
    fputs(end, stream);
}

static void put_head(FILE *stream, const Slice *slice) {
    fputs("<!DOCTYPE html>\n<html lang=en>\n<meta charset=utf-8>\n"
          "<meta name=viewport content=\"width=device-width, initial-scale=1\">\n"
          "<meta http-equiv=Content-Security-Policy content=\"default-src 'none'; img-src data:; "
          "style-src 'unsafe-inline'; script-src 'unsafe-inline'\">\n",
          stream);
    put_element(stream, "<title>", slice->experiment->name, " · isobench</title>\n");
    fprintf(stream, "<style>\n%s</style>\n", embedded_page_css);
    put_element(stream, "<header><h1>", slice->experiment->name, "</h1>\n");
    fprintf(stream,
            "<p>%s of %s on %s, %d with a %s optimum.\n"
            "<nav><a href=#findings>Findings</a> <a href=#figures>Figures</a> "
            "<a href=#tables>Tables</a> <a href=#provenance>Provenance</a></nav></header>\n",
            text_count(slice->arena, slice->experiment->run_count, "run"),
            text_count(slice->arena, slice->solver_count, "solver"),
            text_count(slice->arena, slice->trials.count, "instance"),
            count_measured(slice, slice->trials, OVER_OPTIMUM), how_known(slice, slice->trials));
}

/* The page's script hides an element unless its data-group is chosen, all the solvers of its
 * data-all are ticked, and one of its data-any. */
static void put_controls(FILE *stream, const Slice *slice) {
    fputs("<form id=filter hidden autocomplete=off>\n<label><b>Group</b> <select id=group>"
          "<option value=\"\">all",
          stream);
    for (int g = 0; g < slice->experiment->group_count; g++) {
        fprintf(stream, "<option value=%d>", g);
        put_html(stream, slice->experiment->groups[g].name);
    }
    fputs("</select></label>\n<b>Solvers</b> <button type=button id=all-solvers>all</button> "
          "<button type=button id=no-solver>none</button>\n",
          stream);
    for (int s = 0; s < slice->solver_count; s++) {
        fprintf(stream, "<label><input type=checkbox checked value=%d>", s);
        put_element(stream, " ", slice->solvers[s].name, "</label>\n");
    }
    fputs("</form>\n", stream);
}

static void put_finding_list(FILE *stream, const Contents *contents, FindingList list) {
    fputs("<dl class=findings>\n", stream);
    for (int i = 0; i < contents->finding_count; i++) {
        const Finding *finding = &contents->findings[i];
        if (finding->list != list)
            continue;
        fputs(list == ALARMS ? "<div class=alarm" : "<div", stream);
        if (list == OF_GROUPS)
            fprintf(stream, " data-group=%d", finding->subject);
        if (list == OF_SOLVERS)
            fprintf(stream, " data-group=%d data-all=%d", only_group(contents->slice),
                    finding->subject);
        put_element(stream, "><dt>", finding->lead, "</dt>");
        put_element(stream, "<dd>", finding->text, "</dd></div>\n");
    }
    fputs("</dl>\n", stream);
}

static void open_fold(FILE *stream, const char *title, bool is_open) {
    put_element(stream,
                is_open ? "<details class=fold open><summary>" : "<details class=fold><summary>",
                title, "</summary>\n");
}

static void put_readings(FILE *stream, const Experiment *experiment) {
    if (experiment->reading_count == 0)
        return;
    open_fold(stream, "How the instances were read",
              experiment->reading_count <= MAX_OPEN_READINGS);
    fputs("<ul class=note>\n", stream);
    for (int i = 0; i < experiment->reading_count; i++)
        put_element(stream, "<li>", experiment->readings[i], "\n");
    fputs("</ul></details>\n", stream);
}

static void put_findings(FILE *stream, const Contents *contents) {
    fputs("<h2 id=findings>Findings</h2>\n<p class=note>A factor is a solver's cost over its "
          "rival's, first as a geometric mean. The tests are paired, at the 5% level.</p>\n",
          stream);
    put_finding_list(stream, contents, OF_SOLVERS);
    put_finding_list(stream, contents, GENERAL);
    open_fold(stream, "By group", contents->slice->subgroup_count <= FEW);
    put_finding_list(stream, contents, OF_GROUPS);
    fputs("</details>\n", stream);
    put_readings(stream, contents->slice->experiment);
}

/* Names of files hold nothing that HTML or a URL would read as more than text. */
static void put_links(FILE *stream, const char *folder, const char *name, const char *endings) {
    fprintf(stream, " <span class=files><code>%s/%s</code>", folder, name);
    for (int length; *endings; endings += length + (endings[length] == ' ')) {
        length = (int)strcspn(endings, " ");
        fprintf(stream, " <a href=\"%s/%s.%.*s\">%.*s</a>", folder, name, length, endings, length,
                endings);
    }
    fputs("</span>", stream);
}

/* As an image, where nothing in it can run or clash with the page. */
static void put_svg(FILE *stream, const char *svg) {
    fputs(" src=\"data:image/svg+xml,", stream);
    for (const char *at = svg; *at; at++) {
        if (*at == '\n' || *at == '\t')
            fputc(' ', stream);
        else if (strchr("\"%#&<>", *at) || (unsigned char)*at >= 0x7f)
            fprintf(stream, "%%%02X", (unsigned char)*at);
        else
            fputc(*at, stream);
    }
    fputc('"', stream);
}

static void put_figure(FILE *stream, const Contents *contents, const Picture *picture) {
    Arena *scratch = contents->slice->scratch;
    ArenaMark mark = arena_mark(scratch);
    const char *path = arena_format(scratch, "%s/figures/%s.svg", contents->path, picture->name);
    size_t size;
    const char *svg = picture->has_svg ? file_bytes(scratch, path, &size) : NULL;
    const Chart *chart = &picture->chart;
    fprintf(stream, "<figure id=\"figure-%s\" data-group=%d data-any=\"", picture->name,
            only_group(chart->slice));
    for (int i = 0; i < chart->solver_count; i++)
        fprintf(stream, "%s%d", i ? " " : "", chart->solvers[i]);
    fputs("\">", stream);
    if (svg) {
        put_element(stream, "<img alt=\"", text_join(scratch, picture->section, ": ", chart->title),
                    "\"");
        put_svg(stream, svg);
        fputs(">\n", stream);
    }
    put_element(stream, "<figcaption><b>", chart->title, ".</b> ");
    put_html(stream, chart->caption);
    put_links(stream, "figures", picture->name,
              picture->has_all_formats ? "pdf svg png gp dat"
              : svg                    ? "svg gp dat"
                                       : "gp dat");
    fputs("</figcaption></figure>\n", stream);
    arena_release(scratch, mark);
}

/* All but the first, which opens the page. */
static void put_figures(FILE *stream, const Contents *contents) {
    const Gallery *gallery = &contents->gallery;
    fputs("<h2 id=figures>Figures</h2>\n<p class=note>A figure stays whole while one of its "
          "solvers is ticked; <code>isobench plot -s</code> draws it with fewer.</p>\n",
          stream);
    Names sections = names_new(gallery->slice->arena);
    for (int i = 1; i < gallery->picture_count; i++)
        names_add(gallery->slice->arena, &sections, gallery->pictures[i].section);
    for (const char **section = sections.items; *section; section++) {
        open_fold(stream, *section, section == sections.items);
        fputs("<div class=gallery>\n", stream);
        for (int i = 1; i < gallery->picture_count; i++)
            if (strcmp(gallery->pictures[i].section, *section) == 0)
                put_figure(stream, contents, &gallery->pictures[i]);
        fputs("</div></details>\n", stream);
    }
}

static void put_table(FILE *stream, const Slice *slice, const ListedTable *listed) {
    const ReportTable *table = &listed->table;
    bool is_open = listed->place != ORDINARY || table->columns[table->column_count - 1].owner;
    fprintf(stream, "<details id=\"table-%s\" data-group=%d%s>", table->name,
            listed->group == NONE ? only_group(slice) : listed->group,
            is_open && table->row_count <= MAX_OPEN_ROWS ? " open" : "");
    put_element(stream, "<summary>", table->title, "");
    put_links(stream, "tables", table->name, listed->data ? "tex md csv" : "tex md");
    fputs("</summary>\n", stream);
    table_write_html(stream, table, MAX_PAGE_ROWS);
    fputs("</details>\n", stream);
}

static void put_tables(FILE *stream, const Contents *contents) {
    fputs("<h2 id=tables>Tables</h2>\n<p class=note>Click a heading to sort by it. Bold marks the "
          "best of all the solvers, ticked or not.</p>\n",
          stream);
    bool is_folded = false;
    for (int t = 0; t < contents->tables.count; t++) {
        const ListedTable *listed = &contents->tables.items[t];
        if (!is_folded && listed->place == ORDINARY && listed->group != NONE) {
            open_fold(stream, "By group", contents->slice->subgroup_count <= FEW);
            is_folded = true;
        }
        if (listed->place != FIRST_SCREEN)
            put_table(stream, contents->slice, listed);
    }
    fputs(is_folded ? "</details>\n" : "", stream);
}

/* Any alarms, and then the overview beside the first figure. */
static void put_first_screen(FILE *stream, const Contents *contents) {
    put_finding_list(stream, contents, ALARMS);
    fputs("<div id=first><div>\n", stream);
    for (int t = 0; t < contents->tables.count; t++)
        if (contents->tables.items[t].place == FIRST_SCREEN)
            put_table(stream, contents->slice, &contents->tables.items[t]);
    put_finding_list(stream, contents, HEADLINES);
    fputs("</div>\n", stream);
    if (contents->gallery.picture_count > 0)
        put_figure(stream, contents, contents->gallery.pictures);
    fputs("</div>\n", stream);
}

static void put_provenance(FILE *stream, const Slice *slice) {
    const Experiment *experiment = slice->experiment;
    fputs("<h2 id=provenance>Provenance</h2>\n<dl class=facts>\n", stream);
    for (int i = 0; i < experiment->fact_count; i++) {
        put_element(stream, "<div><dt>", experiment->provenance[i].key, "</dt>");
        put_element(stream, "<dd>", experiment->provenance[i].value, "</dd></div>\n");
    }
    fputs("</dl>\n<details><summary>The suite</summary>\n<pre>\n", stream);
    char *rest = arena_string(slice->arena, experiment->suite_text);
    while (rest && *rest)
        put_element(stream, "", strsep(&rest, "\n"), "\n");
    fputs("</pre></details>\n", stream);
}

static void put_page(FILE *stream, const void *subject) {
    const Contents *contents = subject;
    put_head(stream, contents->slice);
    fputs("<main>\n", stream);
    put_first_screen(stream, contents);
    put_controls(stream, contents->slice);
    put_findings(stream, contents);
    put_figures(stream, contents);
    put_tables(stream, contents);
    put_provenance(stream, contents->slice);
    fprintf(stream, "</main>\n<script>\n%s\n%s</script>\n</html>\n", embedded_sort_js,
            embedded_filter_js);
}

void write_page(Folder *folder, const Contents *contents) {
    folder_write(folder, "report.html", put_page, contents);
}
