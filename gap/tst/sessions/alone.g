# Without numericalsgps, and with it loaded afterwards.
LoadPackage("nsfact", false : OnlyNeeded);
Assert(0, not IsBoundGlobal("NumericalSemigroup"));
Assert(0, NSFact.DeltaSet([6, 9, 20]) = [1 .. 4]);
LoadPackage("numericalsgps", false);
Assert(0, NSFact.DeltaSet(NumericalSemigroup(3, 5)) = [2]);
NSFact.Accelerate();
Assert(0, DeltaSet(NumericalSemigroup(3, 5)) = [2] and _NSFact.served = 1);
QUIT_GAP(true);
