# An iterator holds one block of factorizations and no pointer, so it can be copied and saved.

_NSFact.INTEGERS_PER_BLOCK := 2 ^ 15;

# The block after the factorization `last`, which is [] at the start.
_NSFact.NextBlock := function(source, last)
    local vectors;
    vectors := _NSFact.Call("FactorizationIterator", NSFACT_COMPUTE, "factorization_block", source.generators,
        Concatenation([source.element, source.size], last), source.settings);
    return rec(vectors := vectors, used := 0);
end;

_NSFact.IteratorAt := function(source, block)
    local isDone;
    isDone := function(iterator)
        if block.used = source.size then
            block := _NSFact.NextBlock(source, Last(block.vectors));
        fi;
        return block.used = Length(block.vectors);
    end;
    return IteratorByFunctions(rec(
        IsDoneIterator := isDone,
        NextIterator := function(iterator)
            if isDone(iterator) then
                _NSFact.Fail("FactorizationIterator", "the iterator is exhausted");
            fi;
            block.used := block.used + 1;
            return ShallowCopy(block.vectors[block.used]);
        end,
        ShallowCopy := function(iterator)
            local copy;
            copy := _NSFact.IteratorAt(source, ShallowCopy(block));
            return rec(IsDoneIterator := copy!.IsDoneIterator, NextIterator := copy!.NextIterator,
                ShallowCopy := copy!.ShallowCopy);
        end));
end;

NSFact.FactorizationIterator := function(arguments...)
    local source;
    source := _NSFact.Split("FactorizationIterator", arguments, [1]);
    source.generators := ShallowCopy(source.generators);
    source.element := arguments[1];
    source.size := QuoInt(_NSFact.INTEGERS_PER_BLOCK, Length(source.generators) + 1) + 1;
    return _NSFact.IteratorAt(source, _NSFact.NextBlock(source, []));
end;
