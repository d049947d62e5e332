/* Whether the coordinates are degrees, and if so in which order. */
#include "formats/table/points/position.h"
#include "formats/table/points/steps.h"

#include <glib/gi18n-lib.h>
#include <math.h>
#include <string.h>

typedef struct {
    gboolean angles;    /* some are written as angles */
    gboolean fractions; /* some have the many decimals of a position on the globe */
    double reach[2];    /* the greatest size of the first and of the second */
} Survey;

static Survey survey_values(const FmcTable *table)
{
    Survey survey = {0};
    FmcTable lenient = *table;
    lenient.kind = FMC_POINTS_GEO;
    for (int row = table->first; row < table->end; row++) {
        FmcCoordinate pair[2];
        if (fmc_table_read_position(&lenient, row, 0, pair) >= 0)
            continue;
        for (int i = 0; i < 2; i++) {
            survey.angles |= pair[i].notation == FMC_NOTATION_ANGLE;
            survey.fractions |= fabs(remainder(pair[i].value * 10, 1)) > 1e-6;
            survey.reach[i] = MAX(survey.reach[i], fabs(pair[i].value));
        }
    }
    return survey;
}

static gboolean fits_globe(const Survey *survey)
{
    return MIN(survey->reach[0], survey->reach[1]) <= 90 &&
           MAX(survey->reach[0], survey->reach[1]) <= 180;
}

/* Degrees in no stated order are latitude first, as people write them, unless they cannot be. */
static void order_degrees(FmcTable *table, const Survey *survey)
{
    gboolean latitude_first = survey->reach[0] <= 90;
    if (table->x == table->y && table->grid->longitude_first && survey->reach[1] <= 90) {
        if (latitude_first && !survey->angles)
            fmc_source_warn(table->source, 0,
                            _("The first number of each pair is taken as the longitude, as in "
                              "GeoJSON; if it is the latitude, call the pairs “latlon”"));
        return;
    }
    if (table->x == table->y) {
        table->y_first = latitude_first;
    } else if (latitude_first) {
        int first = table->x;
        table->x = table->y;
        table->y = first;
    }
    if (latitude_first && !survey->angles)
        fmc_source_warn(table->source, 0,
                        _("The first number is taken as the latitude and the second as the "
                          "longitude; headings, or --x-column and --y-column, can change that"));
}

static gboolean is_geographic(FmcRole role)
{
    return role == FMC_ROLE_LONGITUDE || role == FMC_ROLE_LATITUDE ||
           role == FMC_ROLE_LONGITUDE_LATITUDE || role == FMC_ROLE_LATITUDE_LONGITUDE;
}

void fmc_table_find_kind(FmcTable *table)
{
    const FmcReadOptions *options = table->source->options;
    FmcRole role = fmc_heading_read(fmc_table_heading(table, table->x)).role;
    gboolean paired = table->x == table->y;
    gboolean wkt = fmc_cell_is_wkt(fmc_grid_cell(table->grid, table->first, table->x));
    gboolean ordered = wkt || (fmc_role_is_coordinate(role) && role != FMC_ROLE_POSITION) ||
                       (options->x_column && !paired) || table->by_compass;
    table->y_first = paired && (role == FMC_ROLE_Y_X || role == FMC_ROLE_LATITUDE_LONGITUDE);

    Survey survey = survey_values(table);
    gboolean could_be_degrees = survey.fractions && fits_globe(&survey);
    gboolean geo = options->kind == FMC_READ_GEO;
    if (options->kind == FMC_READ_AUTO) {
        geo = is_geographic(role) || survey.angles ||
              (table->by_compass && strstr(fmc_table_heading(table, table->x), "°"));
        if (!geo && could_be_degrees && (wkt || (paired && table->header >= 0 && !ordered))) {
            geo = TRUE;
            fmc_source_warn(table->source, 0,
                            _("The positions are taken as degrees; if they are not, give --kind "
                              "plane"));
        } else if (!geo && could_be_degrees && (!ordered || table->by_compass) &&
                   MAX(survey.reach[0], survey.reach[1]) > 10) {
            fmc_source_warn(table->source, 0,
                            _("The numbers are taken as x and y; if they are latitude and "
                              "longitude, give --kind geo"));
        }
    }
    table->kind = geo ? FMC_POINTS_GEO : FMC_POINTS_PLANE;
    if (geo && !ordered)
        order_degrees(table, &survey);
}
