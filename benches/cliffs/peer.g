# Gives numericalsgps each slow call that main.rs met, and reports those where it is faster.
# NSFACT_SLOW_CALLS names the file that holds them.

if LoadPackage("io", false) <> true or LoadPackage("numericalsgps", false) <> true then
    Error("the packages io and numericalsgps are needed");
fi;
SetInfoLevel(InfoNumSgps, 0);
_NSFact := rec(Fail := Error);
Read("gap/lib/comparisons.g");
SizeScreen([4096]);

raced := 0;
lost := 0;

# The microseconds of the call, or `fail` after an error. It runs in a child, which may be killed.
Time := function(name, generators, arguments)
    local make, start;
    BreakOnError := false;
    MakeReadWriteGlobal("ERROR_OUTPUT");
    ERROR_OUTPUT := OutputTextNone();
    make := NumericalSemigroup;
    if IsList(generators[1]) then
        make := AffineSemigroup;
    fi;
    start := NanosecondsSinceEpoch();
    if CALL_WITH_CATCH({} -> _NSFact.Comparisons.(name).peer(arguments, make(generators)), [])[1] then
        return QuoInt(NanosecondsSinceEpoch() - start, 1000);
    fi;
    return fail;
end;

Milliseconds := micros -> Concatenation(String(QuoInt(micros, 1000)), ".", String(QuoInt(micros, 100) mod 10), " ms");

Race := function(row, name, generators, arguments, ours, wasStopped)
    local outcome;
    if not IsBound(_NSFact.Comparisons.(name)) then
        return;
    fi;
    raced := raced + 1;
    # The child needs some time to start.
    outcome := IO_CallWithTimeout(rec(microseconds := ours + 20000), Time, name, generators, arguments);
    if outcome[1] = true and outcome[2] <> fail and outcome[2] < ours then
        lost := lost + 1;
        Print(row, " ", ["", "over "][1 + Number([wasStopped], IdFunc)], Milliseconds(ours), " | ", Milliseconds(outcome[2]), " |\n");
    fi;
end;

Print("\n| Invariant | At | Family | Size | nsfact | numericalsgps |\n|---|---|---|---|---|---|\n");
Read(GAPInfo.SystemEnvironment.NSFACT_SLOW_CALLS);
Print("\nnumericalsgps is faster in ", lost, " of ", raced, " slow calls.\n");
QUIT_GAP();
