# NSFact and the switch on every constructor of numericalsgps. NSFACT_TEST_EFFORT=2 widens the grids.
gap> START_TEST("constructors");
gap> ReadPackage("nsfact", "gap/tst/constructors.g");; NSFact.Accelerate(); NSFact.Accelerate(false); SetInfoLevel(InfoNumSgps, 0);
gap> size := 1;; if IsBound(GAPInfo.SystemEnvironment.NSFACT_TEST_EFFORT) then size := Minimum(3, Int(GAPInfo.SystemEnvironment.NSFACT_TEST_EFFORT)); fi;
gap> Failures := Constructors.Failures;; AreAtoms := Constructors.AreAtoms;; Outcome := Constructors.Outcome;;
gap> cases := Filtered(Constructors.Cases(size), case -> case.atoms <> []);;
gap> numerical := Filtered(cases, case -> not IsBound(case.box));; affine := Filtered(cases, case -> IsBound(case.box));;
gap> Length(numerical) > 1000 and Length(affine) > 200;
true
gap> Difference(Filtered(NamesGVars(), name -> IsBoundGlobal(name) and (StartsWith(name, "NumericalSemigroupBy") or StartsWith(name, "AffineSemigroupBy"))),
>     List(cases, case -> case.name));
[  ]

# NSFact: on a fresh semigroup, after numericalsgps has stored what it can, and in a sweep and a family.
gap> Failures(cases, case -> AreAtoms(case, NSFact.MinimalGenerators(case.make())));
[  ]
gap> Used := function(case)
>     local S, store;
>     S := case.make();
>     if IsBound(case.box) then
>         Outcome({} -> [Generators(S), IsFull(S)]);
>     else
>         for store in [Generators, Gaps, IsProportionallyModularNumericalSemigroup, IsModularNumericalSemigroup] do Outcome({} -> store(S)); od;
>     fi;
>     return S;
> end;;
gap> used := List(cases, Used);; rows := NSFact.Sweep(used, []);;
gap> List(Filtered([1 .. Length(cases)], i -> not AreAtoms(cases[i], rows[i][1])), i -> [cases[i].name, cases[i].arguments]);
[  ]
gap> NSFact.Family(List(numerical, case -> case.make()), "Genus") = List(numerical, case -> [NSFact.Genus(case.atoms)]);
true

# Compare has the right atoms, and explains each difference. It shows an error of numericalsgps as such.
gap> Failures(cases, function(case)
>     local row, theirs;
>     theirs := Outcome({} -> SortedList(MinimalGenerators(case.make())));
>     row := Outcome({} -> _NSFact.CompareOne(case.make(), "MinimalGenerators", [], work -> rec(value := work(), time := 1)));
>     if row = fail then return theirs = fail; fi;
>     return AreAtoms(case, row[1].nsfact) and (row[1].agree or row[1].known <> fail)
>         and (theirs = fail or row[1].agree = (theirs[1] = row[1].nsfact));
> end);
[  ]

# The switch: whichever attribute is asked for first is right, and so are the others after it.
gap> NSFact.Accelerate();
gap> Failures(numerical, function(case)
>     local gaps, right, S;
>     gaps := Filtered([1 .. NSFact.FrobeniusNumber(case.atoms)], n -> not NSFact.Contains(n, case.atoms));
>     right := rec(MinimalGenerators := case.atoms, FrobeniusNumber := NSFact.FrobeniusNumber(case.atoms), Gaps := gaps, Genus := Length(gaps),
>         Multiplicity := case.atoms[1], DeltaSet := NSFact.DeltaSet(case.atoms), PseudoFrobenius := NSFact.PseudoFrobenius(case.atoms),
>         SmallElements := Difference([0 .. NSFact.FrobeniusNumber(case.atoms) + 1], gaps),
>         AperyList := _NSFact.ByResidue(NSFact.AperySet(case.atoms[1], case.atoms)));
>     S := case.make();
>     return Filtered([-2 .. 30], n -> not n in S) = Union([-2, -1], Intersection(gaps, [1 .. 30]))
>         and ForAll(RecNames(right), name -> ValueGlobal(name)(case.make()) = right.(name) and ValueGlobal(name)(S) = right.(name));
> end);
[  ]
gap> Failures(affine, case -> AreAtoms(case, MinimalGenerators(case.make())) and AreAtoms(case, NSFact.MinimalGenerators(Generators(case.make()))));
[  ]

