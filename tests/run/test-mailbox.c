/* The mailbox against a plain list of what should be waiting. */
#include "base/random.h"
#include "run/mailbox.h"

static void receive(gpointer letter, gpointer received)
{
    g_string_append(received, letter);
}

static void test_first_and_newest_arrive(void)
{
    for (int seed = 0; seed < 300; seed++) {
        FmcRandom random = fmc_random_new(seed, 0);
        g_autoptr(GString) received = g_string_new(NULL);
        FmcMailbox *mailbox = fmc_mailbox_new(receive, received, g_free);
        for (int round = 0, posted = 0; round < 5; round++) {
            g_autoptr(GString) expected = g_string_new(NULL);
            for (int left = fmc_random_below(&random, 4); left > 0; left--, posted++) {
                char *letter = g_strdup_printf("%d ", posted);
                if (posted == 0 || left == 1)
                    g_string_append(expected, letter);
                fmc_mailbox_post(mailbox, letter);
            }
            if (round == 4)
                fmc_mailbox_close(mailbox);
            g_string_truncate(received, 0);
            while (g_main_context_iteration(NULL, FALSE))
                continue;
            g_assert_cmpstr(received->str, ==, round == 4 ? "" : expected->str);
        }
        fmc_mailbox_free(mailbox);
    }
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/mailbox/first-and-newest-arrive", test_first_and_newest_arrive);
    return g_test_run();
}
