/* A new file is written beside the old one, and takes its name only once it is whole on disk.
 * Where that would lose the old one's owner, access list or other names, it is written in place. */
#include "formats/write/attributes.h"
#include "formats/write/write.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40,
};

/* These return 0, or the errno of what failed. */

static int write_all(int descriptor, GBytes *bytes)
{
    gsize left = 0;
    const char *data = g_bytes_get_data(bytes, &left);
    while (left > 0) {
        ssize_t written = write(descriptor, data, left);
        if (written < 0 && errno != EINTR)
            return errno;
        data += MAX(written, 0);
        left -= MAX(written, 0);
    }
    return 0;
}

static int write_directly(const char *path, GBytes *bytes)
{
    int descriptor = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    int failure = write_all(descriptor, bytes);
    return close(descriptor) != 0 && !failure ? errno : failure;
}

static int close_on_disk(int descriptor, int failure)
{
    if (!failure && fsync(descriptor) != 0 && errno != EINVAL)
        failure = errno;
    return close(descriptor) != 0 && !failure ? errno : failure;
}

static int write_part(int descriptor, GBytes *bytes, gsize from, gsize to)
{
    g_autoptr(GBytes) part = g_bytes_new_from_bytes(bytes, from, to - from);
    return lseek(descriptor, (off_t)from, SEEK_SET) < 0 ? errno : write_all(descriptor, part);
}

/* What the file grows by is written first, so that a full disk leaves the old content whole. */
static int write_in_place(const char *path, const struct stat *old, GBytes *bytes)
{
    int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    gsize size = g_bytes_get_size(bytes);
    gsize common = MIN(size, (gsize)old->st_size);
    int failure = write_part(descriptor, bytes, common, size);
    if (!failure)
        failure = write_part(descriptor, bytes, 0, common);
    if (ftruncate(descriptor, failure ? old->st_size : (off_t)size) != 0 && !failure)
        failure = errno;
    return close_on_disk(descriptor, failure);
}

/* `old` is NULL for a new file. */
static int replace(const char *path, const struct stat *old, GBytes *bytes)
{
    /* Renaming would get round a file's own protection. */
    if (old && access(path, W_OK) != 0)
        return errno;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary = g_build_filename(folder, ".formicary-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
    if (descriptor < 0)
        return old && errno == EACCES ? write_in_place(path, old, bytes) : errno;

    int failure = write_all(descriptor, bytes);
    gboolean stands_in = !old || (old->st_nlink == 1 && fmc_attributes_copy(path, old, descriptor));
    failure = close_on_disk(descriptor, failure);
    if (!failure && stands_in) {
        if (g_rename(temporary, path) == 0)
            return 0;
        failure = old && errno == EBUSY ? 0 : errno; /* busy: the file is mounted by itself */
    }
    /* The new file stays until this is done, so that even a crash leaves one whole copy. */
    if (!failure)
        failure = write_in_place(path, old, bytes);
    g_unlink(temporary);
    return failure;
}

/* The number of one of this process's own descriptors, as /dev/stdout leads to, or −1. */
static int own_descriptor(const char *path)
{
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *name = g_path_get_basename(path);
    gint64 number = -1;
    if (g_str_equal(folder, "/proc/self/fd") || g_str_equal(folder, "/dev/fd"))
        g_ascii_string_to_signed(name, 10, 0, G_MAXINT, &number, NULL);
    return (int)number;
}

static int write_through_links(const char *path, GBytes *bytes, int links)
{
    /* Output that the shell redirected to a file must go on where it stands, not replace it. */
    int descriptor = own_descriptor(path);
    if (descriptor >= 0)
        return fflush(stdout) != 0 ? errno : write_all(descriptor, bytes);

    struct stat old;
    if (lstat(path, &old) != 0)
        return errno == ENOENT && *path ? replace(path, NULL, bytes) : errno;
    if (!S_ISLNK(old.st_mode))
        return S_ISREG(old.st_mode) ? replace(path, &old, bytes) : write_directly(path, bytes);

    g_autofree char *link = g_file_read_link(path, NULL);
    if (!link || links == MAX_LINKS)
        return ELOOP;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *target =
        g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    return write_through_links(target, bytes, links + 1);
}

gboolean fmc_write_atomically(const char *path, GBytes *bytes, GError **error)
{
    int failure = write_through_links(path, bytes, 0);
    if (!failure)
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(failure), _("Could not write %s: %s"),
                name, g_strerror(failure));
    return FALSE;
}
