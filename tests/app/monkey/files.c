#include "files.h"

#include "roads/town.h"

static int compare_paths(gconstpointer a, gconstpointer b)
{
    return strcmp(*(char *const *)a, *(char *const *)b);
}

/* Copies, since the monkey saves over what it has opened. */
static void copy_fixtures(const char *folder, GPtrArray *copies)
{
    g_autoptr(GDir) dir = g_dir_open(folder, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *path = g_build_filename(folder, name, NULL);
        g_autofree char *content = NULL;
        gsize size = 0;
        if (!g_file_get_contents(path, &content, &size, NULL))
            continue;
        char *copy = desk_file(name, NULL);
        g_assert_true(g_file_set_contents_full(copy, content, (gssize)size,
                                               G_FILE_SET_CONTENTS_NONE, 0600, NULL));
        g_ptr_array_add(copies, copy);
    }
}

static char *write_town(void)
{
    g_autoptr(Town) town = town_new_grid(8, 1);
    g_autoptr(GString) xml = town_xml(town);
    return desk_file("town.osm", xml->str);
}

static char *write_stops(void)
{
    g_autoptr(GString) text = g_string_new("name,lat,lon\n");
    for (int i = 0; i < 12; i++) {
        FmcXY at = town_degrees((FmcXY){50 + 50 * i, 50 + (250 * i) % 600});
        g_string_append_printf(text, "Stop %d,%.6f,%.6f\n", i + 1, at.y, at.x);
    }
    return desk_file("town-stops.csv", text->str);
}

GPtrArray *monkey_make_files(void)
{
    GPtrArray *files = g_ptr_array_new_with_free_func(g_free);
    g_autofree char *formats = g_test_build_filename(G_TEST_DIST, "formats", NULL);
    g_autoptr(GDir) dir = g_dir_open(formats, 0, NULL);
    for (const char *name; dir && (name = g_dir_read_name(dir));) {
        g_autofree char *folder = g_build_filename(formats, name, NULL);
        copy_fixtures(folder, files);
    }
    g_assert_cmpuint(files->len, >, 0);
    g_ptr_array_sort(files, compare_paths);
    g_ptr_array_add(files, write_town());
    g_ptr_array_add(files, write_stops());
    return files;
}

char *monkey_path_to_open(Monkey *monkey)
{
    if (monkey_one_in(monkey, 3))
        return monkey_path_to_write(monkey, NULL);
    if (monkey_one_in(monkey, 6))
        return desk_file(monkey_one_in(monkey, 2) ? "town.osm" : "town-stops.csv", NULL);
    return g_strdup(MONKEY_PICK_FROM(monkey, monkey->files));
}

char *monkey_path_to_write(Monkey *monkey, const char *ending)
{
    static const char *const endings[] = {
        ".formicary", ".formicary", ".formicary", ".png",  ".svg",     ".pdf",        ".csv",
        ".runs.csv",  ".tour",      ".gpx",       ".json", ".geojson", ".matrix.csv", ".unknown",
    };
    g_autofree char *name = g_strconcat(monkey_one_in(monkey, 12) ? "no-such-folder/a" : "a",
                                        ending ? ending : MONKEY_PICK(monkey, endings), NULL);
    return desk_file(name, NULL);
}
