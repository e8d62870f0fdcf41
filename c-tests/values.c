/* Every function, on good input. */
#include "check.h"

static nsfact_value *compute(const nsfact_semigroup *semigroup, const char *name, size_t count, int64_t a, int64_t b)
{
    const int64_t arguments[] = {a, b};
    nsfact_value *value = NULL;
    OK(nsfact_compute(semigroup, name, arguments, count, NULL, &value, NULL));
    return value;
}

static void kinds(const nsfact_semigroup *s)
{
    nsfact_value *value;
    int64_t integer;
    uint64_t digit;
    char name[8];

    OK(nsfact_delta_set(s, NULL, &value, NULL));
    CHECK(nsfact_value_kind(value) == NSFACT_KIND_INTEGERS && nsfact_value_length(value) == 4);
    CHECK(nsfact_value_data(value)[3] == 4 && was(value, "[1,2,3,4]"));

    value = compute(s, "factorizations", 1, 18, 0);
    CHECK(nsfact_value_kind(value) == NSFACT_KIND_VECTORS && nsfact_value_width(value) == 3);
    CHECK(was(value, "[[3,0,0],[0,2,0]]"));

    value = compute(s, "length_set_table", 2, 17, 18);
    CHECK(nsfact_value_kind(value) == NSFACT_KIND_SET_TABLE && nsfact_value_offsets(value)[2] == 2);
    CHECK(was(value, "[[],[2,3]]"));

    value = compute(s, "delta_periodicity", 0, 0, 0);
    OK(nsfact_value_int64(nsfact_value_field(value, "dissonance"), &integer, NULL));
    CHECK(integer == 91 && nsfact_value_field(value, "absent") == NULL);
    CHECK(nsfact_value_field_name(value, 0, name, sizeof name) == 11 && strcmp(name, "paper_b") == 0);
    CHECK(was(value, "{\"paper_bound\":144,\"dissonance\":91,\"period\":20}"));

    value = compute(s, "elasticity", 0, 0, 0);
    CHECK(nsfact_value_digits(value, 1, &digit, 1) == 1 && digit == 3 && was(value, "\"10/3\""));

    CHECK(was(compute(s, "min_length", 1, 7, 0), "null"));
    CHECK(was(compute(s, "contains", 1, 43, 0), "false"));
    CHECK(was(compute(s, "minimal_presentation", 0, 0, 0), "[[[0,0,3],[1,6,0]],[[0,2,0],[3,0,0]]]"));
}

static void big_integers(const nsfact_semigroup *s)
{
    /* 6 * 2^64 + 1000, and ω(1000) = 170. */
    const uint64_t digits[] = {1000, 6};
    const nsfact_integer n = {digits, 2};
    uint64_t found[2];
    int64_t integer;
    nsfact_value *value;
    OK(nsfact_compute_big(s, "omega_primality_of", &n, 1, NULL, &value, NULL));
    CHECK(nsfact_value_digits(value, 0, found, 2) == 2 && found[0] == 170 && found[1] == 1);
    CHECK(nsfact_value_int64(value, &integer, NULL) == NSFACT_OVERFLOW);
    CHECK(was(value, "18446744073709551786"));
}

typedef struct {
    const nsfact_value *whole;
    int64_t from, next;
    size_t blocks;
} Stream;

/* Where an entry of a flat table starts in its data. */
static const int64_t *start_of(const nsfact_value *table, size_t entry)
{
    const size_t *offsets = nsfact_value_offsets(table), width = nsfact_value_width(table);
    return nsfact_value_data(table) + (offsets ? offsets[entry] : entry) * (width ? width : 1);
}

/* An entry of a table that is a list, or of a block of it that holds only integers. */
static void print_entry(const nsfact_value *table, size_t entry, char *text, size_t size)
{
    if (nsfact_value_kind(table) == NSFACT_KIND_LIST)
        CHECK(nsfact_value_format(nsfact_value_item(table, entry), text, size) < size);
    else
        snprintf(text, size, "%lld", (long long)nsfact_value_data(table)[entry]);
}

