/* Reading extracts, sound and damaged. */
#include "roads/town.h"
#include "support/fixtures.h"

#include <glib/gstdio.h>
#include <locale.h>
#include <unistd.h>

#define NODES "<node id='1' lat='60' lon='30'/><node id='2' lat='60.001' lon='30'/>"
#define STREET "<nd ref='1'/><nd ref='2'/><tag k='highway' v='residential'/></way>"

static Town *small_town(void)
{
    Town *town = town_new_grid(3, 1);
    town->bounds = (FmcBox){{-50, -50}, {300, 300}};
    g_array_index(town->nodes, TownNode, 4).tags = "barrier=bollard";
    return town;
}

/* Takes the bytes. */
static void assert_reads_as_small_town(GString *taken, const char *name)
{
    g_autoptr(GString) bytes = taken;
    g_autoptr(Town) town = small_town();
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcExtract) extract = town_read_bytes(bytes, name, &error);
    g_assert_no_error(error);
    g_assert_cmpuint(extract->streets->len, ==, town->ways->len);
    g_assert_cmpuint(extract->nodes->len, ==, town->nodes->len);
    g_assert_cmpstr(g_array_index(extract->streets, FmcStreet, 0).name, ==, "Broad");
    g_assert_cmpfloat(fmc_xy_distance(extract->bounds.high, town_degrees(town->bounds.high)), <,
                      1e-9);
    FmcXY first = fmc_location_degrees(g_array_index(extract->nodes, FmcStreetNode, 0).at);
    g_assert_cmpfloat(
        fmc_xy_distance(first, town_degrees(g_array_index(town->nodes, TownNode, 0).at)), ==, 0);
    int barriers = 0;
    for (guint i = 0; i < extract->nodes->len; i++)
        barriers += g_array_index(extract->nodes, FmcStreetNode, i).barred != 0;
    g_assert_cmpint(barriers, ==, 1);
}

/* Frees `plain`. */
static GString *gzip(GString *plain)
{
    g_autoptr(GZlibCompressor) packer = g_zlib_compressor_new(G_ZLIB_COMPRESSOR_FORMAT_GZIP, -1);
    GString *packed = g_string_sized_new(plain->len + 100);
    gsize taken = 0;
    g_converter_convert(G_CONVERTER(packer), plain->str, plain->len, packed->str, plain->len + 100,
                        G_CONVERTER_INPUT_AT_END, &taken, &packed->len, NULL);
    g_string_free(plain, TRUE);
    return packed;
}

static void test_forms(void)
{
    g_autoptr(Town) town = small_town();
    assert_reads_as_small_town(town_xml(town), "town.osm");
    assert_reads_as_small_town(town_xml(town), "map");
    assert_reads_as_small_town(town_xml(town), "misnamed.pbf");
    assert_reads_as_small_town(g_string_prepend(town_xml(town), "\xef\xbb\xbf"), "town.osm");
    assert_reads_as_small_town(gzip(town_xml(town)), "town.osm.gz");
    assert_reads_as_small_town(town_pbf(town, (TownPbf){0}), "town.osm.pbf");
    assert_reads_as_small_town(town_pbf(town, (TownPbf){TRUE, 100}), "misnamed.osm");
    assert_reads_as_small_town(town_pbf(town, (TownPbf){FALSE, 20, {-5000, 590000000}}),
                               "fine.pbf");

    g_autoptr(GString) xml = town_xml(town);
    gsize size = 0;
    g_autofree char *wide = g_convert(xml->str, -1, "UTF-16", "UTF-8", NULL, &size, NULL);
    assert_reads_as_small_town(g_string_new_len(wide, (gssize)size), "town.osm");
}

static guint count_streets(const char *elements)
{
    g_autoptr(GString) xml = g_string_new(NULL);
    g_string_printf(xml, "<!-- <a> -->\n<osm>%s</osm>", elements);
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcExtract) extract = town_read_bytes(xml, "town.osm", &error);
    g_assert_no_error(error);
    return extract->streets->len;
}

static void test_edited_and_clipped(void)
{
    g_assert_cmpuint(
        count_streets("<way id='-5'>" STREET "<node id='9000000000' lat='1' lon='1'/>" NODES), ==,
        1);
    g_assert_cmpuint(
        count_streets(NODES "<way id='1'>" STREET "<way id='2' action='delete'>" STREET), ==, 1);
    /* Node 3 is beyond the edge, and the street must not be joined across it. */
    g_assert_cmpuint(
        count_streets(NODES "<way id='1'><nd ref='2'/><nd ref='1'/><nd ref='3'/>" STREET), ==, 2);
}

