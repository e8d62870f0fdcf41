/* The functions, constants and names that release 1.1.0 added. */
#include <nsfact.h>

#include <inttypes.h>
#include <stdio.h>
#include <stdlib.h>
#include <string.h>

#define OK(call) ((call) == NSFACT_OK ? (void)0 : (void)(printf("failed: %s\n", #call), exit(1)))
#define SHOW(number) printf("%s = %" PRId64 "\n", #number, (int64_t)(number))

/* Prints the kind of each part, and its text. Later releases may add fields to a record. */
static void walk(const char *label, const nsfact_value *value)
{
    const nsfact_kind kind = nsfact_value_kind(value);
    char text[1024], name[64];
    if (kind == NSFACT_KIND_LIST || kind == NSFACT_KIND_RECORD) {
        printf("%s: kind %d\n", label, (int)kind);
        for (size_t index = 0; index < nsfact_value_length(value); index++) {
            if (kind == NSFACT_KIND_RECORD)
                nsfact_value_field_name(value, index, name, sizeof name);
            else
                snprintf(name, sizeof name, "%zu", index);
            snprintf(text, sizeof text, "%s%s.%s", kind == NSFACT_KIND_RECORD ? "+" : "", label, name);
            walk(text, nsfact_value_item(value, index));
        }
    } else if (kind == NSFACT_KIND_FAILURE) {
        printf("%s: status %d\n", label, (int)nsfact_value_status(value, NULL));
    } else {
        nsfact_value_format(value, text, sizeof text);
        printf("%s: kind %d, %s\n", label, (int)kind, strstr(text, "<svg") ? "an SVG" : text);
    }
}

static void show(const char *label, nsfact_value *value)
{
    walk(label, value);
    nsfact_value_free(value);
}

static void compute(const nsfact_semigroup *s, const char *names, size_t count, const int64_t *arguments)
{
    char name[64];
    for (int used; sscanf(names, "%63s%n", name, &used) == 1; names += used) {
        nsfact_value *value;
        OK(nsfact_compute(s, name, arguments, count, NULL, &value, NULL));
        show(name, value);
    }
}

static void numerical_and_affine(const nsfact_semigroup *s, size_t count, const int64_t *element)
{
    compute(s, "equal_catenary_degree adjacent_catenary_degree monotone_catenary_degree homogeneous_catenary_degree "
               "all_minimal_relations is_uniquely_presented is_generic graver_basis primitive_relations delta_regions "
               "delta_witnesses omega_witness catenary_witness tame_witness", 0, NULL);
    compute(s, "equal_catenary_degree_of adjacent_catenary_degree_of monotone_catenary_degree_of length_density_of "
               "length_counts omega_witness_of shortest_factorization longest_factorization divisors plot_graph", count, element);
}

static void every_name(const nsfact_semigroup *s)
{
    const char *const of_sets[] = {"equal_catenary_degree_of_set", "adjacent_catenary_degree", "monotone_catenary_degree"};
    const uint64_t digits[][2] = {{1, 1}, {2, 1}, {5, 1}};
    const nsfact_integer large[] = {{digits[0], 2}, {digits[1], 2}, {digits[2], 2}};
    nsfact_semigroup *other;
    nsfact_value *value;

    numerical_and_affine(s, 1, (int64_t[]){24});
    compute(s, "genus type adjustment length_density plot_tame plot_elasticity", 0, NULL);
    compute(s, "denumerant_polynomial denumerant_ideal moebius shortest_factorization", 1, (int64_t[]){1});
    compute(s, "min_length_table max_length_table elasticity_table moebius_table", 2, (int64_t[]){18, 19});
    compute(s, "min_length_table", 2, (int64_t[]){20, 21});
    compute(s, "weighted_length_set", 4, (int64_t[]){60, 1, 0, -2});

    OK(nsfact_semigroup_new_block((int64_t[]){3}, 1, NULL, 0, NULL, &other, NULL));
    numerical_and_affine(other, 2, (int64_t[]){3, 3});
    compute(other, "generators tame_degree elasticity betti_elements minimal_presentation", 0, NULL);
    compute(other, "bullets catenary_degree_of catenary_table tame_degree_of tame_table denumerant denumerant_table "
                   "maximal_denumerant_of min_length max_length elasticity_of min_length_table max_length_table "
                   "plot_delta plot_omega plot_catenary", 2, (int64_t[]){3, 3});
    nsfact_semigroup_free(other);

    OK(nsfact_semigroup_new_block((int64_t[]){2, 2}, 2, (int64_t[]){1, 0, 0, 1, 1, 1}, 3, NULL, &other, NULL));
    compute(other, "generators", 0, NULL);
    nsfact_semigroup_free(other);

    OK(nsfact_semigroup_new_affine_as_given((int64_t[]){3, 0, 1, 1, 0, 3, 2, 2}, 4, 2, NULL, &other, NULL));
    compute(other, "delta_set elasticity graver_basis", 0, NULL);
    compute(other, "factorizations denumerant length_set", 2, (int64_t[]){3, 3});
    nsfact_semigroup_free(other);

    OK(nsfact_semigroup_new_big(large, 3, NULL, &other, NULL));
    compute(other, "generators frobenius_number genus type delta_set catenary_degree betti_elements minimal_presentation", 0, NULL);
    nsfact_semigroup_free(other);

    for (size_t index = 0; index < 3; index++) {
        OK(nsfact_compute_for_set((int64_t[]){2, 0, 1, 0, 3, 0, 5, 0, 0}, 3, 3, of_sets[index], NULL, &value, NULL));
        show(of_sets[index], value);
    }
}

