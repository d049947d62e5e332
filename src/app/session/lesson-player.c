#include "app/session/lesson-player.h"

struct _FmcLessonPlayer {
    GObject parent_instance;

    FmcSession *session;
    GPtrArray *lessons;
    const FmcLesson *lesson;
    gboolean active, tried, made_settings;
};

enum {
    PROP_SESSION = 1,
    PROP_ACTIVE,
    PROP_TRIED,
};

G_DEFINE_FINAL_TYPE(FmcLessonPlayer, fmc_lesson_player, G_TYPE_OBJECT)

GPtrArray *fmc_lesson_player_get_lessons(FmcLessonPlayer *self)
{
    return self->lessons;
}

const FmcLesson *fmc_lesson_player_find(FmcLessonPlayer *self, const char *id)
{
    for (guint i = 0; i < self->lessons->len; i++) {
        const FmcLesson *lesson = self->lessons->pdata[i];
        if (g_str_equal(lesson->id, id))
            return lesson;
    }
    return NULL;
}

const FmcLesson *fmc_lesson_player_get_lesson(FmcLessonPlayer *self)
{
    return self->lesson;
}

gboolean fmc_lesson_player_is_tried(FmcLessonPlayer *self)
{
    return self->tried;
}

const FmcLesson *fmc_lesson_player_get_neighbour(FmcLessonPlayer *self, int places)
{
    guint index = 0;
    if (!g_ptr_array_find(self->lessons, self->lesson, &index))
        return NULL;
    index += places;
    return index < self->lessons->len ? self->lessons->pdata[index] : NULL;
}

static void enter(FmcLessonPlayer *self, const FmcLesson *lesson, gboolean tried)
{
    self->lesson = lesson;
    g_object_set(fmc_session_get_workspace(self->session), "teaching", lesson != NULL, NULL);
    fmc_object_set_flag(self, "active", &self->active, lesson != NULL);
    fmc_object_set_flag(self, "tried", &self->tried, tried);
    g_signal_emit_by_name(self, "changed");
}

static void run(FmcLessonPlayer *self)
{
    FmcPlayback *playback = fmc_session_get_playback(self->session);
    fmc_workspace_show_panel(fmc_session_get_workspace(self->session), self->lesson->panel);
    if (self->lesson->pace > 0) {
        fmc_playback_set_pace(playback, self->lesson->pace);
        fmc_playback_play(playback);
    } else {
        fmc_playback_follow(playback, 0);
    }
}

void fmc_lesson_player_start(FmcLessonPlayer *self, const FmcLesson *lesson)
{
    self->made_settings = lesson != NULL;
    if (!lesson)
        return;
    enter(self, lesson, FALSE);
    fmc_view_state_set_view(fmc_session_get_view_state(self->session), &lesson->view);
    run(self);
}

void fmc_lesson_player_try(FmcLessonPlayer *self)
{
    const FmcLesson *lesson = self->lesson;
    if (!lesson)
        return;
    enter(self, lesson, TRUE);
    fmc_playback_compare(fmc_session_get_playback(self->session), lesson->tried, lesson->settings);
    run(self);
}

void fmc_lesson_player_end(FmcLessonPlayer *self)
{
    if (!self->lesson)
        return;
    enter(self, NULL, FALSE);
    fmc_playback_race(fmc_session_get_playback(self->session), NULL);
    fmc_playback_follow(fmc_session_get_playback(self->session), FMC_NO_ANT);
    fmc_playback_unset_pace(fmc_session_get_playback(self->session));
    fmc_session_reset_view(self->session);
    fmc_workspace_show_panel(fmc_session_get_workspace(self->session), "progress");
}

gboolean fmc_lesson_player_made_settings(FmcLessonPlayer *self)
{
    return self->made_settings;
}

static void fmc_lesson_player_get_property(GObject *object, guint id, GValue *value,
                                           GParamSpec *spec)
{
    const FmcLessonPlayer *self = FMC_LESSON_PLAYER(object);
    g_value_set_boolean(value, id == PROP_ACTIVE ? self->active : self->tried);
}

static void fmc_lesson_player_set_property(GObject *object, guint id, const GValue *value,
                                           GParamSpec *spec)
{
    FMC_LESSON_PLAYER(object)->session = g_value_dup_object(value);
}

static void fmc_lesson_player_finalize(GObject *object)
{
    FmcLessonPlayer *self = FMC_LESSON_PLAYER(object);
    g_ptr_array_unref(self->lessons);
    g_object_unref(self->session);
    G_OBJECT_CLASS(fmc_lesson_player_parent_class)->finalize(object);
}

static void fmc_lesson_player_class_init(FmcLessonPlayerClass *klass)
{
    GObjectClass *object_class = G_OBJECT_CLASS(klass);
    object_class->get_property = fmc_lesson_player_get_property;
    object_class->set_property = fmc_lesson_player_set_property;
    object_class->finalize = fmc_lesson_player_finalize;
    g_object_class_install_property(object_class, PROP_SESSION,
                                    g_param_spec_object("session", NULL, NULL, FMC_TYPE_SESSION,
                                                        G_PARAM_WRITABLE | G_PARAM_CONSTRUCT_ONLY));
    fmc_class_add_flag(klass, PROP_ACTIVE, "active", G_PARAM_READABLE);
    fmc_class_add_flag(klass, PROP_TRIED, "tried", G_PARAM_READABLE);
    fmc_class_add_signal(klass, "changed");
}

static void fmc_lesson_player_init(FmcLessonPlayer *self)
{
    self->lessons = fmc_lessons_load();
}
