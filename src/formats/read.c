#include "formats/read.h"

#include "formats/matrix.h"
#include "formats/point-list.h"
#include "formats/readers.h"
#include "formats/workbook/load.h"
#include "formats/workbook/read.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    gboolean (*recognises)(const FmcSource *source);
    gboolean (*read)(FmcSource *source, GError **error);
} Format;

static const Format *find_format(const FmcSource *source)
{
    static const Format formats[] = {
        {fmc_is_json, fmc_read_json},
        {fmc_is_xml, fmc_read_xml},
        {fmc_is_tour_file, fmc_read_tour_file},
        {fmc_is_tsplib, fmc_read_tsplib},
        {fmc_is_solomon, fmc_read_solomon},
        {fmc_is_cordeau, fmc_read_cordeau},
        {NULL, fmc_read_table},
    };
    const Format *format = formats;
    while (format->recognises && !format->recognises(source))
        format++;
    return format;
}

gboolean fmc_is_table(const FmcSource *source)
{
    return find_format(source)->read == fmc_read_table;
}

static char *title_from_name(const char *name)
{
    g_autofree char *base = g_filename_display_basename(name);
    if (g_str_has_suffix(base, ".gz"))
        *strrchr(base, '.') = '\0';
    char *dot = strrchr(base, '.');
    if (dot && dot != base)
        *dot = '\0';
    return fmc_name_tidy(base);
}

static gboolean read_text(FmcSource *source, GBytes *bytes, GError **error)
{
    return fmc_source_decode(source, bytes, error) && fmc_source_proceeds(source, error) &&
           find_format(source)->read(source, error);
}

static gboolean read_zip(FmcSource *source, GBytes *bytes, GError **error)
{
    g_auto(FmcZip) zip = {0};
    if (!fmc_zip_open(&zip, source, bytes, error))
        return FALSE;
    if (fmc_zip_is_workbook(&zip))
        return fmc_read_workbook(&zip, error);
    g_autoptr(GBytes) data = fmc_zip_load_data(&zip, error);
    return data && read_text(source, data, error);
}

static gboolean finish_points(FmcSource *source, GError **error)
{
    if (!source->options->matrix)
        return fmc_source_finish_options(source, NULL, error);
    if (source->reading->experiment)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0,
                               _("An experiment keeps its own distances; give --matrix with a file "
                                 "of points"));
    FmcReadOptions options = fmc_matrix_options(source->options);
    g_autoptr(GFile) file = g_vfs_get_file_for_path(g_vfs_get_local(), source->options->matrix);
    g_autoptr(FmcReading) table = fmc_read_file(file, &options, source->cancellable, error);
    return table && fmc_source_finish_options(source, table, error);
}

FmcReading *fmc_read_bytes(GBytes *bytes, const char *display_name, const FmcReadOptions *options,
                           GCancellable *cancellable, GError **error)
{
    if (!fmc_check_file_size(g_bytes_get_size(bytes), display_name, error))
        return NULL;
    g_auto(FmcSource) source = fmc_source_init(display_name, options, cancellable);
    if (!(fmc_is_zip(bytes) ? read_zip : read_text)(&source, bytes, error))
        return NULL;
    fmc_source_count_bad_rows(&source);
    FmcPoints *points = source.reading->points;
    if (points && !points->title)
        points->title = title_from_name(display_name);
    if (points && !finish_points(&source, error))
        return NULL;
    return g_steal_pointer(&source.reading);
}

FmcReading *fmc_read_file(GFile *file, const FmcReadOptions *options, GCancellable *cancellable,
                          GError **error)
{
    g_autoptr(GBytes) bytes = fmc_load_file(file, cancellable, error);
    if (!bytes)
        return NULL;
    g_autofree char *base = g_file_get_basename(file);
    g_autofree char *name = g_filename_display_name(base ? base : "");
    return fmc_read_bytes(bytes, name, options, cancellable, error);
}
