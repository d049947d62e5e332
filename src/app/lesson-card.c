#include "app/lesson-card.h"

#include "app/widgets.h"

#include <glib/gi18n.h>

struct _FmcLessonCard {
    AdwBin parent_instance;

    GtkLabel *number;
    GtkLabel *title;
    GtkLabel *watch;
    GtkLabel *task;
    GtkLabel *button_label;
    GtkWidget *button;
    GtkLabel *claim;
    GtkWidget *next;
};

G_DEFINE_FINAL_TYPE(FmcLessonCard, fmc_lesson_card, ADW_TYPE_BIN)

void fmc_lesson_card_show(FmcLessonCard *self, GPtrArray *lessons, const FmcLesson *lesson,
                          gboolean tried)
{
    guint index = 0;
    gtk_widget_set_visible(GTK_WIDGET(self), lesson != NULL);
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
    gtk_widget_set_visible(GTK_WIDGET(self->claim), tried);

    const FmcLesson *next = index + 1 < lessons->len ? lessons->pdata[index + 1] : NULL;
    gtk_widget_set_visible(self->next, next != NULL);
    if (next)
        gtk_actionable_set_action_target(GTK_ACTIONABLE(self->next), "s", next->id);
}

static void fmc_lesson_card_class_init(FmcLessonCardClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("lesson-card.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, number);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, title);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, watch);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, task);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, button_label);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, button);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, claim);
    gtk_widget_class_bind_template_child(widget_class, FmcLessonCard, next);
}

static void fmc_lesson_card_init(FmcLessonCard *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
