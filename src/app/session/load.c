#include "app/session/load.h"

#include "app/session/task.h"
#include "formats/digest.h"
#include "roads/measure.h"

FmcLoad *fmc_load_new_for_file(GFile *file)
{
    FmcLoad *load = g_new0(FmcLoad, 1);
    load->file = g_object_ref(file);
    load->name = g_file_get_parse_name(file);
    return load;
}

FmcLoad *fmc_load_new_for_bytes(GBytes *bytes, const char *name)
{
    FmcLoad *load = g_new0(FmcLoad, 1);
    load->bytes = bytes ? g_bytes_ref(bytes) : NULL;
    load->name = g_strdup(name);
    return load;
}

FmcLoad *fmc_load_repeat(const FmcLoad *load)
{
    FmcLoad *again = fmc_load_new_for_bytes(load->bytes, load->name);
    again->file = load->file ? g_object_ref(load->file) : NULL;
    again->flags = load->flags ? fmc_settings_copy(load->flags) : NULL;
    again->is_paste = load->is_paste;
    return again;
}

void fmc_load_free(FmcLoad *load)
{
    g_clear_object(&load->file);
    g_clear_object(&load->stream);
    g_clear_pointer(&load->bytes, g_bytes_unref);
    g_free(load->name);
    fmc_read_options_clear(&load->options);
    fmc_points_origin_clear(&load->recovered);
    fmc_settings_free(load->flags);
    g_clear_object(&load->launch);
    g_free(load->digest);
    g_clear_pointer(&load->reading, fmc_reading_free);
    g_clear_error(&load->error);
    g_clear_pointer(&load->preview, fmc_preview_free);
    g_free(load);
}

static void read_content(FmcLoad *load, GCancellable *cancellable)
{
    if (!load->bytes)
        load->bytes = load->stream
                          ? fmc_load_stream(load->stream, load->name, cancellable, &load->error)
                          : fmc_load_file(load->file, cancellable, &load->error);
    if (load->bytes) {
        load->reading =
            fmc_read_bytes(load->bytes, load->name, &load->options, cancellable, &load->error);
        if (load->reading && load->reading->experiment)
            load->digest = fmc_digest_of_bytes(load->bytes);
        gboolean mendable = g_error_matches(load->error, FMC_ERROR, FMC_ERROR_AMBIGUOUS) ||
                            g_error_matches(load->error, FMC_ERROR, FMC_ERROR_INPUT);
        if (mendable || load->wants_preview)
            load->preview = fmc_preview_new(load->bytes, &load->options);
    }
}

static void load_in_thread(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    FmcLoad *load = data;
    const char *path = load->file ? g_file_peek_path(load->file) : NULL;
    load->is_extract = path && fmc_is_extract(path);
    if (!load->is_extract)
        read_content(load, cancellable);
    if (load->reading && load->reading->experiment) {
        g_autofree char *folder = path ? g_path_get_dirname(path) : NULL;
        fmc_roads_restore(load->reading->points, folder, load->reading->warnings,
                          &(FmcRoadProgress){cancellable}, NULL);
    }
    g_task_return_pointer(task, load, (GDestroyNotify)fmc_load_free);
}

void fmc_load_async(FmcLoad *load, gpointer owner, GCancellable *cancellable,
                    GAsyncReadyCallback callback)
{
    g_autoptr(GTask) task = fmc_task_new(owner, cancellable, callback);
    g_task_set_task_data(task, load, NULL);
    g_task_run_in_thread(task, load_in_thread);
}

FmcLoad *fmc_load_finish(GAsyncResult *result)
{
    return g_task_propagate_pointer(G_TASK(result), NULL);
}
