/* The tables of a report. */
#pragma once

#include "bench/files/folder.h"
#include "bench/output/markup.h"
#include "bench/report/statistics/pairing.h"
#include "bench/report/tables/formats/table.h"

typedef struct {
    ReportTable table;
    const ReportTable *data; /* the same for a CSV file, if it was ordered; else null */
    int group;               /* the only one that it is about, or NONE */
    enum { ORDINARY, PROMINENT, FIRST_SCREEN } place; /* on the page */
} ListedTable;

typedef struct {
    const Slice *slice;
    const AllPairings *pairings;
    ListedTable *items;
    int count;
    Slugs names;
} Tables;

/* Adds it unless it has no rows. Its name changes if that is taken. */
void tables_add(Tables *tables, ListedTable listed);
void add_standard_tables(Tables *tables);

/* By question and solver, on the instances of `select_measured`. It may have no rows. */
ReportTable headline_table(const Slice *slice, Measure measure);

void write_csv_files(Folder *folder, const Tables *tables); /* summary.csv and comparisons.csv */
void write_tables(Folder *folder, const Tables *tables);    /* tables/ */
