/* Chooses among a workbook's sheets by reading each. */
#include "formats/workbook/read.h"

#include "formats/matrix.h"
#include "formats/table/read.h"
#include "formats/workbook/load.h"

#include <glib/gi18n-lib.h>

typedef enum {
    HOLDS_NOTHING,
    HOLDS_NUMBERS, /* that could be points */
    HOLDS_DISTANCES,
    HOLDS_POINTS, /* by its headings, even if a row is wrong */
} Content;

typedef struct {
    const FmcSheet *sheet;
    FmcReading *reading; /* NULL if the sheet is empty or was not loaded */
    GError *error;
    Content content;
} Attempt;

static void report_hidden_rows(FmcSource *source, int count)
{
    source->reading->choices |= FMC_CHOICE_HIDDEN_ROWS;
    FmcHiddenRows asked = source->options->hidden_rows;
    if (asked == FMC_HIDDEN_ROWS_AUTO)
        fmc_source_doubt(source, 0,
                         ngettext("%d row is hidden or filtered out, and is read too; give "
                                  "--hidden-rows skip or --hidden-rows keep",
                                  "%d rows are hidden or filtered out, and are read too; give "
                                  "--hidden-rows skip or --hidden-rows keep",
                                  count),
                         count);
    else
        fmc_source_note(source,
                        asked == FMC_HIDDEN_ROWS_KEEP ? _("Hidden rows: %d, kept")
                                                      : _("Hidden rows: %d, left out"),
                        count);
}

/* The row at fault may be one that the user cannot see, or one that is missed. */
static void blame_hidden_rows(GError *error, FmcHiddenRows asked)
{
    g_autofree char *cause = error->message;
    error->message = g_strdup_printf(
        asked == FMC_HIDDEN_ROWS_SKIP
            ? _("%s. The sheet has hidden rows, which --hidden-rows keep reads")
            : _("%s. The sheet has hidden rows, which --hidden-rows skip leaves out"),
        cause);
}

static Attempt attempt_sheet(const FmcWorkbook *workbook, FmcSheet *sheet)
{
    const FmcSource *source = workbook->source;
    Attempt attempt = {sheet};
    if (!sheet->grid ||
        (fmc_grid_height(sheet->grid) == 0 && sheet->hidden_rows == 0 && !source->options->sheet))
        return attempt;
    g_autofree char *name = workbook->sheets->len > 1
                                ? g_strdup_printf(_("%s, sheet “%s”"), source->name, sheet->name)
                                : g_strdup(source->name);
    g_auto(FmcSource) part = fmc_source_init(name, source->options, source->cancellable);
    gboolean read = fmc_table_read_grid(&part, g_steal_pointer(&sheet->grid), &attempt.error);
    fmc_source_count_bad_rows(&part);
    if (sheet->hidden_rows > 0)
        report_hidden_rows(&part, sheet->hidden_rows);
    if (sheet->hidden_rows > 0 && !read)
        blame_hidden_rows(attempt.error, source->options->hidden_rows);
    if (part.reading->points)
        fmc_sheet_show_names(sheet, part.reading->layout.name_column, part.reading->points);
    FmcReading *reading = attempt.reading = g_steal_pointer(&part.reading);
    if (reading->layout.x_column >= 0 && !reading->layout.is_guessed)
        attempt.content = HOLDS_POINTS;
    else if (reading->points && reading->points->matrix)
        attempt.content = HOLDS_DISTANCES;
    else if (read)
        attempt.content = HOLDS_NUMBERS;
    if (attempt.content == HOLDS_DISTANCES && reading->points &&
        reading->points->unit == FMC_UNIT_NONE)
        reading->points->unit = fmc_heading_unit(sheet->name);
    return attempt;
}

/* A hidden sheet is read only if no visible one holds anything. */
static int rank(const Attempt *attempt)
{
    if (attempt->content == HOLDS_NOTHING)
        return attempt->reading ? 1 + !attempt->sheet->is_hidden : 0;
    return 2 + (int)attempt->content + (attempt->sheet->is_hidden ? 0 : HOLDS_POINTS);
}

static gboolean holds_times(const Attempt *attempt)
{
    FmcUnit unit = attempt->reading->points->unit;
    return unit != FMC_UNIT_NONE ? unit == FMC_UNIT_MINUTES || unit == FMC_UNIT_SECONDS
                                 : (fmc_heading_topics(attempt->sheet->name) & FMC_TOPIC_TIME) != 0;
}

/* The first sheet of distances or of times, as the options ask; NULL if there is neither. */
static Attempt *choose_distances(FmcSource *source, Attempt *attempts, int count)
{
    Attempt *found[2] = {NULL, NULL};
    for (int hidden = FALSE; hidden <= TRUE && !found[0] && !found[1]; hidden++)
        for (int i = count - 1; i >= 0; i--)
            if (attempts[i].content == HOLDS_DISTANCES && attempts[i].sheet->is_hidden == hidden)
                found[holds_times(&attempts[i])] = &attempts[i];
    return found[fmc_matrix_takes_time(source, found[0] != NULL, found[1] != NULL)];
}

