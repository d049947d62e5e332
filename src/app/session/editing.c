#include "app/session/editing.h"

#include "app/session/depots.h"
#include "model/edit.h"

static void take_depots(FmcLane *lane, const char *depots)
{
    g_autoptr(FmcSettings) chosen = fmc_settings_copy(fmc_lane_get_chosen(lane));
    const FmcColonyClass *colony = fmc_lane_get_colony(lane);
    fmc_depots_from_text(chosen, depots);
    if (!fmc_colony_honours(colony, chosen, FMC_SETTING_DEPOT) ||
        !fmc_colony_honours(colony, chosen, FMC_SETTING_DEPOTS))
        fmc_depots_from_text(chosen, NULL);
    fmc_lane_choose(lane, chosen);
}

static gboolean share_depots(FmcLane *a, FmcLane *b)
{
    return fmc_settings_agree(fmc_lane_get_chosen(a), fmc_lane_get_chosen(b), FMC_SETTING_DEPOT) &&
           fmc_settings_agree(fmc_lane_get_chosen(a), fmc_lane_get_chosen(b), FMC_SETTING_DEPOTS);
}

static void follow_revision(FmcSession *self, gboolean keep_frame, int selected)
{
    FmcLane *lane = fmc_session_get_lane(self);
    FmcLane *rival = fmc_playback_get_rival(fmc_session_get_playback(self));
    const char *depots = fmc_document_get_depot(fmc_session_get_document(self));
    if (rival && share_depots(lane, rival))
        take_depots(rival, depots);
    take_depots(lane, depots);
    fmc_session_follow_document(self, keep_frame, selected);
}

static char *depots_after(FmcSession *self, int removed)
{
    return fmc_depots_to_text(fmc_lane_get_chosen(fmc_session_get_lane(self)),
                              fmc_session_get_points(self), removed);
}

/* Depots may have been picked since this revision was made. */
static void note_depots(FmcSession *self)
{
    g_autofree char *depots = depots_after(self, FMC_NO_POINT);
    fmc_document_set_depot(fmc_session_get_document(self), depots);
}

typedef struct {
    FmcPoints *points; /* NULL if it failed */
    GError *error;
    int removed;
    int selected;
    gboolean amends;
    gboolean refits;
} Edit;

static void commit(FmcSession *self, Edit *edit)
{
    g_autoptr(FmcPoints) points = edit->points;
    g_autoptr(GError) error = edit->error;
    if (fmc_session_report(self, error))
        return;
    note_depots(self);
    g_autofree char *depots = depots_after(self, edit->removed);
    fmc_document_edit(fmc_session_get_document(self), points, depots, edit->amends);
    follow_revision(self, !edit->refits, edit->selected);
}

void fmc_session_add_point(FmcSession *self, FmcXY at)
{
    const FmcPoints *points = fmc_session_get_points(self);
    Edit edit = {.removed = FMC_NO_POINT, .selected = points->n};
    edit.points = fmc_points_add(points, at, &edit.error);
    commit(self, &edit);
}

void fmc_session_move_point(FmcSession *self, int point, FmcXY to, gboolean same_drag)
{
    Edit edit = {.removed = FMC_NO_POINT, .selected = point, .amends = same_drag};
    edit.points = fmc_points_move(fmc_session_get_points(self), point, to, &edit.error);
    commit(self, &edit);
}

void fmc_session_remove_point(FmcSession *self, int point)
{
    Edit edit = {.removed = point, .selected = FMC_NO_POINT};
    edit.points = fmc_points_remove(fmc_session_get_points(self), point, &edit.error);
    commit(self, &edit);
}

void fmc_session_append(FmcSession *self, const FmcPoints *more)
{
    Edit edit = {.removed = FMC_NO_POINT, .selected = FMC_NO_POINT, .refits = TRUE};
    edit.points = fmc_points_append(fmc_session_get_points(self), more, &edit.error);
    commit(self, &edit);
}

void fmc_session_travel(FmcSession *self, int direction)
{
    note_depots(self);
    int before = fmc_session_get_points(self)->n;
    fmc_document_travel(fmc_session_get_document(self), direction);
    gboolean was_paste = ABS(fmc_session_get_points(self)->n - before) > 1;
    follow_revision(self, !was_paste, FMC_NO_POINT);
}
