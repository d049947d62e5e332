#include "app/session/road-distances.h"

#include "app/session/properties.h"
#include "app/session/road-job.h"
#include "app/session/task.h"
#include "roads/flags.h"
#include "roads/router.h"

#include <glib/gi18n.h>

/* Work starts on a timer, so a point that is being dragged is not measured at every pixel. */
enum {
    BEAT_MS = 100,
};

struct _FmcRoadDistances {
    GObject parent_instance;

    FmcDocument *document;
    FmcExtract *extract; /* or NULL */
    FmcRoadChoice choice;
    char *message;

    FmcRoadJob *job; /* borrowed from its task; or NULL */
    GCancellable *cancellable;
    gboolean due; /* the points may need measuring */
    guint timer;
};

enum {
    PROP_TRAVEL = 1,
    PROP_MEASURE,
    PROP_REACH,
};

G_DEFINE_FINAL_TYPE(FmcRoadDistances, fmc_road_distances, G_TYPE_OBJECT)

static FmcPoints *get_points(const FmcRoadDistances *self)
{
    return fmc_document_get_points(self->document);
}

static void tell(FmcRoadDistances *self, const char *message)
{
    g_free(self->message);
    self->message = message && *message ? g_strdup(message) : NULL;
    g_signal_emit_by_name(self, "changed");
}

static void set_extract(FmcRoadDistances *self, FmcExtract *extract)
{
    FmcExtract *kept = extract ? fmc_extract_ref(extract) : NULL;
    g_clear_pointer(&self->extract, fmc_extract_unref);
    self->extract = kept;
}

static void set_choice(FmcRoadDistances *self, FmcRoadChoice choice)
{
    self->choice = choice;
    g_object_notify(G_OBJECT(self), "travel");
    g_object_notify(G_OBJECT(self), "measure");
    g_object_notify(G_OBJECT(self), "reach");
}

static void stop_work(FmcRoadDistances *self)
{
    fmc_cancellable_renew(&self->cancellable);
    self->job = NULL;
    self->due = FALSE;
}

static void replace_points(FmcRoadDistances *self, FmcPoints *points)
{
    fmc_document_replace(self->document, points);
    g_signal_emit_by_name(self, "replaced");
}

static void on_measured(GObject *source, GAsyncResult *result, gpointer unused)
{
    FmcRoadDistances *self = FMC_ROAD_DISTANCES(source);
    const FmcRoadJob *job = fmc_road_job_finish(result);
    if (!job)
        return;
    self->job = NULL;
    if (job->measured)
        replace_points(self, job->measured);
    else if (get_points(self)->roads)
        fmc_road_distances_cancel(self);
    g_autofree char *warnings = g_strjoinv("\n", (char **)job->warnings->pdata);
    tell(self, job->error ? job->error->message : warnings);
}

/* An empty map on the globe counts, so that the streets stay when its last stop is removed. */
static gboolean covers_points(const FmcRoadDistances *self)
{
    const FmcPoints *points = get_points(self);
    gboolean covered = points->n == 0;
    for (int i = 0; i < points->n && !covered; i++)
        covered = fmc_extract_holds(self->extract, points->xy[i]);
    return covered && fmc_points_are_geographic(points);
}

static void bring_up_to_date(FmcRoadDistances *self)
{
    FmcPoints *points = get_points(self);
    if (!self->extract && fmc_points_get_extract(points)) {
        g_autoptr(FmcPoints) plain = fmc_points_without_roads(points);
        replace_points(self, plain);
    } else if (self->extract && covers_points(self) &&
               (fmc_points_get_extract(points) != self->extract ||
                !fmc_road_choice_equal(fmc_road_choice_of(points), self->choice))) {
        self->job = fmc_road_job_new_measuring(self->extract, points, self->choice);
        fmc_road_job_start(self->job, self, self->cancellable, on_measured);
    }
}

static gboolean on_beat(gpointer data)
{
    FmcRoadDistances *self = data;
    if (self->due && !self->job) {
        self->due = FALSE;
        bring_up_to_date(self);
    }
    g_signal_emit_by_name(self, "changed");
    if (!self->job && !self->due)
        self->timer = 0;
    return self->timer != 0;
}

/* Cancels any measuring. An extract that is being read is not cancelled, as it does not depend on
 * the points or the choice. */
static void start_over(FmcRoadDistances *self)
{
    if (self->job && !self->job->path)
        stop_work(self);
    self->due = self->job || self->extract || fmc_points_get_extract(get_points(self));
    g_clear_handle_id(&self->timer, g_source_remove);
    if (self->due)
        self->timer = g_timeout_add(BEAT_MS, on_beat, self);
    g_signal_emit_by_name(self, "changed");
}

static void follow_points(FmcRoadDistances *self)
{
    g_clear_pointer(&self->message, g_free);
    start_over(self);
}

static void on_read(GObject *source, GAsyncResult *result, gpointer unused)
{
    FmcRoadDistances *self = FMC_ROAD_DISTANCES(source);
    const FmcRoadJob *job = fmc_road_job_finish(result);
    if (!job)
        return;
    self->job = NULL;
    /* An extract equal to the one in use is dropped, since replacing that would restart the run. */
    FmcExtract *in_use = fmc_points_get_extract(get_points(self));
    gboolean same =
        job->extract && in_use && g_str_equal(in_use->fingerprint, job->extract->fingerprint);
    if (job->extract)
        set_extract(self, same ? in_use : job->extract);
    tell(self, job->error ? job->error->message : NULL);
}

