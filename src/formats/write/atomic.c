/* A new file is written beside the old one, and takes its name only once it is whole on disk.
 * Where that would lose the old one's owner, access list or other names, it is written in place. */
#include "formats/write/attributes.h"
#include "formats/write/write.h"

#include <errno.h>
#include <fcntl.h>
#include <gio/gio.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <signal.h>
#include <stdio.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    MAX_LINKS = 40,
    BUFFER_SIZE = 1 << 15,
};

/* What is to be written: bytes in memory, or else a part of an open file. */
typedef struct {
    const char *data;
    int source;
    gsize offset, size;
} Content;

/* These return 0, or the errno of what failed. */

static int write_next(int descriptor, const Content *content, gsize from, gsize to)
{
    char buffer[BUFFER_SIZE];
    while (from < to) {
        const char *data = content->data ? content->data + from : buffer;
        ssize_t count = (ssize_t)(to - from);
        if (!content->data)
            count = pread(content->source, buffer, MIN(to - from, sizeof buffer),
                          (off_t)(content->offset + from));
        if (count == 0)
            return EIO;
        ssize_t written = count < 0 ? count : write(descriptor, data, count);
        if (written < 0 && errno != EINTR)
            return errno;
        from += MAX(written, 0);
    }
    return 0;
}

static int write_all(int descriptor, const Content *content)
{
    return write_next(descriptor, content, 0, content->size);
}

static int write_directly(const char *path, const Content *content)
{
    int descriptor = open(path, O_WRONLY | O_APPEND | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    int failure = write_all(descriptor, content);
    return close(descriptor) != 0 && !failure ? errno : failure;
}

static int close_on_disk(int descriptor, int failure)
{
    if (!failure && fsync(descriptor) != 0 && errno != EINVAL)
        failure = errno;
    return close(descriptor) != 0 && !failure ? errno : failure;
}

static int write_part(int descriptor, const Content *content, gsize from, gsize to)
{
    return lseek(descriptor, (off_t)from, SEEK_SET) < 0 ? errno
                                                        : write_next(descriptor, content, from, to);
}

/* What the file grows by is written first, so that a full disk leaves the old content whole. */
static int write_in_place(const char *path, const struct stat *old, const Content *content)
{
    int descriptor = open(path, O_WRONLY | O_CLOEXEC);
    if (descriptor < 0)
        return errno;
    gsize size = content->size;
    gsize common = MIN(size, (gsize)old->st_size);
    int failure = write_part(descriptor, content, common, size);
    if (!failure)
        failure = write_part(descriptor, content, 0, common);
    if (ftruncate(descriptor, failure ? old->st_size : (off_t)size) != 0 && !failure)
        failure = errno;
    return close_on_disk(descriptor, failure);
}

/* `old` is NULL for a new file. */
static int replace(const char *path, const struct stat *old, const Content *content)
{
    /* Renaming would get round a file's own protection. */
    if (old && access(path, W_OK) != 0)
        return errno;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *temporary = g_build_filename(folder, ".formicary-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(temporary, O_WRONLY | O_CLOEXEC, old ? 0600 : 0666);
    if (descriptor < 0)
        return old && errno == EACCES ? write_in_place(path, old, content) : errno;

    int failure = write_all(descriptor, content);
    gboolean stands_in = !old || (old->st_nlink == 1 && fmc_attributes_copy(path, old, descriptor));
    failure = close_on_disk(descriptor, failure);
    if (!failure && stands_in) {
        if (g_rename(temporary, path) == 0)
            return 0;
        failure = old && errno == EBUSY ? 0 : errno; /* busy: the file is mounted by itself */
    }
    /* The new file stays until this is done, so that even a crash leaves one whole copy. */
    if (!failure && old)
        failure = write_in_place(path, old, content);
    g_unlink(temporary);
    return failure;
}

/* A signal that is sent to this thread to end the program waits until the file is whole. */
static int replace_undisturbed(const char *path, const struct stat *old, const Content *content)
{
    sigset_t held;
    sigset_t before;
    sigemptyset(&held);
    sigaddset(&held, SIGINT);
    sigaddset(&held, SIGTERM);
    sigaddset(&held, SIGHUP);
    pthread_sigmask(SIG_BLOCK, &held, &before);
    int failure = replace(path, old, content);
    pthread_sigmask(SIG_SETMASK, &before, NULL);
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

static int write_through_links(const char *path, const Content *content, int links)
{
    /* Output that the shell redirected to a file must go on where it stands, not replace it. */
    int descriptor = own_descriptor(path);
    if (descriptor >= 0)
        return fflush(stdout) != 0 ? errno : write_all(descriptor, content);

    struct stat old;
    if (lstat(path, &old) != 0)
        return errno == ENOENT && *path ? replace_undisturbed(path, NULL, content) : errno;
    if (!S_ISLNK(old.st_mode))
        return S_ISREG(old.st_mode) ? replace_undisturbed(path, &old, content)
                                    : write_directly(path, content);

    g_autofree char *link = g_file_read_link(path, NULL);
    if (!link || links == MAX_LINKS)
        return ELOOP;
    g_autofree char *folder = g_path_get_dirname(path);
    g_autofree char *target =
        g_path_is_absolute(link) ? g_strdup(link) : g_build_filename(folder, link, NULL);
    return write_through_links(target, content, links + 1);
}

static gboolean write_content(const char *path, const Content *content, GError **error)
{
    int failure = write_through_links(path, content, 0);
    if (!failure)
        return TRUE;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(failure), _("Could not write %s: %s"),
                name, g_strerror(failure));
    return FALSE;
}

gboolean fmc_write_atomically(const char *path, GBytes *bytes, GError **error)
{
    Content content = {g_bytes_get_data(bytes, NULL), -1, 0, g_bytes_get_size(bytes)};
    return write_content(path, &content, error);
}

gboolean fmc_copy_atomically(const char *path, int source, gsize offset, gsize size, GError **error)
{
    return write_content(path, &(Content){NULL, source, offset, size}, error);
}
