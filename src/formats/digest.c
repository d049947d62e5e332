#include "formats/digest.h"

#include <glib/gstdio.h>
#include <stdio.h>

enum {
    CHUNK_BYTES = 1 << 16,
};

/* Against accidents, not forgers, so the quickest will do. */
#define ALGORITHM G_CHECKSUM_MD5

char *fmc_digest_of_bytes(GBytes *bytes)
{
    return g_compute_checksum_for_bytes(ALGORITHM, bytes);
}

char *fmc_digest_of_file(const char *path)
{
    FILE *file = g_file_test(path, G_FILE_TEST_IS_REGULAR) ? g_fopen(path, "rbe") : NULL;
    if (!file)
        return NULL;
    g_autoptr(GChecksum) checksum = g_checksum_new(ALGORITHM);
    g_autofree guchar *chunk = g_malloc(CHUNK_BYTES);
    for (gsize count; (count = fread(chunk, 1, CHUNK_BYTES, file)) > 0;)
        g_checksum_update(checksum, chunk, (gssize)count);
    fclose(file);
    return g_strdup(g_checksum_get_string(checksum));
}

gboolean fmc_file_has_changed(const char *path, const char *known)
{
    g_autofree char *digest = fmc_digest_of_file(path);
    return digest && g_strcmp0(digest, known) != 0;
}

gboolean fmc_is_same_file(const char *a, const char *b)
{
    GStatBuf first;
    GStatBuf second;
    return g_stat(a, &first) == 0 && g_stat(b, &second) == 0 && S_ISREG(first.st_mode) &&
           first.st_dev == second.st_dev && first.st_ino == second.st_ino;
}
