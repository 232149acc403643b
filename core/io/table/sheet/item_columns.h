/* Under --items: where the header is, and which columns hold the lists. */
#pragma once

#include "core/io/table/sheet/sheet.h"

bool find_item_header(Sheet *sheet, HeaderWish wish);

/* For each column, whether it does; null on failure. */
bool *find_item_columns(const Sheet *sheet);
