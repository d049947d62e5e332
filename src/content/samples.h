/* The point sets that are built in. */
#pragma once

#include "model/points.h"
#include "model/settings.h"

typedef struct {
    const char *id;
    const char *label; /* untranslated */
} FmcSampleSet;

/* The first is the one to show when nobody chose. */
int fmc_sample_count(void);
const FmcSampleSet *fmc_sample_at(int index);

/* A NULL `id` is the first. The title and the names are in the user's language. */
FmcPoints *fmc_sample_load(const char *id, GError **error);

/* The first minute: the teaching colony with three salesmen and balance on. */
FmcSettings *fmc_sample_settings(void);

/* In iterations a second: at this pace those settings form their clusters in about ten seconds. */
#define FMC_SAMPLE_PACE 4.0
