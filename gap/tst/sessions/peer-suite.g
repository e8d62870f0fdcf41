# The test file of numericalsgps itself, with the switch on. It overwrites short global names.
LoadPackage("numericalsgps", false);
NSFactBefore := ValueGlobal("DeltaSetOfNumericalSemigroup");
LoadPackage("nsfact", false);
NSFactUntouched := IsIdenticalObj(NSFactBefore, ValueGlobal("DeltaSetOfNumericalSemigroup"));
NSFact.Accelerate();
NSFactSame := Test(Filename(DirectoriesPackageLibrary("numericalsgps", "tst"), "testall.tst"),
    rec(compareFunction := "uptowhitespace"));
Print("the library answered ", _NSFact.served, " calls of the tests of numericalsgps\n");
QUIT_GAP(NSFactUntouched and NSFactSame and _NSFact.served > 100);
