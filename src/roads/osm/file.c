#include "roads/osm/file.h"

#include <archive.h>
#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <string.h>
#include <sys/stat.h>
#include <unistd.h>

enum {
    TOP_BYTES = 4096,
    BLOCK_BYTES = 1 << 16,
    BYTES_A_MIB = 1 << 20,
};

gboolean fmc_osm_file_fail(const FmcOsmFile *file, GError **error, FmcError code,
                           const char *format, ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *reason = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(error, FMC_ERROR, code, "%s: %s", file->name, reason);
    return FALSE;
}

gboolean fmc_osm_file_check_limit(const FmcOsmFile *file, gint64 count, int limit,
                                  const char *things, GError **error)
{
    return count <= limit ||
           fmc_osm_file_fail(file, error, FMC_ERROR_LIMIT,
                             _("The extract is larger than the limit of %d %s; cut out the area of "
                               "the stops, as “osmium extract” does"),
                             limit, things);
}

static gboolean refuse_packing(const FmcOsmFile *file, GError **error)
{
    return fmc_osm_file_fail(file, error, FMC_ERROR_INPUT,
                             _("The file is damaged or cut short, and cannot be unpacked"));
}

static gboolean rewind_file(FmcOsmFile *file, GError **error)
{
    g_clear_pointer(&file->archive, archive_read_free);
    lseek(file->descriptor, 0, SEEK_SET);
    struct archive *archive = file->archive = archive_read_new();
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_format_raw(archive);
    struct archive_entry *entry = NULL;
    if (archive_read_open_fd(archive, file->descriptor, BLOCK_BYTES) != ARCHIVE_OK ||
        archive_read_next_header(archive, &entry) != ARCHIVE_OK)
        return refuse_packing(file, error);
    return TRUE;
}

static gboolean open_descriptor(FmcOsmFile *file, const char *path, GError **error)
{
    struct stat status;
    file->descriptor = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (file->descriptor < 0 || fstat(file->descriptor, &status) != 0) {
        int code = errno;
        g_autofree char *name = g_filename_display_name(path);
        g_set_error(error, G_IO_ERROR, g_io_error_from_errno(code), "%s: %s", name,
                    g_strerror(code));
        return FALSE;
    }
    if (!S_ISREG(status.st_mode))
        return fmc_osm_file_fail(file, error, FMC_ERROR_INPUT,
                                 _("An extract must be a file, not a folder or a pipe"));
    file->size = status.st_size;
    return file->size > 0 ||
           fmc_osm_file_fail(file, error, FMC_ERROR_INPUT, _("The file is empty"));
}

static FmcOsmFormat find_format(const FmcOsmFile *file)
{
    char top[TOP_BYTES];
    gssize size = archive_read_data(file->archive, top, sizeof top);
    if (size > 0 && top[0] == '\0' && memmem(top, MIN(size, 32), "OSMHeader", strlen("OSMHeader")))
        return FMC_OSM_PBF;
    /* Without its zeros, UTF-16 reads as ASCII. */
    gsize kept = 0;
    for (gssize i = 0; i < size; i++)
        if (top[i] != '\0')
            top[kept++] = top[i];
    /* A byte order mark, declarations and comments, and then the root. */
    g_autoptr(GRegex) start =
        g_regex_new("^[\\s\\x80-\\xff]*(<!--.*?-->\\s*|<[?!][^>]*>\\s*)*+<osm(Change)?[\\s/>]",
                    G_REGEX_RAW | G_REGEX_DOTALL, 0, NULL);
    return g_regex_match_full(start, top, (gssize)kept, 0, 0, NULL, NULL) ? FMC_OSM_XML
                                                                          : FMC_OSM_OTHER;
}

FmcOsmFile *fmc_osm_file_open(const char *path, const FmcRoadProgress *progress, GError **error)
{
    g_autoptr(FmcOsmFile) file = g_new(FmcOsmFile, 1);
    *file = (FmcOsmFile){
        .name = g_filename_display_basename(path),
        .progress = progress,
        /* It tells of accidents only, and the sites with extracts publish MD5 sums. */
        .checksum = g_checksum_new(G_CHECKSUM_MD5),
    };
    if (!open_descriptor(file, path, error) || !rewind_file(file, error))
        return NULL;
    file->format = find_format(file);
    if (file->format == FMC_OSM_OTHER) {
        fmc_osm_file_fail(file, error, FMC_ERROR_INPUT,
                          _("This is not an OpenStreetMap extract (.osm or .osm.pbf), or its start "
                            "is damaged"));
        return NULL;
    }
    return rewind_file(file, error) ? g_steal_pointer(&file) : NULL;
}

void fmc_osm_file_free(FmcOsmFile *file)
{
    g_clear_pointer(&file->archive, archive_read_free);
    if (file->descriptor >= 0)
        close(file->descriptor);
    g_checksum_free(file->checksum);
    g_free(file->name);
    g_free(file);
}

gssize fmc_osm_file_read(FmcOsmFile *file, void *buffer, gsize size, GError **error)
{
    gssize count = archive_read_data(file->archive, buffer, size);
    if (count < 0) {
        refuse_packing(file, error);
        return -1;
    }
    file->offset += count;
    g_checksum_update(file->checksum, buffer, count);
    gint64 mib = (MAX(file->size, file->offset) + BYTES_A_MIB - 1) / BYTES_A_MIB;
    double share = (double)archive_filter_bytes(file->archive, -1) / (double)file->size;
    if (!fmc_osm_file_check_limit(file, mib, FMC_MAX_EXTRACT_MIB, _("MiB"), error) ||
        !fmc_road_progress_step(file->progress, FMC_ROADS_READING, share, error))
        return -1;
    return count;
}

gboolean fmc_is_extract(const char *path)
{
    if (!g_file_test(path, G_FILE_TEST_IS_REGULAR))
        return FALSE;
    g_autoptr(FmcOsmFile) file = fmc_osm_file_open(path, NULL, NULL);
    return file != NULL;
}
