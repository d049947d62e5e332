#include "formats/write/attributes.h"

#include <errno.h>
#include <string.h>
#include <unistd.h>

#ifdef __linux__
#include <linux/limits.h>
#include <sys/xattr.h>

static gboolean copy_extended(const char *path, int descriptor)
{
    /* The folder may have handed the new file an access list that the old one lacks. */
    fremovexattr(descriptor, "system.posix_acl_access");
    g_autofree char *names = g_malloc(XATTR_LIST_MAX);
    g_autofree char *value = g_malloc(XATTR_SIZE_MAX);
    ssize_t length = listxattr(path, names, XATTR_LIST_MAX);
    if (length < 0)
        return errno == ENOTSUP;
    for (const char *name = names; name < names + length; name += strlen(name) + 1) {
        ssize_t size = getxattr(path, name, value, XATTR_SIZE_MAX);
        if (size < 0 || fsetxattr(descriptor, name, value, size, 0) != 0)
            return FALSE;
    }
    return TRUE;
}
#else
static gboolean copy_extended(const char *path, int descriptor)
{
    return TRUE;
}
#endif

gboolean fmc_attributes_copy(const char *path, const struct stat *old, int descriptor)
{
    /* Some file systems refuse these calls and give all files the same, so the outcome counts. */
    if (fchown(descriptor, old->st_uid, old->st_gid) != 0)
        g_debug("Could not set the owner for %s", path);
    gboolean copied = copy_extended(path, descriptor);
    fchmod(descriptor, old->st_mode & ALLPERMS);
    struct stat new;
    return copied && fstat(descriptor, &new) == 0 &&
           new.st_uid == old->st_uid &&new.st_gid == old->st_gid &&new.st_mode == old->st_mode;
}
