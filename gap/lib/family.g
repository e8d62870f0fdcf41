# Many semigroups in one call.

NSFact.Family := function(semigroups, names, options...)
    local settings, invariants;
    if Length(options) > 1 or not ForAll(options, IsRecord) or not (IsPlistRep(semigroups) or IsList(semigroups) and ForAll(semigroups, IsCollection)) or not IsDenseList(names) then
        _NSFact.Fail("Family", "the arguments are a list of semigroups, a list of names, and optionally a record");
    fi;
    settings := _NSFact.Settings("Family", Concatenation(options, [rec()])[1], _NSFact.Options);
    if settings.asGiven then
        _NSFact.Fail("Family", "asGiven is not offered for families");
    fi;
    if IsString(names) and names <> [] then
        names := [names];
    fi;
    invariants := [];
    Perform(names, function(name)
        if not (IsString(name) and name in RecNames(_NSFact.Invariants) and IsBound(_NSFact.Invariants.(name)[1])
                and not IsBound(_NSFact.Invariants.(name)[1].methods.set)) then
            _NSFact.Fail("Family", name, " is not a function of NSFact that takes a semigroup alone");
        fi;
        Add(invariants, _NSFact.Invariants.(name)[1].name);
    end);
    if not (IsPlistRep(semigroups) and ForAll(semigroups, IsPlistRep)) then
        semigroups := List(_NSFact.Generators("Family", semigroups), _NSFact.GeneratorsOrFail);
    fi;
    return _NSFact.Call("Family", NSFACT_FAMILY, invariants, semigroups, [], settings);
end;
