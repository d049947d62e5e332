#include "render/drawing/badge.h"

#include "render/drawing/pen.h"

#define HEIGHT 14.5
#define DIGIT_WIDTH 7.0

FmcXY fmc_badge_size(const FmcTheme *theme, int number)
{
    double unit = fmc_theme_scale(theme);
    double digits = floor(log10(number)) + 1;
    return (FmcXY){fmax(HEIGHT, DIGIT_WIDTH * digits + 5) * unit, HEIGHT * unit};
}

/* White, or black on a light colour. */
static FmcColour ink_on(FmcColour colour)
{
    const double gamma = 2.2;
    double luminance = 0.2126 * pow(colour.red, gamma) + 0.7152 * pow(colour.green, gamma) +
                       0.0722 * pow(colour.blue, gamma);
    return luminance > 0.25 ? (FmcColour){0, 0, 0, 1} : (FmcColour){1, 1, 1, 1};
}

void fmc_badge_draw(FmcText *text, FmcXY centre, int number, FmcColour colour)
{
    FmcBox box = fmc_box_around(centre, fmc_badge_size(text->theme, number));
    double unit = fmc_theme_scale(text->theme);
    fmc_fill_box(text->cr, fmc_box_grow(box, unit), 4.5 * unit,
                 fmc_theme_ink(text->theme, FMC_INK_PAPER));
    fmc_fill_box(text->cr, box, 3.5 * unit, colour);
    g_autofree char *digits = g_strdup_printf("%d", number);
    fmc_text_set(text, FMC_TEXT_STRONG, digits, INFINITY);
    fmc_text_draw(text, centre, 0.5, ink_on(colour));
}
