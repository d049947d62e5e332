#include "app/panels/sweep-form.h"

#include "app/session/comparing.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

typedef struct {
    GtkDropDown *setting; /* the second axis's list starts with "Nothing else" */
    GtkSpinButton *low, *high, *steps;
} AxisRow;

struct _FmcSweepForm {
    GtkPopover parent_instance;

    GtkGrid *grid;
    GtkSpinButton *seeds;
    GtkSpinButton *iterations;
    AxisRow rows[FMC_SWEEP_AXES];

    FmcSession *session;
    const FmcColonyClass *colony; /* whose settings are listed */
    FmcSettingId listed[FMC_SETTING_COUNT];
    int listed_count;
};

G_DEFINE_FINAL_TYPE(FmcSweepForm, fmc_sweep_form, GTK_TYPE_POPOVER)

static gboolean get_setting(const FmcSweepForm *self, int axis, FmcSettingId *id)
{
    int index = (int)gtk_drop_down_get_selected(self->rows[axis].setting) - axis;
    if (index < 0 || index >= self->listed_count)
        return FALSE;
    *id = self->listed[index];
    return TRUE;
}

static void suggest_range(const FmcSweepForm *self, const AxisRow *row, FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    const FmcSettings *settings = fmc_lane_get_settings(fmc_session_get_lane(self->session));
    double value = fmc_settings_get_number(settings, id);
    double fair_share = fmc_session_get_points(self->session)->n /
                            MAX(1, fmc_settings_get_number(settings, FMC_SETTING_SALESMEN)) -
                        1;
    double widest = spec->slider_high > 0 ? spec->slider_high : MIN(spec->high, fair_share);
    double high = MIN(widest, MAX(2.5 * value, widest / 4));
    GtkSpinButton *ends[] = {row->low, row->high};
    for (gsize i = 0; i < G_N_ELEMENTS(ends); i++) {
        gtk_spin_button_set_digits(ends[i], spec->type == FMC_TYPE_REAL ? 2 : 0);
        gtk_spin_button_set_snap_to_ticks(ends[i], spec->type != FMC_TYPE_REAL);
        gtk_spin_button_set_range(ends[i], spec->low, spec->high);
        gtk_spin_button_set_increments(ends[i], spec->step, 10 * spec->step);
    }
    gtk_spin_button_set_value(row->low, spec->low);
    gtk_spin_button_set_value(row->high, spec->type == FMC_TYPE_REAL ? high : floor(high));
}

static void on_setting_chosen(FmcSweepForm *self, GParamSpec *property, GtkDropDown *menu)
{
    int axis = menu == self->rows[0].setting ? 0 : 1;
    const AxisRow *row = &self->rows[axis];
    FmcSettingId id = 0;
    gboolean varies = get_setting(self, axis, &id);
    gtk_widget_set_sensitive(GTK_WIDGET(row->low), varies);
    gtk_widget_set_sensitive(GTK_WIDGET(row->high), varies);
    gtk_widget_set_sensitive(GTK_WIDGET(row->steps), varies);
    if (varies)
        suggest_range(self, row, id);
}

static void list_settings(FmcSweepForm *self)
{
    const FmcColonyClass *colony = fmc_lane_get_colony(fmc_session_get_lane(self->session));
    if (colony == self->colony)
        return;
    self->colony = colony;
    self->listed_count = 0;
    int suggested = 0;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        if (!fmc_sweep_can_vary(colony, id))
            continue;
        suggested = id == FMC_SETTING_BETA ? self->listed_count : suggested;
        self->listed[self->listed_count++] = id;
    }
    for (int axis = 0; axis < FMC_SWEEP_AXES; axis++) {
        g_autoptr(GtkStringList) labels = gtk_string_list_new(NULL);
        if (axis > 0)
            gtk_string_list_append(labels, _("Nothing else"));
        for (int i = 0; i < self->listed_count; i++)
            gtk_string_list_append(labels, _(fmc_setting_spec(self->listed[i])->label));
        gtk_drop_down_set_model(self->rows[axis].setting, G_LIST_MODEL(labels));
        gtk_drop_down_set_selected(self->rows[axis].setting, axis == 0 ? suggested : 0);
        on_setting_chosen(self, NULL, self->rows[axis].setting);
    }
}

static void on_start(FmcSweepForm *self)
{
    FmcSweepPlan plan = {
        .seeds = gtk_spin_button_get_value_as_int(self->seeds),
        .iterations = gtk_spin_button_get_value_as_int(self->iterations),
    };
    gtk_popover_popdown(GTK_POPOVER(self));
    FmcSettingId id = 0;
    for (int axis = 0; axis < FMC_SWEEP_AXES && get_setting(self, axis, &id); axis++) {
        const AxisRow *row = &self->rows[axis];
        g_autoptr(GError) error = NULL;
        if (!fmc_sweep_axis_init(&plan.axes[plan.axis_count++], id,
                                 gtk_spin_button_get_value(row->low),
                                 gtk_spin_button_get_value(row->high),
                                 gtk_spin_button_get_value_as_int(row->steps), &error)) {
            fmc_session_notify(self->session, "%s", error->message);
            return;
        }
    }
    fmc_session_sweep(self->session, &plan);
}

static gpointer add_cell(FmcSweepForm *self, GtkWidget *widget, int column, int axis,
                         const char *name)
{
    fmc_widget_set_accessible_name(widget, name);
    gtk_grid_attach(self->grid, widget, column, axis + 1, 1, 1);
    return widget;
}

static GtkWidget *spin_new(double low, double high, double value)
{
    GtkWidget *spin = gtk_spin_button_new_with_range(low, high, 1);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(spin), value);
    gtk_editable_set_width_chars(GTK_EDITABLE(spin), 5);
    return spin;
}

static void fmc_sweep_form_class_init(FmcSweepFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("sweep-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcSweepForm, grid);
    gtk_widget_class_bind_template_child(widget_class, FmcSweepForm, seeds);
    gtk_widget_class_bind_template_child(widget_class, FmcSweepForm, iterations);
    gtk_widget_class_bind_template_callback(widget_class, on_start);
    gtk_widget_class_bind_template_callback(widget_class, list_settings);
}

static void fmc_sweep_form_init(FmcSweepForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
    for (int axis = 0; axis < FMC_SWEEP_AXES; axis++) {
        AxisRow *row = &self->rows[axis];
        row->setting = add_cell(self, gtk_drop_down_new(NULL, NULL), 0, axis, _("Vary"));
        row->low = add_cell(self, spin_new(0, 1, 0), 1, axis, _("From"));
        row->high = add_cell(self, spin_new(0, 1, 1), 2, axis, _("To"));
        row->steps = add_cell(self, spin_new(2, FMC_SWEEP_MAX_STEPS, 6), 3, axis, _("Steps"));
        g_signal_connect_swapped(row->setting, "notify::selected", G_CALLBACK(on_setting_chosen),
                                 self);
    }
}

GtkWidget *fmc_sweep_form_new(FmcSession *session)
{
    FmcSweepForm *self = g_object_new(FMC_TYPE_SWEEP_FORM, NULL);
    self->session = session;
    return GTK_WIDGET(self);
}
