#include "app/panels/sweep-view.h"

#include "app/panels/small-map.h"
#include "app/session/comparing.h"
#include "app/session/describe.h"
#include "app/widgets/widgets.h"
#include "model/unit.h"
#include "render/charts/charts.h"

#include <glib/gi18n.h>

struct _FmcSweepView {
    FmcSessionBin parent_instance;

    GtkDrawingArea *chart;
    FmcSmallMap *thumbnail;
    GtkLabel *values;
    GtkLabel *figures;
    GtkLabel *verdict;

    FmcSession *session;
    FmcStudy *study;
    int pointed; /* by pointer or keys, or FMC_NO_CELL */
};

G_DEFINE_FINAL_TYPE(FmcSweepView, fmc_sweep_view, FMC_TYPE_SESSION_BIN)

static const FmcSweepTable *get_table(const FmcSweepView *self)
{
    return fmc_study_get_table(self->study);
}

/* The best, unless another is pointed at. */
static int shown_cell(const FmcSweepView *self)
{
    const FmcSweepTable *table = get_table(self);
    if (!table)
        return FMC_NO_CELL;
    return self->pointed >= 0 && self->pointed < table->cell_count
               ? self->pointed
               : fmc_sweep_table_best_cell(table);
}

static void draw_chart(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const FmcSweepView *self = data;
    FmcSweepChart chart = {get_table(self), shown_cell(self)};
    fmc_sweep_chart_draw(cr, width, height, fmc_session_get_theme(self->session), &chart);
}

static void describe_cell(FmcSweepView *self, GString *values, GString *figures)
{
    const FmcSweepTable *table = get_table(self);
    const FmcSweepCell *cell = &table->cells[shown_cell(self)];
    for (int axis = 0; axis < table->axis_count; axis++) {
        FmcSettingId id = table->axes[axis].setting;
        g_autofree char *value = fmc_describe_value(cell->settings, id);
        g_string_append_printf(values, "%s%s %s", axis > 0 ? ", " : "",
                               _(fmc_setting_spec(id)->label), value);
    }
    if (cell->done == 0)
        return;
    g_autofree char *median = fmc_unit_format(cell->problem->unit, cell->median);
    g_autofree char *low = fmc_unit_format(cell->problem->unit, cell->low);
    g_autofree char *high = fmc_unit_format(cell->problem->unit, cell->high);
    g_string_printf(figures, _("Median %s, from %s to %s. A click applies it."), median, low, high);
}

static void refresh(FmcSweepView *self)
{
    g_autoptr(GString) values = g_string_new(NULL);
    g_autoptr(GString) figures = g_string_new(NULL);
    if (shown_cell(self) != FMC_NO_CELL)
        describe_cell(self, values, figures);
    gtk_label_set_text(self->values, values->str);
    gtk_label_set_text(self->figures, figures->str);

    const FmcSweepTable *table = get_table(self);
    gboolean judged = table && !fmc_study_shows_work(self->study);
    gtk_label_set_text(self->verdict, judged ? fmc_session_judge_sweep(self->session, table) : "");
    gtk_widget_queue_draw(GTK_WIDGET(self->chart));
    FmcSweepCell cell = {0};
    if (table && shown_cell(self) != FMC_NO_CELL)
        cell = table->cells[shown_cell(self)];
    fmc_small_map_show(self->thumbnail, fmc_session_get_theme(self->session), cell.problem,
                       cell.best, NULL);
}

static void point_at(FmcSweepView *self, int cell)
{
    if (cell == self->pointed)
        return;
    self->pointed = cell;
    refresh(self);
}

static void on_motion(FmcSweepView *self, double x, double y)
{
    GtkWidget *chart = GTK_WIDGET(self->chart);
    if (get_table(self))
        point_at(self, fmc_sweep_chart_cell_at(
                           gtk_widget_get_width(chart), gtk_widget_get_height(chart),
                           fmc_session_get_theme(self->session), get_table(self), (FmcXY){x, y}));
}

static void on_leave(FmcSweepView *self)
{
    point_at(self, FMC_NO_CELL);
}

static void apply(FmcSweepView *self, int cell)
{
    if (cell == FMC_NO_CELL)
        return;
    g_autoptr(FmcSweepTable) table = fmc_sweep_table_ref(fmc_study_get_table(self->study));
    fmc_session_apply_cell(self->session, &table->cells[cell]);
}

static void on_click(FmcSweepView *self, int presses, double x, double y)
{
    on_motion(self, x, y);
    if (get_table(self))
        apply(self, self->pointed);
}

static gboolean on_key(FmcSweepView *self, guint key)
{
    int cell = shown_cell(self);
    if (cell == FMC_NO_CELL)
        return FALSE;
    if (key == GDK_KEY_Return || key == GDK_KEY_KP_Enter) {
        apply(self, cell);
        return TRUE;
    }
    const FmcSweepTable *table = get_table(self);
    int across = table->axis_count > 1 ? table->axes[1].count : 1;
    int move = across * ((key == GDK_KEY_Right) - (key == GDK_KEY_Left)) + (key == GDK_KEY_Up) -
               (key == GDK_KEY_Down);
    if (move != 0 && cell + move >= 0 && cell + move < table->cell_count)
        point_at(self, cell + move);
    return move != 0;
}

static void fmc_sweep_view_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcSweepView *self = FMC_SWEEP_VIEW(bin);
    self->session = session;
    self->study = fmc_session_get_study(session);
    fmc_object_follow(self->study, "changed", G_CALLBACK(refresh), self);
    fmc_object_watch(fmc_session_get_playback(session), "settings-changed", G_CALLBACK(refresh),
                     self);
    fmc_object_watch(fmc_session_get_view_state(session), "changed", G_CALLBACK(refresh), self);
}

static void fmc_sweep_view_class_init(FmcSweepViewClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_sweep_view_attach;
    g_type_ensure(FMC_TYPE_SMALL_MAP);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("sweep-view.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcSweepView, chart);
    gtk_widget_class_bind_template_child(widget_class, FmcSweepView, thumbnail);
    gtk_widget_class_bind_template_child(widget_class, FmcSweepView, values);
    gtk_widget_class_bind_template_child(widget_class, FmcSweepView, figures);
    gtk_widget_class_bind_template_child(widget_class, FmcSweepView, verdict);
    gtk_widget_class_bind_template_callback(widget_class, on_motion);
    gtk_widget_class_bind_template_callback(widget_class, on_leave);
    gtk_widget_class_bind_template_callback(widget_class, on_click);
    gtk_widget_class_bind_template_callback(widget_class, on_key);
}

static void fmc_sweep_view_init(FmcSweepView *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    self->pointed = FMC_NO_CELL;
    gtk_drawing_area_set_draw_func(self->chart, draw_chart, self, NULL);
}
