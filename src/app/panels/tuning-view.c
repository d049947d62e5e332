#include "app/panels/tuning-view.h"

#include "app/panels/chart.h"
#include "app/session/comparing.h"
#include "app/widgets/widgets.h"
#include "model/tuning-check.h"
#include "model/unit.h"
#include "render/charts/studies.h"

#include <glib/gi18n.h>
#include <math.h>

struct _FmcTuningView {
    FmcSessionBin parent_instance;

    GtkDrawingArea *trials;
    GtkInscription *outcome;
    GtkInscription *trial;
    GtkWidget *apply;

    FmcSession *session;
    int pointed; /* by pointer or keys, or FMC_NO_TRIAL */
};

G_DEFINE_FINAL_TYPE(FmcTuningView, fmc_tuning_view, FMC_TYPE_SESSION_BIN)

static FmcTuning *get_tuning(const FmcTuningView *self)
{
    return fmc_study_get_tuning(fmc_session_get_study(self->session));
}

/* The best, unless another is pointed at. */
static int shown_trial(const FmcTuningView *self)
{
    const FmcTuning *tuning = get_tuning(self);
    if (!tuning)
        return FMC_NO_TRIAL;
    return fmc_tuning_has_result(tuning, self->pointed) ? self->pointed : tuning->best;
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const FmcTuningView *self = data;
    FmcTuningChart chart = {get_tuning(self), shown_trial(self)};
    if (!chart.tuning)
        return;
    cairo_t *on_image = fmc_chart_image_begin(GTK_WIDGET(area));
    fmc_tuning_chart_draw(on_image, width, height, fmc_session_get_theme(self->session), &chart);
    fmc_chart_image_end(on_image, cr);
}

static char *describe_state(FmcTuningView *self, const FmcTuning *tuning)
{
    if (tuning->phase == FMC_TUNING_SEARCHING)
        return g_strdup_printf(_("Searching: run %d of %d"), tuning->runs, tuning->budget);
    if (tuning->phase == FMC_TUNING_CHECKING)
        return g_strdup(_("Running the winner and the starting settings on fresh seeds"));
    g_autofree char *outcome = fmc_tuning_describe_outcome(tuning);
    if (fmc_session_has_points_of(self->session, tuning->problems->pdata[0]))
        return g_steal_pointer(&outcome);
    return g_strdup_printf("%s %s", _("This tuning was over other points."), outcome);
}

static char *describe_trial(const FmcTuning *tuning, int index)
{
    if (index == FMC_NO_TRIAL)
        return g_strdup("");
    const FmcTrial *trial = fmc_tuning_trial(tuning, index);
    g_autofree char *values = fmc_tuning_describe_trial(tuning, index);
    g_autofree char *result =
        fmc_unit_format(((FmcProblem *)tuning->problems->pdata[0])->unit, trial->result);
    return g_strdup_printf(ngettext("%s: %s in %d run", "%s: %s over %d runs", trial->runs), values,
                           result, trial->runs);
}

static void refresh(FmcTuningView *self)
{
    const FmcTuning *tuning = get_tuning(self);
    if (!tuning)
        return;
    g_autofree char *state = describe_state(self, tuning);
    g_autofree char *trial = describe_trial(tuning, shown_trial(self));
    gtk_inscription_set_text(self->outcome, state);
    gtk_inscription_set_text(self->trial, trial);
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->trial), trial);
    fmc_widget_set_css_class(self->apply, "suggested-action",
                             fmc_tuning_has_ended(tuning) &&
                                 fmc_tuning_check(tuning, FMC_ALL_FILES).verdict ==
                                     FMC_VERDICT_BETTER);
    gtk_drawing_area_set_content_width(
        self->trials,
        (int)fmc_tuning_chart_least_width(fmc_session_get_theme(self->session), tuning));
    gtk_widget_queue_draw(GTK_WIDGET(self->trials));
}

static void point_at(FmcTuningView *self, int trial)
{
    if (trial == self->pointed)
        return;
    self->pointed = trial;
    refresh(self);
}

static void on_motion(FmcTuningView *self, double x, double y)
{
    GtkWidget *chart = GTK_WIDGET(self->trials);
    if (get_tuning(self))
        point_at(self, fmc_tuning_chart_trial_at(
                           gtk_widget_get_width(chart), gtk_widget_get_height(chart),
                           fmc_session_get_theme(self->session), get_tuning(self), (FmcXY){x, y}));
}

static void on_leave(FmcTuningView *self)
{
    point_at(self, FMC_NO_TRIAL);
}

/* One click would too often land on a line by chance. */
static void on_click(FmcTuningView *self, int presses, double x, double y)
{
    gtk_widget_grab_focus(GTK_WIDGET(self->trials));
    on_motion(self, x, y);
    if (presses == 2 && get_tuning(self) && self->pointed != FMC_NO_TRIAL)
        fmc_session_apply_trial(self->session, get_tuning(self), self->pointed);
}

/* The trial with the next worse result, or with −1 the next better. */
static int next_trial(const FmcTuning *tuning, int from, int direction)
{
    g_autoptr(GArray) order = fmc_tuning_rank_trials(tuning);
    int rank = 0;
    while (rank < (int)order->len - 1 && g_array_index(order, int, rank) != from)
        rank++;
    return g_array_index(order, int, CLAMP(rank - direction, 0, (int)order->len - 1));
}

static gboolean on_key(FmcTuningView *self, guint key)
{
    int trial = shown_trial(self);
    int direction =
        (key == GDK_KEY_Right || key == GDK_KEY_Up) - (key == GDK_KEY_Left || key == GDK_KEY_Down);
    gboolean enters = key == GDK_KEY_Return || key == GDK_KEY_KP_Enter;
    if (trial == FMC_NO_TRIAL || (!enters && direction == 0))
        return FALSE;
    if (enters)
        fmc_session_apply_trial(self->session, get_tuning(self), trial);
    else
        point_at(self, next_trial(get_tuning(self), trial, direction));
    return TRUE;
}

static void fmc_tuning_view_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcTuningView *self = FMC_TUNING_VIEW(bin);
    self->session = session;
    fmc_object_follow(fmc_session_get_study(session), "changed", G_CALLBACK(refresh), self);
    fmc_object_watch(fmc_session_get_view_state(session), "changed", G_CALLBACK(refresh), self);
}

static void fmc_tuning_view_class_init(FmcTuningViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_tuning_view_attach;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("tuning-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcTuningView, trials);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningView, outcome);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningView, trial);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningView, apply);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
    gtk_widget_class_bind_template_callback(widget_class, on_click);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
}

static void fmc_tuning_view_init(FmcTuningView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->pointed = FMC_NO_TRIAL;
    gtk_drawing_area_set_draw_func(self->trials, draw, self, NULL);
}
