# The rows of the switch that only put right what numericalsgps gets wrong.

CallFuncList(function()
    local ofSemigroup, original, smallElements, mendFirst;

    ofSemigroup := _NSFact.OfAtoms;
    # The function of numericalsgps that a row has replaced.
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
            # The original takes the list for the Apéry list of the multiplicity, whatever element it belongs to.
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

    # Methods above those that read a stored value, for a semigroup that was made before the switch went on.
    mendFirst := {filter, names} -> List(names, name -> rec(name := name, filters := [filter and HasMinimalGenerators],
        rank := GETTER_FLAGS + 1,
        fast := function(S)
            if IsBound(S!.nsfactIsChecked) then
                return fail;
            fi;
            return ValueGlobal(name)(_NSFact.Mend(S));
        end));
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