static int compare_entries(void *data, int64_t first, const nsfact_value *block)
{
    Stream *stream = (Stream *)data;
    const size_t length = nsfact_value_length(block), skipped = (size_t)(first - stream->from);
    size_t entry;
    CHECK(first == stream->next && skipped + length <= nsfact_value_length(stream->whole));
    stream->next += (int64_t)length;
    stream->blocks++;
    if (nsfact_value_kind(stream->whole) == NSFACT_KIND_LIST) {
        for (entry = 0; entry < length; entry++) {
            char found[64], expected[64];
            print_entry(block, entry, found, sizeof found);
            print_entry(stream->whole, skipped + entry, expected, sizeof expected);
            CHECK(strcmp(found, expected) == 0);
        }
        return 0;
    }
    CHECK(nsfact_value_kind(block) == nsfact_value_kind(stream->whole) && nsfact_value_data(block) != NULL);
    CHECK(nsfact_value_width(block) == nsfact_value_width(stream->whole));
    for (entry = 0; entry < length; entry++) {
        const int64_t *found = start_of(block, entry), *expected = start_of(stream->whole, skipped + entry);
        const ptrdiff_t count = start_of(block, entry + 1) - found;
        CHECK(count == start_of(stream->whole, skipped + entry + 1) - expected);
        CHECK(memcmp(found, expected, (size_t)count * sizeof *found) == 0);
    }
    return 0;
}

static void tables(const nsfact_semigroup *s)
{
    static int64_t table[1044];
    size_t offsets[62], index, streamed = 0;
    char name[64];
    OK(nsfact_omega_table_into(s, -43, COUNT(table), NULL, table, NULL));
    CHECK(table[0] == 1 && table[43] == 0 && table[1043] == 170);
    OK(nsfact_catenary_table_into(s, 0, 401, NULL, table, NULL));
    CHECK(table[18] == 3 && table[100] == 7 && table[400] == 7);
    OK(nsfact_tame_table_into(s, 60, 1, NULL, table, NULL));
    CHECK(table[0] == 10);
    OK(nsfact_factorization_table_into(s, 0, 61, NULL, offsets, table, COUNT(table), NULL));
    CHECK(offsets[61] - offsets[60] == 5 && table[3 * offsets[60]] == 10);

    for (index = 0; nsfact_invariant_name(index, name, sizeof name) > 0; index++) {
        const int64_t to = strstr(name, "factorization") || strstr(name, "length_set") ? 1500 : 20000;
        Stream stream = {NULL, -5, -5, 0};
        nsfact_value *whole;
        if (!strstr(name, "_table"))
            continue;
        stream.whole = whole = compute(s, name, 2, stream.from, to);
        OK(nsfact_stream(s, name, stream.from, to, compare_entries, &stream, NULL, NULL));
        CHECK(stream.next == to + 1 && stream.blocks > 1);
        nsfact_value_free(whole);
        streamed++;
    }
    CHECK(streamed >= 7);
    CHECK(index > 40);
}

static void iterator(void)
{
    nsfact_semigroup *s = semigroup_of(MCNUGGET, 3);
    nsfact_iterator *all;
    int64_t block[7];
    size_t count, total = 0;
    OK(nsfact_iterator_new(s, 60, NULL, &all, NULL));
    nsfact_semigroup_free(s);
    do {
        OK(nsfact_iterator_next(all, NULL, block, COUNT(block), &count, NULL));
        total += count;
    } while (count == 2);
    CHECK(total == 5 && block[2] == 3);
    nsfact_iterator_free(all);
}

