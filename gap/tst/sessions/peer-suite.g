# The test file of numericalsgps itself, with the switch on. It overwrites short global names.
LoadPackage("numericalsgps", false);
NSFactBefore := ValueGlobal("DeltaSetOfNumericalSemigroup");
LoadPackage("nsfact", false);
NSFactUntouched := IsIdenticalObj(NSFactBefore, ValueGlobal("DeltaSetOfNumericalSemigroup"));
NSFact.Accelerate();
# It moved after version 1.4.0.
NSFactFile := First(List(["all/test.tst", "testall.tst"], name -> Filename(DirectoriesPackageLibrary("numericalsgps", "tst"), name)), IsString);
# The file records these wrong values of numericalsgps. Each row has the input, that value and the right one.
NSFactCorrected := [["DeltaSetPeriodicityStartForNumericalSemigroup(s);", "21", "31"],
    ["Length(Filtered(l,IsAdditiveNumericalSemigroup));", "20", "99"], ["Length(Filtered(l,IsSuperSymmetricNumericalSemigroup));", "7", "64"]];
NSFactSame := true;
Test(NSFactFile, rec(compareFunction := "uptowhitespace", reportDiff := function(input, expected, found, file, line, time)
    if not List([input, expected, found], NormalizedWhitespace) in NSFactCorrected then
        Print(file, ":", line, "\n", input, "expected:\n", expected, "found:\n", found);
        NSFactSame := false;
    fi;
end));
Print("the library answered ", _NSFact.served, " calls of the tests of numericalsgps\n");
QUIT_GAP(NSFactUntouched and NSFactSame and _NSFact.served > 100);
