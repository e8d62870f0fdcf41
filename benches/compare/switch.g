# What the switch costs where numericalsgps has little to do.

Print("\n### The cheapest calls, with the switch on and off\n\n| Call, with S = ⟨6, 9, 20⟩ | On | Off | Off / on |\n|---|---|---|---|\n");
M := NumericalSemigroup(6, 9, 20);
Z60 := Factorizations(60, M);
for call in ["Factorizations(18, M)", "Factorizations(60, M)", "DeltaSet(60, M)", "Elasticity(60, M)", "MaximumDegree(60, M)",
             "OmegaPrimality(6, M)", "CatenaryDegree(60, M)", "CatenaryDegree(43, M)", "TameDegree(60, M)", "MaximalDenumerant(60, M)",
             "DenumerantOfElementInNumericalSemigroup(60, M)", "LengthsOfFactorizationsIntegerWRTList(60, [6, 9, 20])",
             "DeltaSet([3, 7, 8, 9, 10])", "CatenaryDegree(Z60)", "RClassesOfSetOfFactorizations(Z60)", "Elasticity(M)",
             "BettiElements(M)", "DeltaSetPeriodicityBoundForNumericalSemigroup(M)"] do
    work := Concatenation("`", ReplacedString(ReplacedString(call, "M)", "S)"), "Z60", "Z"), "`");
    times := OnAndOff(work, EvalString(Concatenation("{} -> ", call)));
    PrintRow([work, _NSFact.Duration(times[1]), _NSFact.Duration(times[2]), Ratio(times[2], times[1])]);
od;
