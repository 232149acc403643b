/* summary.csv and comparisons.csv: the tables' numbers at full precision. */
#include "bench/output/csv_cell.h"
#include "bench/output/markup.h"
#include "bench/report/statistics/summary.h"
#include "bench/report/tables/standard.h"

static void put_summary_row(FILE *stream, const Slice *slice, const GridPoint *point, int solver,
                            const Summary *summary) {
    const Group *group = &slice->experiment->groups[point->group];
    csv_put_text(stream, group->name);
    csv_add_text(stream, point->label);
    csv_add_text(stream, group->axis);
    csv_add_numbers(stream, &point->size, 1);
    csv_add_text(stream, slice->solvers[solver].name);
    fprintf(stream, ",%d", summary->runs);
    for (int status = 0; status <= STATUS_ERROR; status++)
        fprintf(stream, ",%d", summary->statuses[status]);
    fprintf(stream, ",%d", summary->cut_short);
    for (Measure measure = 0; measure < MEASURE_COUNT; measure++) {
        const Sample *ratios = &summary->of[measure];
        double numbers[] = {ratios->mean, ratios->low, ratios->high, ratios->median, ratios->most};
        fprintf(stream, ",%d", ratios->count);
        csv_add_numbers(stream, numbers, sizeof numbers / sizeof *numbers);
    }
    double numbers[] = {summary->of[QUANTITY_COST].mean,
                        summary_bound(summary, &summary->guarantee),
                        summary_bound(summary, &summary->halving_bound),
                        summary->rho.most,
                        summary->measured_rho.most,
                        summary->of[QUANTITY_SECONDS].mean,
                        summary->of[QUANTITY_SECONDS].median,
                        summary->of[QUANTITY_SECONDS].most,
                        summary->megabytes.most};
    csv_add_numbers(stream, numbers, sizeof numbers / sizeof *numbers);
    fprintf(stream, ",%d,%d", summary->statuses[STATUS_INFEASIBLE],
            summary->statuses[STATUS_OVER_CAP]);
    csv_add_numbers(stream, &summary->reported_seconds.median, 1);
    fputc('\n', stream);
}

static void put_summary(FILE *stream, const void *subject) {
    const Tables *tables = subject;
    const Slice *slice = tables->slice;
    fputs("group,point,axis,size,solver,runs,"
          "optimal,feasible,timeout,out_of_memory,unsupported,invalid,error,cut_short,"
          "ratio_count,ratio_mean,ratio_low,ratio_high,ratio_median,ratio_worst,"
          "ratio_at_most_count,ratio_at_most_mean,ratio_at_most_low,ratio_at_most_high,"
          "ratio_at_most_median,ratio_at_most_worst,"
          "cost_mean,guarantee,halving_bound,rho,measured_rho,"
          "seconds_mean,seconds_median,seconds_worst,peak_megabytes,infeasible,over_cap,self_"
          "reported_seconds_median\n",
          stream);
    FOR_EACH_POINT (trials, slice, slice->trials) {
        for (int s = 0; s < slice->solver_count; s++) {
            Summary summary = summarise(slice, trials, s);
            if (summary.runs > 0)
                put_summary_row(stream, slice, point_of(slice, trials), s, &summary);
        }
    }
}

static void put_comparisons(FILE *stream, const void *subject) {
    const Tables *tables = subject;
    const Slice *slice = tables->slice;
    fputs("group,solver,rival,wins,ties,losses,solver_failed,rival_failed,cost_ratio,p,holm_p,"
          "question\n",
          stream);
    for (int g = 0; g < slice->subgroup_count; g++) {
        const Pool *subgroup = &slice->subgroups[g];
        for (int i = 0; i < tables->pairings->subgroups[g].count; i++) {
            const Pairing *pairing = &tables->pairings->subgroups[g].items[i];
            csv_put_text(stream, slice->experiment->groups[subgroup->group].name);
            csv_add_text(stream, slice->solvers[pairing->first].name);
            csv_add_text(stream, slice->solvers[pairing->second].name);
            fprintf(stream, ",%d,%d,%d,%d,%d", pairing->wins, pairing->ties, pairing->losses,
                    pairing->first_failed, pairing->second_failed);
            csv_add_numbers(stream,
                            (double[]){pairing->cost_ratio, pairing->p, pairing->corrected_p}, 3);
            csv_add_text(stream, question_slug(slice->arena, subgroup->question));
            fputc('\n', stream);
        }
    }
}

void write_csv_files(Folder *folder, const Tables *tables) {
    folder_write(folder, "summary.csv", put_summary, tables);
    folder_write(folder, "comparisons.csv", put_comparisons, tables);
}
