#include "app/panels/lesson-card.h"

#include "app/widgets/widgets.h"

#include <glib/gi18n.h>

struct _FmcLessonCard {
    AdwBin parent_instance;

    GtkWidget *scroller, *content;
    GtkViewport *viewport;
    GtkOrientable *parts;
    GtkLabel *number;
    GtkLabel *title;
    GtkLabel *watch;
    GtkWidget *trial;
    GtkLabel *task;
    GtkLabel *button_label;
    GtkWidget *button;
    GtkLabel *claim;
    GtkWidget *next;

    FmcLessonPlayer *lesson_player;
    gboolean banner;
};

enum {
    PROP_LESSON_PLAYER = 1,
    PROP_BANNER,
};

G_DEFINE_FINAL_TYPE(FmcLessonCard, fmc_lesson_card, ADW_TYPE_BIN)

static void show_lesson(FmcLessonCard *self)
{
    GPtrArray *lessons = fmc_lesson_player_get_lessons(self->lesson_player);
    const FmcLesson *lesson = fmc_lesson_player_get_lesson(self->lesson_player);
    guint index = 0;
    if (!lesson || !g_ptr_array_find(lessons, lesson, &index))
        return;

    g_autofree char *number = g_strdup_printf(_("Lesson %u of %u"), index + 1, lessons->len);
    gtk_label_set_text(self->number, number);
    gtk_label_set_text(self->title, lesson->title);
    gtk_label_set_text(self->watch, lesson->watch);
    gtk_label_set_text(self->task, lesson->task);
    gtk_label_set_text(self->button_label, lesson->button);
    fmc_widget_set_accessible_name(self->button, lesson->button);
    gtk_label_set_text(self->claim, lesson->claim);
    /* A banner has room for two texts: what to look at, and either the task or its outcome. */
    gtk_widget_set_visible(self->trial,
                           !(self->banner && fmc_lesson_player_is_tried(self->lesson_player)));

    const FmcLesson *next = fmc_lesson_player_get_neighbour(self->lesson_player, 1);
    gtk_widget_set_visible(self->next, next != NULL);
    if (next)
        gtk_actionable_set_action_target(GTK_ACTIONABLE(self->next), "s", next->id);
}

/* A scrolled window does not grow to the height of its wrapped text, as a banner must. */
static void set_scrolling(FmcLessonCard *self, gboolean scrolls)
{
    adw_bin_set_child(ADW_BIN(self), NULL);
    gtk_viewport_set_child(self->viewport, scrolls ? self->content : NULL);
    adw_bin_set_child(ADW_BIN(self), scrolls ? self->scroller : self->content);
}

void fmc_lesson_card_set_banner(FmcLessonCard *self, gboolean banner)
{
    if (banner == self->banner)
        return;
    fmc_object_set_flag(self, "banner", &self->banner, banner);
    fmc_widget_set_css_class(self, "banner", banner);
    g_object_set(self->parts, "orientation",
                 banner ? GTK_ORIENTATION_HORIZONTAL : GTK_ORIENTATION_VERTICAL, "homogeneous",
                 banner, NULL);
    set_scrolling(self, !banner);
    show_lesson(self);
}

static void fmc_lesson_card_get_property(GObject *object, guint id, GValue *value, GParamSpec *spec)
{
    const FmcLessonCard *self = FMC_LESSON_CARD(object);
    if (id == PROP_BANNER)
        g_value_set_boolean(value, self->banner);
    else
        g_value_set_object(value, self->lesson_player);
}

static void fmc_lesson_card_set_property(GObject *object, guint id, const GValue *value,
                                         GParamSpec *spec)
{
    FmcLessonCard *self = FMC_LESSON_CARD(object);
    g_return_if_fail(!self->lesson_player);
    self->lesson_player = g_value_dup_object(value);
    fmc_object_follow(self->lesson_player, "changed", G_CALLBACK(show_lesson), self);
}

static void fmc_lesson_card_finalize(GObject *object)
{
    g_clear_object(&FMC_LESSON_CARD(object)->lesson_player);
    G_OBJECT_CLASS(fmc_lesson_card_parent_class)->finalize(object);
}

static void fmc_lesson_card_class_init(FmcLessonCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_lesson_card_get_property;
    object_class->set_property = fmc_lesson_card_set_property;
    object_class->finalize = fmc_lesson_card_finalize;
    g_object_class_install_property(object_class, PROP_LESSON_PLAYER,
                                    g_param_spec_object("lesson-player", NULL, NULL,
                                                        FMC_TYPE_LESSON_PLAYER, G_PARAM_READWRITE));
    fmc_class_add_flag(klass, PROP_BANNER, "banner", G_PARAM_READABLE);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("lesson-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, scroller);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, viewport);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, content);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, parts);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, number);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, title);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, watch);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, trial);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, task);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, button_label);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, button);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, claim);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, next);
    fmc_widget_class_bind_logic(widget_class);
}

static void fmc_lesson_card_init(FmcLessonCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
