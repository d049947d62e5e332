#include "app/open/reading-menus.h"

#include <glib/gi18n.h>

/* What a file must be or have, for a menu to make a difference. These go on from FmcChoices. */
enum {
    TABLE = 1 << 16,
    TEXT = 1 << 17,
    POINTS = 1 << 18,
    NAMES = 1 << 19,
    MAYBE_PAIRS = 1 << 20,
    MAYBE_TRIANGLE = 1 << 21,
    DISTANCES = 1 << 22,
    SHEETS = 1 << 23,
};

typedef enum {
    NO_COLUMNS,
    COLUMNS,
    DISTANCE_COLUMNS, /* of the file that has the distances */
    HEADINGS,
    SHEET_NAMES,
} Columns;

typedef struct {
    const char *flag, *label;
    int needs;
    Columns columns;
    const char *items[14][2]; /* a value, and its label if that differs */
} Menu;

static const Menu menus[] = {
    {"sheet", N_("S_heet"), SHEETS, SHEET_NAMES},
    {"hidden-rows", N_("H_idden rows"), FMC_CHOICE_HIDDEN_ROWS,
     .items = {{"keep", N_("Read them")}, {"skip", N_("Leave them out")}}},
    {"kind", N_("_Kind"), TABLE,
     .items = {{"plane", N_("Points in a plane")},
               {"geo", N_("Latitude and longitude")},
               {"matrix", N_("Table of distances")}}},
    {"x-column", N_("_X or longitude"), POINTS, COLUMNS},
    {"y-column", N_("_Y or latitude"), POINTS, COLUMNS},
    {"from-column", N_("Fro_m column"), MAYBE_PAIRS, DISTANCE_COLUMNS},
    {"to-column", N_("_To column"), MAYBE_PAIRS, DISTANCE_COLUMNS},
    {"distance-column", N_("Dist_ance column"), MAYBE_PAIRS, DISTANCE_COLUMNS},
    {"triangle", N_("Trian_gle"), MAYBE_TRIANGLE,
     .items = {{"lower", N_("Lower half")}, {"upper", N_("Upper half")}}},
    {"diagonal", N_("Diagonal"), MAYBE_TRIANGLE,
     .items = {{"yes", N_("Is included")}, {"no", N_("Is left out")}}},
    {"name-column", N_("_Names"), NAMES, COLUMNS, {{"none", N_("No names")}}},
    {"work-column",
     N_("_Work at each point"),
     POINTS | FMC_CHOICE_WORK,
     HEADINGS,
     {{"none", N_("No work")}}},
    {"measure", N_("Measure"), FMC_CHOICE_MEASURE,
     .items = {{"distance", N_("Distance")}, {"time", N_("Time")}}},
    {"directions", N_("Di_rections"), FMC_CHOICE_DIRECTIONS,
     .items = {{"keep", N_("Keep both")}, {"average", N_("Average them")}}},
    {"zeros", N_("Distances of _0"), FMC_CHOICE_ZEROS,
     .items = {{"real", N_("Are real")}, {"missing", N_("Mean no road")}}},
    {"huge", N_("Huge distances"), FMC_CHOICE_HUGE,
     .items = {{"real", N_("Are real")}, {"missing", N_("Mean no road")}}},
    {"unit", N_("_Unit"), DISTANCES,
     .items = {{"km", N_("Kilometres")},
               {"metres", N_("Metres")},
               {"miles", N_("Miles")},
               {"minutes", N_("Minutes")},
               {"seconds", N_("Seconds")}}},
    {"header", N_("_First row"), TABLE, .items = {{"yes", N_("Headings")}, {"no", N_("Data")}}},
    {"separator", N_("_Separator"), TEXT,
     .items = {{"comma", N_("Comma")},
               {"semicolon", N_("Semicolon")},
               {"tab", N_("Tab")},
               {"space", N_("White space")},
               {"bar", N_("Vertical bar")}}},
    {"decimal", N_("_Decimal mark"), TABLE,
     .items = {{"point", N_("Full stop")}, {"comma", N_("Comma")}}},
    {"encoding", N_("_Encoding"), TEXT,
     .items = {{"UTF-8"},
               {"UTF-16"},
               {"Windows-1250"},
               {"Windows-1251"},
               {"Windows-1252"},
               {"Windows-1253"},
               {"Windows-1254"},
               {"Windows-1257"},
               {"KOI8-U"},
               {"CP866"},
               {"CP850"},
               {"MACINTOSH"},
               {"Shift_JIS"},
               {"GB18030"}}},
};

G_STATIC_ASSERT(G_N_ELEMENTS(menus) == FMC_READING_MENU_COUNT);

static const FmcLayout *get_layout(const FmcReadJob *job)
{
    if (job->reading)
        return &job->reading->layout;
    return job->preview ? &job->preview->layout : NULL;
}

static const FmcPreview *get_distances_preview(const FmcReadJob *job)
{
    return job->options.matrix ? job->matrix_preview : job->preview;
}

static int find_traits(const FmcReadJob *job)
{
    const FmcLayout *layout = get_layout(job);
    const FmcPreview *distances = get_distances_preview(job);
    int traits = job->reading ? (int)job->reading->choices : 0;
    if (layout && layout->sheets)
        traits |= SHEETS;
    if (job->reading && job->reading->points && job->reading->points->matrix)
        traits |= DISTANCES;
    if (job->preview) {
        traits |= TABLE | (traits & SHEETS ? 0 : TEXT);
        traits |= job->preview->kind == FMC_POINTS_MATRIX ? 0 : POINTS;
        traits |= job->preview->layout.distance_column < 0 ? NAMES : 0;
    }
    if (distances && distances->kind == FMC_POINTS_MATRIX) {
        traits |= traits & FMC_CHOICE_TRIANGLE ? 0 : MAYBE_PAIRS;
        traits |= distances->layout.distance_column < 0 ? MAYBE_TRIANGLE : 0;
    }
    return traits;
}

