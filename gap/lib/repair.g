# The repair of a semigroup for which numericalsgps has stored false generators or gaps.

# The attribute that defines S, with those that its constructor adds; or fail if its stored data cannot be false.
_NSFact.Definition := function(S)
    if IsBound(S!.OpenIntervalNS) or IsBound(S!.SubAdditiveFunctionNS) or IsBound(S!.ProportionallyModularConditionNS)
       or not IsNumericalSemigroup(S) then
        return First([["OpenIntervalNS"], ["SubAdditiveFunctionNS"],
            ["ProportionallyModularConditionNS", "ModularConditionNS", "ClosedIntervalNS"], ["PMInequality", "Dimension"],
            ["Equations", "Dimension"], ["AffineSemigroupInequalities", "Dimension"]], names -> IsBound(S!.(names[1])));
    fi;
    return fail;
end;

# A semigroup with the same stored data, which later calls on S do not change.
_NSFact.Copy := function(S)
    local components, name;
    components := rec();
    for name in NamesOfComponents(S) do
        components.(name) := S!.(name);
    od;
    return Objectify(TypeObj(S), components);
end;

# The minimal generators by the definition of S, in ascending order.
_NSFact.TrueAtoms := function(S)
    if not IsBound(S!.nsfactTrueAtoms) then
        # On a copy, since stored generators change how S prints.
        S!.nsfactTrueAtoms := _NSFact.AtomsOr(_NSFact.GeneratorsOrFail(_NSFact.Copy(S)));
    fi;
    return S!.nsfactTrueAtoms;
end;

# Whether the stored minimal generators or small elements contradict the definition of S.
_NSFact.HasFalseData := function(S)
    local frobenius, genus;
    if HasMinimalGenerators(S) and MinimalGenerators(S) <> _NSFact.TrueAtoms(S)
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

# If S has stored false data, removes all but its definition, and stores its true atoms. In an affine semigroup, those
# that were stored before keep their order. A copy of S as it was is kept for NSFact.Compare.
_NSFact.Mend := function(S)
    local before, atoms, name;
    if _NSFact.Definition(S) = fail then
        S!.nsfactIsChecked := true;
        return S;
    elif HasMinimalGenerators(S) then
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
