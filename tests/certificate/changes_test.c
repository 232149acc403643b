/* Whatever is done to a certificate or to its instance, a valid verdict encloses dp's optimum. */
#include "tests/certificate/checking.h"

#include <stdlib.h>

typedef struct {
    char **items;
    int count;
} Texts;

static Texts split_at(const char *text, const char *separator) {
    Texts texts = {ALLOC(test_arena(), char *, strlen(text) / 2 + 1), 0};
    for (char *rest = arena_string(test_arena(), text), *item; (item = strsep(&rest, separator));)
        if (*item)
            texts.items[texts.count++] = item;
    return texts;
}

/* Empty ones are left out. */
static char *joined(Texts texts, const char *separator) {
    size_t length = 1;
    for (int i = 0; i < texts.count; i++)
        length += strlen(texts.items[i]) + 1;
    char *text = ALLOC(test_arena(), char, length), *end = text;
    for (int i = 0; i < texts.count; i++)
        if (*texts.items[i])
            end = stpcpy(stpcpy(end, end > text ? separator : ""), texts.items[i]);
    return text;
}

static Texts proof_lines(void) {
    return split_at(file_content(test_path("proof.txt")), "\n");
}

static bool starts_with_any(const char *line, const char *keywords) {
    return strstr(keywords, arena_format(test_arena(), " %.*s ", (int)strcspn(line, " "), line));
}

static bool is_reason(const char *line) {
    return starts_with_any(line, " branch layers partition image cuts rivals route symmetry ");
}

/* Claims of 0 always hold, so the checker goes on with whatever its rules give. */
static void withdraw_claims(Texts lines) {
    for (int i = 0; i < lines.count; i++) {
        Texts words = split_at(lines.items[i], " ");
        if (starts_with_any(lines.items[i], " branch layers partition image cuts "))
            words.items[1] = "0";
        lines.items[i] = joined(words, " ");
    }
    lines.items[lines.count - 1] = "end 0 1e300";
}

static void change_line(Texts lines, const Instance *instance, Random *random) {
    int at = 2 + random_below(random, lines.count - 2);
    for (int tries = 0; tries < 2 && !is_reason(lines.items[at]); tries++)
        at = 2 + random_below(random, lines.count - 2);
    Texts words = split_at(lines.items[at], " ");
    if (words.count == 0)
        return;
    char **word = &words.items[random_below(random, words.count)];
    int number = random_below(random, min_int(instance->n, instance->m));
    switch (random_below(random, 6)) {
    case 0:
        words.count = 0;
        break;
    case 1:
        words = split_at(lines.items[2 + random_below(random, lines.count - 2)], " ");
        break;
    case 2:
        *word = "";
        break;
    case 3:
        *word = arena_format(test_arena(), "%s %d", *word, number);
        break;
    case 4:
        *word = arena_format(test_arena(), "%.11g", atof(*word) * 1.01);
        break;
    default:
        *word = arena_format(test_arena(), "%d", number);
    }
    lines.items[at] = joined(words, " ");
}

static void change_lengths(Instance *instance, Random *random) {
    Metric *metric = &instance->metric;
    int v = random_below(random, instance->n);
    Error error;
    if (metric->type == METRIC_STAR) {
        metric->costs[v] *= random_below(random, 3) / 4.0;
    } else if (metric->type == METRIC_EUCLIDEAN) {
        metric->points[v] = metric->points[random_below(random, instance->n)];
        cr_assert(metric_from_points(metric, instance->arena, metric->n, metric->points, &error));
    } else if (metric->type == METRIC_GRAPH && metric->edge_count > 0) {
        metric->edges[random_below(random, metric->edge_count)].length /= 8;
        cr_assert(metric_from_edges(metric, instance->arena, metric->n, metric->edges,
                                    metric->edge_count, &error));
    }
}

/* False if it is no longer a valid instance. */
static bool change_instance(Instance *instance, Random *random) {
    int s = random_below(random, instance->m), other = random_below(random, instance->m);
    int v = random_below(random, instance->n);
    switch (random_below(random, 4)) {
    case 0:
        instance->weights[s] *= random_below(random, 2) ? 20 : 0.05;
        break;
    case 1:
        outcomes_at(instance, v)[s] = outcomes_at(instance, v)[other];
        (is_demanded(instance, other, v) ? bits_add : bits_remove)(demand_of(instance, s), v);
        break;
    case 2:
        if (!question_serves_demand(instance))
            instance->scenario_classes[s] = instance->scenario_classes[other] = "a";
        break;
    default:
        change_lengths(instance, random);
    }
    Error error;
    return instance_finish(instance, NULL, &error);
}

/* A line that is refused is taken out, a few times, so that those after it are reached too. */
static void judge(Texts lines, double optimum, int seed, int *verdicts) {
    for (int round = 0; round < 2; round++) {
        test_file("changed.txt", arena_format(test_arena(), "%s\n", joined(lines, "\n")));
        Verdict verdict = check_files("instance.json", "changed.txt", NONE);
        cr_assert_leq(verdict.status, MALFORMED);
        verdicts[verdict.status]++;
        cr_assert(verdict.status != VALID || (verdict.lower <= optimum * (1 + 1e-12) &&
                                              verdict.upper >= optimum * (1 - 1e-12)),
                  "seed %d: %.17g is not from %.17g to %.17g", seed, optimum, verdict.lower,
                  verdict.upper);
        int line = 0;
        lines = split_at(joined(lines, "\n"), "\n");
        if (sscanf(verdict.reason, "certificate, line %d", &line) != 1 || line > lines.count ||
            !is_reason(lines.items[line - 1]))
            return;
        lines.items[line - 1] = "";
    }
}

Test(certificate_changes, to_the_certificate) {
    int verdicts[3] = {0};
    for (int seed = 0; seed < SEEDS(250); seed++) {
        Instance *instance = covered_instance(seed);
        Random random = random_seeded(seed);
        double optimum = solve_with("dp", instance).cost;
        certify(instance, NONE);
        for (int change = 0; change < 5; change++) {
            Texts lines = proof_lines();
            if (change > 0)
                withdraw_claims(lines);
            for (int i = 0; i <= change / 2; i++)
                change_line(lines, instance, &random);
            judge(lines, optimum, seed, verdicts);
        }
        instance_free(instance);
    }
    for (int status = VALID; status <= MALFORMED; status++)
        cr_assert_gt(verdicts[status], SEEDS(100));
}

/* The old reasons are put after a strategy that suits the new instance. */
Test(certificate_changes, to_the_instance) {
    int verdicts[3] = {0};
    for (int seed = 0; seed < SEEDS(900); seed++) {
        Instance *instance = covered_instance(seed);
        Random random = random_seeded(seed);
        certify(instance, NONE);
        Texts old = proof_lines(), lines = {0};
        if (change_instance(instance, &random)) {
            certify(instance, NONE);
            Texts new = proof_lines();
            for (int i = 0; i < new.count - 1 && !is_reason(new.items[i]); i++)
                APPEND(test_arena(), char *, lines.items, lines.count, new.items[i]);
            for (int i = 0; i < old.count; i++)
                if (is_reason(old.items[i]) || i == old.count - 1)
                    APPEND(test_arena(), char *, lines.items, lines.count, old.items[i]);
            if (seed % 3)
                withdraw_claims(lines);
            judge(lines, solve_with("dp", instance).cost, seed, verdicts);
        }
        instance_free(instance);
    }
    cr_assert(verdicts[VALID] > SEEDS(300) && verdicts[INVALID] > SEEDS(100));
}