static void add_item(FmcReadingMenu *menu, const char *value, const char *label)
{
    g_ptr_array_add(menu->values, g_strdup(value));
    g_ptr_array_add(menu->labels, g_strdup(label ? label : value));
}

/* Returns where the value is, after adding it if need be. */
static guint include(FmcReadingMenu *menu, const char *value)
{
    for (guint i = 0; i < menu->values->len; i++)
        if (g_strcmp0(menu->values->pdata[i], value) == 0)
            return i;
    add_item(menu, value, value ? NULL : _("Automatic"));
    return menu->values->len - 1;
}

static void add_columns(FmcReadingMenu *menu, const FmcPreview *preview)
{
    for (int i = 0; preview && i < preview->column_count; i++) {
        g_autofree char *number = g_strdup_printf("%d", i + 1);
        g_autofree char *label = g_strdup_printf("%d  %s", i + 1, preview->headings[i]);
        add_item(menu, number, label);
    }
}

static void add_headings(FmcReadingMenu *menu, const FmcReadJob *job)
{
    const FmcPreview *preview = job->preview;
    for (int i = 0; preview && i < preview->column_count; i++)
        if (*preview->headings[i] && !preview->holds_distances[i])
            include(menu, preview->headings[i]);
    if (get_layout(job))
        include(menu, get_layout(job)->work_heading);
}

FmcReadingMenu fmc_reading_menu_init(int index, const FmcReadJob *job)
{
    const Menu *own = &menus[index];
    const FmcLayout *layout = get_layout(job);
    g_autofree char *given = fmc_read_options_dup(&job->options, own->flag);
    /* A choice that was made stays in sight, as it may be why the file cannot be read. */
    FmcReadingMenu menu = {own->flag, _(own->label),
                           given || (find_traits(job) & own->needs) ||
                               (job->preview && fmc_read_job_asks_for(job, own->flag)),
                           g_ptr_array_new_with_free_func(g_free),
                           g_ptr_array_new_with_free_func(g_free)};
    if (own->columns == SHEET_NAMES && layout && layout->sheets) {
        for (GStrv sheet = layout->sheets; *sheet; sheet++)
            add_item(&menu, *sheet, NULL);
        menu.selected = layout->sheet;
    } else {
        include(&menu, NULL);
        if (own->columns == COLUMNS || own->columns == DISTANCE_COLUMNS)
            add_columns(&menu, own->columns == COLUMNS ? job->preview : get_distances_preview(job));
        for (gsize i = 0; i < G_N_ELEMENTS(own->items) && own->items[i][0]; i++)
            add_item(&menu, own->items[i][0], own->items[i][1] ? _(own->items[i][1]) : NULL);
        if (own->columns == HEADINGS)
            add_headings(&menu, job);
        menu.selected = include(&menu, given);
    }
    g_ptr_array_add(menu.labels, NULL);
    return menu;
}

void fmc_reading_menu_clear(FmcReadingMenu *menu)
{
    g_clear_pointer(&menu->values, g_ptr_array_unref);
    g_clear_pointer(&menu->labels, g_ptr_array_unref);
}

const char *fmc_skip_bad_rows_label(void)
{
    return _("_Leave out rows that cannot be read");
}

/* NULL if the word after a flag is not one of its values. */
static const char *find_item_label(const Menu *menu, const char *word)
{
    for (gsize i = 0; i < G_N_ELEMENTS(menu->items) && menu->items[i][1]; i++)
        if (g_str_equal(menu->items[i][0], word))
            return _(menu->items[i][1]);
    return g_ascii_isdigit(*word) ? word : NULL;
}

static gboolean reword_flag(const GMatchInfo *match, GString *result, gpointer unused)
{
    g_autofree char *flag = g_match_info_fetch(match, 1);
    g_autofree char *word = g_match_info_fetch(match, 2);
    const char *label = g_str_equal(flag, "skip-bad-rows") ? fmc_skip_bad_rows_label() : NULL;
    const char *item = NULL;
    for (gsize i = 0; i < G_N_ELEMENTS(menus); i++) {
        if (g_str_equal(menus[i].flag, flag)) {
            label = _(menus[i].label);
            item = *word ? find_item_label(&menus[i], word + 1) : NULL;
        }
    }
    if (!label) {
        g_string_append_printf(result, "--%s%s", flag, word);
        return FALSE;
    }
    g_autoptr(GString) choice = g_string_new(label);
    g_string_replace(choice, "_", "", 1);
    if (item)
        g_string_append_printf(choice, ": %s", item);
    g_string_append_printf(result, _("“%s”"), choice->str);
    g_string_append(result, item ? "" : word);
    return FALSE;
}

char *fmc_reading_menus_reword(const char *message)
{
    g_autoptr(GRegex) flags = g_regex_new("(?<= )--([a-z-]+)( [a-z0-9]+|)", 0, 0, NULL);
    return g_regex_replace_eval(flags, message, -1, 0, 0, reword_flag, NULL, NULL);
}
