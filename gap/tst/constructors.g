# Every function of numericalsgps that returns a numerical or an affine semigroup, over a grid of arguments.
#
# A case has the `name` of the function, its `arguments`, and `make`, which calls it. `atoms` are worked out naively from
# the function's definition of membership. For an affine semigroup they are those with no coordinate above `box`.

Constructors := rec();

# Whether x is a sum of the generators, which are integers or vectors.
Constructors.IsSum := function(x, generators)
    generators := Filtered(generators, g -> not IsZero(g) and Minimum(Flat([x - g])) >= 0);
    return IsZero(x) or ForAny([1 .. Length(generators)], i -> Constructors.IsSum(x - generators[i], generators{[i .. Length(generators)]}));
end;

# The irreducible elements of a set, which holds every member below one of its own.
Constructors.Irreducibles := function(members)
    local atoms, x;
    atoms := [];
    for x in members do
        if not IsZero(x) and not ForAny(atoms, atom -> x - atom in members) then
            Add(atoms, x);
        fi;
    od;
    return atoms;
end;

# `size` is 1 in CI. A larger one widens every grid.
Constructors.Cases := function(size)
    local cases, source, add, numerical, affine, grid, isSum, made, small, sums, gaps, fractions, lists, list, t, rest;
    cases := [];
    source := RandomSource(IsMersenneTwister, 5);
    isSum := Constructors.IsSum;

    # An argument that is a function stands for a fresh semigroup.
    add := function(name, arguments, case)
        case.name := name;
        case.arguments := arguments;
        case.make := {} -> CallFuncList(ValueGlobal(name), List(arguments, function(argument)
            if IsFunction(argument) then
                return argument();
            fi;
            return StructuralCopy(argument);
        end));
        Add(cases, case);
    end;
    # Every integer past `bound` is a member.
    numerical := function(name, arguments, bound, isMember)
        add(name, arguments, rec(atoms := Constructors.Irreducibles(Set(Filtered([1 .. 2 * bound + 2], isMember)))));
    end;
    affine := function(name, arguments, dimension, isMember)
        local box;
        box := [20, 9, 4][dimension];
        add(name, arguments, rec(box := box, atoms := Constructors.Irreducibles(Set(Filtered(Tuples([0 .. box], dimension), isMember)))));
    end;
    grid := {count, dimension, entries} -> List([1 .. count], i -> List([1 .. dimension], j -> Random(source, entries)));
    made := list -> {} -> NumericalSemigroup(list);
    gaps := list -> Filtered([1 .. 40], x -> not isSum(x, list));
    small := list -> Difference([0 .. Maximum(Concatenation([-1], gaps(list))) + 1], gaps(list));

    for t in Cartesian([1 .. 12 * size], [1 .. 9 * size], [1 .. 4 * size]) do
        numerical("ProportionallyModularNumericalSemigroup", t, t[2], x -> t[1] * x mod t[2] <= t[3] * x);
    od;
    for t in Cartesian([1 .. 9 * size], [1 .. 13 * size]) do
        numerical("ModularNumericalSemigroup", t, t[2], x -> t[1] * x mod t[2] <= x);
    od;
    fractions := Set(Cartesian([1 .. 5 + 2 * size], [1 .. 2 + size]), pair -> pair[1] / pair[2]);
    for t in Combinations(fractions, 2) do
        sums := x -> [Int(x / t[2]) .. Int(x / t[1])];
        rest := Int(t[1] * t[2] / (t[2] - t[1])) + 1;
        numerical("NumericalSemigroupByInterval", t, rest, x -> ForAny(sums(x), k -> k * t[1] <= x and x <= k * t[2]));
        numerical("NumericalSemigroupByOpenInterval", t, rest, x -> ForAny(sums(x), k -> k * t[1] < x and x < k * t[2]));
    od;
    for list in Concatenation(List([0 .. 2], length -> Tuples([0 .. 4 + 2 * size], length))) do
        list := Concatenation(list, [0]);
        if RepresentsPeriodicSubAdditiveFunction(list) then
            numerical("NumericalSemigroupBySubAdditiveFunction", [list], Maximum(list), x -> list[(x - 1) mod Length(list) + 1] <= x);
        fi;
    od;
    for t in Filtered(Cartesian([1 .. 3], [0 .. 3], [1 .. 4 + size]), t -> Gcd(t[2], t[3]) = 1) do
        list := [t[3]];
        while Last(list) < 2000 and t[3] > 1 do
            Add(list, t[1] * Last(list) + t[2]);
        od;
        add("NumericalSemigroupByAffineMap", t, rec(atoms := NSFact.MinimalGenerators(list)));
    od;

    lists := Filtered(Concatenation([[1], [3, 4, 5, 6, 7], [4, 6, 9, 11]], Combinations([2 .. 7], 2), Combinations([3 .. 5 + 2 * size], 3)),
        list -> Gcd(list) = 1 and Maximum(Concatenation([0], gaps(list))) < 30);
    for list in lists do
        rest := gaps(list);
        sums := x -> x >= 0 and not x in rest;
        for t in Concatenation([["NumericalSemigroup", Concatenation(Reversed(list), [0, Sum(list)])], ["NumericalSemigroupByGenerators", list],
                ["NumericalSemigroupByGaps", rest], ["NumericalSemigroupByGaps", Concatenation(Reversed(rest), rest)],
                ["NumericalSemigroupBySmallElements", small(list)], ["NumericalSemigroupBySmallElementsNC", Union(small(list), Last(small(list)) + [1, 2])]],
                List([list[1], Last(list)], m -> ["NumericalSemigroupByAperyList", List([0 .. m - 1], i -> First(i + m * [0 .. 30], sums))])) do
            numerical(t[1], [t[2]], 30, sums);
        od;
        if list <> [1] then
            numerical("NumericalSemigroupByFundamentalGaps", [Filtered(rest, x -> sums(2 * x) and sums(3 * x))], 30, sums);
            numerical("NumericalSemigroupFromNumericalSemigroupPolynomial", [1 + (X(Rationals, 1) - 1) * Sum(rest, x -> X(Rationals, 1) ^ x)], 30, sums);
            t := Filtered([0 .. 70], sums);
            numerical("NumericalSemigroupByNuSequence", [List(t, x -> Number(t, y -> sums(x - y)))], 30, sums);
            numerical("NumericalSemigroupByTauSequence", [List(t, x -> Last(PositionsProperty(t, y -> 2 * y <= x and sums(x - y))) - 1)], 30, sums);
            numerical("AddSpecialGapOfNumericalSemigroup", [Last(rest), made(list)], 30, x -> sums(x) or x = Last(rest));
            t := NSFact.MinimalGenerators(list);
            numerical("BlowUpOfNumericalSemigroup", [made(list)], 12, x -> isSum(x, Concatenation([t[1]], t - t[1])));
            numerical("DilatationOfNumericalSemigroup", [made(list), 2 * list[1]], 45, x -> x > 2 * list[1] and sums(x - 2 * list[1]));
        fi;
        for t in [2, 3] do
            numerical("QuotientOfNumericalSemigroup", [made(list), t], 30, x -> sums(t * x));
            numerical("MultipleOfNumericalSemigroup", [made(list), t, 11], 11, x -> x >= 11 or x mod t = 0 and sums(x / t));
        od;
        numerical("RemoveMinimalGeneratorFromNumericalSemigroup", [list[1], made(list)], 30, x -> sums(x) and x <> list[1]);
        numerical("IntersectionOfNumericalSemigroups", [made(list), made([3, 7])], 30, x -> sums(x) and isSum(x, [3, 7]));
        t := First([1, 3 .. 31], sums);
        numerical("NumericalDuplication", [made(list), list[1] + NumericalSemigroup(list), t], 95,
            x -> IsEvenInt(x) and sums(x / 2) or IsOddInt(x) and sums((x - t) / 2 - list[1]));
        affine("AsAffineSemigroup", [made(list)], 1, x -> sums(x[1]));
    od;
    for t in [[[2], [3]], [[2, 2], [2, 5]], [[3, 2], [1, 4]]] do
        sums := x -> x >= t[1][1] * t[2][1] or x mod t[1][1] = 0;
        numerical("InductiveNumericalSemigroup", t, 30,
            x -> Length(t[1]) = 1 and sums(x) or Length(t[1]) = 2 and (x >= t[1][2] * t[2][2] or x mod t[1][2] = 0 and sums(x / t[1][2])));
    od;

    for rest in List([1 .. 24 * size], i -> [1, 2, 2, 3][i mod 4 + 1]) do
        list := grid(Random(source, 1, 2), rest, [-2 .. 3]);
        affine("AffineSemigroupByInequalities", [list], rest, x -> Minimum(list * x) >= 0);
        t := grid(1, Random(source, 0, 1), [2 .. 4])[1];
        affine("AffineSemigroupByEquations", [list, t], rest,
            x -> ForAll([1 .. Length(list)], i -> list[i] * x = 0 or IsBound(t[i]) and list[i] * x mod t[i] = 0));
        for t in List([1 .. 4], i -> [grid(1, rest, [-2 .. 6])[1], Random(source, 1, [7, 5, 2][rest]), grid(1, rest, [-2, -1, 0, 1, 1, 2, 3])[1]]) do
            affine("AffineSemigroupByPMInequality", t, rest, x -> t[1] * x mod t[2] <= t[3] * x);
        od;
        list := grid(rest + 1, rest, [0 .. 3]);
        affine(Random(source, ["AffineSemigroup", "AffineSemigroupByGenerators"]), [list], rest, x -> isSum(x, list));
        list := Concatenation(DiagonalMat(grid(1, rest, [1 .. 3])[1]), Filtered(grid(1, rest, [0 .. 2]), v -> not IsZero(v)));
        sums := x -> IsZero(x) or ForAny(list, g -> Minimum(x - g) >= 0);
        affine("FiniteComplementIdealExtension", [list], rest, sums);
        t := Filtered(Tuples([0 .. 3], rest), x -> not sums(x));
        if t <> [] then
            affine("AffineSemigroupByGaps", [t], rest, sums);
            made := gaps -> {} -> AffineSemigroupByGaps(gaps);
            affine("AddSpecialGapOfAffineSemigroup", [Last(t), made(t)], rest, x -> sums(x) or x = Last(t));
            affine("RemoveMinimalGeneratorFromAffineSemigroup", [Minimum(list), made(t)], rest, x -> sums(x) and x <> Minimum(list));
        fi;
    od;
    affine("GluingOfAffineSemigroups", [{} -> AffineSemigroup([[2, 0], [0, 2]]), {} -> AffineSemigroup([[1, 1]])], 2, x -> IsEvenInt(Sum(x)));
    affine("LawrenceLiftingOfAffineSemigroup", [{} -> AffineSemigroup([[2]])], 2, x -> isSum(x, [[2, 1], [0, 1]]));
    return cases;