static void assert_refused(const GString *bytes, FmcError code, const char *pattern)
{
    g_autoptr(GError) error = NULL;
    g_assert_null(town_read_bytes(bytes, "town.osm", &error));
    g_assert_error(error, FMC_ERROR, (int)code);
    if (!g_pattern_match_simple(pattern, error->message))
        g_assert_cmpstr(error->message, ==, pattern);
}

static void test_damaged_xml(void)
{
    static const char *const cases[][2] = {
        {"", "town.osm: The file is empty"},
        {"name,lat,lon\n", "town.osm: This is not an OpenStreetMap extract*"},
        {"<gpx><osmand:x/><osm/></gpx>", "*not an OpenStreetMap extract*"},
        {"<osmChange></osmChange>", "*a list of changes*"},
        {"<osm>\n" NODES "\n<way id='1'>", "town.osm, line 3: The extract is cut short*"},
        {"<osm>\n<node></way></osm>", "town.osm, line 2: *<node> has no valid “id”"},
        {"<osm>\n\n<way id='1'></node></osm>", "town.osm, line 3: *damaged: mismatched tag"},
        {"<osm><node id='1' lat='60,5' lon='30'/></osm>", "*no valid latitude and longitude"},
        {"<osm><node id='1' lat='91' lon='30'/></osm>", "*no valid latitude and longitude"},
        {"<osm><way id='1'><tag k='highway'/></way></osm>", "*<tag> has no valid “v”"},
        {"<osm><way id='1'><nd ref='x'/></way></osm>", "*<nd> has no valid “ref”"},
        {"<osm><way id='1'><nd rev='1'/></way></osm>", "*<nd> has no valid “ref”"},
        {"<osm><way id='1'><nd ref='1' lat='nan' lon='1'/></way></osm>",
         "*<nd> has no valid “lat”"},
        {"<osm><way id='1'><way id='2'/></way></osm>", "*its elements are not closed"},
        {"<osm><action type='create'/></osm>", "*a list of changes*"},
        {"<osm><remark>runtime er&#114;or</remark></osm>", "*incomplete*"},
        {"<osm><relation id='1'><member ref='1'/></relation></osm>",
         "*<member> has no valid “role”"},
        {"<osm>" NODES "</osm>", "town.osm: The extract has no streets"},
        {"<osm><way id='1'>" STREET "</osm>", "*ways but not their nodes*"},
        {"<osm>" NODES "<way id='1'>" STREET "<remark>runtime error: timed out</remark></osm>",
         "*incomplete*"},
    };
    for (gsize i = 0; i < G_N_ELEMENTS(cases); i++) {
        g_autoptr(GString) xml = g_string_new(cases[i][0]);
        assert_refused(xml, FMC_ERROR_INPUT, cases[i][1]);
    }
}

static void test_cut_short(void)
{
    g_autoptr(Town) town = small_town();
    GString *files[] = {town_pbf(town, (TownPbf){0}), gzip(town_xml(town))};
    for (gsize i = 0; i < G_N_ELEMENTS(files); i++) {
        /* Only gzip's own checksum is lost in its last bytes. */
        for (gsize size = files[i]->len - (i == 0 ? 1 : 12); size > 0; size--)
            assert_refused(g_string_truncate(files[i], size), FMC_ERROR_INPUT, "town.osm*");
        g_string_free(files[i], TRUE);
    }
}

static void test_damaged_pbf(void)
{
    g_autoptr(Town) town = small_town();
    g_autoptr(GString) packed = town_pbf(town, (TownPbf){0});
    packed->str[packed->len - 10] ^= 1;
    assert_refused(packed, FMC_ERROR_INPUT, "town.osm: The extract is damaged in block 3*");

    /* With no checksum, damage reaches the indices of strings and the lengths of lists. */
    g_autoptr(GString) raw = town_pbf(town, (TownPbf){.uncompressed = TRUE});
    guint refused = 0;
    for (gsize i = 0; i < raw->len; i++) {
        g_autoptr(GError) error = NULL;
        raw->str[i] ^= 0x70;
        g_autoptr(FmcExtract) extract = town_read_bytes(raw, "town.pbf", &error);
        raw->str[i] ^= 0x70;
        g_assert_true(!extract != !error);
        refused += !extract;
    }
    g_assert_cmpuint(refused, >, raw->len / 4);
}

