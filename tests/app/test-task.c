#include "app/session/task.h"

static void work(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    g_task_return_int(task, 7);
}

static void on_done(GObject *owner, GAsyncResult *result, gpointer unused)
{
    int *answer = g_object_get_data(owner, "answer");
    *answer = (int)g_task_propagate_int(G_TASK(result), NULL);
}

/* The test keeps the task, as a slow worker may. The owner must not wait for it. */
static void test_owner_ends_with_callback(void)
{
    int answer = 0;
    GObject *owner = g_object_new(G_TYPE_OBJECT, NULL);
    g_object_set_data(owner, "answer", &answer);
    g_object_add_weak_pointer(owner, (gpointer *)&owner);

    g_autoptr(GTask) task = fmc_task_new(owner, NULL, on_done);
    g_task_run_in_thread(task, work);
    g_object_unref(owner);
    g_assert_nonnull(owner);
    while (!g_task_get_completed(task))
        g_main_context_iteration(NULL, TRUE);
    g_assert_cmpint(answer, ==, 7);
    g_assert_null(owner);
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/task/owner-ends-with-callback", test_owner_ends_with_callback);
    return g_test_run();
}
