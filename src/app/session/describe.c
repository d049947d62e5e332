#include "app/session/describe.h"

#include "model/number.h"

#include <glib/gi18n.h>

char *fmc_describe_progress(FmcSession *session, FmcLane *lane)
{
    FmcPlayback *playback = fmc_session_get_playback(session);
    if (fmc_lane_get_refusal(lane))
        return g_strdup(fmc_lane_get_refusal(lane));
    const FmcSnapshot *snapshot = fmc_playback_get_shown(playback, lane);
    if (!snapshot || !snapshot->best)
        return g_strdup(fmc_playback_is_playing(playback) ? _("Building the first tours…")
                                                          : _("Ready to run"));

    const FmcPoints *points = snapshot->problem->points;
    g_autofree char *iteration = g_strdup_printf("%'lld", (long long)snapshot->iteration);
    g_autofree char *longest = fmc_length_format(points, snapshot->best->longest);
    g_autofree char *total = fmc_length_format(points, snapshot->best->total);
    return g_strdup_printf(_("Iteration %s · longest %s · total %s"), iteration, longest, total);
}

char *fmc_describe_gap(const FmcSnapshot *snapshot)
{
    if (!snapshot || !snapshot->best)
        return g_strdup("");
    if (fmc_snapshot_is_optimal(snapshot))
        return g_strdup(_("proven optimal"));
    if (snapshot->lower_bound <= 0)
        return g_strdup("");

    double value = fmc_solution_value(snapshot->best, snapshot->problem->objective);
    double percent = MAX(0.01, 100 * (value / snapshot->lower_bound - 1));
    int digits = percent < 1 ? 2 : 1;
    return g_strdup_printf(snapshot->bound_is_optimum ? _("%.*f%% above the optimum")
                                                      : _("%.*f%% above the lower bound"),
                           digits, percent);
}

char *fmc_describe_value(const FmcSettings *settings, FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    const char *text = fmc_settings_get_text(settings, id);
    if (!text)
        return g_strdup("");
    if (spec->type == FMC_TYPE_CHOICE)
        return g_strdup(_(spec->choices[fmc_settings_get_int(settings, id)].label));
    if (spec->type == FMC_TYPE_REAL)
        return g_strdup_printf("%g", fmc_settings_get_number(settings, id));
    const FmcColonyClass *colony = id == FMC_SETTING_ALGORITHM ? fmc_colony_find(text, NULL) : NULL;
    return g_strdup(colony ? _(colony->label) : text);
}

char *fmc_describe_difference(const FmcSettings *settings, const FmcSettings *other)
{
    if (!fmc_settings_agree(settings, other, FMC_SETTING_ALGORITHM)) {
        /* Two colonies may minimise different things, and then their curves do not compare. */
        g_autofree char *colony = fmc_describe_value(settings, FMC_SETTING_ALGORITHM);
        g_autofree char *objective = fmc_describe_value(settings, FMC_SETTING_OBJECTIVE);
        return fmc_settings_agree(settings, other, FMC_SETTING_OBJECTIVE)
                   ? g_steal_pointer(&colony)
                   : g_strdup_printf("%s (%s)", colony, objective);
    }
    GString *text = g_string_new(NULL);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        if (!fmc_settings_has(settings, id) || fmc_settings_agree(settings, other, id))
            continue;
        g_autofree char *value = fmc_describe_value(settings, id);
        g_string_append_printf(text, "%s%s %s", text->len > 0 ? ", " : "",
                               _(fmc_setting_spec(id)->label), value);
    }
    return g_string_free(text, FALSE);
}

static void append_tour(GString *text, const FmcScene *scene, int point)
{
    const FmcSolution *solution = fmc_scene_solution(scene);
    if (!solution)
        return;
    g_autofree int *owners = fmc_solution_dup_owners(solution, scene->snapshot->problem);
    int tour = owners[point];
    g_string_append_c(text, '\n');
    if (tour < 0) {
        g_string_append(text, _("The depot"));
        return;
    }
    g_autofree char *length = fmc_length_format(scene->map->points, solution->lengths[tour]);
    g_string_append_printf(text, _("Tour %d, of length %s"), tour + 1, length);
    if (scene->snapshot->firmness) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("Recent ants agree on its cluster %.0f%% of the time"),
                               100 * scene->snapshot->firmness[point]);
    }
}

char *fmc_describe_point(const FmcScene *scene, int point)
{
    const FmcPoints *points = scene->map->points;
    GString *text = g_string_new(NULL);
    if (points->names[point])
        g_string_printf(text, _("%s (point %d)"), points->names[point], point + 1);
    else
        g_string_printf(text, _("Point %d"), point + 1);

    FmcXY at = points->xy[point];
    FmcPointsKind kind = fmc_points_get_kind(points);
    if (kind == FMC_POINTS_GEO) {
        g_string_append_c(text, '\n');
        g_string_append_printf(text, _("Latitude %.4f°, longitude %.4f°"), at.y, at.x);
    } else if (kind == FMC_POINTS_PLANE) {
        g_string_append_printf(text, "\nx = %g   y = %g", at.x, at.y);
    }
    append_tour(text, scene, point);
    return g_string_free(text, FALSE);
}
