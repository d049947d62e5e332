/* Replacing and editing a session's points. */
#include "app/session.h"

#include "model/edit.h"

/* Pins, a sweep and a tour file measure the old points, so they go with them. */
static void show_current_points(FmcSession *self, const FmcMap *keep_frame)
{
    FmcMap *map = fmc_map_new(fmc_document_current(self->document)->points, keep_frame);
    g_clear_pointer(&self->map, fmc_map_unref);
    self->map = map;
    g_clear_pointer(&self->comparison, fmc_solution_unref);
    g_ptr_array_set_size(self->pins, 0);
    g_clear_pointer(&self->study, fmc_study_free);
}

void fmc_session_open(FmcSession *self, FmcDocument *document, const FmcSettings *chosen,
                      FmcSnapshot *saved, const FmcView *view)
{
    g_clear_pointer(&self->rival, fmc_lane_free);
    g_clear_pointer(&self->document, fmc_document_free);
    self->document = document;
    show_current_points(self, NULL);
    fmc_lane_choose(self->lane, chosen);

    self->view.zoom = 1;
    self->view.pan = (FmcXY){0, 0};
    if (view)
        self->view = *view;
    self->selected = FMC_NO_POINT;
    self->tool = FMC_TOOL_PAN;
    self->ant = FMC_NO_ANT;
    self->playing = FALSE;
    fmc_session_reset(self, saved);
    fmc_session_announce(self, FMC_CHANGE_ALL);
}

void fmc_session_compare(FmcSession *self, FmcSolution *tours)
{
    g_clear_pointer(&self->comparison, fmc_solution_unref);
    self->comparison = fmc_solution_ref(tours);
    FmcView view = self->view;
    view.layers[FMC_LAYER_COMPARISON] = TRUE;
    fmc_session_set_view(self, &view);
}

static void follow_revision(FmcSession *self, const FmcMap *keep_frame, int selected)
{
    FmcSettings *chosen = self->lane->chosen;
    gboolean rival_shares_depot =
        self->rival && fmc_settings_agree(self->rival->chosen, chosen, FMC_SETTING_DEPOT);
    const char *depot = fmc_document_current(self->document)->depot;
    if (depot)
        fmc_settings_parse(chosen, FMC_SETTING_DEPOT, depot, NULL);
    if (!depot || !fmc_colony_honours(fmc_lane_colony(self->lane), chosen, FMC_SETTING_DEPOT))
        fmc_settings_unset(chosen, FMC_SETTING_DEPOT);
    if (rival_shares_depot)
        fmc_settings_take(self->rival->chosen, chosen, FMC_SETTING_DEPOT);

    show_current_points(self, keep_frame);
    self->selected = selected;
    fmc_session_restart(self);
    fmc_session_announce(self, FMC_CHANGE_POINTS | FMC_CHANGE_STUDY);
}

/* The depot may have been picked since this revision was made. */
static const char *note_depot(FmcSession *self)
{
    FmcRevision *revision = fmc_document_current(self->document);
    g_free(revision->depot);
    revision->depot = g_strdup(fmc_settings_get_text(self->lane->chosen, FMC_SETTING_DEPOT));
    return revision->depot;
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
        !fmc_points_find(fmc_session_points(self), text, &depot, NULL))
        return g_strdup(text);
    depot = fmc_point_after_removal(depot, removed);
    return depot == FMC_NO_POINT ? NULL : g_strdup_printf("%d", depot + 1);
}

static void commit(FmcSession *self, Edit *edit)
{
    g_autoptr(FmcPoints) points = edit->points;
    g_autoptr(GError) error = edit->error;
    if (!points) {
        fmc_session_notify(self, "%s", error->message);
        return;
    }
    g_autofree char *depot = depot_after(self, edit->removed);
    fmc_document_edit(self->document, points, depot, edit->amends);
    follow_revision(self, edit->refits ? NULL : self->map, edit->selected);
}

void fmc_session_add_point(FmcSession *self, FmcXY at)
{
    const FmcPoints *points = fmc_session_points(self);
    Edit edit = {.removed = FMC_NO_POINT, .selected = points->n};
    edit.points = fmc_points_add(points, at, &edit.error);
    commit(self, &edit);
}

void fmc_session_move_point(FmcSession *self, int point, FmcXY to, gboolean same_drag)
{
    Edit edit = {.removed = FMC_NO_POINT, .selected = point, .amends = same_drag};
    edit.points = fmc_points_move(fmc_session_points(self), point, to, &edit.error);
    commit(self, &edit);
}

void fmc_session_remove_point(FmcSession *self, int point)
{
    Edit edit = {.removed = point, .selected = FMC_NO_POINT};
    edit.points = fmc_points_remove(fmc_session_points(self), point, &edit.error);
    commit(self, &edit);
}

void fmc_session_append(FmcSession *self, const FmcPoints *more)
{
    Edit edit = {.removed = FMC_NO_POINT, .selected = FMC_NO_POINT, .refits = TRUE};
    edit.points = fmc_points_append(fmc_session_points(self), more, &edit.error);
    commit(self, &edit);
}

void fmc_session_travel(FmcSession *self, int direction)
{
    note_depot(self);
    int before = fmc_session_points(self)->n;
    fmc_document_travel(self->document, direction);
    gboolean was_paste = ABS(fmc_document_current(self->document)->points->n - before) > 1;
    follow_revision(self, was_paste ? NULL : self->map, FMC_NO_POINT);
}
