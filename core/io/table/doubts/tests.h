/* The tests of the table of doubts. Each is false once an option has settled its doubt. */
#pragma once

#include "core/io/table/columns/table.h"

/* A test is given its row or its column, and fills in what else it finds. */
typedef struct {
    const Column *column;
    int row;
    int spelling;      /* of a cell */
    const char *other; /* a second text that the message shows */
} Spot;

typedef bool DoubtTest(const Table *table, Spot *spot);

/* shapes.c: the whole table */
DoubtTest has_tests_in_rows, has_list_places, has_a_pair_to_a_line, has_twin_items, is_a_map,
    has_class_conflicts;

/* lines.c */
DoubtTest is_header, is_second_header, is_blank, is_costs, is_total, is_note;

/* columns.c */
DoubtTest is_priors, is_id, is_class, is_unmarked_label, is_names, is_no_outcome, is_measurement;

/* cells.c */
DoubtTest has_unknown, has_packed_list, has_list, has_overlap, has_twins, has_stray, mixes_styles,
    has_unknown_class, has_listed_class, has_twin_classes;
