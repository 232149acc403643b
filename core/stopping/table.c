#include "core/stopping_rule.h"

extern const StoppingRule scenario_rule, class_rule, region_rule;

const StoppingRule *const stopping_rules[STOP_COUNT] = {
    [STOP_AT_SCENARIO] = &scenario_rule,
    [STOP_AT_CLASS] = &class_rule,
    [STOP_AT_REGION] = &region_rule,
};

StopAt stopping_rule_for(const Instance *instance) {
    StopAt stop = STOP_COUNT - 1;
    while (stop > STOP_AT_SCENARIO && !stopping_rules[stop]->applies(instance))
        stop--;
    return stop;
}
