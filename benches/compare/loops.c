/* A call for each element against the one call for their table, each starting cold. */
#define _POSIX_C_SOURCE 200809L
#include "../../c-tests/check.h"

#include <time.h>

typedef struct {
    const char *label, *of_element, *table;
} Invariant;

enum { CATENARY, OMEGA, DELTA, LENGTHS, TAME };
static const Invariant INVARIANTS[] = {
    {"c", "catenary_degree_of", "catenary_table"}, {"omega", "omega_primality_of", "omega_table"},
    {"delta", "delta_set_of", "delta_table"},      {"lengths", "length_set", "length_set_table"},
    {"t", "tame_degree_of", "tame_table"}};

typedef struct {
    const nsfact_semigroup *semigroup;
    const Invariant *invariant;
    int64_t ends[2];
} Work;

static nsfact_value *compute(const Work *work, const char *name, const int64_t *arguments, size_t count)
{
    nsfact_value *value;
    OK(nsfact_compute(work->semigroup, name, arguments, count, NULL, &value, NULL));
    return value;
}

static void loop(const Work *work)
{
    for (int64_t n = work->ends[0]; n <= work->ends[1]; n++)
        nsfact_value_free(compute(work, work->invariant->of_element, &n, 1));
}

static void bare(const Work *work)
{
    const int64_t zero = 0;
    for (int64_t n = work->ends[0]; n <= work->ends[1]; n++)
        nsfact_value_free(compute(work, "contains", &zero, 1));
}

static void table(const Work *work)
{
    nsfact_value_free(compute(work, work->invariant->table, work->ends, 2));
}

static void check_that_they_agree(const Work *work)
{
    nsfact_value *whole = compute(work, work->invariant->table, work->ends, 2);
    const int64_t *data = nsfact_value_data(whole);
    const size_t *offsets = nsfact_value_offsets(whole);
    nsfact_semigroup_forget(work->semigroup);
    for (int64_t n = work->ends[0], index = 0; n <= work->ends[1]; n++, index++) {
        nsfact_value *one = compute(work, work->invariant->of_element, &n, 1);
        const size_t length = nsfact_value_length(one);
        int64_t integer;
        if (offsets)
            CHECK(length == offsets[index + 1] - offsets[index] &&
                  memcmp(nsfact_value_data(one), data + offsets[index], length * sizeof *data) == 0);
        else
            CHECK(nsfact_value_int64(one, &integer, NULL) == NSFACT_OK && integer == data[index]);
        nsfact_value_free(one);
    }
    nsfact_value_free(whole);
}

static double now(void)
{
    struct timespec time;
    clock_gettime(CLOCK_MONOTONIC, &time);
    return (double)time.tv_sec + 1e-9 * (double)time.tv_nsec;
}

static void row(int invariant, const int64_t generators[4], int64_t from, int count)
{
    void (*const contenders[])(const Work *) = {loop, bare, table};
    nsfact_semigroup *semigroup = semigroup_of(generators, 4);
    const Work work = {semigroup, &INVARIANTS[invariant], {from, from + count - 1}};
    double best[] = {1e9, 1e9, 1e9};
    check_that_they_agree(&work);
    /* They take turns, so that a busy moment hits them alike. */
    for (const double began = now(); now() - began < 1;)
        for (size_t index = 0; index < COUNT(best); index++) {
            nsfact_semigroup_forget(semigroup);
            const double start = now();
            contenders[index](&work);
            const double seconds = now() - start;
            best[index] = seconds < best[index] ? seconds : best[index];
        }
    printf("| %s, %d from %lld in ⟨", work.invariant->label, count, (long long)from);
    for (int index = 0; index < 4; index++)
        printf("%lld%s", (long long)generators[index], index < 3 ? ", " : "⟩");
    for (size_t index = 0; index < COUNT(best); index++)
        printf(best[index] < 1e-3 ? " | %.1f µs" : " | %.2f ms", best[index] * (best[index] < 1e-3 ? 1e6 : 1e3));
    printf(" | %.1f | %.1f |\n", best[0] / best[2], best[0] > best[1] ? (best[0] - best[1]) / best[2] : 0);
    nsfact_semigroup_free(semigroup);
}

int main(void)
{
    const int64_t large[] = {13084, 21982, 27559, 29096}, small[] = {11, 53, 73, 87};
    printf("\n### Loops against their table, from C\n\n"
           "| Work | Loop | Bare calls | Table | Loop / table | (Loop − bare) / table |\n|---|---|---|---|---|---|\n");
    for (int invariant = CATENARY; invariant <= TAME; invariant++)
        row(invariant, invariant == TAME ? small : large, 1000000000, 100);
    for (int invariant = CATENARY; invariant <= TAME; invariant++)
        row(invariant, small, 1, 10000);
    return 0;
}
