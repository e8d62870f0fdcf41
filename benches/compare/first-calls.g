# The first call in a new GAP, which pays for the growth of the workspace and for cold code.

_NSFact.NeedPeer("Compare");

# The nanoseconds of each of `count` calls in a new GAP.
InNewGap := function(call, count)
    local file, code;
    file := Filename(DirectoryTemporary(), "times");
    code := Concatenation("PrintTo(\"", file, "\", List([1 .. ", String(count), "], function(i) local start; NSFact.Forget(); ",
        "start := NanosecondsSinceEpoch(); ", call, "; return NanosecondsSinceEpoch() - start; end));");
    agreed := Process(DirectoryCurrent(), "scripts/gap", InputTextNone(), OutputTextNone(),
        ["-q", "-A", "--quitonbreak", "-c", "LoadPackage(\"nsfact\", false);; _NSFact.NeedPeer(\"Compare\");;", "-c", code]) = 0 and agreed;
    return EvalString(StringFile(file));
end;

Print("\n### The first call in a new GAP, the best of five starts\n\n",
    "| Call | First | Fifth | numericalsgps, first | Ratio of the first calls |\n|---|---|---|---|---|\n");
peer := fail;
starts := fail;
call := fail;
for row in [["FactorizationTable", [1, 5000], [51, 53, 55, 117]], ["Factorizations", [1000], [7, 15, 17, 18, 20]],
            ["DeltaTable", [1, 20000], [31, 73, 77, 87, 91]], ["OmegaTable", [0, 1000], [6, 9, 20]],
            ["DeltaSet", [], [10, 17, 19, 25, 31]]] do
    call := Concatenation(row[1], "(", Filtered(JoinStringsWithSeparator(Concatenation(row[2], [row[3]])), c -> c <> ' '), ")");
    peer := Concatenation("_NSFact.Comparisons.", row[1], ".peer(", String(row[2]), ", NumericalSemigroup(", String(row[3]), "))");
    starts := List([1 .. 5], start -> [InNewGap(Concatenation("NSFact.", call), 5), InNewGap(peer, 1)]);
    times := List([start -> start[1][1], start -> start[1][5], start -> start[2][1]], time -> Minimum(List(starts, time)));
    PrintRow(Concatenation([call], List(times, _NSFact.Duration), [QuoInt(times[3], times[1])]));
od;
