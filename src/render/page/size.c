#include "render/page/size.h"

#include "render/drawing/text.h"

#include <glib/gi18n-lib.h>
#include <string.h>

#define POINTS_AN_INCH 72.0
#define SCREEN_DPI 96.0
#define PRINT_DPI 300.0

/* What journals ask for at the least. */
#define LEAST_PRINTED_FONT 7.0

/* In the theme's units: the shorter side of a layout, when the font size is ours to choose. */
#define LEAST_LAYOUT_SIDE 240.0

/* In square points, about 110 × 80 mm. */
#define SMALL_AREA 70000.0

static const struct {
    const char *name;
    double an_inch;
} units[FMC_PAGE_UNITS] = {
    [FMC_PAGE_PX] = {"px"},    [FMC_PAGE_MM] = {"mm", 25.4},           [FMC_PAGE_CM] = {"cm", 2.54},
    [FMC_PAGE_IN] = {"in", 1}, [FMC_PAGE_PT] = {"pt", POINTS_AN_INCH},
};

const FmcPagePreset *fmc_page_presets(void)
{
    static const FmcPagePreset presets[] = {
        {"column", N_("Column of a paper"), {85, 70, FMC_PAGE_MM, 600, 7}},
        {"page", N_("Page of a paper"), {170, 125, FMC_PAGE_MM, 300, 8}},
        {"slide", N_("Slide"), {1920, 1080, FMC_PAGE_PX, 144, 14}},
        {NULL},
    };
    return presets;
}

const char *fmc_page_unit_name(FmcPageUnit unit)
{
    return units[unit].name;
}

/* A number, with a unit or none. Only digits and a point count, as strtod would take "0x60" whole.
 */
static gboolean parse_side(const char **text, double *length, int *unit)
{
    g_autofree char *digits = g_strndup(*text, strspn(*text, "0123456789."));
    char *end = NULL;
    *length = g_ascii_strtod(digits, &end);
    *text += strlen(digits);
    *text += strspn(*text, " ");
    for (int known = 0; known < FMC_PAGE_UNITS; known++) {
        if (g_ascii_strncasecmp(*text, units[known].name, 2) == 0) {
            *unit = known;
            *text += 2;
            break;
        }
    }
    *text += strspn(*text, " ");
    return *digits && !*end;
}

static gboolean skip_times_sign(const char **text)
{
    const char *const signs[] = {"x", "X", "×"};
    for (gsize i = 0; i < G_N_ELEMENTS(signs); i++) {
        if (g_str_has_prefix(*text, signs[i])) {
            *text += strlen(signs[i]);
            *text += strspn(*text, " ");
            return TRUE;
        }
    }
    return FALSE;
}

gboolean fmc_page_parse(const char *text, FmcPage *page)
{
    for (const FmcPagePreset *preset = fmc_page_presets(); preset->name; preset++) {
        if (g_ascii_strcasecmp(text, preset->name) == 0) {
            *page = preset->page;
            return TRUE;
        }
    }
    FmcXY sides = {0};
    int width_unit = -1;
    int unit = FMC_PAGE_PX;
    if (!parse_side(&text, &sides.x, &width_unit) || !skip_times_sign(&text) ||
        !parse_side(&text, &sides.y, &unit) || *text || (width_unit >= 0 && width_unit != unit))
        return FALSE;
    *page = (FmcPage){sides.x, sides.y, unit};
    return unit != FMC_PAGE_PX || (sides.x == floor(sides.x) && sides.y == floor(sides.y));
}

gboolean fmc_page_is_printed(const FmcPage *page)
{
    return page->unit != FMC_PAGE_PX || page->dpi > 0;
}

gboolean fmc_page_is_small(const FmcPage *page)
{
    FmcXY points = fmc_page_points(page);
    return fmc_page_is_printed(page) && page->width > 0 && points.x * points.y < SMALL_AREA;
}

double fmc_page_dpi(const FmcPage *page)
{
    if (page->dpi > 0)
        return page->dpi;
    return page->unit == FMC_PAGE_PX ? SCREEN_DPI : PRINT_DPI;
}

static double units_an_inch(const FmcPage *page, FmcPageUnit unit)
{
    return unit == FMC_PAGE_PX ? fmc_page_dpi(page) : units[unit].an_inch;
}

static FmcXY measure_in(const FmcPage *page, FmcPageUnit unit)
{
    double factor = units_an_inch(page, unit) / units_an_inch(page, page->unit);
    return (FmcXY){page->width * factor, page->height * factor};
}

FmcXY fmc_page_pixels(const FmcPage *page)
{
    FmcXY sides = measure_in(page, FMC_PAGE_PX);
    return (FmcXY){round(sides.x), round(sides.y)};
}

FmcXY fmc_page_points(const FmcPage *page)
{
    return measure_in(page, FMC_PAGE_PT);
}

FmcPage fmc_page_convert(const FmcPage *page, FmcPageUnit unit)
{
    FmcXY sides = unit == FMC_PAGE_PX ? fmc_page_pixels(page) : measure_in(page, unit);
    return (FmcPage){sides.x, sides.y, unit, fmc_page_dpi(page), page->font_size};
}

FmcPage fmc_page_choose_font(const FmcPage *page, double area)
{
    FmcPage chosen = *page;
    if (page->font_size > 0)
        return chosen;
    FmcXY points = fmc_page_points(page);
    double unit =
        fmin(sqrt(points.x * points.y / area), fmin(points.x, points.y) / LEAST_LAYOUT_SIDE);
    chosen.font_size = FMC_TEXT_SMALL_SIZE * unit;
    if (fmc_page_is_printed(page))
        chosen.font_size = fmax(round(chosen.font_size), LEAST_PRINTED_FONT);
    return chosen;
}

FmcXY fmc_page_layout_size(const FmcPage *page)
{
    FmcXY points = fmc_page_points(page);
    double unit = page->font_size / FMC_TEXT_SMALL_SIZE;
    return (FmcXY){points.x / unit, points.y / unit};
}
