/* What came of reading a file, and the limits on what is read. */
#pragma once

#include "formats/experiment.h"
#include "formats/read-options.h"
#include "formats/tours.h"

enum {
    FMC_MAX_FILE_BYTES = 512 * 1024 * 1024,
    FMC_MAX_COLUMNS = 16384,
    FMC_MAX_NESTING = 64,
};

/* How a file was read. Columns count from 0, and are −1 where there is none. */
typedef struct {
    char *encoding; /* NULL for a workbook */
    char separator; /* 0 unless the file is a table in text */
    char decimal;
    gboolean has_header;
    int x_column, y_column, name_column;
    int from_column, to_column, distance_column; /* of a list of pairs */
    gboolean is_guessed;                         /* no heading or option named the coordinates */
    char *work_heading; /* of a column that looks like work at each point, or NULL */
    GStrv sheets;       /* NULL unless the file is a workbook */
    int sheet;          /* the one that was read */
} FmcLayout;

void fmc_layout_clear(FmcLayout *layout);

/* The options that would make a difference to a file, and so are worth offering. */
typedef enum {
    FMC_CHOICE_MEASURE = 1 << 0,     /* it has distances and times */
    FMC_CHOICE_DIRECTIONS = 1 << 1,  /* some distances differ by direction */
    FMC_CHOICE_ZEROS = 1 << 2,       /* some distances are 0, and cannot be */
    FMC_CHOICE_WORK = 1 << 3,        /* see the layout's `work_heading` */
    FMC_CHOICE_HIDDEN_ROWS = 1 << 4, /* its sheet hides or filters out rows */
    FMC_CHOICE_HUGE = 1 << 5,        /* some distances are far above the others */
    FMC_CHOICE_PAIRS = 1 << 6,       /* it has a row for each pair of places */
    FMC_CHOICE_TRIANGLE = 1 << 7,    /* it has one half of a table of distances */
} FmcChoices;

typedef struct {
    FmcPoints *points;         /* NULL only for a tour file; has a title */
    FmcExperiment *experiment; /* for an experiment file, whose points are `points` */
    FmcTours *tours;           /* for a tour file; routes CSV and experiments have points too */
    const char *format;        /* for scripts: "table", "tsplib", "geojson" … */
    const char *format_label;  /* for people, translated */
    FmcLayout layout;
    FmcChoices choices;
    FmcMeasure measure;  /* of its table of distances, if it has just one and says which */
    FmcUnit work_unit;   /* as the file gave it, if it says */
    GPtrArray *notes;    /* how it was read, one translated line each: "Encoding: UTF-8" */
    GPtrArray *warnings; /* what was left out or assumed, one translated sentence each */
    GPtrArray *doubts;   /* those warnings which say that the file may have been misread */
} FmcReading;

FmcReading *fmc_reading_new(void);
void fmc_reading_free(FmcReading *reading);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcReading, fmc_reading_free)
