#include "export/moments.h"

#include "model/unit.h"

#include <glib/gi18n-lib.h>

GPtrArray *fmc_moments_new(const FmcTimeline *timeline, gint64 until)
{
    GPtrArray *moments = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_snapshot_unref);
    for (int i = 0; i < fmc_timeline_count(timeline); i++)
        if (fmc_timeline_at(timeline, i)->iteration <= until)
            fmc_moments_add(moments, fmc_timeline_at(timeline, i));
    return moments;
}

void fmc_moments_add(GPtrArray *moments, FmcSnapshot *snapshot)
{
    if (!snapshot->best)
        return;
    fmc_snapshot_ref(snapshot);
    int place = (int)moments->len;
    while (place > 0 && fmc_moments_at(moments, place - 1)->iteration > snapshot->iteration)
        place--;
    if (place > 0 && fmc_moments_at(moments, place - 1)->iteration == snapshot->iteration)
        g_ptr_array_remove_index(moments, --place);
    g_ptr_array_insert(moments, place, snapshot);
}

static int find_nearest(const GPtrArray *moments, double iteration)
{
    int nearest = 0;
    for (int i = 1; i < (int)moments->len; i++)
        if (fabs((double)fmc_moments_at(moments, i)->iteration - iteration) <
            fabs((double)fmc_moments_at(moments, nearest)->iteration - iteration))
            nearest = i;
    return nearest;
}

int fmc_moments_find_share(const GPtrArray *moments, double share)
{
    double before = (double)fmc_moments_at(moments, 0)->iteration - 1;
    double span = (double)fmc_moments_last(moments)->iteration - before;
    return find_nearest(moments, before + pow(span, share));
}

gboolean fmc_moment_choice_parse(const char *text, FmcMomentChoice *choice, GError **error)
{
    g_auto(GStrv) items = g_strsplit(text, ",", -1);
    *choice = (FmcMomentChoice){(int)g_strv_length(items)};
    gboolean valid = choice->count > 0 && choice->count <= FMC_MOST_MOMENTS;
    for (int i = 0; valid && i < choice->count; i++)
        valid = g_ascii_string_to_signed(g_strstrip(items[i]), 10,
                                         i > 0 ? choice->iterations[i - 1] + 1 : 1, G_MAXINT,
                                         &choice->iterations[i], NULL);
    if (valid && choice->count == 1)
        *choice = (FmcMomentChoice){(int)choice->iterations[0]};
    if (valid && choice->count >= 2 && choice->count <= FMC_MOST_MOMENTS)
        return TRUE;
    *choice = (FmcMomentChoice){0};
    g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                _("Moments must be a count from 2 to %d, or that many rising iterations like "
                  "3,16,46, not “%s”"),
                FMC_MOST_MOMENTS, text);
    return FALSE;
}

/* The index of the one to show in this place, after the one at `previous`. */
static int pick(const GPtrArray *moments, const FmcMomentChoice *choice, int place, int previous)
{
    if (choice->iterations[place] > 0)
        return find_nearest(moments, (double)choice->iterations[place]);
    int spread = fmc_moments_find_share(moments, (place + 1.0) / choice->count);
    int latest = (int)moments->len - (choice->count - place);
    return MIN(MAX(spread, previous + 1), latest);
}

static void panel_clear(gpointer data)
{
    FmcPanel *panel = data;
    g_free((gpointer)panel->scene);
    g_free((gpointer)panel->label);
}

GArray *fmc_moments_dup_panels(const GPtrArray *moments, const FmcMomentChoice *choice,
                               const FmcScene *scene)
{
    GArray *panels = g_array_new(FALSE, FALSE, sizeof(FmcPanel));
    g_array_set_clear_func(panels, panel_clear);
    int previous = -1;
    for (int place = 0; moments->len > 0 && place < choice->count; place++) {
        int index = pick(moments, choice, place, previous);
        if (index <= previous)
            continue;
        previous = index;
        FmcScene *own = g_memdup2(scene, sizeof *scene);
        own->snapshot = fmc_moments_at(moments, index);
        own->trace_step = FMC_NO_STEP;
        g_autofree char *name = fmc_moment_dup_name(own->snapshot);
        g_autofree char *value = fmc_moment_dup_value(own);
        g_array_append_vals(panels, &(FmcPanel){own, g_strconcat(name, "\n", value, NULL)}, 1);
    }
    return panels;
}

char *fmc_moments_dup_warning(const GPtrArray *moments, const FmcMomentChoice *choice)
{
    for (int place = 0; moments->len > 0 && place < choice->count; place++) {
        gint64 wanted = choice->iterations[place];
        gint64 shown = fmc_moments_at(moments, find_nearest(moments, (double)wanted))->iteration;
        if (wanted > 0 && shown != wanted)
            return g_strdup_printf(
                _("There is no record of iteration %lld, so the nearest is shown: %lld."),
                (long long)wanted, (long long)shown);
    }
    return NULL;
}

char *fmc_moment_dup_name(const FmcSnapshot *snapshot)
{
    return g_strdup_printf(_("Iteration %'lld"), (long long)snapshot->iteration);
}

char *fmc_moment_dup_value(const FmcScene *scene)
{
    const FmcProblem *problem = scene->snapshot->problem;
    g_autofree char *value = fmc_unit_format(
        problem->unit, fmc_solution_value(fmc_scene_solution(scene), problem->objective));
    if (problem->objective == FMC_OBJECTIVE_TOTAL)
        return g_strdup_printf(_("Total %s"), value);
    return g_strdup_printf(
        problem->objective == FMC_OBJECTIVE_NORM ? _("Norm %s") : _("Longest %s"), value);
}
