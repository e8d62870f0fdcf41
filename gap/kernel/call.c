/* One call: its settings, the GAP code that runs during it, and its end. */
#include "shim.h"

#include <string.h>
#include <time.h>

static struct {
    UInt as_given, memory, threads, method, keep, confirm, copy_limit, reporter, room;
} names;

void InitSettings(void)
{
    names.as_given = RNamName("asGiven");
    names.memory = RNamName("memory");
    names.threads = RNamName("threads");
    names.method = RNamName("method");
    names.keep = RNamName("keep");
    names.confirm = RNamName("confirm");
    names.copy_limit = RNamName("copyLimit");
    names.reporter = RNamName("reporter");
    names.room = RNamName("room");
}

static double Seconds(void)
{
    struct timespec now;
    clock_gettime(CLOCK_MONOTONIC, &now);
    return now.tv_sec + now.tv_nsec * 1e-9;
}

/* A GAP error is a longjmp. It is caught here, so that it does not pass over the frames of the library. */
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

static int Poll(void *data, const char *stage, uint64_t done, uint64_t total)
{
    Call *call = data;
    if (IsInterrupted())
        return 1;
    if (call->reporter != False && Seconds() >= call->next_report) {
        if (call->next_report > 0)
            Report(call, stage, done, total);
        call->next_report = Seconds() + 1;
    }
    return call->quit;
}

/* Measuring the room takes a garbage collection, so the library asks only for a large result. */
static uint64_t Room(void *data)
{
    Call *call = data;
    volatile uint64_t bytes = 0;
    GAP_TRY
    {
        bytes = UInt8_ObjInt(CALL_0ARGS(call->room));
    }
    GAP_CATCH
    {
        call->quit = TRUE;
    }
    return bytes;
}

void CopyName(char name[NAME_SIZE], Obj string)
{
    const size_t length = GET_LEN_STRING(string) < NAME_SIZE ? GET_LEN_STRING(string) : NAME_SIZE - 1;
    memcpy(name, CONST_CSTR_STRING(string), length);
    name[length] = '\0';
}

void Begin(Call *call, Obj settings)
{
    nsfact_options_init(&call->options, sizeof call->options);
    call->options.memory = INT_INTOBJ(ElmPRec(settings, names.memory));
    call->options.threads = INT_INTOBJ(ElmPRec(settings, names.threads));
    call->options.keep = INT_INTOBJ(ElmPRec(settings, names.keep));
    call->options.confirm = ElmPRec(settings, names.confirm) == True;
    call->options.copy_limit = INT_INTOBJ(ElmPRec(settings, names.copy_limit));
    call->options.copy_bytes_per_list = BYTES_PER_LIST;
    call->options.copy_room = Room;
    CopyName(call->method, ElmPRec(settings, names.method));
    call->options.method = call->method;
    call->options.progress = Poll;
    call->options.progress_data = call;
    call->as_given = ElmPRec(settings, names.as_given) == True;
    call->reporter = ElmPRec(settings, names.reporter);
    call->room = ElmPRec(settings, names.room);
    call->next_report = 0;
    call->quit = FALSE;
    call->value = NULL;
    call->error.status = NSFACT_OK;
    InitIntegers(&call->subject, call->options.memory);
}

/* GAP's collector takes any word on the stack for a reference. One that an earlier conversion left
 * there would keep a dead table alive through the collection that makes room for the next. */
static __attribute__((noinline)) void WipeStack(void)
{
    char unused[4096];
    memset(unused, 0, sizeof unused);
    __asm__ volatile("" : : "r"(unused) : "memory");
}

Obj Finish(Call *call)
{
    if (call->value && (nsfact_value_offsets(call->value) || nsfact_value_width(call->value)))
        WipeStack();
    FreeIntegers(&call->subject);
    const Obj result = call->value ? ConvertValue(call->value) : 0;
    if (call->value && !result)
        Refuse(&call->error, NSFACT_CANCELLED, "cancelled");
    nsfact_value_free(call->value);
    if (call->quit)
        GAP_THROW();
    return result ? result : FailureRecord(&call->error);
}
