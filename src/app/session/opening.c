#include "app/session/opening.h"

#include "app/session/carry-over.h"
#include "app/session/warnings.h"
#include "content/samples.h"
#include "run/options.h"
#include "run/resume.h"

#include <glib/gi18n.h>

struct FmcOpening {
    FmcPoints *points;
    FmcPointsOrigin origin;
    FmcSettings *flags; /* or NULL */
    gboolean resumes;
    FmcReading *reading;     /* or NULL */
    const FmcLesson *lesson; /* or NULL */
};

FmcOpening *fmc_opening_new(FmcPoints *points, const FmcSettings *flags)
{
    FmcOpening *opening = g_new0(FmcOpening, 1);
    opening->points = fmc_points_ref(points);
    opening->flags = flags ? fmc_settings_copy(flags) : NULL;
    return opening;
}

FmcOpening *fmc_opening_new_for_sample(const char *id, const FmcSettings *flags, GError **error)
{
    g_autoptr(FmcPoints) points = fmc_sample_load(id, error);
    if (!points)
        return NULL;
    FmcOpening *opening = fmc_opening_new(points, flags);
    opening->origin.flags =
        g_strdupv((char **)(const char *[]){"--sample", id ? id : fmc_sample_at(0)->id, NULL});
    return opening;
}

FmcOpening *fmc_opening_new_for_lesson(const FmcLesson *lesson, GError **error)
{
    FmcOpening *opening = fmc_opening_new_for_sample(lesson->sample, NULL, error);
    if (opening)
        opening->lesson = lesson;
    return opening;
}

FmcOpening *fmc_opening_new_for_load(FmcLoad *load)
{
    FmcOpening *opening = fmc_opening_new(load->reading->points, load->flags);
    opening->reading = g_steal_pointer(&load->reading);
    opening->resumes = load->resumes;
    if (load->recovered.is_recovered)
        opening->origin = fmc_points_origin_copy(&load->recovered);
    else if (load->file)
        opening->origin = (FmcPointsOrigin){
            g_file_get_path(load->file), fmc_read_options_to_flags(&load->options),
            opening->reading->experiment != NULL, g_strdup(load->digest)};
    return opening;
}

void fmc_opening_free(FmcOpening *opening)
{
    fmc_points_unref(opening->points);
    fmc_points_origin_clear(&opening->origin);
    fmc_settings_free(opening->flags);
    g_clear_pointer(&opening->reading, fmc_reading_free);
    g_free(opening);
}

static const FmcExperiment *get_experiment(const FmcOpening *opening)
{
    return opening->reading ? opening->reading->experiment : NULL;
}

static FmcSettings * override(const FmcSettings *saved, const FmcSettings *flags)
{
    FmcSettings *settings = fmc_settings_copy(saved);
    if (flags)
        fmc_settings_override(settings, flags);
    return settings;
}

gboolean fmc_opening_check(const FmcOpening *opening, GError **error)
{
    if (!opening->resumes)
        return TRUE;
    const FmcExperiment *experiment = get_experiment(opening);
    if (!experiment || !experiment->snapshot) {
        g_set_error(error, FMC_ERROR, FMC_ERROR_SETTING,
                    _("--resume needs an experiment (.formicary) that holds a run"));
        return FALSE;
    }
    g_autoptr(FmcSettings) settings = override(experiment->settings, opening->flags);
    g_autoptr(FmcPlan) plan = fmc_plan_new(opening->points, settings, error);
    return plan && fmc_resume_check(experiment->snapshot->settings, plan->settings, error);
}

gboolean fmc_opening_is_experiment(const FmcOpening *opening)
{
    return get_experiment(opening) != NULL;
}

static FmcSettings *choose_settings(const FmcOpening *opening, FmcSession *session,
                                    FmcLessonPlayer *lesson_player)
{
    if (opening->lesson)
        return fmc_settings_copy(opening->lesson->settings);
    if (get_experiment(opening))
        return override(get_experiment(opening)->settings, opening->flags);
    /* A lesson's settings were made to show one effect, and suit nothing else. */
    g_autoptr(FmcSettings) none = fmc_settings_new();
    if (opening->flags || fmc_lesson_player_made_settings(lesson_player))
        return fmc_settings_for_launch(opening->flags ? opening->flags : none, opening->points);
    return fmc_settings_for_points(fmc_lane_get_chosen(fmc_session_get_lane(session)),
                                   fmc_session_get_colony_chosen(session), opening->points);
}

void fmc_opening_apply(const FmcOpening *opening, FmcSession *session,
                       FmcLessonPlayer *lesson_player)
{
    const FmcExperiment *experiment = get_experiment(opening);
    gboolean runs_anew =
        opening->flags && !opening->resumes && fmc_settings_ask_for_new_run(opening->flags);
    FmcSnapshot *saved = experiment && !runs_anew ? experiment->snapshot : NULL;
    g_autoptr(FmcSettings) settings = choose_settings(opening, session, lesson_player);
    if (opening->flags)
        fmc_session_set_colony_chosen(session,
                                      fmc_settings_has(opening->flags, FMC_SETTING_ALGORITHM));

    fmc_lesson_player_end(lesson_player);
    fmc_session_open(session, opening->points, &opening->origin, settings, saved, experiment);
    fmc_lesson_player_start(lesson_player, opening->lesson);
    if (!opening->lesson && (!saved || opening->resumes))
        fmc_playback_play(fmc_session_get_playback(session));
    if (opening->points->n == 0)
        g_object_set(fmc_session_get_workspace(session), "editing", TRUE, NULL);
    fmc_session_warn(session, opening->reading);
}
