#include "app/panels/ant-step.h"

#include "app/panels/ant-table.h"
#include "app/widgets/widgets.h"
#include "run/narration.h"

enum {
    OPTIONS = 4,
};

struct _FmcAntStep {
    GtkBox parent_instance;

    GtkLabel *sentence, *formula, *example, *terms;
    GtkGrid *table;
};

G_DEFINE_FINAL_TYPE(FmcAntStep, fmc_ant_step, GTK_TYPE_BOX)

/* "η^β" is set with a raised β. NULL hides the label. */
static void show_formula(GtkLabel *label, const char *text)
{
    g_autofree char *escaped = g_markup_escape_text(text ? text : "", -1);
    g_autoptr(GRegex) power =
        g_regex_new("\\^(\\S+)", G_REGEX_DEFAULT, G_REGEX_MATCH_DEFAULT, NULL);
    g_autofree char *markup =
        g_regex_replace(power, escaped, -1, 0, "<sup>\\1</sup>", G_REGEX_MATCH_DEFAULT, NULL);
    gtk_label_set_markup(label, markup);
    gtk_widget_set_visible(GTK_WIDGET(label), text != NULL);
}

void fmc_ant_step_show(FmcAntStep *self, const FmcScene *scene)
{
    const FmcTrace *trace = scene->snapshot->trace;
    const FmcProblem *problem = scene->snapshot->problem;
    FmcStage stage = fmc_trace_stage(trace, scene->trace_step);
    const FmcDecision *decision =
        stage == FMC_STAGE_DECISION
            ? &g_array_index(trace->decisions, FmcDecision, scene->trace_step)
            : NULL;
    g_autoptr(FmcDecisionTable) table =
        decision ? fmc_decision_table_new(decision, problem, OPTIONS, scene->hide_choice) : NULL;
    g_autofree char *sentence = decision && scene->hide_choice
                                    ? fmc_narrate_question(decision, problem)
                                    : fmc_narrate(trace, problem, scene->trace_step);

    gtk_label_set_text(self->sentence, sentence);
    show_formula(self->formula, table ? table->formula : NULL);
    show_formula(self->example, table ? table->example : NULL);
    show_formula(self->terms, table ? table->terms : NULL);
    if (table)
        fmc_ant_table_show_decision(self->table, table);
    else
        fmc_ant_table_show_stage(self->table, trace, problem, stage);
}

static void fmc_ant_step_class_init(FmcAntStepClass *klass)
{
    GtkWidgetClass *widget_class = GTK_WIDGET_CLASS(klass);
    gtk_widget_class_set_template_from_resource(widget_class, FMC_UI("ant-step.ui"));
    gtk_widget_class_bind_template_child(widget_class, FmcAntStep, sentence);
    gtk_widget_class_bind_template_child(widget_class, FmcAntStep, formula);
    gtk_widget_class_bind_template_child(widget_class, FmcAntStep, example);
    gtk_widget_class_bind_template_child(widget_class, FmcAntStep, terms);
    gtk_widget_class_bind_template_child(widget_class, FmcAntStep, table);
}

static void fmc_ant_step_init(FmcAntStep *self)
{
    gtk_widget_init_template(GTK_WIDGET(self));
}
