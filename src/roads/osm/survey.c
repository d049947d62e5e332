#include "roads/osm/survey.h"

#include <archive.h>
#include <errno.h>
#include <fcntl.h>
#include <glib/gi18n-lib.h>
#include <glib/gstdio.h>
#include <string.h>
#include <unistd.h>

enum {
    TOP_BYTES = 4096,
    BLOCK_BYTES = 1 << 16,
};

typedef enum {
    NO_EXTRACT,
    XML_EXTRACT,
    PBF_EXTRACT,
} Format;

gboolean fmc_survey_fail(const FmcSurvey *survey, GError **error, FmcError code, const char *format,
                         ...)
{
    va_list arguments;
    va_start(arguments, format);
    g_autofree char *reason = g_strdup_vprintf(format, arguments);
    va_end(arguments);
    g_set_error(error, FMC_ERROR, code, "%s: %s", survey->name, reason);
    return FALSE;
}

gboolean fmc_survey_refuse_size(const FmcSurvey *survey, int limit, const char *things,
                                GError **error)
{
    return fmc_survey_fail(survey, error, FMC_ERROR_LIMIT,
                           _("The extract is larger than the limit of %d %s; cut out the area of "
                             "the stops, as “osmium extract” does"),
                           limit, things);
}

static gboolean fail_by_errno(const char *path, GError **error)
{
    int code = errno;
    g_autofree char *name = g_filename_display_name(path);
    g_set_error(error, G_IO_ERROR, g_io_error_from_errno(code), "%s: %s", name, g_strerror(code));
    return FALSE;
}

static gboolean refuse_packing(const FmcSurvey *survey, GError **error)
{
    return fmc_survey_fail(survey, error, FMC_ERROR_INPUT,
                           _("The file is damaged or cut short, and cannot be unpacked"));
}

static gboolean rewind_file(FmcSurvey *survey, GError **error)
{
    g_clear_pointer(&survey->archive, archive_read_free);
    lseek(survey->file, 0, SEEK_SET);
    struct archive *archive = survey->archive = archive_read_new();
    archive_read_support_filter_gzip(archive);
    archive_read_support_filter_bzip2(archive);
    archive_read_support_filter_xz(archive);
    archive_read_support_format_raw(archive);
    struct archive_entry *entry = NULL;
    if (archive_read_open_fd(archive, survey->file, BLOCK_BYTES) != ARCHIVE_OK ||
        archive_read_next_header(archive, &entry) != ARCHIVE_OK)
        return refuse_packing(survey, error);
    return TRUE;
}

static gboolean open_file(FmcSurvey *survey, const char *path, GError **error)
{
    struct stat status;
    survey->file = open(path, O_RDONLY | O_CLOEXEC | O_NONBLOCK);
    if (survey->file < 0 || fstat(survey->file, &status) != 0)
        return fail_by_errno(path, error);
    if (!S_ISREG(status.st_mode))
        return fmc_survey_fail(survey, error, FMC_ERROR_INPUT,
                               _("An extract must be a file, not a folder or a pipe"));
    survey->size = status.st_size;
    if (survey->size == 0)
        return fmc_survey_fail(survey, error, FMC_ERROR_INPUT, _("The file is empty"));
    return rewind_file(survey, error);
}

static Format find_format(const FmcSurvey *survey)
{
    char top[TOP_BYTES];
    gssize size = archive_read_data(survey->archive, top, sizeof top);
    if (size > 0 && top[0] == '\0' && memmem(top, MIN(size, 32), "OSMHeader", strlen("OSMHeader")))
        return PBF_EXTRACT;
    /* Without its zeros, UTF-16 reads as ASCII. */
    gsize kept = 0;
    for (gssize i = 0; i < size; i++)
        if (top[i] != '\0')
            top[kept++] = top[i];
    /* A byte order mark, declarations and comments, and then the root. */
    g_autoptr(GRegex) start =
        g_regex_new("^[\\s\\x80-\\xff]*(<!--.*?-->\\s*|<[?!][^>]*>\\s*)*+<osm(Change)?[\\s/>]",
                    G_REGEX_RAW | G_REGEX_DOTALL, 0, NULL);
    return g_regex_match_full(start, top, (gssize)kept, 0, 0, NULL, NULL) ? XML_EXTRACT
                                                                          : NO_EXTRACT;
}

