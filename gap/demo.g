if LoadPackage("nsfact", false) <> true then
    Error("nsfact did not load");
fi;
S := [6, 9, 20];
Print("S = <6, 9, 20>\n\nDelta(S) = ", NSFact.DeltaSet(S), "\n\n    n  omega(n)\n");
omegas := NSFact.OmegaTable(0, 1000, S);
for n in Concatenation(Filtered([0 .. 30], n -> NSFact.Contains(n, S)), [998 .. 1000]) do
    Print(String(n, 5), String(omegas[n + 1], 10), "\n");
od;
Print("\nTo go on, run scripts/gap and type LoadPackage(\"nsfact\");\n");
QUIT_GAP(0);
