/* Every function, constant and name of release 1.0.0. */
#include <nsfact.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OK(call) ((call) == NSFACT_OK ? (void)0 : (void)(printf("failed: %s\n", #call), exit(1)))
#define SHOW(number) printf("%s = %" PRId64 "\n", #number, (int64_t)(number))

static void print_integers(const int64_t *integers, size_t count)
{
    for (size_t index = 0; index < count; index++)
        printf(" %" PRId64, integers[index]);
}

/* Reads a value part by part, as a binding would. */
static void walk(const nsfact_value *value)
{
    const nsfact_kind kind = nsfact_value_kind(value);
    const size_t length = nsfact_value_length(value), width = nsfact_value_width(value);
    const size_t *offsets = nsfact_value_offsets(value);
    char name[64];
    int64_t integer;
    printf("(kind %d", (int)kind);
    switch (kind) {
    case NSFACT_KIND_BOOLEAN:
        OK(nsfact_value_int64(value, &integer, NULL));
        print_integers(&integer, 1);
        break;
    case NSFACT_KIND_INTEGER:
    case NSFACT_KIND_RATIO:
        for (int denominator = 0; denominator <= (kind == NSFACT_KIND_RATIO); denominator++) {
            uint64_t digits[2] = {0, 0};
            integer = nsfact_value_digits(value, denominator, digits, 2);
            printf(" %" PRId64 ":%" PRIu64 ",%" PRIu64, integer, digits[0], digits[1]);
        }
        break;
    case NSFACT_KIND_INTEGERS:
    case NSFACT_KIND_VECTORS:
        printf(" width %zu:", width);
        print_integers(nsfact_value_data(value), kind == NSFACT_KIND_VECTORS ? length * width : length);
        break;
    case NSFACT_KIND_SET_TABLE:
    case NSFACT_KIND_VECTOR_TABLE:
        for (size_t index = 0; index <= length; index++)
            printf(" @%zu", offsets[index]);
        print_integers(nsfact_value_data(value), offsets[length] * (kind == NSFACT_KIND_SET_TABLE ? 1 : width));
        break;
    case NSFACT_KIND_LIST:
        for (size_t index = 0; index < length; index++)
            walk(nsfact_value_item(value, index));
        break;
    case NSFACT_KIND_RECORD:
        /* Later releases may add fields at the end. */
        for (size_t index = 0; index < length; index++) {
            nsfact_value_field_name(value, index, name, sizeof name);
            printf("\n+ field %zu, %s %d ", index, name, nsfact_value_field(value, name) == nsfact_value_item(value, index));
            walk(nsfact_value_item(value, index));
        }
        printf("\n");
        break;
    case NSFACT_KIND_TEXT:
        printf(" %d", nsfact_value_format(value, name, sizeof name) > sizeof name && name[0] == '<');
        break;
    case NSFACT_KIND_FAILURE:
        printf(" %d", (int)nsfact_value_status(value, NULL));
        break;
    case NSFACT_KIND_UNDEFINED:
        break;
    }
    printf(")");
}

static void show(const char *label, nsfact_value *value)
{
    printf("%s ", label);
    walk(value);
    printf("\n");
    nsfact_value_free(value);
}

static int is_listed(const char *wanted)
{
    char name[64];
    for (size_t index = 0; nsfact_invariant_name(index, name, sizeof name) > 0; index++)
        if (strcmp(name, wanted) == 0)
            return 1;
    return 0;
}

static void compute(const nsfact_semigroup *s, const char *names, size_t count, const int64_t *arguments)
{
    char name[64];
    for (int used; sscanf(names, "%63s%n", name, &used) == 1; names += used) {
        nsfact_value *value;
        OK(!is_listed(name));
        OK(nsfact_compute(s, name, arguments, count, NULL, &value, NULL));
        show(name, value);
    }
}

