#include "solvers/rollout/plan_book.h"

#include "core/support/hash.h"
#include "solvers/runtime/memo.h"

#include <sched.h>

enum { ENTRIES_PER_PAGE = 1 << 12, MAX_PAGES = 1 << 13, KEY_WORDS = 2 };

struct BookEntry {
    BookPlan plan;
    atomic_bool is_locked;
};

typedef struct {
    Word words[KEY_WORDS];
} Fingerprint;

struct PlanBook {
    const Instance *instance;
    bool is_shared;
    double harmless_worst; /* up to this, a path's cost does not count */
    Fingerprint *marks;    /* by scenario */
    Memo *numbers;         /* of the entries */
    BookEntry *pages[MAX_PAGES];
    atomic_int page_count;
    int *next_numbers; /* by worker, which each fill pages of their own */
};

/* Halfway to what the evaluator admits, since it adds in another order. */
static double harmless_worst(const Instance *instance) {
    if (question_minimises_worst(instance))
        return 0;
    double cap = instance->question.cap;
    return cap / 2 + metric_cap_limit(&instance->metric, instance->root, cap) / 2;
}

PlanBook *plan_book_new(Job *job, const Team *team) {
    PlanBook *book = ALLOC(job->arena, PlanBook, 1);
    book->instance = job->instance;
    book->is_shared = team->size > 1;
    book->harmless_worst = harmless_worst(job->instance);
    book->marks = ALLOC(job->arena, Fingerprint, job->instance->m);
    for (int s = 0; s < job->instance->m; s++)
        for (int w = 0; w < KEY_WORDS; w++)
            book->marks[s].words[w] = hash_add(hash_mix(w + 1), s);
    book->numbers = memo_new(job->arena, KEY_WORDS, book->is_shared);
    book->next_numbers = ALLOC(job->arena, int, team->size);
    return book;
}

static void mix_in(Fingerprint *print, Word word) {
    print->words[0] = hash_add(print->words[0], word);
    print->words[1] = hash_add(print->words[1], ~word);
}

static Fingerprint fingerprint_of(const PlanBook *book, const Situation *situation) {
    const Instance *instance = book->instance;
    Fingerprint print = {{0}};
    for (int i = 0; i < situation->count; i++)
        for (int w = 0; w < KEY_WORDS; w++)
            print.words[w] += book->marks[situation->live[i]].words[w];
    if (!question_ignores_position(instance))
        mix_in(&print, situation->position);
    for (int w = 0; situation->visited && w < instance->vertex_words; w++)
        mix_in(&print, situation->visited[w]);
    if (question_has_cap(instance) && !question_minimises_worst(instance))
        mix_in(&print, hash_bytes(0, &situation->spent, sizeof situation->spent));
    return print;
}

static BookEntry *entry_at(const PlanBook *book, int number) {
    return &book->pages[number / ENTRIES_PER_PAGE][number % ENTRIES_PER_PAGE];
}

static int add_entry(Worker *worker, PlanBook *book) {
    int *next = &book->next_numbers[worker->index];
    if (*next % ENTRIES_PER_PAGE == 0) {
        int page = book->page_count < MAX_PAGES ? book->page_count++ : MAX_PAGES;
        if (page >= MAX_PAGES)
            worker_stop(worker, STOP_MEMORY);
        book->pages[page] = KEEP(worker, BookEntry, ENTRIES_PER_PAGE);
        *next = page * ENTRIES_PER_PAGE;
    }
    entry_at(book, *next)->plan = (BookPlan){{INFINITY, INFINITY}, NONE, NOT_PLAYED};
    return (*next)++;
}

BookEntry *plan_book_entry(Worker *worker, PlanBook *book, const Situation *situation) {
    worker_charge(worker, 200 + situation->count);
    Fingerprint key = fingerprint_of(book, situation);
    Known number;
    if (memo_find(book->numbers, key.words, key.words[0], &number))
        return entry_at(book, number.choice);
    number = (Known){0, add_entry(worker, book), false};
    if (!memo_store(book->numbers, key.words, key.words[0], number))
        worker_stop(worker, STOP_MEMORY);
    if (book->is_shared) /* another thread may have been first */
        memo_find(book->numbers, key.words, key.words[0], &number);
    return entry_at(book, number.choice);
}

static void lock(const PlanBook *book, BookEntry *entry) {
    while (book->is_shared &&
           atomic_exchange_explicit(&entry->is_locked, true, memory_order_acquire))
        sched_yield();
}

static void unlock(BookEntry *entry) {
    atomic_store_explicit(&entry->is_locked, false, memory_order_release);
}

BookPlan plan_book_read(const PlanBook *book, BookEntry *entry) {
    lock(book, entry);
    BookPlan plan = entry->plan;
    unlock(entry);
    return plan;
}

void plan_book_improve(const PlanBook *book, BookEntry *entry, const Situation *situation,
                       BookPlan plan) {
    lock(book, entry);
    entry->plan.level = max_int(entry->plan.level, plan.level);
    if (plan_book_prefers(book, situation, plan.outlay, entry->plan.outlay))
        entry->plan = (BookPlan){plan.outlay, plan.choice, entry->plan.level};
    unlock(entry);
}

bool plan_book_prefers(const PlanBook *book, const Situation *situation, Outlay one, Outlay other) {
    double room = book->harmless_worst - situation->spent;
    double first = max_double(one.worst, room), second = max_double(other.worst, room);
    if ((first == room) != (second == room) ||
        clearly_less(min_double(first, second), max_double(first, second), TIE_TOLERANCE))
        return first < second;
    return clearly_less(one.expected, other.expected, TIE_TOLERANCE);
}
