#include "bench/journal/record.h"

#include "bench/analysis/audit/slack.h"
#include "bench/journal/upgrade.h"
#include "core/support/text.h"

Run run_of_result(Arena *arena, Result result) {
    return (Run){.status = result.status,
                 .hit_limit = result.hit_limit,
                 .reason = arena_string(arena, result.reason.message),
                 .cost = result.cost,
                 .expected_cost = result.expected_cost,
                 .worst_cost = result.worst_cost,
                 .lower_bound = result.lower_bound,
                 .guarantee = result.guarantee,
                 .rho = result.rho,
                 .measured_rho = NAN,
                 .phases = result.phases,
                 .steiner = result.steiner,
                 .seconds = result.seconds,
                 .peak_megabytes = NAN,
                 .reported_seconds = NAN,
                 .log = "",
                 .strategy = "",
                 .certificate = ""};
}

static void write_if_known(JsonLine *line, const char *name, double value) {
    if (!isnan(value))
        json_line_number(line, name, value);
}

void run_write(JsonLine *line, const Run *run) {
    json_line_text(line, "status", status_names[run->status]);
    json_line_number(line, "cost", run->cost);
    write_if_known(line, "expected_cost", run->expected_cost);
    write_if_known(line, "worst_cost", run->worst_cost);
    json_line_number(line, "lower_bound", run->lower_bound);
    json_line_number(line, "guarantee", run->guarantee);
    write_if_known(line, "rho", run->rho);
    write_if_known(line, "measured_rho", run->measured_rho);
    for (int step = 0; run->slack && step < SLACK_STEPS; step++)
        json_line_number(line, slack_names[step].key, run->slack[step]);
    write_if_known(line, "phases", run->phases.count);
    write_if_known(line, "tour_vertices", run->phases.tour_vertices);
    write_if_known(line, "overrun", run->phases.overrun);
    write_if_known(line, "steiner_lp", run->steiner.lp);
    write_if_known(line, "steiner_bound", run->steiner.bound);
    write_if_known(line, "steiner_tour", run->steiner.tour);
    json_line_number(line, "seconds", round(run->seconds * 1e9) / 1e9);
    write_if_known(line, "self_reported_seconds", run->reported_seconds);
    write_if_known(line, "peak_megabytes", run->peak_megabytes);
    json_line_flag(line, "hit_limit", run->hit_limit);
    if (*run->reason)
        json_line_text(line, "reason", run->reason);
    if (*run->log)
        json_line_text(line, "stderr", run->log);
    if (*run->strategy)
        json_line_text(line, "strategy", run->strategy);
    if (*run->certificate)
        json_line_text(line, "certificate", run->certificate);
}

static bool read_choice(const Fields *line, const char *name, const char *const *choices,
                        int *index) {
    Error ignored;
    return parse_choice(name, field_text(line, name), choices, index, &ignored);
}

static const double *slack_read(Arena *arena, const Fields *line) {
    double factors[SLACK_STEPS];
    for (int step = 0; step < SLACK_STEPS; step++) {
        factors[step] = field_number(line, slack_names[step].key);
        if (!(factors[step] > 0))
            return NULL;
    }
    return COPY(arena, double, factors, SLACK_STEPS);
}

bool run_read(Arena *arena, const Fields *line, Run *run) {
    int status;
    if (!read_choice(line, "status", status_names, &status))
        return false;
    *run = (Run){.status = status,
                 .hit_limit = field_flag(line, "hit_limit"),
                 .reason = field_copy(arena, line, "reason"),
                 .cost = field_number(line, "cost"),
                 .expected_cost = field_number(line, "expected_cost"),
                 .worst_cost = field_number(line, "worst_cost"),
                 .lower_bound = field_number(line, "lower_bound"),
                 .guarantee = field_number(line, "guarantee"),
                 .rho = field_number(line, "rho"),
                 .measured_rho = field_number(line, "measured_rho"),
                 .slack = slack_read(arena, line),
                 .phases = {field_number(line, "phases"), field_number(line, "tour_vertices"),
                            field_number(line, "overrun")},
                 .steiner = {field_number(line, "steiner_lp"), field_number(line, "steiner_bound"),
                             field_number(line, "steiner_tour")},
                 .seconds = field_number(line, "seconds"),
                 .peak_megabytes = field_number(line, "peak_megabytes"),
                 .reported_seconds = field_number(line, "self_reported_seconds"),
                 .log = field_copy(arena, line, "stderr"),
                 .strategy = field_copy(arena, line, "strategy"),
                 .certificate = field_copy(arena, line, "certificate")};
    return status_has_cost(run->status) == (run->cost >= 0) && run->seconds >= 0;
}

