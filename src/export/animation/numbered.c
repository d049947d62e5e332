/* Numbered pictures. */
#include "export/animation/spool.h"
#include "export/animation/writers.h"

#include <string.h>

char *fmc_numbered_path(const char *pattern, int number)
{
    const char *folder_end = strrchr(pattern, G_DIR_SEPARATOR);
    const char *name = folder_end ? folder_end : pattern;
    for (const char *mark = strchr(name, '%'); mark; mark = strchr(mark + 1, '%')) {
        gboolean padded = mark[1] == '0' && g_ascii_isdigit(mark[2]);
        const char *letter = mark + (padded ? 3 : 1);
        if (*letter == 'd')
            return g_strdup_printf("%.*s%0*d%s", (int)(mark - pattern), pattern,
                                   padded ? g_ascii_digit_value(mark[2]) : 0, number, letter + 1);
    }
    return NULL;
}

typedef struct {
    gsize start, end; /* in the spool */
} Picture;

gboolean fmc_numbered_write(FmcFrames *frames, FmcImageFormat format, gboolean repeat,
                            const char *pattern, GError **error)
{
    g_autoptr(FmcSpool) spool = fmc_spool_new(error);
    if (!spool)
        return FALSE;
    g_autoptr(GArray) pictures = g_array_new(FALSE, FALSE, sizeof(Picture));
    for (int count = fmc_frames_next(frames); count > 0; count = fmc_frames_next(frames)) {
        g_autoptr(GBytes) bytes = fmc_frames_encode(frames, format, error);
        gsize start = fmc_spool_size(spool);
        if (!bytes ||
            !fmc_spool_add(spool, g_bytes_get_data(bytes, NULL), g_bytes_get_size(bytes), error))
            return FALSE;
        for (int i = 0; i < (repeat ? count : 1); i++)
            g_array_append_vals(pictures, &(Picture){start, fmc_spool_size(spool)}, 1);
    }
    for (guint i = 0; i < pictures->len; i++) {
        Picture picture = g_array_index(pictures, Picture, i);
        g_autofree char *path = fmc_numbered_path(pattern, (int)i + 1);
        if (!fmc_spool_deliver(spool, picture.start, picture.end, path, error))
            return FALSE;
    }
    return TRUE;
}
