# Catenary degrees, ω and t against numericalsgps with its add-on for 4ti2, each from the generators.
# Each call of numericalsgps has a GAP of its own, which is stopped after PEER_SECONDS, by default 60.

LoadPackage("io", false);
_NSFact.NeedPeer("Compare");

limit := 60;
if IsSwitchedOn("PEER_SECONDS") then
    limit := Int(GAPInfo.SystemEnvironment.PEER_SECONDS);
fi;
if not IsPosInt(limit) then
    Error("PEER_SECONDS must be a positive integer");
fi;

# The `value` and `time` of the call, its `error`, or neither if it was stopped.
InChild := function(call, withAddOn)
    local code, child, line;
    code := Concatenation("LoadPackage(\"numericalsgps\", false);; SetInfoLevel(InfoNumSgps, 0);;",
        "if ", String(withAddOn), " and NumSgpsUse4ti2() <> true then QUIT_GAP(false); fi; Print(\"ready\\n\");",
        "start := NanosecondsSinceEpoch();; value := ", call, ";;",
        "Print(\"rec(value := \", value, \", time := \", NanosecondsSinceEpoch() - start, \")\\n\"); QUIT_GAP();");
    # timeout passes a signal on to all that it started, which includes 4ti2.
    child := IO_Popen(IO_FindExecutable("timeout"),
        [String(limit + 120), "sh", "-c", "exec scripts/gap -q -A --quitonbreak -c \"$0\" 2>&1 </dev/null", code], "r");
    repeat
        line := IO_ReadLine(child);
    until line in ["ready\n", "", fail];
    if line <> "ready\n" then
        Error("numericalsgps did not load with 4ti2Interface");
    elif IO_Select([child], [], [], [], limit, 0) = 0 then
        IO_kill(ProcessID(child), IO.SIGTERM);
        line := "rec()";
    else
        line := IO_ReadLine(child);
    fi;
    IO_Close(child);
    if StartsWith(line, "rec(") then
        return EvalString(line);
    fi;
    return rec(error := Chomp(line));
end;

Measure := function(name, generators, invariant)
    local kind, call, ours, theirs, cells;
    name := Concatenation("`", invariant, "`, ", name);
    if besideRelease then
        Serve(name, {} -> NSFact.(invariant)(generators));
        return;
    fi;
    kind := "NumericalSemigroup";
    if IsList(generators[1]) then
        kind := "AffineSemigroup";
    fi;
    call := Concatenation(invariant, "Of", kind, "(", kind, "(", String(generators), "))");
    ours := _NSFact.Time({} -> NSFact.(invariant)(generators));
    theirs := InChild(call, true);
    if IsBound(theirs.error) then
        name := Concatenation(name, "; without the add-on, which raises an error");
        theirs := InChild(call, false);
    fi;
    if IsBound(theirs.error) then
        agreed := false;
        cells := [theirs.error, ""];
    elif IsBound(theirs.value) then
        agreed := agreed and ours.value = theirs.value;
        cells := [_NSFact.Duration(theirs.time), QuoInt(theirs.time, ours.time)];
    else
        cells := [Concatenation("stopped after ", String(limit), " s"), Concatenation("over ", String(QuoInt(10 ^ 9 * limit, ours.time)))];
    fi;
    PrintRow(Concatenation([name, ours.value, _NSFact.Duration(ours.time)], cells));
end;

Print("\n### Against numericalsgps ", InstalledPackageVersion("numericalsgps"), " with 4ti2, in GAP ", GAPInfo.Version, "\n\n",
    "| Call | Value | nsfact | numericalsgps | Ratio |\n|---|---|---|---|---|\n");
for monoid in [["N1", [10, 17, 23, 29]], ["N2", [31, 47, 59, 73, 88]], ["N3", [101, 137, 163, 191, 229]],
               ["N4", [211, 251, 307, 353, 401, 457]]] do
    for invariant in ["EqualCatenaryDegree", "MonotoneCatenaryDegree", "HomogeneousCatenaryDegree"] do
        Measure(monoid[1], monoid[2], invariant);
    od;
od;
for monoid in [["A1", [[7, 5], [7, 7], [8, 3], [8, 7], [9, 8]]], ["A2", [[3, 1], [4, 7], [11, 14], [11, 17], [13, 18], [17, 13]]],
               ["A3", [[1, 7, 0], [3, 8, 1], [3, 9, 3], [4, 8, 9], [5, 0, 0], [9, 0, 0], [9, 2, 3]]]] do
    for invariant in ["OmegaPrimality", "TameDegree", "MonotoneCatenaryDegree"] do
        Measure(monoid[1], monoid[2], invariant);
    od;
od;
