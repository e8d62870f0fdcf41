# Runs under -K 600m, where a list that is too large would end GAP.
LoadPackage("nsfact", false : OnlyNeeded);
ReadPackage("nsfact", "gap/tst/helpers.g");
Require := function(holds, what)
    if not holds then
        Print("failed: ", what, "\n");
        QUIT_GAP(false);
    fi;
end;

for call in ["NSFact.OmegaTable(0, 10 ^ 8, [6, 9, 20]);", "NSFact.Factorizations(4500, [7, 15, 17, 18, 20]);",
             "NSFact.OmegaTable(2 ^ 62, 2 ^ 62 + 10 ^ 7, [2, 3]);",
             "NSFact.DeltaTable(0, 3 * 10 ^ 7, [6, 9, 20]);", "NSFact.LengthSetTable(0, 10 ^ 5, [6, 9, 20]);"] do
    start := NanosecondsSinceEpoch();
    Require(PositionSublist(Transcript(call), "start GAP with a larger -o and -K") <> fail, call);
    Require(NanosecondsSinceEpoch() - start < 10 ^ 9, "a quick refusal");
od;

# Collections run while this is built, and move what is there.
before := GasmanStatistics();
table := NSFact.FactorizationTable(1, 5000, [51, 53, 55, 117]);
Require(GasmanStatistics() <> before, "a collection");
Require(List(table, Length) = NSFact.DenumerantTable(1, 5000, [51, 53, 55, 117]), "the counts");
Require(ForAll([1 .. 5000], n -> ForAll(table[n], z -> z * [51, 53, 55, 117] = n)), "the vectors");
Unbind(table);

# A result past the first copy limit is computed once: the room is measured during the call.
calls := 0;
Counted := function(invariant, subject, arguments, settings)
    calls := calls + 1;
    return NSFACT_COMPUTE(invariant, subject, arguments, settings);
end;
form := _NSFact.Try(Counted, "omega_form", [150001, 171233, 199999, 233021], [], _NSFact.defaults);
Require(calls = 1 and 8 * Length(form.offsets) > _NSFact.defaults.copyLimit, "one computation");

# Tables up to the greatest that is admitted leave GAP alive.
length := 10 ^ 7;
while Transcript("Length(NSFact.OmegaTable(0, length, [6, 9, 20]));;") = "" do
    length := length + 5 * 10 ^ 6;
od;
Require(length > 2 * 10 ^ 7, "large tables");

Resident := function()
    local text;
    text := "";
    Process(DirectoryCurrent(), "/bin/sh", InputTextNone(), OutputTextString(text, true),
        ["-c", ". scripts/platform.sh && resident_kb $PPID"]);
    return 1024 * Int(Chomp(text));
end;
Calls := function(count)
    local i, S;
    for i in [1 .. count / 4] do
        S := [6 + i mod 5, 11, 20 + i mod 7];
        NSFact.DeltaSet(S);
        NSFact.OmegaPrimality(2 ^ 70 + i, S);
        NSFact.Factorizations(100, S : asGiven := false);
        _NSFact.Try(NSFACT_COMPUTE, "omega_table", [S, 2 * S, [[1], [2, 3]], [1 .. 100] / 2][i mod 4 + 1], [0, 10 ^ 15], _NSFact.defaults);
    od;
end;
Calls(400000);
before := Resident();
Calls(1000000);
Require(Resident() - before < 4 * 2 ^ 20, "flat memory over a million calls");
QUIT_GAP(true);
