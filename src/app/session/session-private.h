/* What the files of a session share. */
#pragma once

#include "app/session/changes.h"
#include "app/session/colony-settings.h"
#include "app/session/document.h"
#include "app/session/playback.h"
#include "app/session/road-distances.h"
#include "app/session/study.h"
#include "app/session/view-state.h"
#include "app/session/workspace.h"

struct _FmcSession {
    GObject parent_instance;

    FmcDocument *document;
    FmcPlayback *playback;
    FmcViewState *view_state;
    FmcWorkspace *workspace;
    FmcRoadDistances *road_distances;
    FmcStudy *study;
    FmcChanges *changes;
    FmcColonySettings *colony_settings;

    gboolean unsaved, colony_chosen, closed;
    const FmcColonyClass *viewed; /* the colony for which the layers were last chosen */
    guint figures_timer;
    gboolean figures_due;
};

/* Each connects the signals that one file follows, when the session is made. */
void fmc_session_connect_figures(struct _FmcSession *self);
void fmc_session_connect_points(struct _FmcSession *self);
void fmc_session_connect_view(struct _FmcSession *self);

/* Emits "figures-changed" at once. */
void fmc_session_announce_figures(struct _FmcSession *self);

/* Gives the view the document's points, and the layers that suit their roads or lack of them. */
void fmc_session_show_points(struct _FmcSession *self, gboolean keep_frame, int selected);
