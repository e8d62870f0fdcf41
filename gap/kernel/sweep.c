/* The kernel function of gap/lib/sweep.g: invariants of many monoids in one call. */
#include "shim.h"

#include <stdlib.h>
#include <string.h>

enum { MOST_INVARIANTS = 64 };

/* The number of integers in a list of generators, or 0 if it will be refused for its shape. */
static size_t CountIntegers(Obj list)
{
    if (!IsDirectList(list) || LEN_LIST(list) > NSFACT_MAX_GENERATOR_COUNT)
        return 0;
    const size_t width = HoldsVectors(list) ? LEN_LIST(ELM0_LIST(list, 1)) : 1;
    return width <= NSFACT_MAX_DIMENSION ? width * LEN_LIST(list) : 0;
}

/* Copies every list. One that cannot be read stays empty, with its failure in `unread`. */
static nsfact_status ReadLists(Call *call, Obj lists, size_t *offsets, size_t *dimensions, Obj unread)
{
    size_t total = 0;
    for (Int position = 1; position <= LEN_LIST(lists); position++)
        total += CountIntegers(ELM0_LIST(lists, position));
    if (Reserve(&call->subject, total, &call->error) != NSFACT_OK)
        return call->error.status;
    for (Int position = 1; position <= LEN_LIST(lists); position++) {
        const nsfact_status status = AppendGenerators(&call->subject, ELM0_LIST(lists, position),
                                                      &dimensions[position - 1], &call->error);
        if (status == NSFACT_CANCELLED)
            return status;
        if (status != NSFACT_OK) {
            call->subject.count = offsets[position - 1];
            ASS_LIST(unread, position, FailureRecord(&call->error));
        }
        offsets[position] = call->subject.count;
    }
    return NSFACT_OK;
}

/* Copies the settings and any lists out of GAP's memory. `sizes` gets the offsets and dimensions of the lists. */
static nsfact_status ReadSource(Call *call, Obj source, nsfact_sweep_plan *plan, size_t **sizes)
{
    const Obj lists = ElmPRec(source, RNamName("lists"));
    plan->count = lists == Fail ? 0 : LEN_LIST(lists);
    plan->settings = strdup(CONST_CSTR_STRING(ElmPRec(source, RNamName("settings"))));
    if (!plan->settings || !(*sizes = calloc(2 * plan->count + 1, sizeof **sizes)))
        return Refuse(&call->error, NSFACT_OUT_OF_MEMORY, "out of memory while reading the family");
    if (lists == Fail)
        return NSFACT_OK;
    plan->source = call->as_given ? NSFACT_SOURCE_LISTS_AS_GIVEN : NSFACT_SOURCE_LISTS;
    plan->offsets = *sizes;
    plan->dimensions = *sizes + plan->count + 1;
    const nsfact_status status = ReadLists(call, lists, *sizes, *sizes + plan->count + 1, ElmPRec(source, RNamName("unread")));
    plan->integers = call->subject.values;
    return status;
}

Obj FuncNSFACT_SWEEP(Obj self, Obj invariants, Obj source, Obj arguments, Obj settings)
{
    Call call;
    nsfact_sweep_plan plan;
    char names[MOST_INVARIANTS][NAME_SIZE];
    const char *pointers[MOST_INVARIANTS];
    size_t *sizes = NULL;
    nsfact_sweep_plan_init(&plan, sizeof plan);
    plan.invariants = pointers;
    plan.invariant_count = LEN_PLIST(invariants);
    for (size_t index = 0; index < plan.invariant_count && index < MOST_INVARIANTS; index++) {
        CopyName(names[index], ELM_PLIST(invariants, index + 1));
        pointers[index] = names[index];
    }

    Begin(&call, settings);
    if (plan.invariant_count > MOST_INVARIANTS)
        Refuse(&call.error, NSFACT_LIMIT, "a family takes at most %d invariants", MOST_INVARIANTS);
    else if (ReadSource(&call, source, &plan, &sizes) == NSFACT_OK)
        nsfact_sweep(&plan, &call.options, &call.value, &call.error);
    free(sizes);
    free((char *)plan.settings);
    return Finish(&call);
}
