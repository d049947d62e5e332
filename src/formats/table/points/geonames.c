/* GeoNames' downloads have no header, but their columns are fixed. */
#include "formats/table/points/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

typedef struct {
    int width;
    int latitude;         /* the longitude follows */
    int country;          /* two capitals */
    const char *headings; /* as GeoNames calls them */
} Layout;

static const Layout layouts[] = {
    {19, 4, 8,
     "geonameid,name,asciiname,alternatenames,latitude,longitude,feature class,feature code,"
     "country code,cc2,admin1 code,admin2 code,admin3 code,admin4 code,population,elevation,dem,"
     "timezone,modification date"},
    {12, 9, 0,
     "country code,postal code,place name,admin name1,admin code1,admin name2,admin code2,"
     "admin name3,admin code3,latitude,longitude,accuracy"},
};

static gboolean fits(const FmcGrid *grid, int row, const Layout *layout)
{
    const char *country = fmc_grid_cell(grid, row, layout->country);
    double latitude = 0;
    double longitude = 0;
    return fmc_grid_row(grid, row)->span == layout->width &&
           (*country == '\0' || (strlen(country) == 2 && g_ascii_isupper(*country))) &&
           fmc_cell_number(fmc_grid_cell(grid, row, layout->latitude), '.', &latitude) &&
           fmc_cell_number(fmc_grid_cell(grid, row, layout->latitude + 1), '.', &longitude) &&
           fabs(latitude) <= 90 && fabs(longitude) <= 180 &&
           fmc_cell_type(fmc_grid_cell(grid, row, 2)) == FMC_CELL_TEXT;
}

void fmc_table_head_geonames(FmcTable *table)
{
    FmcGrid *grid = table->grid;
    int height = fmc_grid_height(grid);
    if (grid->separator != '\t' || height == 0 || table->source->options->x_column)
        return;
    for (gsize i = 0; i < G_N_ELEMENTS(layouts); i++) {
        if (!fits(grid, 0, &layouts[i]) || !fits(grid, height / 2, &layouts[i]))
            continue;
        g_auto(GStrv) headings = g_strsplit(layouts[i].headings, ",", -1);
        for (char **heading = headings; *heading; heading++)
            fmc_grid_add_text(grid, *heading);
        fmc_grid_keep_row(grid, 0);
        FmcRow header = *fmc_grid_row(grid, height);
        g_array_set_size(grid->rows, height);
        g_array_prepend_val(grid->rows, header);
        table->header = 0;
        fmc_source_note(table->source, _("Columns: as in the downloads of GeoNames"));
        return;
    }
}
