# Calls of the kernel module, and the GAP errors for its failures.

# Statuses of nsfact.h, and one of gap/kernel/shim.h.
_NSFact.COPY_LIMIT := 7;
_NSFact.CANCELLED := 9;
_NSFact.TIME_LIMIT := 11;
_NSFact.AMBIGUOUS := 100;

# The descriptions of nsfact_describe.
_NSFact.Catalogue := NSFACT_CATALOGUE();
_NSFact.Entry := name -> First(_NSFact.Catalogue, entry -> entry.name = name);

# The settings that the kernel reads; 0 is the library's default, and asGiven is fail until the user says. For a
# result of more than `copyLimit` bytes it calls `room`. A saved workspace may be loaded under other memory limits.
CallAndInstallPostRestore(function()
    _NSFact.defaults := rec(asGiven := fail, memory := 0, threads := 0, method := "auto", keep := 0, confirm := false,
        copyLimit := _NSFact.CopyLimit(), room := _NSFact.Room, reporter := false);
    _NSFact.asGiven := ShallowCopy(_NSFact.defaults);
    _NSFact.asGiven.asGiven := true;
end);

NSFact.Forget := NSFACT_FORGET;

# Whether the running command is itself a call of NSFact, and not of a function that makes one.
_NSFact.IsCommand := function()
    local frame;
    frame := GetCurrentLVars();
    while ContentsLVars(ParentLVars(frame)) <> fail do
        frame := ParentLVars(frame);
    od;
    return ForAny(RecNames(NSFact), name -> IsIdenticalObj(NSFact.(name), ContentsLVars(frame).func));
end;

# With no break loop to quit, GAP would leave the options after the colon on its stack, for the next command to find.
_NSFact.Fail := function(caller, message...)
    if OptionsStack <> [] and not BreakOnError and _NSFact.IsCommand() then
        ResetOptionsStack();
    fi;
    ErrorNoReturn("NSFact.", caller, ": ", Concatenation(List(message, String)));
end;

_NSFact.Report := function(stage, done, total)
    if total > 0 then
        Info(InfoNSFact, 1, "nsfact: ", stage, ", ", QuoInt(100 * done, total), "%");
    else
        Info(InfoNSFact, 1, "nsfact: ", stage, ", step ", done);
    fi;
end;

# Returns the result, or a record with `error` and `status`. After Ctrl-C the kernel frees its memory and returns, GAP
# enters a break loop at the next statement, and `return;` there starts the computation again.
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

# `isOffered` is whether the list could be taken as given.
_NSFact.RefuseAmbiguous := function(caller, cause, isOffered)
    local other;
    other := "; asGiven := true is not offered here";
    if isOffered then
        other := ", or asGiven := true for the list as it is";
    fi;
    _NSFact.Fail(caller, "ambiguous: ", cause, ". Use the option asGiven := false for the minimal generators in ascending order", other);
end;

# As _NSFact.Try, but a failure is an error of the function `caller`.
_NSFact.Call := function(caller, kernel, invariant, subject, arguments, settings)
    local result, methods;
    result := _NSFact.Try(kernel, invariant, subject, arguments, settings);
    if not (IsRecord(result) and IsBound(result.error)) then
        return result;
    elif result.status = _NSFact.AMBIGUOUS then
        methods := _NSFact.Entry(invariant).methods;
        _NSFact.RefuseAmbiguous(caller, result.error,
            IsInt(subject[1]) and IsBound(methods.asGiven) or IsList(subject[1]) and IsBound(methods.affineAsGiven));
    elif result.status = _NSFact.COPY_LIMIT and NSFACT_ADDRESS_SPACE() > 0 then
        _NSFact.Fail(caller, result.error, "; ask for less, or start GAP with a larger -o and -K, and a larger ulimit");
    elif result.status = _NSFact.COPY_LIMIT then
        _NSFact.Fail(caller, result.error, "; ask for less, or start GAP with a larger -o and -K");
    fi;
    _NSFact.Fail(caller, result.error);
end;
