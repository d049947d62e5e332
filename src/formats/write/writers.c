/* The one table of the files that a run can be saved as. */
#include "formats/write/write.h"

#include "formats/json/experiment.h"
#include "formats/write/studies.h"

#include <glib/gi18n-lib.h>
#include <string.h>

static GBytes *write_routes(const FmcExperiment *experiment)
{
    return fmc_write_routes_csv(experiment->snapshot);
}

static GBytes *write_geojson(const FmcExperiment *experiment)
{
    return fmc_write_geojson(experiment->snapshot);
}

static GBytes *write_gpx(const FmcExperiment *experiment)
{
    return fmc_write_gpx(experiment->snapshot);
}

static GBytes *write_kml(const FmcExperiment *experiment)
{
    return fmc_write_kml(experiment->snapshot);
}

static GBytes *write_tours(const FmcExperiment *experiment)
{
    return fmc_write_tour_file(experiment->snapshot);
}

static GBytes *write_result(const FmcExperiment *experiment)
{
    return fmc_write_result_json(experiment->snapshot);
}

static GBytes *write_history(const FmcExperiment *experiment)
{
    return fmc_write_history_csv(experiment->snapshot->history);
}

static GBytes *write_points(const FmcExperiment *experiment)
{
    return fmc_write_points_csv(experiment->points);
}

static GBytes *write_runs(const FmcExperiment *experiment)
{
    g_autoptr(FmcRunTable) none = fmc_run_table_new();
    return fmc_write_runs_csv(experiment->studies ? experiment->studies->runs : none);
}

static const FmcWriter writers[] = {
    {".csv", N_("Routes as CSV"), TRUE, FALSE, write_routes},
    {".geojson", N_("Routes as GeoJSON"), TRUE, TRUE, write_geojson},
    {".gpx", N_("Routes as GPX"), TRUE, TRUE, write_gpx},
    {".kml", N_("Routes as KML"), TRUE, TRUE, write_kml},
    {".tour", N_("TSPLIB tour file"), TRUE, FALSE, write_tours},
    {".json", N_("Result as JSON"), TRUE, FALSE, write_result},
    {".history.csv", N_("History as CSV"), TRUE, FALSE, write_history},
    {".points.csv", N_("Points as CSV"), FALSE, FALSE, write_points},
    {FMC_RUNS_ENDING, N_("Table of runs as CSV"), FALSE, FALSE, write_runs},
    {".formicary", N_("Experiment"), FALSE, FALSE, fmc_write_experiment},
    {NULL},
};

const FmcWriter *fmc_writers(void)
{
    return writers;
}

const FmcWriter *fmc_writer_for_path(const char *path)
{
    g_autofree char *base = g_path_get_basename(path);
    g_autofree char *small = g_ascii_strdown(base, -1);
    g_autofree char *name = g_strconcat(".", small, NULL);
    /* Not so for points: “delivery-points.csv” is as likely a name for routes. */
    if (g_str_has_suffix(name, "-history.csv") || g_str_has_suffix(name, "_history.csv"))
        name[strlen(name) - strlen(".history.csv")] = '.';
    const FmcWriter *found = NULL;
    for (const FmcWriter *writer = writers; writer->ending && strchr(base, '.'); writer++)
        if (g_str_has_suffix(name, writer->ending) &&
            (!found || strlen(writer->ending) > strlen(found->ending)))
            found = writer;
    return found;
}

gboolean fmc_writer_accepts(const FmcWriter *writer, const FmcPoints *points, GError **error)
{
    if (!writer->needs_geo || fmc_points_are_geographic(points))
        return TRUE;
    g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT,
                _("A %s file needs latitudes and longitudes, which these points do not have; "
                  "write .csv or .tour instead"),
                writer->ending);
    return FALSE;
}

GBytes *fmc_writer_write(const FmcWriter *writer, const FmcExperiment *experiment, GError **error)
{
    if (!fmc_writer_accepts(writer, experiment->points, error))
        return NULL;
    if (writer->needs_tours && !(experiment->snapshot && experiment->snapshot->best)) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_INPUT, _("There are no tours to write yet"));
        return NULL;
    }
    return writer->write(experiment);
}
