#include "app/panels/tuning-form.h"

#include "app/session/comparing.h"
#include "app/widgets/widgets.h"
#include "colony/pheromone-use.h"
#include "run/study/batch.h"
#include "run/study/range.h"

#include <glib/gi18n.h>

enum {
    MOST_OPTIONS = 4,
    SUGGESTED_ITERATIONS = 100,
};

/* A number has its two ends, and a choice a button for each option. */
typedef struct {
    FmcSettingId setting;
    GtkCheckButton *ticked;
    GtkSpinButton *low, *high;
    GtkToggleButton *options[MOST_OPTIONS];
} Row;

struct _FmcTuningForm {
    GtkPopover parent_instance;

    GtkGrid *ranges;
    GtkSpinButton *runs;
    GtkSpinButton *iterations;
    Row rows[FMC_SETTING_COUNT];
    int row_count;

    FmcSession *session;
    const FmcColonyClass *colony; /* whose settings are listed */
};

G_DEFINE_FINAL_TYPE(FmcTuningForm, fmc_tuning_form, GTK_TYPE_POPOVER)

static void attach(FmcTuningForm *self, const Row *row, GtkWidget *widget, int column, int width)
{
    g_object_bind_property(row->ticked, "active", widget, "sensitive", G_BINDING_SYNC_CREATE);
    gtk_grid_attach(self->ranges, widget, column, (int)(row - self->rows), width, 1);
}

static GtkSpinButton *add_end(FmcTuningForm *self, const Row *row, int column, double value)
{
    const FmcSettingSpec *spec = fmc_setting_spec(row->setting);
    GtkWidget *spin = gtk_spin_button_new_with_range(spec->low, spec->high, spec->step);
    g_autofree char *name =
        g_strdup_printf("%s: %s", _(spec->label), column == 1 ? _("From") : _("To"));
    gtk_spin_button_set_digits(GTK_SPIN_BUTTON(spin), spec->type == FMC_TYPE_REAL ? 2 : 0);
    gtk_spin_button_set_value(GTK_SPIN_BUTTON(spin), value);
    gtk_editable_set_width_chars(GTK_EDITABLE(spin), 5);
    fmc_widget_set_accessible_name(spin, name);
    attach(self, row, spin, column, 1);
    return GTK_SPIN_BUTTON(spin);
}

static void add_options(FmcTuningForm *self, Row *row, const FmcChoice *choices)
{
    GtkWidget *box = gtk_box_new(GTK_ORIENTATION_HORIZONTAL, 0);
    gtk_widget_add_css_class(box, "linked");
    for (int i = 0; i < MOST_OPTIONS && choices[i].name; i++) {
        row->options[i] = g_object_new(GTK_TYPE_TOGGLE_BUTTON, "label", _(choices[i].label),
                                       "active", TRUE, NULL);
        gtk_box_append(GTK_BOX(box), GTK_WIDGET(row->options[i]));
    }
    attach(self, row, box, 1, 2);
}

/* The weights and rates. The rest change how much work a run does. */
static gboolean starts_ticked(const FmcColonyClass *colony, FmcSettingId id)
{
    gboolean of_pheromone = id == FMC_SETTING_ALPHA || id == FMC_SETTING_EVAPORATION;
    return fmc_setting_spec(id)->type == FMC_TYPE_REAL &&
           !(of_pheromone && fmc_colony_ignores_pheromone(colony, NULL));
}

static void add_row(FmcTuningForm *self, FmcSettingId id)
{
    const FmcSettingSpec *spec = fmc_setting_spec(id);
    Row *row = &self->rows[self->row_count];
    *row = (Row){id, g_object_new(GTK_TYPE_CHECK_BUTTON, "label", _(spec->label), "name",
                                  spec->name, "active", starts_ticked(self->colony, id),
                                  "tooltip-text", _(spec->help), "hexpand", TRUE, NULL)};
    gtk_grid_attach(self->ranges, GTK_WIDGET(row->ticked), 0, self->row_count++, 1, 1);
    if (spec->choices) {
        add_options(self, row, spec->choices);
        return;
    }
    FmcRange range = fmc_range_default(id);
    row->low = add_end(self, row, 1, range.low);
    row->high = add_end(self, row, 2, range.high);
}

static void list_settings(FmcTuningForm *self)
{
    const FmcColonyClass *colony = fmc_lane_get_colony(fmc_session_get_lane(self->session));
    if (colony == self->colony)
        return;
    self->colony = colony;
    self->row_count = 0;
    fmc_grid_clear(self->ranges);
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++)
        if (fmc_tuning_can_vary(colony, id))
            add_row(self, id);
    if (self->row_count == 0)
        fmc_grid_add_label(self->ranges, 0, 0, _("This colony has no settings"), 0, NULL);
    gtk_spin_button_set_value(self->iterations,
                              MIN(SUGGESTED_ITERATIONS, fmc_batch_default_iterations(colony)));
}

static gboolean read_row(const Row *row, FmcRange *range, GError **error)
{
    const FmcSettingSpec *spec = fmc_setting_spec(row->setting);
    if (!spec->choices)
        return fmc_range_init(range, row->setting, gtk_spin_button_get_value(row->low),
                              gtk_spin_button_get_value(row->high), error);
    g_autoptr(GString) text = g_string_new(NULL);
    for (int i = 0; i < MOST_OPTIONS && row->options[i]; i++)
        if (gtk_toggle_button_get_active(row->options[i]))
            g_string_append_printf(text, "%s%s", text->len > 0 ? "," : "", spec->choices[i].name);
    return fmc_range_parse_options(range, row->setting, text->str, error);
}

static void on_start(FmcTuningForm *self)
{
    FmcTuningPlan plan = {
        .runs = gtk_spin_button_get_value_as_int(self->runs),
        .iterations = gtk_spin_button_get_value_as_int(self->iterations),
    };
    gtk_popover_popdown(GTK_POPOVER(self));
    g_autoptr(GError) error = NULL;
    for (int i = 0; i < self->row_count && !error; i++)
        if (gtk_check_button_get_active(self->rows[i].ticked))
            read_row(&self->rows[i], &plan.ranges[plan.range_count++], &error);
    if (!fmc_session_report(self->session, error))
        fmc_session_tune(self->session, &plan);
}

static void fmc_tuning_form_class_init(FmcTuningFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("tuning-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcTuningForm, ranges);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningForm, runs);
    gtk_widget_class_bind_template_child(widget_class, FmcTuningForm, iterations);
    gtk_widget_class_bind_template_callback(widget_class, on_start);
    gtk_widget_class_bind_template_callback(widget_class, list_settings);
}

static void fmc_tuning_form_init(FmcTuningForm *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}

GtkWidget *fmc_tuning_form_new(FmcSession *session)
{
    FmcTuningForm *self = g_object_new(FMC_TYPE_TUNING_FORM, NULL);
    self->session = session;
    return GTK_WIDGET(self);
}
