/* The figures of a report. */
#pragma once

#include "bench/files/folder.h"
#include "bench/output/markup.h"
#include "bench/report/figures/kinds/chart.h"
#include "bench/report/statistics/pairing.h"

typedef struct {
    const char *name; /* of its files */
    const char *section;
    Chart chart;
    bool has_svg, has_all_formats;
} Picture;

typedef struct {
    const Slice *slice;
    Picture *pictures;
    int picture_count;
    Assignments omissions; /* what the report lacks, by subject, for the reader of the page */
    Slugs names;
} Gallery;

void gallery_add(Gallery *gallery, const Chart *chart, const char *name, const char *section);
void add_standard_figures(Gallery *gallery, const AllPairings *pairings);

/* Writes the scripts and data in figures/, and draws them. */
void draw_figures(Gallery *gallery, Folder *folder, const Notices *notices);
