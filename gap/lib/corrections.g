# The rows of the switch that only put right what numericalsgps gets wrong, and the repair of what a semigroup has stored.

# The attributes that can define a semigroup whose stored data are false, each with those that its constructor adds.
_NSFact.DEFINITIONS := [["OpenIntervalNS"], ["SubAdditiveFunctionNS"],
    ["ProportionallyModularConditionNS", "ModularConditionNS", "ClosedIntervalNS"], ["PMInequality", "Dimension"],
    ["Equations", "Dimension"], ["AffineSemigroupInequalities", "Dimension"]];

_NSFact.Definition := S -> First(_NSFact.DEFINITIONS, names -> IsBound(S!.(names[1])));

# A semigroup with the same stored data, which later calls on S do not change.
_NSFact.Copy := function(S)
    local components, name;
    components := rec();
    for name in NamesOfComponents(S) do
        components.(name) := S!.(name);
    od;
    return Objectify(TypeObj(S), components);
end;

_NSFact.TrueAtoms := function(S)
    if not IsBound(S!.nsfactTrueAtoms) then
        # On a copy, since stored generators change how S prints.
        S!.nsfactTrueAtoms := _NSFact.AtomsOr(_NSFact.GeneratorsOrFail(_NSFact.Copy(S)));
    fi;
    return S!.nsfactTrueAtoms;
end;

_NSFact.HasFalseData := function(S)
    local frobenius, genus;
    if _NSFact.Definition(S) = fail then
        return false;
    elif HasMinimalGenerators(S) and MinimalGenerators(S) <> _NSFact.TrueAtoms(S)
         and SortedList(MinimalGenerators(S)) <> _NSFact.TrueAtoms(S) then
        return true;
    elif not (IsNumericalSemigroup(S) and HasSmallElements(S)) then
        return false;
    fi;
    frobenius := _NSFact.Try(NSFACT_COMPUTE, "frobenius_number", _NSFact.TrueAtoms(S), [], _NSFact.defaults);
    genus := _NSFact.Try(NSFACT_COMPUTE, "genus", _NSFact.TrueAtoms(S), [], _NSFact.defaults);
    return IsInt(frobenius) and IsInt(genus)
        and [Last(SmallElements(S)), Length(SmallElements(S))] <> [frobenius + 1, frobenius + 2 - genus];
end;

# If S has stored false data, leaves it only its definition and its true atoms, those that it had in their order.
# NSFact.Compare reads the copy of S as it was.
_NSFact.Mend := function(S)
    local before, atoms, name;
    if HasMinimalGenerators(S) or _NSFact.Definition(S) = fail then
        S!.nsfactIsChecked := true;
    fi;
    if _NSFact.HasFalseData(S) then
        before := _NSFact.Copy(S);
        atoms := _NSFact.TrueAtoms(S);
        for name in Difference(NamesOfComponents(S), ["nsfactIsChecked"]) do
            Unbind(S!.(name));
        od;
        if IsAffineSemigroup(S) then
            SET_TYPE_COMOBJ(S, AffineSemigroupsType);
            atoms := DuplicateFreeList(Concatenation(Filtered(MinimalGenerators(before), v -> v in atoms), atoms));
        else
            SET_TYPE_COMOBJ(S, NumericalSemigroupsType);
        fi;
        for name in Filtered(_NSFact.Definition(before), name -> IsBound(before!.(name))) do
            Setter(ValueGlobal(name))(S, before!.(name));
        od;
        SetMinimalGenerators(S, atoms);
        S!.nsfactUnmended := before;
    fi;
    return S;
end;

# Whether S is a numerical semigroup. One that was made before the switch went on is mended here.
_NSFact.IsNumerical := S -> IsNumericalSemigroup(S) and (IsBound(S!.nsfactIsChecked) or IsNumericalSemigroup(_NSFact.Mend(S)));

