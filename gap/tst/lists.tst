# Bare lists, and options after a colon.
gap> START_TEST("lists");
gap> M := [6, 9, 20];; coins := [1, 5, 10, 25];; file := Filename(DirectoryTemporary(), "picture.svg");;

# A list with two readings is refused, until the option names one.
gap> NSFact.Denumerant(100, coins);
Error, NSFact.Denumerant: ambiguous: a generator is redundant, repeated or zero. Use the option asGiven := false for the minimal generators in ascending order, or asGiven := true for the list as it is
gap> NSFact.Compare([20, 9, 6] : invariants := "MinimalPresentation");
Error, NSFact.Compare: ambiguous: the generators are not in ascending order. Use the option asGiven := false for the minimal generators in ascending order; asGiven := true is not offered here
gap> List([true, false], way -> [NSFact.Denumerant(100, coins : asGiven := way), NSFact.MinLength(100, coins : asGiven := way),
>     NSFact.WeightedLengthSet(60, [1, 0, 0], [20, 9, 6] : asGiven := way), NSFact.Factorizations(18, [20, 9, 6] : asGiven := way)[1]]);
[ [ 242, 4, [ 0, 3 ], [ 0, 2, 0 ] ], [ 1, 100, [ 0, 1, 4, 7, 10 ], [ 3, 0, 0 ] ] ]
gap> IsRefused := call -> PositionSublist(Transcript(Concatenation(call, ";;")), "ambiguous") <> fail;;
gap> Refusals := {call, lists} -> List(lists, list -> IsRefused(ReplacedString(call, "@", list)));;
gap> lists := ["[6, 9, 20]", "[20, 9, 6]", "[9, 8 .. 6]", "Enumerator(Domain([6, 9, 20, 29]))", "[6, 6, 9, 20]", "[0, 6, 9, 20]",
>     "NumericalSemigroup(20, 9, 6, 15)"];;
gap> Set(["NSFact.Factorizations(60, @)", "NSFact.FactorizationIterator(60, @)", "NSFact.Plot(file, \"Factorizations\", 60, @)",
>     "NSFact.WeightedLengthSet(60, [1, 0, 0], @)", "NSFact.MinimalPresentation(@)",
>     "NSFact.Compare(@ : invariants := [[\"Factorizations\", 18]], quiet)"], call -> Refusals(call, lists));
[ [ false, true, true, true, true, true, false ] ]
gap> Set(["NSFact.LengthSet(60, @)", "NSFact.Plot(file, \"LengthSet\", 0, 30, @)"], call -> Refusals(call, lists));
[ [ false, false, false, true, true, true, false ] ]
gap> Set(["NSFact.DeltaSet(@)", "NSFact.Contains(60, @)", "NSFact.Sweep([@], NSFact.GraverBasis)"], call -> Refusals(call, lists));
[ [ false, false, false, false, false, false, false ] ]
gap> vectors := ["[[0, 2], [1, 1], [2, 0]]", "[[2, 0], [1, 1], [0, 2]]", "[[0, 2], [1, 1], [2, 0], [2, 2]]", "AffineSemigroup([2, 2], [2, 0], [0, 2])"];;
gap> [Refusals("NSFact.Factorizations([2, 2], @)", vectors), Refusals("NSFact.LengthSet([2, 2], @)", vectors)];
[ [ false, true, true, false ], [ false, false, true, false ] ]
gap> Refusals("NSFact.MinimalPresentation(@)", ["[3, 10 ^ 30]", "[10 ^ 30, 3]", "[3, 6, 10 ^ 30]", "NSFact.BlockMonoid([2, 2])",
>     "NSFact.BlockMonoid([5], [4, 1, 2])", "NSFact.MinimalGenerators([[3, 0], [0, 3], [1, 1], [2, 2]])"]);
[ false, true, true, false, false, false ]

# Every function that needs no element follows the catalogue.
gap> entries := Filtered(_NSFact.Catalogue, entry -> entry.gap <> fail and entry.parameters = [] and IsBound(entry.methods.numerical));;
gap> Filtered(entries, entry -> Refusals(Concatenation("NSFact.", entry.gap.name, "(@)"), ["[3, 5]", "[5, 3]", "[3, 5, 8]"])
>     <> [false, entry.dependsOn = "order", entry.dependsOn <> "monoid"]);
[  ]

