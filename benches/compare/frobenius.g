# The Frobenius number of three generators, each call from the bare list.

_NSFact.NeedPeer("Compare");
source := RandomSource(IsMersenneTwister, 45);
Draw := function(size)
    local list;
    repeat
        list := Set([1 .. 3], index -> Random(source, size, 3 * size));
    until Gcd(list) = 1 and Length(NSFact.MinimalGenerators(list)) = 3;
    return list;
end;

Theirs := list -> FrobeniusNumber(NumericalSemigroup(list));

MedianTime := {way, ten} -> QuoInt(Sum(SortedList(List(ten, list -> Turn({} -> way(list), true))){[5, 6]}), 2);

Print("\n### The Frobenius number of three generators from GAP, medians of ten\n\n",
    "| N | nsfact | numericalsgps | Ratio |\n|---|---|---|---|\n");
lists := fail;
for digits in [3, 6 .. 18] do
    lists := List([1 .. 10], index -> Draw(10 ^ digits));
    if besideRelease then
        Serve(Concatenation("ten Frobenius numbers of three generators near 10^", String(digits)),
            {} -> List(lists, NSFact.FrobeniusNumber));
        continue;
    fi;
    agreed := agreed and List(lists, NSFact.FrobeniusNumber) = List(lists, Theirs);
    medians := [MedianTime(NSFact.FrobeniusNumber, lists), MedianTime(Theirs, lists)];
    PrintRow(Concatenation([Concatenation("10^", String(digits))], List(medians, _NSFact.Duration),
        [Ratio(medians[2], medians[1])]));
od;
