# Whole scripts of the kind that researchers write, which use only numericalsgps without add-ons, with the switch on and off.

scripts := [
    rec(name := "Δ, ω, c and the elasticity of each element up to 220 of ⟨11, 25, 29, 37⟩", run := function()
        local S;
        S := NumericalSemigroup(11, 25, 29, 37);
        return List(Filtered([1 .. 220], n -> n in S),
            n -> [DeltaSet(n, S), OmegaPrimality(n, S), CatenaryDegree(n, S), Elasticity(n, S)]);
    end),
    rec(name := "F, genus, type, Betti elements and c of ⟨n, n + 6, n + 9, n + 20⟩, n = 200 to 230", run := function()
        return List(List([200 .. 230], n -> NumericalSemigroup(n + [0, 6, 9, 20])),
            S -> [FrobeniusNumber(S), Genus(S), Type(S), BettiElements(S), CatenaryDegree(S)]);
    end),
    rec(name := "type, presentation, c, t and ω of the gluings a⟨3, 5, 7⟩ + b⟨2, 3⟩, a ≤ 13, b ≤ 17", run := function()
        local left, right, rows, a, b, S;
        left := NumericalSemigroup(3, 5, 7);
        right := NumericalSemigroup(2, 3);
        rows := [];
        for a in Filtered([4 .. 13], a -> a in right) do
            for b in Filtered([8 .. 17], b -> b in left and Gcd(a, b) = 1) do
                S := NumericalSemigroup(Concatenation(a * MinimalGenerators(left), b * MinimalGenerators(right)));
                Add(rows, [Type(S), MinimalPresentation(S), CatenaryDegree(S), TameDegree(S), OmegaPrimality(S)]);
            od;
        od;
        return rows;
    end),
    rec(name := "type, presentation, c, ω and t of all semigroups with Frobenius number 15", run := function()
        return List(NumericalSemigroupsWithFrobeniusNumber(15),
            S -> [MinimalGenerators(S), Type(S), MinimalPresentation(S), CatenaryDegree(S), OmegaPrimality(S), TameDegree(S)]);
    end),
    rec(name := "presentation, Δ, c, ω and the elasticity of ⟨(3, 0), (0, 4), (1, 2), (a, b)⟩, 2 ≤ a ≤ 5, b ≤ 3", run := function()
        return List(List(Cartesian([2 .. 5], [1 .. 3]), last -> AffineSemigroup([[3, 0], [0, 4], [1, 2], last])),
            M -> [MinimalPresentation(M), DeltaSet(M), CatenaryDegree(M), OmegaPrimality(M), Elasticity(M)]);
    end),
    rec(name := "atoms, Betti elements, c, c_eq, Δ, ω, t and the elasticity of B(C4), from its congruence", run := function()
        local M;
        M := AffineSemigroupByEquations([[1, 2, 3]], [4]);
        return [MinimalGenerators(M), BettiElements(M), CatenaryDegree(M), EqualCatenaryDegreeOfAffineSemigroup(M), DeltaSet(M),
            OmegaPrimality(M), TameDegree(M), Elasticity(M)];
    end)];

SetInfoLevel(InfoNumSgps, 0);
_NSFact.NeedPeer("Compare");

if besideRelease then
    NSFact.Accelerate();
    for script in scripts do
        Serve(script.name, script.run);
    od;
    QUIT_GAP(true);
fi;

# Before the switch has ever been on, so that none of its methods is in the way.
for script in scripts do
    script.off := _NSFact.Time(script.run);
od;

Print("\n### Whole scripts, with the switch on and off\n\n| Script | On | Off | Off / on |\n|---|---|---|---|\n");
NSFact.Accelerate();
for script in scripts do
    on := _NSFact.Time(script.run);
    agreed := agreed and String(on.value) = String(script.off.value);
    PrintRow([script.name, _NSFact.Duration(on.time), _NSFact.Duration(script.off.time), QuoInt(script.off.time, on.time)]);
od;
