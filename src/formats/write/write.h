/* Everything that is written, other than pictures. All of it is UTF-8, the same in any locale. */
#pragma once

#include "formats/experiment.h"
#include "model/sweep-table.h"

/* One kind of file that a run can be saved as. */
typedef struct {
    const char *ending; /* with its dot: ".gpx", ".history.csv" */
    const char *label;  /* untranslated */
    gboolean needs_tours;
    gboolean needs_geo;
    GBytes *(*write)(const FmcExperiment *experiment);
} FmcWriter;

/* Ends with a NULL ending. */
const FmcWriter *fmc_writers(void);

/* By the path's ending, in any case; NULL if none fits. "history.csv" and "run-history.csv" count
 * as ending in ".history.csv". */
const FmcWriter *fmc_writer_for_path(const char *path);

/* Whether such points can be written so; if not, the error says why. Ask before a long run. */
gboolean fmc_writer_accepts(const FmcWriter *writer, const FmcPoints *points, GError **error);

/* Fails if the writer does not accept the points, or needs tours and there are none yet. */
GBytes *fmc_writer_write(const FmcWriter *writer, const FmcExperiment *experiment, GError **error);

/* These need the snapshot's best solution. */
GBytes *fmc_write_routes_csv(const FmcSnapshot *snapshot);
GBytes *fmc_write_geojson(const FmcSnapshot *snapshot);
GBytes *fmc_write_gpx(const FmcSnapshot *snapshot);
GBytes *fmc_write_kml(const FmcSnapshot *snapshot);
GBytes *fmc_write_tour_file(const FmcSnapshot *snapshot);

/* One line, as `solve --json` and `check --json` print it. */
GBytes *fmc_write_result_json(const FmcSnapshot *snapshot);
GBytes *fmc_write_check_json(const FmcProblem *problem, const FmcSolution *solution);

GBytes *fmc_write_history_csv(const FmcHistory *history);

/* Names, coordinates, work and the table of distances, as far as the points have them. */
GBytes *fmc_write_points_csv(const FmcPoints *points);

GBytes *fmc_write_sweep_csv(const FmcSweepTable *table);
GBytes *fmc_write_sweep_json(const FmcSweepTable *table);

/* Replaces the file, or leaves it whole and says why not. It keeps the file's owner, group,
 * permissions and links, and writes straight into a device or pipe such as /dev/stdout. */
gboolean fmc_write_atomically(const char *path, GBytes *bytes, GError **error);

/* The same with `size` bytes of an open file, which need not fit in memory. */
gboolean fmc_copy_atomically(const char *path, int source, gsize offset, gsize size,
                             GError **error);
