/* One pair of functions for each format: whether a text is in it, and its reader. A reader fills
 * the source's reading. */
#pragma once

#include "formats/json/json.h"

gboolean fmc_is_json(const FmcSource *source);
gboolean fmc_read_json(FmcSource *source, GError **error);

gboolean fmc_is_xml(const FmcSource *source);
gboolean fmc_read_xml(FmcSource *source, GError **error);

gboolean fmc_is_tour_file(const FmcSource *source);
gboolean fmc_read_tour_file(FmcSource *source, GError **error);

gboolean fmc_is_tsplib(const FmcSource *source);
gboolean fmc_read_tsplib(FmcSource *source, GError **error);

gboolean fmc_is_solomon(const FmcSource *source);
gboolean fmc_read_solomon(FmcSource *source, GError **error);

gboolean fmc_is_cordeau(const FmcSource *source);
gboolean fmc_read_cordeau(FmcSource *source, GError **error);

/* Any text that is in none of the formats above. */
gboolean fmc_is_table(const FmcSource *source);
gboolean fmc_read_table(FmcSource *source, GError **error);

/* The kinds of XML. */
gboolean fmc_read_gpx(FmcSource *source, GError **error);
gboolean fmc_read_kml(FmcSource *source, GError **error);
gboolean fmc_read_tsplib_xml(FmcSource *source, GError **error);

/* The kinds of JSON, once it is parsed. */
gboolean fmc_read_geojson(FmcSource *source, const FmcJson *root, GError **error);
gboolean fmc_is_vroom(const FmcJson *root);
gboolean fmc_read_vroom(FmcSource *source, const FmcJson *root, GError **error);
gboolean fmc_read_json_problem(FmcSource *source, const FmcJson *root, GError **error);
gboolean fmc_read_experiment(FmcSource *source, const FmcJson *root, GError **error);
gboolean fmc_read_result(FmcSource *source, const FmcJson *root, GError **error);

/* Once the points are read: gives them the distances of `table`, which is the reading of --matrix
 * or NULL, and warns of the options that had nothing to act on. */
gboolean fmc_source_finish_options(FmcSource *source, FmcReading *table, GError **error);
