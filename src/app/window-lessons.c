/* Taking the window through a lesson. */
#include "app/window-private.h"

#include <glib/gi18n.h>

void fmc_window_open_lesson(FmcWindow *self, const char *id)
{
    for (guint i = 0; i < self->lessons->len; i++) {
        const FmcLesson *lesson = self->lessons->pdata[i];
        if (!g_str_equal(lesson->id, id))
            continue;
        FmcOpening *opening = fmc_window_sample_opening_new(self, lesson->sample, NULL);
        fmc_settings_free(opening->settings);
        opening->settings = fmc_settings_copy(lesson->settings);
        opening->lesson = lesson;
        fmc_window_open(self, opening);
        return;
    }
    fmc_session_notify(self->session, _("There is no lesson “%s”"), id);
}

static void run_lesson(FmcWindow *self, gboolean tried)
{
    const FmcLesson *lesson = self->lesson;
    fmc_lesson_card_show(self->lesson_card, self->lessons, lesson, tried);
    fmc_window_show_panel(self, lesson->panel);
    if (lesson->pace > 0) {
        fmc_session_set_pace(self->session, lesson->pace);
        fmc_session_play(self->session);
    } else {
        fmc_session_follow(self->session, 0);
    }
}

void fmc_window_start_lesson(FmcWindow *self, const FmcLesson *lesson)
{
    self->lesson = lesson;
    fmc_session_set_view(self->session, &lesson->view);
    run_lesson(self, FALSE);
}

void fmc_window_try_lesson(FmcWindow *self)
{
    FmcSession *session = self->session;
    if (!self->lesson)
        return;
    /* The first run's curve stays for comparison, if the second measures the same thing. */
    fmc_session_unpin_all(session);
    if (self->lesson->pace > 0 &&
        fmc_settings_agree(self->lesson->settings, self->lesson->tried, FMC_SETTING_OBJECTIVE))
        fmc_session_pin(session);
    fmc_lane_choose(session->lane, self->lesson->tried);
    fmc_session_reset(session, NULL);
    run_lesson(self, TRUE);
}

void fmc_window_end_lesson(FmcWindow *self)
{
    if (!self->lesson)
        return;
    self->lesson = NULL;
    self->session->pace_chosen = FALSE;
    fmc_lesson_card_show(self->lesson_card, self->lessons, NULL, FALSE);
    FmcView view = fmc_view_default();
    fmc_session_set_view(self->session, &view);
}
