#include "app/open/pending-points.h"

#include "app/session/carry-over.h"
#include "app/session/warnings.h"
#include "content/samples.h"
#include "run/options.h"
#include "run/resume.h"

#include <glib/gi18n.h>

struct FmcPendingPoints {
    FmcPoints *points;
    FmcPointsOrigin origin;
    FmcSettings *flags; /* or NULL */
    gboolean resumes;
    FmcReading *reading;     /* or NULL */
    const FmcLesson *lesson; /* or NULL */
};

FmcPendingPoints *fmc_pending_points_new(FmcPoints *points, const FmcSettings *flags)
{
    FmcPendingPoints *pending = g_new0(FmcPendingPoints, 1);
    pending->points = fmc_points_ref(points);
    pending->flags = flags ? fmc_settings_copy(flags) : NULL;
    return pending;
}

FmcPendingPoints *fmc_pending_points_new_for_sample(const char *id, const FmcSettings *flags,
                                                    GError **error)
{
    g_autoptr(FmcPoints) points = fmc_sample_load(id, error);
    if (!points)
        return NULL;
    FmcPendingPoints *pending = fmc_pending_points_new(points, flags);
    pending->origin.flags =
        g_strdupv((char **)(const char *[]){"--sample", id ? id : fmc_sample_at(0)->id, NULL});
    return pending;
}

FmcPendingPoints *fmc_pending_points_new_for_lesson(const FmcLesson *lesson, GError **error)
{
    FmcPendingPoints *pending = fmc_pending_points_new_for_sample(lesson->sample, NULL, error);
    if (pending)
        pending->lesson = lesson;
    return pending;
}

FmcPendingPoints *fmc_pending_points_new_for_reading(FmcReadJob *job)
{
    FmcPendingPoints *pending = fmc_pending_points_new(job->reading->points, job->flags);
    pending->reading = g_steal_pointer(&job->reading);
    pending->resumes = job->resumes;
    if (job->recovered.is_recovered)
        pending->origin = fmc_points_origin_copy(&job->recovered);
    else if (job->file)
        pending->origin =
            (FmcPointsOrigin){g_file_get_path(job->file), fmc_read_options_to_flags(&job->options),
                              pending->reading->experiment != NULL, g_strdup(job->digest)};
    return pending;
}

void fmc_pending_points_free(FmcPendingPoints *pending)
{
    fmc_points_unref(pending->points);
    fmc_points_origin_clear(&pending->origin);
    fmc_settings_free(pending->flags);
    g_clear_pointer(&pending->reading, fmc_reading_free);
    g_free(pending);
}

static const FmcExperiment *get_experiment(const FmcPendingPoints *pending)
{
    return pending->reading ? pending->reading->experiment : NULL;
}

static FmcSettings *overridden(const FmcSettings *saved, const FmcSettings *flags)
{
    FmcSettings *settings = fmc_settings_copy(saved);
    if (flags)
        fmc_settings_override(settings, flags);
    return settings;
}

gboolean fmc_pending_points_check(const FmcPendingPoints *pending, GError **error)
{
    if (!pending->resumes)
        return TRUE;
    const FmcExperiment *experiment = get_experiment(pending);
    if (!experiment || !experiment->snapshot) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                    _("--resume needs an experiment (.formicary) that holds a run"));
        return FALSE;
    }
    g_autoptr(FmcSettings) settings = overridden(experiment->settings, pending->flags);
    g_autoptr(FmcPlan) plan = fmc_plan_new(pending->points, settings, error);
    return plan && fmc_resume_check(experiment->snapshot->settings, plan->settings, error);
}

gboolean fmc_pending_points_is_experiment(const FmcPendingPoints *pending)
{
    return get_experiment(pending) != NULL;
}

static FmcSettings *choose_settings(const FmcPendingPoints *pending, FmcSession *session,
                                    FmcLessonPlayer *lesson_player)
{
    if (pending->lesson)
        return fmc_settings_copy(pending->lesson->settings);
    if (get_experiment(pending))
        return overridden(get_experiment(pending)->settings, pending->flags);
    /* A lesson's settings were made to show one effect, and suit nothing else. */
    g_autoptr(FmcSettings) none = fmc_settings_new();
    if (pending->flags || fmc_lesson_player_made_settings(lesson_player))
        return fmc_settings_for_launch(pending->flags ? pending->flags : none, pending->points);
    return fmc_settings_for_points(fmc_lane_get_chosen(fmc_session_get_lane(session)),
                                   fmc_session_get_colony_chosen(session), pending->points);
}

void fmc_pending_points_apply(const FmcPendingPoints *pending, FmcSession *session,
                              FmcLessonPlayer *lesson_player)
{
    const FmcExperiment *experiment = get_experiment(pending);
    gboolean runs_anew =
        pending->flags && !pending->resumes && fmc_settings_ask_for_new_run(pending->flags);
    FmcSnapshot *saved = experiment && !runs_anew ? experiment->snapshot : NULL;
    g_autoptr(FmcSettings) settings = choose_settings(pending, session, lesson_player);
    if (pending->flags)
        fmc_session_set_colony_chosen(session,
                                      fmc_settings_has(pending->flags, FMC_SETTING_ALGORITHM));

    fmc_lesson_player_end(lesson_player);
    fmc_session_open(session, pending->points, &pending->origin, settings, saved, experiment);
    fmc_lesson_player_start(lesson_player, pending->lesson);
    if (!pending->lesson && (!saved || pending->resumes))
        fmc_playback_play(fmc_session_get_playback(session));
    if (pending->points->n == 0)
        g_object_set(fmc_session_get_workspace(session), "editing", TRUE, NULL);
    fmc_session_warn(session, pending->reading);
}
