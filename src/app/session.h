/* All the state of one window, with no widgets. Widgets read its fields, change it through these
 * functions, and watch it to learn what to redraw. */
#pragma once

#include "app/document.h"
#include "app/lane.h"
#include "app/study.h"
#include "render/scene.h"

typedef enum {
    FMC_CHANGE_DOCUMENT = 1 << 0, /* other points were opened */
    FMC_CHANGE_POINTS = 1 << 1,   /* they were opened or edited */
    FMC_CHANGE_SETTINGS = 1 << 2,
    FMC_CHANGE_MODE = 1 << 3,    /* playing, pace, tool, selection, race, pins, saving */
    FMC_CHANGE_PICTURE = 1 << 4, /* anything on the map, up to 60 times a second */
    FMC_CHANGE_FIGURES = 1 << 5, /* numbers and charts, no faster than a person reads them */
    FMC_CHANGE_VIEW = 1 << 6,    /* the layers or the theme */
    FMC_CHANGE_CAMERA = 1 << 7,  /* pan or zoom */
    FMC_CHANGE_STUDY = 1 << 8,
    FMC_CHANGE_ALL = (1 << 9) - 1,
} FmcChange;

typedef enum {
    FMC_TOOL_PAN,
    FMC_TOOL_EDIT,
    FMC_TOOL_DEPOT,
} FmcTool;

enum {
    FMC_LIVE = -1,
    FMC_NO_ANT = -1,
};

#define FMC_TYPE_SESSION (fmc_session_get_type())
G_DECLARE_FINAL_TYPE(FmcSession, fmc_session, FMC, SESSION, GObject)

struct _FmcSession {
    GObject parent_instance;

    FmcDocument *document;
    FmcMap *map;
    FmcSolution *comparison; /* or NULL */

    FmcLane *lane;
    FmcLane *rival;  /* NULL unless racing */
    GPtrArray *pins; /* FmcSnapshot */
    FmcStudy *study; /* the latest sweep, or NULL */
    gboolean colony_chosen;

    gboolean playing;
    double pace; /* iterations a second; 0 is unthrottled */
    gboolean pace_chosen;
    gint64 scrubbed; /* the iteration on show, or FMC_LIVE */
    int ant;         /* the one being followed, or FMC_NO_ANT */
    int trace_step;

    FmcView view;
    FmcTheme theme;
    gboolean presenting;
    FmcTool tool;
    int selected;

    guint figures_timer;
    gboolean figures_due;
};

typedef void (*FmcWatchFunc)(gpointer watcher, FmcChange change);

/* session.c: life, signals and what is on show. It starts with a blank map. */
FmcSession *fmc_session_new(void);

/* Ends the runs. Nothing is announced afterwards. */
void fmc_session_close(FmcSession *self);

/* Calls `func` now and after each change, until `watcher`, a GObject, is disposed. The session
 * lives at least as long as the watcher. */
void fmc_session_watch(FmcSession *self, gpointer watcher, FmcWatchFunc func);
void fmc_session_announce(FmcSession *self, FmcChange change);

/* Emits "notice" with a message for the user. */
G_GNUC_PRINTF(2, 3) void fmc_session_notify(FmcSession *self, const char *format, ...);

FmcLane *fmc_session_new_lane(FmcSession *self, const FmcSettings *chosen);
FmcPoints *fmc_session_points(const FmcSession *self);

/* The newest snapshot, or the one scrubbed to. May be NULL. */
FmcSnapshot *fmc_session_snapshot(const FmcSession *self, const FmcLane *lane);

/* Borrows from the session: copy it to keep it past the next change. */
FmcScene fmc_session_scene(FmcSession *self, FmcLane *lane);

void fmc_session_set_view(FmcSession *self, const FmcView *view);
void fmc_session_fit(FmcSession *self);
gboolean fmc_session_has_split_pheromone(const FmcSession *self);
void fmc_session_set_theme(FmcSession *self, const FmcTheme *theme);
void fmc_session_set_tool(FmcSession *self, FmcTool tool);
void fmc_session_select(FmcSession *self, int point);

/* session-transport.c: when the colonies run. */
gboolean fmc_session_is_running(const FmcSession *self);
void fmc_session_play(FmcSession *self);
void fmc_session_pause(FmcSession *self);
void fmc_session_step(FmcSession *self);
void fmc_session_set_pace(FmcSession *self, double pace);
void fmc_session_scrub(FmcSession *self, gint64 iteration);

/* Back to iteration 0, or to `saved` if that is not NULL. */
void fmc_session_reset(FmcSession *self, FmcSnapshot *saved);

/* The same, but a paused colony does one iteration, so that the map is not left empty. */
void fmc_session_restart(FmcSession *self);

/* Hands the session's pace, layers and so on to the runners. */
void fmc_session_drive(FmcSession *self);

/* Following an ant pauses the run. The trace is NULL until the worker has sent it. */
void fmc_session_follow(FmcSession *self, int ant);
void fmc_session_show_step(FmcSession *self, int step);
const FmcTrace *fmc_session_trace(const FmcSession *self);

/* session-settings.c: settings that cannot run are refused with a notice, and change nothing. */
gboolean fmc_session_apply(FmcSession *self, const FmcSettings *chosen);

/* NULL returns the setting to its default. */
gboolean fmc_session_set(FmcSession *self, FmcSettingId id, const char *text);
void fmc_session_set_depot(FmcSession *self, int point);
void fmc_session_as_published(FmcSession *self);

/* NULL ends the race. */
void fmc_session_race(FmcSession *self, const FmcSettings *rival);
void fmc_session_pin(FmcSession *self);
void fmc_session_unpin_all(FmcSession *self);
void fmc_session_sweep(FmcSession *self, const FmcStudyPlan *plan);

/* session-points.c: takes the document. `saved` and `view` may be NULL. It starts paused. */
void fmc_session_open(FmcSession *self, FmcDocument *document, const FmcSettings *chosen,
                      FmcSnapshot *saved, const FmcView *view);
void fmc_session_compare(FmcSession *self, FmcSolution *tours);

void fmc_session_add_point(FmcSession *self, FmcXY at);
void fmc_session_move_point(FmcSession *self, int point, FmcXY to, gboolean same_drag);
void fmc_session_remove_point(FmcSession *self, int point);
void fmc_session_append(FmcSession *self, const FmcPoints *more);
void fmc_session_travel(FmcSession *self, int direction);
