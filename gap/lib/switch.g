# The switch, NSFact.Accelerate: puts the replacements in place of the functions of numericalsgps, and takes them out
# again. docs/numericalsgps.md lists them.
#
# A row is a record that replaces the function or operation `name`. Its function `fast` computes by the library. The
# original runs instead if the row has a test `applies` that the arguments do not pass, or if `fast` returns fail. So
# every error message is still that of numericalsgps. A row with `after` in place of `fast` runs the original, and passes
# its result through that function. The quickest rows test their arguments within `fast`, which saves a call.

_NSFact.accelerated := false;

# The rows for global functions. Where numericalsgps has also installed the function as a method, rebinding its name
# does not reach that method, so the row gives its `operation` and `filters`.
_NSFact.Replacements := [];

# The rows for operations and attributes. `rank` places the new method among those of numericalsgps and its add-ons.
_NSFact.Methods := [];

# Adds rows for global functions that differ only in their invariant, from which `fastFor` makes the function `fast`.
# Each of `rows` is a list: the name of the function, that of the invariant, and the `operation` if there is one.
_NSFact.Replace := function(filters, fastFor, rows)
    local row;
    for row in rows do
        Add(_NSFact.Replacements, rec(name := row[1], fast := fastFor(row[2]), filters := filters));
        if IsBound(row[3]) then
            Last(_NSFact.Replacements).operation := row[3];
        fi;
    od;
end;

# The function that stands in for a row. It falls back on row.original or, if it `isMethod`, on the next method. A method
# cannot be removed, so while the switch is off it always falls back. The cases of one and two arguments are written
# out, since a list of arguments would slow down the quickest calls.
_NSFact.StandIn := function(row, isMethod)
    local fast, alwaysApplies;
    if IsBound(row.after) then
        return {arguments...} -> row.after(CallFuncList(row.original, arguments));
    fi;
    fast := row.fast;
    alwaysApplies := not IsBound(row.applies);
    if NumberArgumentsFunction(fast) = 1 then
        return function(a)
            local result;
            if _NSFact.accelerated and (alwaysApplies or row.applies(a)) then
                result := fast(a);
                if not IsIdenticalObj(result, fail) then
                    return result;
                fi;
            fi;
            if isMethod then
                TryNextMethod();
            fi;
            return row.original(a);
        end;
    fi;
    return function(a, b)
        local result;
        if _NSFact.accelerated and (alwaysApplies or row.applies(a, b)) then
            result := fast(a, b);
            if not IsIdenticalObj(result, fail) then
                return result;
            fi;
        fi;
        if isMethod then
            TryNextMethod();
        fi;
        return row.original(a, b);
    end;
end;

# The value by the method that would run without the one of the switch.
_NSFact.NextMethod := {operation, arguments} -> CallFuncList(ApplicableMethod(operation, arguments, 0, 2), arguments);

_NSFact.Switch := function(on)
    local row;
    if on = _NSFact.accelerated then
        return;
    fi;
    for row in _NSFact.Replacements do
        if on and not IsBound(row.original) then
            row.original := ValueGlobal(row.name);
            row.replacement := _NSFact.StandIn(row, false);
            if IsBound(row.operation) then
                InstallMethod(row.operation, "by nsfact", row.filters, 1, _NSFact.StandIn(row, true));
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
            row.method := _NSFact.StandIn(row, true);
            InstallOtherMethod(ValueGlobal(row.name), "by nsfact", row.filters, row.rank, row.method);
        fi;
    od;
    _NSFact.accelerated := on;
end;
