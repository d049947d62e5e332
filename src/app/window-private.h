/* What the window's files share. */
#pragma once

#include "app/lesson-card.h"
#include "app/map-stage.h"
#include "app/sidebar.h"
#include "app/window.h"
#include "render/export.h"

/* Points that wait to replace the open ones. It owns all but the lesson. */
typedef struct {
    FmcDocument *document; /* NULL to close the window instead */
    FmcSettings *settings;
    gboolean colony_chosen;
    FmcReading *reading; /* or NULL */
    const FmcLesson *lesson;
} FmcOpening;

struct _FmcWindow {
    AdwApplicationWindow parent_instance;

    AdwWindowTitle *title;
    GtkWidget *header;
    GtkButton *play;
    GtkRange *speed;
    GtkSpinner *spinner;
    AdwToastOverlay *toasts;
    AdwBin *sidebar_slot, *stage_slot, *status_slot;
    GtkWidget *lower_pane;
    GtkStack *panels;
    GtkStack *panel_tools;
    FmcLessonCard *lesson_card;
    GMenu *samples_menu, *lessons_menu, *recent_menu, *rivals_menu;
    GtkMenuButton *sweep;

    FmcSession *session;
    FmcSidebar *sidebar;
    FmcMapView *map;
    GSettings *preferences; /* NULL where the schema is not installed */
    AdwToast *toast;        /* weak */
    gboolean updating;

    GPtrArray *lessons;
    const FmcLesson *lesson;
    gboolean has_lesson_settings; /* even after its card is closed */

    GCancellable *loading;
    FmcOpening *waiting; /* for an answer about unsaved edits, or for the save */
    gboolean closed;
};

/* window.c */
void fmc_window_set_presenting(FmcWindow *self, gboolean presenting);
void fmc_window_show_panel(FmcWindow *self, const char *name);

/* window-run-actions.c, window-view-actions.c and window-file-actions.c */
void fmc_window_add_run_actions(FmcWindow *self);
void fmc_window_add_view_actions(FmcWindow *self);
void fmc_window_add_file_actions(FmcWindow *self);

/* window-open.c: the settings follow from those in use and `flags`, which may be NULL. */
FmcOpening *fmc_window_opening_new(FmcWindow *self, FmcPoints *points, const FmcSettings *flags);
FmcOpening *fmc_window_sample_opening_new(FmcWindow *self, const char *id,
                                          const FmcSettings *flags);
void fmc_opening_free(FmcOpening *opening);

/* Takes the opening. With unsaved edits it asks first. */
void fmc_window_open(FmcWindow *self, FmcOpening *opening);
void fmc_window_go_on(FmcWindow *self);

/* window-save.c: each goes on with the waiting opening, if there is one, once the edits are safe.
 */
void fmc_window_ask_about_edits(FmcWindow *self);
void fmc_window_save(FmcWindow *self, gboolean under_new_name);
void fmc_window_export_to(FmcWindow *self, const char *path, FmcFigureKind kind);

/* window-lessons.c */
void fmc_window_open_lesson(FmcWindow *self, const char *id);
void fmc_window_start_lesson(FmcWindow *self, const FmcLesson *lesson);
void fmc_window_try_lesson(FmcWindow *self);
void fmc_window_end_lesson(FmcWindow *self);

/* window-preferences.c */
void fmc_window_bind_preferences(FmcWindow *self);
void fmc_window_remember_file(FmcWindow *self, GFile *file);
