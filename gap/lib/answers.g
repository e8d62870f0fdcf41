# How the rows of switch.g call the library. Each function gives fail where the original of numericalsgps must run.

# How many calls the library has answered.
_NSFact.served := 0;

_NSFact.Answer := function(kernel, invariant, subject, arguments, settings)
    local result;
    result := _NSFact.Try(kernel, invariant, subject, arguments, settings);
    if IsRecord(result) and IsBound(result.error) then
        return fail;
    fi;
    _NSFact.served := _NSFact.served + 1;
    return result;
end;

# An invariant of the monoid that a list generates, with the default settings.
_NSFact.OfList := {invariant, arguments, list} -> _NSFact.Answer(NSFACT_COMPUTE, invariant, list, arguments, _NSFact.defaults);

# convert(value), or fail if the value is fail.
_NSFact.Converted := function(value, convert)
    if IsIdenticalObj(value, fail) then
        return fail;
    fi;
    return convert(value);
end;

# The minimal generators of a numerical semigroup. They are stored in it, as by the originals, since View shows their number.
_NSFact.Atoms := function(S)
    if not _NSFact.IsNumerical(S) then
        return fail;
    fi;
    return MinimalGenerators(S);
end;

# The invariant of a numerical semigroup. One that has been checked is spared two calls, which count in a loop.
_NSFact.OfAtoms := function(invariant, arguments, S)
    if not (IsNumericalSemigroup(S) and (IsBound(S!.nsfactIsChecked) or _NSFact.IsNumerical(S))) then
        return fail;
    fi;
    return _NSFact.Answer(NSFACT_COMPUTE, invariant, MinimalGenerators(S), arguments, _NSFact.defaults);
end;

# As _NSFact.OfAtoms, but it stores no minimal generators, for an original that does not.
_NSFact.OfGenerators := function(invariant, arguments, S)
    if HasMinimalGenerators(S) then
        return _NSFact.OfAtoms(invariant, arguments, S);
    fi;
    return _NSFact.Answer(NSFACT_COMPUTE, invariant, Generators(S), arguments, _NSFact.defaults);
end;

# Puts m integers, one of each class modulo m, in the order of their residues.
_NSFact.ByResidue := function(integers)
    local modulus, list, n;
    modulus := Length(integers);
    list := EmptyPlist(modulus);
    for n in integers do
        list[n mod modulus + 1] := n;
    od;
    return list;
end;

# The members up to the conductor, given the least member of each residue class, in the order of the residues.
_NSFact.UpToConductor := function(least)
    local modulus, members, n;
    modulus := Length(least);
    members := [];
    for n in [Minimum(least) .. Maximum(Minimum(least), Maximum(least) - modulus + 1)] do
        if n >= least[n mod modulus + 1] then
            Add(members, n);
        fi;
    od;
    return members;
end;
