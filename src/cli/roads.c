#include "cli/roads.h"

#include "cli/call.h"
#include "cli/terminal.h"
#include "roads/measure.h"
#include "roads/router.h"

#include <glib/gi18n-lib.h>

static gboolean override_choice(const FmcRoadFlags *flags, const FmcReadOptions *options,
                                FmcRoadChoice *choice, GError **error)
{
    if (options->measure != FMC_MEASURE_AUTO)
        choice->by_time = options->measure == FMC_MEASURE_TIME;
    return fmc_road_flags_choose(flags, choice, error);
}

gboolean fmc_road_flags_check(const FmcRoadFlags *flags, const FmcReadOptions *options,
                              GError **error)
{
    if (flags->path && options->matrix)
        return fmc_usage_error(error, _("Give either --roads or --matrix, not both"));
    if (flags->path && (options->directions == FMC_DIRECTIONS_AVERAGE || options->unit))
        return fmc_usage_error(error, _("--directions average and --unit are for tables; along "
                                        "roads, one-way streets are kept, in km or minutes"));
    return override_choice(flags, options, &(FmcRoadChoice){0}, error);
}

static void show_progress(FmcRoadStage stage, double share, gpointer data)
{
    if (!fmc_progress_line_is_due(data))
        return;
    g_autofree char *text = fmc_road_progress_describe(stage, share);
    fmc_progress_line_show(data, "%s", text);
}

static FmcPoints *follow_roads(const char *path, FmcRoadChoice choice, FmcPoints *points,
                               const char *folder, GPtrArray *warnings,
                               const FmcRoadProgress *progress, GError **error)
{
    g_autoptr(FmcExtract) given = path ? fmc_extract_read(path, progress, error) : NULL;
    if (path ? !given : !fmc_roads_restore(points, folder, warnings, progress, error))
        return NULL;
    if (points->roads && fmc_road_choice_equal(choice, fmc_road_choice_of(points)) &&
        (!given || fmc_roads_reattach(points, given, progress, NULL)))
        return fmc_points_ref(points);

    FmcExtract *extract = given ? given : fmc_points_get_extract(points);
    if (!extract) {
        fmc_usage_error(error, _("The experiment’s extract is gone or has changed, so it cannot be "
                                 "measured another way; give one with --roads"));
        return NULL;
    }
    if (points->metric == FMC_METRIC_MATRIX)
        g_ptr_array_add(warnings, g_strdup(_("The file’s own distances are set aside, and the "
                                             "points are measured anew along the roads")));
    return fmc_roads_measure(extract, points, choice, warnings, progress, error);
}

FmcPoints *fmc_road_flags_apply(const FmcRoadFlags *flags, const FmcReadOptions *options,
                                FmcPoints *points, const char *file, GPtrArray *warnings,
                                FmcInterrupt *interrupt, GError **error)
{
    if (!flags->path && !points->roads) {
        if (!flags->travel && !flags->reach)
            return fmc_points_ref(points);
        fmc_usage_error(error, _("--travel and --road-reach need an extract; give --roads FILE"));
        return NULL;
    }
    FmcRoadChoice choice = fmc_road_choice_of(points);
    if (!override_choice(flags, options, &choice, error) || !fmc_roads_accept(points, error))
        return NULL;

    FmcProgressLine line = {0};
    FmcRoadProgress progress = {fmc_interrupt_begin(interrupt, FMC_PHASE_SEARCH), show_progress,
                                &line};
    g_autofree char *folder = file ? g_path_get_dirname(file) : NULL;
    FmcPoints *measured =
        follow_roads(flags->path, choice, points, folder, warnings, &progress, error);
    fmc_progress_line_erase(&line);
    return measured;
}
