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

typedef struct {
    GMutex lock;
    GString *order;
} Log;

typedef struct {
    Log *log;
    char name;
    gulong microseconds;
} Write;

static void write_slowly(GTask *task, gpointer unused, gpointer data, GCancellable *cancellable)
{
    const Write *write = data;
    g_usleep(write->microseconds);
    g_mutex_lock(&write->log->lock);
    g_string_append_c(write->log->order, write->name);
    g_mutex_unlock(&write->log->lock);
    g_task_return_boolean(task, TRUE);
}

static void test_older_write_lands_first(void)
{
    G_GNUC_UNUSED g_autoptr(GApplication) application =
        g_application_new(NULL, G_APPLICATION_NON_UNIQUE);
    g_autoptr(GString) order = g_string_new(NULL);
    Log log = {.order = order};
    Write writes[] = {{&log, 'a', 60000}, {&log, 'b', 30000}, {&log, 'c', 0}};
    const char *const paths[] = {"/work.csv", "/folder/../work.csv", "/work.csv"};
    for (gsize i = 0; i < G_N_ELEMENTS(writes); i++) {
        g_autoptr(GTask) task = g_task_new(NULL, NULL, NULL, NULL);
        g_task_set_task_data(task, &writes[i], NULL);
        fmc_task_write_in_turn(task, paths[i], write_slowly);
    }
    fmc_task_finish_writes();
    g_assert_cmpstr(order->str, ==, "abc");
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add_func("/task/owner-ends-with-callback", test_owner_ends_with_callback);
    g_test_add_func("/task/older-write-lands-first", test_older_write_lands_first);
    return g_test_run();
}
