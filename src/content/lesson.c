#include "content/lesson.h"

#include "lessons-resource.h"

#include <glib/gi18n-lib.h>

static void lesson_free(gpointer data)
{
    FmcLesson *lesson = data;
    fmc_settings_free(lesson->settings);
    fmc_settings_free(lesson->tried);
    g_free(lesson->id);
    g_free(lesson->title);
    g_free(lesson->sample);
    g_free(lesson->panel);
    g_free(lesson->watch);
    g_free(lesson->task);
    g_free(lesson->button);
    g_free(lesson->claim);
    g_free(lesson);
}

/* The file is compiled in, so a fault in it is a bug: `error` is set only to name it. */
typedef struct {
    GKeyFile *file;
    const char *id;
    GError *error;
} Reader;

static char *read_word(Reader *reader, const char *key)
{
    char *word =
        reader->error ? NULL : g_key_file_get_string(reader->file, reader->id, key, &reader->error);
    return word ? word : g_strdup("");
}

static char *read_text(Reader *reader, const char *key)
{
    g_autofree char *english = read_word(reader, key);
    return g_strdup(_(english));
}

static GStrv read_list(Reader *reader, const char *key)
{
    g_autofree char *list = read_word(reader, key);
    return g_strsplit(list, " ", -1);
}

static void read_settings(Reader *reader, const char *key, FmcSettings *settings)
{
    g_auto(GStrv) pairs = read_list(reader, key);
    for (int i = 0; pairs[i] && !reader->error; i++) {
        g_auto(GStrv) pair = g_strsplit(pairs[i], "=", 2);
        fmc_settings_set(settings, pair[0], pair[1], &reader->error);
    }
}

static FmcView read_view(Reader *reader)
{
    g_auto(GStrv) shown = read_list(reader, "Layers");
    FmcView view = fmc_view_default();
    for (FmcLayer layer = 0; layer < FMC_LAYER_COUNT; layer++)
        view.layers[layer] = g_strv_contains((const char *const *)shown, fmc_layer_name(layer));
    view.chart_entropy = g_key_file_get_boolean(reader->file, reader->id, "Entropy", NULL);
    view.iteration_best = g_key_file_get_boolean(reader->file, reader->id, "ColonyNow", NULL);
    return view;
}

static FmcLesson *read_lesson(GKeyFile *file, const char *id)
{
    Reader reader = {file, id};
    FmcLesson *lesson = g_new0(FmcLesson, 1);
    lesson->id = g_strdup(id);
    lesson->title = read_text(&reader, "Title");
    lesson->watch = read_text(&reader, "Watch");
    lesson->task = read_text(&reader, "Task");
    lesson->button = read_text(&reader, "Button");
    lesson->claim = read_text(&reader, "Claim");

    lesson->sample = read_word(&reader, "Sample");
    lesson->panel = read_word(&reader, "Panel");
    lesson->pace = g_key_file_get_double(file, id, "Pace", NULL);
    lesson->view = read_view(&reader);
    lesson->settings = fmc_settings_new();
    read_settings(&reader, "Settings", lesson->settings);
    lesson->tried = fmc_settings_copy(lesson->settings);
    read_settings(&reader, "Try", lesson->tried);
    g_assert_no_error(reader.error);
    return lesson;
}

GPtrArray *fmc_lessons_load(void)
{
    g_autoptr(GBytes) bytes = g_resource_lookup_data(fmc_lessons_get_resource(),
                                                     "/app/formicary/lessons/lessons.ini", 0, NULL);
    g_autoptr(GKeyFile) file = g_key_file_new();
    g_autoptr(GError) error = NULL;
    g_key_file_load_from_bytes(file, bytes, G_KEY_FILE_NONE, &error);
    g_assert_no_error(error);

    GPtrArray *lessons = g_ptr_array_new_with_free_func(lesson_free);
    g_auto(GStrv) ids = g_key_file_get_groups(file, NULL);
    for (int i = 0; ids[i]; i++)
        g_ptr_array_add(lessons, read_lesson(file, ids[i]));
    return lessons;
}
