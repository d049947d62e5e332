#include "run/runner-private.h"

#include <sched.h>
#include <sys/resource.h>

/* Of the search for a reference. Each report has the window drawn again, and the whole search takes
 * about half a minute of one core. */
enum {
    FIRST_STEPS = 3,
    STEPS_A_REPORT = 25,
    MOST_STEPS = 1500,
};

static void runner_clear(gpointer data)
{
    FmcRunner *runner = data;
    fmc_plan_unref(runner->orders.plan);
    g_clear_pointer(&runner->orders.reference.best, fmc_solution_unref);
    g_clear_pointer(&runner->saved, fmc_future_snapshot_unref);
    fmc_mailbox_free(runner->mailbox);
    g_object_unref(runner->cancellable);
    g_mutex_clear(&runner->lock);
    g_cond_clear(&runner->changed);
}

static void runner_unref(gpointer runner)
{
    g_atomic_rc_box_release_full(runner, runner_clear);
}

static FmcOrders *open_orders(FmcRunner *runner)
{
    g_mutex_lock(&runner->lock);
    return &runner->orders;
}

static void send_orders(FmcRunner *runner, gboolean wants_snapshot)
{
    runner->orders.wants_snapshot |= wants_snapshot;
    g_cond_signal(&runner->changed);
    g_mutex_unlock(&runner->lock);
}

/* On Linux both of these change the calling thread alone, and those that it starts. */
static void yield_to_the_window(void)
{
#ifdef __linux__
    const int niceness = 10;
    setpriority(PRIO_PROCESS, 0, getpriority(PRIO_PROCESS, 0) + niceness);
#endif
}

static void yield_to_everything(void)
{
#ifdef __linux__
    sched_setscheduler(0, SCHED_IDLE, &(struct sched_param){0});
#endif
}

static gpointer work_behind_the_window(gpointer runner)
{
    yield_to_the_window();
    fmc_runner_work(runner);
    return NULL;
}

/* A thread cannot take its priority back, and the task's own goes on to other tasks. */
static void run_colony(GTask *task, gpointer source, gpointer runner, GCancellable *cancellable)
{
    g_thread_join(g_thread_new("colony", work_behind_the_window, runner));
    g_task_return_boolean(task, TRUE);
}

/* The worker is woken only after the lock is released, as it takes this thread's core at once. */
static void report_reference(FmcRunner *runner, const FmcFindings *findings)
{
    FmcOrders *orders = open_orders(runner);
    orders->wants_snapshot |= findings->best != orders->reference.best ||
                              findings->lower_bound != orders->reference.lower_bound;
    fmc_solution_set(&orders->reference.best, findings->best);
    orders->reference = *findings;
    g_mutex_unlock(&runner->lock);
    g_cond_signal(&runner->changed);
}

/* The first steps settle most small sets. The rest only get the time that nothing else wants. */
static gpointer search_behind_the_colony(gpointer data)
{
    FmcRunner *runner = data;
    g_autoptr(FmcPlan) plan = fmc_plan_ref(open_orders(runner)->plan);
    g_mutex_unlock(&runner->lock);
    yield_to_the_window();

    FmcStop stop = {.cancellable = runner->cancellable};
    g_autoptr(FmcReference) reference = fmc_reference_new(plan, NULL);
    gboolean going = fmc_reference_advance(reference, FIRST_STEPS, &stop);
    report_reference(runner, fmc_reference_findings(reference));
    if (going)
        yield_to_everything();
    for (int steps = 0; going && steps < MOST_STEPS; steps += STEPS_A_REPORT) {
        going = fmc_reference_advance(reference, STEPS_A_REPORT, &stop);
        report_reference(runner, fmc_reference_findings(reference));
    }
    return NULL;
}

static void find_reference(GTask *task, gpointer source, gpointer runner, GCancellable *cancellable)
{
    g_thread_join(g_thread_new("reference", search_behind_the_colony, runner));
    g_task_return_boolean(task, TRUE);
}

