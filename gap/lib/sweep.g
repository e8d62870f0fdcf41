# NSFact.Sweep and NSFact.Family: invariants of many monoids in one call. See docs/sweeps.md.

_NSFact.FamilyOptions := ShallowCopy(_NSFact.Options);
_NSFact.FamilyOptions.timeLimit := _NSFact.Option("seconds", value -> IsRat(value) or IsFloat(value), IdFunc);
_NSFact.FamilyOptions.part := _NSFact.Option("[i, n]", value -> IsDenseList(value) and ForAll(value, IsInt), IdFunc);

_NSFact.SweepOptions := ShallowCopy(_NSFact.FamilyOptions);
_NSFact.SweepOptions.tally := _NSFact.Options.asGiven;

# One of the settings of nsfact_sweep_plan. The library knows what they mean, and checks them.
_NSFact.SweepSetting := function(name, value)
    if IsRange(value) and Length(value) > 1 and value[2] = value[1] + 1 then
        value := Concatenation(String(value[1]), "..", String(Last(value)));
    elif IsDenseList(value) and Length(value) <= 2 ^ 20 and ForAll(value, IsInt) then
        value := JoinStringsWithSeparator(value, ",");
    elif IsRat(value) and not IsInt(value) then
        value := Float(value);
    fi;
    return Concatenation(name, "=", String(value), ";");
end;

# The generators of each monoid of a list, or fail if it is no such list.
_NSFact.GeneratorLists := function(monoids)
    if IsPlistRep(monoids) and ForAll(monoids, IsPlistRep) then
        return monoids;
    elif IsPlistRep(monoids) or IsList(monoids) and IsSmallList(monoids) and ForAll(monoids, IsCollection) then
        return List(_NSFact.DirectList(monoids), _NSFact.GeneratorsOrFail);
    fi;
    return fail;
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

_NSFact.Part := function(settings)
    if IsBound(settings.part) then
        return settings.part;
    fi;
    return [1, 1];
end;

# `source` is a record, or what _NSFact.GeneratorLists gives.
_NSFact.Sweep := function(caller, source, names, settings)
    local plan, entries, rows, position, part;
    plan := rec(lists := source, unread := [], settings := List(Filtered(["part", "timeLimit", "tally"],
        name -> IsBound(settings.(name))), name -> _NSFact.SweepSetting(name, settings.(name))));
    if IsRecord(source) then
        plan.lists := fail;
        Append(plan.settings, List(RecNames(source), name -> _NSFact.SweepSetting(name, source.(name))));
    fi;
    plan.settings := CopyToStringRep(Concatenation(plan.settings));
    entries := _NSFact.WholeInvariants(caller, names);
    if settings.asGiven = true and (IsRecord(source) or ForAny(entries, entry -> IsBound(entry.methods.asGiven) and not entry.gap.asGiven)) then
        _NSFact.Fail(caller, "asGiven is not offered here");
    fi;
    rows := _NSFact.Call(caller, NSFACT_SWEEP, List(entries, entry -> entry.name), plan, [], settings);
    # The kernel knows why it could not read an entry, and the library only that it is empty.
    part := _NSFact.Part(settings);
    for position in PositionsBound(plan.unread) do
        if IsBound(settings.tally) and settings.tally then
            _NSFact.Fail(caller, "entry ", position, ": ", plan.unread[position].error);
        elif (position - part[1]) mod part[2] = 0 then
            rows[(position - part[1]) / part[2] + 1] := plan.unread[position];
        fi;
    od;
    return rows;
end;

NSFact.Sweep := function(source, names, options...)
    local settings;
    settings := _NSFact.Settings("Sweep", options, _NSFact.SweepOptions);
    if not IsRecord(source) then
        source := _NSFact.GeneratorLists(source);
    fi;
    if source = fail or options <> [] or not (IsDenseList(names) or IsFunction(names)) then
        _NSFact.Fail("Sweep", "the arguments are a list of monoids or a record such as rec(genus := 5), a list of names, ",
            "and optionally a record");
    fi;
    return _NSFact.Sweep("Sweep", source, names, settings);
end;

NSFact.Family := function(semigroups, names, options...)
    local settings, source, rows, hasVectors, part, position, S, atoms, value;
    settings := _NSFact.Settings("Family", options, _NSFact.FamilyOptions);
    source := _NSFact.GeneratorLists(semigroups);
    if source = fail or options <> [] or not (IsDenseList(names) or IsFunction(names)) then
        _NSFact.Fail("Family", "the arguments are a list of semigroups, a list of names, and optionally a record");
    fi;
    rows := _NSFact.Sweep("Family", source, names, settings);
    hasVectors := settings.asGiven = fail and ForAny(_NSFact.WholeInvariants("Family", names), entry -> entry.dependsOn = "order");
    part := _NSFact.Part(settings);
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
