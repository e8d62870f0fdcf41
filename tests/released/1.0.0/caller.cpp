// Every class and function of the C++ header of release 1.0.0.
#include <nsfact.hpp>

#include <iostream>

using namespace nsfact;

static_assert(std::is_base_of_v<std::runtime_error, Error> && std::is_copy_assignable_v<Semigroup>);
static_assert(std::is_copy_assignable_v<Value> && std::is_move_constructible_v<Factorizations>);
static_assert(std::is_same_v<std::iterator_traits<Rows::iterator>::value_type, Span>);
static_assert(std::is_same_v<std::iterator_traits<Factorizations::iterator>::value_type, Span>);

static std::ostream &operator<<(std::ostream &out, Span span) {
    for (const std::int64_t entry : span)
        out << entry << ' ';
    return out << "; ";
}

static std::ostream &operator<<(std::ostream &out, const Semigroup::Integers &list) { return out << Span(list.data(), list.size()); }

static std::ostream &operator<<(std::ostream &out, const Rows &rows) {
    for (const Span row : rows)
        out << row;
    return out << rows.size() << " rows, from " << rows[0][0] << ' ' << (*rows.begin()++).size();
}

static std::ostream &operator<<(std::ostream &out, const BigInteger &integer) {
    out << (integer.negative ? '-' : '+');
    for (const std::uint64_t digit : integer.digits)
        out << digit << ',';
    return out;
}

template <class... Parts> static void say(const Parts &...parts) { ((std::cout << parts << ' '), ...) << ".\n"; }

template <class Work> static void refused(Work work) {
    try {
        work();
        say("not refused");
    } catch (const Error &error) {
        say("status", error.status(), error.what()[0] != '\0');
    } catch (int thrown) {
        say("thrown", thrown);
    }
}

int main() {
    const Semigroup s{6, 9, 20};
    const Options options{1 << 30, 2, "paper", nullptr};
    say(s.delta_set(), s.delta_set(options), s.omega_table(998, 1000), s.omega_table(0, 1, options), s.get() != nullptr);
    say(Semigroup(Semigroup::Integers{3, 5}, options).compute("frobenius_number").integer());
    say(Semigroup::as_given({4, 2, 6}, {}).compute("factorizations", {6}).text());
    say(Semigroup::affine({{3, 0}, {0, 3}, {1, 1}}, {}).compute("length_set", {3, 3}, options).text());

    const Value lengths = s.compute("length_set", {60}), z = s.compute("factorizations", {18});
    const Value sets = s.compute("length_set_table", {59, 60}), table = s.compute("factorization_table", {17, 18});
    const Value ratio = s.compute("elasticity"), far = s.compute_big("omega_primality_of", {{false, {1000, 6}}}, {});
    say(lengths.kind(), lengths.size(), lengths.integers().vector(), nsfact_value_length(lengths.get()));
    say(z.rows(), sets.rows(), table.rows(1), Rows(lengths.integers().begin(), nullptr, 2, 2));
    say(ratio.numerator(), ratio.denominator(), far.numerator(), far.denominator());
    say(s.compute("omega_form").field("period").integer(), compute_for_set({{3, 0}, {0, 2}}, "r_classes", {}).text());

    nsfact_value *raw = nullptr;
    nsfact_delta_set(s.get(), nullptr, &raw, nullptr);
    say(Value(std::shared_ptr<nsfact_value>(raw, nsfact_value_free)).text());

    for (const Span factorization : s.factorizations(60, {}))
        say(factorization);
    s.stream("omega_table", 1000, 1000, [](std::int64_t first, const Block &block) {
        say(first, block.kind(), block.size(), block.integers(), block.text(), block.get() != nullptr);
    });
    s.stream("length_set_table", 60, 60, [](std::int64_t, const Block &block) { return say(block.rows()), true; }, options);
    Semigroup{10, 11, 12, 13, 14, 15, 16, 17}.stream("denumerant_table", 100000, 100000, [](std::int64_t, const Block &block) {
        say(block.item(0).numerator(), block.item(0).denominator());
        refused([&] { block.item(0).integer(); });
    });

    const Value results = family({{6, 9, 20}, {4, 6}}, {"delta_set", "catenary_degree"}, {});
    say(results.item(0).item(1).integer());
    refused([&] { results.item(1); });
    refused([&] { z.integers(); });
    refused([&] { Semigroup{4, 6}; });
    refused([&] { throw Error(nsfact_error{NSFACT_LIMIT, "a limit"}); });
    refused([&] { s.stream("omega_table", 0, 9, [](std::int64_t, const Block &) { return false; }); });
    Options watched;
    say(watched.memory, watched.threads, watched.method);
    watched.progress = [](const char *, std::uint64_t, std::uint64_t) -> bool { throw 7; };
    refused([&] { s.omega_table(0, 50000000, watched); });
}
