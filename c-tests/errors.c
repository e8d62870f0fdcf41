/* Bad input gets a status and a message, and everything goes on working. */
#include "check.h"

static nsfact_error error;

#define REFUSED(call, expected, words)                                                             \
    CHECK((call) == (expected) && error.status == (expected) && strstr(error.message, words))

static int stop(void *data, const char *stage, uint64_t done, uint64_t total)
{
    CHECK(strlen(stage) > 0 && (total == 0 || done <= total));
    return ++*(int *)data >= 3;
}

static int stop_at_once(void *data, int64_t first, const nsfact_value *block)
{
    return data == NULL && first == 0 && block != NULL;
}

static void bad_generators(void)
{
    const int64_t even[] = {4, 6}, negative[] = {3, -5}, huge[] = {3, INT64_MAX};
    nsfact_semigroup *s = NULL;
    REFUSED(nsfact_semigroup_new(NULL, 0, NULL, &s, &error), NSFACT_INVALID_ARGUMENT, "empty");
    REFUSED(nsfact_semigroup_new(even, 2, NULL, &s, &error), NSFACT_INVALID_ARGUMENT, "gcd 2");
    REFUSED(nsfact_semigroup_new(negative, 2, NULL, &s, &error), NSFACT_INVALID_ARGUMENT, "-5");
    REFUSED(nsfact_semigroup_new(huge, 2, NULL, &s, &error), NSFACT_LIMIT, "2^62");
    REFUSED(nsfact_semigroup_new(NULL, 2, NULL, &s, &error), NSFACT_NULL_POINTER, "generators");
    REFUSED(nsfact_semigroup_new(even, 2, NULL, NULL, &error), NSFACT_NULL_POINTER, "result");
    REFUSED(nsfact_semigroup_new(even, SIZE_MAX, NULL, &s, &error), NSFACT_INVALID_ARGUMENT, "longer");
    REFUSED(nsfact_semigroup_new_affine(even, 2, 0, NULL, &s, &error), NSFACT_INVALID_ARGUMENT, "coordinate");
    REFUSED(nsfact_semigroup_new_affine(negative, 1, 2, NULL, &s, &error), NSFACT_INVALID_ARGUMENT, "negative");
    CHECK(s == NULL);
}

static void bad_calls(const nsfact_semigroup *s)
{
    const int64_t everything[] = {INT64_MIN, INT64_MAX};
    const size_t descending[] = {2, 1};
    const nsfact_integer endless = {NULL, INT64_MIN};
    nsfact_value *value = NULL;
    int64_t table[2];
    size_t offsets[101], count;
    REFUSED(nsfact_delta_set(NULL, NULL, &value, &error), NSFACT_NULL_POINTER, "semigroup");
    REFUSED(nsfact_compute(s, NULL, NULL, 0, NULL, &value, &error), NSFACT_NULL_POINTER, "invariant");
    REFUSED(nsfact_compute(s, "sigma", NULL, 0, NULL, &value, &error), NSFACT_INVALID_ARGUMENT, "sigma");
    REFUSED(nsfact_compute(s, "omega_primality_of", NULL, 0, NULL, &value, &error), NSFACT_INVALID_ARGUMENT, "takes 1");
    REFUSED(nsfact_compute(s, "omega_table", everything, 2, NULL, &value, &error), NSFACT_MEMORY_BUDGET, "budget");
    REFUSED(nsfact_compute_big(s, "omega_primality_of", &endless, 1, NULL, &value, &error), NSFACT_LIMIT, "bits");
    REFUSED(nsfact_omega_table_into(s, 0, 2, NULL, NULL, &error), NSFACT_NULL_POINTER, "table");
    REFUSED(nsfact_omega_table_into(s, INT64_MAX, 2, NULL, table, &error), NSFACT_OVERFLOW, "last element");
    REFUSED(nsfact_factorization_table_into(s, 2000, 100, NULL, offsets, table, 2, &error), NSFACT_INVALID_ARGUMENT, "room for 0");
    REFUSED(nsfact_stream(s, "omega_primality_of", 0, 9, stop_at_once, NULL, NULL, &error), NSFACT_INVALID_ARGUMENT, "not a table");
    REFUSED(nsfact_stream(s, "omega_table", 0, 9, NULL, NULL, NULL, &error), NSFACT_NULL_POINTER, "visit");
    REFUSED(nsfact_stream(s, "omega_table", 0, INT64_MAX, stop_at_once, NULL, NULL, &error), NSFACT_CANCELLED, "cancelled");
    REFUSED(nsfact_family(LARGE, descending, 1, NULL, 0, NULL, &value, &error), NSFACT_INVALID_ARGUMENT, "ascend");
    REFUSED(nsfact_iterator_next(NULL, NULL, table, 2, &count, &error), NSFACT_NULL_POINTER, "iterator");
    REFUSED(nsfact_value_int64(NULL, table, &error), NSFACT_NULL_POINTER, "value");
    CHECK(value == NULL && nsfact_value_length(NULL) == 0 && nsfact_value_data(NULL) == NULL);
    CHECK(strcmp(nsfact_status_text(NSFACT_OVERFLOW), "overflow") == 0 && nsfact_status_text(-1) != NULL);
    nsfact_value_free(NULL);
    nsfact_iterator_free(NULL);
    nsfact_semigroup_free(NULL);
}

static void options(const nsfact_semigroup *s)
{
    struct {
        nsfact_options known;
        uint64_t later;
    } grown;
    const int64_t range[] = {0, 1000};
    nsfact_value *value = NULL;
    int polls = 0;

    nsfact_options_init(&grown.known, sizeof grown);
    OK(nsfact_delta_set(s, &grown.known, &value, &error));
    CHECK(was(value, "[10,20,30]") && error.message[0] == '\0');
    grown.later = 1;
    REFUSED(nsfact_delta_set(s, &grown.known, &value, &error), NSFACT_INVALID_ARGUMENT, "does not have");
    grown.known.size = 0;
    REFUSED(nsfact_delta_set(s, &grown.known, &value, &error), NSFACT_INVALID_ARGUMENT, "nsfact_options_init");

    nsfact_options_init(&grown.known, sizeof grown.known);
    grown.known.copy_limit = 1000;
    REFUSED(nsfact_compute(s, "omega_table", range, 2, &grown.known, &value, &error), NSFACT_COPY_LIMIT, "room");
    grown.known.method = "guess";
    REFUSED(nsfact_delta_set(s, &grown.known, &value, &error), NSFACT_INVALID_ARGUMENT, "unknown method");
    grown.known.method = "paper";
    grown.known.progress = stop;
    grown.known.progress_data = &polls;
    REFUSED(nsfact_delta_set(s, &grown.known, &value, &error), NSFACT_CANCELLED, "cancelled");
    CHECK(polls == 3);
}

int main(void)
{
    nsfact_semigroup *s = semigroup_of(LARGE, COUNT(LARGE));
    nsfact_value *value;
    bad_generators();
    bad_calls(s);
    options(s);
    OK(nsfact_delta_set(s, NULL, &value, NULL));
    CHECK(was(value, "[10,20,30]"));
    nsfact_semigroup_free(s);
    return 0;
}
