#include "app/dialogs/page-form.h"

#include "app/widgets/widgets.h"

#include <glib/gi18n.h>
#include <math.h>

/* Among the presets, the paper's and the slide's come next, and "Custom" last. */
enum {
    PRESET_SCREEN,
};

struct _FmcPageForm {
    GtkGrid parent_instance;

    GtkDropDown *preset, *unit;
    GtkSpinButton *width, *height, *dpi, *font_size;

    FmcPage chosen, shown;
    gboolean updating;
};

G_DEFINE_FINAL_TYPE(FmcPageForm, fmc_page_form, GTK_TYPE_GRID)

FmcPage fmc_page_form_get_page(FmcPageForm *self)
{
    return self->chosen;
}

static void show_side(GtkSpinButton *side, double length, FmcPageUnit unit)
{
    static const struct {
        guint digits;
        double step;
    } scales[FMC_PAGE_UNITS] = {
        [FMC_PAGE_PX] = {0, 100},  [FMC_PAGE_MM] = {1, 5},  [FMC_PAGE_CM] = {2, 0.5},
        [FMC_PAGE_IN] = {2, 0.25}, [FMC_PAGE_PT] = {1, 12},
    };
    gtk_spin_button_set_digits(side, scales[unit].digits);
    gtk_spin_button_set_increments(side, scales[unit].step, 10 * scales[unit].step);
    gtk_spin_button_set_value(side, length);
}

void fmc_page_form_show(FmcPageForm *self, const FmcPage *page)
{
    self->shown = *page;
    self->updating = TRUE;
    gtk_drop_down_set_selected(self->unit, page->unit);
    show_side(self->width, page->width, page->unit);
    show_side(self->height, page->height, page->unit);
    gtk_spin_button_set_value(self->dpi, fmc_page_dpi(page));
    gtk_spin_button_set_value(self->font_size, page->font_size);
    self->updating = FALSE;
}

static guint custom_place(FmcPageForm *self)
{
    return g_list_model_get_n_items(gtk_drop_down_get_model(self->preset)) - 1;
}

static void on_preset(FmcPageForm *self)
{
    guint place = gtk_drop_down_get_selected(self->preset);
    if (self->updating || place == custom_place(self))
        return;
    self->chosen = place == PRESET_SCREEN ? (FmcPage){0} : fmc_page_presets()[place - 1].page;
    g_signal_emit_by_name(self, "changed");
}

/* Switches the preset to "Custom", with this page. */
static void customise(FmcPageForm *self, FmcPage page)
{
    if (self->updating)
        return;
    self->chosen = page;
    self->updating = TRUE;
    gtk_drop_down_set_selected(self->preset, custom_place(self));
    self->updating = FALSE;
    g_signal_emit_by_name(self, "changed");
}

static FmcPage own_page(const FmcPageForm *self)
{
    FmcPage page = self->shown;
    page.font_size = self->chosen.font_size;
    return page;
}

static void on_edited(FmcPageForm *self)
{
    /* A width of 0 would stand for the default size. */
    const double least = 0.01;
    FmcPage page = own_page(self);
    page.width = fmax(gtk_spin_button_get_value(self->width), least);
    page.height = fmax(gtk_spin_button_get_value(self->height), least);
    customise(self, page);
}

static void on_unit(FmcPageForm *self)
{
    if (self->updating)
        return;
    FmcPage page = own_page(self);
    FmcPage converted = fmc_page_convert(&page, gtk_drop_down_get_selected(self->unit));
    /* A screen's 96 DPI would print coarsely, unless it was asked for. */
    converted.dpi = converted.unit == FMC_PAGE_PX ? converted.dpi : page.dpi;
    customise(self, converted);
}

static void on_dpi(FmcPageForm *self)
{
    FmcPage page = own_page(self);
    page.dpi = gtk_spin_button_get_value(self->dpi);
    customise(self, page);
}

static void on_font_size(FmcPageForm *self)
{
    FmcPage page = own_page(self);
    page.font_size = gtk_spin_button_get_value(self->font_size);
    customise(self, page);
}

static void fmc_page_form_class_init(FmcPageFormClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    g_signal_new("changed", FMC_TYPE_PAGE_FORM, G_SIGNAL_RUN_LAST, 0, NULL, NULL, NULL, G_TYPE_NONE,
                 0);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("page-form.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcPageForm, preset);
    gtk_widget_class_bind_template_child(widget_class, FmcPageForm, unit);
    gtk_widget_class_bind_template_child(widget_class, FmcPageForm, width);
    gtk_widget_class_bind_template_child(widget_class, FmcPageForm, height);
    gtk_widget_class_bind_template_child(widget_class, FmcPageForm, dpi);
    gtk_widget_class_bind_template_child(widget_class, FmcPageForm, font_size);
    gtk_widget_class_bind_template_callback(widget_class, on_preset);
    gtk_widget_class_bind_template_callback(widget_class, on_edited);
    gtk_widget_class_bind_template_callback(widget_class, on_unit);
    gtk_widget_class_bind_template_callback(widget_class, on_dpi);
    gtk_widget_class_bind_template_callback(widget_class, on_font_size);
}

static void fmc_page_form_init(FmcPageForm *self)
{
    static const char *const units[FMC_PAGE_UNITS] = {
        [FMC_PAGE_PX] = N_("Pixels"),      [FMC_PAGE_MM] = N_("Millimetres"),
        [FMC_PAGE_CM] = N_("Centimetres"), [FMC_PAGE_IN] = N_("Inches"),
        [FMC_PAGE_PT] = N_("Points (pt)"),
    };
    self->updating = TRUE;
    gtk_widget_init_template(GTK_WIDGET(self));
    GtkStringList *presets = GTK_STRING_LIST(gtk_drop_down_get_model(self->preset));
    gtk_string_list_append(presets, _("Screen"));
    for (const FmcPagePreset *preset = fmc_page_presets(); preset->name; preset++)
        gtk_string_list_append(presets, _(preset->label));
    gtk_string_list_append(presets, _("Custom"));
    for (FmcPageUnit unit = 0; unit < FMC_PAGE_UNITS; unit++)
        gtk_string_list_append(GTK_STRING_LIST(gtk_drop_down_get_model(self->unit)),
                               _(units[unit]));
    self->updating = FALSE;
}
