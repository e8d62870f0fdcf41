# What the switch puts in place of the functions of numericalsgps on factorizations in numerical semigroups.

CallFuncList(function()
    local ofSemigroup, ofElement, isListOfIntegers, areElements, isDense, zeroOutside, progressionAsRange,
          ofList, ofSet, lifted, primitiveDegrees, element, semigroup, list;

    ofSemigroup := _NSFact.OfAtoms;

    # The originals have nothing to compute at 0 or outside S. The sign of n is tested first, as in some of them, since
    # a test of membership can store attributes that change how S is viewed.
    ofElement := function(invariant, n, S)
        if not (IsPosInt(n) and _NSFact.IsNumerical(S) and n in S) then
            return fail;
        fi;
        return ofSemigroup(invariant, [n], S);
    end;

    # For the invariants that are 0 outside S. An original may store the minimal generators even then.
    zeroOutside := function(invariant, n, S)
        if not (IsPosInt(n) and IsNumericalSemigroup(S) and (IsBound(S!.nsfactIsChecked) or _NSFact.IsNumerical(S))
                and HasMinimalGenerators(S)) then
            return ofElement(invariant, n, S);
        elif (HasAperyList(S) or HasSmallElements(S)) and not n in S then
            return 0;
        fi;
        return ofSemigroup(invariant, [n], S);
    end;

    # Where the original gives a range, which prints differently.
    progressionAsRange := function(set)
        if set <> fail and Length(set) > 1 then
            ConvertToRangeRep(set);
        fi;
        return set;
    end;

    isListOfIntegers := list -> IsRangeRep(list) and list <> [] or IsPlistRep(list) and list <> [] and IsDenseList(list) and ForAll(list, IsInt);

    # Whether a table from the least to the greatest entry of the list has at most `waste` times as many entries as the list.
    isDense := {list, waste} -> Maximum(list) - Minimum(list) < waste * Length(list);

    # Whether every entry is in S. It is enough to test the least entry of each class modulo the least generator.
    areElements := function(list, S)
        local modulus, seen, n;
        if not _NSFact.IsNumerical(S) then
            return false;
        elif not HasGenerators(S) or Generators(S)[1] > Length(list) then
            return ForAll(list, n -> n in S);
        fi;
        modulus := Generators(S)[1];
        seen := BlistList([1 .. modulus], []);
        for n in Set(list) do
            if not seen[n mod modulus + 1] and not n in S then
                return false;
            fi;
            seen[n mod modulus + 1] := true;
        od;
        return true;
    end;

    ofList := function(invariant, n, list)
        if not (IsInt(n) and (IsRangeRep(list) or IsPlistRep(list))) then
            return fail;
        fi;
        return _NSFact.Answer(NSFACT_COMPUTE, invariant, list, [n], _NSFact.asGiven);
    end;

    ofSet := function(invariant, vectors)
        if not (IsPlistRep(vectors) and IsDenseList(vectors) and Length(vectors) > 1 and Length(Set(vectors)) = Length(vectors)) then
            return fail;
        fi;
        return _NSFact.Answer(NSFACT_COMPUTE_FOR_SET, invariant, vectors, [], _NSFact.defaults);
    end;

    # An invariant of the affine monoid that the vectors `others` generate together with (1, a), for each atom a of S.
    lifted := function(invariant, others, S)
        local atoms;
        atoms := _NSFact.Atoms(S);
        if atoms = fail or atoms = [1] then
            return fail;
        fi;
        return _NSFact.OfList(invariant, [], Concatenation(others, List(atoms, atom -> [1, atom])));
    end;

    # The atoms, and the values of the primitive relations of the lifted monoid.
    primitiveDegrees := {others, S} -> _NSFact.Converted(lifted("primitive_relations", others, S), function(relations)
        local values;
        values := Concatenation(List(others, vector -> vector[2]), MinimalGenerators(S));
        return Set(Concatenation(List(relations, pair -> pair[1] * values), MinimalGenerators(S)));
    end);

    element := [IsInt, IsNumericalSemigroup];
    semigroup := [IsNumericalSemigroup];
    list := [IsHomogeneousList];

    _NSFact.Replace(element, invariant -> {n, S} -> ofElement(invariant, n, S), [
        ["FactorizationsElementWRTNumericalSemigroup", "factorizations", Factorizations],
        ["LengthsOfFactorizationsElementWRTNumericalSemigroup", "length_set"],
        ["DeltaSetOfFactorizationsElementWRTNumericalSemigroup", "delta_set_of", DeltaSet],
        ["MaximumDegreeOfElementWRTNumericalSemigroup", "max_length", MaximumDegree],
        ["OmegaPrimalityOfElementInNumericalSemigroup", "omega_primality_of", OmegaPrimality],
        ["MaximalDenumerantOfElementInNumericalSemigroup", "maximal_denumerant_of", MaximalDenumerant]]);
    _NSFact.Replace(element, invariant -> {n, S} -> zeroOutside(invariant, n, S), [
        ["CatenaryDegreeOfElementInNumericalSemigroup", "catenary_degree_of", CatenaryDegree],
        ["DenumerantOfElementInNumericalSemigroup", "denumerant"]]);
    _NSFact.Replace(list, invariant -> vectors -> ofSet(invariant, vectors), [
        ["CatenaryDegreeOfSetOfFactorizations", "catenary_degree", CatenaryDegree],
        ["TameDegreeOfSetOfFactorizations", "tame_degree", TameDegree],
        ["EqualCatenaryDegreeOfSetOfFactorizations", "equal_catenary_degree"],
        ["AdjacentCatenaryDegreeOfSetOfFactorizations", "adjacent_catenary_degree"],
        ["MonotoneCatenaryDegreeOfSetOfFactorizations", "monotone_catenary_degree"]]);
    _NSFact.Replace(semigroup, invariant -> S -> ofSemigroup(invariant, [], S), [
        ["OmegaPrimalityOfNumericalSemigroup", "omega_primality", OmegaPrimality],
        ["CatenaryDegreeOfNumericalSemigroup", "catenary_degree", CatenaryDegree],
        ["TameDegreeOfNumericalSemigroup", "tame_degree", TameDegree],
        ["MaximalDenumerantOfNumericalSemigroup", "maximal_denumerant", MaximalDenumerant],
        ["BettiElementsOfNumericalSemigroup", "betti_elements"],
        ["MinimalPresentationOfNumericalSemigroup", "minimal_presentation"],
        ["EqualCatenaryDegreeOfNumericalSemigroup", "equal_catenary_degree"],
        ["MonotoneCatenaryDegreeOfNumericalSemigroup", "monotone_catenary_degree"],
        ["HomogeneousCatenaryDegreeOfNumericalSemigroup", "homogeneous_catenary_degree"]]);

    Append(_NSFact.Replacements, [
        rec(name := "ElasticityOfFactorizationsElementWRTNumericalSemigroup", operation := Elasticity,
            filters := [IsPosInt, IsNumericalSemigroup],
            fast := {n, S} -> ofElement("elasticity_of", n, S)),
        rec(name := "TameDegreeOfElementInNumericalSemigroup", operation := TameDegree, filters := element,
            fast := function(n, S)
                if _NSFact.IsNumerical(S) and MinimalGenerators(S) = [1] then
                    return fail;
                fi;
                return zeroOutside("tame_degree_of", n, S);
            end),
        rec(name := "MoebiusFunctionAssociatedToNumericalSemigroup",
            fast := function(S, n)
                if not (IsPosInt(n) and _NSFact.IsNumerical(S)) then
                    return fail;
                elif not n in S then
                    return 0;
                elif n in MinimalGenerators(S) then
                    return -1;
                fi;
                return ofSemigroup("moebius", [n], S);
            end),

        rec(name := "FactorizationsElementListWRTNumericalSemigroup",
            applies := {l, S} -> isListOfIntegers(l) and Minimum(l) >= 0,
            fast := function(l, S)
                local distinct, sets;
                distinct := Set(l);
                if isDense(distinct, 1) then
                    sets := ofSemigroup("factorization_table", [distinct[1], Last(distinct)], S);
                else
                    sets := List(distinct, n -> ofSemigroup("factorizations", [n], S));
                fi;
                if sets = fail or fail in sets then
                    return fail;
                fi;
                Perform(sets, Sort);
                return List(l, n -> sets[PositionSorted(distinct, n)]);
            end),
        rec(name := "OmegaPrimalityOfElementListInNumericalSemigroup",
            applies := {l, S} -> isListOfIntegers(l) and Minimum(l) >= 0 and areElements(l, S),
            fast := function(l, S)
                local least, values;
                if isDense(l, 10000) then
                    least := Minimum(l);
                    return _NSFact.Converted(ofSemigroup("omega_table", [least, Maximum(l)], S), table -> table{l - (least - 1)});
                fi;
                values := List(l, n -> ofSemigroup("omega_primality_of", [n], S));
                if fail in values then
                    return fail;
                fi;
                return values;
            end),
        rec(name := "DeltaSetListUpToElementWRTNumericalSemigroup",
            applies := {n, S} -> IsPosInt(n),
            fast := {n, S} -> ofSemigroup("delta_table", [1, n], S)),
        rec(name := "DeltaSetUnionUpToElementWRTNumericalSemigroup",
            applies := {n, S} -> IsPosInt(n),
            fast := {n, S} -> progressionAsRange(ofSemigroup("delta_union", [n], S))),

        rec(name := "FactorizationsIntegerWRTList",
            fast := function(n, l)
                local vectors;
                vectors := ofList("factorizations", n, l);
                if vectors <> fail and Length(Set(l)) < Length(l) then
                    Sort(vectors);
                fi;
                return vectors;
            end),
        rec(name := "LengthsOfFactorizationsIntegerWRTList",
            fast := {n, l} -> ofList("length_set", n, l)),
        rec(name := "DeltaSetOfSetOfIntegers", operation := DeltaSet, filters := list,
            # GAP's kernel does this sooner than the list could be copied to the library.
            fast := function(l)
                if not (isListOfIntegers(l) and Length(l) > 1) then
                    return fail;
                fi;
                l := PlainListCopy(Set(l));
                return Set(l{[2 .. Length(l)]} - l{[1 .. Length(l) - 1]});
            end),
        rec(name := "RClassesOfSetOfFactorizations",
            fast := function(vectors)
                local classes, first, later;
                classes := ofSet("r_classes", vectors);
                if IsIdenticalObj(classes, fail) then
                    return fail;
                fi;
                classes := List(classes, class -> SortedList(vectors{class + 1}));
                # The original lists the classes as they appear, up to the first that has several vectors, and sorts the rest.
                first := PositionProperty(classes, class -> Length(class) > 1);
                if first <> fail then
                    later := [first + 1 .. Length(classes)];
                    classes{later} := SortedList(classes{later});
                fi;
                return classes;
            end),

        rec(name := "DeltaSetOfNumericalSemigroup", operation := DeltaSet, filters := semigroup,
            fast := S -> progressionAsRange(ofSemigroup("delta_set", [], S))),
        rec(name := "ElasticityOfNumericalSemigroup", operation := Elasticity, filters := semigroup,
            # One division, which no call to the library could beat.
            fast := function(S)
                if not _NSFact.IsNumerical(S) then
                    return fail;
                fi;
                S := MinimalGenerators(S);
                return S[Length(S)] / S[1];
            end),
        rec(name := "AllMinimalRelationsOfNumericalSemigroup",
            fast := S -> _NSFact.Converted(ofSemigroup("all_minimal_relations", [], S),
                relations -> Set(relations, pair -> [Maximum(pair), Minimum(pair)]))),
        rec(name := "HomogeneousBettiElementsOfNumericalSemigroup",
            fast := S -> lifted("betti_elements", [[1, 0]], S)),
        rec(name := "DegreesOfEqualPrimitiveElementsOfNumericalSemigroup",
            fast := S -> primitiveDegrees([], S)),
        rec(name := "DegreesOfMonotonePrimitiveElementsOfNumericalSemigroup",
            fast := S -> primitiveDegrees([[1, 0]], S)),
        rec(name := "AdjustmentOfNumericalSemigroup", operation := Adjustment, filters := semigroup,
            fast := S -> progressionAsRange(ofSemigroup("adjustment", [], S)))]);

    Append(_NSFact.Methods, [
        rec(name := "IsUniquelyPresented", filters := semigroup, rank := 1,
            fast := S -> ofSemigroup("is_uniquely_presented", [], S)),
        rec(name := "IsGeneric", filters := semigroup, rank := 1,
            fast := S -> ofSemigroup("is_generic", [], S)),
        rec(name := "DenumerantIdeal", filters := [IsNumericalSemigroup, IsInt], rank := 1,
            applies := {S, p} -> p > 0,
            fast := function(S, p)
                local least, ideal;
                least := ofSemigroup("denumerant_ideal", [p], S);
                # numericalsgps has no empty ideal.
                if least = fail or least = [] then
                    return least;
                fi;
                ideal := IdealOfNumericalSemigroup(least, S);
                SetSmallElements(ideal, _NSFact.UpToConductor(_NSFact.ByResidue(least)));
                return ideal;
            end)]);
end, []);
