/* A first pass over an extract. readosm trusts its input: it crashes on some damage, misreads some
 * variants of PBF, and does not say where a file is wrong or how far it has come. The survey
 * refuses all that, and counts what is to be read before any memory is spent on it. */
#pragma once

#include "roads/extract.h"

typedef struct {
    /* What it finds: */
    char *readable; /* a path that readosm can open: unpacked, and with the right ending */
    char *fingerprint;
    FmcBox bounds; /* empty unless the file states them */
    gint64 nodes, ways;
    GHashTable *deleted_ways; /* a set of gint64: an editor keeps these in the file */

    /* How: */
    char *name; /* for messages */
    const FmcRoadProgress *progress;
    struct archive *archive;
    GChecksum *checksum;
    gint64 size, offset;
    char *folder; /* temporary, for `readable`; or NULL */
    int copy;     /* a descriptor of `readable`, while a packed file is unpacked into it; or −1 */
    int file;
} FmcSurvey;

FmcSurvey *fmc_survey_extract(const char *path, const FmcRoadProgress *progress, GError **error);
void fmc_survey_free(FmcSurvey *survey);

/* For the two formats. Reading fills the buffer unless the file ends, and is −1 on failure. */
gssize fmc_survey_read(FmcSurvey *survey, void *buffer, gsize size, GError **error);
gboolean fmc_survey_xml(FmcSurvey *survey, GError **error);
gboolean fmc_survey_pbf(FmcSurvey *survey, GError **error);

/* Puts the file's name first, and returns FALSE. */
G_GNUC_PRINTF(4, 5)
gboolean fmc_survey_fail(const FmcSurvey *survey, GError **error, FmcError code, const char *format,
                         ...);

/* For a limit on a count of `things`, which are translated. */
gboolean fmc_survey_refuse_size(const FmcSurvey *survey, int limit, const char *things,
                                GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcSurvey, fmc_survey_free)
