/* Class cells that list regions, such as "a or b". */
#pragma once

#include "core/io/table/cells/listing.h"
#include "core/io/table/columns/table.h"

/* A spelling of the class column that is not read as a list, and may well be one; or NONE. */
int find_unread_regions(const Table *table);

/* For each spelling of the class column the regions that it lists, or LISTING_NONE for a plain
 * name. Null if the column is read without lists. */
const Listing *read_region_lists(const Table *table);
