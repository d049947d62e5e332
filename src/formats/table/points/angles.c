/* Angles that are spread over columns: degrees, minutes, seconds and the hemisphere. They are
 * joined in the column of the degrees, and the others are emptied. */
#include "formats/table/points/steps.h"

#include <glib/gi18n-lib.h>
#include <string.h>

typedef struct {
    int degrees;         /* a column */
    int parts;           /* 1 to 3, from that column on */
    int hemisphere;      /* a column, or −1 */
    gboolean alternates; /* with the other angle: “lat_d, lon_d, lat_m, lon_m” */
} Angle;

static int column_of(const Angle *angle, int part)
{
    return angle->degrees + part * (1 + angle->alternates);
}

static int sample_end(const FmcTable *table)
{
    return MIN(table->end, table->first + FMC_SAMPLE_ROWS);
}

/* The hemisphere's letter in capitals, for “s” or “South”; else 0. */
static char hemisphere_letter(const char *cell)
{
    static const char *const words[] = {"n", "s", "e", "w", "o", "north", "south", "east", "west"};
    for (gsize i = 0; i < G_N_ELEMENTS(words); i++)
        if (g_ascii_strcasecmp(cell, words[i]) == 0)
            return g_ascii_toupper(*cell);
    return 0;
}

static gboolean holds_hemispheres(const FmcTable *table, int column, const char *letters)
{
    int count = 0;
    for (int row = table->first; row < sample_end(table); row++) {
        char letter = hemisphere_letter(fmc_grid_cell(table->grid, row, column));
        count += letter && strchr(letters, letter);
    }
    return 4 * count > 3 * (sample_end(table) - table->first);
}

/* Whether most cells are whole numbers, or with `whole` unset any numbers. */
static gboolean holds_numbers(const FmcTable *table, int column, gboolean whole)
{
    int count = 0;
    for (int row = table->first; row < sample_end(table); row++) {
        const char *cell = fmc_grid_cell(table->grid, row, column);
        double value = 0;
        count +=
            whole ? fmc_cell_integer(cell, -360, 360, &(int){0}) : fmc_cell_number(cell, 0, &value);
    }
    return 2 * count > sample_end(table) - table->first;
}

/* `part` is 1 for minutes and 2 for seconds. Cells that were merged leave the heading empty. */
static gboolean heads_part(const FmcTable *table, int column, int part, FmcRole axis)
{
    static const char *const words[] = {
        "",
        " m min mins minute minutes minuten minutos minuti mm latm lonm longm latmin lonmin "
        "longmin хв мин ",
        " s sec secs second seconds sek sekunden seg segundos secondes secondi ss lats lons longs "
        "latsec lonsec longsec сек "};
    const char *heading = fmc_table_heading(table, column);
    FmcRole role = fmc_heading_read(heading).role;
    if (role != axis && fmc_role_is_coordinate(role))
        return FALSE;
    g_auto(GStrv) own = fmc_heading_words(heading);
    for (char **word = own; *word; word++)
        if (fmc_words_include(words[part], *word))
            return role == axis || !own[1] || g_ascii_isdigit(*own[1]);
    return !*own || g_str_equal(heading, fmc_table_heading(table, column - 1));
}

static gboolean is_followed(const FmcTable *table, const Angle *angle, FmcRole axis)
{
    int next = column_of(angle, angle->parts);
    gboolean has_axis = fmc_heading_read(fmc_table_heading(table, next)).role == axis;
    return (has_axis || !angle->alternates) && heads_part(table, next, angle->parts, axis) &&
           holds_numbers(table, column_of(angle, angle->parts - 1), TRUE) &&
           holds_numbers(table, next, FALSE);
}

static gboolean find_by_heading(const FmcTable *table, FmcRole axis, const char *letters,
                                Angle *angle)
{
    for (int column = 0; column < MIN(table->width, FMC_SAMPLE_CELLS); column++) {
        if (fmc_heading_read(fmc_table_heading(table, column)).role != axis ||
            !holds_numbers(table, column, FALSE))
            continue;
        *angle = (Angle){column, 1, -1};
        angle->alternates = !is_followed(table, angle, axis);
        while (angle->parts < 3 && is_followed(table, angle, axis))
            angle->parts++;
        angle->alternates &= angle->parts > 1;
        int after = column_of(angle, angle->parts);
        if (holds_hemispheres(table, after, letters))
            angle->hemisphere = after;
        else if (holds_hemispheres(table, column - 1, letters))
            angle->hemisphere = column - 1;
        return TRUE;
    }
    return FALSE;
}

static int find_hemispheres(const FmcTable *table, const char *letters)
{
    for (int column = 0; column < MIN(table->width, FMC_SAMPLE_CELLS); column++)
        if (holds_hemispheres(table, column, letters))
            return column;
    return -1;
}

static gboolean holds_angle(const FmcTable *table, const Angle *angle)
{
    for (int part = 0; part < angle->parts; part++)
        if (!holds_numbers(table, column_of(angle, part), part < angle->parts - 1))
            return FALSE;
    return TRUE;
}

