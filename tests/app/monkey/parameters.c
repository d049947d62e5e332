#include "parameters.h"

#include "files.h"

#include "content/samples.h"
#include "model/generate.h"

static GVariant *make_colony(Monkey *monkey)
{
    return g_variant_new_string(fmc_colony_at(monkey_roll(monkey, fmc_colony_count()))->name);
}

static GVariant *make_lesson(Monkey *monkey)
{
    const GPtrArray *lessons = fmc_lesson_player_get_lessons(monkey->desk->lesson_player);
    const FmcLesson *lesson = MONKEY_PICK_FROM(monkey, lessons);
    return g_variant_new_string(lesson->id);
}

static GVariant *make_sample(Monkey *monkey)
{
    return g_variant_new_string(fmc_sample_at(monkey_roll(monkey, fmc_sample_count()))->id);
}

static GVariant *make_points(Monkey *monkey)
{
    const char *shape = fmc_shape_name(monkey_roll(monkey, FMC_SHAPE_COUNT));
    int count = 1 + monkey_roll(monkey, 1U << monkey_roll(monkey, 9));
    return g_variant_new("(sii)", shape, count, monkey_roll(monkey, 5));
}

static const char *pick_value(Monkey *monkey, FmcSettingId id)
{
    static const char *const values[] = {"",  "0",  "1",   "1",   "2",  "2",   "3",  "5",
                                         "7", "14", "0.5", "0.9", "-1", "1,3", "nan"};
    const FmcChoice *choices = fmc_setting_spec(id)->choices;
    if (id == FMC_SETTING_ALGORITHM)
        return fmc_colony_at(monkey_roll(monkey, fmc_colony_count()))->name;
    int count = 0;
    while (choices && choices[count].name)
        count++;
    return count > 0 ? choices[monkey_roll(monkey, count)].name : MONKEY_PICK(monkey, values);
}

static GVariant *make_setting(Monkey *monkey)
{
    const FmcSettingId ids[] = {FMC_SETTING_ALGORITHM, FMC_SETTING_SALESMEN};
    FmcSettingId id = monkey_one_in(monkey, 3)
                          ? MONKEY_PICK(monkey, ids)
                          : (FmcSettingId)monkey_roll(monkey, FMC_SETTING_COUNT);
    return g_variant_new("(ss)", fmc_setting_spec(id)->name, pick_value(monkey, id));
}

static GVariant *make_row(Monkey *monkey)
{
    const FmcRunTable *table = fmc_run_list_get_table(fmc_session_get_runs(monkey->desk->session));
    return g_variant_new_int32(monkey_roll(monkey, table->rows->len + 2));
}

static GVariant *make_tick(Monkey *monkey)
{
    GVariant *row = make_row(monkey);
    return g_variant_new("(@ib)", row, !monkey_one_in(monkey, 4));
}

static GVariant *make_input(Monkey *monkey)
{
    return g_variant_new_take_string(monkey_path_to_open(monkey));
}

static GVariant *make_output(Monkey *monkey)
{
    return g_variant_new_take_string(monkey_path_to_write(monkey, NULL));
}

static GVariant *make_experiment(Monkey *monkey)
{
    return g_variant_new_take_string(monkey_path_to_write(monkey, ".formicary"));
}

static const struct {
    const char *action;
    GVariant *(*make)(Monkey *monkey);
    const char *choices; /* without `make`: values as GVariant text, with "|" between them */
} parameters[] = {
    {"apply-run", make_row},
    {"chart-x", .choices = "'iterations'|'solutions'|'seconds'|'none'"},
    {"distances-file", make_input},
    {"export-runs-to", make_output},
    {"export-sweep-to", make_output},
    {"export-to", make_output},
    {"export-tuning-to", make_output},
    {"generate-points", make_points},
    {"lesson", make_lesson},
    {"measure", .choices = "'distance'|'time'|'none'"},
    {"open-file", make_input},
    {"pace", .choices = "0.0|0.25|4.0|30.0|-1.0"},
    {"panel", .choices = "'progress'|'tours'|'pheromone'|'ant'|'tuning'|'none'"},
    {"race", make_colony},
    {"road-reach", .choices = "'1'|'100'|'1000'|'none'"},
    {"sample", make_sample},
    {"save-to", make_experiment},
    {"scrub", .choices = "int64 -1|int64 0|int64 1|int64 3|int64 1000000"},
    {"set", make_setting},
    {"show", .choices = "'colony'|'best'|'none'"},
    {"style", .choices = "'light'|'dark'|'system'"},
    {"sweep", .choices = "(['beta=1:3:3'],2,3)|(['m=1:4:4','alpha=0:2:2'],2,2)|"
                         "(['beta=1:5:5'],5,200)|(['beta=1:2:2'],0,0)|(@as [],1,1)|(['none'],1,1)"},
    {"tick-run", make_tick},
    {"travel", .choices = "'car'|'bike'|'foot'|'none'"},
    {"tune", .choices = "(['beta=1:5'],40,2)|(['alpha=0:2','beta=1:5'],200,20)|"
                        "(['beta=1:5'],0,0)|(@as [],40,2)|(['none'],40,2)"},
};

static GVariant *pick_choice(Monkey *monkey, const char *choices)
{
    g_auto(GStrv) texts = g_strsplit(choices, "|", -1);
    return g_variant_new_parsed(texts[monkey_roll(monkey, g_strv_length(texts))], NULL);
}

GVariant *monkey_make_parameter(Monkey *monkey, const char *action)
{
    for (gsize i = 0; i < G_N_ELEMENTS(parameters); i++)
        if (g_str_equal(parameters[i].action, action))
            return parameters[i].make ? parameters[i].make(monkey)
                                      : pick_choice(monkey, parameters[i].choices);
    g_error("The action “%s” takes a parameter. Give it a row in " __FILE__, action);
}
