/* Prints the numbers and layouts that compiled callers rely on. Every line of abi-baseline.txt
 * must stay among them. */
#include <nsfact.h>
#include <stdio.h>

#define NUMBER(name) printf("%s = %d\n", #name, name)
#define FIELD(type, field)                                                                         \
    printf("%s.%s at %zu, %zu bytes\n", #type, #field, offsetof(type, field), sizeof((type *)0)->field)

/* The caller allocates these without telling their size, so they can never grow. */
#define FIXED(type) printf("%s has %zu bytes\n", #type, sizeof(type))

int main(void)
{
    char name[64];
    size_t index;
    NUMBER(NSFACT_OK);
    NUMBER(NSFACT_NULL_POINTER);
    NUMBER(NSFACT_INVALID_ARGUMENT);
    NUMBER(NSFACT_NOT_AN_ELEMENT);
    NUMBER(NSFACT_OVERFLOW);
    NUMBER(NSFACT_LIMIT);
    NUMBER(NSFACT_MEMORY_BUDGET);
    NUMBER(NSFACT_COPY_LIMIT);
    NUMBER(NSFACT_OUT_OF_MEMORY);
    NUMBER(NSFACT_CANCELLED);
    NUMBER(NSFACT_INTERNAL_ERROR);
    NUMBER(NSFACT_TIME_LIMIT);
    NUMBER(NSFACT_DISAGREEMENT);
    NUMBER(NSFACT_UNCONFIRMED);
    NUMBER(NSFACT_SOURCE_GENUS);
    NUMBER(NSFACT_SOURCE_FROBENIUS);
    NUMBER(NSFACT_SOURCE_GENERATORS);
    NUMBER(NSFACT_SOURCE_SHIFTS);
    NUMBER(NSFACT_SOURCE_LISTS);
    NUMBER(NSFACT_SOURCE_LISTS_AS_GIVEN);
    NUMBER(NSFACT_KIND_UNDEFINED);
    NUMBER(NSFACT_KIND_BOOLEAN);
    NUMBER(NSFACT_KIND_INTEGER);
    NUMBER(NSFACT_KIND_RATIO);
    NUMBER(NSFACT_KIND_INTEGERS);
    NUMBER(NSFACT_KIND_VECTORS);
    NUMBER(NSFACT_KIND_SET_TABLE);
    NUMBER(NSFACT_KIND_VECTOR_TABLE);
    NUMBER(NSFACT_KIND_LIST);
    NUMBER(NSFACT_KIND_RECORD);
    NUMBER(NSFACT_KIND_TEXT);
    NUMBER(NSFACT_KIND_FAILURE);
    NUMBER(NSFACT_KIND_INFINITY);
    FIELD(nsfact_options, size);
    FIELD(nsfact_options, memory);
    FIELD(nsfact_options, threads);
    FIELD(nsfact_options, method);
    FIELD(nsfact_options, progress);
    FIELD(nsfact_options, progress_data);
    FIELD(nsfact_options, copy_limit);
    FIELD(nsfact_options, copy_bytes_per_list);
    FIELD(nsfact_options, copy_room);
    FIELD(nsfact_options, keep);
    FIELD(nsfact_options, confirm);
    FIELD(nsfact_sweep_plan, size);
    FIELD(nsfact_sweep_plan, source);
    FIELD(nsfact_sweep_plan, from);
    FIELD(nsfact_sweep_plan, to);
    FIELD(nsfact_sweep_plan, count);
    FIELD(nsfact_sweep_plan, integers);
    FIELD(nsfact_sweep_plan, offsets);
    FIELD(nsfact_sweep_plan, dimensions);
    FIELD(nsfact_sweep_plan, invariants);
    FIELD(nsfact_sweep_plan, invariant_count);
    FIELD(nsfact_sweep_plan, part);
    FIELD(nsfact_sweep_plan, parts);
    FIELD(nsfact_sweep_plan, skip);
    FIELD(nsfact_sweep_plan, time_limit);
    FIELD(nsfact_sweep_plan, settings);
    FIELD(nsfact_error, status);
    FIELD(nsfact_error, message);
    FIELD(nsfact_integer, digits);
    FIELD(nsfact_integer, signed_count);
    FIXED(nsfact_error);
    FIXED(nsfact_integer);
    for (index = 0; nsfact_invariant_name(index, name, sizeof name) > 0; index++)
        printf("invariant %s\n", name);
    return 0;
}
