/* How the library reports failure. */
#pragma once

#include <glib.h>

G_BEGIN_DECLS

#define FMC_API __attribute__((visibility("default")))

#define FMC_ERROR (fmc_error_quark())

/* Failures to open or write a file are in G_IO_ERROR or G_FILE_ERROR instead. */
typedef enum {
    FMC_ERROR_INPUT,      /* the points or tours are malformed */
    FMC_ERROR_AMBIGUOUS,  /* the file can be read in more than one way */
    FMC_ERROR_LIMIT,      /* the input is past a stated limit */
    FMC_ERROR_SETTING,    /* a setting is unknown, out of range, or not the colony's */
    FMC_ERROR_INFEASIBLE, /* no tours over these points can meet the settings */
} FmcError;

FMC_API GQuark fmc_error_quark(void);

G_END_DECLS