static int visit(void *data, int64_t index, const nsfact_value *row)
{
    SHOW(index);
    walk((const char *)data, row);
    return 0;
}

static void sweeps(void)
{
    const char *const names[] = {"delta_set", "elasticity"};
    const nsfact_sweep_plan plans[] = {
        {.source = NSFACT_SOURCE_GENUS, .from = 1, .to = 2, .time_limit = 600},
        {.source = NSFACT_SOURCE_GENUS, .from = 5, .to = 5, .part = 2, .parts = 3, .skip = 1},
        {.source = NSFACT_SOURCE_FROBENIUS, .to = 3},
        {.source = NSFACT_SOURCE_GENERATORS, .count = 3, .to = 5},
        {.source = NSFACT_SOURCE_SHIFTS, .count = 4, .integers = (int64_t[]){0, 6, 9, 20}, .from = 21, .to = 22},
        {.source = NSFACT_SOURCE_LISTS, .count = 3, .integers = (int64_t[]){3, 5, 4, 6, 0, 3, 1, 1, 3, 0},
         .offsets = (size_t[]){0, 2, 4, 10}, .dimensions = (size_t[]){0, 0, 2}},
        {.source = NSFACT_SOURCE_LISTS_AS_GIVEN, .count = 1, .integers = (int64_t[]){4, 2, 6}, .offsets = (size_t[]){0, 3}}};
    nsfact_sweep_plan plan;
    nsfact_value *value;

    for (size_t index = 0; index < sizeof plans / sizeof *plans; index++) {
        plan = plans[index];
        plan.size = sizeof plan, plan.invariants = names, plan.invariant_count = 2;
        OK(nsfact_sweep(&plan, NULL, &value, NULL));
        show("rows", value);
    }
    nsfact_sweep_plan_init(&plan, sizeof plan);
    plan.source = NSFACT_SOURCE_GENUS, plan.from = 3, plan.to = 3, plan.invariants = names, plan.invariant_count = 1;
    OK(nsfact_sweep_stream(&plan, visit, "streamed", NULL, NULL));
    OK(nsfact_sweep_tally(&plan, NULL, &value, NULL));
    show("tally", value);
}

static uint64_t room(void *data)
{
    ++*(int *)data;
    return 1 << 30;
}

static void options_and_descriptions(const nsfact_semigroup *s)
{
    nsfact_options options;
    nsfact_value *value;
    int asked = 0;

    nsfact_options_init(&options, sizeof options);
    options.confirm = 1, options.keep = 1;
    OK(nsfact_compute(s, "delta_set", NULL, 0, &options, &value, NULL));
    show("confirmed", value);
    SHOW(nsfact_compute(s, "delta_form", NULL, 0, &options, &value, NULL) == NSFACT_UNCONFIRMED);
    options.confirm = 0, options.copy_limit = 100, options.copy_room = room, options.progress_data = &asked;
    OK(nsfact_compute(s, "omega_table", (int64_t[]){0, 1000}, 2, &options, &value, NULL));
    nsfact_value_free(value);
    SHOW(asked);
    nsfact_semigroup_forget(s);
    printf("%d %d %d %d\n", NSFACT_TIME_LIMIT, NSFACT_DISAGREEMENT, NSFACT_UNCONFIRMED, NSFACT_KIND_INFINITY);

    OK(nsfact_describe("omega_witness_of", &value, NULL));
    const nsfact_value *parameter = nsfact_value_item(nsfact_value_field(value, "parameters"), 0);
    const nsfact_value *methods = nsfact_value_field(value, "methods");
    walk("name", nsfact_value_field(value, "name"));
    walk("shape", nsfact_value_field(value, "shape"));
    walk("+fields", nsfact_value_field(value, "fields"));
    walk("depicts", nsfact_value_field(value, "depicts"));
    walk("subcommand", nsfact_value_field(value, "subcommand"));
    walk("gap", nsfact_value_field(nsfact_value_field(value, "gap"), "name"));
    walk("parameter", nsfact_value_field(parameter, "name"));
    walk("is_vector", nsfact_value_field(parameter, "is_vector"));
    walk("is_optional", nsfact_value_field(parameter, "is_optional"));
    SHOW(nsfact_value_kind(nsfact_value_field(value, "summary")));
    SHOW(nsfact_value_kind(nsfact_value_field(value, "cost")));
    SHOW(nsfact_value_kind(nsfact_value_field(methods, "numerical")));
    SHOW(nsfact_value_kind(nsfact_value_field(methods, "affine")));
    nsfact_value_free(value);
}

int main(void)
{
    nsfact_semigroup *s;
    OK(nsfact_semigroup_new((int64_t[]){6, 9, 20}, 3, NULL, &s, NULL));
    every_name(s);
    sweeps();
    options_and_descriptions(s);
    nsfact_semigroup_free(s);
    return 0;
}
