/* The runner's own thread: it iterates when that is due, and posts snapshots between iterations. */
#include "run/runner-private.h"

enum {
    FRAME = G_USEC_PER_SEC / 60,
    AFTER_STEERING = G_USEC_PER_SEC / 2,
    /* The colony works at least this many times as long as its last snapshot took. */
    WORK_PER_SNAPSHOT = 6,
    /* Enough for every spoke that can be seen, while a trace stays linear in the points. */
    TRACED_OPTIONS = 64,
};

#define NEVER G_MAXINT64

typedef struct {
    FmcRunner *runner;
    FmcRun *run;
    FmcOrders orders; /* as last taken; holds references */
    FmcFutureSnapshot *checkpoint;

    gint64 last_iteration; /* when it was due */
    gboolean steered;      /* since the last iteration */
    gint64 next_frame;
    gboolean has_news;

    FmcTrace *trace;
    gboolean trace_is_stale; /* the same ant, but the settings have moved since */
} Worker;

static gboolean is_running(const Worker *worker, const FmcOrders *orders)
{
    return orders->playing && !fmc_run_is_finished(worker->run);
}

static gint64 iteration_due(const Worker *worker, const FmcOrders *orders)
{
    if (!is_running(worker, orders))
        return NEVER;
    if (orders->pace <= 0 || worker->last_iteration == 0)
        return 0;
    double wait = MIN(G_USEC_PER_SEC / orders->pace, G_TIME_SPAN_DAY);
    /* However slow the pace, what a slider does is seen soon. */
    return worker->last_iteration + (gint64)(worker->steered ? MIN(wait, AFTER_STEERING) : wait);
}

static gint64 snapshot_due(const Worker *worker, const FmcOrders *orders)
{
    if (!worker->has_news)
        return NEVER;
    return is_running(worker, orders) ? worker->next_frame : 0;
}

/* Sleeps, with the lock released, until there is something to do. */
static void wait_for_work(Worker *worker)
{
    FmcRunner *runner = worker->runner;
    const FmcOrders *orders = &runner->orders;
    while (!g_cancellable_is_cancelled(runner->cancellable) && !orders->wants_snapshot &&
           orders->steps == 0) {
        gint64 due = MIN(iteration_due(worker, orders), snapshot_due(worker, orders));
        if (due == NEVER)
            g_cond_wait(&runner->changed, &runner->lock);
        else if (due <= g_get_monotonic_time() ||
                 !g_cond_wait_until(&runner->changed, &runner->lock, due))
            return;
    }
}

static FmcOrders copy_orders(const FmcRunner *runner)
{
    fmc_plan_ref(runner->orders.plan);
    if (runner->orders.reference.best)
        fmc_solution_ref(runner->orders.reference.best);
    return runner->orders;
}

static void release_orders(FmcOrders *orders)
{
    fmc_plan_unref(orders->plan);
    g_clear_pointer(&orders->reference.best, fmc_solution_unref);
}

static void take_orders(Worker *worker)
{
    FmcRunner *runner = worker->runner;
    g_mutex_lock(&runner->lock);
    wait_for_work(worker);
    FmcOrders orders = copy_orders(runner);
    worker->checkpoint = g_steal_pointer(&runner->checkpoint);
    runner->orders.wants_snapshot = FALSE;
    runner->orders.steps = MAX(0, orders.steps - 1);
    g_mutex_unlock(&runner->lock);

    if (orders.plan != worker->orders.plan) {
        fmc_run_steer(worker->run, orders.plan);
        worker->trace_is_stale = TRUE;
        worker->steered = TRUE;
    }
    if (orders.ant != worker->orders.ant)
        g_clear_pointer(&worker->trace, fmc_trace_unref);
    fmc_run_want(worker->run, orders.details);
    worker->has_news |= orders.wants_snapshot;
    release_orders(&worker->orders);
    worker->orders = orders;
}

