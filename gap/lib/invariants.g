# The functions of NSFact that are one call to the library.

# For each function, its invariant with no, one and two arguments before the semigroup. A table
# with one argument runs over the divisors of a vector.
_NSFact.Invariants := rec(
    MinimalGenerators := ["generators"],
    FrobeniusNumber := ["frobenius_number"],
    PseudoFrobenius := ["pseudo_frobenius"],
    Contains := [, "contains"],
    AperySet := [, "apery_set"],
    Divisors := [, "divisors"],

    DeltaSet := ["delta_set", "delta_set_of"],
    DeltaTable := [, "delta_table", "delta_table"],
    DeltaUnion := [, "delta_union"],
    DeltaPeriodicity := ["delta_periodicity"],
    DeltaForm := ["delta_form"],

    OmegaPrimality := ["omega_primality", "omega_primality_of"],
    OmegaTable := [, "omega_table", "omega_table"],
    OmegaQuasilinearForm := ["omega_form"],
    Bullets := [, "bullets"],
    DynamicBullets := [, "dynamic_bullets"],

    Factorizations := [, "factorizations"],
    FactorizationTable := [, "factorization_table", "factorization_table"],
    Denumerant := [, "denumerant"],
    DenumerantTable := [, , "denumerant_table"],
    MaximalDenumerant := ["maximal_denumerant", "maximal_denumerant_of"],

    LengthSet := [, "length_set"],
    LengthSetTable := [, "length_set_table", "length_set_table"],
    CompactLengthSet := [, "compact_length_set"],
    MinLength := [, "min_length"],
    MaxLength := [, "max_length"],
    LengthForms := ["length_forms"],
    Elasticity := ["elasticity", "elasticity_of"],

    BettiElements := ["betti_elements"],
    MinimalPresentation := ["minimal_presentation"],
    CatenaryDegree := ["catenary_degree", "catenary_degree_of"],
    CatenaryTable := [, , "catenary_table"],
    CatenaryPeriodicity := ["catenary_periodicity"],
    CatenaryDegrees := ["catenary_degrees"],
    CatenaryForm := ["catenary_form"],
    TameDegree := ["tame_degree", "tame_degree_of"],
    TameTable := [, , "tame_table"]);

Perform(RecNames(_NSFact.Invariants), function(name)
    local invariants, counts;
    invariants := _NSFact.Invariants.(name);
    counts := Filtered([0 .. 2], count -> IsBound(invariants[count + 1]));
    NSFact.(name) := function(arguments...)
        local call, invariant;
        call := _NSFact.Split(name, arguments, counts);
        invariant := invariants[Length(arguments) + 1];
        if call.settings[1] and name = "MinimalGenerators" then
            _NSFact.Fail(name, "asGiven is not offered here");
        fi;
        if IsBound(call.generators[1]) and IsList(call.generators[1]) and arguments <> [] then
            if Length(arguments) > 1 or _NSFact.DirectList(arguments[1]) = fail then
                _NSFact.Fail(name, "in an affine monoid the one argument before the monoid is a vector");
            fi;
            arguments := _NSFact.DirectList(arguments[1]);
        fi;
        return _NSFact.Call(name, NSFACT_COMPUTE, invariant, call.generators, arguments, call.settings);
    end;
end);

NSFact.CoverMap := function(arguments...)
    local call;
    call := _NSFact.Split("CoverMap", arguments, [3]);
    if not IsDenseList(arguments[1]) or Length(arguments[1]) > Length(call.generators) then
        _NSFact.Fail("CoverMap", "the bullet must be a vector with one entry for each minimal generator");
    fi;
    return _NSFact.Call("CoverMap", NSFACT_COMPUTE, "cover_map", call.generators,
        Concatenation(arguments{[2, 3]}, arguments[1]), call.settings);
end;

Perform([["CatenaryDegreeOfSet", "catenary_degree"], ["TameDegreeOfSet", "tame_degree"], ["RClasses", "r_classes"]],
function(row)
    NSFact.(row[1]) := function(arguments...)
        local call, result;
        call := _NSFact.Split(row[1], arguments, [0]);
        if call.settings[1] then
            _NSFact.Fail(row[1], "asGiven is not offered for a set of factorizations");
        fi;
        result := _NSFact.Call(row[1], NSFACT_COMPUTE_FOR_SET, row[2], call.generators, [], call.settings);
        if IsList(result) then
            return List(result, class -> SortedList(call.generators{class + 1}));
        fi;
        return result;
    end;
end);
