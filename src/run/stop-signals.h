/* The signals that ask a program to stop: SIGINT (Ctrl+C), SIGTERM and SIGHUP. */
#pragma once

#include <glib.h>

typedef void (*FmcSignalFunc)(int number, gpointer data);

/* For as long as `context` lives, they call `func` there and do not end the program. NULL is the
 * main context. Under nohup, SIGHUP stays ignored. */
void fmc_stop_signals_watch(GMainContext *context, FmcSignalFunc func, gpointer data);
