#include "bench/report/report.h"

#include "bench/report/contents.h"

bool report_write(const Experiment *experiment, const char *path, const Notices *notices,
                  Error *error) {
    Slice slice = slice_of(experiment);
    Folder folder = folder_begin(slice.arena, path);
    AllPairings pairings = pair_all(&slice);
    Contents contents = {&slice, &pairings, .tables = {.slice = &slice, .pairings = &pairings},
                         .gallery = {.slice = &slice}, .path = path};
    add_ordered_parts(&contents, notices); /* first, so that they keep their names */
    add_standard_tables(&contents.tables);
    add_standard_figures(&contents.gallery, &pairings);
    write_csv_files(&folder, &contents.tables);
    write_tables(&folder, &contents.tables);
    draw_figures(&contents.gallery, &folder, notices);
    add_findings(&contents);
    write_page(&folder, &contents);
    bool written = folder_end(&folder, error);
    slice_free(&slice);
    return written;
}

void report_print_headline(const Experiment *experiment, FILE *stream) {
    Slice slice = slice_of(experiment);
    const char *gap = "";
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        ReportTable table = headline_table(&slice, measure);
        if (table.row_count == 0)
            continue;
        table_drop_empty_columns(&table);
        fputs(gap, stream);
        table_print(slice.arena, stream, &table);
        gap = "\n";
    }
    slice_free(&slice);
}
