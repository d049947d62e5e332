#include "formats/reading.h"

#include <fcntl.h>
#include <glib/gstdio.h>
#include <grp.h>
#include <signal.h>
#include <string.h>
#include <sys/resource.h>
#include <sys/wait.h>
#include <sys/xattr.h>
#include <unistd.h>

typedef struct {
    char *path;
} Folder;

static char *path_of(const Folder *folder, const char *name)
{
    return g_build_filename(folder->path, name, NULL);
}

static void make_folder(Folder *folder, gconstpointer data)
{
    folder->path = g_dir_make_tmp(NULL, NULL);
    g_assert_nonnull(folder->path);
}

static void remove_folder(Folder *folder, gconstpointer data)
{
    g_autoptr(GDir) entries = g_dir_open(folder->path, 0, NULL);
    for (const char *name; (name = g_dir_read_name(entries));) {
        g_autofree char *path = path_of(folder, name);
        g_unlink(path);
    }
    g_rmdir(folder->path);
    g_free(folder->path);
}

static gboolean write_text(const char *path, const char *text, GError **error)
{
    g_autoptr(GBytes) bytes = g_bytes_new_static(text, strlen(text));
    return fmc_write_atomically(path, bytes, error);
}

static void assert_holds(const char *path, const char *expected)
{
    g_autofree char *text = NULL;
    g_assert_true(g_file_get_contents(path, &text, NULL, NULL));
    g_assert_cmpstr(text, ==, expected);
}

static void test_keeps_permissions_and_links(Folder *folder, gconstpointer data)
{
    g_autofree char *path = path_of(folder, "routes.csv");
    g_autofree char *link = path_of(folder, "latest.csv");
    g_assert_no_errno(symlink("routes.csv", link));
    g_assert_true(write_text(link, "old", NULL));
    g_assert_no_errno(g_chmod(path, 0640));
    g_assert_true(write_text(link, "new", NULL));

    assert_holds(path, "new");
    g_assert_true(g_file_test(link, G_FILE_TEST_IS_SYMLINK));
    GStatBuf status;
    g_assert_no_errno(g_stat(path, &status));
    g_assert_cmpint(status.st_mode & 0777, ==, 0640);
}

/* A limit on the size of files fails a write halfway, as a full disk does. */
static void test_failure_leaves_old_file(Folder *folder, gconstpointer data)
{
    g_autofree char *path = path_of(folder, "routes.csv");
    g_assert_true(write_text(path, "old", NULL));
    struct rlimit usual;
    g_assert_no_errno(getrlimit(RLIMIT_FSIZE, &usual));
    signal(SIGXFSZ, SIG_IGN);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &(struct rlimit){5, usual.rlim_max}));
    g_autoptr(GError) error = NULL;
    gboolean written = write_text(path, "more than five bytes", &error);
    g_assert_no_errno(setrlimit(RLIMIT_FSIZE, &usual));

    g_assert_false(written);
    assert_contains(error->message, "routes.csv: File too large");
    assert_holds(path, "old");
    g_autoptr(GDir) entries = g_dir_open(folder->path, 0, NULL);
    g_assert_cmpstr(g_dir_read_name(entries), ==, "routes.csv");
    g_assert_null(g_dir_read_name(entries));
}

static void test_hard_link(Folder *folder, gconstpointer data)
{
    g_autofree char *path = path_of(folder, "routes.csv");
    g_autofree char *other = path_of(folder, "other.csv");
    g_assert_true(write_text(path, "old", NULL));
    g_assert_no_errno(link(path, other));
    g_assert_true(write_text(path, "much longer", NULL));
    assert_holds(other, "much longer");
    g_assert_true(write_text(other, "short", NULL));
    assert_holds(path, "short");
}

static void test_access_list(Folder *folder, gconstpointer data)
{
    /* As the kernel keeps it: the owner and user 1234 may read and write, and nobody else. */
    static const char list[] = "\2\0\0\0"
                               "\1\0\6\0\377\377\377\377"
                               "\2\0\6\0\322\4\0\0"
                               "\4\0\0\0\377\377\377\377"
                               "\20\0\6\0\377\377\377\377"
                               "\40\0\0\0\377\377\377\377";
    const char *name = "system.posix_acl_access";
    g_autofree char *path = path_of(folder, "routes.csv");
    g_autofree char *plain = path_of(folder, "plain.csv");
    g_assert_true(write_text(path, "old", NULL) && write_text(plain, "old", NULL));
    if (setxattr(path, name, list, sizeof list - 1, 0) != 0) {
        g_test_skip("This file system has no access lists");
        return;
    }
    g_assert_true(write_text(path, "new", NULL));
    char kept[sizeof list];
    ssize_t size = getxattr(path, name, kept, sizeof kept);
    g_assert_cmpmem(kept, size, list, sizeof list - 1);

    g_assert_no_errno(setxattr(folder->path, "system.posix_acl_default", list, sizeof list - 1, 0));
    g_assert_true(write_text(plain, "new", NULL));
    g_assert_cmpint(getxattr(plain, name, kept, sizeof kept), ==, -1);
}

enum {
    OWNER = 1234,
    COLLEAGUE = 1235,
    TEAM = 1236,
};

