# The switch, and NSFact, against numericalsgps with its add-on for 4ti2. That cannot be unloaded, so this file has
# a session of its own: `make test-4ti2interface`.
gap> START_TEST("with-4ti2");
gap> NSFact.Accelerate();; ReadPackage("nsfact", "gap/tst/cases.g");; ReadPackage("nsfact", "gap/tst/against.g");;
gap> source := RandomSource(IsMersenneTwister, 4);;
gap> SetInfoLevel(InfoNumSgps, 0); SetInfoLevel(InfoTempDirectories, 0);
gap> if LoadPackage("4ti2Interface", false) <> true then
>     Error("GAP cannot load 4ti2Interface");
> else
>     NumSgpsUse4ti2();
>     Expect(OnAgainstOff(Cases.Basic(source, 30), 10 ^ 6, ["<rec>.aperylist"]), 20);
>     Expect(OnAgainstOff(Cases.Numerical(source, 2, 13), 10 ^ 4, ["<rec>.aperylist", "MaximumList"]), 35);
>     Expect(OnAgainstOff(Filtered(Cases.Affine(source, 2, 4), code -> PositionSublist(code, "Omega") = fail), 10 ^ 4, ["MaximumList"]), 35);
>     Expect(AgainstPeer(Cases.Requests(source, 2, 13, 4), 10 ^ 4), 200);
>     Expect(OnAgainstOff(["FactorizationsVectorWRTList([30], [[4], [6], [9]]);"], 10 ^ 4, []), 1);
>     # Where the add-on fails, the switch has the right value.
>     NSFact.Accelerate();
>     Assert(0, OmegaPrimality(AffineSemigroup([[3], [5]])) = 5);
>     Assert(0, FrobeniusNumber(NumericalSemigroup(15, 19, 20, 24, 25)) = 71);
>     NSFact.Accelerate(false);
> fi;
gap> STOP_TEST("with-4ti2");
