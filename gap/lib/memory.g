# How large a result GAP can take. GAP exits if its workspace cannot grow, so a larger one is refused beforehand.

# The bytes at which GAP `breaks` (-o) and `exits` (-K, or ulimit). Only GASMAN has limits of its own: under another
# collector, such as Julia's, the memory budget bounds a result.
_NSFact.MemoryLimits := function()
    local limits;
    limits := rec(max := 0, kill := 0);
    if GAPInfo.KernelInfo.GC = "GASMAN" then
        limits := GasmanLimits();
    fi;
    return rec(breaks := Minimum(Filtered([1024 * limits.max, 2 ^ 50], IsPosInt)),
        exits := Minimum(Filtered([1024 * limits.kill, NSFACT_ADDRESS_SPACE(), 2 ^ 50], IsPosInt)));
end;

# The bytes that a result may take. The collector needs about as much again to work in.
_NSFact.Room := function()
    local limits, live;
    limits := _NSFact.MemoryLimits();
    live := 0;
    CollectGarbage(true);
    if GAPInfo.KernelInfo.GC = "GASMAN" then
        live := 1024 * GasmanStatistics().full.livekb;
    fi;
    return Maximum(1, QuoInt(Minimum(limits.breaks, limits.exits), 2) - live);
end;

# The bytes up to which a result is built without measuring the room, which takes a garbage collection.
_NSFact.CopyLimit := function()
    if _NSFact.MemoryLimits().exits < 2 ^ 50 then
        return 2 ^ 20;
    fi;
    return QuoInt(_NSFact.MemoryLimits().breaks, 16);
end;
