/* A cache of the last few monoids, looked up by their generators, so that later calls reuse their work.
 * It is outside GAP's memory, so a saved workspace holds no pointer, and starts with an empty cache. */
#include "shim.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_RECENT = 8 };

/* The latest first. */
static Monoid recent[MOST_RECENT];
static size_t recent_count;

static void FreeMonoid(Monoid monoid)
{
    nsfact_semigroup_free(monoid.handle);
    free(monoid.values);
}

static void MakeLarge(Call *call, size_t count, nsfact_semigroup **handle)
{
    nsfact_integer *integers = malloc(count * sizeof *integers);
    if (!integers) {
        Refuse(&call->error, NSFACT_OUT_OF_MEMORY, "out of memory while reading the generators");
        return;
    }
    const int64_t *next = call->subject.values;
    for (size_t index = 0; index < count; index++) {
        integers[index] = (nsfact_integer){ (const uint64_t *)next + 1, next[0] };
        next += 1 + labs(next[0]);
    }
    nsfact_semigroup_new_big(integers, count, &call->options, handle, &call->error);
    free(integers);
}

Monoid TakeMonoid(Call *call, Obj generators)
{
    Monoid monoid = { .as_given = call->as_given };
    monoid.large = !call->as_given && HasLargeGenerator(generators) && !HoldsVectors(generators);
    const nsfact_status status = monoid.large
        ? AppendLargeIntegers(&call->subject, generators, "the list of generators", &call->error)
        : AppendGenerators(&call->subject, generators, &monoid.dimension, &call->error);
    if (status != NSFACT_OK)
        return monoid;
    const int64_t *values = call->subject.values;
    monoid.count = call->subject.count;
    const size_t bytes = monoid.count * sizeof *values;

    for (size_t index = 0; index < recent_count; index++) {
        const Monoid known = recent[index];
        if (known.as_given == monoid.as_given && known.large == monoid.large && known.dimension == monoid.dimension &&
            known.count == monoid.count && memcmp(known.values, values, bytes) == 0) {
            memmove(recent + index, recent + index + 1, (--recent_count - index) * sizeof *recent);
            return known;
        }
    }

    if (monoid.large)
        MakeLarge(call, LEN_LIST(generators), &monoid.handle);
    else if (monoid.dimension > 0)
        (monoid.as_given ? nsfact_semigroup_new_affine_as_given : nsfact_semigroup_new_affine)(
            values, monoid.count / monoid.dimension, monoid.dimension, &call->options, &monoid.handle, &call->error);
    else
        (monoid.as_given ? nsfact_semigroup_new_as_given : nsfact_semigroup_new)(
            values, monoid.count, &call->options, &monoid.handle, &call->error);
    /* A monoid whose list is not copied is not cached. */
    if (monoid.handle && monoid.count <= NSFACT_MAX_GENERATOR_COUNT && (monoid.values = malloc(bytes)))
        memcpy(monoid.values, values, bytes);
    return monoid;
}

static Tidiness Examine(const nsfact_semigroup *handle, Obj generators)
{
    const Int count = nsfact_semigroup_generator_count(handle);
    if (count != LEN_LIST(generators))
        return REDUNDANT;
    for (Int position = 1; position < count; position++)
        if (!LT(ELM_LIST(generators, position), ELM_LIST(generators, position + 1)))
            return MINIMAL;
    return ASCENDING;
}

BOOL IsTidy(Call *call, Monoid *monoid, Obj generators, Tidiness needed)
{
    if (monoid->tidiness == UNEXAMINED && needed != UNEXAMINED)
        monoid->tidiness = Examine(monoid->handle, generators);
    if (monoid->tidiness < needed)
        Refuse(&call->error, AMBIGUOUS, "%s", monoid->tidiness == MINIMAL
            ? "the generators are not in ascending order" : "a generator is redundant, repeated or zero");
    return monoid->tidiness >= needed;
}

void ReturnMonoid(Monoid monoid)
{
    if (!monoid.values) {
        FreeMonoid(monoid);
        return;
    }
    if (recent_count == MOST_RECENT)
        FreeMonoid(recent[--recent_count]);
    memmove(recent + 1, recent, recent_count++ * sizeof *recent);
    recent[0] = monoid;
}

void ForgetMonoids(void)
{
    while (recent_count > 0)
        FreeMonoid(recent[--recent_count]);
}
