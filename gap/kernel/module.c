/* The kernel functions. Each takes (name, subject, arguments, settings) and keeps no state, so
 * workspaces hold no pointer. gap/lib/call.g checks the name, the arguments and the settings. */
#include "shim.h"

#include <string.h>
#include <stdlib.h>
#include <time.h>

/* Positions in the list of settings. */
enum { AS_GIVEN = 1, MEMORY, THREADS, METHOD, COPY_LIMIT, REPORTER };

enum { NAME_SIZE = 48, MOST_INVARIANTS = 64 };

typedef struct {
    nsfact_options options;
    char method[NAME_SIZE];
    Obj reporter;
    double next_report;
    /* The user left a break loop that began in the reporter. */
    BOOL quit;
    Integers subject;
    nsfact_value *value;
    nsfact_error error;
} Call;

static double Seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

/* Catches any jump here, so that none passes over the frames of the library. */
static void Report(Call *call, const char *stage, uint64_t done, uint64_t total)
{
    GAP_TRY
    {
        const Obj name = MakeString(stage), steps = ObjInt_UInt8(done), of = ObjInt_UInt8(total);
        CALL_3ARGS(call->reporter, name, steps, of);
    }
    GAP_CATCH
    {
        call->quit = TRUE;
    }
}

/* Polling clears GAP's flag but leaves the interpreter armed: its next statement breaks. */
static int Poll(void *data, const char *stage, uint64_t done, uint64_t total)
{
    Call *call = data;
    if (HaveInterrupt())
        return 1;
    if (call->reporter != False && Seconds() >= call->next_report) {
        if (call->next_report > 0)
            Report(call, stage, done, total);
        call->next_report = Seconds() + 1;
    }
    return call->quit;
}

/* A string's bag can move during a report. */
static void CopyName(char name[NAME_SIZE], Obj string)
{
    const size_t length = GET_LEN_STRING(string) < NAME_SIZE ? GET_LEN_STRING(string) : NAME_SIZE - 1;
    memcpy(name, CONST_CSTR_STRING(string), length);
    name[length] = '\0';
}

static void Begin(Call *call, Obj settings)
{
    nsfact_options_init(&call->options, sizeof call->options);
    call->options.memory = INT_INTOBJ(ELM_PLIST(settings, MEMORY));
    call->options.threads = INT_INTOBJ(ELM_PLIST(settings, THREADS));
    call->options.copy_limit = INT_INTOBJ(ELM_PLIST(settings, COPY_LIMIT));
    call->options.copy_bytes_per_list = BYTES_PER_LIST;
    CopyName(call->method, ELM_PLIST(settings, METHOD));
    call->options.method = call->method;
    call->options.progress = Poll;
    call->options.progress_data = call;
    call->reporter = ELM_PLIST(settings, REPORTER);
    call->next_report = 0;
    call->quit = FALSE;
    call->value = NULL;
    call->error.status = NSFACT_OK;
    InitIntegers(&call->subject, call->options.memory);
}

static Obj Finish(Call *call)
{
    FreeIntegers(&call->subject);
    const Obj result = call->value ? ConvertValue(call->value) : 0;
    if (call->value && !result)
        Refuse(&call->error, NSFACT_CANCELLED, "cancelled");
    nsfact_value_free(call->value);
    if (call->quit)
        GAP_THROW();
    return result ? result : FailureRecord(&call->error);
}

static nsfact_semigroup *NewSemigroup(Call *call, Obj generators, BOOL as_given)
{
    static const char what[] = "the list of generators";
    nsfact_semigroup *semigroup = NULL;
    Integers *list = &call->subject;
    size_t dimension = 0;
    if (LEN_LIST(generators) == 0 || !IsDirectList(ELM0_LIST(generators, 1))) {
        if (AppendIntegers(list, generators, what, &call->error) == NSFACT_OK)
            (as_given ? nsfact_semigroup_new_as_given : nsfact_semigroup_new)(
                list->values, list->count, &call->options, &semigroup, &call->error);
    }
    else if (as_given)
        Refuse(&call->error, NSFACT_INVALID_ARGUMENT, "asGiven is not offered for affine monoids");
    else if (LEN_LIST(ELM0_LIST(generators, 1)) > NSFACT_MAX_DIMENSION)
        Refuse(&call->error, NSFACT_LIMIT, "the dimension is past the fixed limit of %d", NSFACT_MAX_DIMENSION);
    else if (AppendVectors(list, generators, what, &dimension, &call->error) == NSFACT_OK)
        nsfact_semigroup_new_affine(list->values, LEN_LIST(generators), dimension, &call->options,
                                    &semigroup, &call->error);
    return semigroup;
}

typedef struct {
    nsfact_integer integer[4];
    uint64_t digit[4];
} FewArguments;

/* The digits of a large integer are lent from its bag. The library copies them before it first
 * polls, and no bag moves until then. */
