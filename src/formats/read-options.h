/* What the user may say about a file, where its content does not settle how to read it. */
#pragma once

#include "model/points.h"

typedef enum {
    FMC_HEADER_AUTO,
    FMC_HEADER_YES,
    FMC_HEADER_NO,
} FmcHeaderRow;

typedef enum {
    FMC_READ_AUTO,
    FMC_READ_PLANE,
    FMC_READ_GEO,
    FMC_READ_MATRIX,
} FmcReadKind;

typedef enum {
    FMC_MEASURE_AUTO, /* distance, if it is there */
    FMC_MEASURE_DISTANCE,
    FMC_MEASURE_TIME,
} FmcMeasure;

typedef enum {
    FMC_DIRECTIONS_AUTO, /* averaged if all are within 1%, else kept */
    FMC_DIRECTIONS_KEEP,
    FMC_DIRECTIONS_AVERAGE,
} FmcDirections;

typedef enum {
    FMC_ZEROS_AUTO, /* kept, with a warning if they cannot be real */
    FMC_ZEROS_REAL,
    FMC_ZEROS_MISSING,
} FmcZeros;

/* A distance such as 9999 or 1e9, far above all the others. */
typedef enum {
    FMC_HUGE_AUTO, /* kept, with a warning */
    FMC_HUGE_REAL,
    FMC_HUGE_MISSING,
} FmcHuge;

typedef enum {
    FMC_HIDDEN_ROWS_AUTO, /* kept, with a warning */
    FMC_HIDDEN_ROWS_KEEP,
    FMC_HIDDEN_ROWS_SKIP,
} FmcHiddenRows;

typedef enum {
    FMC_TRIANGLE_AUTO,
    FMC_TRIANGLE_LOWER,
    FMC_TRIANGLE_UPPER,
} FmcTriangle;

typedef enum {
    FMC_DIAGONAL_AUTO,
    FMC_DIAGONAL_YES,
    FMC_DIAGONAL_NO,
} FmcDiagonal;

/* All zeros leave everything automatic. The strings are owned. */
typedef struct {
    char *encoding; /* a name that iconv knows */
    char separator; /* ' ' stands for any run of white space */
    char decimal;   /* '.' or ',' */
    FmcHeaderRow header;
    char *x_column;    /* a heading, or a number from 1; the longitude of geographic points */
    char *y_column;    /* the same column as x if one cell holds both */
    char *name_column; /* "none" for no names */
    FmcReadKind kind;
    gboolean skip_bad_rows;
    char *language;    /* "uk" prefers a column or property name_uk to name */
    char *sheet;       /* of a workbook: a name, or a number from 1 */
    char *work_column; /* "none" for no work, and no warning about it */
    FmcHiddenRows hidden_rows;

    /* For tables of distances. */
    char *matrix; /* the path of a file with the distances between the points */
    char *from_column, *to_column, *distance_column; /* of a list of pairs */
    FmcTriangle triangle;                            /* of bare numbers */
    FmcDiagonal diagonal;
    FmcMeasure measure;
    FmcDirections directions;
    FmcZeros zeros;
    FmcHuge huge;
    FmcUnit unit; /* outranks what the file says */
} FmcReadOptions;

/* The work column, or NULL if there is to be no work. */
static inline const char *fmc_read_options_work_column(const FmcReadOptions *options)
{
    return g_strcmp0(options->work_column, "none") != 0 ? options->work_column : NULL;
}

/* With `matrix`, these options are about that file and not about the one with the points. */
static inline gboolean fmc_read_options_ask_for_pairs(const FmcReadOptions *options)
{
    return !options->matrix &&
           (options->from_column || options->to_column || options->distance_column);
}

static inline gboolean fmc_read_options_ask_for_triangle(const FmcReadOptions *options)
{
    return !options->matrix && (options->triangle || options->diagonal);
}

/* Fills `copy`, whose old content is not freed. */
void fmc_read_options_copy(FmcReadOptions *copy, const FmcReadOptions *options);
void fmc_read_options_clear(FmcReadOptions *options);

/* One option by its flag without the dashes, and its value as typed. NULL is automatic. */
gboolean fmc_read_options_set(FmcReadOptions *options, const char *flag, const char *text,
                              GError **error);
char *fmc_read_options_dup(const FmcReadOptions *options, const char *flag);

/* A flag for each option. `options` must outlive the parsing. */
GOptionGroup *fmc_read_options_group(FmcReadOptions *options);

/* Those flags as they would be typed to give `options`, one word each: "--kind=geo". */
GStrv fmc_read_options_to_flags(const FmcReadOptions *options);

/* As --separator spells it: "comma", "semicolon", "tab", "space" or "bar"; else NULL. */
const char *fmc_separator_name(char separator);

G_DEFINE_AUTO_CLEANUP_CLEAR_FUNC(FmcReadOptions, fmc_read_options_clear)