# It also mends a semigroup that was made before, and keeps the order of atoms that numericalsgps has right.
gap> NSFact.Accelerate(false); used := List(cases, Used);; before := List(used, S -> Outcome({} -> MinimalGenerators(S)));;
gap> NSFact.Accelerate();
gap> List(Filtered([1 .. Length(cases)], i -> Elasticity(used[i]) <> NSFact.Elasticity(cases[i].make()) or not AreAtoms(cases[i], MinimalGenerators(used[i]))
>     or before[i] <> fail and SortedList(before[i][1]) = NSFact.MinimalGenerators(used[i]) and before[i][1] <> MinimalGenerators(cases[i].make())),
>     i -> [cases[i].name, cases[i].arguments]);
[  ]

# Closures, searches and random choices.
gap> for on in [false, true] do
>     NSFact.Accelerate(on); Reset(GlobalMersenneTwister, 1);
>     for row in Constructors.Searches() do
>         found := CallFuncList(ValueGlobal(row[1]), row[2]);
>         if not IsList(found) then found := [found]; fi;
>         if found = [] or not ForAll(found, S -> row[3](Filtered([0 .. 60], n -> NSFact.Contains(n, S)))
>             and ForAll([0 .. 60], n -> NSFact.Contains(n, S) = (n in S))) then Print(row[1], "\n"); fi;
>     od;
> od;

# What works without the switch works with it, and gives the same: any call after a replaced one. The originals store other
# attributes than the replacements, so each pair of stored states is tried once.
gap> ReadPackage("nsfact", "gap/tst/cases.g");;
gap> attributes := Filtered(OPERATIONS, operation -> (IsAttribute(operation) or IsProperty(operation)) and ForAny(GET_OPER_FLAGS(operation),
>     flags -> Length(flags) = 1 and IS_EQUAL_FLAGS(flags[1], FLAGS_FILTER(IsNumericalSemigroup))));;
gap> later := Concatenation(attributes, [S -> 7 in S, S -> AperyList(S, 30), KunzCoordinates, S -> S[5], S -> Gaps(S / 2), String, S -> S = NumericalSemigroup(3, 4)]);;
gap> first := List(Concatenation(Cases.basicCalls, List(["DeltaSet", "OmegaPrimality", "CatenaryDegree", "TameDegree", "MaximalDenumerant", "Elasticity"],
>     name -> Concatenation(name, "(n, S)")), ["Factorizations(n, S)", "DeltaSet(S)", "OmegaPrimality(S)", "CatenaryDegree(S)", "TameDegree(S)",
>     "BettiElements(S)", "MinimalPresentation(S)", "Adjustment(S)", "MoebiusFunction(S)(n)", "DenumerantIdeal(S, 1)"]),
>     call -> EvalString(Concatenation("{S, n} -> ", call)));;
gap> samples := List(Set(numerical, case -> case.name), name -> First(numerical, case -> case.name = name and Length(case.atoms) = 3 and case.atoms[1] > 2
>     and case.atoms[3] in [7 .. 9] and not (name = "NumericalSemigroupByInterval" and case.atoms = [3, 4, 5])));;
gap> NSFact.Accelerate(false); samples := Concatenation(Filtered(samples, IsRecord), [rec(name := "N", make := {} -> NumericalSemigroup(1))]);;
gap> states := [];; pairs := 0;; made := [];;
gap> for case in samples do for call in first do
>     # numericalsgps would never return.
>     if case.name = "N" and call = Last(first) then continue; fi;
>     made := List([false, true], function(on) local S; NSFact.Accelerate(on); S := case.make(); return [S, Outcome({} -> call(S, 30))]; end);
>     state := Concatenation([case.name = "N"], List(made, pair -> Set(KnownAttributesOfObject(pair[1]))));
>     if made[1][2] <> fail and not state in states then
>         Add(states, state);
>         values := List([1, 2], function(i) NSFact.Accelerate(i = 2); return List(later, next -> Outcome({} -> next(_NSFact.Copy(made[i][1])))); end);
>         pairs := pairs + Length(later);
>         for i in PositionsProperty(values[1], IsList) do
>             if values[1][i] <> values[2][i] then Print(case.name, call, later[i], values[1][i], values[2][i], "\n"); fi;
>         od;
>     fi;
> od; od;
gap> Length(attributes) > 40 and pairs > 2000;
true
gap> NSFact.Accelerate(false); SetInfoLevel(InfoNumSgps, 1);
gap> STOP_TEST("constructors");
