# The ratios of docs/performance.md against numericalsgps. The Makefile sets `slow`.
LoadPackage("nsfact", false);
LoadPackage("numericalsgps", false);
SetPrintFormattingStatus("*stdout*", false);
agreed := true;

Row := function(work, ours, theirs, target)
    Print("| ", work, " | ", _NSFact.Duration(ours), " | ", _NSFact.Duration(theirs), " | ", QuoInt(theirs, ours), " | ", target, " |\n");
end;

Measure := function(generators, request, target)
    local result, row;
    result := NSFact.Compare(generators, rec(invariants := [request], quiet := true));
    row := result.rows[1];
    agreed := agreed and row.agree;
    if not row.agree then
        _NSFact.PrintComparison(row);
    fi;
    Row(Concatenation(row.invariant, "(", Filtered(JoinStringsWithSeparator(Concatenation(row.arguments, [generators])), c -> c <> ' '), ")"),
        row.nsfactTime, row.numericalsgpsTime, target);
end;

Print("\n### Against numericalsgps ", InstalledPackageVersion("numericalsgps"), ", in GAP ", GAPInfo.Version, "\n\n",
    "| Call | nsfact | numericalsgps | Ratio | Target |\n|---|---|---|---|---|\n");
large := [1001, 1211, 1421, 1631, 2841];
for S in [[10, 17, 19, 25, 31], [51, 53, 55, 117], [7, 15, 17, 18, 20], [7, 19, 20, 25, 29], [11, 53, 73, 87],
          [31, 73, 77, 87, 91], [100, 121, 142, 163, 284]] do
    Measure(S, "DeltaSet", 2000);
od;
for row in [[[6, 9, 20], 1000], [[11, 13, 15], 1000], [[11, 13, 15], 3000], [[11, 13, 15], 10000], [[15, 27, 32, 35], 1000],
            [[10, 12, 15, 16, 17], 500], [[10, 12, 15, 16, 17], 50000]] do
    Measure(row[1], ["OmegaTable", 0, row[2]], 1000);
od;
Measure([7, 15, 17, 18, 20], ["Factorizations", 1000], 50);
Measure([51, 53, 55, 117], ["FactorizationTable", 1, 5000], 15);
Measure([31, 73, 77, 87, 91], ["DeltaTable", 1, 20000], 500);
Measure([7, 15, 17, 18, 20], ["LengthSet", 1000], 10000);
Measure([11, 53, 73, 87], ["CatenaryTable", 0, 1000], 5000);

# The time of `work` with the switch on and off. Both must give the same.
OnAndOff := function(work)
    local on, off;
    NSFact.Accelerate();
    on := _NSFact.Time(work);
    NSFact.Accelerate(false);
    off := _NSFact.Time(work);
    agreed := agreed and on.value = off.value;
    return [on.time, off.time];
end;

lists := List(NumericalSemigroupsWithGenus(8), MinimalGenerators);
times := OnAndOff({} -> List(List(lists, NumericalSemigroup), S -> [DeltaSet(S), OmegaPrimality(S), CatenaryDegree(S)]));
Row("Δ, ω and c of the 67 semigroups of genus 8, by the switch", times[1], times[2], 1000);

if slow then
    Measure(large, "DeltaSet", 1000000);
    Measure([100, 121, 142, 163, 284], ["OmegaTable", 0, 25715], 200000);
    Measure(large, "CatenaryDegree", 20000);
    Measure([[5, 3], [5, 11], [2, 7], [11, 4], [3, 3]], ["OmegaPrimality", [26, 28]], 1000);
fi;

Print("\n### The cheapest calls, with the switch on and off\n\n| Call, with S = ⟨6, 9, 20⟩ | On | Off | Off / on |\n|---|---|---|---|\n");
M := NumericalSemigroup(6, 9, 20);
Z60 := Factorizations(60, M);
for call in ["Factorizations(18, M)", "Factorizations(60, M)", "DeltaSet(60, M)", "Elasticity(60, M)", "MaximumDegree(60, M)",
             "OmegaPrimality(6, M)", "CatenaryDegree(60, M)", "CatenaryDegree(43, M)", "TameDegree(60, M)", "MaximalDenumerant(60, M)",
             "DenumerantOfElementInNumericalSemigroup(60, M)", "LengthsOfFactorizationsIntegerWRTList(60, [6, 9, 20])",
             "DeltaSet([3, 7, 8, 9, 10])", "CatenaryDegree(Z60)", "RClassesOfSetOfFactorizations(Z60)", "Elasticity(M)",
             "BettiElements(M)", "DeltaSetPeriodicityBoundForNumericalSemigroup(M)"] do
    times := OnAndOff(EvalString(Concatenation("{} -> ", call)));
    Print("| `", ReplacedString(ReplacedString(call, "M)", "S)"), "Z60", "Z"), "` | ", _NSFact.Duration(times[1]), " | ",
        _NSFact.Duration(times[2]), " | ", QuoInt(times[2], times[1]), ".", QuoInt(10 * times[2], times[1]) mod 10, " |\n");
od;
QUIT_GAP(agreed);