static void every_name(const nsfact_semigroup *s)
{
    nsfact_semigroup *other;
    compute(s, "generators frobenius_number pseudo_frobenius delta_set omega_primality catenary_degree tame_degree "
               "elasticity maximal_denumerant betti_elements minimal_presentation catenary_degrees delta_periodicity "
               "catenary_periodicity paper_delta_bound delta_form omega_form catenary_form length_forms "
               "plot_delta plot_omega plot_lengths plot_catenary", 0, NULL);
    for (int64_t n = 43; n <= 60; n += 17)
        compute(s, "contains factorizations denumerant length_set compact_length_set min_length max_length delta_union "
                   "bullets dynamic_bullets delta_set_of omega_primality_of catenary_degree_of tame_degree_of "
                   "elasticity_of maximal_denumerant_of", 1, &n);
    compute(s, "apery_set", 1, (int64_t[]){6});
    compute(s, "factorization_table denumerant_table length_set_table delta_table omega_table catenary_table tame_table "
               "plot_omega", 2, (int64_t[]){58, 60});
    compute(s, "cover_map", 5, (int64_t[]){54, 6, 9, 0, 0});
    compute(s, "factorization_block", 5, (int64_t[]){60, 2, 10, 0, 0});

    OK(nsfact_semigroup_new_as_given((int64_t[]){4, 2, 6}, 3, NULL, &other, NULL));
    compute(other, "delta_set elasticity", 0, NULL);
    compute(other, "factorizations denumerant length_set delta_set_of", 1, (int64_t[]){6});
    nsfact_semigroup_free(other);

    OK(nsfact_semigroup_new_affine((int64_t[]){3, 0, 0, 3, 1, 1}, 3, 2, NULL, &other, NULL));
    compute(other, "generators delta_set omega_primality catenary_degree", 0, NULL);
    compute(other, "contains factorizations length_set divisors delta_set_of omega_primality_of factorization_table "
                   "length_set_table delta_table omega_table", 2, (int64_t[]){3, 3});
    nsfact_semigroup_free(other);
}

static int visit(void *data, int64_t first, const nsfact_value *block)
{
    printf("%s from %" PRId64 " ", (const char *)data, first);
    walk(block);
    printf("\n");
    return 0;
}

static void every_function(const nsfact_semigroup *s)
{
    const uint64_t digits[] = {1000, 6};
    const nsfact_integer far[] = {{digits, 2}, {digits, 2}}, negative = {digits, -1};
    const char *const names[] = {"delta_set", "catenary_degree"};
    const char *const of_sets[] = {"catenary_degree", "tame_degree", "r_classes"};
    int64_t table[6];
    size_t offsets[3], count;
    char text[64];
    nsfact_value *value;
    nsfact_iterator *all;

    OK(nsfact_delta_set(s, NULL, &value, NULL));
    SHOW(nsfact_value_format(value, text, sizeof text));
    show(text, value);
    OK(nsfact_compute_big(s, "omega_primality_of", far, 1, NULL, &value, NULL));
    SHOW(nsfact_value_int64(value, table, NULL));
    show("far", value);
    OK(nsfact_compute_big(s, "omega_table", far, 2, NULL, &value, NULL));
    show("far table", value);
    OK(nsfact_compute_big(s, "contains", &negative, 1, NULL, &value, NULL));
    show("negative", value);
    OK(nsfact_stream(s, "length_set_table", 60, 60, visit, "lengths", NULL, NULL));
    OK(nsfact_family((int64_t[]){6, 9, 20, 4, 6}, (size_t[]){0, 3, 5}, 2, names, 2, NULL, &value, NULL));
    show("family", value);
    for (size_t index = 0; index < 3; index++) {
        OK(nsfact_compute_for_set((int64_t[]){3, 0, 0, 2, 0, 4}, 3, 2, of_sets[index], NULL, &value, NULL));
        show(of_sets[index], value);
    }

    OK(nsfact_omega_table_into(s, 59, 2, NULL, table, NULL));
    OK(nsfact_catenary_table_into(s, 59, 2, NULL, table + 2, NULL));
    OK(nsfact_tame_table_into(s, 59, 2, NULL, table + 4, NULL));
    print_integers(table, 6);
    OK(nsfact_factorization_table_into(s, 17, 2, NULL, offsets, table, 6, NULL));
    print_integers(table, 6);
    printf(" at %zu %zu %zu\n", offsets[0], offsets[1], offsets[2]);
    OK(nsfact_iterator_new(s, 60, NULL, &all, NULL));
    do {
        OK(nsfact_iterator_next(all, NULL, table, 6, &count, NULL));
        print_integers(table, 3 * count);
        printf(";\n");
    } while (count > 0);
    nsfact_iterator_free(all);
}

