/* The figures of a report. */
#pragma once

#include "bench/files/folder.h"
#include "bench/output/markup.h"
#include "bench/report/figures/script/figure.h"
#include "bench/report/statistics/pairing.h"

typedef struct {
    const char *name; /* of its files */
    const char *section, *title, *caption;
    int group;    /* the only one that it is about, or NONE */
    int *solvers; /* that it shows, by their places in the experiment */
    int solver_count;
    Figure *figure;
    Extent values; /* on the axis that an order's range applies to */
    bool has_svg, has_all_formats;
} Picture;

/* Something that the figures or tables lack, for the reader of the page. */
typedef struct {
    const char *subject, *text;
} Omission;

typedef struct {
    const Slice *slice;
    const Order *order; /* for the standard figures, one that leaves everything open */
    Picture *pictures;
    Omission *omissions;
    int picture_count, omission_count;
    Slugs picture_names;
} Gallery;

void add_standard_figures(Gallery *gallery, const AllPairings *pairings);

/* The figure of a whole slice, or why there is none. It lasts as long as the slice. */
bool ordered_figure(const Slice *slice, const Order *order, Picture *picture, Error *error);

void gallery_note_omission(Gallery *gallery, const char *subject, const char *text);

/* Writes the scripts and data in figures/, and draws them. */
void draw_figures(Gallery *gallery, Folder *folder, const Notices *notices);
