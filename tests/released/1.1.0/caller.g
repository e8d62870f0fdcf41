# The functions and options that release 1.1.0 added.
LoadPackage("nsfact", false);
LoadPackage("numericalsgps", false);
SetPrintFormattingStatus("*stdout*", false);

# Later releases may add fields to a record.
Show := function(label, value)
    local part;
    if IsRecord(value) then
        for part in Set(RecNames(value)) do
            Print("+ ", label, ".", part, ": ", String(value.(part)), "\n");
        od;
    elif IsList(value) and ForAny(value, IsRecord) then
        Print(label, ": ", Length(value), " records\n");
        for part in [1 .. Length(value)] do
            Show(Concatenation(label, ".", String(part)), value[part]);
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

M := [6, 9, 20];
A := NSFact.BlockMonoid([3]);
for pair in [[60, M], [[3, 3], A]] do
    Call("EqualCatenaryDegree AdjacentCatenaryDegree MonotoneCatenaryDegree HomogeneousCatenaryDegree", pair[2]);
    Call("AllMinimalRelations IsUniquelyPresented IsGeneric GraverBasis PrimitiveRelations DeltaRegions", pair[2]);
    Call("DeltaWitnesses OmegaWitness CatenaryWitness TameWitness", pair[2]);
    Call("EqualCatenaryDegree AdjacentCatenaryDegree MonotoneCatenaryDegree LengthDensity LengthCounts", pair[1], pair[2]);
    Call("OmegaWitness ShortestFactorization LongestFactorization Divisors", pair[1], pair[2]);
od;
Call("Genus Type Adjustment LengthDensity", M);
Call("DenumerantPolynomial DenumerantIdeal Moebius ShortestFactorization LengthDensity", 1, M);
Call("MinLengthTable MaxLengthTable ElasticityTable MoebiusTable", 18, 21, M);
Call("WeightedLengthSet", 60, [1, 0, -2], M);
Call("CatenaryWitness TameWitness", [1]);
Call("EqualCatenaryDegreeOfSet AdjacentCatenaryDegreeOfSet MonotoneCatenaryDegreeOfSet", [[2, 0, 1], [0, 3, 0], [5, 0, 0]]);
Call("Genus Type DeltaSet CatenaryDegree", [20, 6, 9, 18]);
Call("FrobeniusNumber Genus Type DeltaSet CatenaryDegree MinimalPresentation", [2 ^ 41, 3 ^ 41, 5 ^ 41]);
Call("Contains Denumerant OmegaPrimality", 10 ^ 61, [10 ^ 30, 10 ^ 30 + 1]);

Call("BlockMonoid", [4], [1, 3]);
Call("BlockMonoid", [2, 2], [[1, 0], [0, 1], [1, 1]]);
Call("TameDegree Elasticity BettiElements MinimalPresentation", AffineSemigroup(A));
Call("Bullets CatenaryDegree TameDegree Denumerant MaximalDenumerant MinLength MaxLength Elasticity", [3, 3], A);
Call("CatenaryTable TameTable DenumerantTable MinLengthTable MaxLengthTable ElasticityTable", [3, 3], A);
Call("Contains DeltaSet CatenaryDegree", [3 ^ 50, 3 ^ 51], A);

Call("Factorizations Denumerant LengthSet", [3, 3], [[3, 0], [1, 1], [0, 3], [2, 2]], rec(asGiven := true));
Call("GraverBasis LengthDensity", [4, 2, 6], rec(asGiven := true));
Call("DeltaSet TameDegree", M, rec(confirm := true, keep := 2 ^ 20));
for method in ["apery", "leads", "programs", "masks"] do
    Call("TameDegree", M, rec(method := method));
od;
NSFact.Forget();

for source in [rec(genus := 2), rec(genus := [1 .. 3]), rec(frobenius := 5), rec(generators := 3, upTo := 6),
    rec(shifts := [0, 6, 9, 20], from := 21, to := 22), [M, NumericalSemigroup(3, 5), A]] do
    Call("Sweep", source, ["DeltaSet", "TameDegree"]);