static void other_subjects(void)
{
    const int64_t list[] = {4, 2, 6}, vectors[] = {5, 3, 5, 11, 2, 7, 11, 4, 3, 3};
    const int64_t set[] = {3, 0, 0, 2, 0, 4}, generators[] = {6, 9, 20, 4, 6, 3, 5};
    const size_t offsets[] = {0, 3, 5, 7};
    const char *const names[] = {"delta_set", "catenary_degree"};
    nsfact_semigroup *s;
    nsfact_value *value;
    nsfact_error error;

    OK(nsfact_semigroup_new_as_given(list, 3, NULL, &s, NULL));
    CHECK(was(compute(s, "factorizations", 1, 6, 0), "[[1,1,0],[0,3,0],[0,0,1]]"));
    nsfact_semigroup_free(s);

    OK(nsfact_semigroup_new_affine(vectors, 5, 2, NULL, &s, NULL));
    CHECK(was(compute(s, "omega_primality_of", 2, 26, 28), "21"));
    nsfact_semigroup_free(s);

    OK(nsfact_compute_for_set(set, 3, 2, "r_classes", NULL, &value, NULL));
    CHECK(was(value, "[[0],[1,2]]"));

    OK(nsfact_family(generators, offsets, 3, names, 2, NULL, &value, NULL));
    CHECK(nsfact_value_status(nsfact_value_item(value, 1), &error) == NSFACT_INVALID_ARGUMENT);
    CHECK(nsfact_value_kind(nsfact_value_item(value, 2)) == NSFACT_KIND_LIST && nsfact_value_item(value, 3) == NULL);
    CHECK(was(value, "[[[1,2,3,4],7],{\"error\":\"the generators have gcd 2; a numerical semigroup needs gcd 1\"},[[2],5]]"));
}

/* 2^64 and 3. */
static void large_generators(void)
{
    const uint64_t digits[] = {0, 1, 3};
    const nsfact_integer generators[] = {{digits, 2}, {digits + 2, 1}};
    nsfact_semigroup *s = NULL;
    nsfact_value *value = NULL;
    OK(nsfact_semigroup_new_big(generators, 2, NULL, &s, NULL));
    CHECK(was(compute(s, "genus", 0, 0, 0), "18446744073709551615"));
    CHECK(was(compute(s, "factorizations", 1, 6, 0), "[[2,0]]"));
    CHECK(nsfact_compute(s, "omega_form", NULL, 0, NULL, &value, NULL) == NSFACT_LIMIT);
    nsfact_semigroup_free(s);
    CHECK(nsfact_semigroup_new_big(generators, 1, NULL, &s, NULL) == NSFACT_INVALID_ARGUMENT);
    CHECK(nsfact_semigroup_new_big(NULL, 2, NULL, &s, NULL) == NSFACT_NULL_POINTER);
}

static void blocks_and_evidence(const nsfact_semigroup *s)
{
    const int64_t orders[] = {3}, elements[] = {1, 1}, vectors[] = {2, 2, 1, 1};
    int64_t table[4];
    size_t offsets[2];
    nsfact_semigroup *m = NULL;
    nsfact_value *value = NULL;
    nsfact_options options;
    OK(nsfact_semigroup_new_block(orders, 1, NULL, 0, NULL, &m, NULL));
    CHECK(was(compute(m, "generators", 0, 0, 0), "[[0,3],[1,1],[3,0]]"));
    nsfact_semigroup_free(m);
    OK(nsfact_semigroup_new_block(orders, 1, elements, 2, NULL, &m, NULL));
    CHECK(was(compute(m, "elasticity", 0, 0, 0), "\"1/1\""));
    nsfact_semigroup_free(m);
    CHECK(nsfact_semigroup_new_block(orders, 1, NULL, 2, NULL, &m, NULL) == NSFACT_NULL_POINTER);
    OK(nsfact_semigroup_new_affine_as_given(vectors, 2, 2, NULL, &m, NULL));
    CHECK(was(compute(m, "factorizations", 2, 2, 2), "[[0,2],[1,0]]"));
    nsfact_semigroup_free(m);

    value = compute(s, "delta_regions", 0, 0, 0);
    CHECK(nsfact_value_kind(nsfact_value_item(nsfact_value_field(nsfact_value_item(value, 0), "high"), 0)) == NSFACT_KIND_INFINITY);
    nsfact_value_free(value);
    nsfact_options_init(&options, sizeof options);
    options.confirm = 1;
    OK(nsfact_delta_set(s, &options, &value, NULL));
    CHECK(was(value, "[1,2,3,4]"));
    CHECK(nsfact_omega_table_into(s, 0, 4, &options, table, NULL) == NSFACT_UNCONFIRMED);
    CHECK(nsfact_factorization_table_into(s, 0, 1, &options, offsets, table, 4, NULL) == NSFACT_UNCONFIRMED);
}

