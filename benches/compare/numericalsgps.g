# Against numericalsgps, each from the generators.

Row := function(work, ours, theirs)
    PrintRow([work, _NSFact.Duration(ours), _NSFact.Duration(theirs), QuoInt(theirs, ours)]);
end;

Measure := function(generators, request)
    local arguments, work, call, row;
    if IsString(request) then
        request := [request];
    fi;
    arguments := Concatenation(request{[2 .. Length(request)]}, [generators]);
    work := Concatenation(request[1], "(", Filtered(JoinStringsWithSeparator(arguments), c -> c <> ' '), ")");
    call := {} -> CallFuncList(NSFact.(request[1]), arguments);
    if besideRelease then
        Serve(work, call);
        return;
    fi;
    row := NSFact.Compare(generators, rec(invariants := [request], quiet := true)).rows[1];
    agreed := agreed and row.agree;
    if not row.agree then
        _NSFact.PrintComparison(row);
    fi;
    # Compare passes options to nsfact, which a plain call does not pay for.
    Row(work, _NSFact.Time(call).time, row.numericalsgpsTime);
end;

Print("\n### Against numericalsgps ", InstalledPackageVersion("numericalsgps"), ", in GAP ", GAPInfo.Version, "\n\n",
    "| Call | nsfact | numericalsgps | Ratio |\n|---|---|---|---|\n");
large := [1001, 1211, 1421, 1631, 2841];
for S in [[10, 17, 19, 25, 31], [51, 53, 55, 117], [7, 15, 17, 18, 20], [7, 19, 20, 25, 29], [11, 53, 73, 87],
          [31, 73, 77, 87, 91], [100, 121, 142, 163, 284]] do
    Measure(S, "DeltaSet");
od;
for row in [[[6, 9, 20], 1000], [[11, 13, 15], 1000], [[11, 13, 15], 3000], [[11, 13, 15], 10000], [[15, 27, 32, 35], 1000],
            [[10, 12, 15, 16, 17], 500], [[10, 12, 15, 16, 17], 50000]] do
    Measure(row[1], ["OmegaTable", 0, row[2]]);
od;
Measure([7, 15, 17, 18, 20], ["Factorizations", 1000]);
Measure([51, 53, 55, 117], ["FactorizationTable", 1, 5000]);
Measure([31, 73, 77, 87, 91], ["DeltaTable", 1, 20000]);
Measure([7, 15, 17, 18, 20], ["LengthSet", 1000]);
Measure([11, 53, 73, 87], ["CatenaryTable", 0, 1000]);

lists := List(NumericalSemigroupsWithGenus(8), MinimalGenerators);
work := "Δ, ω and c of the 67 semigroups of genus 8, by the switch";
times := OnAndOff(work, {} -> List(List(lists, NumericalSemigroup), S -> [DeltaSet(S), OmegaPrimality(S), CatenaryDegree(S)]));
Row(work, times[1], times[2]);

if slow or besideRelease then
    Measure(large, "DeltaSet");
    Measure([100, 121, 142, 163, 284], ["OmegaTable", 0, 25715]);
    Measure(large, "CatenaryDegree");
    Measure([[5, 3], [5, 11], [2, 7], [11, 4], [3, 3]], ["OmegaPrimality", [26, 28]]);
fi;
