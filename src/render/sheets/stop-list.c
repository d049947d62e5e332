#include "render/sheets/stop-list.h"

#include "render/drawing/pen.h"
#include "render/sheets/itinerary.h"

#define GAP 10.0
#define TICK_BOX 8.0

#define LEAST_VIA_ROOM 130.0

int fmc_stop_list_capacity(double height)
{
    return (int)(height / FMC_STOP_ROW + 1e-6) - 1;
}

double fmc_stop_list_height(int rows)
{
    return (rows + 1) * FMC_STOP_ROW;
}

static FmcTextStyle style_of(FmcItineraryColumn column)
{
    return column == FMC_ITINERARY_NUMBER ? FMC_TEXT_STRONG : FMC_TEXT_SMALL;
}

/* With its gap; 0 if it is empty. */
static double measure(FmcText *text, char ***rows, int count, FmcItineraryColumn column)
{
    double width = 0;
    for (int i = 0; i < count; i++)
        width = fmax(width, fmc_text_set(text, style_of(column), rows[i][column], INFINITY).x);
    if (width == 0)
        return 0;
    return GAP +
           fmax(width,
                fmc_text_set(text, FMC_TEXT_SMALL, fmc_itinerary_heading(column), INFINITY).x);
}

double fmc_stop_list_least_width(FmcText *text, const GPtrArray *rows)
{
    char ***all = (char ***)rows->pdata;
    return TICK_BOX + measure(text, all, (int)rows->len, FMC_ITINERARY_NUMBER) +
           measure(text, all, (int)rows->len, FMC_ITINERARY_NAME);
}

/* A name may be an address, so it is whole before any detail is given room. */
static void choose_widths(FmcText *text, double room, char ***rows, int count, double *widths)
{
    static const FmcItineraryColumn details[] = {FMC_ITINERARY_LEG, FMC_ITINERARY_SO_FAR,
                                                 FMC_ITINERARY_PLACE};
    for (FmcItineraryColumn column = 0; column < FMC_ITINERARY_COLUMNS; column++)
        widths[column] = measure(text, rows, count, column);
    double left = room - widths[FMC_ITINERARY_NUMBER] - widths[FMC_ITINERARY_NAME];
    gboolean fits = TRUE;
    for (gsize i = 0; i < G_N_ELEMENTS(details); i++) {
        fits &= widths[details[i]] <= left;
        widths[details[i]] *= fits;
        left -= widths[details[i]];
    }
    widths[FMC_ITINERARY_VIA] = left >= LEAST_VIA_ROOM ? fmin(widths[FMC_ITINERARY_VIA], left) : 0;
    widths[FMC_ITINERARY_NAME] += left - widths[FMC_ITINERARY_VIA];
}

static void draw_row(FmcText *text, FmcXY at, const double *widths, const char *const *cells,
                     gboolean is_heading)
{
    for (FmcItineraryColumn column = 0; column < FMC_ITINERARY_COLUMNS; column++) {
        double align = column == FMC_ITINERARY_NUMBER || column >= FMC_ITINERARY_LEG;
        gboolean pale = is_heading || column == FMC_ITINERARY_VIA || column == FMC_ITINERARY_PLACE;
        double room = widths[column] - GAP;
        if (room > 0) {
            fmc_text_set(text, style_of(column), cells[column], room + 1);
            fmc_text_draw(text, (FmcXY){at.x + GAP + align * room, at.y}, align,
                          fmc_theme_ink(text->theme, pale ? FMC_INK_MUTED : FMC_INK_TEXT));
        }
        at.x += widths[column];
    }
}

void fmc_stop_list_draw(FmcText *text, FmcBox box, const GPtrArray *rows, int first, int count)
{
    count = MIN(count, (int)rows->len - first);
    if (count <= 0)
        return;
    char ***shown = (char ***)rows->pdata + first;
    double widths[FMC_ITINERARY_COLUMNS];
    choose_widths(text, fmc_box_size(box).x - TICK_BOX, shown, count, widths);
    const char *headings[FMC_ITINERARY_COLUMNS];
    for (FmcItineraryColumn column = 0; column < FMC_ITINERARY_COLUMNS; column++)
        headings[column] = fmc_itinerary_heading(column);

    for (int i = -1; i < count; i++) {
        double y = box.low.y + (i + 1.5) * FMC_STOP_ROW;
        double foot = y + FMC_STOP_ROW / 2;
        FmcColour rule = fmc_theme_ink(text->theme, i < 0 ? FMC_INK_MUTED : FMC_INK_RULE);
        fmc_fill_box(text->cr, (FmcBox){{box.low.x, foot - 0.6}, {box.high.x, foot}}, 0, rule);
        draw_row(text, (FmcXY){box.low.x + TICK_BOX, y}, widths,
                 i < 0 ? headings : (const char *const *)shown[i], i < 0);
        if (i >= 0 && *shown[i][FMC_ITINERARY_NUMBER])
            fmc_outline_box(
                text->cr,
                fmc_box_around((FmcXY){box.low.x + TICK_BOX / 2, y}, (FmcXY){TICK_BOX, TICK_BOX}),
                1, (FmcStroke){fmc_theme_ink(text->theme, FMC_INK_MUTED), 0.7});
    }
}
