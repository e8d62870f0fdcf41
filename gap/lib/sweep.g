# Many monoids in one call.

_NSFact.FamilyOptions := ShallowCopy(_NSFact.Options);
_NSFact.FamilyOptions.timeLimit := _NSFact.Option("a positive number of seconds",
    value -> IsPosRat(value) or IsFloat(value) and value > 0.0,
    function(seconds)
        if IsFloat(seconds) then
            seconds := Int(Minimum(seconds, 1.0e9) * 1.0e6) / 10 ^ 6;
        fi;
        return Int(Minimum(seconds, 10 ^ 9) * 10 ^ 6) + 1;
    end);
_NSFact.FamilyOptions.part := _NSFact.Option("[i, n] with i from 1 to n",
    value -> IsDenseList(value) and Length(value) = 2 and ForAll(value, n -> IsSmallIntRep(n) and n > 0) and value[1] <= value[2],
    IdFunc);

_NSFact.SweepOptions := ShallowCopy(_NSFact.FamilyOptions);
_NSFact.SweepOptions.tally := _NSFact.Options.asGiven;

# The fields of nsfact_sweep_plan that a record stands for, with the kinds of nsfact.h; or fail.
_NSFact.SourceOfRecord := function(source)
    local are;
    are := names -> Set(RecNames(source)) = Set(names) and ForAll(names, name -> name = "shifts" or IsSmallIntRep(source.(name)));
    if are(["genus"]) then
        return rec(kind := 1, from := source.genus, to := source.genus);
    elif RecNames(source) = ["genus"] and IsRange(source.genus) and source.genus <> []
         and source.genus = [source.genus[1] .. Last(source.genus)] then
        return rec(kind := 1, from := source.genus[1], to := Last(source.genus));
    elif are(["frobenius"]) then
        return rec(kind := 2, to := source.frobenius);
    elif are(["generators", "upTo"]) then
        return rec(kind := 3, count := Maximum(0, source.generators), to := source.upTo);
    elif are(["shifts", "from", "to"]) then
        return rec(kind := 4, lists := _NSFact.DirectList(source.shifts), from := source.from, to := source.to);
    fi;
    return fail;
end;

_NSFact.SourceOfList := function(semigroups)
    if not (IsPlistRep(semigroups) or IsList(semigroups) and IsSmallList(semigroups) and ForAll(semigroups, IsCollection)) then
        return fail;
    elif not (IsPlistRep(semigroups) and ForAll(semigroups, IsPlistRep)) then
        semigroups := List(_NSFact.DirectList(semigroups), _NSFact.GeneratorsOrFail);
    fi;
    return rec(kind := 5, lists := semigroups);
end;

# The entries of the catalogue for some functions of NSFact, or their names.
_NSFact.WholeInvariants := function(caller, names)
    if IsFunction(names) or IsString(names) and names <> [] then
        names := [names];
    fi;
    return List(names, function(name)
        if IsFunction(name) then
            name := First(RecNames(NSFact), known -> IsIdenticalObj(NSFact.(known), name));
        fi;
        if not IsString(name) then
            _NSFact.Fail(caller, "each invariant is a function of NSFact or its name, such as NSFact.DeltaSet or \"DeltaSet\"");
        elif not (name in RecNames(_NSFact.Invariants) and IsBound(_NSFact.Invariants.(name)[1])
                  and not IsBound(_NSFact.Invariants.(name)[1].methods.set)) then
            _NSFact.Fail(caller, name, " is not a function of NSFact that takes a semigroup alone");
        fi;
        return _NSFact.Invariants.(name)[1];
    end);
end;

_NSFact.Sweep := function(caller, source, names, settings)
    local plan, name, entries, rows, position;
    plan := rec(from := 0, to := 0, count := 0, lists := [], unread := [], part := 1, parts := 1, microseconds := 0,
        tally := IsBound(settings.tally) and settings.tally);
    for name in RecNames(source) do
        plan.(name) := source.(name);
    od;
    if IsBound(settings.part) then
        plan.part := settings.part[1];
        plan.parts := settings.part[2];
    fi;
    if IsBound(settings.timeLimit) then
        plan.microseconds := settings.timeLimit;
    fi;
    entries := _NSFact.WholeInvariants(caller, names);
    if settings.asGiven = true and (plan.kind <> 5 or ForAny(entries, entry -> IsBound(entry.methods.asGiven) and not entry.gap.asGiven)) then
        _NSFact.Fail(caller, "asGiven is not offered here");
    fi;
    rows := _NSFact.Call(caller, NSFACT_SWEEP, List(entries, entry -> entry.name), plan, [], settings);
    # The kernel knows why it could not read an entry, and the library only that it is empty.
    for position in PositionsBound(plan.unread) do
        if plan.tally then
            _NSFact.Fail(caller, "entry ", position, ": ", plan.unread[position].error);
        elif (position - plan.part) mod plan.parts = 0 then
            rows[(position - plan.part) / plan.parts + 1] := plan.unread[position];
        fi;
    od;
    return rows;
end;

NSFact.Sweep := function(source, names, options...)
    local settings;
    settings := _NSFact.Settings("Sweep", options, _NSFact.SweepOptions);
    if IsRecord(source) then
        source := _NSFact.SourceOfRecord(source);
    else
        source := _NSFact.SourceOfList(source);
    fi;
    if source = fail then
        _NSFact.Fail("Sweep", "the source is a list of monoids, rec(genus := g), where g may be a range, rec(frobenius := f), ",
            "rec(generators := k, upTo := n) or rec(shifts := list, from := a, to := b)");
    elif options <> [] or not (IsDenseList(names) or IsFunction(names)) then
        _NSFact.Fail("Sweep", "the arguments are a source, a list of names, and optionally a record");
    fi;
    return _NSFact.Sweep("Sweep", source, names, settings);
end;

NSFact.Family := function(semigroups, names, options...)
    local settings, source, rows, hasVectors, part, position, S, atoms, value;
    settings := _NSFact.Settings("Family", options, _NSFact.FamilyOptions);
    source := _NSFact.SourceOfList(semigroups);
    if source = fail or options <> [] or not (IsDenseList(names) or IsFunction(names)) then
        _NSFact.Fail("Family", "the arguments are a list of semigroups, a list of names, and optionally a record");
    fi;
    rows := _NSFact.Sweep("Family", source, names, settings);
    hasVectors := settings.asGiven = fail and ForAny(_NSFact.WholeInvariants("Family", names), entry -> entry.dependsOn = "order");
    part := [1, 1];
    if IsBound(settings.part) then
        part := settings.part;
    fi;
    for position in [1 .. Length(rows)] do
        if not IsRecord(rows[position]) then
            atoms := Remove(rows[position], 1);
            if hasVectors then
                S := semigroups[part[1] + part[2] * (position - 1)];
                if IsList(S) and atoms <> S then
                    Add(rows[position], atoms);
                fi;
            fi;
            # An error stands for its whole entry, so that one test finds it.
            for value in rows[position] do
                if IsRecord(value) and IsBound(value.error) and value.status <> _NSFact.TIME_LIMIT then
                    rows[position] := value;
                    break;
                fi;
            od;
        fi;
    od;
    return rows;
end;
