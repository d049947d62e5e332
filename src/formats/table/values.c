/* What the numbers of a table mean: their decimal mark, and whether they are degrees. */
#include "formats/table/table.h"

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

typedef struct {
    gboolean points, commas; /* some number surely has this decimal mark */
    const char *doubtful; /* the first like “1,234”, if any; one with a comma by preference */
    char doubtful_mark;
    int doubtful_line;
    gboolean bare, padded; /* some are like “7”; some like “1.200” */
} Marks;

static void note_mark(Marks *marks, const FmcGrid *grid, int row, int column)
{
    const char *cell = fmc_grid_cell(grid, row, column);
    gboolean doubtful = FALSE;
    double value = 0;
    char mark = fmc_cell_decimal_mark(cell, &doubtful);
    marks->bare |= !mark && *cell;
    marks->padded |= doubtful && g_str_has_suffix(cell, "0");
    gboolean *seen = mark == '.' ? &marks->points : &marks->commas;
    if (doubtful && (!marks->doubtful || (mark == ',' && marks->doubtful_mark == '.'))) {
        marks->doubtful = cell;
        marks->doubtful_mark = mark;
        marks->doubtful_line = fmc_grid_row(grid, row)->line;
    } else if (mark && !doubtful && !*seen) {
        *seen = fmc_cell_number(cell, mark, &value);
    }
}

static Marks survey_marks(const FmcTable *table)
{
    Marks marks = {0};
    const GString *text = table->grid->text;
    /* Spares a second pass over the millions of cells of a plain matrix. */
    if (table->kind == FMC_POINTS_MATRIX && table->grid->separator != ';' &&
        !memchr(text->str, ',', text->len))
        return marks;
    for (int row = table->first; row < table->end; row++) {
        for (int b = 0; table->distances && b < table->end - table->first; b++)
            note_mark(&marks, table->grid, row, table->distances[b]);
        if (table->pairs.values >= 0) {
            note_mark(&marks, table->grid, row, table->pairs.values);
        } else if (table->kind == FMC_POINTS_MATRIX && !table->distances) {
            for (int column = table->left; column < table->width; column++)
                note_mark(&marks, table->grid, row, column);
        } else if (table->x != table->y) {
            note_mark(&marks, table->grid, row, table->x);
            note_mark(&marks, table->grid, row, table->y);
        }
    }
    return marks;
}

gboolean fmc_table_find_decimal(FmcTable *table, GError **error)
{
    char *shown = &table->source->reading->layout.decimal;
    *shown = table->decimal = table->source->options->decimal;
    if (table->decimal)
        return TRUE;
    Marks marks = survey_marks(table);
    *shown = marks.commas || (!marks.points && marks.doubtful_mark == ',') ? ',' : '.';
    /* Degrees never reach the thousands. */
    if (!marks.doubtful || (table->kind == FMC_POINTS_GEO && !table->distances))
        return TRUE;

    table->decimal = *shown;
    gboolean semicolons = table->grid->separator == ';';
    /* Semicolons come with decimal commas, and whoever writes 1.2 as “1.200” writes 7 as “7.000”.
     */
    gboolean may_group = *shown == ',' ? !semicolons : semicolons && marks.bare && marks.padded;
    if (marks.points == marks.commas && (marks.points || may_group))
        return fmc_source_fail(table->source, error, FMC_ERROR_AMBIGUOUS, marks.doubtful_line,
                               _("“%s” may have a decimal mark or group thousands; give --decimal "
                                 "point or --decimal comma"),
                               marks.doubtful);
    if (marks.doubtful_mark != *shown)
        fmc_source_warn(table->source, marks.doubtful_line,
                        _("“%s” is taken to group thousands, as other numbers have the other "
                          "decimal mark"),
                        marks.doubtful);
    else if (!marks.points && !marks.commas && semicolons)
        fmc_source_warn(table->source, marks.doubtful_line,
                        _("“%s” is taken to have a decimal mark; if it groups thousands, give the "
                          "other mark with --decimal"),
                        marks.doubtful);
    return TRUE;
}
