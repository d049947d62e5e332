#include "export/animation/spool.h"

#include "formats/write/write.h"

#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <sys/stat.h>
#include <unistd.h>

static gboolean fail(int cause, GError **error)
{
    g_autofree char *folder = g_filename_display_name(g_get_tmp_dir());
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(cause),
                _("Could not write a temporary file in %s: %s"), folder, g_strerror(cause));
    return FALSE;
}

FmcSpool *fmc_spool_new(GError **error)
{
    g_autofree char *path = g_build_filename(g_get_tmp_dir(), "formicary-XXXXXX", NULL);
    int descriptor = g_mkstemp_full(path, O_RDWR | O_CLOEXEC, 0600);
    if (descriptor < 0) {
        fail(errno, error);
        return NULL;
    }
    g_unlink(path);
    FmcSpool *spool = g_new(FmcSpool, 1);
    spool->descriptor = descriptor;
    return spool;
}

void fmc_spool_free(FmcSpool *spool)
{
    close(spool->descriptor);
    g_free(spool);
}

gboolean fmc_spool_add(FmcSpool *spool, const void *data, gsize size, GError **error)
{
    for (gsize done = 0; done < size;) {
        ssize_t written = write(spool->descriptor, (const char *)data + done, size - done);
        if (written < 0 && errno != EINTR)
            return fail(errno, error);
        done += MAX(written, 0);
    }
    return TRUE;
}

gsize fmc_spool_size(const FmcSpool *spool)
{
    struct stat status;
    return fstat(spool->descriptor, &status) == 0 ? status.st_size : 0;
}

gboolean fmc_spool_deliver(const FmcSpool *spool, gsize start, gsize end, const char *path,
                           GError **error)
{
    return fmc_copy_atomically(path, spool->descriptor, start, end - start, error);
}
