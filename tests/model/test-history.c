#include "model/history.h"

static void test_stays_bounded_and_even(void)
{
    enum {
        LAST = 100003
    };
    g_autoptr(FmcHistory) history = fmc_history_new();
    for (gint64 iteration = 1; iteration <= LAST; iteration++) {
        fmc_history_add(history, &(FmcSample){.iteration = iteration});
        g_assert_cmpuint(history->samples->len, <=, FMC_HISTORY_SAMPLES);
    }
    const FmcSample *samples = &g_array_index(history->samples, FmcSample, 0);
    guint count = history->samples->len;
    g_assert_cmpuint(count, >, FMC_HISTORY_SAMPLES / 2);
    g_assert_cmpint(samples[count - 1].iteration, ==, LAST);
    for (guint i = 0; i + 1 < count; i++)
        g_assert_cmpint(samples[i].iteration, ==, 1 + i * history->stride);
}

static void test_a_drag_is_one_mark(void)
{
    g_autoptr(FmcHistory) history = fmc_history_new();
    fmc_history_mark(history, &(FmcMark){10, FMC_SETTING_BETA, 3});
    fmc_history_mark(history, &(FmcMark){11, FMC_SETTING_BETA, 4});
    fmc_history_mark(history, &(FmcMark){11, FMC_SETTING_ALPHA, 2});
    g_assert_cmpuint(history->marks->len, ==, 2);
    g_assert_cmpfloat(g_array_index(history->marks, FmcMark, 0).value, ==, 4);

    for (int i = 1; i <= 100; i++)
        fmc_history_mark(history, &(FmcMark){100 * i, FMC_SETTING_BETA, i});
    g_assert_cmpuint(history->marks->len, ==, FMC_HISTORY_MARKS);
    g_assert_cmpfloat(g_array_index(history->marks, FmcMark, FMC_HISTORY_MARKS - 1).value, ==, 100);
}

static void test_copy_is_independent(void)
{
    g_autoptr(FmcHistory) history = fmc_history_new();
    fmc_history_add(history, &(FmcSample){.iteration = 1, .best = 5});
    g_autoptr(FmcHistory) copy = fmc_history_copy(history);
    fmc_history_add(history, &(FmcSample){.iteration = 2});
    g_assert_cmpuint(copy->samples->len, ==, 1);
    g_assert_cmpfloat(g_array_index(copy->samples, FmcSample, 0).best, ==, 5);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/history/stays-bounded-and-even", test_stays_bounded_and_even);
    g_test_add_func("/history/a-drag-is-one-mark", test_a_drag_is_one_mark);
    g_test_add_func("/history/copy-is-independent", test_copy_is_independent);
    return g_test_run();
}
