/* The top of a table as it would be read, for a dialog in which the user picks the columns. */
#pragma once

#include "formats/read.h"

enum {
    FMC_PREVIEW_ROWS = 12,
    FMC_PREVIEW_COLUMNS = 64,
};

typedef struct {
    FmcLayout layout; /* what the options say, and the best guess at the rest */
    FmcPointsKind kind;
    int column_count;
    gboolean holds_distances[FMC_PREVIEW_COLUMNS];
    GStrv headings;  /* column_count of them; "" where there is none */
    GPtrArray *rows; /* a GStrv of column_count cells for each of the first rows of data */
    int read_rows;   /* those after them are left out */
} FmcPreview;

/* Works even where reading fails. NULL if the content is not a table: TSPLIB, JSON, a picture.
 * It takes time linear in the file's size. */
FmcPreview *fmc_preview_new(GBytes *bytes, const FmcReadOptions *options);
void fmc_preview_free(FmcPreview *preview);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcPreview, fmc_preview_free)
