/* Cells that list alternatives, such as "red or white". */
#pragma once

#include "core/io/table/columns/table.h"

/* A spelling that evidently lists outcomes of its column, or NONE. */
int find_evident_listing(const Table *table, const Column *column);

/* --either: gives the column its `alternatives`, and the spellings that occur only in them. */
void column_split_lists(const Table *table, Column *column);

/* Refuses a list that is empty, or holds an unknown or another list. */
bool check_alternatives(const Table *table, const Column *column);
