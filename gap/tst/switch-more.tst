# The switch on generators, gaps and membership, on relations, and on affine semigroups.
gap> START_TEST("switch-more");
gap> NSFact.Accelerate();; ReadPackage("nsfact", "gap/tst/cases.g");; ReadPackage("nsfact", "gap/tst/against.g");;
gap> source := RandomSource(IsMersenneTwister, 3);;

# On ordinary input each call reaches the library.
gap> numerical := "S := NumericalSemigroup(106, 109, 120, 471);; n := 458;; z := [[3, 0, 0], [0, 2, 0], [1, 1, 1]];;";;
gap> NotServed(numerical, Concatenation(Cases.basicCalls, Cases.numericalCalls));
[  ]
gap> affine := "l := [[0, 3], [1, 2], [2, 2], [3, 0]];; S := AffineSemigroup(l);; v := [6, 7];;";;
gap> NotServed(Concatenation(affine, "MinimalGenerators(S);"), Cases.affineCalls);
[ "MinimalGenerators(S)" ]
gap> NotServed(affine, ["MinimalGenerators(S)"]);
[  ]
gap> NotServed("S := AffineSemigroup([[6], [9], [20]]);; MinimalGenerators(S);", ["DeltaSetOfAffineSemigroup(S)"]);
[  ]

# On random input, edges and errors included, each prints the same with the switch on and off.
# The exceptions are defects of numericalsgps, which defects.tst has.
gap> Expect(OnAgainstOff(Cases.Basic(source, 600), 10 ^ 6, ["<rec>.aperylist"]), 500);
gap> Expect(OnAgainstOff(Cases.Numerical(source, 8, 8), 2000, ["<rec>.aperylist", "MaximumList"]), 125);
gap> Expect(OnAgainstOff(Cases.Affine(source, 5, 3), 2000, ["MaximumList"]), 105);

# Its choice of relations stays.
gap> Expect(OnAgainstOff(List(["AffineSemigroup([[6], [10], [15]])", "AffineSemigroupByGaps([[1, 0]])"],
>     S -> Cases.Code(Concatenation("S := ", S, ";;"), ["MinimalPresentation(S)"])), 10 ^ 5, []), 2);

# An add-on with an order of its own keeps the calls that show it. Only its flag is set here.
gap> small := "l := [[0, 2], [1, 1], [2, 0]];; S := AffineSemigroup(l);; v := [2, 2];; MinimalGenerators(S);";;
gap> NumSgpsCanUseNI := true;; NotServed(small, ["FactorizationsVectorWRTList(v, l)", "DeltaSet(S)"]); NumSgpsCanUseNI := false;;
[ "FactorizationsVectorWRTList(v, l)" ]
gap> row := First(_NSFact.Methods, row -> row.name = "MinimalPresentationOfAffineSemigroup");;
gap> NumSgpsCanUseSingular := true;; row.fast(S); NumSgpsCanUseSingular := false;; row.fast(S);
fail
[ [ [ 0, 2, 0 ], [ 1, 0, 1 ] ] ]

# After version 1.4.0 the add-ons set other flags, and 4ti2 sorts the factorizations in dimension 1 too.
gap> WithFlag := function(flag, work)
>     local before, result;
>     before := IsBoundGlobal(flag) and ValueGlobal(flag);
>     ASS_GVAR(flag, true); result := work(); ASS_GVAR(flag, before);
>     return result;
> end;;
gap> WithFlag("NumSgpsNormalizExtensionLoaded", {} -> NotServed(small, ["FactorizationsVectorWRTList(v, l)", "DeltaSet(S)"]));
[ "FactorizationsVectorWRTList(v, l)" ]
gap> NSFact.Accelerate(); WithFlag("NumSgps4ti2ExtensionLoaded", {} -> FactorizationsVectorWRTList([30], [[4], [6], [9]])); NSFact.Accelerate(false);
[ [ 0, 2, 2 ], [ 0, 5, 0 ], [ 3, 0, 2 ], [ 3, 3, 0 ], [ 6, 1, 0 ] ]
gap> STOP_TEST("switch-more");
