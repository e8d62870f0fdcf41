# Progress goes through the Info class, and an error inside a report ends the call cleanly.
LoadPackage("nsfact", false : OnlyNeeded);
ReadPackage("nsfact", "gap/tst/helpers.g");
SetInfoLevel(InfoNSFact, 1);
heard := [];
SetInfoHandler(InfoNSFact, function(class, level, parts)
    Add(heard, Concatenation(List(parts, String)));
    GASMAN("collect");
    # The monoid of the call under way must outlive this.
    NSFact.Forget();
    if Length(heard) = 2 then
        Error("enough");
    fi;
end);
text := Transcript("NSFact.OmegaPrimality(10 ^ 9, [1000, 1001, 1789], rec(method := \"paper\"));");
QUIT_GAP(Length(heard) = 2 and ForAll(heard, line -> StartsWith(line, "nsfact: ")) and StartsWith(text, "Error, enough")
    and NSFact.DeltaSet([3, 5]) = [2]);