end;

# Functions whose results have no formula for membership: closures, searches and random choices. Each row has the name, the
# arguments, and what must hold of a result, given as its members up to 60.
Constructors.Searches := function()
    local frobenius, genus, isArf, isSymmetric, S, withFrobenius;
    frobenius := members -> Maximum(Difference([-1 .. 60], members));
    genus := members -> 61 - Length(members);
    isArf := members -> ForAll(Combinations(members, 2), pair -> 2 * pair[2] - pair[1] in members or 2 * pair[2] - pair[1] > 60);
    isSymmetric := members -> 2 * genus(members) = frobenius(members) + 1;
    S := {} -> NumericalSemigroup(5, 7, 9);
    withFrobenius := {names, rest} -> List(names, name -> [name, Concatenation([11], rest), members -> frobenius(members) = 11]);
    return Concatenation(
        withFrobenius(["NumericalSemigroupsWithFrobeniusNumber", "NumericalSemigroupsWithFrobeniusNumberFG",
            "NumericalSemigroupsWithFrobeniusNumberPC", "IrreducibleNumericalSemigroupsWithFrobeniusNumber",
            "AnIrreducibleNumericalSemigroupWithFrobeniusNumber", "AlmostSymmetricNumericalSemigroupsWithFrobeniusNumber",
            "ArfNumericalSemigroupsWithFrobeniusNumber", "SaturatedNumericalSemigroupsWithFrobeniusNumber",
            "CompleteIntersectionNumericalSemigroupsWithFrobeniusNumber", "FreeNumericalSemigroupsWithFrobeniusNumber",
            "TelescopicNumericalSemigroupsWithFrobeniusNumber", "NumericalSemigroupsPlanarSingularityWithFrobeniusNumber"], []),
        withFrobenius(["NumericalSemigroupsWithFrobeniusNumberAndMultiplicity", "AlmostSymmetricNumericalSemigroupsWithFrobeniusNumberAndType",
            "IrreducibleNumericalSemigroupsWithFrobeniusNumberAndMultiplicity"], [5]),
        List(["NumericalSemigroupsWithGenus", "NumericalSemigroupsWithGenusPC", "ArfNumericalSemigroupsWithGenus", "RandomNumericalSemigroupWithGenus"],
            name -> [name, [6], members -> genus(members) = 6]),
        List(["NumericalSemigroupsWithMaxPrimitive", "NumericalSemigroupsWithMaxPrimitivePC"],
            name -> [name, [7], members -> Last(Constructors.Irreducibles(members)) = 7]),
        List(["NumericalSemigroupsWithPseudoFrobeniusNumbers", "ANumericalSemigroupWithPseudoFrobeniusNumbers"],
            name -> [name, [[11, 13]], members -> frobenius(members) = 13 and ForAll(members, x -> x = 0 or x > 40 or x + 11 in members)]),
        List(["OverSemigroups", "DecomposeIntoIrreducibles", "ArfClosure", "MEDClosure", "SaturatedClosure"],
            name -> [name, [S()], members -> IsSubset(members, [5, 7, 9])]),
        List(["ArfOverSemigroups", "DecomposeIntoArfIrreducibles"], name -> [name, [NumericalSemigroup([6, 9, 11, 13, 14, 16])], isArf]),
        [["NumericalSemigroupsWithMaxPrimitiveAndMultiplicity", [9, 4], members -> members[2] = 4],
         ["ArfNumericalSemigroupsWithFrobeniusNumberUpTo", [7], isArf], ["ArfNumericalSemigroupsWithGenusUpTo", [4], isArf],
         ["ArfNumericalSemigroupsWithGenusAndFrobeniusNumber", [8, 11], isArf],
         ["AlmostSymmetricNumericalSemigroupsFromIrreducible", [NumericalSemigroup(5, 8, 9, 11)], members -> frobenius(members) = 12],
         ["AlmostSymmetricNumericalSemigroupsFromIrreducibleAndGivenType", [NumericalSemigroup(5, 8, 9, 11), 4], members -> frobenius(members) = 12],
         ["NumericalSemigroupWithGivenElementsAndFrobenius", [[5], 13], members -> 5 in members and frobenius(members) <= 13],
         ["NumericalSemigroupWithRandomElementsAndFrobenius", [2, 5, 13], members -> frobenius(members) <= 13],
         ["RandomNumericalSemigroup", [3, 7], members -> members[2] <= 7],
         ["RandomModularNumericalSemigroup", [9], members -> frobenius(members) < 9],
         ["RandomProportionallyModularNumericalSemigroup", [9], members -> frobenius(members) < 9],
         ["LegendrianGenericNumericalSemigroup", [3, 7], members -> IsSubset(members, [3, 4, 7])],
         ["SemigroupOfValuesOfCurve_Local", [[X(Rationals, 1) ^ 4, X(Rationals, 1) ^ 6 + X(Rationals, 1) ^ 7]], members -> 13 in members and isSymmetric(members)],
         ["SemigroupOfValuesOfCurve_Global", [[X(Rationals, 1) ^ 4, X(Rationals, 1) ^ 6 + X(Rationals, 1)]], members -> 7 in members and isSymmetric(members)],
         ["SemigroupOfValuesOfPlaneCurveWithSinglePlaceAtInfinity", [X(Rationals, 2) ^ 3 - X(Rationals, 1) ^ 2], members -> genus(members) = 1],
         ["ProjectionOfGoodSemigroup", [CartesianProductOfNumericalSemigroups(S(), S()), 1], members -> Constructors.Irreducibles(members) = [5, 7, 9]]]);
end;

# Whether these are the atoms of the case.
Constructors.AreAtoms := function(case, atoms)
    if IsBound(case.box) then
        atoms := Filtered(atoms, atom -> Maximum(atom) <= case.box);
    fi;
    return SortedList(atoms) = case.atoms;
end;

# The name and arguments of each case for which `holds` is false.
Constructors.Failures := {cases, holds} -> List(Filtered(cases, case -> not holds(case)), case -> [case.name, case.arguments]);

# The value of `work` in a list, or fail if it raises an error, which is not shown.
Constructors.Outcome := function(work)
    local errors, outcome;
    errors := ERROR_OUTPUT;
    MakeReadWriteGVar("ERROR_OUTPUT");
    ASS_GVAR("ERROR_OUTPUT", OutputTextNone());
    outcome := CALL_WITH_CATCH(work, []);
    ASS_GVAR("ERROR_OUTPUT", errors);
    if outcome[1] then
        return [outcome[2]];
    fi;
    return fail;
end;