static void reuse_write(JsonLine *line, const Reuse *reuse) {

    field_write_hash(line, "unlimited_key", reuse->key);
    json_line_number(line, "time_limit", reuse->limits.seconds);
    json_line_number(line, "memory_limit", reuse->limits.megabytes);
    if (reuse->needs_time_limit)
        json_line_flag(line, "needs_time_limit", true);
    if (reuse->needs_memory_limit)
        json_line_flag(line, "needs_memory_limit", true);
}

static Reuse reuse_read(const Fields *line) {
    return (Reuse){field_hash(line, "unlimited_key"),
                   {field_number(line, "time_limit"), field_number(line, "memory_limit")},
                   field_flag(line, "needs_time_limit"),
                   field_flag(line, "needs_memory_limit")};
}

bool reuse_allows(const Reuse *reuse, Limits limits) {
    Limits own = reuse->limits;
    return (reuse->needs_time_limit ? limits.seconds == own.seconds
                                    : limits.seconds >= own.seconds) &&
           (reuse->needs_memory_limit ? limits.megabytes == own.megabytes
                                      : limits.megabytes >= own.megabytes);
}

void record_write(FILE *stream, const Record *record, const Plan *plan, TrialName trial,
                  int solver) {
    const PlanPoint *point = trial.point;
    Arena *scratch = arena_new();
    JsonLine line = json_line_begin(stream);
    field_write_hash(&line, "key", record->key);
    json_line_text(&line, "group", group_of(plan, point)->group.name);
    json_line_text(&line, "instance", trial_source(scratch, trial));
    json_line_text(&line, "options", point->options);
    json_line_integer(&line, "seed", (long long)trial_seed(point, trial.repeat));
    outline_write(&line, record->outline);
    json_line_number(&line, "quick_bound", record->quick_bound);
    json_line_text(&line, "solver", plan->solvers[solver].name);
    run_write(&line, &record->run);
    reuse_write(&line, &record->reuse);
    json_line_end(&line);
    arena_free(scratch);
}

static const char *text_or_null(const Fields *line, const char *name) {
    return *field_text(line, name) ? field_text(line, name) : NULL;
}

static bool outline_read(const Fields *line, Outline *outline) {
    *outline = (Outline){.question = {.cap = fmin(field_number(line, "cap"), INFINITY),
                                      .uncertain = field_flag(line, "uncertain")},
                         .n = field_count(line, "n"),
                         .m = field_count(line, "m"),
                         .classes = field_count(line, "classes")};
    QuestionParts parts = {.problem = field_text(line, "problem"),
                           .objective = text_or_null(line, "objective"),
                           .stop = text_or_null(line, "stop")};
    Error ignored;
    return question_parse(parts, &outline->question, &ignored) && outline->n > 0 && outline->m > 0;
}

bool record_read(Arena *arena, const Fields *line, Record *record) {
    *record = (Record){.key = field_hash(line, "key"),
                       .quick_bound = field_number(line, "quick_bound"),
                       .reuse = reuse_read(line)};
    if (!outline_read(line, &record->outline) || !run_read(arena, line, &record->run))
        return false;
    upgrade_record(line, record);
    return true;
}

void content_write(FILE *stream, const char *kind, uint64_t key, uint64_t content) {
    JsonLine line = json_line_begin(stream);
    field_write_hash(&line, kind, key);
    field_write_hash(&line, "content", content);
    json_line_end(&line);
}

bool content_read(const Fields *line, uint64_t *key, uint64_t *content) {
    *key = field_hash(line, CONTENT_OF_TRIAL) | field_hash(line, CONTENT_OF_FILE);
    *content = field_hash(line, "content");
    return *key && *content;
}
