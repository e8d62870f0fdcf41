/* Room in GAP's workspace for a large result. */
#include "shim.h"

#include <sys/resource.h>

/* GAP reserves its workspace at the start, and halves the request until it is granted. So it has about half of the
 * limit at least, and the library may take the rest. */
size_t AddressSpace(void)
{
    struct rlimit space, data;
    if (getrlimit(RLIMIT_AS, &space) != 0 || getrlimit(RLIMIT_DATA, &data) != 0)
        return 0;
    const rlim_t least = space.rlim_cur < data.rlim_cur ? space.rlim_cur : data.rlim_cur;
    return least == RLIM_INFINITY ? 0 : least / 2;
}

#ifdef USE_GASMAN

/* A full collection leaves a seventh of what it needs free, and makes spare master pointers for a
 * seventh of the free words. */
enum { BYTES_PER_MASTER_POINTER = 7 * 7 * sizeof(Obj) };

static size_t Kilobytes(Obj list, Int position)
{
    return (size_t)INT_INTOBJ(ELM_LIST(list, position)) << 10;
}

/* Calls the global function `name`. Gives 0 unless that is a kernel function, so that no GAP code runs. */
static Obj Ask(const char *name)
{
    const Obj function = ValGVar(GVarName(name));
    return function && IS_FUNC(function) && IsKernelFunction(function) ? CALL_0ARGS(function) : 0;
}

/* GASMAN grows in small steps, with a full collection at each, and again whenever its master pointers
 * run out. One request for everything is much cheaper. What stays unused is never touched, and the
 * next full collection gives it back. */
void MakeRoom(size_t lists, size_t width)
{
    const size_t bytes = lists * (8 * width + BYTES_PER_LIST);
    if (bytes <= (size_t)32 << 20)
        return;
    const Obj limits = Ask("GASMAN_LIMITS"), collections = Ask("GASMAN_STATS");
    if (!limits || !collections)
        return;
    size_t workspace = Kilobytes(limits, 1), wanted = lists * BYTES_PER_MASTER_POINTER;
    for (Int kind = 1; kind <= 2; kind++) {
        const size_t total = Kilobytes(ELM_LIST(collections, kind), 6);
        workspace = total > workspace ? total : workspace;
    }
    /* The limits set by -o, -K and ulimit; 0 means no limit. */
    const size_t bounds[] = { Kilobytes(limits, 2), Kilobytes(limits, 3), AddressSpace() };
    for (size_t index = 0; index < sizeof bounds / sizeof *bounds; index++) {
        const size_t half = bounds[index] / 2;
        if (half != 0 && workspace + wanted > half)
            wanted = half > workspace ? half - workspace : 0;
    }
    /* A large workspace has master pointers to spare, and its full collection is slow. */
    const BOOL grows = wanted > bytes && workspace < 4 * bytes;
    CollectBags(grows ? wanted : bytes, grows);
}

#else

void MakeRoom(size_t lists, size_t width)
{
    (void)lists;
    (void)width;
}

#endif
