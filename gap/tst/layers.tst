# No circle of imports: a file of gap/lib uses only the parts of _NSFact that it or an earlier file defines.
gap> START_TEST("layers");
gap> folder := DirectoriesPackageLibrary("nsfact", "gap/lib")[1];;
gap> files := Filtered(SplitString(StringFile(Filename(DirectoriesPackageLibrary("nsfact", ""), "read.g")), "/\""), word -> EndsWith(word, ".g"));;

# The last file reads the others on first use.
gap> files := Concatenation(files{[1 .. Length(files) - 1]}, List(_NSFact.PEER_FILES, name -> Concatenation(name, ".g")), [Last(files)]);;
gap> Set(files) = Set(Filtered(DirectoryContents(folder), name -> EndsWith(name, ".g")));
true
gap> defined := [];; words := [];; Part := word -> SplitString(word, ".")[2];;
gap> for file in files do
>     words := SplitString(StringFile(Filename(folder, file)), "", " \n,;()[]{}");
>     places := PositionsProperty(words, word -> StartsWith(word, "_NSFact."));
>     UniteSet(defined, List(Filtered(places, i -> IsBound(words[i + 1]) and words[i + 1] = ":="), i -> Part(words[i])));
>     for part in Difference(List(words{places}, Part), defined) do Print(file, " uses ", part, "\n"); od;
> od;
gap> Length(defined) > 50;
true
gap> STOP_TEST("layers");
