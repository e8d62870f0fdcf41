# A call for each element against the one call for their table, each starting cold.

# For each invariant: its function in NSFact, its table there, its function in numericalsgps, and
# whether that takes integers outside the semigroup.
NSFact.Accelerate();
invariants := rec(
    c := [NSFact.CatenaryDegree, NSFact.CatenaryTable, CatenaryDegree, true],
    omega := [NSFact.OmegaPrimality, NSFact.OmegaTable, OmegaPrimality, false],
    delta := [NSFact.DeltaSet, NSFact.DeltaTable, DeltaSet, false],
    lengths := [NSFact.LengthSet, NSFact.LengthSetTable, LengthsOfFactorizationsElementWRTNumericalSemigroup, false],
    t := [NSFact.TameDegree, NSFact.TameTable, TameDegree, true]);

# `loop` must give the entries of `table` at `positions`. They take turns, and only `bare` is warm.
Race := function(work, loop, bare, table, positions)
    local best, began, rounds;
    if besideRelease then
        Serve(Concatenation(work, ": the loop"), loop);
        Serve(Concatenation(work, ": the table"), table);
        return;
    fi;
    agreed := agreed and loop() = table(){positions};
    best := [infinity, infinity, infinity];
    began := NanosecondsSinceEpoch();
    for rounds in [1 .. 7] do
        best := ListN(best, [Turn(loop, true), Turn(bare, false), Turn(table, true)], Minimum);
        if NanosecondsSinceEpoch() - began > 2 * 10 ^ 9 then
            break;
        fi;
    od;
    PrintRow(Concatenation([work], List(best, _NSFact.Duration), [Ratio(best[1], best[3]), Ratio(best[1] - best[2], best[3])]));
end;

Loops := function(names, generators, from, count)
    local S, all, name, how, work, table, taken;
    S := NumericalSemigroup(generators);
    MinimalGenerators(S);
    all := [from .. from + count - 1];
    for name in names do
        how := invariants.(name);
        work := Concatenation(name, ", ", String(count), " from ", String(from), " in ⟨", JoinStringsWithSeparator(generators, ", "), "⟩");
        table := {} -> how[2](from, Last(all), generators);
        Race(Concatenation(work, ", by NSFact"), {} -> List(all, n -> how[1](n, generators)),
            {} -> List(all, n -> NSFact.Contains(0, generators)), table, [1 .. count]);
        taken := Filtered(all, n -> how[4] or NSFact.Contains(n, generators));
        # Through the switch 0 never reaches the library, so a known value stands for no work.
        Race(Concatenation(work, ", by the switch"), {} -> List(taken, n -> how[3](n, S)),
            {} -> List(taken, n -> how[3](generators[1], S)), table, taken - (from - 1));
    od;
end;

Print("\n### Loops against their table, from GAP\n\n",
    "| Work | Loop | Bare calls | Table | Loop / table | (Loop − bare) / table |\n|---|---|---|---|---|---|\n");
Loops(["c", "omega", "delta", "lengths"], [13084, 21982, 27559, 29096], 10 ^ 9, 100);
Loops(["t"], [11, 53, 73, 87], 10 ^ 9, 100);
Loops(["c", "omega", "delta", "lengths", "t"], [11, 53, 73, 87], 1, 10 ^ 4);