od;
Call("Sweep", rec(genus := [1 .. 4]), ["DeltaSet"], rec(tally := true, timeLimit := 600));
Call("Sweep", rec(genus := 5), ["TameDegree"], rec(part := [2, 3], confirm := true));
Call("Family", [M, A], ["DeltaSet", "CatenaryDegree"], rec(timeLimit := 600));
rows := NSFact.Sweep([[4, 6], A], ["Genus"]);
Show("failures", List([rows[1], rows[2][2]], failure -> [IsString(failure.error), failure.status]));

file := Filename(DirectoryTemporary(), "picture.svg");
for call in [["TameDegree", M], ["Elasticity", 0, 100, M], ["Factorizations", 60, M], ["Factorizations", [3, 3], A],
    ["DeltaSet", [9, 9], A], ["OmegaPrimality", [9, 9], A], ["CatenaryDegree", [9, 9], A]] do
    RemoveFile(file);
    CallFuncList(NSFact.Plot, Concatenation([file], call));
    Show("Plot", PositionSublist(StringFile(file), "<svg") <> fail);
od;

comparison := NSFact.Compare([[2, 2], [3, 3]], rec(invariants := ["Elasticity", ["LengthSet", [6, 6]]], quiet := true));
Show("Compare", [comparison.agree, List(comparison.rows, row -> [row.invariant, row.arguments, row.nsfact])]);

# Each call gets a new semigroup, which has nothing stored.
Switched := function(names, arguments)
    local name;
    for name in SplitString(names, " ") do
        Show(name, CallFuncList(ValueGlobal(name), arguments()));
    od;
end;

NSFact.Accelerate();
Switched("FrobeniusNumber Genus PseudoFrobenius Type AperyList SmallElements Gaps MinimalGenerators Adjustment \
IsUniquelyPresented IsGeneric EqualCatenaryDegreeOfNumericalSemigroup MonotoneCatenaryDegreeOfNumericalSemigroup \
HomogeneousCatenaryDegreeOfNumericalSemigroup AllMinimalRelationsOfNumericalSemigroup \
HomogeneousBettiElementsOfNumericalSemigroup DegreesOfPrimitiveElementsOfNumericalSemigroup \
DegreesOfEqualPrimitiveElementsOfNumericalSemigroup DegreesOfMonotonePrimitiveElementsOfNumericalSemigroup",
    {} -> [NumericalSemigroup(3, 5, 7)]);
Switched("BelongsToNumericalSemigroup DivisorsOfElementInNumericalSemigroup", {} -> [18, NumericalSemigroup(M)]);
Switched("MoebiusFunctionAssociatedToNumericalSemigroup AperyList", {} -> [NumericalSemigroup(M), 9]);
Switched("EqualCatenaryDegreeOfSetOfFactorizations AdjacentCatenaryDegreeOfSetOfFactorizations \
MonotoneCatenaryDegreeOfSetOfFactorizations", {} -> [NSFact.Factorizations(126, M)]);
Switched("MinimalGenerators DeltaSet Elasticity OmegaPrimality CatenaryDegree TameDegree BettiElements MinimalPresentation \
IsUniquelyPresented IsGeneric MonotoneCatenaryDegreeOfAffineSemigroup HomogeneousCatenaryDegreeOfAffineSemigroup \
DegreesOfPrimitiveElementsOfAffineSemigroup", {} -> [AffineSemigroup(A)]);
Switched("BelongsToAffineSemigroup Factorizations Elasticity OmegaPrimality", {} -> [[3, 3], AffineSemigroup(A)]);
Switched("GraverBasis", {} -> [[[3, 5, 7]]]);
Switched("PrimitiveRelationsOfKernelCongruence", {} -> [A]);
B := AffineSemigroupByEquations([[1, 2, 3]], [4]);
Show("equations", [MinimalGenerators(B), OmegaPrimality(B), TameDegree(B), DeltaSet(B)]);
Show("far", [FrobeniusNumber(NumericalSemigroup(2 ^ 10, 3 ^ 10, 5 ^ 10)), Length(Factorizations(15000, NumericalSemigroup(2, 3)))]);
NSFact.Accelerate(false);
