#include "render/theme.h"

#include "model/palette.h"

#include <math.h>

enum {
    RAMP_STOPS = 5,
};

/* Columns: light, dark, high-contrast light, high-contrast dark. */
static const guint32 inks[FMC_INK_COUNT][4] = {
    [FMC_INK_PAPER] = {0xffffff, 0x1c1e22, 0xffffff, 0x000000},
    [FMC_INK_TEXT] = {0x22272e, 0xeceef1, 0x000000, 0xffffff},
    [FMC_INK_MUTED] = {0x626b77, 0xa0a8b4, 0x2b2b2b, 0xdddddd},
    [FMC_INK_RULE] = {0xe1e4e8, 0x383c44, 0x949494, 0x777777},
    [FMC_INK_SEA] = {0xe8edf0, 0x14181e, 0xdbe7f0, 0x000000},
    [FMC_INK_LAND] = {0xfdfcfa, 0x23262b, 0xffffff, 0x161616},
    [FMC_INK_COAST] = {0xbac5cd, 0x3d444e, 0x5d6b77, 0x8c8c8c},
    [FMC_INK_ACCENT] = {0x0f68b4, 0x62aef5, 0x004a94, 0x7cc0ff},
    [FMC_INK_ALERT] = {0xc4173f, 0xff7088, 0xa30029, 0xff8fa1},
};

static const guint32 heatmap_ramp[2][RAMP_STOPS] = {
    {0xfff8e1, 0xfbd96b, 0xeeaa22, 0xb86e0a, 0x66370a},
    {0x2a261d, 0x6b5216, 0xb08418, 0xe8bb3c, 0xfff2b3},
};

static const guint32 merit_ramp[2][RAMP_STOPS] = {
    {0xf0f6ee, 0xb0dcd0, 0x5cb0c4, 0x2674ae, 0x173a78},
    {0x252c3d, 0x28527f, 0x3587ab, 0x72c2c4, 0xdaf3e0},
};

static FmcColour from_hex(guint32 hex)
{
    return (FmcColour){(hex >> 16) / 255.0, ((hex >> 8) & 0xff) / 255.0, (hex & 0xff) / 255.0, 1};
}

gboolean fmc_theme_equal(const FmcTheme *a, const FmcTheme *b)
{
    return !a->dark == !b->dark && !a->high_contrast == !b->high_contrast &&
           fmc_theme_scale(a) == fmc_theme_scale(b) && g_str_equal(a->font, b->font);
}

double fmc_theme_scale(const FmcTheme *theme)
{
    return theme->text_scale > 0 ? theme->text_scale : 1;
}

FmcColour fmc_theme_ink(const FmcTheme *theme, FmcInk ink)
{
    return from_hex(inks[ink][(theme->high_contrast ? 2 : 0) + (theme->dark ? 1 : 0)]);
}

FmcColour fmc_theme_palette(const FmcTheme *theme, int slot)
{
    FmcColour colour = from_hex(fmc_palette_rgb(slot, theme->dark));
    if (theme->high_contrast)
        return fmc_colour_mix(colour, fmc_theme_ink(theme, FMC_INK_TEXT), 0.16);
    return colour;
}

static FmcColour along_ramp(const guint32 stops[RAMP_STOPS], double share)
{
    double position = fmin(fmax(share, 0), 1) * (RAMP_STOPS - 1);
    int below = MIN((int)position, RAMP_STOPS - 2);
    return fmc_colour_mix(from_hex(stops[below]), from_hex(stops[below + 1]), position - below);
}

FmcColour fmc_theme_heatmap(const FmcTheme *theme, double level)
{
    return along_ramp(heatmap_ramp[theme->dark ? 1 : 0], level);
}

FmcColour fmc_theme_merit(const FmcTheme *theme, double merit)
{
    return along_ramp(merit_ramp[theme->dark ? 1 : 0], merit);
}

FmcColour fmc_colour_mix(FmcColour from, FmcColour to, double share)
{
    return (FmcColour){
        from.red + share * (to.red - from.red), from.green + share * (to.green - from.green),
        from.blue + share * (to.blue - from.blue), from.alpha + share * (to.alpha - from.alpha)};
}

FmcColour fmc_colour_fade(FmcColour colour, double opacity)
{
    colour.alpha *= opacity;
    return colour;
}

void fmc_colour_use(cairo_t *cr, FmcColour colour)
{
    cairo_set_source_rgba(cr, colour.red, colour.green, colour.blue, colour.alpha);
}

guint32 fmc_colour_pixel(FmcColour colour)
{
    double full = 255 * colour.alpha;
    return (guint32)(full + 0.5) << 24 | (guint32)(full * colour.red + 0.5) << 16 |
           (guint32)(full * colour.green + 0.5) << 8 | (guint32)(full * colour.blue + 0.5);
}

FmcColour fmc_colours_get(const FmcColours *colours, const FmcTheme *theme, int tour)
{
    return fmc_theme_palette(theme, fmc_colours_slot(colours, tour));
}
