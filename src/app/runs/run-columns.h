/* What the columns of the table of runs say, and how they sort. */
#pragma once

#include "model/run-words.h"

/* It borrows its pointers. */
typedef struct {
    const FmcRunTable *table;
    const FmcRunRow *row;
    const FmcPoints *open_points;
    FmcSettingSet differing; /* among all rows */
} FmcRunCell;

/* It owns both; `detail` may be NULL. */
typedef struct {
    char *text, *detail;
} FmcCellText;

typedef struct {
    const char *title; /* untranslated */
    FmcCellText (*describe)(const FmcRunCell *cell);
    int (*compare)(const FmcRunTable *table, const FmcRunRow *a, const FmcRunRow *b);
    gboolean is_wide;
} FmcRunColumn;

/* Ends with a NULL title. */
const FmcRunColumn *fmc_run_columns(void);
