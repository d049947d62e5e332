#include "render/sheets/stop-list.h"

#include "render/drawing/pen.h"

#define ROW 16.5
#define WRAPPED_ROW_MARGIN 3.0
#define GAP 10.0
#define COLUMN_GAP 16.0
#define TICK_BOX 8.0
#define NARROWEST_COLUMN 160.0

/* With less room than this for names and streets, a position takes two lines. */
#define LEAST_ROOM_FOR_WORDS 260.0

/* Of that room, what the streets keep however long the names are. */
#define LEAST_VIA_SHARE 0.55

/* So that any row fits on the smallest page. */
enum {
    MOST_LINES = 14,
};

static FmcTextStyle style_of(FmcItineraryColumn column)
{
    return column == FMC_ITINERARY_NUMBER ? FMC_TEXT_STRONG : FMC_TEXT_SMALL;
}

static double width_of(FmcText *text, FmcItineraryColumn column, const char *words)
{
    return *words ? GAP + fmc_text_set(text, style_of(column), words, INFINITY).x : 0;
}

/* With its gap; 0 if no row has anything in it. */
static double measure(const FmcStopList *list, FmcItineraryColumn column, GCancellable *cancellable)
{
    double width = 0;
    for (guint i = 0; i < list->rows->len && !g_cancellable_is_cancelled(cancellable); i++)
        width = fmax(width, width_of(list->text, column, ((char **)list->rows->pdata[i])[column]));
    return width > 0 ? fmax(width, width_of(list->text, column, fmc_itinerary_heading(column))) : 0;
}

static double table_width(const FmcStopList *list)
{
    double width = TICK_BOX;
    for (FmcItineraryColumn column = 0; column < FMC_ITINERARY_COLUMNS; column++)
        width += list->widths[column];
    return width;
}

/* Names and streets take what the numbers leave. */
static void fit_widths(FmcStopList *list, double width)
{
    double *name = &list->widths[FMC_ITINERARY_NAME];
    double *via = &list->widths[FMC_ITINERARY_VIA];
    double *place = &list->widths[FMC_ITINERARY_PLACE];
    double room = width - table_width(list) + *name + *via;
    list->wraps = *name + *via > room;
    if (list->wraps && room<LEAST_ROOM_FOR_WORDS && * place> 0) {
        double narrow = fmax(
            width_of(list->text, FMC_ITINERARY_PLACE, "-000.00000"),
            width_of(list->text, FMC_ITINERARY_PLACE, fmc_itinerary_heading(FMC_ITINERARY_PLACE)));
        room += *place - narrow;
        *place = narrow;
    }
    *via = fmin(*via, fmax(room - *name, LEAST_VIA_SHARE * room));
    *name = room - *via;
}

FmcStopList fmc_stop_list_plan(FmcText *text, const GPtrArray *rows, FmcXY room,
                               GCancellable *cancellable)
{
    FmcStopList list = {text, rows};
    for (FmcItineraryColumn column = 0; column < FMC_ITINERARY_COLUMNS; column++)
        list.widths[column] = measure(&list, column, cancellable);
    int capacity = (int)(room.y / ROW) - 1;
    int wanted = ((int)rows->len + capacity - 1) / capacity;
    double narrowest = fmax(table_width(&list), NARROWEST_COLUMN);
    int fitting = (int)((room.x + COLUMN_GAP) / (narrowest + COLUMN_GAP));
    list.columns = MAX(MIN(wanted, fitting), 1);
    fit_widths(&list, (room.x + COLUMN_GAP) / list.columns - COLUMN_GAP);
    return list;
}

static FmcXY set_cell(const FmcStopList *list, const char *const *cells, FmcItineraryColumn column)
{
    return fmc_text_set_wrapped(list->text, style_of(column), cells[column],
                                list->widths[column] - GAP + 1, MOST_LINES);
}