static int stop(void *data, const char *stage, uint64_t done, uint64_t total)
{
    *(int *)data = stage != NULL && (total == 0 || done <= total);
    return 1;
}

static int status_with(const nsfact_semigroup *s, const char *name, size_t count, nsfact_options options)
{
    nsfact_value *value = NULL;
    nsfact_error error;
    options.size = sizeof options;
    const nsfact_status status = nsfact_compute(s, name, (int64_t[]){0, count == 2 ? 50000000 : 0}, count, &options, &value, &error);
    OK(error.status != status || (status == NSFACT_OK) != (error.message[0] == '\0'));
    nsfact_value_free(value);
    return status;
}

static void options_and_errors(const nsfact_semigroup *s)
{
    const char *const methods[][2] = {
        {"auto", "delta_set"},    {"paper", "delta_set"},  {"corners", "delta_set"},      {"heights", "delta_set"},
        {"lattice", "delta_set"}, {"euclid", "delta_set"}, {"passes", "omega_primality"}, {"listing", "length_set"},
        {"euclid", "omega_primality"}, {"no such method", "delta_set"}};
    const nsfact_status statuses[] = {NSFACT_OK, NSFACT_NULL_POINTER, NSFACT_INVALID_ARGUMENT, NSFACT_NOT_AN_ELEMENT,
        NSFACT_OVERFLOW, NSFACT_LIMIT, NSFACT_MEMORY_BUDGET, NSFACT_COPY_LIMIT, NSFACT_OUT_OF_MEMORY, NSFACT_CANCELLED,
        NSFACT_INTERNAL_ERROR};
    struct { nsfact_options options; uint64_t after; } guarded;
    int heard = 0;
    nsfact_semigroup *other;

    memset(&guarded, 1, sizeof guarded);
    nsfact_options_init(&guarded.options, sizeof guarded.options);
    SHOW(guarded.options.size == sizeof guarded.options && !guarded.options.method && guarded.after % 256 == 1);
    for (size_t index = 0; index < sizeof methods / sizeof *methods; index++)
        printf("%s by %s: %d\n", methods[index][1], methods[index][0],
               status_with(s, methods[index][1], index == 7, (nsfact_options){.method = methods[index][0], .threads = 2}));
    SHOW(status_with(s, "omega_table", 2, (nsfact_options){.memory = 1000}));
    SHOW(status_with(s, "omega_table", 2, (nsfact_options){.copy_limit = 1000, .copy_bytes_per_list = 16}));
    SHOW(status_with(s, "omega_table", 2, (nsfact_options){.progress = stop, .progress_data = &heard}));
    SHOW(heard);
    SHOW(status_with(NULL, "delta_set", 0, guarded.options));
    SHOW(status_with(s, "no such name", 0, guarded.options));
    SHOW(nsfact_semigroup_new((int64_t[]){4, 6}, 2, NULL, &other, NULL));
    for (size_t index = 0; index < sizeof statuses / sizeof *statuses; index++)
        printf("status %d has text: %d\n", (int)statuses[index], nsfact_status_text(statuses[index])[0] != '\0');
}

int main(void)
{
    nsfact_semigroup *s;
    SHOW(atoi(nsfact_version()) == NSFACT_VERSION_MAJOR && NSFACT_VERSION_MINOR + NSFACT_VERSION_PATCH >= 0);
    SHOW(NSFACT_MAX_GENERATOR_COUNT >= 1048576 && NSFACT_MAX_DIMENSION >= 1024);
    OK(nsfact_semigroup_new((int64_t[]){20, 6, 9, 18, 0}, 5, NULL, &s, NULL));
    every_name(s);
    every_function(s);
    options_and_errors(s);
    nsfact_semigroup_free(s);
    return 0;
}
