/* All the state of one window, as parts that know nothing of one another. What spans them is done
 * here, in editing.h and in steering.h.
 *
 * Properties: document, playback, view-state, workspace, study; unsaved.
 * Signals: opened, after other points were; scene-changed, for maps, up to 60 times a second;
 * figures-changed, for numbers and charts, no faster than a person reads them; notice (message). */
#pragma once

#include "app/session/changes.h"
#include "app/session/colony-settings.h"
#include "app/session/document.h"
#include "app/session/playback.h"
#include "app/session/properties.h"
#include "app/session/road-distances.h"
#include "app/session/study.h"
#include "app/session/view-state.h"
#include "app/session/workspace.h"
#include "formats/json/experiment.h"

#define FMC_TYPE_SESSION (fmc_session_get_type())
G_DECLARE_FINAL_TYPE(FmcSession, fmc_session, FMC, SESSION, GObject)

FmcDocument *fmc_session_get_document(FmcSession *self);
FmcPlayback *fmc_session_get_playback(FmcSession *self);
FmcViewState *fmc_session_get_view_state(FmcSession *self);
FmcWorkspace *fmc_session_get_workspace(FmcSession *self);
FmcRoadDistances *fmc_session_get_road_distances(FmcSession *self);
FmcStudy *fmc_session_get_study(FmcSession *self);
FmcChanges *fmc_session_get_changes(FmcSession *self);
FmcColonySettings *fmc_session_get_colony_settings(FmcSession *self);

/* Short ways to the document's points, the user's lane, the table of runs and the theme. */
FmcPoints *fmc_session_get_points(FmcSession *self);
FmcLane *fmc_session_get_lane(FmcSession *self);
FmcRunList *fmc_session_get_runs(FmcSession *self);
const FmcTheme *fmc_session_get_theme(FmcSession *self);

/* What is on show of a lane. It borrows from the session: copy it to keep it past a change. */
FmcScene fmc_session_get_scene(FmcSession *self, FmcLane *lane);

/* It starts paused. `saved` is a run to go on with, and `experiment` gives the view, the studies
 * and the other colonies' settings. Either may be NULL; without an experiment the studies stay. */
void fmc_session_open(FmcSession *self, FmcPoints *points, const FmcPointsOrigin *origin,
                      const FmcSettings *chosen, FmcSnapshot *saved,
                      const FmcExperiment *experiment);

/* Returns to the default layers, and the default choice of tours, for the colony in use. */
void fmc_session_reset_view(FmcSession *self);

/* Restarts on the document's points, after an edit or its undoing. */
void fmc_session_follow_document(FmcSession *self, gboolean keep_frame, int selected);

/* Whether closing would lose work. */
gboolean fmc_session_is_unsaved(FmcSession *self);

/* Whether the user picked the colony, which then stays when other points are opened. */
gboolean fmc_session_get_colony_chosen(FmcSession *self);
void fmc_session_set_colony_chosen(FmcSession *self, gboolean chosen);

/* Emits "notice" with a message for the user. */
G_GNUC_PRINTF(2, 3) void fmc_session_notify(FmcSession *self, const char *format, ...);

/* Gives notice of the error, if there is one, and returns whether there was. */
gboolean fmc_session_report(FmcSession *self, const GError *error);

/* Ends the runs when the window goes. Work that outlasts the window must check `is_closed` before
 * it uses the window. */
void fmc_session_close(FmcSession *self);
gboolean fmc_session_is_closed(FmcSession *self);
