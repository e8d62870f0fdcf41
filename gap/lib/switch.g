# Puts the replacements in place of the functions of numericalsgps, and takes them out again.
#
# A row replaces one function or method. Its `fast` computes by the library, and returns fail for arguments that it does
# not take. The original then runs, so every error message stays its own. A row with `after` in place of `fast` runs the
# original, and passes its result through that function.

_NSFact.accelerated := false;

# The global functions. `operation` and `filters` name a method that holds the original function itself,
# which rebinding the name would miss.
_NSFact.Replacements := [];

# The operations and attributes. `rank` places the new method among those of numericalsgps and its add-ons.
_NSFact.Methods := [];

# Adds replacements that differ only in their invariant, from which `fastFor` makes the `fast`. A row has the name of the
# function, that of the invariant, and the `operation` if there is one.
_NSFact.Replace := function(filters, fastFor, rows)
    local row;
    for row in rows do
        Add(_NSFact.Replacements, rec(name := row[1], fast := fastFor(row[2]), filters := filters));
        if IsBound(row[3]) then
            Last(_NSFact.Replacements).operation := row[3];
        fi;
    od;
end;

# A function of one or two arguments that tries `fast`, and then `otherwise`. Each arity is written out, since a list of
# arguments would slow down the quickest calls.
_NSFact.Guarded := function(fast, otherwise)
    if NumberArgumentsFunction(fast) = 1 then
        return function(a)
            local result;
            result := fast(a);
            if IsIdenticalObj(result, fail) then
                return otherwise(a);
            fi;
            return result;
        end;
    fi;
    return function(a, b)
        local result;
        result := fast(a, b);
        if IsIdenticalObj(result, fail) then
            return otherwise(a, b);
        fi;
        return result;
    end;
end;

# A method cannot be removed, so while the switch is off it passes every call on.
_NSFact.MethodFor := function(fast)
    if NumberArgumentsFunction(fast) = 1 then
        return function(a)
            local result;
            if _NSFact.accelerated then
                result := fast(a);
                if not IsIdenticalObj(result, fail) then
                    return result;
                fi;
            fi;
            TryNextMethod();
        end;
    fi;
    return function(a, b)
        local result;
        if _NSFact.accelerated then
            result := fast(a, b);
            if not IsIdenticalObj(result, fail) then
                return result;
            fi;
        fi;
        TryNextMethod();
    end;
end;

# The value by the method that would run without the one of the switch.
_NSFact.NextMethod := {operation, arguments} -> CallFuncList(ApplicableMethod(operation, arguments, 0, 2), arguments);

_NSFact.Replacement := function(row)
    if IsBound(row.after) then
        return {arguments...} -> row.after(CallFuncList(row.original, arguments));
    fi;
    return _NSFact.Guarded(row.fast, row.original);
end;

_NSFact.Switch := function(on)
    local row;
    if on = _NSFact.accelerated then
        return;
    fi;
    for row in _NSFact.Replacements do
        if on and not IsBound(row.original) then
            row.original := ValueGlobal(row.name);
            row.replacement := _NSFact.Replacement(row);
            if IsBound(row.operation) then
                InstallMethod(row.operation, "by nsfact", row.filters, 1, _NSFact.MethodFor(row.fast));
            fi;
        fi;
        MakeReadWriteGlobal(row.name);
        if on then
            ASS_GVAR(row.name, row.replacement);
        else
            ASS_GVAR(row.name, row.original);
        fi;
        MakeReadOnlyGlobal(row.name);
    od;
    for row in _NSFact.Methods do
        if on and not IsBound(row.method) then
            row.method := _NSFact.MethodFor(row.fast);
            InstallOtherMethod(ValueGlobal(row.name), "by nsfact", row.filters, row.rank, row.method);
        fi;
    od;
    _NSFact.accelerated := on;
end;
