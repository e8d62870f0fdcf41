# The one way into the kernel module: options, semigroup objects, Ctrl-C and GAP's own memory.

# Statuses of nsfact.h.
_NSFact.COPY_LIMIT := 7;
_NSFact.CANCELLED := 9;

_NSFact.Fail := function(caller, message...)
    ErrorNoReturn("NSFact.", caller, ": ", Concatenation(List(message, String)));
end;

_NSFact.IsFailure := result -> IsRecord(result) and IsBound(result.error);

# The bytes at which GAP breaks (-o) or exits (-K).
_NSFact.MemoryLimit := function()
    local limits;
    limits := GasmanLimits();
    limits := List(Intersection(RecNames(limits), ["max", "kill"]), name -> limits.(name));
    return 1024 * Minimum(Concatenation(Filtered(limits, IsPosInt), [2 ^ 40]));
end;

# The bytes that a result may take. The collector needs about as much again to work in.
_NSFact.Room := function()
    GASMAN("collect");
    if not IsBound(GasmanStatistics().full) then
        return QuoInt(_NSFact.MemoryLimit(), 2);
    fi;
    return Maximum(1, QuoInt(_NSFact.MemoryLimit(), 2) - 1024 * GasmanStatistics().full.livekb);
end;

# The settings, in the order of module.c. Results within the first copy limit are built without
# measuring the room, which takes a garbage collection. A workspace may come back under other limits.
CallAndInstallPostRestore(function()
    _NSFact.defaults := [false, 0, 0, "auto", QuoInt(_NSFact.MemoryLimit(), 16), false];
    if IsBound(GasmanLimits().kill) and GasmanLimits().kill > 0 then
        _NSFact.defaults[5] := 2 ^ 20;
    fi;
end);

_NSFact.Settings := function(caller, options)
    local settings, name, value;
    settings := ShallowCopy(_NSFact.defaults);
    for name in RecNames(options) do
        value := options.(name);
        if name = "asGiven" and value in [true, false] then
            settings[1] := value;
        elif name = "memory" and IsPosInt(value) then
            settings[2] := Minimum(value, 2 ^ 59);
        elif name = "threads" and IsPosInt(value) then
            settings[3] := Minimum(value, 2 ^ 20);
        elif name = "method" and IsString(value) and not '\000' in value then
            settings[4] := CopyToStringRep(value);
        else
            _NSFact.Fail(caller, "bad option `", name, "`; the options are method (a string), memory (bytes), ",
                "threads (a positive integer) and asGiven (true or false)");
        fi;
    od;
    return settings;
end;

_NSFact.Report := function(stage, done, total)
    if total > 0 then
        Info(InfoNSFact, 1, "nsfact: ", stage, ", ", QuoInt(100 * done, total), "%");
    else
        Info(InfoNSFact, 1, "nsfact: ", stage, ", step ", done);
    fi;
end;

# Returns the result or a failure. After Ctrl-C the kernel comes back with nothing held, GAP breaks
# at the next statement, and `return;` starts the computation again.
_NSFact.Try := function(kernel, invariant, subject, arguments, settings)
    local result, measured;
    if InfoLevel(InfoNSFact) > 0 then
        settings := ShallowCopy(settings);
        settings[6] := _NSFact.Report;
    fi;
    measured := false;
    while true do
        result := kernel(invariant, subject, arguments, settings);
        if not (IsRecord(result) and IsBound(result.error)) then
            return result;
        elif result.status = _NSFact.COPY_LIMIT and not measured then
            measured := true;
            settings := ShallowCopy(settings);
            settings[5] := _NSFact.Room();
        elif result.status <> _NSFact.CANCELLED then
            return result;
        fi;
    od;
end;

_NSFact.Call := function(caller, kernel, invariant, subject, arguments, settings)
    local result;
    result := _NSFact.Try(kernel, invariant, subject, arguments, settings);
    if not (IsRecord(result) and IsBound(result.error)) then
        return result;
    elif result.status = _NSFact.COPY_LIMIT then
        _NSFact.Fail(caller, result.error, "; ask for less, or start GAP with a larger -o and -K");
    fi;
    _NSFact.Fail(caller, result.error);
end;

# A list that the kernel can read without running GAP code, or fail.
_NSFact.DirectList := function(list)
    if IsPlistRep(list) or IsRangeRep(list) then
        return list;
    elif IsList(list) and IsSmallList(list) then
        return PlainListCopy(list);
    fi;
    return fail;
end;

# The generators of a list or of a semigroup of numericalsgps, which need not be loaded; or fail.
_NSFact.GeneratorsOrFail := function(S)
    if IsComponentObjectRep(S) and IsBoundGlobal("IsAffineSemigroup")
       and (ValueGlobal("IsNumericalSemigroup")(S) or ValueGlobal("IsAffineSemigroup")(S)) then
        return ValueGlobal("Generators")(S);
    fi;
    return _NSFact.DirectList(S);
end;

_NSFact.Generators := function(caller, S)
    S := _NSFact.GeneratorsOrFail(S);
    if S = fail then
        _NSFact.Fail(caller, "the last argument before the options must be a list of generators or a semigroup");
    fi;
    return S;
end;

# Takes the options and the semigroup off the end of `arguments`, leaving one of `counts` arguments.
_NSFact.Split := function(caller, arguments, counts)
    local settings, generators;
    settings := _NSFact.defaults;
    if arguments <> [] and IsRecord(Last(arguments)) then
        settings := _NSFact.Settings(caller, Remove(arguments));
    fi;
    if not Length(arguments) - 1 in counts then
        _NSFact.Fail(caller, "wrong number of arguments; see ?NSFact.", caller);
    fi;
    generators := _NSFact.Generators(caller, Remove(arguments));
    return rec(generators := generators, settings := settings);
end;
