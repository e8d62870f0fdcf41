# NSFact.Compare: the values and times of nsfact and numericalsgps, side by side.

_NSFact.DEFAULT_COMPARISONS := ["MinimalGenerators", "FrobeniusNumber", "DeltaSet", "DeltaPeriodicity",
    "OmegaPrimality", "Elasticity", "BettiElements", "CatenaryDegree", "TameDegree"];

# The value of `compute`, and the nanoseconds of one call: the least mean over batches of growing size. No call
# reuses what an earlier one has computed.
_NSFact.Time := function(compute)
    local value, best, batch, began, start, i;
    best := infinity;
    batch := 1;
    began := NanosecondsSinceEpoch();
    repeat
        start := NanosecondsSinceEpoch();
        for i in [1 .. batch] do
            NSFact.Forget();
            value := compute();
        od;
        best := Minimum(best, QuoInt(NanosecondsSinceEpoch() - start, batch) + 1);
        batch := Minimum(2 * batch, QuoInt(10 ^ 7, best) + 1);
    until NanosecondsSinceEpoch() - began > Minimum(2 * 10 ^ 9, Maximum(10 ^ 8, 5 * best));
    return rec(value := value, time := best);
end;

_NSFact.Duration := function(nanoseconds)
    local unit;
    unit := First([[10 ^ 9, " s"], [10 ^ 6, " ms"], [10 ^ 3, " us"], [1, " ns"]], unit -> nanoseconds >= unit[1]);
    return Concatenation(String(QuoInt(nanoseconds, unit[1])), ".", String(QuoInt(10 * nanoseconds, unit[1]) mod 10), unit[2]);
end;

_NSFact.Brief := function(value)
    if IsList(value) and (Length(value) > 12 or Length(String(value)) > 50) then
        return Concatenation("<list of length ", String(Length(value)), ">");
    elif IsRangeRep(value) then
        value := PlainListCopy(value);
    fi;
    return String(value);
end;

# S as numericalsgps has it with the switch off, if it then has false generators or gaps; otherwise fail.
_NSFact.WithFalseData := function(S)
    if not IsComponentObjectRep(S) or _NSFact.Definition(S) = fail then
        return fail;
    elif IsBound(S!.nsfactUnmended) then
        return S!.nsfactUnmended;
    elif HasEquations(S) and Equations(S)[1] <> [] then
        S := AffineSemigroupByEquations(Equations(S));
    elif HasOpenIntervalNS(S) then
        S := NumericalSemigroupByOpenInterval(OpenIntervalNS(S));
    elif HasClosedIntervalNS(S) and not ForAll(ClosedIntervalNS(S), IsInt) and not _NSFact.HasFalseData(S) then
        S := CallFuncList(ProportionallyModularNumericalSemigroup, ProportionallyModularConditionNS(S));
    else
        S := _NSFact.Copy(S);
    fi;
    MinimalGenerators(S);
    if _NSFact.HasFalseData(S) then
        return S;
    fi;
    return fail;
end;

# One row of the result. `measure` is like _NSFact.Time.
_NSFact.CompareOne := function(S, name, arguments, measure)
    local how, generators, faulty, make, ours, theirs, row;
    how := _NSFact.Comparisons.(name);
    generators := _NSFact.GeneratorsOrFail(S);
    faulty := _NSFact.WithFalseData(S);
    make := NumericalSemigroup;
    if IsList(generators[1]) then
        make := AffineSemigroup;
    fi;
    # The value fail hides an option of an outer call.
    ours := measure({} -> CallFuncList(NSFact.(how.from), Concatenation(arguments, [generators])
        : asGiven := false, method := fail, confirm := fail, memory := fail, keep := fail, threads := fail));
    if faulty = fail then
        theirs := measure({} -> how.peer(arguments, make(StructuralCopy(generators))));
    else
        theirs := measure({} -> how.peer(arguments, _NSFact.Copy(faulty)));
    fi;
    if IsBound(how.ours) then
        ours.value := how.ours(ours.value, arguments, make(generators));
    elif IsList(generators[1]) and IsList(theirs.value) then
        # The order of an affine result depends on the dimension and on the add-ons.
        ours.value := SortedList(ours.value);
        theirs.value := SortedList(theirs.value);
    fi;
    row := rec(invariant := name, arguments := arguments, nsfact := ours.value, numericalsgps := theirs.value,
        nsfactTime := ours.time, numericalsgpsTime := theirs.time, agree := ours.value = theirs.value, known := fail);
    if not row.agree and faulty <> fail then
        row.known := "numericalsgps stores false generators or gaps for this semigroup";
    elif not row.agree and IsBound(how.known) and how.isKnown(ours.value, theirs.value, arguments, make(generators)) then
        row.known := how.known;
    fi;
    return row;