# A sweep shows the generators that its vectors refer to. A family adds them where they are not the user's.
gap> NSFact.Sweep([[5, 3, 8]], [NSFact.MinimalPresentation, "Genus"]);
[ [ [ 3, 5 ], [ [ [ 0, 3 ], [ 5, 0 ] ] ], 4 ] ]
gap> NSFact.Sweep(rec(shifts := [0, 6, 9, 20], from := 3, to := 3), []);
[ [ [ 3, 23 ] ] ]
gap> NSFact.Family([[3, 5], [5, 3], NumericalSemigroup(5, 3, 8)], [NSFact.GraverBasis]);
[ [ [ [ -5, 3 ], [ 5, -3 ] ] ], [ [ [ -5, 3 ], [ 5, -3 ] ], [ 3, 5 ] ], [ [ [ -5, 3 ], [ 5, -3 ] ] ] ]
gap> NSFact.Family([[3, 5], [5, 3]], "GraverBasis" : part := [2, 2]);
[ [ [ [ -5, 3 ], [ 5, -3 ] ], [ 3, 5 ] ] ]
gap> List([true, false], way -> NSFact.Family([[5, 3]], "GraverBasis" : asGiven := way)[1]);
[ [ [ [ -3, 5 ], [ 3, -5 ] ] ], [ [ [ -5, 3 ], [ 5, -3 ] ] ] ]
gap> NSFact.Family([[5, 3, 8]], "Genus");
[ [ 4 ] ]
gap> NSFact.Sweep(rec(genus := 5), [NSFact.DeltaSet]) = NSFact.Sweep(rec(genus := 5), ["DeltaSet"]);
true
gap> NSFact.Sweep(rec(genus := 5), [x -> x]);
Error, NSFact.Sweep: each invariant is a function of NSFact or its name, such as NSFact.DeltaSet or "DeltaSet"

# Options after a colon act as the record does, and those of a call that failed are gone before the next.
gap> calls := [["DeltaSet(M", "method := \"nonsense\""], ["DeltaForm(M", "confirm := true"], ["Denumerant(100, coins", "asGiven := true"],
>     ["OmegaTable(0, 10 ^ 6, M", "memory := 1000"], ["DeltaSet(M", "threads := 0"], ["DeltaSet(M", "keep := -1"],
>     ["RClasses([[1, 0]]", "method := \"euclid\""], ["BlockMonoid([9]", "memory := 1"], ["FactorizationIterator(5, coins", "asGiven := false"],
>     ["Plot(file, \"DeltaSet\", M", "confirm := 3"], ["Sweep(rec(genus := 4), [\"Type\"]", "tally := true, part := [1, 2]"],
>     ["Family([M], [\"Type\"]", "timeLimit := -1"], ["Compare(M", "invariants := [], quiet := 3"]];;
gap> Filtered(calls, function(call)
>     local plain, record, colon;
>     plain := Concatenation("NSFact.", call[1]);
>     record := Transcript(Concatenation("Print(", plain, ", rec(", call[2], ")));"));
>     colon := Concatenation("Print(", plain, " : ", call[2], "));");
>     return Transcript(colon) <> record or call[1] <> "Compare(M" and Transcript(Concatenation("Print(", plain, "));")) = record;
> end);
[  ]
gap> StartsWith(Transcript("NSFact.DeltaSet([3, 11, 143] : as_given);"), "Error, NSFact.DeltaSet: bad option `as_given`");
true
gap> OptionsStack;
[  ]

# They are handed down, as everywhere in GAP, and a record wins over them. Other names are for other functions.
gap> List([[3, 11, 143]], NSFact.DeltaSet : asGiven, colour := "red");
[ [ 4, 8, 12 ] ]
gap> CallFuncList({} -> [NSFact.Denumerant(100, coins), NSFact.Denumerant(100, coins, rec(asGiven := false))], [] : asGiven);
[ 242, 1 ]

# They do not reach the switch, nor the generators of a semigroup.
gap> NSFact.Accelerate();
gap> Outer := {} -> [Factorizations(18, NumericalSemigroup(20, 9, 6, 15)), MinimalGenerators(AffineSemigroupByPMInequality([1, 2], 3, [0, 1]))];;
gap> Outer(: method := "mine", memory := 1, asGiven) = Outer();
true
gap> NSFact.Accelerate(false);
gap> NSFact.Compare([3, 5, 8] : method := "mine", invariants := "DeltaSet", quiet).rows[1].nsfact;
[ 2 ]
gap> STOP_TEST("lists");
