/* What the ending of a path asks for. */
#pragma once

#include "formats/write/write.h"
#include "render/export.h"

typedef enum {
    FMC_FILE_UNKNOWN,
    FMC_FILE_DATA,
    FMC_FILE_STUDY_DATA, /* the numbers of a sweep, a tuning or a table of runs */
    FMC_FILE_IMAGE,      /* this and those after it are pictures */
    FMC_FILE_SHEETS,
    FMC_FILE_ANIMATION,
} FmcFileKind;

typedef struct {
    FmcFileKind kind;
    FmcFigureKind figure;    /* what an image or an animation shows */
    gboolean is_video;       /* an animation that is not numbered images */
    FmcImageFormat format;   /* of an image */
    const FmcWriter *writer; /* for FMC_FILE_DATA */
} FmcEnding;

/* `figure` is what an image shows, unless its name ends like "x.chart.png", "x.bars.svg" or
 * "x.matrix.pdf". With FMC_FIGURE_SWEEP or a later kind, ".csv" and ".json" hold its numbers. */
FmcEnding fmc_ending_of(const char *path, FmcFigureKind figure);

static inline gboolean fmc_ending_is_picture(const FmcEnding *ending)
{
    return ending->kind >= FMC_FILE_IMAGE;
}

/* Refuses, with FMC_ERROR_SETTING, an unknown ending and a name like "x.matrix.csv", which asks for
 * a table that does not exist. */
gboolean fmc_ending_check(const char *path, FmcFigureKind figure, GError **error);

/* A sentence for a name like "x.points.png", whose middle word has no effect; or NULL. That is no
 * error, as the word may come from the name of the input. */
char *fmc_ending_dup_warning(const char *path, FmcFigureKind figure);
