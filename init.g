if LoadKernelExtension("nsfact") <> true then
    Error("nsfact: the kernel module did not load; run  ./configure && make  in the folder of the package");
fi;

DeclareInfoClass("InfoNSFact");

# What users call, and what they do not.
BindGlobal("NSFact", rec());
BindGlobal("_NSFact", rec());