end;

_NSFact.PrintComparison := function(row)
    local verdict;
    if row.agree then
        verdict := "agree";
    elif row.known <> fail then
        verdict := "known difference";
    else
        verdict := "DISAGREE";
    fi;
    Print(row.invariant, "(", JoinStringsWithSeparator(Concatenation(row.arguments, ["S"]), ", "), "): ", verdict, "\n");
    Print("  nsfact        ", String(_NSFact.Duration(row.nsfactTime), 9), "  ", _NSFact.Brief(row.nsfact), "\n");
    Print("  numericalsgps ", String(_NSFact.Duration(row.numericalsgpsTime), 9), "  ", _NSFact.Brief(row.numericalsgps), "\n");
    if row.known <> fail then
        Print("  ", ReplacedString(row.known, ", ", ",\n  "), "\n");
    fi;
end;

# Each request as its name followed by its arguments.
_NSFact.Requests := function(generators, options)
    local requests;
    if IsBound(options.invariants) then
        requests := options.invariants;
    elif IsList(generators[1]) then
        requests := ["MinimalGenerators", "DeltaSet", "CatenaryDegree"];
    else
        # numericalsgps has no periodicity for the natural numbers.
        requests := Filtered(_NSFact.DEFAULT_COMPARISONS, name -> name <> "DeltaPeriodicity" or not 1 in generators);
    fi;
    if IsString(requests) then
        requests := [requests];
    fi;
    return List(requests, function(request)
        if IsString(request) then
            request := [request];
        fi;
        if not (IsDenseList(request) and request[1] in RecNames(_NSFact.Comparisons)) then
            _NSFact.Fail("Compare", "cannot compare ", request, "; the invariants are ",
                JoinStringsWithSeparator(Set(RecNames(_NSFact.Comparisons)), ", "));
        fi;
        return request;
    end);
end;

# numericalsgps reads a list as its minimal generators, so without the option asGiven a list must not have another reading.
_NSFact.CheckBareList := function(list, request)
    local entries, result;
    entries := _NSFact.Invariants.(_NSFact.Comparisons.(request[1]).from);
    if IsBound(entries[Length(request)]) then
        result := _NSFact.Try(entries[Length(request)].forBareList, "generators", list, [], _NSFact.defaults);
        if IsRecord(result) then
            _NSFact.RefuseAmbiguous("Compare", result.error, false);
        fi;
    fi;
end;

_NSFact.Compare := function(S, options)
    local generators, wasOn, rows, request, outcome;
    generators := _NSFact.Generators("Compare", S);
    # This refuses a list that generates no monoid.
    _NSFact.Call("Compare", NSFACT_COMPUTE, "generators", generators, [], _NSFact.defaults);
    wasOn := _NSFact.accelerated;
    rows := [];
    for request in _NSFact.Requests(generators, options) do
        if IsList(S) and options.asGiven = fail then
            _NSFact.CheckBareList(generators, request);
        fi;
        # The switch comes back even if the user quits from an error or from Ctrl-C.
        _NSFact.Switch(false);
        outcome := CALL_WITH_CATCH(_NSFact.CompareOne, [S, request[1], request{[2 .. Length(request)]}, _NSFact.Time]);
        _NSFact.Switch(wasOn);
        if not outcome[1] then
            JUMP_TO_CATCH(outcome[2]);
        fi;
        Add(rows, outcome[2]);
        if not (IsBound(options.quiet) and options.quiet) then
            _NSFact.PrintComparison(outcome[2]);
        fi;
    od;
    return rec(agree := ForAll(rows, row -> row.agree or row.known <> fail), rows := rows);
end;
