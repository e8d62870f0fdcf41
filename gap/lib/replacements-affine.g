# What the switch puts in place of the functions of numericalsgps on affine semigroups and lists of vectors.

CallFuncList(function()
    local isVector, areVectors, isElementLike, isLoaded, ordersFactorizations, choosesRelations, atomsOf, ofMonoid,
          ofVectors, hasOwnMethod, presentation, monoid, element, aboveAddOns;

    # Whether v is a non-zero vector of non-negative integers.
    isVector := function(v)
        local entry, sum;
        if not ((IsPlistRep(v) or IsRangeRep(v)) and IsDenseList(v)) then
            return false;
        fi;
        sum := 0;
        for entry in v do
            if not IsInt(entry) or entry < 0 then
                return false;
            fi;
            sum := sum + entry;
        od;
        return sum > 0;
    end;

    areVectors := list -> IsPlistRep(list) and IsRectangularTable(list) and ForAll(list, isVector);
    isElementLike := {v, M} -> IsAffineSemigroup(M) and isVector(v) and Length(v) = Dimension(M);

    # After version 1.4.0, numericalsgps has such a flag for each add-on.
    isLoaded := flag -> ISBOUND_GLOBAL(flag) and VAL_GVAR(flag);

    # These add-ons list solutions in an order of their own, and have their own methods for full semigroups.
    ordersFactorizations := {} -> NumSgpsCanUseNI or NumSgpsCanUse4ti2gap or isLoaded("NumSgpsNormalizExtensionLoaded");
    choosesRelations := {} -> ordersFactorizations() or NumSgpsCanUseSingular or NumSgpsCanUseSI;

    # The minimal generators, in the order in which M has them.
    atomsOf := function(M)
        if not IsAffineSemigroup(M) then
            return fail;
        elif not IsBound(M!.nsfactAtoms) then
            if not areVectors(MinimalGenerators(_NSFact.Mend(M))) then
                return fail;
            fi;
            M!.nsfactAtoms := MinimalGenerators(M);
        fi;
        return M!.nsfactAtoms;
    end;

    ofMonoid := function(invariant, arguments, M)
        M := atomsOf(M);
        if M = fail then
            return fail;
        fi;
        return _NSFact.OfList(invariant, arguments, M);
    end;

    ofVectors := function(invariant, vectors, arguments)
        if not areVectors(vectors) then
            return fail;
        fi;
        return _NSFact.Answer(NSFACT_COMPUTE, invariant, vectors, arguments, _NSFact.asGiven);
    end;

    # Whether an add-on has a method of its own for M, which is a full semigroup.
    hasOwnMethod := M -> ordersFactorizations() and IsAffineSemigroup(M) and HasEquations(M);

    presentation := function(M)
        local atoms, relations, betti, x, classes;
        atoms := atomsOf(M);
        if atoms = fail or choosesRelations() then
            return fail;
        elif Length(atoms[1]) > 1 and IsSSortedList(atoms) then
            return _NSFact.OfList("minimal_presentation", [], atoms);
        fi;
        # Which factorization stands for an R-class depends on the order of the atoms and of the factorizations.
        betti := _NSFact.OfList("betti_elements", [], atoms);
        if betti = fail then
            return fail;
        fi;
        relations := [];
        for x in betti do
            classes := RClassesOfSetOfFactorizations(FactorizationsVectorWRTList(x, atoms));
            Append(relations, List(classes{[2 .. Length(classes)]}, class -> Set([classes[1][1], class[1]])));
        od;
        return relations;
    end;

    monoid := [IsAffineSemigroup];
    element := [IsHomogeneousList, IsAffineSemigroup];
    aboveAddOns := 30;

    _NSFact.Replace(monoid, invariant -> M -> ofMonoid(invariant, [], M), [
        ["DeltaSetOfAffineSemigroup", "delta_set", DeltaSet],
        ["CatenaryDegreeOfAffineSemigroup", "catenary_degree", CatenaryDegree],
        ["EqualCatenaryDegreeOfAffineSemigroup", "equal_catenary_degree"],
        ["HomogeneousCatenaryDegreeOfAffineSemigroup", "homogeneous_catenary_degree"],
        ["MonotoneCatenaryDegreeOfAffineSemigroup", "monotone_catenary_degree"],
        ["ElasticityOfAffineSemigroup", "elasticity", Elasticity]]);

    Append(_NSFact.Replacements, [
        rec(name := "OmegaPrimalityOfAffineSemigroup", operation := OmegaPrimality, filters := monoid,
            applies := M -> not hasOwnMethod(M),
            fast := M -> ofMonoid("omega_primality", [], M)),
        rec(name := "ElasticityOfFactorizationsElementWRTAffineSemigroup", operation := Elasticity, filters := element,
            applies := {v, M} -> isElementLike(v, M) and v in M,
            fast := {v, M} -> ofMonoid("elasticity_of", v, M))]);

    Append(_NSFact.Methods, [
        rec(name := "MinimalGenerators", filters := [IsAffineSemigroup and HasGenerators], rank := 2,
            # The original is quicker for two generators. It fails on a zero vector, which sorts first, and on
            # the empty list of equations that IsFull can store.
            applies := M -> not (HasEquations(M) and Equations(M)[1] <> [] or HasInequalities(M) or HasPMInequality(M)
                or Length(Generators(M)) < 3 and isVector(Generators(M)[1]) and not HasEquations(M)),
            fast := M -> _NSFact.Converted(_NSFact.OfList("generators", [], Generators(M)), function(atoms)
                M!.nsfactAtoms := MakeImmutable(Filtered(Generators(M), v -> PositionSet(atoms, v) <> fail));
                return M!.nsfactAtoms;
            end)),
        # Below the methods for equations, inequalities and gaps.
        rec(name := "BelongsToAffineSemigroup", filters := [IsHomogeneousList, IsAffineSemigroup and HasGenerators], rank := 51,
            fast := function(v, M)
                if not isElementLike(v, M) then
                    return fail;
                elif v in Generators(M) then
                    return true;
                fi;
                return _NSFact.OfList("contains", v, Generators(M));
            end),
        rec(name := "FactorizationsVectorWRTList", filters := [IsHomogeneousList, IsMatrix], rank := aboveAddOns,
            # For one vector the original just divides.
            applies := {v, vectors} -> Length(vectors) > 1 and not ordersFactorizations()
                and isVector(v) and Length(v) = Length(vectors[1]),
            fast := function(v, vectors)
                local found;
                if Length(v) = 1 and areVectors(vectors) and not isLoaded("NumSgps4ti2ExtensionLoaded") then
                    return FactorizationsIntegerWRTList(v[1], List(vectors, vector -> vector[1]));
                fi;
                found := ofVectors("factorizations", vectors, v);
                if found <> fail then
                    Sort(found);
                fi;
                return found;
            end),
        rec(name := "OmegaPrimalityOfElementInAffineSemigroup", filters := element, rank := aboveAddOns,
            # What the original does outside M depends on the add-on.
            applies := {v, M} -> not hasOwnMethod(M) and isElementLike(v, M) and ofMonoid("contains", v, M) = true,
            fast := {v, M} -> ofMonoid("omega_primality_of", v, M)),
        rec(name := "TameDegreeOfAffineSemigroup", filters := monoid, rank := aboveAddOns,
            applies := M -> not hasOwnMethod(M),
            fast := M -> ofMonoid("tame_degree", [], M)),
        rec(name := "BettiElements", filters := monoid, rank := aboveAddOns, fast := M -> ofMonoid("betti_elements", [], M)),
        rec(name := "MinimalPresentationOfAffineSemigroup", filters := monoid, rank := aboveAddOns, fast := presentation),
        rec(name := "IsUniquelyPresented", filters := monoid, rank := aboveAddOns,
            fast := M -> ofMonoid("is_uniquely_presented", [], M)),
        rec(name := "IsGeneric", filters := monoid, rank := aboveAddOns, fast := M -> ofMonoid("is_generic", [], M)),
        rec(name := "DegreesOfPrimitiveElementsOfAffineSemigroup", filters := monoid, rank := aboveAddOns,
            fast := M -> _NSFact.Converted(ofMonoid("primitive_relations", [], M), function(relations)
                local atoms;
                atoms := SortedList(MinimalGenerators(M));
                return Set(Concatenation(List(relations, pair -> pair[1] * atoms), atoms));
            end)),
        rec(name := "GraverBasis", filters := [IsHomogeneousList], rank := aboveAddOns,
            applies := matrix -> not ordersFactorizations() and IsPlistRep(matrix) and IsRectangularTable(matrix),
            fast := matrix -> ofVectors("graver_basis", TransposedMat(matrix), [])),
        rec(name := "PrimitiveRelationsOfKernelCongruence", filters := [IsHomogeneousList], rank := aboveAddOns,
            fast := vectors -> ofVectors("primitive_relations", vectors, [])),
        rec(name := "HilbertBasisOfSystemOfHomogeneousEquations", filters := [IsHomogeneousList, IsHomogeneousList], rank := aboveAddOns,
            # Congruences alone define a block monoid. Otherwise the original can list sums of other solutions too.
            fast := function(rows, moduli)
                local basis, atoms;
                if not ordersFactorizations() and areVectors(rows) and isVector(moduli) and Length(moduli) = Length(rows) then
                    basis := _NSFact.Answer(NSFACT_BLOCK_MONOID, "generators", moduli, TransposedMat(rows), _NSFact.defaults);
                    if basis <> fail then
                        return basis;
                    fi;
                fi;
                basis := _NSFact.NextMethod(HilbertBasisOfSystemOfHomogeneousEquations, [rows, moduli]);
                atoms := _NSFact.AtomsOr(basis);
                return Filtered(basis, v -> PositionSet(atoms, v) <> fail or IsIdenticalObj(atoms, basis));
            end)]);
end, []);