CallFuncList(function()
    local ofSemigroup, original, smallElements;

    ofSemigroup := _NSFact.OfAtoms;
    original := name -> First(_NSFact.Replacements, row -> row.name = name).original;

    smallElements := function(S)
        local atoms, least;
        atoms := _NSFact.TrueAtoms(S);
        least := _NSFact.Answer(NSFACT_COMPUTE, "apery_set", atoms, [atoms[1]], _NSFact.defaults);
        if least = fail then
            return fail;
        fi;
        return _NSFact.UpToConductor(_NSFact.ByResidue(least));
    end;

    Append(_NSFact.Replacements, [
        rec(name := "ProportionallyModularNumericalSemigroup", after := _NSFact.Mend),
        rec(name := "NumericalSemigroupByInterval", after := _NSFact.Mend),
        rec(name := "NumericalSemigroupByAperyList",
            # The original stores the list as that of the multiplicity, whatever element it belongs to.
            after := function(S)
                if Multiplicity(_NSFact.Copy(S)) < Length(AperyList(S)) then
                    S!.AperyList := Immutable(AperyList(NumericalSemigroup(Concatenation([Length(AperyList(S))], AperyList(S)))));
                fi;
                return S;
            end),
        rec(name := "NumericalSemigroupByGaps",
            # The original stores the list as it is, and then takes it for a set.
            fast := function(gaps)
                if not IsDenseList(gaps) or IsSSortedList(gaps) then
                    return fail;
                fi;
                return original("NumericalSemigroupByGaps")(Set(gaps));
            end),
        rec(name := "DeltaSetPeriodicityStartForNumericalSemigroup",
            fast := function(S)
                local periodicity;
                if _NSFact.Atoms(S) in [fail, [1]] then
                    return fail;
                fi;
                periodicity := ofSemigroup("delta_periodicity", [], S);
                if periodicity = fail then
                    return fail;
                fi;
                return periodicity.dissonance;
            end),
        rec(name := "DeltaSetPeriodicityBoundForNumericalSemigroup",
            # The paper's bound needs three generators. With two, every element past this one has two factorizations.
            fast := function(S)
                local atoms;
                atoms := _NSFact.Atoms(S);
                if atoms <> fail and Length(atoms) = 2 then
                    return 2 * Product(atoms) - Sum(atoms) + 1;
                fi;
                return ofSemigroup("paper_delta_bound", [], S);
            end),
        rec(name := "IsAdditiveNumericalSemigroup",
            fast := function(S)
                local adjustment;
                adjustment := ofSemigroup("adjustment", [], S);
                if adjustment = fail then
                    return fail;
                fi;
                return Length(adjustment) = MinimalGenerators(S)[1];
            end)]);

    # Above the methods that read a stored value, for a semigroup that was made before the switch went on.
    Append(_NSFact.Methods, List(["Generators", "MinimalGenerators", "SmallElements", "Gaps", "FrobeniusNumber", "AperyList"], name ->
        rec(name := name, filters := [HasProportionallyModularConditionNS and HasMinimalGenerators], rank := GETTER_FLAGS + 1,
            fast := function(S)
                if IsBound(S!.nsfactIsChecked) then
                    return fail;
                fi;
                return ValueGlobal(name)(_NSFact.Mend(S));
            end)));

    Append(_NSFact.Methods, [
        # The original reads a component that no longer exists. Without the switch other calls often store the
        # multiplicity first.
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
        # The originals read the dimension off the first gap.
        rec(name := "Generators", filters := [IsAffineSemigroup and HasGaps], rank := 2,
            fast := function(M)
                if Gaps(M) <> [] then
                    return fail;
                fi;
                SetMinimalGenerators(M, IdentityMat(Dimension(M)));
                return MinimalGenerators(M);
            end),
        rec(name := "BelongsToAffineSemigroup", filters := [IsHomogeneousList, IsAffineSemigroup and HasGaps], rank := 71,
            fast := function(v, M)
                if Gaps(M) <> [] then
                    return fail;
                fi;
                return IsListOfIntegersNS(v) and Length(v) = Dimension(M) and Minimum(v) >= 0;
            end),
        rec(name := "CircuitsOfKernelCongruence", filters := [IsHomogeneousList], rank := 30,
            # The original finds none unless the vectors span the space, so it gets independent coordinates.
            fast := function(vectors)
                if not (IsMatrix(vectors) and IsRectangularTable(vectors) and ForAll(Flat(vectors), IsInt))
                   or RankMat(vectors) in [0, Length(vectors[1])] then
                    return fail;
                fi;
                return CircuitsOfKernelCongruence(vectors{[1 .. Length(vectors)]}{PositionsProperty(SemiEchelonMat(vectors).heads, IsPosInt)});
            end)]);
end, []);
