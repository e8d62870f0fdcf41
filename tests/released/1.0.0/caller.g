# Every function and option of release 1.0.0.
LoadPackage("nsfact", false);
LoadPackage("numericalsgps", false);
SetPrintFormattingStatus("*stdout*", false);

# Later releases may add fields to a record.
Show := function(label, value)
    local field;
    if IsRecord(value) then
        for field in Set(RecNames(value)) do
            Print("+ ", label, ".", field, ": ", String(value.(field)), "\n");
        od;
    else
        Print(label, ": ", String(value), "\n");
    fi;
end;

Call := function(names, arguments...)
    local name;
    for name in SplitString(names, " ") do
        Show(name, CallFuncList(NSFact.(name), arguments));
    od;
end;

# Where this list is ambiguous, the call has the upgrade step `asGiven := false`.
M := [20, 6, 9, 18];
Call("MinimalGenerators FrobeniusNumber PseudoFrobenius DeltaSet DeltaPeriodicity", M);
Call("DeltaForm", M : asGiven := false);
Call("OmegaPrimality OmegaQuasilinearForm MaximalDenumerant", M);
Call("LengthForms", M : asGiven := false);
Call("Elasticity BettiElements", M);
Call("MinimalPresentation", M : asGiven := false);
Call("CatenaryDegree CatenaryPeriodicity CatenaryDegrees CatenaryForm TameDegree", M);
for n in [43, 60, 10 ^ 30] do
    Call("Contains", n, M);
    Call("DeltaSet DeltaUnion", n, M : asGiven := false);
    Call("OmegaPrimality", n, M);
    Call("Denumerant MaximalDenumerant CompactLengthSet MinLength MaxLength Elasticity", n, M : asGiven := false);
    Call("CatenaryDegree TameDegree", n, M);
od;
Call("Bullets", 60, M : asGiven := false);
Call("DynamicBullets", 60, M);
Call("Factorizations LengthSet", 60, M : asGiven := false);
Call("AperySet", 6, M);
Call("DeltaTable", 58, 60, M : asGiven := false);
Call("OmegaTable", 58, 60, M);
Call("FactorizationTable DenumerantTable LengthSetTable", 58, 60, M : asGiven := false);
Call("CatenaryTable TameTable", 58, 60, M);
Call("OmegaTable", 10 ^ 30, 10 ^ 30 + 1, M);
Call("DeltaTable", 10 ^ 30, 10 ^ 30 + 1, M : asGiven := false);
Call("DeltaPeriodicity", [2, 3]);
Call("CoverMap", [9, 0, 0], 54, 6, M : asGiven := false);
Call("CatenaryDegreeOfSet TameDegreeOfSet RClasses", [[3, 0], [0, 4], [0, 2]]);
Call("DeltaSet", NumericalSemigroup(M));

A := [[3, 0], [0, 3], [1, 1]];
Call("MinimalGenerators DeltaSet OmegaPrimality CatenaryDegree", A);
Call("Contains", [3, 3], A);
Call("Factorizations", [3, 3], A : asGiven := false);
Call("LengthSet DeltaSet OmegaPrimality Divisors", [3, 3], A);
Call("FactorizationTable LengthSetTable DeltaTable OmegaTable", [3, 3], AffineSemigroup(A));

for method in ["auto", "paper", "corners", "heights", "lattice", "euclid"] do
    Call("DeltaSet", M, rec(method := method, memory := 2 ^ 30, threads := 2, asGiven := false));
od;
Call("OmegaPrimality", 60, M, rec(method := "passes"));
Call("LengthSet", 60, M, rec(method := "listing", asGiven := false));
Call("CatenaryDegree TameDegree", 60, M, rec(method := "listing"));
Call("Factorizations Denumerant LengthSet Elasticity DeltaSet", 6, [4, 2, 6], rec(asGiven := true));

iterator := NSFact.FactorizationIterator(60, M : asGiven := false);
Show("first", NextIterator(iterator));
Show("rest", [List(ShallowCopy(iterator)), IsDoneIterator(iterator)]);

results := NSFact.Family([M, NumericalSemigroup(3, 5), [4, 6]], ["DeltaSet", "CatenaryDegree"], rec(threads := 2));
Show("Family", [results{[1, 2]}, IsString(results[3].error), results[3].status]);
Call("Family", [M], "FrobeniusNumber");

