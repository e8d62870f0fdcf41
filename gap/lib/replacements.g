# What the switch puts in place of the functions of numericalsgps on factorizations in numerical semigroups.

CallFuncList(function()
    local compute, ofSemigroup, ofElement, isListOfIntegers, areElements, isDense, zeroOutside, upTo,
          progressionAsRange, ofList, ofSet, lifted, primitiveDegrees, element, semigroup, list;

    compute := _NSFact.Answer;
    ofSemigroup := _NSFact.OfAtoms;

    # The originals have nothing to compute at 0 or outside S. Some refuse a negative n before they test
    # membership, which can store what shows when S is viewed.
    ofElement := function(invariant, n, S)
        if not (IsPosInt(n) and _NSFact.IsNumerical(S) and n in S) then
            return fail;
        fi;
        return ofSemigroup(invariant, [n], S);
    end;

    # For the invariants that are 0 outside S. An original may store the minimal generators even then.
    zeroOutside := function(invariant, n, S)
        if not (IsPosInt(n) and _NSFact.IsNumerical(S) and HasMinimalGenerators(S)) then
            return ofElement(invariant, n, S);
        elif (HasAperyList(S) or HasSmallElements(S)) and not n in S then
            return 0;
        fi;
        return ofSemigroup(invariant, [n], S);
    end;

    upTo := function(invariant, arguments, S)
        if not IsPosInt(Last(arguments)) then
            return fail;
        fi;
        return ofSemigroup(invariant, arguments, S);
    end;

    # Where the original gives a range, which prints differently.
    progressionAsRange := function(set)
        if set <> fail and Length(set) > 1 then
            ConvertToRangeRep(set);
        fi;
        return set;
    end;

    isListOfIntegers := list -> IsRangeRep(list) and list <> [] or IsPlistRep(list) and list <> [] and IsDenseList(list) and ForAll(list, IsInt);

    # Whether one table over the span of the list is cheaper than a call for each entry.
    isDense := {list, waste} -> Maximum(list) - Minimum(list) < waste * Length(list);

    # Whether every entry is in S. It is enough to test the least entry of each class modulo the least generator.
    areElements := function(list, S)
        local modulus, seen, n;
        if not _NSFact.IsNumerical(S) then
            return false;
        elif not HasGenerators(S) then
            return ForAll(list, n -> n in S);
        fi;
        modulus := Generators(S)[1];
        if modulus > Length(list) then
            return ForAll(list, n -> n in S);
        fi;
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
        return compute(NSFACT_COMPUTE, invariant, list, [n], _NSFact.asGiven);
    end;

    ofSet := function(invariant, vectors)
        if not (IsPlistRep(vectors) and IsDenseList(vectors) and Length(vectors) > 1 and Length(Set(vectors)) = Length(vectors)) then
            return fail;
        fi;
        return compute(NSFACT_COMPUTE_FOR_SET, invariant, vectors, [], _NSFact.defaults);
    end;

    # An invariant of the affine monoid that the vectors `others` generate together with (1, a), for each atom a of S.
    lifted := function(invariant, others, S)
        local atoms;
        atoms := _NSFact.Atoms(S);
        if atoms = fail or atoms = [1] then
            return fail;
        fi;
        return compute(NSFACT_COMPUTE, invariant, Concatenation(others, List(atoms, atom -> [1, atom])), [], _NSFact.defaults);
    end;

    # The atoms, and the values of the primitive relations of the lifted monoid.
    primitiveDegrees := function(others, S)
        local relations, values;
        relations := lifted("primitive_relations", others, S);
        if relations = fail then
            return fail;
        fi;
        values := Concatenation(List(others, vector -> vector[2]), MinimalGenerators(S));
        return Set(Concatenation(List(relations, pair -> pair[1] * values), MinimalGenerators(S)));
    end;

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
            fast := function(l, S)
                local distinct, sets;
                if not (isListOfIntegers(l) and Minimum(l) >= 0) then
                    return fail;
                fi;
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
            fast := function(l, S)
                local least, values;
                if not (isListOfIntegers(l) and Minimum(l) >= 0 and areElements(l, S)) then
                    return fail;
                elif not isDense(l, 10000) then
                    values := List(l, n -> ofSemigroup("omega_primality_of", [n], S));
                else
                    least := Minimum(l);
                    values := ofSemigroup("omega_table", [least, Maximum(l)], S);
                    if values <> fail then
                        return values{l - (least - 1)};
                    fi;
                fi;
                if values = fail or fail in values then
                    return fail;
                fi;
                return values;
            end),
        rec(name := "DeltaSetListUpToElementWRTNumericalSemigroup",
            fast := {n, S} -> upTo("delta_table", [1, n], S)),
        rec(name := "DeltaSetUnionUpToElementWRTNumericalSemigroup",
            fast := {n, S} -> progressionAsRange(upTo("delta_union", [n], S))),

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
                if classes = fail then
                    return fail;
                fi;
                classes := List(classes, class -> SortedList(vectors{class + 1}));
                # The original goes by first appearance up to a class of several vectors, and sorts the rest.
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
            fast := function(S)
                local relations;
                relations := ofSemigroup("all_minimal_relations", [], S);
                if relations = fail then
                    return fail;
                fi;
                return Set(relations, pair -> [Maximum(pair), Minimum(pair)]);
            end),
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
            fast := function(S, p)
                local least, ideal;
                if p <= 0 then
                    return fail;
                fi;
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
