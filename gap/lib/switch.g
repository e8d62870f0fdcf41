# Puts the replacements in place of the functions of numericalsgps, and takes them out again.

# A function of one or two arguments that tries `fast`, and then `otherwise`.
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
_NSFact.MethodFor := function(row)
    if Length(row.filters) = 1 then
        return function(a)
            if not _NSFact.accelerated then
                TryNextMethod();
            fi;
            return row.replacement(a);
        end;
    fi;
    return function(a, b)
        if not _NSFact.accelerated then
            TryNextMethod();
        fi;
        return row.replacement(a, b);
    end;
end;

_NSFact.Switch := function(on)
    local row;
    for row in _NSFact.Replacements do
        if on and not IsBound(row.original) then
            row.original := ValueGlobal(row.name);
            row.replacement := _NSFact.Guarded(row.fast, row.original);
            if IsBound(row.operation) then
                InstallMethod(row.operation, "by nsfact", row.filters, 1, _NSFact.MethodFor(row));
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
    _NSFact.accelerated := on;
end;
