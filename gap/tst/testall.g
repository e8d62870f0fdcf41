# Runs the .tst files here and the examples of the manual.
LoadPackage("nsfact", false);
ReadPackage("nsfact", "gap/tst/helpers.g");
CallFuncList(function()
    local files, folder, passed;
    files := [Filename(DirectoriesPackageLibrary("nsfact", "doc"), "examples.tst")];
    folder := DirectoriesPackageLibrary("nsfact", "gap/tst")[1];
    Append(files, List(Filtered(Set(DirectoryContents(folder)), name -> EndsWith(name, ".tst")), name -> Filename(folder, name)));
    passed := Number(files, file -> Test(file, rec(compareFunction := "uptowhitespace", width := 200)));
    Conclude("files", passed, Length(files) - passed);
end, []);
