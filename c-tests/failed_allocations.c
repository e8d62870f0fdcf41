/* Every function that can fail survives the refusal of its large allocations, one at a time. */
#include "check.h"

#include <errno.h>
#include <malloc.h>

/* The library checks every request that grows with the input. The others are smaller than this. */
#define LARGE_REQUEST 4096

/* These stand in for glibc's allocator, in the library too. The calls below use one thread. */
extern void *__libc_malloc(size_t), *__libc_calloc(size_t, size_t), *__libc_realloc(void *, size_t);
extern void *__libc_memalign(size_t, size_t);
extern void __libc_free(void *);

/* Falls with each large request, and the one that finds 0 is refused. */
static long countdown = -1;
static long live_blocks;

static size_t least_refused = LARGE_REQUEST;

static int refuses(size_t size) { return size >= least_refused && countdown-- == 0; }

static void *counted(void *block)
{
    live_blocks += block != NULL;
    return block;
}

void *malloc(size_t size) { return refuses(size) ? NULL : counted(__libc_malloc(size)); }

void *calloc(size_t count, size_t size)
{
    return refuses(count * size) ? NULL : counted(__libc_calloc(count, size));
}

void *realloc(void *block, size_t size)
{
    if (block == NULL)
        return malloc(size);
    return refuses(size) ? NULL : __libc_realloc(block, size);
}

int posix_memalign(void **block, size_t alignment, size_t size)
{
    *block = refuses(size) ? NULL : counted(__libc_memalign(alignment, size));
    return *block == NULL ? ENOMEM : 0;
}

void free(void *block)
{
    live_blocks -= block != NULL;
    __libc_free(block);
}

#define MANY 1200
#define ROOM 200000

static nsfact_options options;
static int64_t many[MANY], table[ROOM];
static size_t offsets[ROOM];

/* What a call gave, folded into one number. */
static uint64_t digest;

static void absorb(const int64_t *integers, size_t count)
{
    while (count-- > 0)
        digest = 31 * digest + (uint64_t)*integers++;
}

static int absorb_value(void *data, int64_t first, const nsfact_value *value)
{
    static char text[1 << 16];
    const char *next;
    (void)data;
    digest += (uint64_t)first + nsfact_value_format(value, text, sizeof text);
    for (next = text; *next != '\0'; next++)
        digest = 31 * digest + (uint64_t)*next;
    return 0;
}

/* Whether the last attempt came to the request that was to be refused. */
static int was_refused;

/* Makes the call numbered `number`, on a handle with nothing cached. Returns -1 past the last. */
static nsfact_status attempt(int number, long refused_request, nsfact_error *error)
{
    static const char *const invariants[] = {"generators", "delta_set"};
    static const uint64_t digits[] = {7, 1};
    static size_t pairs[MANY / 2 + 1];
    const nsfact_integer huge = {digits, 2};
    const int64_t range[] = {0, 20000};
    nsfact_semigroup *large = semigroup_of(LARGE, COUNT(LARGE)), *made = NULL;
    nsfact_iterator *iterator = NULL;
    nsfact_value *value = NULL;
    nsfact_status status;
    size_t index;
    for (index = 0; index < COUNT(pairs); index++)
        pairs[index] = 2 * index;
    memset(table, 0, sizeof table);
    digest = 0;

    /* By default another method would always take over from the one that is refused. */
    options.method = number == 4 ? "passes" : number == 6 ? "corners" : number == 11 ? "lattice" : NULL;
    countdown = refused_request;
    switch (number) {
    case 0: status = nsfact_semigroup_new(many, MANY, &options, &made, error); break;
    case 1: status = nsfact_semigroup_new_as_given(many, MANY, &options, &made, error); break;
    case 2: status = nsfact_semigroup_new_affine(many, 4, MANY / 4, &options, &made, error); break;
    case 3: status = nsfact_compute(large, "delta_table", range, 2, &options, &value, error); break;
    case 4: status = nsfact_compute_big(large, "omega_primality_of", &huge, 1, &options, &value, error); break;
    case 5: status = nsfact_compute_for_set(many, MANY / 2, 2, "r_classes", &options, &value, error); break;
    case 6: status = nsfact_delta_set(large, &options, &value, error); break;
    case 7: status = nsfact_stream(large, "length_set_table", 0, 20000, absorb_value, NULL, &options, error); break;
    case 8: status = nsfact_family(many, pairs, MANY / 2, invariants, 2, &options, &value, error); break;
    case 9: status = nsfact_omega_table_into(large, 0, ROOM, &options, table, error); break;
    case 10: status = nsfact_catenary_table_into(large, 0, ROOM, &options, table, error); break;
    case 11: status = nsfact_tame_table_into(large, 0, 50000, &options, table, error); break;
    case 12: status = nsfact_factorization_table_into(large, 5000, 15000, &options, offsets, table, ROOM, error); break;
    case 13:
        status = nsfact_semigroup_new(many, MANY, &options, &made, error);
        if (status == NSFACT_OK)
            status = nsfact_iterator_new(made, 3200, &options, &iterator, error);
        if (status == NSFACT_OK)
            status = nsfact_iterator_next(iterator, &options, table, ROOM, &index, error);
        break;
    default: status = -1;
    }

    was_refused = countdown < 0;
    countdown = -1;
    if (status == NSFACT_OK && made != NULL)
        OK(nsfact_compute(made, "generators", NULL, 0, NULL, &value, NULL));
    if (value != NULL)
        absorb_value(NULL, 0, value);
    absorb(table, ROOM);
    nsfact_value_free(value);
    nsfact_iterator_free(iterator);
    nsfact_semigroup_free(made);
    nsfact_semigroup_free(large);
    return status;
}

/* The rows of a sweep are small but many, so their requests are checked too. */
static void refuse_within_rows(void)
{
    static const char *const invariants[] = {"delta_set", "tame_degree"};
    nsfact_sweep_plan plan;
    nsfact_value *value;
    long request;
    nsfact_sweep_plan_init(&plan, sizeof plan);
    plan.source = NSFACT_SOURCE_GENUS;
    plan.from = plan.to = 12;
    plan.invariants = invariants;
    plan.invariant_count = COUNT(invariants);
    options.method = NULL;
    least_refused = 1;
    for (request = 300; request < 330; request++) {
        countdown = request;
        CHECK(nsfact_sweep(&plan, &options, &value, NULL) == NSFACT_OUT_OF_MEMORY);
    }
    countdown = -1;
}

int main(void)
{
    nsfact_error error;
    int number;
    for (number = 0; number < MANY; number++)
        many[number] = 1500 + number;
    nsfact_options_init(&options, sizeof options);
    options.threads = 1;

    for (number = 0; attempt(number, -1, &error) != -1; number++) {
        const uint64_t expected = digest;
        const long live = live_blocks;
        long request, errors = 0;
        OK(error.status);
        /* Late requests repeat the early ones, so they are sampled. */
        for (request = 0;; request += 1 + request / 32) {
            if (attempt(number, request, &error) == NSFACT_OUT_OF_MEMORY)
                errors++;
            else /* Another method may take over. */
                CHECK(error.status == NSFACT_OK && digest == expected);
            CHECK(live_blocks == live);
            if (!was_refused)
                break;
        }
        if (errors == 0)
            fprintf(stderr, "call %d never failed\n", number);
        CHECK(errors > 0 && error.status == NSFACT_OK);
    }
    refuse_within_rows();
    return 0;
}