static gboolean write_as_colleague(const char *path, const char *text)
{
    pid_t child = fork();
    if (child == 0) {
        gboolean became =
            setgroups(1, &(gid_t){TEAM}) == 0 && setgid(COLLEAGUE) == 0 && setuid(COLLEAGUE) == 0;
        _exit(became && write_text(path, text, NULL) ? 0 : 1);
    }
    int status = 1;
    waitpid(child, &status, 0);
    return status == 0;
}

static void test_shared_file(Folder *folder, gconstpointer data)
{
    g_autofree char *path = path_of(folder, "routes.csv");
    g_assert_true(write_text(path, "old", NULL));
    if (chown(path, OWNER, TEAM) != 0) {
        g_test_skip("Only root can make a file of another user");
        return;
    }
    g_assert_no_errno(g_chmod(path, 0660));
    static const int folder_modes[] = {0777, 01777, 0755};
    for (gsize i = 0; i < G_N_ELEMENTS(folder_modes); i++) {
        g_assert_true(write_text(path, "by root", NULL));
        g_assert_no_errno(g_chmod(folder->path, folder_modes[i]));
        g_assert_true(write_as_colleague(path, "new"));
        assert_holds(path, "new");
        GStatBuf status;
        g_assert_no_errno(g_stat(path, &status));
        g_assert_cmpuint(status.st_uid, ==, OWNER);
        g_assert_cmpuint(status.st_gid, ==, TEAM);
        g_assert_cmpint(status.st_mode & 0777, ==, 0660);
    }
}

static void test_bad_paths(Folder *folder, gconstpointer data)
{
    static const struct {
        const char *name;
        GIOErrorEnum code;
    } cases[] = {
        {"absent/routes.csv", G_IO_ERROR_NOT_FOUND},
        {".", G_IO_ERROR_IS_DIRECTORY},
        {"loop", G_IO_ERROR_TOO_MANY_LINKS},
    };
    g_autofree char *loop = path_of(folder, "loop");
    g_assert_no_errno(symlink("loop", loop));
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autofree char *path = path_of(folder, cases[i].name);
        g_autoptr(GError) error = NULL;
        g_assert_false(write_text(path, "text", &error));
        g_assert_error(error, G_IO_ERROR, (int)cases[i].code);
    }
}

static void test_pipe(Folder *folder, gconstpointer data)
{
    g_autofree char *path = path_of(folder, "pipe");
    g_assert_no_errno(mkfifo(path, 0600));
    int reader = open(path, O_RDONLY | O_NONBLOCK);
    g_assert_true(write_text(path, "text", NULL));
    char text[8] = "";
    g_assert_cmpint(read(reader, text, sizeof text), ==, 4);
    close(reader);
}

/* As with /dev/stdout when the shell has redirected it. */
static void test_open_descriptor(Folder *folder, gconstpointer data)
{
    g_autofree char *path = path_of(folder, "log");
    int descriptor = open(path, O_WRONLY | O_CREAT, 0600);
    g_autofree char *alias = g_strdup_printf("/dev/fd/%d", descriptor);
    g_assert_true(write_text(alias, "one ", NULL));
    g_assert_true(write_text(alias, "two", NULL));
    close(descriptor);
    assert_holds(path, "one two");
}

static int count_files(const Folder *folder)
{
    g_autoptr(GDir) entries = g_dir_open(folder->path, 0, NULL);
    int count = 0;
    while (g_dir_read_name(entries))
        count++;
    return count;
}

static void test_signal_waits_for_the_file(Folder *folder, gconstpointer data)
{
    g_autofree char *path = path_of(folder, "a.csv");
    g_autofree char *text = g_strnfill(1 << 22, 'x');
    g_assert_true(write_text(path, "old", NULL));
    pid_t child = fork();
    if (child == 0) {
        while (write_text(path, text, NULL))
            continue;
        _exit(1);
    }
    int status = 0;
    while (count_files(folder) < 2)
        g_assert_cmpint(waitpid(child, &status, WNOHANG), ==, 0);
    kill(child, SIGTERM);
    waitpid(child, &status, 0);

    g_assert_true(WIFSIGNALED(status));
    g_assert_cmpint(count_files(folder), ==, 1);
    g_autofree char *content = NULL;
    g_assert_true(g_file_get_contents(path, &content, NULL, NULL));
    g_assert_true(g_str_equal(content, text));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    g_test_add("/atomic/permissions-and-links", Folder, NULL, make_folder,
               test_keeps_permissions_and_links, remove_folder);
    g_test_add("/atomic/failure-leaves-old-file", Folder, NULL, make_folder,
               test_failure_leaves_old_file, remove_folder);
    g_test_add("/atomic/hard-link", Folder, NULL, make_folder, test_hard_link, remove_folder);
    g_test_add("/atomic/access-list", Folder, NULL, make_folder, test_access_list, remove_folder);
    g_test_add("/atomic/shared-file", Folder, NULL, make_folder, test_shared_file, remove_folder);
    g_test_add("/atomic/signal-waits-for-the-file", Folder, NULL, make_folder,
               test_signal_waits_for_the_file, remove_folder);
    g_test_add("/atomic/bad-paths", Folder, NULL, make_folder, test_bad_paths, remove_folder);
    g_test_add("/atomic/pipe", Folder, NULL, make_folder, test_pipe, remove_folder);
    g_test_add("/atomic/open-descriptor", Folder, NULL, make_folder, test_open_descriptor,
               remove_folder);
    return g_test_run();
}
