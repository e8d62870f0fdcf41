// The classes and functions that release 1.1.0 added to the C++ header.
#include <nsfact.hpp>

#include <iostream>

using namespace nsfact;

template <class... Parts> static void say(const Parts &...parts) { ((std::cout << parts << ' '), ...) << ".\n"; }

int main() {
    const Semigroup s{6, 9, 20};
    Options options;
    say(options.keep, options.confirm);
    options.keep = 1 << 20, options.confirm = true;
    say(s.compute("delta_set", {}, options).text(), s.compute("tame_witness").field("atom").integer());
    try {
        s.compute("delta_form", {}, options);
    } catch (const Error &error) {
        say("status", error.status());
    }
    s.forget();

    say(Semigroup::big({{false, {1, 1}}, {false, {2, 1}}}).compute("frobenius_number").text());
    say(Semigroup::affine_as_given({{3, 0}, {1, 1}, {0, 3}, {2, 2}}).compute("factorizations", {3, 3}).text());
    say(Semigroup::block({2, 4}).compute("generators").size());
    say(Semigroup::block({2, 2}, {{1, 0}, {0, 1}, {1, 1}}, {}).compute("generators").text());
    say(describe("delta_set_of").field("subcommand").text());

    for (const Sweep &sweep : {Sweep::genus(1, 3), Sweep::frobenius(5), Sweep::generators(3, 6), Sweep::shifts({0, 6, 9, 20}, 21, 22),
                               Sweep::lists({{6, 9, 20}, {3, 5}}), Sweep::lists({{4, 2, 6}}, true),
                               Sweep::affine({{{0, 3}, {1, 1}, {3, 0}}})})
        say(sweep.rows({"delta_set", "elasticity"}).text());
    Sweep::genus(5, 5).part(2, 3).skip(1).time_limit(600).stream({"tame_degree"}, [](std::int64_t index, const Block &row) {
        say(index, row.item(0).text(), row.item(1).integer());
    });
    const Value tally = Sweep::genus(1, 4).tally({"delta_set"}, options);
    for (std::size_t index = 0; index < tally.size(); index++) {
        const Value row = tally.item(index);
        say(row.field("values").text(), row.field("count").integer(), row.field("example").text());
    }
}
