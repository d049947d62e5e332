#include "app/window/appearance.h"

#include "app/widgets/widgets.h"

enum {
    PLAIN_DPI = 96 * 1024, /* as gtk-xft-dpi counts */
    WIDE_SCREEN = 1400,    /* an old projector has no room for the largest type */
};

struct _FmcAppearance {
    FmcController parent_instance;

    gboolean wide;
};

G_DEFINE_FINAL_TYPE(FmcAppearance, fmc_appearance, FMC_TYPE_CONTROLLER)

static FmcWorkspace *get_workspace(FmcAppearance *self)
{
    return fmc_session_get_workspace(fmc_controller_get_session(self));
}

static double desktop_text_scale(void)
{
    int dpi = 0;
    g_object_get(gtk_settings_get_default(), "gtk-xft-dpi", &dpi, NULL);
    return dpi > 0 ? (double)dpi / PLAIN_DPI : 1;
}

static gboolean desktop_allows_motion(void)
{
    gboolean animates = FALSE;
    g_object_get(gtk_settings_get_default(), "gtk-enable-animations", &animates, NULL);
#if GTK_CHECK_VERSION(4, 22, 0)
    GtkReducedMotion preference = GTK_REDUCED_MOTION_NO_PREFERENCE;
    g_object_get(gtk_settings_get_default(), "gtk-interface-reduced-motion", &preference, NULL);
    animates &= preference == GTK_REDUCED_MOTION_NO_PREFERENCE;
#endif
    return animates;
}

static void refresh(FmcAppearance *self)
{
    GtkWindow *window = fmc_controller_get_window(self);
    if (!window)
        return;
    gboolean presenting = fmc_workspace_is_presenting(get_workspace(self));
    fmc_widget_set_css_class(window, "presenting", presenting);
    fmc_widget_set_css_class(window, "wide", self->wide);
    fmc_widget_set_css_class(window, "teaching", fmc_workspace_is_teaching(get_workspace(self)));

    const double enlargement = self->wide ? 1.6 : 1.2;
    AdwStyleManager *style = adw_style_manager_get_default();
    FmcTheme theme = {
        .dark = adw_style_manager_get_dark(style),
        .high_contrast = adw_style_manager_get_high_contrast(style),
        .text_scale = desktop_text_scale() * (presenting ? enlargement : 1),
    };
    FmcViewState *state = fmc_session_get_view_state(fmc_controller_get_session(self));
    fmc_view_state_allow_motion(state, desktop_allows_motion());
    fmc_view_state_set_theme(state, &theme);
}

static void follow_presenting(FmcAppearance *self)
{
    if (fmc_controller_get_window(self))
        g_object_set(fmc_controller_get_window(self), "fullscreened",
                     fmc_workspace_is_presenting(get_workspace(self)), NULL);
    refresh(self);
}

static void on_resized(FmcAppearance *self, GParamSpec *spec, GdkSurface *surface)
{
    gboolean wide = gdk_surface_get_width(surface) >= WIDE_SCREEN;
    if (wide == self->wide)
        return;
    self->wide = wide;
    refresh(self);
}

static void on_realize(FmcAppearance *self, GtkNative *window)
{
    GdkSurface *surface = gtk_native_get_surface(window);
    fmc_object_watch(surface, "notify::width", G_CALLBACK(on_resized), self);
    on_resized(self, NULL, surface);
}

static void fmc_appearance_class_init(FmcAppearanceClass *klass)
{
}

static void fmc_appearance_init(FmcAppearance *self)
{
}

FmcAppearance *fmc_appearance_new(GtkWindow *window, FmcSession *session)
{
    FmcAppearance *self = fmc_controller_new(FMC_TYPE_APPEARANCE, window, session, NULL);
    fmc_object_watch(window, "realize", G_CALLBACK(on_realize), self);
    fmc_object_watch(get_workspace(self), "notify::presenting", G_CALLBACK(follow_presenting),
                     self);
    fmc_object_watch(get_workspace(self), "notify::teaching", G_CALLBACK(refresh), self);
    fmc_object_watch(gtk_settings_get_default(), "notify", G_CALLBACK(refresh), self);
    fmc_object_follow(adw_style_manager_get_default(), "notify", G_CALLBACK(refresh), self);
    return self;
}