static void Compute(Call *call, const nsfact_semigroup *semigroup, const char *name, Obj arguments)
{
    FewArguments few;
    const size_t count = LEN_LIST(arguments);
    if (count > NSFACT_MAX_GENERATOR_COUNT + 2) {
        Refuse(&call->error, NSFACT_LIMIT, "a vector is past the fixed limit of %d entries", NSFACT_MAX_GENERATOR_COUNT);
        return;
    }
    nsfact_integer *integers = count <= 4 ? few.integer : malloc(count * sizeof *integers);
    uint64_t *digits = count <= 4 ? few.digit : malloc(count * sizeof *digits);
    size_t index = 0;
    for (; integers && digits && index < count; index++) {
        const Obj argument = ELM0_LIST(arguments, index + 1);
        if (!argument || !IS_INT(argument))
            break;
        const BOOL small = IS_INTOBJ(argument);
        digits[index] = small ? labs(INT_INTOBJ(argument)) : 0;
        integers[index].digits = small ? &digits[index] : (const uint64_t *)CONST_ADDR_INT(argument);
        integers[index].signed_count = (IS_NEG_INT(argument) ? -1 : 1) * (small ? 1 : (int64_t)SIZE_INT(argument));
    }
    if (!integers || !digits)
        Refuse(&call->error, NSFACT_OUT_OF_MEMORY, "out of memory while reading the arguments");
    else if (index < count)
        Refuse(&call->error, NSFACT_INVALID_ARGUMENT, "the arguments before the semigroup must be integers");
    else
        nsfact_compute_big(semigroup, name, integers, count, &call->options, &call->value, &call->error);
    if (count > 4) {
        free(integers);
        free(digits);
    }
}

static Obj FuncNSFACT_COMPUTE(Obj self, Obj invariant, Obj generators, Obj arguments, Obj settings)
{
    Call call;
    char name[NAME_SIZE];
    Begin(&call, settings);
    CopyName(name, invariant);
    nsfact_semigroup *semigroup = NewSemigroup(&call, generators, ELM_PLIST(settings, AS_GIVEN) == True);
    if (semigroup)
        Compute(&call, semigroup, name, arguments);
    nsfact_semigroup_free(semigroup);
    return Finish(&call);
}

static Obj FuncNSFACT_COMPUTE_FOR_SET(Obj self, Obj invariant, Obj vectors, Obj arguments, Obj settings)
{
    Call call;
    char name[NAME_SIZE];
    size_t width = 0;
    Begin(&call, settings);
    CopyName(name, invariant);
    if (AppendVectors(&call.subject, vectors, "the factorizations", &width, &call.error) == NSFACT_OK)
        nsfact_compute_for_set(call.subject.values, LEN_LIST(vectors), width, name, &call.options,
                               &call.value, &call.error);
    return Finish(&call);
}

/* Copies every list. One that cannot be read stays empty, with its failure in `unread`. */
static nsfact_status ReadFamily(Call *call, Obj lists, size_t *offsets, Obj unread)
{
    size_t total = 0;
    for (Int position = 1; position <= LEN_LIST(lists); position++) {
        const Obj list = ELM0_LIST(lists, position);
        if (IsDirectList(list) && LEN_LIST(list) <= NSFACT_MAX_GENERATOR_COUNT)
            total += LEN_LIST(list);
    }
    if (Reserve(&call->subject, total, &call->error) != NSFACT_OK)
        return call->error.status;
    offsets[0] = 0;
    for (Int position = 1; position <= LEN_LIST(lists); position++) {
        const nsfact_status status = AppendIntegers(&call->subject, ELM0_LIST(lists, position),
                                                    "the list of generators", &call->error);
        if (status == NSFACT_CANCELLED)
            return status;
        if (status != NSFACT_OK)
            AssPlist(unread, position, FailureRecord(&call->error));
        offsets[position] = call->subject.count;
    }
    return NSFACT_OK;
}

static Obj FuncNSFACT_FAMILY(Obj self, Obj invariants, Obj lists, Obj arguments, Obj settings)
{
    Call call;
    char names[MOST_INVARIANTS][NAME_SIZE];
    const char *pointers[MOST_INVARIANTS];
    const size_t count = LEN_LIST(lists), invariant_count = LEN_PLIST(invariants);
    const Obj unread = NEW_PLIST(T_PLIST, 0);
    Begin(&call, settings);
    for (size_t index = 0; index < invariant_count && index < MOST_INVARIANTS; index++) {
        CopyName(names[index], ELM_PLIST(invariants, index + 1));
        pointers[index] = names[index];
    }
    size_t *offsets = malloc((count + 1) * sizeof *offsets);
    if (invariant_count > MOST_INVARIANTS)
        Refuse(&call.error, NSFACT_LIMIT, "a family takes at most %d invariants", MOST_INVARIANTS);
    else if (!offsets)
        Refuse(&call.error, NSFACT_OUT_OF_MEMORY, "out of memory while reading the family");
    else if (ReadFamily(&call, lists, offsets, unread) == NSFACT_OK)
        nsfact_family(call.subject.values, offsets, count, pointers, invariant_count, &call.options,
                      &call.value, &call.error);
    free(offsets);

    const Obj results = Finish(&call);
    for (Int position = 1; IS_PLIST(results) && position <= LEN_PLIST(unread); position++)
        if (ELM_PLIST(unread, position))
            AssPlist(results, position, ELM_PLIST(unread, position));
    return results;
}

static StructGVarFunc GVarFuncs[] = {
    GVAR_FUNC_4ARGS(NSFACT_COMPUTE, invariant, generators, arguments, settings),
    GVAR_FUNC_4ARGS(NSFACT_COMPUTE_FOR_SET, invariant, vectors, arguments, settings),
    GVAR_FUNC_4ARGS(NSFACT_FAMILY, invariants, lists, arguments, settings),
    { 0 }
};

static Int InitKernel(StructInitInfo *module)
{
    InitHdlrFuncsFromTable(GVarFuncs);
    return 0;
}

static Int InitLibrary(StructInitInfo *module)
{
    InitGVarFuncsFromTable(GVarFuncs);
    return 0;
}

static StructInitInfo module = {
    .type = MODULE_DYNAMIC,
    .name = "nsfact",
    .initKernel = InitKernel,
    .initLibrary = InitLibrary,
};

StructInitInfo *Init__Dynamic(void)
{
    return &module;
}