/* Writes a list of lists of small integers as JSON, reading it by paths alone. */
static char *write_part(const nsfact_value *value, size_t *path, size_t depth, char *end)
{
    uint64_t digit = 0;
    if (nsfact_value_kind_at(value, path, depth) == NSFACT_KIND_UNDEFINED)
        return end + sprintf(end, "null");
    if (nsfact_value_kind_at(value, path, depth) == NSFACT_KIND_INTEGER) {
        const int64_t count = nsfact_value_digits_at(value, path, depth, 0, &digit, 1);
        return end + sprintf(end, "%s%lu", count < 0 ? "-" : "", (unsigned long)digit);
    }
    CHECK(nsfact_value_kind_at(value, path, depth) == NSFACT_KIND_LIST);
    end += sprintf(end, "[");
    for (path[depth] = 0; path[depth] < nsfact_value_length_at(value, path, depth); path[depth]++)
        end = write_part(value, path, depth + 1, end + sprintf(end, "%s", path[depth] > 0 ? "," : ""));
    CHECK(nsfact_value_kind_at(value, path, depth + 1) == NSFACT_KIND_UNDEFINED);
    return end + sprintf(end, "]");
}

static void paths(nsfact_semigroup *s)
{
    static const char *const tables[] = {"omega_table", "min_length_table", "length_set_table", "factorization_table"};
    const uint64_t limbs[] = {0, 20};
    const nsfact_integer far = {limbs, 2};
    size_t path[4], index;
    uint64_t digits[2];
    char text[256];
    nsfact_value *value;
    for (index = 0; index <= COUNT(tables); index++) {
        value = index < COUNT(tables) ? compute(s, tables[index], 2, 17, 24) : compute(s, "graver_basis", 0, 0, 0);
        write_part(value, path, 0, text);
        CHECK(was(value, text));
    }
    /* 20 · 2^64 is 2^64 times the third generator. */
    OK(nsfact_compute_big(s, "shortest_factorization", &far, 1, NULL, &value, NULL));
    path[0] = 2;
    CHECK(nsfact_value_kind_at(value, NULL, 0) == NSFACT_KIND_LIST && nsfact_value_length_at(value, NULL, 0) == 3);
    CHECK(nsfact_value_digits_at(value, path, 1, 0, digits, 2) == 2 && digits[0] == 0 && digits[1] == 1);
    CHECK(nsfact_value_kind_at(value, NULL, 1) == NSFACT_KIND_UNDEFINED);
    CHECK(nsfact_value_length_at(NULL, path, 1) == 0);
    nsfact_value_free(value);
}

int main(void)
{
    char version[32];
    nsfact_semigroup *s = semigroup_of(MCNUGGET, 3);
    sprintf(version, "%d.%d.%d", NSFACT_VERSION_MAJOR, NSFACT_VERSION_MINOR, NSFACT_VERSION_PATCH);
    CHECK(strcmp(version, nsfact_version()) == 0);
    CHECK(nsfact_semigroup_generator_count(s) == 3);
    kinds(s);
    big_integers(s);
    tables(s);
    paths(s);
    iterator();
    other_subjects();
    large_generators();
    blocks_and_evidence(s);
    nsfact_semigroup_free(s);
    return 0;
}
