#include "cli/trace-json.h"

#include "formats/json/writer.h"
#include "formats/write/result-json.h"
#include "run/narration.h"

static void add_option(GString *json, const char *key, const FmcOption *option,
                       const FmcSnapshot *snapshot)
{
    static const char *const moves[] = {
        [FMC_MOVE_WALK] = "walk",
        [FMC_MOVE_JUMP] = "jump",
        [FMC_MOVE_RETURN] = "return",
    };
    fmc_json_open(json, key, '{');
    fmc_json_add_number(json, "point", option->point + 1);
    fmc_json_add_string(json, "move", moves[option->move]);
    fmc_json_add_number(json, "p", option->probability);
    fmc_json_add_number(json, "distance", option->distance);
    fmc_json_add_number(json, "pheromone", option->pheromone);
    fmc_json_add_number(json, "weight", option->weight);
    if (snapshot->trace->has_shares) {
        fmc_json_add_number(json, "share", option->share);
        fmc_json_add_number(json, "room", option->room);
    }
    fmc_json_close(json, '}');
}

static void add_sentence(GString *json, const char *key, const FmcSnapshot *snapshot, int step)
{
    g_autofree char *sentence = fmc_narrate(snapshot->trace, snapshot->problem, step);
    fmc_json_add_string(json, key, sentence);
}

static void add_decision(GString *json, const FmcSnapshot *snapshot, int step)
{
    static const char *const reasons[] = {
        [FMC_REASON_DRAWN] = "drawn",
        [FMC_REASON_GREEDY] = "greedy",
        [FMC_REASON_FORCED] = "forced",
    };
    const FmcDecision *decision = &g_array_index(snapshot->trace->decisions, FmcDecision, step);
    fmc_json_open(json, NULL, '{');
    fmc_json_add_number(json, "tour", decision->tour + 1);
    fmc_json_add_number(json, "at", decision->at + 1);
    fmc_json_add_number(json, "start", decision->start + 1);
    add_option(json, "chosen", &decision->chosen, snapshot);
    fmc_json_add_string(json, "reason", reasons[decision->reason]);
    fmc_json_add_number(json, "close_p", decision->close_probability);
    add_sentence(json, "sentence", snapshot, step);
    fmc_json_open(json, "options", '[');
    for (guint i = 0; decision->options && i < decision->options->len; i++)
        add_option(json, NULL, &g_array_index(decision->options, FmcOption, i), snapshot);
    fmc_json_close(json, ']');
    fmc_json_close(json, '}');
}

static void add_deposits(GString *json, const FmcTrace *trace)
{
    fmc_json_add_number(json, "evaporation", trace->evaporation);
    fmc_json_open(json, "deposits", '[');
    for (guint i = 0; i < trace->deposits->len; i++) {
        const FmcDeposit *edge = &g_array_index(trace->deposits, FmcDeposit, i);
        fmc_json_open(json, NULL, '{');
        fmc_json_add_number(json, "from", edge->a + 1);
        fmc_json_add_number(json, "to", edge->b + 1);
        fmc_json_add_number(json, "before", edge->before);
        fmc_json_add_number(json, "kept", edge->kept);
        fmc_json_add_number(json, "deposit", edge->deposit);
        fmc_json_close(json, '}');
    }
    fmc_json_close(json, ']');
}

GBytes *fmc_write_trace_json(const FmcSnapshot *snapshot, int ant)
{
    const FmcTrace *trace = snapshot->trace;
    GString *json = g_string_new(NULL);
    fmc_json_open(json, NULL, '{');
    fmc_json_add_number(json, "format", 1);
    fmc_json_add_string(json, "algorithm",
                        fmc_settings_get_text(snapshot->settings, FMC_SETTING_ALGORITHM));
    fmc_json_add_number(json, "iterations", (double)snapshot->iteration);
    fmc_json_add_number(json, "ant", ant + 1);

    int step = 0;
    fmc_json_open(json, "decisions", '[');
    for (; step < (int)trace->decisions->len; step++)
        add_decision(json, snapshot, step);
    fmc_json_close(json, ']');
    fmc_json_open(json, "afterwards", '[');
    for (; step < fmc_trace_step_count(trace); step++)
        add_sentence(json, NULL, snapshot, step);
    fmc_json_close(json, ']');

    fmc_json_add_tours(json, "source", trace->source);
    fmc_json_add_tours(json, "tours", trace->built);
    fmc_json_add_tours(json, "polished", trace->polished);
    add_deposits(json, trace);
    fmc_json_close(json, '}');
    return fmc_json_finish(json);
}
