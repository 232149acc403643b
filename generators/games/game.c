#include "generators/games/game.h"

#include "generators/unit_star.h"

static int guess_of_secret(const Game *game, int secret) {
    return game->secrets ? game->secrets[secret] : secret;
}

static Secrets secrets_by_column(Arena *arena, const Game *game) {
    Secrets secrets = {.count = game->secret_count, .length = game->length};
    for (int i = 0; i < game->length; i++)
        secrets.symbol_at[i] = ALLOC(arena, uint8_t, secrets.count);
    for (int symbol = 0; symbol < game->alphabet; symbol++)
        secrets.copies_of[symbol] = ALLOC(arena, uint8_t, secrets.count);
    for (int s = 0; s < secrets.count; s++) {
        const uint8_t *symbols = game->guesses[guess_of_secret(game, s)].symbols;
        for (int i = 0; i < game->length; i++) {
            secrets.symbol_at[i][s] = symbols[i];
            secrets.copies_of[symbols[i]][s]++;
        }
    }
    return secrets;
}

static const char **copy_names(Arena *arena, const char **names) {
    int count = 0;
    while (names[count])
        count++;
    const char **copy = ALLOC(arena, const char *, count + 1);
    for (int i = 0; i < count; i++)
        copy[i] = arena_string(arena, names[i]);
    return copy;
}

Instance *game_instance(const Game *game, Arena *scratch, Error *error) {
    Instance *instance = unit_star_new(game->guess_count, game->secret_count, error);
    if (!instance)
        return NULL;
    arena_prefault(instance->outcomes, sizeof(Outcome) * instance->n * instance->m);
    arena_prefault(instance->demands, sizeof(Word) * instance->vertex_words * instance->m);
    instance->problem = PROBLEM_ADAPTSP;
    instance->vertex_names[0] = "(start)"; /* in brackets, since "start" is a word one may guess */
    Secrets secrets = secrets_by_column(scratch, game);
    uint8_t *work = ALLOC(scratch, uint8_t, 2 * secrets.count);
    const char **outcome_names = copy_names(instance->arena, game->outcome_names);
    for (int v = 1; v < instance->n; v++) {
        const Code *guess = &game->guesses[v - 1];
        instance->vertex_names[v] = arena_string(instance->arena, guess->name);
        instance->outcome_names[v] = outcome_names;
        game->score(&secrets, guess, work, outcomes_at(instance, v));
    }
    for (int s = 0; s < instance->m; s++) {
        int vertex = guess_of_secret(game, s) + 1;
        instance->scenario_names[s] = instance->vertex_names[vertex];
        bits_add(demand_of(instance, s), vertex);
    }
    return instance;
}