/* Without headings, the two columns of letters show how many numbers belong to each. */
static gboolean find_by_letters(const FmcTable *table, Angle angles[2])
{
    int north = find_hemispheres(table, "NS");
    int east = north < 0 ? -1 : find_hemispheres(table, "EWO");
    int parts = ABS(north - east) - 1;
    for (int after = 0; east >= 0 && parts >= 1 && parts <= 3 && after < 2; after++) {
        angles[0] = (Angle){after ? north + 1 : north - parts, parts, north};
        angles[1] = (Angle){after ? east + 1 : east - parts, parts, east};
        if (holds_angle(table, &angles[0]) && holds_angle(table, &angles[1]))
            return TRUE;
    }
    return FALSE;
}

/* One column of E and W alone may be the side of a street. */
static void doubt_lone_hemisphere(const FmcTable *table, Angle *angle, const Angle *other)
{
    const char *heading = fmc_table_heading(table, angle->hemisphere);
    g_autofree char *folded = fmc_heading_fold(heading);
    if (other->hemisphere < 0 && !fmc_role_is_coordinate(fmc_heading_read(heading).role) &&
        !fmc_words_include(" ns n s ew e w we hem hemi hemisphere ", folded))
        angle->hemisphere = -1;
}

/* A minus on any part counts for the whole: there is no −0 in a spreadsheet. */
static void spell(GString *text, const FmcGrid *grid, int row, const Angle *angle)
{
    static const char *const signs[] = {"°", "′", "″"};
    g_string_truncate(text, 0);
    gboolean negative = FALSE;
    for (int part = 0; part < angle->parts; part++) {
        const char *cell = fmc_grid_cell(grid, row, column_of(angle, part));
        int whole = 0;
        if (*cell == '\0' && part == 0)
            return;
        if (*cell == '\0' && part == angle->parts - 1)
            break;
        negative |= *cell == '-';
        cell += *cell == '-';
        if (*cell == '\0' || fmc_cell_integer(cell, 0, 360, &whole))
            g_string_append_printf(text, "%d%s", whole, signs[part]);
        else
            g_string_append_printf(text, "%s%s", cell, signs[part]);
    }
    if (negative)
        g_string_prepend_c(text, '-');
    const char *side = fmc_grid_cell(grid, row, angle->hemisphere);
    if (hemisphere_letter(side))
        g_string_append_c(text, hemisphere_letter(side));
    else
        g_string_append(text, side);
}

static gboolean is_spare(const Angle *angle, int column)
{
    for (int part = 1; part < angle->parts; part++)
        if (column == column_of(angle, part))
            return TRUE;
    return column == angle->hemisphere;
}

static void join(FmcTable *table, const Angle angles[2])
{
    g_autoptr(FmcGrid) old = table->grid;
    g_autoptr(GString) text = g_string_new(NULL);
    table->grid = fmc_grid_new(old->separator);
    for (int row = 0; row < table->end; row++) {
        int shift = row == table->header ? table->shift : 0;
        gboolean is_data = row >= table->first;
        for (int column = shift; column < fmc_grid_row(old, row)->span + shift; column++) {
            const Angle *angle = &angles[column == angles[1].degrees];
            g_string_assign(text, fmc_grid_cell(old, row, column - shift));
            /* Files that were joined end to end repeat their header. */
            gboolean is_heading = g_str_equal(text->str, fmc_grid_cell(old, table->header, column));
            if (is_data && !is_heading && column == angle->degrees)
                spell(text, old, row, angle);
            else if ((is_data || row == table->header) &&
                     (is_spare(&angles[0], column) || is_spare(&angles[1], column)))
                g_string_truncate(text, 0);
            fmc_grid_add_text(table->grid, text->str);
        }
        fmc_grid_keep_row(table->grid, fmc_grid_row(old, row)->line);
    }
}

void fmc_table_join_angles(FmcTable *table)
{
    Angle angles[2];
    if (table->source->options->kind == FMC_READ_PLANE)
        return;
    if (find_by_heading(table, FMC_ROLE_LATITUDE, "NS", &angles[0]) &&
        find_by_heading(table, FMC_ROLE_LONGITUDE, "EWO", &angles[1])) {
        /* “minutes” after the longitude alone are not minutes of arc. */
        if (angles[0].parts == 1 || angles[1].parts == 1)
            angles[0].parts = angles[1].parts = 1;
        doubt_lone_hemisphere(table, &angles[0], &angles[1]);
        doubt_lone_hemisphere(table, &angles[1], &angles[0]);
    } else if (!find_by_letters(table, angles)) {
        return;
    }
    if (angles[0].parts > 1 || angles[1].parts > 1)
        fmc_source_note(table->source, _("Angles: joined from columns of degrees and their parts"));
    else if (angles[0].hemisphere < 0 && angles[1].hemisphere < 0)
        return;
    join(table, angles);
}
