# Live comparison with numericalsgps.
gap> START_TEST("peer");
gap> source := RandomSource(IsMersenneTwister, 1);;
gap> NSFact.Accelerate(false);
gap> Agree := function(list)
>     local S, elements, n;
>     S := NumericalSemigroup(list);
>     elements := Filtered([1 .. 70], n -> n in S);
>     n := Random(source, elements);
>     return ForAll(["MinimalGenerators", "FrobeniusNumber", "PseudoFrobenius", "DeltaSet", "OmegaPrimality", "Elasticity",
>             "BettiElements", "MinimalPresentation", "CatenaryDegree", "TameDegree", "MaximalDenumerant"],
>             name -> NSFact.(name)(list : asGiven := false) = ValueGlobal(name)(S))
>         and ForAll(["Factorizations", "DeltaSet", "OmegaPrimality", "Elasticity", "CatenaryDegree", "TameDegree", "MaximalDenumerant"],
>             name -> NSFact.(name)(n, S) = ValueGlobal(name)(n, S))
>         and NSFact.AperySet(n, S) = Set(AperyList(S, n))
>         and NSFact.OmegaTable(1, 70, S){elements} = OmegaPrimalityOfElementListInNumericalSemigroup(elements, S)
>         and NSFact.DeltaTable(1, 200, S) = DeltaSetListUpToElementWRTNumericalSemigroup(200, S)
>         and NSFact.FactorizationTable(1, 70, S){elements} = List(elements, n -> Factorizations(n, S))
>         and NSFact.LengthSetTable(1, 70, S){elements} = List(elements, n -> LengthsOfFactorizationsElementWRTNumericalSemigroup(n, S));
> end;;
gap> Filtered(List([1 .. 60], i -> RandomGenerators(source, 5, 22)), list -> not Agree(list));
[  ]
gap> AgreeAffine := function(list)
>     local M, x;
>     M := AffineSemigroup(list);
>     x := Sum([1 .. 3], i -> Random(source, list));
>     return NSFact.MinimalGenerators(M) = Set(MinimalGenerators(M)) and NSFact.DeltaSet(list) = DeltaSet(M)
>         and NSFact.CatenaryDegree(list) = CatenaryDegree(M) and NSFact.OmegaPrimality(x, M) = OmegaPrimality(x, M)
>         and NSFact.Factorizations(x, M) = Set(FactorizationsVectorWRTList(x, Set(MinimalGenerators(M))));
> end;;
gap> Filtered(List([1 .. 20], i -> List([1 .. 4], j -> [Random(source, 1, 4), Random(source, 0, 4)])),
>     list -> Length(NSFact.MinimalGenerators(list)) > 2 and not AgreeAffine(list));
[  ]

# The other invariants, on numerical, affine and block monoids. What numericalsgps does not finish is counted.
gap> ReadPackage("nsfact", "gap/tst/cases.g");; ReadPackage("nsfact", "gap/tst/against.g");;
gap> Expect(AgainstPeer(Cases.Requests(source, 4, 7, 3), 2000), 300);

# Compare takes an affine semigroup, and explains what it can.
gap> result := NSFact.Compare(AffineSemigroup([[2, 2], [3, 3]]), rec(invariants := ["Elasticity", "TameDegree"], quiet := true));;
gap> List(result.rows, row -> [row.nsfact, row.numericalsgps, IsString(row.known)]);
[ [ 3/2, 1, true ], [ 3, 3, false ] ]
gap> NSFact.Compare([[2, 2], [3, 3]], rec(invariants := ["AdjacentCatenaryDegree"]));
Error, NSFact.Compare: numericalsgps has the adjacent catenary degree only of an element

# Compare shows what numericalsgps makes of a semigroup whose generators it gets wrong, with the switch off or on.
gap> Faulty := {} -> [NumericalSemigroupByInterval(5 / 2, 6), ProportionallyModularNumericalSemigroup(9, 5, 3),
>     AffineSemigroupByEquations([[2, -2]], [2]), AffineSemigroupByPMInequality([1, 2], 3, [1, 0])];;
gap> Shown := S -> List(NSFact.Compare(S : invariants := "MinimalGenerators", quiet).rows, row -> [row.agree, IsString(row.known)]);;
gap> SetInfoLevel(InfoNumSgps, 0); Set(Faulty(), Shown);
[ [ [ false, true ] ] ]
gap> NSFact.Accelerate(); faulty := Faulty();; Perform(faulty, MinimalGenerators); Set(faulty, Shown);
[ [ [ false, true ] ] ]
gap> NSFact.Accelerate(false); SetInfoLevel(InfoNumSgps, 1);
gap> List(NSFact.Compare([3, 5] : invariants := ["DeltaPeriodicityBound"], quiet).rows, row -> [row.nsfact, row.numericalsgps, IsString(row.known)]);
[ [ 23, 15, true ] ]

# Compare turns the switch off for the peer, and back on.
gap> NSFact.Accelerate();; served := _NSFact.served;;
gap> result := NSFact.Compare([5, 7, 11], rec(quiet := true));;
gap> [result.agree, _NSFact.served = served, NSFact.IsAccelerated()];
[ true, true, true ]
gap> List(Filtered(result.rows, row -> not row.agree), row -> [row.invariant, row.nsfact, row.numericalsgps, IsString(row.known)]);
[ [ "DeltaPeriodicity", 31, 21, true ] ]
gap> NSFact.Compare([5, 7, 11], rec(invariants := [["DeltaSet", 1]]));
Error, The first argument does not belong to the second.
gap> NSFact.IsAccelerated();
true
gap> NSFact.Accelerate(false);

# A wrong result is reported.
gap> right := NSFact.DeltaSet;; NSFact.DeltaSet := S -> [1];;
gap> text := Transcript("wrong := NSFact.Compare([5, 7, 11], rec(invariants := [\"DeltaSet\", \"Elasticity\"]));;");;
gap> NSFact.DeltaSet := right;;
gap> [wrong.agree, PositionSublist(text, "DeltaSet(S): DISAGREE") <> fail, PositionSublist(text, "Elasticity(S): agree") <> fail];
[ false, true, true ]
gap> STOP_TEST("peer");
