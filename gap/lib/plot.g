# Pictures.

_NSFact.Pictures := rec(DeltaSet := "plot_delta", OmegaPrimality := "plot_omega",
    LengthSet := "plot_lengths", CatenaryDegree := "plot_catenary");

NSFact.Plot := function(file, name, arguments...)
    local call, document, stream;
    if not (IsString(file) and IsString(name) and name in RecNames(_NSFact.Pictures)) then
        _NSFact.Fail("Plot", "the first two arguments are the name of a file and one of ",
            JoinStringsWithSeparator(Set(RecNames(_NSFact.Pictures)), ", "));
    fi;
    call := _NSFact.Split("Plot", arguments, [0, 2]);
    document := _NSFact.Call("Plot", NSFACT_COMPUTE, _NSFact.Pictures.(name), call.generators, arguments, call.settings);
    stream := OutputTextFile(file, false);
    if stream = fail or WriteAll(stream, document) <> true then
        _NSFact.Fail("Plot", "cannot write the file ", file);
    fi;
    CloseStream(stream);
end;
