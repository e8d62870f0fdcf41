/* What the files of the kernel module share.
 *
 * A GAP error jumps out of C without unwinding, so nothing here calls a GAP function that can
 * raise one while memory is held. A failure is returned as a record, and gap/lib/call.g raises it.
 */
#ifndef NSFACT_SHIM_H
#define NSFACT_SHIM_H

#include "gap_all.h"
#include "nsfact.h"

/* A bag's header and master pointer, a list's length, and its place in the outer list. */
enum { BYTES_PER_LIST = 40 };

/* Integers copied out of GAP's memory, which moves. Short lists need no allocation. */
typedef struct {
    int64_t *values;
    size_t count;
    size_t capacity;
    /* A range takes no room in GAP, so a short input can stand for more than fits here. */
    size_t limit;
    int64_t local[64];
} Integers;

/* `budget` is in bytes, or 0 for the default. */
void InitIntegers(Integers *integers, uint64_t budget);
void FreeIntegers(Integers *integers);

/* Whether reading the list is sure to run no GAP code. */
BOOL IsDirectList(Obj list);

/* Each of these returns a status, and fills in `error` if it is not NSFACT_OK. */
nsfact_status Refuse(nsfact_error *error, nsfact_status status, const char *format, ...)
    __attribute__((format(printf, 3, 4)));
nsfact_status Reserve(Integers *integers, size_t more, nsfact_error *error);
nsfact_status AppendIntegers(Integers *integers, Obj list, const char *what, nsfact_error *error);
nsfact_status AppendVectors(Integers *integers, Obj list, const char *what, size_t *width,
                            nsfact_error *error);

/* The GAP object for a result, or 0 if Ctrl-C came first. */
Obj ConvertValue(const nsfact_value *value);
Obj FailureRecord(const nsfact_error *error);

#endif
