#include "app/session/document.h"

#include "app/session/properties.h"

enum {
    /* Every revision holds all its points, so large sets keep fewer revisions. */
    REMEMBERED_POINTS = 5000000,
    FEWEST_REVISIONS = 10,
};

typedef struct {
    FmcPoints *points;
    char *depot;
} Revision;

struct _FmcDocument {
    GObject parent_instance;

    GPtrArray *revisions; /* Revision, oldest first */
    guint current;
    FmcPoints *stored; /* the points as they were opened or last saved */
    FmcPointsOrigin origin;
    gboolean modified, can_undo, can_redo;
};

enum {
    PROP_POINTS = 1,
    PROP_MODIFIED,
    PROP_CAN_UNDO,
    PROP_CAN_REDO,
};

G_DEFINE_FINAL_TYPE(FmcDocument, fmc_document, G_TYPE_OBJECT)

FmcPointsOrigin fmc_points_origin_copy(const FmcPointsOrigin *origin)
{
    return (FmcPointsOrigin){g_strdup(origin->path), g_strdupv(origin->flags),
                             origin->is_experiment, g_strdup(origin->digest), origin->is_recovered};
}

void fmc_points_origin_clear(FmcPointsOrigin *origin)
{
    g_free(origin->path);
    g_strfreev(origin->flags);
    g_free(origin->digest);
    *origin = (FmcPointsOrigin){0};
}

static void revision_free(gpointer data)
{
    Revision *revision = data;
    fmc_points_unref(revision->points);
    g_free(revision->depot);
    g_free(revision);
}

static Revision *current(const FmcDocument *self)
{
    return self->revisions->pdata[self->current];
}

static void update_modified(FmcDocument *self)
{
    fmc_object_set_flag(self, "modified", &self->modified,
                        current(self)->points != self->stored || self->origin.is_recovered);
}

static void go_to(FmcDocument *self, guint revision)
{
    self->current = revision;
    update_modified(self);
    fmc_object_set_flag(self, "can-undo", &self->can_undo, revision > 0);
    fmc_object_set_flag(self, "can-redo", &self->can_redo, revision + 1 < self->revisions->len);
    g_object_notify(G_OBJECT(self), "points");
}

static void push(FmcDocument *self, guint kept, FmcPoints *points, const char *depot)
{
    Revision *revision = g_new(Revision, 1);
    *revision = (Revision){fmc_points_ref(points), g_strdup(depot)};
    g_ptr_array_set_size(self->revisions, (int)kept);
    g_ptr_array_add(self->revisions, revision);

    guint most = MAX(FEWEST_REVISIONS, REMEMBERED_POINTS / MAX(1, points->n));
    if (self->revisions->len > most)
        g_ptr_array_remove_range(self->revisions, 0, self->revisions->len - most);
    go_to(self, self->revisions->len - 1);
}

static void store(FmcDocument *self, FmcPoints *points, const FmcPointsOrigin *origin)
{
    FmcPointsOrigin copy = fmc_points_origin_copy(origin);
    fmc_points_ref(points);
    g_clear_pointer(&self->stored, fmc_points_unref);
    self->stored = points;
    fmc_points_origin_clear(&self->origin);
    self->origin = copy;
    g_signal_emit_by_name(self, "origin-changed");
}

void fmc_document_open(FmcDocument *self, FmcPoints *points, const FmcPointsOrigin *origin)
{
    store(self, points, origin);
    push(self, 0, points, NULL);
}

FmcPoints *fmc_document_get_points(FmcDocument *self)
{
    return current(self)->points;
}

const FmcPointsOrigin *fmc_document_get_origin(FmcDocument *self)
{
    return &self->origin;
}

gboolean fmc_document_is_modified(FmcDocument *self)
{
    return self->modified;
}

void fmc_document_mark_saved(FmcDocument *self, FmcPoints *points, const FmcPointsOrigin *origin)
{
    store(self, points, origin);
    update_modified(self);
}

const char *fmc_document_get_depot(FmcDocument *self)
{
    return current(self)->depot;
}

void fmc_document_set_depot(FmcDocument *self, const char *depot)
{
    g_free(current(self)->depot);
    current(self)->depot = g_strdup(depot);
}

void fmc_document_edit(FmcDocument *self, FmcPoints *points, const char *depot, gboolean amend)
{
    push(self, amend && self->current > 0 ? self->current : self->current + 1, points, depot);
}

void fmc_document_replace(FmcDocument *self, FmcPoints *points)
{
    /* New distances modify an experiment, which stores them, but not a file of points. */
    if (current(self)->points == self->stored && !self->origin.is_experiment)
        store(self, points, &self->origin);
    fmc_points_unref(current(self)->points);
    current(self)->points = fmc_points_ref(points);
    go_to(self, self->current);
}

void fmc_document_travel(FmcDocument *self, int direction)
{
    g_return_if_fail(direction < 0 ? self->can_undo : self->can_redo);
    go_to(self, self->current + direction);
}

static void fmc_document_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    FmcDocument *self = FMC_DOCUMENT(object);
    if (id == PROP_POINTS)
        g_value_set_pointer(value, current(self)->points);
    else if (id == PROP_MODIFIED)
        g_value_set_boolean(value, self->modified);
    else
        g_value_set_boolean(value, id == PROP_CAN_UNDO ? self->can_undo : self->can_redo);
}

static void fmc_document_finalize(GObject *object)
{
    FmcDocument *self = FMC_DOCUMENT(object);
    g_ptr_array_unref(self->revisions);
    fmc_points_unref(self->stored);
    fmc_points_origin_clear(&self->origin);
    G_OBJECT_CLASS(fmc_document_parent_class)->finalize(object);
}

static void fmc_document_class_init(FmcDocumentClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_document_get_property;
    object_class->finalize = fmc_document_finalize;
    g_object_class_install_property(object_class, PROP_POINTS,
                                    g_param_spec_pointer("points", NULL, NULL, G_PARAM_READABLE));
    fmc_class_add_signal(klass, "origin-changed");
    fmc_class_add_flag(klass, PROP_MODIFIED, "modified", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_CAN_UNDO, "can-undo", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_CAN_REDO, "can-redo", G_PARAM_READABLE);
}

static void fmc_document_init(FmcDocument *self)
{
    g_autoptr(FmcPoints) none = fmc_points_new(0, FMC_METRIC_EUCLIDEAN);
    self->revisions = g_ptr_array_new_with_free_func(revision_free);
    fmc_document_open(self, none, &(FmcPointsOrigin){0});
}

FmcDocument *fmc_document_new(void)
{
    return g_object_new(FMC_TYPE_DOCUMENT, NULL);
}
