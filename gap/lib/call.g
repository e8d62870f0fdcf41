# The one way into the kernel module: options, semigroup objects, Ctrl-C and GAP's own memory.

# Statuses of nsfact.h.
_NSFact.COPY_LIMIT := 7;
_NSFact.CANCELLED := 9;
_NSFact.TIME_LIMIT := 11;

_NSFact.Fail := function(caller, message...)
    ErrorNoReturn("NSFact.", caller, ": ", Concatenation(List(message, String)));
end;

# Only GASMAN has limits and statistics. Under another collector, such as Julia's, the budget alone bounds a result.
_NSFact.AskGasman := function(question)
    if GAPInfo.KernelInfo.GC = "GASMAN" then
        return question();
    fi;
    return rec();
end;

# The bytes at which GAP breaks (-o) or exits (-K).
_NSFact.MemoryLimit := function()
    local limits;
    limits := _NSFact.AskGasman(GasmanLimits);
    limits := List(Intersection(RecNames(limits), ["max", "kill"]), name -> limits.(name));
    return 1024 * Minimum(Concatenation(Filtered(limits, IsPosInt), [2 ^ 40]));
end;

# The bytes that a result may take. The collector needs about as much again to work in.
_NSFact.Room := function()
    local statistics;
    CollectGarbage(true);
    statistics := _NSFact.AskGasman(GasmanStatistics);
    if not IsBound(statistics.full) then
        return QuoInt(_NSFact.MemoryLimit(), 2);
    fi;
    return Maximum(1, QuoInt(_NSFact.MemoryLimit(), 2) - 1024 * statistics.full.livekb);
end;

# The settings that the kernel reads; 0 is the library's default. For a result past `copyLimit` it asks
# `room`. A workspace may come back under other limits.
CallAndInstallPostRestore(function()
    local limits;
    limits := _NSFact.AskGasman(GasmanLimits);
    _NSFact.defaults := rec(asGiven := false, memory := 0, threads := 0, method := "auto", keep := 0, confirm := false,
        copyLimit := QuoInt(_NSFact.MemoryLimit(), 16), room := _NSFact.Room, reporter := false);
    if IsBound(limits.kill) and limits.kill > 0 then
        _NSFact.defaults.copyLimit := 2 ^ 20;
    fi;
end);

# For each option: what it takes, and its setting, or fail for a value that it does not take.
CallFuncList(function()
    local option;
    option := function(takes, test, setting)
        return rec(takes := takes, setting := function(value)
            if test(value) then
                return setting(value);
            fi;
            return fail;
        end);
    end;
    _NSFact.Option := option;
    _NSFact.Options := rec(
        asGiven := option("true or false", value -> value in [true, false], IdFunc),
        confirm := option("true or false", value -> value in [true, false], IdFunc),
        memory := option("bytes", IsPosInt, bytes -> Minimum(bytes, 2 ^ 59)),
        keep := option("bytes", value -> IsInt(value) and value >= 0, bytes -> Minimum(bytes + 1, 2 ^ 59)),
        threads := option("a positive integer", IsPosInt, count -> Minimum(count, 2 ^ 20)),
        method := option("a string", value -> IsString(value) and not '\000' in value, CopyToStringRep));
end, []);

# `known` is a record like _NSFact.Options.
_NSFact.Settings := function(caller, options, known)
    local settings, name;
    settings := ShallowCopy(_NSFact.defaults);
    for name in RecNames(options) do
        settings.(name) := fail;
        if IsBound(known.(name)) then
            settings.(name) := known.(name).setting(options.(name));
        fi;
        if settings.(name) = fail then
            _NSFact.Fail(caller, "bad option `", name, "`; the options are ", JoinStringsWithSeparator(
                List(Set(RecNames(known)), name -> Concatenation(name, " (", known.(name).takes, ")")), ", "));
        fi;
    od;
    return settings;
end;

NSFact.Forget := NSFACT_FORGET;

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
    local result;
    if InfoLevel(InfoNSFact) > 0 then
        settings := ShallowCopy(settings);
        settings.reporter := _NSFact.Report;
    fi;
    repeat
        result := kernel(invariant, subject, arguments, settings);
    until not (IsRecord(result) and IsBound(result.error) and result.status = _NSFact.CANCELLED);
    return result;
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

# An interval that gives all integers from m on gets just m and 2m - 1 stored as its minimal generators.
_NSFact.HasFalseGenerators := function(S)
    local stored;
    if not ForAll(["HasClosedIntervalNS", "HasSmallElements", "HasMinimalGenerators"], name -> ValueGlobal(name)(S)) then
        return false;
    fi;
    stored := ValueGlobal("MinimalGenerators")(S);
    return Length(stored) = 2 and stored[1] <> 2 and ValueGlobal("SmallElements")(S) = [0, stored[1]];
end;

# The generators of a list or of a semigroup of numericalsgps, which need not be loaded; or fail.
_NSFact.GeneratorsOrFail := function(S)
    local generators;
    if IsComponentObjectRep(S) and IsBoundGlobal("IsAffineSemigroup")
       and (ValueGlobal("IsNumericalSemigroup")(S) or ValueGlobal("IsAffineSemigroup")(S)) then
        generators := ValueGlobal("Generators")(S);
        if Length(generators) = 2 and IsInt(generators[1]) and generators[2] = 2 * generators[1] - 1
           and _NSFact.HasFalseGenerators(S) then
            return [generators[1] .. generators[2]];
        fi;
        return generators;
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
    if Length(arguments) > 0 and IsRecord(arguments[Length(arguments)]) then
        settings := _NSFact.Settings(caller, Remove(arguments), _NSFact.Options);
    fi;
    if not Length(arguments) - 1 in counts then
        _NSFact.Fail(caller, "wrong number of arguments; see ?NSFact.", caller);
    fi;
    generators := _NSFact.Generators(caller, Remove(arguments));
    return rec(generators := generators, settings := settings);
end;
