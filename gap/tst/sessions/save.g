# Saves a workspace with the switch on and an iterator half way.
LoadPackage("nsfact", false);
NSFact.Accelerate();
iterator := NSFact.FactorizationIterator(90000, [2, 3]);
for i in [1 .. 100] do NextIterator(iterator); od;
SaveWorkspace(GAPInfo.SystemEnvironment.NSFACT_WORKSPACE);
QUIT_GAP(true);
