/* The actions within a lesson. */
#include "app/window/actions.h"

static void on_try(GSimpleAction *action, GVariant *value, gpointer course)
{
    fmc_course_try(course);
}

static void on_end(GSimpleAction *action, GVariant *value, gpointer course)
{
    fmc_course_end(course);
}

void fmc_add_lesson_actions(GActionMap *map, FmcCourse *course)
{
    static const GActionEntry entries[] = {{"try-lesson", on_try}, {"end-lesson", on_end}};
    g_action_map_add_action_entries(map, entries, G_N_ELEMENTS(entries), course);
}