void fmc_road_distances_read(FmcRoadDistances *self, const char *path)
{
    stop_work(self);
    self->job = fmc_road_job_new_reading(path);
    fmc_road_job_start(self->job, self, self->cancellable, on_read);
    follow_points(self);
}

void fmc_road_distances_choose(FmcRoadDistances *self, FmcRoadChoice choice)
{
    set_choice(self, choice);
    start_over(self);
}

void fmc_road_distances_adopt(FmcRoadDistances *self)
{
    const FmcPoints *points = get_points(self);
    /* A table of distances or an experiment is not measured along the extract that was open, which
     * would replace its distances or end its run. */
    if (points->matrix || fmc_document_get_origin(self->document)->is_experiment)
        set_extract(self, fmc_points_get_extract(points));
    if (points->roads)
        set_choice(self, fmc_road_choice_of(points));
    start_over(self);
}

void fmc_road_distances_cancel(FmcRoadDistances *self)
{
    const FmcPoints *points = get_points(self);
    stop_work(self);
    set_extract(self, fmc_points_get_extract(points));
    if (points->roads)
        set_choice(self, fmc_road_choice_of(points));
    g_signal_emit_by_name(self, "changed");
}

void fmc_road_distances_leave(FmcRoadDistances *self)
{
    stop_work(self);
    set_extract(self, NULL);
    FmcPoints *points = get_points(self);
    g_autoptr(FmcPoints) plain = points->roads ? fmc_points_without_roads(points) : NULL;
    if (plain)
        replace_points(self, plain);
    tell(self, NULL);
}

static char *describe_points(const FmcRoadDistances *self, gboolean misses_points)
{
    const FmcPoints *points = get_points(self);
    g_autofree char *file = self->extract ? g_filename_display_basename(self->extract->path) : NULL;
    if (misses_points)
        return g_strdup_printf(_("None of these points lies in %s. Open stops that do"), file);
    if (points->roads)
        return fmc_roads_describe(points);
    return file || self->message ? g_strdup(_("These distances are not along roads")) : NULL;
}

FmcRoadDistancesReport fmc_road_distances_report(FmcRoadDistances *self)
{
    FmcRoadDistancesReport report = {
        .message = g_strdup(self->message),
        .busy = self->job != NULL,
        .has_extract = self->extract != NULL,
        .misses_points = !self->job && self->extract && !covers_points(self),
    };
    report.status = self->job ? fmc_road_job_describe(self->job, &report.share)
                              : describe_points(self, report.misses_points);
    return report;
}

void fmc_road_distances_report_clear(FmcRoadDistancesReport *report)
{
    g_free(report->status);
    g_free(report->message);
}

static void fmc_road_distances_get_property(GObject *object, guint id, GValue *value,
                                            GParamSpec *spec)
{
    FmcRoadChoice choice = FMC_ROAD_DISTANCES(object)->choice;
    if (id == PROP_TRAVEL)
        g_value_set_string(value, fmc_travel_name(choice.travel));
    else if (id == PROP_MEASURE)
        g_value_set_string(value, choice.by_time ? "time" : "distance");
    else
        g_value_take_string(value, g_strdup_printf("%.0f", choice.reach));
}

static void fmc_road_distances_set_property(GObject *object, guint id, const GValue *value,
                                            GParamSpec *spec)
{
    FmcRoadDistances *self = FMC_ROAD_DISTANCES(object);
    FmcRoadChoice choice = self->choice;
    g_autofree char *word = g_value_dup_string(value);
    FmcRoadFlags flags = {NULL, id == PROP_TRAVEL ? word : NULL, id == PROP_REACH ? word : NULL};
    if (id == PROP_MEASURE)
        choice.by_time = g_strcmp0(word, "time") == 0;
    if (fmc_road_flags_choose(&flags, &choice, NULL))
        fmc_road_distances_choose(self, choice);
}

static void fmc_road_distances_finalize(GObject *object)
{
    FmcRoadDistances *self = FMC_ROAD_DISTANCES(object);
    g_clear_handle_id(&self->timer, g_source_remove);
    g_clear_object(&self->cancellable);
    g_clear_pointer(&self->extract, fmc_extract_unref);
    g_object_unref(self->document);
    g_free(self->message);
    G_OBJECT_CLASS(fmc_road_distances_parent_class)->finalize(object);
}

static void fmc_road_distances_class_init(FmcRoadDistancesClass *klass)
{
    static const char *const words[] = {NULL, "travel", "measure", "reach"};
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_road_distances_get_property;
    object_class->set_property = fmc_road_distances_set_property;
    object_class->finalize = fmc_road_distances_finalize;
    for (guint id = PROP_TRAVEL; id <= PROP_REACH; id++)
        g_object_class_install_property(
            object_class, id, g_param_spec_string(words[id], NULL, NULL, NULL, G_PARAM_READWRITE));
    fmc_class_add_signal(klass, "changed");
    fmc_class_add_signal(klass, "replaced");
}

static void fmc_road_distances_init(FmcRoadDistances *self)
{
    self->choice = fmc_road_choice_default();
    self->cancellable = g_cancellable_new();
}

FmcRoadDistances *fmc_road_distances_new(FmcDocument *document)
{
    FmcRoadDistances *self = g_object_new(FMC_TYPE_ROAD_DISTANCES, NULL);
    self->document = g_object_ref(document);
    fmc_object_watch(document, "notify::points", G_CALLBACK(follow_points), self);
    return self;
}
