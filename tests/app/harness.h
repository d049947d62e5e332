/* A real window on a private X server, and the hands to work it. */
#pragma once

#include "app/map/map-stage.h"
#include "app/session/editing.h"
#include "app/window/window.h"

typedef struct {
    FmcWindow *window; /* NULL once it has been closed and freed */
    FmcSession *session;
    /* Parts of those two. */
    FmcPlayback *playback;
    FmcLane *lane;
    FmcViewState *state;
    FmcWorkspace *workspace;
    FmcLessonPlayer *lesson_player;
    FmcMapView *map;
    char *notice; /* the latest */
} Desk;

typedef void (*DeskTest)(Desk *desk, gconstpointer unused);

/* Call it first. It does not initialise GTest. */
void desk_start_application(void);

/* The window opens on the first sample, as it does for a user. */
void desk_open(Desk *desk, gconstpointer unused);
void desk_close(Desk *desk, gconstpointer unused);
void desk_add_test(const char *path, DeskTest test);

/* Runs the main loop once, for at most a few milliseconds. */
void desk_turn(void);
void desk_pass_time(int milliseconds);

/* The limit only keeps a failure from hanging; no test depends on speed. */
#define DESK_PATIENCE (60 * G_TIME_SPAN_SECOND)
#define WAIT_UNTIL(condition)                                                                \
    for (gint64 give_up = g_get_monotonic_time() + DESK_PATIENCE; !(condition); desk_turn()) \
        if (g_get_monotonic_time() > give_up)                                                \
    g_error("%s: waited in vain for %s", G_STRLOC, #condition)

/* Activates a window action written as in a menu: "run", "set(('beta','4'))". */
G_GNUC_PRINTF(2, 3) void desk_act(Desk *desk, const char *format, ...);

/* Runs xdotool with these arguments, and lets the window handle the events. */
G_GNUC_PRINTF(1, 2) void desk_xdotool(const char *format, ...);

/* Moves the pointer to a widget's pixel, or to a share of its width at half its height. */
void desk_point_at(gpointer widget, FmcXY pixel);
void desk_point_along(gpointer widget, double share);
void desk_click(gpointer widget);
void desk_focus(gpointer window);

/* These two do not wait for the widget, which may be about to go. */
void desk_point_at_once(gpointer widget, FmcXY pixel);
void desk_offer_focus(gpointer window);

/* The mapped widget under `root` with this name, builder id or action. It must come to exist. */
gpointer desk_find(gpointer root, const char *name);

/* The mapped widgets of a type, from `root` down. The array holds no references. */
GPtrArray *desk_collect(gpointer root, GType type);

/* Until the inscription of this name has the text in it. */
void desk_wait_for_text(Desk *desk, const char *name, const char *text);

/* Until the widget has the size that the latest changes give it. */
void desk_wait_for_layout(gpointer widget);

/* The visible top-level window of this type, or NULL. */
gpointer desk_dialog(GType type);

/* A boolean property. */
gboolean desk_flag(gpointer object, const char *property);

FmcSnapshot *desk_latest(const Desk *desk);
gint64 desk_iteration(const Desk *desk);
void desk_wait_for_tours(Desk *desk);
void desk_wait_for_end(Desk *desk);
double desk_setting(const Desk *desk, FmcSettingId id);

/* A path in the private home folder; with `content`, the file is written. */
char *desk_file(const char *name, const char *content);
