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

/* Something that the figures or tables lack, for the reader of the page. */
typedef struct {
    const char *subject, *text;
} Omission;

typedef struct {
    const Slice *slice;
    Picture *pictures;
    Omission *omissions;
    int picture_count, omission_count;
    Slugs names;
} Gallery;

/* The chart's slice must last. */
void gallery_add(Gallery *gallery, const Chart *chart, const char *name, const char *section);
void add_standard_figures(Gallery *gallery, const AllPairings *pairings);
void gallery_note_omission(Gallery *gallery, const char *subject, const char *text);

/* Writes the scripts and data in figures/, and draws them. */
void draw_figures(Gallery *gallery, Folder *folder, const Notices *notices);
