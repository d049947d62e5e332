/* What the export dialog offers, and in which formats. */
#pragma once

#include "app/session/export-job.h"

typedef struct {
    const char *label; /* untranslated */
    const char *ending;
} FmcFormat;

typedef struct {
    const char *label; /* translated */
    FmcFigureKind kind;
    FmcSubject subject;
    const FmcFormat *formats; /* of a picture, up to one with no label; else NULL */
    const char *ending;       /* where there is no such choice */
    const FmcWriter *writer;
} FmcProduct;

/* As FmcProduct: those that the job has the data for. */
GArray *fmc_products_new(const FmcExportJob *job);

gboolean fmc_product_moves(const FmcProduct *product);
