# The defects of numericalsgps that docs/numericalsgps.md lists, each as its example and the two values.
gap> START_TEST("defects");
gap> ReadPackage("nsfact", "gap/tst/constructors.g");; SetInfoLevel(InfoNumSgps, 0);
gap> page := StringFile(Filename(DirectoriesPackageLibrary("nsfact", "docs"), "numericalsgps.md"));;
gap> page := ReplacedString(ReplacedString(page{[PositionSublist(page, "## Where the two differ") .. Length(page)]},
>     "~", "NumericalSemigroup"), "@", "AffineSemigroup");;
gap> rows := Filtered(SplitString(page, "\n"), line -> StartsWith(line, "| ") and '`' in line);;
gap> rows := List(rows, line -> List(SplitString(line, "|"){[3 .. 5]}, cell -> NormalizedWhitespace(Filtered(cell, c -> c <> '`'))));;
gap> Length(rows) > 15;
true
gap> Found := code -> Constructors.Outcome({} -> EvalString(code));;
gap> NSFact.Accelerate();
gap> Filtered(rows, row -> Found(row[1]) <> [EvalString(row[3])] or row[2] = row[3]);
[  ]

# Another version of numericalsgps may have mended a defect.
gap> NSFact.Accelerate(false);
gap> rows := Filtered(rows, row -> row[2] <> "never returns");;
gap> rows := Filtered(rows, row -> row[2] = "an error" and Found(row[1]) <> fail or row[2] <> "an error" and Found(row[1]) <> [EvalString(row[2])]);;
gap> Filtered(rows, row -> InstalledPackageVersion("numericalsgps") = "1.4.0" or Found(row[1]) <> [EvalString(row[3])]);
[  ]

# A semigroup from before the switch is repaired by whatever is asked first.
gap> older := List([1 .. 4], i -> NumericalSemigroupByInterval(5 / 2, 6));; NSFact.Accelerate();
gap> [MinimalGenerators(older[1]), AperyList(older[2]), EmbeddingDimension(older[3]), DeltaSet(older[4])] = [[3, 4, 5], [0, 4, 5], 3, [1]];
true
gap> NSFact.Accelerate(false); older := [AffineSemigroupByPMInequality([1, 6], 4, [-2, 0]), AffineSemigroupByEquations([[1, -2, 3]], [4])];;
gap> Perform(older, MinimalGenerators); NSFact.Accelerate(); [MinimalGenerators(older[1]), [1, 2, 1] in MinimalGenerators(older[2])];
[ [ [ 0, 2 ] ], false ]

# The switch stores less than the originals, and what follows must not miss it.
gap> S := NumericalSemigroupByAperyList([0, 7, 5]);; [CatenaryDegree(S), Multiplicity(S)];
[ 4, 3 ]
gap> NSFact.Accelerate(false); SetInfoLevel(InfoNumSgps, 1);
gap> STOP_TEST("defects");
