/* The bytes of an extract: unpacked as they are read, counted against the limit, and summed. */
#pragma once

#include "roads/extract.h"

typedef enum {
    FMC_OSM_OTHER,
    FMC_OSM_XML,
    FMC_OSM_PBF,
} FmcOsmFormat;

typedef struct {
    char *name; /* for messages */
    FmcOsmFormat format;
    const FmcRoadProgress *progress;
    GChecksum *checksum; /* of what was read, once unpacked */
    struct archive *archive;
    gint64 size, offset;
    int descriptor;
} FmcOsmFile;

/* Fails unless the file begins like an extract. */
FmcOsmFile *fmc_osm_file_open(const char *path, const FmcRoadProgress *progress, GError **error);
void fmc_osm_file_free(FmcOsmFile *file);

/* Fills the buffer unless the file ends. −1 on failure, or once the work is cancelled. */
gssize fmc_osm_file_read(FmcOsmFile *file, void *buffer, gsize size, GError **error);

/* Puts the file's name first, and returns FALSE. */
G_GNUC_PRINTF(4, 5)
gboolean fmc_osm_file_fail(const FmcOsmFile *file, GError **error, FmcError code,
                           const char *format, ...);

/* Fails if a count of `things`, which are translated, is past its limit. */
gboolean fmc_osm_file_check_limit(const FmcOsmFile *file, gint64 count, int limit,
                                  const char *things, GError **error);

G_DEFINE_AUTOPTR_CLEANUP_FUNC(FmcOsmFile, fmc_osm_file_free)
