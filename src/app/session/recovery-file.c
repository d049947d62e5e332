#include "app/session/recovery-file.h"

#include "formats/json/experiment.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gi18n.h>
#include <glib/gstdio.h>
#include <sys/file.h>
#include <unistd.h>

#define GROUP "Work"

static char *get_folder(void)
{
    return g_build_filename(g_get_user_state_dir(), "formicary", "recovery", NULL);
}

static gboolean fail(const char *path, GError **error)
{
    int failure = errno;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(failure), _("Could not write %s: %s"),
                name, g_strerror(failure));
    return FALSE;
}

static FmcRecoveryFile *lock(const char *folder, const char *name, GError **error)
{
    g_autoptr(FmcRecoveryFile) file = g_new0(FmcRecoveryFile, 1);
    file->path = g_build_filename(folder, name, NULL);
    file->note_path = g_strconcat(file->path, ".ini", NULL);
    file->lock = open(file->note_path, O_RDWR | O_CREAT | O_CLOEXEC, 0600);
    /* Where a file system has no locks, offering work twice is better than keeping none. */
    if (file->lock >= 0 && (flock(file->lock, LOCK_EX | LOCK_NB) == 0 || errno != EWOULDBLOCK))
        return g_steal_pointer(&file);
    fail(file->note_path, error);
    return NULL;
}

FmcRecoveryFile *fmc_recovery_file_new(GError **error)
{
    g_autofree char *folder = get_folder();
    g_autofree char *id = g_uuid_string_random();
    g_autofree char *name = g_strconcat(id, FMC_EXPERIMENT_ENDING, NULL);
    if (g_mkdir_with_parents(folder, 0700) == 0)
        return lock(folder, name, error);
    fail(folder, error);
    return NULL;
}

gboolean fmc_recovery_file_describe(FmcRecoveryFile *file, FmcDocument *document, GError **error)
{
    const FmcPoints *points = fmc_document_get_points(document);
    const FmcPointsOrigin *origin = fmc_document_get_origin(document);
    g_autofree char *uri = origin->path ? g_filename_to_uri(origin->path, NULL, NULL) : NULL;
    g_autoptr(GKeyFile) note = g_key_file_new();
    g_key_file_set_integer(note, GROUP, "points", points->n);
    if (points->title)
        g_key_file_set_string(note, GROUP, "title", points->title);
    if (uri && origin->digest) {
        g_key_file_set_string(note, GROUP, "experiment", uri);
        g_key_file_set_string(note, GROUP, "digest", origin->digest);
    }
    /* In place, since a new file would not have the lock. */
    gsize size = 0;
    g_autofree char *text = g_key_file_to_data(note, &size, NULL);
    return (pwrite(file->lock, text, size, 0) == (ssize_t)size &&
            ftruncate(file->lock, (off_t)size) == 0) ||
           fail(file->note_path, error);
}

/* A missing note is no error: the experiment can be recovered without it. */
static void read_note(FmcRecoveryFile *file)
{
    g_autoptr(GKeyFile) note = g_key_file_new();
    g_key_file_load_from_file(note, file->note_path, G_KEY_FILE_NONE, NULL);
    g_autofree char *uri = g_key_file_get_string(note, GROUP, "experiment", NULL);
    file->title = g_key_file_get_string(note, GROUP, "title", NULL);
    file->point_count = g_key_file_get_integer(note, GROUP, "points", NULL);
    file->origin.digest = g_key_file_get_string(note, GROUP, "digest", NULL);
    file->origin.path = uri && file->origin.digest ? g_filename_from_uri(uri, NULL, NULL) : NULL;
    file->origin.is_experiment = TRUE;
    file->origin.is_recovered = TRUE;
}

static int compare_times(gconstpointer a, gconstpointer b)
{
    return g_date_time_compare((*(FmcRecoveryFile *const *)a)->written,
                               (*(FmcRecoveryFile *const *)b)->written);
}

GPtrArray *fmc_recovery_files_left_behind(void)
{
    GPtrArray *files = g_ptr_array_new_with_free_func((GDestroyNotify)fmc_recovery_file_free);
    g_autofree char *folder = get_folder();
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autoptr(FmcRecoveryFile) file =
            g_str_has_suffix(name, FMC_EXPERIMENT_ENDING) ? lock(folder, name, NULL) : NULL;
        GStatBuf status;
        if (!file || g_stat(file->path, &status) != 0)
            continue;
        file->written = g_date_time_new_from_unix_local(status.st_mtime);
        read_note(file);
        g_ptr_array_add(files, g_steal_pointer(&file));
    }
    g_ptr_array_sort(files, compare_times);
    return files;
}

void fmc_recovery_file_free(FmcRecoveryFile *file)
{
    if (file->lock >= 0)
        close(file->lock);
    g_clear_pointer(&file->written, g_date_time_unref);
    fmc_points_origin_clear(&file->origin);
    g_free(file->title);
    g_free(file->note_path);
    g_free(file->path);
    g_free(file);
}

void fmc_recovery_file_delete(FmcRecoveryFile *file)
{
    g_unlink(file->path);
    g_unlink(file->note_path);
    fmc_recovery_file_free(file);
}
