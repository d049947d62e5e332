#include "app/panels/small-map.h"

#include "app/panels/chart.h"
#include "render/charts/studies.h"

struct _FmcSmallMap {
    GtkDrawingArea parent_instance;

    FmcTheme theme;
    FmcProblem *problem;
    FmcSolution *tours;
    FmcColours *colours;
};

G_DEFINE_FINAL_TYPE(FmcSmallMap, fmc_small_map, GTK_TYPE_DRAWING_AREA)

static void forget(FmcSmallMap *self)
{
    g_clear_pointer(&self->problem, fmc_problem_unref);
    g_clear_pointer(&self->tours, fmc_solution_unref);
    g_clear_pointer(&self->colours, fmc_colours_unref);
}

void fmc_small_map_show(FmcSmallMap *self, const FmcTheme *theme, FmcProblem *problem,
                        FmcSolution *tours, FmcColours *colours)
{
    if (tours == self->tours && fmc_theme_equal(theme, &self->theme))
        return;
    forget(self);
    self->theme = *theme;
    if (tours) {
        self->problem = fmc_problem_ref(problem);
        self->tours = fmc_solution_ref(tours);
        self->colours = colours ? fmc_colours_ref(colours) : NULL;
    }
    gtk_widget_queue_draw(GTK_WIDGET(self));
}

static void draw(GtkDrawingArea *area, cairo_t *cr, int width, int height, gpointer data)
{
    const FmcSmallMap *self = FMC_SMALL_MAP(area);
    if (!self->tours)
        return;
    cairo_t *on_image = fmc_chart_image_begin(GTK_WIDGET(area));
    fmc_small_map_draw(on_image, width, height, &self->theme, self->problem, self->tours,
                       self->colours);
    fmc_chart_image_end(on_image, cr);
}

static void fmc_small_map_finalize(GObject *object)
{
    forget(FMC_SMALL_MAP(object));
    G_OBJECT_CLASS(fmc_small_map_parent_class)->finalize(object);
}

static void fmc_small_map_class_init(FmcSmallMapClass *klass)
{
    G_OBJECT_CLASS(klass)->finalize = fmc_small_map_finalize;
    gtk_widget_class_set_accessible_role(GTK_WIDGET_CLASS(klass), GTK_ACCESSIBLE_ROLE_IMG);
}

static void fmc_small_map_init(FmcSmallMap *self)
{
    gtk_drawing_area_set_draw_func(GTK_DRAWING_AREA(self), draw, NULL, NULL);
}