file := Filename(DirectoryTemporary(), "picture.svg");
for name in ["DeltaSet", "OmegaPrimality", "LengthSet", "CatenaryDegree"] do
    for range in [[], [0, 100]] do
        RemoveFile(file);
        if name in ["DeltaSet", "LengthSet"] then
            CallFuncList(NSFact.Plot, Concatenation([file, name], range, [M]) : asGiven := false);
        else
            CallFuncList(NSFact.Plot, Concatenation([file, name], range, [M]));
        fi;
        Show("Plot", PositionSublist(StringFile(file), "<svg") <> fail);
    od;
od;

requests := ["MinimalGenerators", "FrobeniusNumber", "PseudoFrobenius", "DeltaSet", "OmegaPrimality", "Elasticity",
    "CatenaryDegree", "TameDegree", "MaximalDenumerant", "BettiElements", "MinimalPresentation", "DeltaPeriodicity",
    ["Factorizations", 12], ["MaxLength", 12], ["Denumerant", 12], ["LengthSet", 12], ["OmegaTable", 0, 6],
    ["CatenaryTable", 0, 6], ["TameTable", 0, 6], ["FactorizationTable", 1, 6], ["DeltaTable", 1, 6]];
comparison := NSFact.Compare([3, 5, 7], rec(invariants := requests, quiet := true));
Show("Compare", comparison.agree);
for row in comparison.rows do
    Show(row.invariant, [row.arguments, row.agree, row.nsfact, row.known = fail, IsBound(row.numericalsgps),
        IsPosInt(row.nsfactTime), IsPosInt(row.numericalsgpsTime)]);
od;

switched := ["FactorizationsElementWRTNumericalSemigroup", "LengthsOfFactorizationsElementWRTNumericalSemigroup",
    "DeltaSetOfFactorizationsElementWRTNumericalSemigroup", "ElasticityOfFactorizationsElementWRTNumericalSemigroup",
    "MaximumDegreeOfElementWRTNumericalSemigroup", "OmegaPrimalityOfElementInNumericalSemigroup",
    "CatenaryDegreeOfElementInNumericalSemigroup", "TameDegreeOfElementInNumericalSemigroup",
    "MaximalDenumerantOfElementInNumericalSemigroup", "DenumerantOfElementInNumericalSemigroup",
    "DeltaSetListUpToElementWRTNumericalSemigroup", "DeltaSetUnionUpToElementWRTNumericalSemigroup"];
switched := List(switched, name -> [name, 18, NumericalSemigroup(M)]);
Append(switched, List(["FactorizationsElementListWRTNumericalSemigroup", "OmegaPrimalityOfElementListInNumericalSemigroup"],
    name -> [name, [18, 20], NumericalSemigroup(M)]));
Append(switched, List(["FactorizationsIntegerWRTList", "LengthsOfFactorizationsIntegerWRTList"], name -> [name, 18, M]));
Append(switched, List(["CatenaryDegreeOfSetOfFactorizations", "TameDegreeOfSetOfFactorizations", "RClassesOfSetOfFactorizations"],
    name -> [name, [[3, 0], [0, 2]]]));
Append(switched, List(["DeltaSetOf", "DeltaSetPeriodicityBoundFor", "ElasticityOf", "OmegaPrimalityOf", "CatenaryDegreeOf",
    "TameDegreeOf", "MaximalDenumerantOf", "BettiElementsOf", "MinimalPresentationOf"],
    name -> [Concatenation(name, "NumericalSemigroup"), NumericalSemigroup(M)]));
Add(switched, ["DeltaSetOfSetOfIntegers", M]);
originals := List(switched, call -> ValueGlobal(call[1]));
NSFact.Accelerate();
for call in switched do
    Show(call[1], [not ValueGlobal(call[1]) in originals, CallFuncList(ValueGlobal(call[1]), call{[2 .. Length(call)]})]);
od;
Show("on", [NSFact.IsAccelerated(), CatenaryDegree(10 ^ 18, NumericalSemigroup(11, 53, 73, 87))]);
NSFact.Accelerate(true);
NSFact.Accelerate(false);
Show("off", [NSFact.IsAccelerated(), List(switched, call -> ValueGlobal(call[1])) = originals]);
Show("InfoNSFact", InfoLevel(InfoNSFact));
