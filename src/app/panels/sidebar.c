#include "app/panels/sidebar.h"

#include "app/panels/setting-row.h"
#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

enum {
    ESSENTIALS = 6,
};

struct _FmcSidebar {
    FmcSessionBin parent_instance;

    GtkBox *essentials, *rule, *problem, *run;
    GtkWidget *rule_expander;
    GtkButton *published;
    GtkInscription *help;

    FmcSession *session;
    const FmcColonyClass *colony; /* for which the rows are laid out */
    GtkWidget *rows[FMC_SETTING_COUNT];
};

G_DEFINE_FINAL_TYPE(FmcSidebar, fmc_sidebar, FMC_TYPE_SESSION_BIN)

/* The first few of these that a colony has stay in sight, and the rest fold away. */
static gboolean is_essential(const FmcColonyClass *colony, FmcSettingId id)
{
    static const FmcSettingId by_importance[] = {
        FMC_SETTING_ALGORITHM, FMC_SETTING_SALESMEN,    FMC_SETTING_ALPHA,  FMC_SETTING_KAPPA,
        FMC_SETTING_BETA,      FMC_SETTING_EVAPORATION, FMC_SETTING_GAMMA,  FMC_SETTING_Q0,
        FMC_SETTING_DEPOT,     FMC_SETTING_OBJECTIVE,   FMC_SETTING_DEPOTS, FMC_SETTING_ENDS,
    };
    int room = ESSENTIALS;
    for (gsize i = 0; i < G_N_ELEMENTS(by_importance) && room > 0; i++) {
        if (by_importance[i] == id)
            return TRUE;
        room -= fmc_setting_has_row(colony, by_importance[i]) ? 1 : 0;
    }
    return id == FMC_SETTING_DEPOT && colony->depot == FMC_DEPOT_REQUIRED;
}

static GtkBox *section_for(const FmcSidebar *self, FmcSettingId id)
{
    FmcSettingGroup group = fmc_setting_spec(id)->group;
    if (is_essential(self->colony, id))
        return self->essentials;
    if (group == FMC_GROUP_PROBLEM)
        return self->problem;
    return group == FMC_GROUP_RUN ? self->run : self->rule;
}

/* Rows are moved in the table's order, each to the end of its section. */
static void move_row(GtkWidget *row, GtkBox *section)
{
    GtkBox *parent = GTK_BOX(gtk_widget_get_parent(row));
    GtkWidget *last = gtk_widget_get_last_child(GTK_WIDGET(section));
    if (parent != section) {
        g_autoptr(GtkWidget) held = g_object_ref(row);
        gtk_box_remove(parent, held);
        gtk_box_append(section, held);
    } else if (last != row) {
        gtk_box_reorder_child_after(section, row, last);
    }
}

static void explain_colony(FmcSidebar *self)
{
    gtk_inscription_set_text(self->help, _(self->colony->summary));
}

static void explain_row(FmcSidebar *self, GParamSpec *spec, GtkEventController *controller)
{
    gboolean entered = FALSE;
    g_object_get(controller, spec->name, &entered, NULL);
    explain_colony(self);
    for (FmcSettingId id = FMC_SETTING_ALGORITHM + 1; entered && id < FMC_SETTING_COUNT; id++)
        if (self->rows[id] == gtk_event_controller_get_widget(controller))
            gtk_inscription_set_text(self->help, _(fmc_setting_spec(id)->help));
}

static void show_colony(FmcSidebar *self)
{
    const FmcColonyClass *colony = fmc_lane_get_colony(fmc_session_get_lane(self->session));
    if (colony == self->colony)
        return;
    self->colony = colony;
    gboolean has_more = FALSE;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        move_row(self->rows[id], section_for(self, id));
        has_more |= section_for(self, id) == self->rule && fmc_setting_has_row(colony, id);
    }
    gtk_widget_set_visible(self->rule_expander, has_more);
    explain_colony(self);

    g_autofree char *tooltip =
        colony->paper ? g_strdup_printf(_("Start again with the rule of %s"), colony->paper) : NULL;
    gtk_button_set_label(self->published, colony->paper ? _("As published") : _("Defaults"));
    gtk_widget_set_tooltip_text(GTK_WIDGET(self->published), tooltip);
}

static void explain_on(FmcSidebar *self, GtkWidget *row, GtkEventController *controller,
                       const char *signal)
{
    fmc_object_watch(controller, signal, G_CALLBACK(explain_row), self);
    gtk_widget_add_controller(row, controller);
}

static void fmc_sidebar_attach(FmcSessionBin *bin, FmcSession *session)
{
    FmcSidebar *self = FMC_SIDEBAR(bin);
    self->session = session;
    for (FmcSettingId id = 0; id < FMC_SETTING_COUNT; id++) {
        GtkWidget *row = self->rows[id] = fmc_setting_row_new(session, id);
        explain_on(self, row, gtk_event_controller_motion_new(), "notify::contains-pointer");
        explain_on(self, row, gtk_event_controller_focus_new(), "notify::contains-focus");
        gtk_box_append(self->essentials, row);
    }
    fmc_object_follow(fmc_session_get_playback(session), "settings-changed",
                      G_CALLBACK(show_colony), self);
}

static void fmc_sidebar_class_init(FmcSidebarClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    FMC_SESSION_BIN_CLASS(klass)->attach = fmc_sidebar_attach;
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("sidebar.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, essentials);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, rule);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, problem);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, run);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, rule_expander);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, published);
    gtk_widget_class_bind_template_child(widget_class, FmcSidebar, help);
}

static void fmc_sidebar_init(FmcSidebar *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