static void test_too_many_nodes(void)
{
    const gsize a_block = 1000000;
    g_autoptr(Town) town = small_town();
    g_autoptr(GString) file = town_pbf(town, (TownPbf){0});
    g_autofree char *ids = g_malloc0(a_block);
    g_autoptr(GString) dense = g_string_new(NULL);
    g_autoptr(GString) group = g_string_new(NULL);
    g_autoptr(GString) content = g_string_new(NULL);
    g_autoptr(GString) block = g_string_new(NULL);
    pbf_add_bytes(dense, 1, ids, a_block);
    pbf_add_bytes(dense, 8, ids, a_block);
    pbf_add_bytes(dense, 9, ids, a_block);
    pbf_add_bytes(group, 2, dense->str, dense->len);
    pbf_add_bytes(content, 2, group->str, group->len);
    pbf_add_block(block, "OSMData", content, FALSE);
    for (gsize nodes = 0; nodes < FMC_MAX_EXTRACT_NODES; nodes += a_block)
        g_string_append_len(file, block->str, (gssize)block->len);
    assert_refused(file, FMC_ERROR_LIMIT, "*limit of 25000000 nodes*osmium extract*");
}

static void test_too_large(void)
{
    g_autofree char *path = NULL;
    int file = g_file_open_tmp("town-XXXXXX.osm", &path, NULL);
    g_assert_cmpint(write(file, "<osm>", 5), ==, 5);
    g_assert_cmpint(ftruncate(file, ((off_t)FMC_MAX_EXTRACT_MIB << 20) + 1), ==, 0);
    close(file);
    g_autoptr(GError) error = NULL;
    g_assert_true(fmc_is_extract(path));
    g_assert_null(fmc_extract_read(path, NULL, &error));
    g_assert_error(error, FMC_ERROR, FMC_ERROR_LIMIT);
    g_unlink(path);
}

typedef struct {
    FmcRoadStage stage;
    GCancellable *cancellable;
} Interruption;

static void cancel_at_stage(FmcRoadStage stage, double share, gpointer data)
{
    const Interruption *interruption = data;
    g_assert_cmpint(stage, <=, interruption->stage);
    if (stage == interruption->stage && share > 0)
        g_cancellable_cancel(interruption->cancellable);
}

static void test_cancelling(void)
{
    g_autoptr(Town) town = small_town();
    g_autoptr(GString) pbf = town_pbf(town, (TownPbf){0});
    g_autofree char *path = NULL;
    close(g_file_open_tmp("town-XXXXXX", &path, NULL));
    g_assert_true(g_file_set_contents(path, pbf->str, (gssize)pbf->len, NULL));
    g_autoptr(FmcPoints) stops = TOWN_STOPS({0, 0}, {200, 200});
    for (FmcRoadStage stage = FMC_ROADS_READING; stage <= FMC_ROADS_MEASURING; stage++) {
        g_autoptr(GCancellable) cancellable = g_cancellable_new();
        FmcRoadProgress progress = {cancellable, cancel_at_stage,
                                    &(Interruption){stage, cancellable}};
        g_autoptr(GError) error = NULL;
        g_autoptr(FmcExtract) extract = fmc_extract_read(path, &progress, &error);
        if (extract)
            g_assert_null(fmc_roads_measure(extract, stops, fmc_road_choice_default(), NULL,
                                            &progress, &error));
        g_assert_error(error, G_IO_ERROR, G_IO_ERROR_CANCELLED);
    }
    g_unlink(path);
}

static void test_real_xml(void)
{
    g_autofree char *path = fixture_shared_path("roads/krems.osm.gz");
    g_autoptr(GError) error = NULL;
    g_autoptr(FmcExtract) extract = path ? fmc_extract_read(path, NULL, &error) : NULL;
    g_assert_no_error(error);
    if (extract)
        g_assert_true(fmc_extract_holds(extract, (FmcXY){15.6, 48.41}));
}

int main(int argc, char **argv)
{
    g_test_init(&argc, &argv, NULL);
    const char *locale = g_getenv("FORMICARY_TEST_LOCALE");
    if (locale)
        g_assert_nonnull(setlocale(LC_NUMERIC, locale));
    g_test_add_func("/extracts/forms", test_forms);
    g_test_add_func("/extracts/edited-and-clipped", test_edited_and_clipped);
    g_test_add_func("/extracts/damaged-xml", test_damaged_xml);
    g_test_add_func("/extracts/cut-short", test_cut_short);
    g_test_add_func("/extracts/damaged-pbf", test_damaged_pbf);
    g_test_add_func("/extracts/too-many-nodes", test_too_many_nodes);
    g_test_add_func("/extracts/too-large", test_too_large);
    g_test_add_func("/extracts/cancelling", test_cancelling);
    g_test_add_func("/extracts/real-xml", test_real_xml);
    return g_test_run();
}