static gboolean make_readable(FmcSurvey *survey, const char *path, Format format, GError **error)
{
    const char *ending = format == PBF_EXTRACT ? ".pbf" : ".osm";
    gboolean packed = archive_filter_code(survey->archive, 0) != ARCHIVE_FILTER_NONE;
    g_autofree char *absolute = g_canonicalize_filename(path, NULL);
    if (!packed && g_str_has_suffix(path, ending)) {
        survey->readable = g_strdup(path);
        return TRUE;
    }
    survey->folder = g_dir_make_tmp("formicary-XXXXXX", error);
    if (!survey->folder)
        return FALSE;
    survey->readable = g_strconcat(survey->folder, "/extract", ending, NULL);
    if (packed)
        survey->copy = open(survey->readable, O_WRONLY | O_CREAT | O_EXCL | O_CLOEXEC, 0600);
    gboolean made = packed ? survey->copy >= 0 : symlink(absolute, survey->readable) == 0;
    return made || fail_by_errno(survey->readable, error);
}

static gboolean keep_copy(const FmcSurvey *survey, const char *bytes, gsize size, GError **error)
{
    while (survey->copy >= 0 && size > 0) {
        gssize written = write(survey->copy, bytes, size);
        if (written < 0)
            return fail_by_errno(survey->readable, error);
        bytes += written;
        size -= written;
    }
    return TRUE;
}

static gboolean check_limits(const FmcSurvey *survey, GError **error)
{
    if (MAX(survey->size, survey->offset) > (gint64)FMC_MAX_EXTRACT_MIB << 20)
        return fmc_survey_refuse_size(survey, FMC_MAX_EXTRACT_MIB, _("MiB"), error);
    return survey->nodes <= FMC_MAX_EXTRACT_NODES ||
           fmc_survey_refuse_size(survey, FMC_MAX_EXTRACT_NODES, _("nodes"), error);
}

gssize fmc_survey_read(FmcSurvey *survey, void *buffer, gsize size, GError **error)
{
    double share = (double)archive_filter_bytes(survey->archive, -1) / (double)survey->size;
    if (!check_limits(survey, error) ||
        !fmc_road_progress_step(survey->progress, FMC_ROADS_CHECKING, share, error))
        return -1;
    gssize count = archive_read_data(survey->archive, buffer, size);
    if (count < 0) {
        refuse_packing(survey, error);
        return -1;
    }
    survey->offset += count;
    g_checksum_update(survey->checksum, buffer, count);
    return keep_copy(survey, buffer, count, error) ? count : -1;
}

static FmcSurvey *survey_new(const char *path, const FmcRoadProgress *progress)
{
    FmcSurvey *survey = g_new(FmcSurvey, 1);
    *survey = (FmcSurvey){
        .bounds = fmc_box_empty(),
        .deleted_ways = g_hash_table_new_full(g_int64_hash, g_int64_equal, g_free, NULL),
        .name = g_filename_display_basename(path),
        .progress = progress,
        /* It tells of accidents only, and the sites with extracts publish MD5 sums. */
        .checksum = g_checksum_new(G_CHECKSUM_MD5),
        .copy = -1,
        .file = -1,
    };
    return survey;
}

gboolean fmc_is_extract(const char *path)
{
    g_autoptr(FmcSurvey) survey = survey_new(path, NULL);
    return g_file_test(path, G_FILE_TEST_IS_REGULAR) && open_file(survey, path, NULL) &&
           find_format(survey) != NO_EXTRACT;
}

FmcSurvey *fmc_survey_extract(const char *path, const FmcRoadProgress *progress, GError **error)
{
    g_autoptr(FmcSurvey) survey = survey_new(path, progress);
    if (!open_file(survey, path, error) || !check_limits(survey, error))
        return NULL;
    Format format = find_format(survey);
    if (format == NO_EXTRACT) {
        fmc_survey_fail(survey, error, FMC_ERROR_INPUT,
                        _("This is not an OpenStreetMap extract (.osm or .osm.pbf), or its start "
                          "is damaged"));
        return NULL;
    }
    if (!rewind_file(survey, error) || !make_readable(survey, path, format, error) ||
        !(format == PBF_EXTRACT ? fmc_survey_pbf : fmc_survey_xml)(survey, error) ||
        !check_limits(survey, error))
        return NULL;
    survey->fingerprint = g_strdup(g_checksum_get_string(survey->checksum));
    return g_steal_pointer(&survey);
}

void fmc_survey_free(FmcSurvey *survey)
{
    g_clear_pointer(&survey->archive, archive_read_free);
    if (survey->file >= 0)
        close(survey->file);
    if (survey->copy >= 0)
        close(survey->copy);
    if (survey->folder) {
        g_unlink(survey->readable);
        g_rmdir(survey->folder);
    }
    g_checksum_free(survey->checksum);
    g_hash_table_unref(survey->deleted_ways);
    g_free(survey->folder);
    g_free(survey->readable);
    g_free(survey->fingerprint);
    g_free(survey->name);
    g_free(survey);
}
