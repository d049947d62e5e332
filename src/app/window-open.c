/* How new points get into the window: from a file, a sample or the clipboard. */
#include "app/window-private.h"

#include "app/carry-over.h"
#include "app/import-dialog.h"
#include "app/task.h"
#include "app/widgets.h"
#include "content/samples.h"
#include "run/options.h"

#include <glib/gi18n.h>

FmcOpening *fmc_window_opening_new(FmcWindow *self, FmcPoints *points, const FmcSettings *flags)
{
    const FmcSession *session = self->session;
    FmcOpening *opening = g_new0(FmcOpening, 1);
    opening->document = fmc_document_new(points);
    opening->colony_chosen =
        flags ? fmc_settings_has(flags, FMC_SETTING_ALGORITHM) : session->colony_chosen;
    /* A lesson's settings were made to show one effect, and suit nothing else. */
    g_autoptr(FmcSettings) none = fmc_settings_new();
    opening->settings =
        flags || self->has_lesson_settings
            ? fmc_settings_for_launch(flags ? flags : none, points)
            : fmc_settings_for_points(session->lane->chosen, session->colony_chosen, points);
    return opening;
}

void fmc_opening_free(FmcOpening *opening)
{
    g_clear_pointer(&opening->document, fmc_document_free);
    g_clear_pointer(&opening->reading, fmc_reading_free);
    fmc_settings_free(opening->settings);
    g_free(opening);
}

/* All in one notice, since each notice replaces the last. `reading` may be NULL. */
static void show_warnings(FmcWindow *self, const FmcReading *reading)
{
    const FmcLane *lane = self->session->lane;
    g_autoptr(GString) text = g_string_new(NULL);
    for (guint i = 0; reading && i < reading->warnings->len; i++)
        g_string_append_printf(text, "%s\n", (char *)reading->warnings->pdata[i]);
    g_autofree char *rounding = lane->plan ? fmc_rounding_warning(lane->plan->problem) : NULL;
    if (rounding)
        g_string_append(text, rounding);
    if (lane->refusal && fmc_session_points(self->session)->n > 0)
        g_string_append(text, lane->refusal);
    if (text->len > 0)
        fmc_session_notify(self->session, "%s", g_strchomp(text->str));
}

void fmc_window_go_on(FmcWindow *self)
{
    FmcOpening *opening = g_steal_pointer(&self->waiting);
    if (!opening)
        return;
    if (!opening->document) {
        fmc_opening_free(opening);
        gtk_window_destroy(GTK_WINDOW(self));
        return;
    }
    FmcSession *session = self->session;
    const FmcExperiment *experiment = opening->reading ? opening->reading->experiment : NULL;
    gboolean blank = fmc_document_current(opening->document)->points->n == 0;
    fmc_window_end_lesson(self);
    self->has_lesson_settings = opening->lesson != NULL;
    session->colony_chosen = opening->colony_chosen;
    fmc_session_open(session, g_steal_pointer(&opening->document), opening->settings,
                     experiment ? experiment->snapshot : NULL,
                     experiment ? &experiment->view : NULL);

    if (opening->lesson)
        fmc_window_start_lesson(self, opening->lesson);
    else if (!experiment || !experiment->snapshot)
        fmc_session_play(session);
    if (blank)
        fmc_session_set_tool(session, FMC_TOOL_EDIT);
    show_warnings(self, opening->reading);
    fmc_opening_free(opening);
}

void fmc_window_open(FmcWindow *self, FmcOpening *opening)
{
    /* What was asked for last wins over a file that is still being read. */
    g_cancellable_cancel(self->loading);
    gtk_spinner_stop(self->spinner);
    g_clear_pointer(&self->waiting, fmc_opening_free);
    self->waiting = opening;
    if (fmc_document_is_modified(self->session->document))
        fmc_window_ask_about_edits(self);
    else
        fmc_window_go_on(self);
}

FmcOpening *fmc_window_sample_opening_new(FmcWindow *self, const char *id, const FmcSettings *flags)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcPoints) points = fmc_sample_load(id, &error);
    if (!points) {
        fmc_session_notify(self->session, "%s", error->message);
        return NULL;
    }
    FmcOpening *opening = fmc_window_opening_new(self, points, flags);
    opening->document->flags =
        g_strdupv((char **)(const char *[]){"--sample", id ? id : fmc_sample_at(0)->id, NULL});
    return opening;
}

void fmc_window_open_sample(FmcWindow *self, const char *id, const FmcSettings *flags)
{
    FmcOpening *opening = fmc_window_sample_opening_new(self, id, flags);
    if (opening)
        fmc_window_open(self, opening);
}

static void open_points(FmcWindow *self, FmcLoad *load)
{
    FmcExperiment *experiment = load->reading->experiment;
    FmcOpening *opening = fmc_window_opening_new(self, load->reading->points, load->flags);
    opening->reading = g_steal_pointer(&load->reading);
    if (experiment) {
        fmc_settings_free(opening->settings);
        opening->settings = fmc_settings_copy(experiment->settings);
        if (load->flags)
            fmc_settings_override(opening->settings, load->flags);
        if (load->flags && fmc_settings_ask_for_new_run(load->flags))
            g_clear_pointer(&experiment->snapshot, fmc_snapshot_unref);
    }
    if (load->file) {
        opening->document->path = g_file_get_path(load->file);
        opening->document->flags = fmc_read_options_to_flags(&load->options);
        opening->document->is_experiment = experiment != NULL;
    }
    fmc_window_open(self, opening);
}

static void compare_tours(FmcWindow *self, const FmcTours *tours)
{
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcProblem) problem = NULL;
    g_autoptr(FmcSettings) settings = fmc_settings_new();
    fmc_settings_take(settings, fmc_lane_settings(self->session->lane), FMC_SETTING_DISTANCE);
    g_autoptr(FmcSolution) solution =
        fmc_tours_resolve(tours, fmc_session_points(self->session), settings, &problem, &error);
    if (solution)
        fmc_session_compare(self->session, solution);
    else
        fmc_show_message(self, _("These tours do not fit the open points"), error->message);
}

static void take_reading(GtkWindow *window, FmcLoad *taken)
{
    FmcWindow *self = FMC_WINDOW(window);
    g_autoptr(FmcLoad) load = taken;
    if (self->closed)
        return;
    if (load->file)
        fmc_window_remember_file(self, load->file);
    if (!load->reading->points) {
        compare_tours(self, load->reading->tours);
    } else if (load->is_paste && !load->reading->points->matrix) {
        fmc_session_append(self->session, load->reading->points);
        show_warnings(self, load->reading);
    } else {
        open_points(self, load);
    }
}

static void on_loaded(GObject *source, GAsyncResult *result, gpointer data)
{
    FmcWindow *self = FMC_WINDOW(source);
    g_autoptr(FmcLoad) load = fmc_load_finish(result);
    if (!load)
        return;
    gtk_spinner_stop(self->spinner);
    /* A launch that names a bad file also says so where it was typed. */
    if (load->error && load->flags)
        g_printerr("formicary: %s\n", load->error->message);

    if (load->preview)
        fmc_import_dialog_show(GTK_WINDOW(self), g_steal_pointer(&load), take_reading);
    else if (load->error)
        fmc_show_message(self, _("Could not read the points"), load->error->message);
    else
        take_reading(GTK_WINDOW(self), g_steal_pointer(&load));
}

void fmc_window_load(FmcWindow *self, FmcLoad *load)
{
    fmc_cancellable_renew(&self->loading);
    gtk_spinner_start(self->spinner);
    fmc_load_async(load, self, self->loading, on_loaded);
}