static gboolean take(FmcSource *source, Attempt *attempt, int index, GError **error)
{
    FmcReading *reading = source->reading;
    FmcLayout *layout = &attempt->reading->layout;
    reading->layout.sheet = index;
    reading->layout.has_header = layout->has_header;
    reading->layout.decimal = layout->decimal;
    reading->layout.x_column = layout->x_column;
    reading->layout.y_column = layout->y_column;
    reading->layout.name_column = layout->name_column;
    if (attempt->error) {
        g_propagate_error(error, g_steal_pointer(&attempt->error));
        return FALSE;
    }
    if (attempt->sheet->is_hidden && !source->options->sheet)
        fmc_source_doubt(source, 0,
                         _("Sheet “%s” is hidden, and is read because no visible one holds points; "
                           "--sheet chooses the sheet"),
                         attempt->sheet->name);
    fmc_source_note(source, _("Sheet: %s"), attempt->sheet->name);
    fmc_source_take_remarks(source, attempt->reading);
    reading->points = g_steal_pointer(&attempt->reading->points);
    reading->tours = g_steal_pointer(&attempt->reading->tours);
    attempt->content = HOLDS_NOTHING;
    return TRUE;
}

/* Distances on another sheet belong to the points if they fit them. */
static gboolean attach(FmcSource *source, Attempt *distances, GError **error)
{
    if (distances->error) {
        g_propagate_error(error, g_steal_pointer(&distances->error));
        return FALSE;
    }
    if (!fmc_matrix_attach(source, distances->reading->points, NULL))
        return TRUE;
    fmc_source_note(source, _("Sheet of the distances: %s"), distances->sheet->name);
    if (distances->sheet->is_hidden)
        fmc_source_doubt(source, 0,
                         _("The distances are from the hidden sheet “%s”; with --sheet, only the "
                           "sheet that it names is read"),
                         distances->sheet->name);
    g_ptr_array_set_size(distances->reading->notes, 0);
    fmc_source_take_remarks(source, distances->reading);
    distances->content = HOLDS_NOTHING;
    return TRUE;
}

/* It is in doubt only if it looks as good as the sheet that was read, which held `taken`. */
static void report_left_out(FmcSource *source, const Attempt *attempt, Content taken)
{
    gboolean is_rival =
        attempt->content > taken || (attempt->content == taken && !attempt->sheet->is_hidden &&
                                     !(taken == HOLDS_DISTANCES && source->options->measure));
    (is_rival ? fmc_source_doubt : fmc_source_warn)(
        source, 0,
        _("Sheet “%s” looks like points or distances too, and is left out; "
          "--sheet chooses it"),
        attempt->sheet->name);
}

static gboolean choose(FmcSource *source, Attempt *attempts, int count, GError **error)
{
    Attempt *best = &attempts[source->reading->layout.sheet];
    if (source->options->sheet)
        return take(source, best, source->reading->layout.sheet, error);
    for (int i = 0; i < count; i++)
        best = rank(&attempts[i]) > rank(best) ? &attempts[i] : best;
    if (!best->reading)
        return fmc_source_fail(source, error, FMC_ERROR_INPUT, 0, _("There are no points"));
    Attempt *distances = source->options->matrix ? NULL : choose_distances(source, attempts, count);
    best = distances && best->content == HOLDS_DISTANCES ? distances : best;
    Content taken = best->content;
    if (!take(source, best, (int)(best - attempts), error))
        return FALSE;
    const FmcPoints *points = source->reading->points;
    if (distances && points && !points->matrix && !attach(source, distances, error))
        return FALSE;
    for (int i = 0; i < count; i++)
        if (attempts[i].content != HOLDS_NOTHING)
            report_left_out(source, &attempts[i], taken);
    return TRUE;
}

gboolean fmc_read_workbook(FmcZip *zip, GError **error)
{
    g_auto(FmcWorkbook) workbook = {0};
    if (!fmc_workbook_load(&workbook, zip, error))
        return FALSE;
    int count = (int)workbook.sheets->len;
    g_autofree Attempt *attempts = g_new0(Attempt, count);
    for (int i = 0; i < count; i++)
        attempts[i] = attempt_sheet(&workbook, fmc_workbook_sheet(&workbook, i));
    gboolean read =
        fmc_source_proceeds(zip->source, error) && choose(zip->source, attempts, count, error);
    for (int i = 0; i < count; i++) {
        g_clear_pointer(&attempts[i].reading, fmc_reading_free);
        g_clear_error(&attempts[i].error);
    }
    return read;
}
