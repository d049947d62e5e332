/* A GIF's palette against the plain means of the pixels that each colour stands for. */
#include "export/animation/palette.h"
#include "support/shapes.h"

#include <math.h>

enum {
    PIXELS = 600,
    MOST_COLOURS = 256,
};

/* Half of them repeat an earlier one. */
static void draw_pixels(guint32 *pixels, guint32 mask, FmcRandom *random)
{
    for (int i = 0; i < PIXELS; i++)
        pixels[i] = i > 0 && fmc_random_below(random, 2) ? pixels[fmc_random_below(random, i)]
                                                         : (guint32)fmc_random_next(random) & mask;
}

static void assert_colours_are_means(const FmcPalette *palette, const guint32 *pixels,
                                     const guint32 *colours, int count)
{
    for (int shift = 0; shift < 24; shift += 8) {
        double sums[MOST_COLOURS] = {0};
        int uses[MOST_COLOURS] = {0};
        for (int i = 0; i < PIXELS; i++) {
            int place = fmc_palette_find(palette, pixels[i]);
            g_assert_cmpint(place, <, count);
            sums[place] += pixels[i] >> shift & 0xff;
            uses[place]++;
        }
        for (int place = 0; place < count; place++)
            g_assert_cmpfloat(fabs(sums[place] / uses[place] - (colours[place] >> shift & 0xff)),
                              <=, 0.5);
    }
}

static void test_colours_are_means(void)
{
    static const guint32 masks[] = {0, 0x800080, 0x00ff00, 0xffffff, 0xffffffff};
    g_autoptr(FmcPalette) palette = fmc_palette_new();
    for (int seed = 0; seed < 300; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        guint32 pixels[PIXELS];
        draw_pixels(pixels, masks[seed % G_N_ELEMENTS(masks)], &random);
        fmc_palette_reset(palette);
        for (int i = 0; i < PIXELS; i++)
            fmc_palette_add(palette, pixels[i]);
        guint32 colours[MOST_COLOURS];
        int most = fixture_awkward_count(1, MOST_COLOURS, &random);
        int count = fmc_palette_choose(palette, colours, most);
        g_assert_cmpint(count, <=, most);
        assert_colours_are_means(palette, pixels, colours, count);
    }
}

static void test_few_colours_stay_exact(void)
{
    g_autoptr(FmcPalette) palette = fmc_palette_new();
    for (int seed = 0; seed < 100; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        guint32 pixels[PIXELS];
        draw_pixels(pixels, 0x84e01c, &random); /* eight bits, so 256 colours at most */
        fmc_palette_reset(palette);
        for (int i = 0; i < PIXELS; i++)
            fmc_palette_add(palette, pixels[i]);
        guint32 colours[MOST_COLOURS];
        fmc_palette_choose(palette, colours, MOST_COLOURS);
        for (int i = 0; i < PIXELS; i++)
            g_assert_cmphex(colours[fmc_palette_find(palette, pixels[i])], ==, pixels[i]);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/palette/colours-are-means", test_colours_are_means);
    g_test_add_func("/palette/few-colours-stay-exact", test_few_colours_stay_exact);
    return g_test_run();
}
