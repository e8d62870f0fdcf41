# NSFact.FactorizationIterator. An iterator holds one block of factorizations and no pointer, so it can be copied and saved.

_NSFact.INTEGERS_PER_BLOCK := 2 ^ 15;
_NSFact.BLOCK := _NSFact.Entry("factorization_block");

# The block after the factorization `last`, which is [] at the start.
_NSFact.NextBlock := function(source, last)
    local vectors;
    vectors := _NSFact.Compute("FactorizationIterator", _NSFact.BLOCK, source, Concatenation([source.element, source.size], last));
    return rec(vectors := vectors, used := 0);
end;

_NSFact.IsDoneIterator := function(iterator)
    if iterator!.block.used = iterator!.source.size then
        iterator!.block := _NSFact.NextBlock(iterator!.source, Last(iterator!.block.vectors));
    fi;
    return iterator!.block.used = Length(iterator!.block.vectors);
end;

_NSFact.NextIterator := function(iterator)
    if _NSFact.IsDoneIterator(iterator) then
        _NSFact.Fail("FactorizationIterator", "the iterator is exhausted");
    fi;
    iterator!.block.used := iterator!.block.used + 1;
    return ShallowCopy(iterator!.block.vectors[iterator!.block.used]);
end;

NSFact.FactorizationIterator := function(arguments...)
    local source, words;
    source := _NSFact.Split("FactorizationIterator", arguments, [1]);
    source.generators := ShallowCopy(source.generators);
    source.element := arguments[1];
    words := Length(source.generators) + 1;
    if IsPosInt(source.element) then
        words := words + QuoInt(Log2Int(source.element), 64);
    fi;
    source.size := QuoInt(_NSFact.INTEGERS_PER_BLOCK, words) + 1;
    return IteratorByFunctions(rec(
        source := source,
        block := _NSFact.NextBlock(source, []),
        IsDoneIterator := _NSFact.IsDoneIterator,
        NextIterator := _NSFact.NextIterator,
        ShallowCopy := iterator -> rec(source := source, block := ShallowCopy(iterator!.block))));
end;
