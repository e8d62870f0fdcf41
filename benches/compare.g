# Runs one GAP section of benches/compare, and holds what they share. The caller sets `section`.
LoadPackage("nsfact", false);
LoadPackage("numericalsgps", false);
SetPrintFormattingStatus("*stdout*", false);

IsSwitchedOn := name -> IsBound(GAPInfo.SystemEnvironment.(name)) and GAPInfo.SystemEnvironment.(name) <> "";
slow := IsSwitchedOn("SLOW");
# Whether release.py runs this, in turns with another build of nsfact.
besideRelease := IsSwitchedOn("NSFACT_BESIDE_RELEASE");
agreed := true;

PrintRow := function(cells)
    Print("| ", JoinStringsWithSeparator(cells, " | "), " |\n");
end;

# To one decimal, and 0 if it is negative.
Ratio := function(a, b)
    local tenths;
    tenths := Maximum(0, QuoInt(10 * a, b));
    return Concatenation(String(QuoInt(tenths, 10)), ".", String(tenths mod 10));
end;

# The least nanoseconds of `work` in one turn of about 20 ms. A cold call finds nothing kept.
# GAP's clock may count in microseconds, so short calls are timed in batches.
Turn := function(work, cold)
    local forget, best, batch, began, start, spent, i;
    forget := function() end;
    if cold then
        forget := NSFact.Forget;
    fi;
    best := infinity;
    batch := 1;
    began := NanosecondsSinceEpoch();
    repeat
        forget();
        start := NanosecondsSinceEpoch();
        for i in [1 .. batch] do
            work();
            forget();
        od;
        spent := NanosecondsSinceEpoch() - start;
        if spent < 2 * 10 ^ 5 then
            batch := 2 * batch;
        else
            best := Minimum(best, QuoInt(spent, batch));
        fi;
    until best < infinity and NanosecondsSinceEpoch() - began > 2 * 10 ^ 7;
    return best;
end;

# Makes `work` a row of release.py.
orders := InputTextUser();
Serve := function(name, work)
    Print("@ ", name, "\n");
    while ReadLine(orders) = "time\n" do
        Print("@ ", Turn(work, true), "\n");
    od;
end;

# The time of `work` with the switch on and off. Both must give the same.
OnAndOff := function(name, work)
    local on, off;
    NSFact.Accelerate();
    if besideRelease then
        Serve(name, work);
        return [1, 1];
    fi;
    on := _NSFact.Time(work);
    NSFact.Accelerate(false);
    off := _NSFact.Time(work);
    agreed := agreed and on.value = off.value;
    return [on.time, off.time];
end;

Read(Concatenation("benches/compare/", section, ".g"));
QUIT_GAP(agreed);