static double row_height(const FmcStopList *list, const char *const *cells)
{
    double height = ROW;
    for (FmcItineraryColumn column = 0; list->wraps && column < FMC_ITINERARY_COLUMNS; column++) {
        double lines = list->widths[column] > 0 ? set_cell(list, cells, column).y : 0;
        if (lines > 1.5 * ROW)
            height = fmax(height, lines + WRAPPED_ROW_MARGIN);
    }
    return height;
}

static void get_headings(const char *headings[FMC_ITINERARY_COLUMNS])
{
    for (FmcItineraryColumn column = 0; column < FMC_ITINERARY_COLUMNS; column++)
        headings[column] = fmc_itinerary_heading(column);
}

/* Columns are equally long, as far as the rows allow. */
static int rows_a_column(const FmcStopList *list, int first)
{
    return ((int)list->rows->len - first + list->columns - 1) / list->columns;
}

double fmc_stop_list_height(const FmcStopList *list, double most)
{
    const char *headings[FMC_ITINERARY_COLUMNS];
    get_headings(headings);
    double least = row_height(list, headings) + row_height(list, list->rows->pdata[0]);
    double height = least;
    for (int i = 1; i < rows_a_column(list, 0) && height < most; i++)
        height += row_height(list, list->rows->pdata[i]);
    return fmax(fmin(height, most), least);
}

static void draw_row(const FmcStopList *list, FmcXY corner, double height, const char *const *cells,
                     gboolean is_heading)
{
    FmcText *text = list->text;
    FmcColour muted = fmc_theme_ink(text->theme, FMC_INK_MUTED);
    FmcXY foot = {corner.x + table_width(list), corner.y + height};
    fmc_fill_box(text->cr, (FmcBox){{corner.x, foot.y - 0.6}, foot}, 0,
                 is_heading ? muted : fmc_theme_ink(text->theme, FMC_INK_RULE));
    FmcXY at = {corner.x + TICK_BOX, corner.y + height / 2};
    if (*cells[FMC_ITINERARY_NUMBER])
        fmc_outline_box(
            text->cr,
            fmc_box_around((FmcXY){at.x - TICK_BOX / 2, at.y}, (FmcXY){TICK_BOX, TICK_BOX}), 1,
            (FmcStroke){muted, 0.7});
    for (FmcItineraryColumn column = 0; column < FMC_ITINERARY_COLUMNS; column++) {
        if (list->widths[column] <= 0)
            continue;
        double align = column == FMC_ITINERARY_NUMBER || column >= FMC_ITINERARY_LEG;
        gboolean pale = is_heading || column == FMC_ITINERARY_VIA || column == FMC_ITINERARY_PLACE;
        set_cell(list, cells, column);
        fmc_text_draw(text, (FmcXY){at.x + GAP + align * (list->widths[column] - GAP), at.y}, align,
                      pale ? muted : fmc_theme_ink(text->theme, FMC_INK_TEXT));
        at.x += list->widths[column];
    }
}

/* Returns the first row that is left. */
static int draw_column(const FmcStopList *list, FmcXY corner, double bottom, int first, int end)
{
    const char *headings[FMC_ITINERARY_COLUMNS];
    get_headings(headings);
    double height = row_height(list, headings);
    draw_row(list, corner, height, headings, TRUE);
    for (int i = first; i < end; i++) {
        corner.y += height;
        height = row_height(list, list->rows->pdata[i]);
        if (i > first && corner.y + height > bottom + 1e-6)
            return i;
        draw_row(list, corner, height, list->rows->pdata[i], FALSE);
    }
    return end;
}

int fmc_stop_list_draw(const FmcStopList *list, FmcBox box, int first)
{
    int count = (int)list->rows->len;
    int each = rows_a_column(list, first);
    FmcXY corner = box.low;
    for (int column = 0; column < list->columns && first < count; column++) {
        first = draw_column(list, corner, box.high.y, first, MIN(first + each, count));
        corner.x += table_width(list) + COLUMN_GAP;
    }
    return first;
}
