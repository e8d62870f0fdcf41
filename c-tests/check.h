/* What the C and C++ tests share. */
#ifndef CHECK_H
#define CHECK_H

#include <nsfact.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define CHECK(condition)                                                                           \
    do {                                                                                           \
        if (!(condition)) {                                                                        \
            fprintf(stderr, "%s:%d: failed: %s\n", __FILE__, __LINE__, #condition);                \
            exit(1);                                                                               \
        }                                                                                          \
    } while (0)

#define OK(call) CHECK((call) == NSFACT_OK)
#define COUNT(array) (sizeof(array) / sizeof *(array))

static const int64_t MCNUGGET[] = {6, 9, 20};
static const int64_t LARGE[] = {1001, 1211, 1421, 1631, 2841};

static inline nsfact_semigroup *semigroup_of(const int64_t *generators, size_t count)
{
    nsfact_semigroup *semigroup = NULL;
    OK(nsfact_semigroup_new(generators, count, NULL, &semigroup, NULL));
    return semigroup;
}

/* Whether the value has this JSON. Frees it. */
static inline int was(nsfact_value *value, const char *expected)
{
    char text[256];
    const size_t length = nsfact_value_format(value, text, sizeof text);
    nsfact_value_free(value);
    if (length != strlen(expected) || strcmp(text, expected) != 0) {
        fprintf(stderr, "expected %s, found %s\n", expected, text);
        return 0;
    }
    return 1;
}

#endif
