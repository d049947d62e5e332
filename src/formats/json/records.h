/* Lists of points in JSON. Each is turned into a table, so that keys are read as headings are. */
#pragma once

#include "formats/json/positions.h"

typedef struct {
    const FmcJson *list;
    gboolean is_single;      /* `list` is one record */
    const FmcJson *headings; /* for records that are arrays; may be NULL */
    gboolean has_degrees;    /* pairs are known to be longitude and latitude */
} FmcRecords;

/* Fills the source's reading. */
gboolean fmc_json_read_records(FmcSource *source, const FmcRecords *records, GError **error);

/* The same under other options, for a list that is one part of the file. */
FmcReading *fmc_json_read_part(const FmcSource *source, const FmcRecords *records,
                               const FmcReadOptions *options, GError **error);