static void iterate_if_due(Worker *worker)
{
    gint64 now = g_get_monotonic_time();
    gint64 due = worker->orders.steps > 0 ? now : iteration_due(worker, &worker->orders);
    if (due > now)
        return;
    /* Waking late is made up for, so that the pace holds; a pause is not. */
    worker->last_iteration = now - due < FRAME ? due : now;
    worker->has_news = TRUE;
    worker->steered = FALSE;
    if (fmc_run_is_finished(worker->run))
        return;
    fmc_run_iterate(worker->run);
    g_clear_pointer(&worker->trace, fmc_trace_unref);
}

static void update_trace(Worker *worker)
{
    if (worker->orders.ant < 0 || (worker->trace && !worker->trace_is_stale))
        return;
    g_autoptr(FmcTrace) before = worker->trace;
    FmcTraceRequest request = {
        .ant = worker->orders.ant, .max_options = TRACED_OPTIONS, .walks_only = TRUE};
    if (before) {
        request.follow = before;
        request.keep = CLAMP(worker->orders.keep, 0, (int)before->decisions->len);
    }
    worker->trace = fmc_run_trace(worker->run, &request);
    worker->trace_is_stale = FALSE;
}

static FmcSnapshot *take_snapshot(Worker *worker)
{
    FmcSnapshot *snapshot = fmc_run_snapshot(worker->run);
    fmc_findings_add_to(&worker->orders.reference, snapshot);
    return snapshot;
}

static void take_checkpoint_if_asked(Worker *worker)
{
    g_autoptr(FmcFutureSnapshot) future = g_steal_pointer(&worker->checkpoint);
    if (!future)
        return;
    g_autoptr(FmcSnapshot) snapshot = take_snapshot(worker);
    snapshot->checkpoint = fmc_run_checkpoint(worker->run);
    fmc_future_snapshot_fulfil(future, snapshot);
}

static void post_snapshot(Worker *worker)
{
    FmcSnapshot *snapshot = take_snapshot(worker);
    update_trace(worker);
    snapshot->trace = worker->trace ? fmc_trace_ref(worker->trace) : NULL;
    fmc_mailbox_post(worker->runner->mailbox, snapshot);
    worker->has_news = FALSE;
}

static void post_if_due(Worker *worker)
{
    gint64 start = g_get_monotonic_time();
    if (snapshot_due(worker, &worker->orders) > start)
        return;
    post_snapshot(worker);
    gint64 cost = g_get_monotonic_time() - start;
    /* Counted from when this one was due, since it had to wait for the end of an iteration. */
    gint64 on_the_beat = MAX(worker->next_frame, start - FRAME) + FRAME;
    worker->next_frame = MAX(on_the_beat, start + (1 + WORK_PER_SNAPSHOT) * cost);
}

void fmc_runner_work(FmcRunner *runner)
{
    Worker worker = {.runner = runner};
    g_mutex_lock(&runner->lock);
    worker.orders = copy_orders(runner);
    g_mutex_unlock(&runner->lock);

    g_autoptr(FmcRun) run = worker.run = fmc_run_new(worker.orders.plan, runner->cancellable);
    if (runner->saved)
        fmc_run_resume(run, fmc_future_snapshot_wait(runner->saved));
    g_clear_pointer(&runner->saved, fmc_future_snapshot_unref);
    fmc_run_want(run, worker.orders.details);
    post_snapshot(&worker);

    for (take_orders(&worker); !g_cancellable_is_cancelled(runner->cancellable);
         take_orders(&worker)) {
        take_checkpoint_if_asked(&worker);
        iterate_if_due(&worker);
        if (!g_cancellable_is_cancelled(runner->cancellable))
            post_if_due(&worker);
    }
    /* A last request may have come between taking the orders and being cancelled. */
    take_checkpoint_if_asked(&worker);
    take_orders(&worker);
    take_checkpoint_if_asked(&worker);
    g_clear_pointer(&worker.trace, fmc_trace_unref);
    release_orders(&worker.orders);
}
