# The rows of switch.g that only put right what numericalsgps gets wrong. docs/numericalsgps.md lists those cases.

CallFuncList(function()
    local ofSemigroup, smallElements, mendFirst;

    ofSemigroup := _NSFact.OfAtoms;

    smallElements := S -> _NSFact.Converted(_NSFact.OfList("apery_set", [_NSFact.TrueAtoms(S)[1]], _NSFact.TrueAtoms(S)),
        apery -> _NSFact.UpToConductor(_NSFact.ByResidue(apery)));

    Append(_NSFact.Replacements, [
        rec(name := "ProportionallyModularNumericalSemigroup", after := _NSFact.Mend),
        rec(name := "NumericalSemigroupByInterval", after := _NSFact.Mend),
        rec(name := "NumericalSemigroupByAperyList",
            # The original takes the list for the Apéry list of the multiplicity, whatever element it belongs to.
            after := function(S)
                if Multiplicity(_NSFact.Copy(S)) < Length(AperyList(S)) then
                    S!.AperyList := Immutable(AperyList(NumericalSemigroup(Concatenation([Length(AperyList(S))], AperyList(S)))));
                fi;
                return S;
            end),
        rec(name := "NumericalSemigroupByGaps",
            # The original stores the list as it is, and then takes it for a set.
            applies := gaps -> IsDenseList(gaps) and not IsSSortedList(gaps),
            fast := gaps -> NumericalSemigroupByGaps(Set(gaps))),
        rec(name := "DeltaSetPeriodicityStartForNumericalSemigroup",
            applies := S -> not _NSFact.Atoms(S) in [fail, [1]],
            fast := S -> _NSFact.Converted(ofSemigroup("delta_periodicity", [], S), periodicity -> periodicity.dissonance)),
        rec(name := "DeltaSetPeriodicityBoundForNumericalSemigroup",
            # The published bound needs three generators. With two, every element past this one has two factorizations.
            fast := function(S)
                local atoms;
                atoms := _NSFact.Atoms(S);
                if IsIdenticalObj(atoms, fail) then
                    return fail;
                elif Length(atoms) = 2 then
                    return 2 * Product(atoms) - Sum(atoms) + 1;
                fi;
                return _NSFact.Answer(NSFACT_COMPUTE, "paper_delta_bound", atoms, [], _NSFact.defaults);
            end),
        rec(name := "IsAdditiveNumericalSemigroup",
            fast := S -> _NSFact.Converted(ofSemigroup("adjustment", [], S), set -> Length(set) = MinimalGenerators(S)[1]))]);

    # Methods that repair a semigroup made before the switch went on. They rank above those that read a stored value.
    mendFirst := {filter, names} -> List(names, name -> rec(name := name, filters := [filter and HasMinimalGenerators],
        rank := GETTER_FLAGS + 1,
        applies := S -> not IsBound(S!.nsfactIsChecked),
        fast := S -> ValueGlobal(name)(_NSFact.Mend(S))));
    Append(_NSFact.Methods, Concatenation(
        mendFirst(HasProportionallyModularConditionNS, ["Generators", "MinimalGenerators", "SmallElements", "Gaps", "FrobeniusNumber", "AperyList"]),
        mendFirst(HasPMInequality, ["Generators", "MinimalGenerators"]),
        mendFirst(HasEquations, ["MinimalGenerators"])));

    Append(_NSFact.Methods, [
        # The original reads a component that does not exist. Without the switch this seldom shows, since other
        # originals store the multiplicity first.
        rec(name := "Multiplicity", filters := [IsNumericalSemigroup and HasAperyList], rank := 2,
            fast := S -> Minimum(Concatenation([Length(AperyList(S))], Filtered(AperyList(S), IsPosInt)))),
        # Above the methods for intervals, and below those for stored gaps.
        rec(name := "SmallElements", filters := [IsNumericalSemigroup and HasProportionallyModularConditionNS], rank := 60,
            fast := smallElements),
        rec(name := "SmallElements", filters := [IsNumericalSemigroup and HasOpenIntervalNS], rank := 60, fast := smallElements),
        rec(name := "Generators", filters := [IsAffineSemigroup and HasPMInequality], rank := 30,
            # The original settles the order of the atoms, except in the plane with g[1] = 0, where it can fail.
            fast := function(M)
                if Dimension(M) = 2 and PMInequality(M)[3][1] = 0 then
                    SetMinimalGenerators(M, _NSFact.TrueAtoms(M));
                else
                    _NSFact.NextMethod(Generators, [M]);
                fi;
                return MinimalGenerators(_NSFact.Mend(M));
            end),
        # The originals read the dimension off the first gap, so they fail if there is none.
        rec(name := "Generators", filters := [IsAffineSemigroup and HasGaps], rank := 2,
            applies := M -> Gaps(M) = [],
            fast := function(M)
                SetMinimalGenerators(M, IdentityMat(Dimension(M)));
                return MinimalGenerators(M);
            end),
        rec(name := "BelongsToAffineSemigroup", filters := [IsHomogeneousList, IsAffineSemigroup and HasGaps], rank := 71,
            applies := {v, M} -> Gaps(M) = [],
            fast := {v, M} -> IsListOfIntegersNS(v) and Length(v) = Dimension(M) and Minimum(v) >= 0),
        rec(name := "CircuitsOfKernelCongruence", filters := [IsHomogeneousList], rank := 30,
            # The original finds none unless the vectors span the space, so it gets independent coordinates.
            applies := vectors -> IsMatrix(vectors) and IsRectangularTable(vectors) and ForAll(Flat(vectors), IsInt)
                and not RankMat(vectors) in [0, Length(vectors[1])],
            fast := vectors -> CircuitsOfKernelCongruence(
                vectors{[1 .. Length(vectors)]}{PositionsProperty(SemiEchelonMat(vectors).heads, IsPosInt)}))]);
end, []);
