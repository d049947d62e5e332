#include "formats/json/contents.h"

#include "formats/table/grid.h"
#include "formats/table/heading.h"
#include "formats/table/topic.h"

enum {
    DEEPEST = 4,
    MOST_MEMBERS = 1000, /* of one object; more are data, and not parts of a problem */
};

/* “depot” and “depot_index”, but not “num_depots” or “depot_capacity”. */
static gboolean refers_to_depots(const FmcJson *member)
{
    g_auto(GStrv) words = fmc_heading_words(member->key);
    const FmcJson *first = fmc_json_is(member, FMC_JSON_ARRAY) ? fmc_json_first(member) : member;
    return (fmc_json_is(first, FMC_JSON_NUMBER) || fmc_json_is(first, FMC_JSON_STRING)) && *words &&
           fmc_words_include(" depot depots starts warehouse ", words[0]) &&
           (!words[1] || fmc_words_include(" id ids index indices idx name node ", words[1]));
}

static gboolean is_time_window(const FmcJson *member, FmcTopics topics)
{
    const FmcJson *first = fmc_json_first(member);
    return topics & (FMC_TOPIC_TIME | FMC_TOPIC_AMOUNT) &&
           (fmc_json_pair(member, NULL) || fmc_json_pair(first, NULL));
}

/* FALSE if it is none of the parts of a problem, but may hold some. */
static gboolean sort_member(FmcContents *contents, const FmcJson *member)
{
    FmcTopics topics = fmc_heading_topics(member->key);
    gboolean is_list = fmc_json_is_point_list(member);
    gboolean is_single = !is_list && fmc_json_has_position(member);
    GPtrArray *sort = NULL;
    /* Points may each hold their distances. */
    if (is_list && fmc_json_matrix_form(member) == FMC_FORM_ADJACENCY)
        g_ptr_array_add(contents->lists, (gpointer)member);
    if (fmc_json_is_matrix(member))
        sort = contents->matrices;
    else if (is_time_window(member, topics))
        return TRUE;
    else if (topics & FMC_TOPIC_VEHICLES && fmc_json_first_member(fmc_json_first(member)))
        contents->vehicles = member;
    else if (refers_to_depots(member) || (topics & FMC_TOPIC_DEPOT && (is_list || is_single)))
        sort = contents->depots;
    else if (is_list)
        sort = contents->lists;
    else if (fmc_json_is(member, FMC_JSON_ARRAY) && fmc_json_string(fmc_json_first(member)))
        sort = contents->labels;
    else
        return FALSE;
    if (sort)
        g_ptr_array_add(sort, (gpointer)member);
    return TRUE;
}

static void survey(FmcContents *contents, const FmcJson *object, int depth)
{
    if (fmc_json_count(object) > MOST_MEMBERS)
        return;
    for (const FmcJson *member = fmc_json_first_member(object); member;
         member = fmc_json_next(member)) {
        /* openrouteservice repeats the question there. */
        if ((contents->is_routers && g_str_equal(member->key, "metadata")) ||
            sort_member(contents, member) || !fmc_json_first_member(member))
            continue;
        guint known = contents->lists->len + contents->depots->len + contents->strays->len;
        if (depth < DEEPEST)
            survey(contents, member, depth + 1);
        if (known == contents->lists->len + contents->depots->len + contents->strays->len &&
            fmc_json_has_position(member))
            g_ptr_array_add(contents->strays, (gpointer)member);
    }
}

/* Names as keys, as opposed to “start”, “end” and a list of “stops”. */
static gboolean is_list_itself(const FmcJson *root)
{
    if (!fmc_json_is_point_list(root) || fmc_json_has_columns(root))
        return FALSE;
    for (const FmcJson *member = fmc_json_first(root); member && root->count <= MOST_MEMBERS;
         member = fmc_json_next(member))
        if (fmc_json_is_point_list(member) || fmc_json_is_matrix(member))
            return FALSE;
    return TRUE;
}

FmcContents fmc_contents_survey(const FmcJson *root)
{
    FmcContents contents = {root,
                            g_ptr_array_new(),
                            g_ptr_array_new(),
                            g_ptr_array_new(),
                            g_ptr_array_new(),
                            g_ptr_array_new()};
    contents.is_routers = fmc_json_member(root, "sources") ||
                          fmc_json_member(root, "origin_addresses") ||
                          fmc_json_member(root, "sources_to_targets") ||
                          fmc_json_member(fmc_json_member(root, "metadata"), "query") ||
                          g_strcmp0(fmc_json_string(fmc_json_member(root, "code")), "Ok") == 0;
    gboolean is_list = is_list_itself(root);
    if (is_list || fmc_json_has_columns(root))
        g_ptr_array_add(contents.lists, (gpointer)root);
    if (is_list ? fmc_json_matrix_form(root) == FMC_FORM_ADJACENCY
                : !fmc_json_has_columns(root) && fmc_json_is_matrix(root))
        g_ptr_array_add(contents.matrices, (gpointer)root);
    else if (!is_list)
        survey(&contents, root, 1);
    return contents;
}

void fmc_contents_clear(FmcContents *contents)
{
    g_ptr_array_unref(contents->lists);
    g_ptr_array_unref(contents->depots);
    g_ptr_array_unref(contents->matrices);
    g_ptr_array_unref(contents->labels);
    g_ptr_array_unref(contents->strays);
}

const FmcJson *fmc_contents_find_names(const FmcContents *contents, int count)
{
    for (guint i = 0; i < contents->labels->len; i++) {
        const FmcJson *labels = contents->labels->pdata[i];
        if (labels->count == count &&
            (fmc_heading_name_rank(labels->key, NULL) > 0 ||
             fmc_heading_topics(labels->key) & (FMC_TOPIC_STOPS | FMC_TOPIC_ADDRESS)))
            return labels;
    }
    return NULL;
}
