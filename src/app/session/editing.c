#include "app/session/editing.h"

#include "model/edit.h"

static void take_depot(FmcLane *lane, const FmcSettings *from)
{
    g_autoptr(FmcSettings) chosen = fmc_settings_copy(fmc_lane_get_chosen(lane));
    fmc_settings_take(chosen, from, FMC_SETTING_DEPOT);
    fmc_lane_choose(lane, chosen);
}

static void follow_revision(FmcSession *self, gboolean keep_frame, int selected)
{
    FmcLane *lane = fmc_session_get_lane(self);
    FmcLane *rival = fmc_playback_get_rival(fmc_session_get_playback(self));
    g_autoptr(FmcSettings) chosen = fmc_settings_copy(fmc_lane_get_chosen(lane));
    gboolean rival_shares_depot =
        rival && fmc_settings_agree(fmc_lane_get_chosen(rival), chosen, FMC_SETTING_DEPOT);
    const char *depot = fmc_document_get_depot(fmc_session_get_document(self));
    if (depot)
        fmc_settings_parse(chosen, FMC_SETTING_DEPOT, depot, NULL);
    if (!depot || !fmc_colony_honours(fmc_lane_get_colony(lane), chosen, FMC_SETTING_DEPOT))
        fmc_settings_unset(chosen, FMC_SETTING_DEPOT);
    take_depot(lane, chosen);
    if (rival_shares_depot)
        take_depot(rival, chosen);
    fmc_session_follow_document(self, keep_frame, selected);
}

/* The depot may have been picked since this revision was made. */
static const char *note_depot(FmcSession *self)
{
    const char *depot =
        fmc_settings_get_text(fmc_lane_get_chosen(fmc_session_get_lane(self)), FMC_SETTING_DEPOT);
    fmc_document_set_depot(fmc_session_get_document(self), depot);
    return depot;
}

typedef struct {
    FmcPoints *points; /* NULL if it failed */
    GError *error;
    int removed;
    int selected;
    gboolean amends;
    gboolean refits;
} Edit;

static char *depot_after(FmcSession *self, int removed)
{
    const char *text = note_depot(self);
    int depot = FMC_NO_POINT;
    if (!text || removed == FMC_NO_POINT || g_str_equal(text, "none") ||
        !fmc_points_find(fmc_session_get_points(self), text, &depot, NULL))
        return g_strdup(text);
    depot = fmc_point_after_removal(depot, removed);
    return depot == FMC_NO_POINT ? NULL : g_strdup_printf("%d", depot + 1);
}

static void commit(FmcSession *self, Edit *edit)
{
    g_autoptr(FmcPoints) points = edit->points;
    g_autoptr(GError) error = edit->error;
    if (fmc_session_report(self, error))
        return;
    g_autofree char *depot = depot_after(self, edit->removed);
    fmc_document_edit(fmc_session_get_document(self), points, depot, edit->amends);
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
    note_depot(self);
    int before = fmc_session_get_points(self)->n;
    fmc_document_travel(fmc_session_get_document(self), direction);
    gboolean was_paste = ABS(fmc_session_get_points(self)->n - before) > 1;
    follow_revision(self, !was_paste, FMC_NO_POINT);
}