static void start_task(FmcRunner *runner, GTaskThreadFunc work)
{
    g_autoptr(GTask) task = g_task_new(NULL, runner->cancellable, NULL, NULL);
    g_task_set_task_data(task, g_atomic_rc_box_acquire(runner), runner_unref);
    g_task_run_in_thread(task, work);
}

static void deliver(gpointer snapshot, gpointer data)
{
    FmcRunner *runner = data;
    runner->on_snapshot(snapshot, runner->data);
}

FmcRunner *fmc_runner_new(FmcPlan *plan, FmcSnapshot *saved, FmcSnapshotFunc on_snapshot,
                          gpointer data)
{
    g_autoptr(FmcFutureSnapshot) ready = saved ? fmc_future_snapshot_new(saved) : NULL;
    return fmc_runner_new_after(plan, ready, on_snapshot, data);
}

FmcRunner *fmc_runner_new_after(FmcPlan *plan, FmcFutureSnapshot *saved,
                                FmcSnapshotFunc on_snapshot, gpointer data)
{
    FmcRunner *runner = g_atomic_rc_box_new0(FmcRunner);
    runner->saved = saved ? fmc_future_snapshot_ref(saved) : NULL;
    runner->cancellable = g_cancellable_new();
    runner->mailbox = fmc_mailbox_new(deliver, runner, (GDestroyNotify)fmc_snapshot_unref);
    runner->on_snapshot = on_snapshot;
    runner->data = data;
    runner->orders =
        (FmcOrders){.plan = fmc_plan_ref(plan), .details = FMC_DETAIL_PHEROMONE, .ant = -1};
    g_mutex_init(&runner->lock);
    g_cond_init(&runner->changed);
    start_task(runner, run_colony);
    start_task(runner, find_reference);
    return runner;
}

void fmc_runner_free(FmcRunner *runner)
{
    fmc_mailbox_close(runner->mailbox);
    g_cancellable_cancel(runner->cancellable);
    open_orders(runner);
    send_orders(runner, FALSE);
    runner_unref(runner);
}

void fmc_runner_play(FmcRunner *runner)
{
    open_orders(runner)->playing = TRUE;
    send_orders(runner, FALSE);
}

void fmc_runner_pause(FmcRunner *runner)
{
    open_orders(runner)->playing = FALSE;
    send_orders(runner, TRUE);
}

void fmc_runner_step(FmcRunner *runner)
{
    FmcOrders *orders = open_orders(runner);
    orders->playing = FALSE;
    orders->steps++;
    send_orders(runner, FALSE);
}

void fmc_runner_set_pace(FmcRunner *runner, double iterations_a_second)
{
    open_orders(runner)->pace = iterations_a_second;
    send_orders(runner, FALSE);
}

gboolean fmc_runner_steer(FmcRunner *runner, FmcPlan *next)
{
    FmcOrders *orders = open_orders(runner);
    gboolean live = fmc_plan_can_become(orders->plan, next);
    if (live) {
        fmc_plan_ref(next);
        fmc_plan_unref(orders->plan);
        orders->plan = next;
    }
    send_orders(runner, live);
    return live;
}

void fmc_runner_want(FmcRunner *runner, FmcDetails details)
{
    FmcOrders *orders = open_orders(runner);
    gboolean differs = orders->details != details;
    orders->details = details;
    send_orders(runner, differs);
}

void fmc_runner_follow(FmcRunner *runner, int ant, int keep)
{
    FmcOrders *orders = open_orders(runner);
    gboolean differs = orders->ant != ant;
    orders->ant = ant;
    orders->keep = keep;
    send_orders(runner, differs);
}

void fmc_runner_stop_following(FmcRunner *runner)
{
    fmc_runner_follow(runner, -1, 0);
}

FmcFutureSnapshot *fmc_runner_checkpoint(FmcRunner *runner)
{
    open_orders(runner);
    if (!runner->checkpoint)
        runner->checkpoint = fmc_future_snapshot_new(NULL);
    FmcFutureSnapshot *future = fmc_future_snapshot_ref(runner->checkpoint);
    send_orders(runner, TRUE);
    return future;
}
