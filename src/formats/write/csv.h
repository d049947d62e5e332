/* Writes CSV as RFC 4180 has it, but with plain line ends. */
#pragma once

#include "model/points.h"

/* Each adds a cell and the comma after it; ending the row takes the last comma back. */

/* Text that a spreadsheet would run as a formula gets an apostrophe before it. */
void fmc_csv_add_text(GString *csv, const char *text);

/* NaN leaves the cell empty. */
void fmc_csv_add_number(GString *csv, double value);

/* The headings, and the cells, of a position: latitude before longitude, x before y. */
void fmc_csv_add_axes(GString *csv, const FmcPoints *points);
void fmc_csv_add_position(GString *csv, const FmcPoints *points, int point);

void fmc_csv_end_row(GString *csv);

/* Frees `csv`. Excel takes text beyond ASCII for UTF-8 only after a byte-order mark: it gets one.
 */
GBytes *fmc_csv_finish(GString *csv);

/* The text of a cell without the apostrophe that fmc_csv_add_text() put before it. */
const char *fmc_csv_unguard(const char *cell);
