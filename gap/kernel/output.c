/* From results to plain GAP objects. Any allocation may collect garbage and move every bag, so no
 * pointer into a bag is kept across one. Only the library's functions that read a value get a
 * pointer into a bag, since they never call back into GAP.
 * A function here returns 0 if Ctrl-C was pressed. */
#include "shim.h"

#include <ctype.h>

enum { POLL_INTERVAL = 1 << 16 };

static Obj NewList(size_t length, UInt type)
{
    const Obj list = NEW_PLIST(length == 0 ? T_PLIST_EMPTY : type, length);
    SET_LEN_PLIST(list, length);
    return list;
}

/* Stores an item that was just made. Returns whether to go on. */
static BOOL Store(Obj list, size_t index, Obj item)
{
    if (!item)
        return FALSE;
    SET_ELM_PLIST(list, index + 1, item);
    CHANGED_BAG(list);
    return index % 256 != 0 || !IsInterrupted();
}

static Obj IntegerList(const int64_t *values, size_t length)
{
    const Obj list = NewList(length, T_PLIST_CYC);
    for (size_t start = 0; start < length; start += POLL_INTERVAL) {
        const size_t end = length - start < POLL_INTERVAL ? length : start + POLL_INTERVAL;
        if (length > 1024 && IsInterrupted())
            return 0;
        uint64_t large = 0;
        for (size_t index = start; index < end; index++)
            large |= (uint64_t)values[index] - (uint64_t)INT_INTOBJ_MIN;
        if (large <= (uint64_t)INT_INTOBJ_MAX - (uint64_t)INT_INTOBJ_MIN) {
            Obj *entries = ADDR_OBJ(list) + 1;
            for (size_t index = start; index < end; index++)
                entries[index] = INTOBJ_INT(values[index]);
            continue;
        }
        for (size_t index = start; index < end; index++)
            if (!Store(list, index, ObjInt_Int8(values[index])))
                return 0;
    }
    return list;
}

static Obj VectorList(const int64_t *values, size_t length, size_t width)
{
    const Obj list = NewList(length, T_PLIST);
    for (size_t index = 0; index < length; index++)
        if (!Store(list, index, IntegerList(values + index * width, width)))
            return 0;
    return list;
}

static Obj Table(const nsfact_value *table)
{
    const size_t length = nsfact_value_length(table), width = nsfact_value_width(table);
    const size_t *offsets = nsfact_value_offsets(table);
    const int64_t *values = nsfact_value_data(table);
    MakeRoom(width ? offsets[length] : length, width);
    const Obj list = NewList(length, T_PLIST);
    for (size_t index = 0; index < length; index++) {
        const size_t first = offsets[index], count = offsets[index + 1] - first;
        const Obj entry = width ? VectorList(values + first * width, count, width)
                                : IntegerList(values + first, count);
        if (!Store(list, index, entry))
            return 0;
    }
    return list;
}

static Obj Integer(const nsfact_value *value, int denominator)
{
    uint64_t digit = 0;
    const int64_t count = nsfact_value_digits(value, denominator, &digit, 1);
    if (count == 0 || count == 1)
        return ObjInt_UInt8(digit);
    if (count == -1)
        return AInvInt(ObjInt_UInt8(digit));
    /* The digits have no leading zero, so this is a large integer in normal form. */
    const size_t length = count < 0 ? -count : count;
    const Obj integer = NewBag(count < 0 ? T_INTNEG : T_INTPOS, length * sizeof digit);
    nsfact_value_digits(value, denominator, (uint64_t *)ADDR_INT(integer), length);
    return integer;
}

/* The fraction is in lowest terms. Dividing would make GMP look for a gcd, and GMP aborts if it gets no memory. */
static Obj Ratio(const nsfact_value *value)
{
    const Obj numerator = Integer(value, 0), denominator = Integer(value, 1);
    if (denominator == INTOBJ_INT(1))
        return numerator;
    const Obj ratio = NewBag(T_RAT, 2 * sizeof(Obj));
    SET_NUM_RAT(ratio, numerator);
    SET_DEN_RAT(ratio, denominator);
    return ratio;
}

static Obj List(const nsfact_value *value)
{
    const size_t length = nsfact_value_length(value);
    const Obj list = NewList(length, T_PLIST);
    for (size_t index = 0; index < length; index++)
        if (!Store(list, index, ConvertValue(nsfact_value_item(value, index))))
            return 0;
    return list;
}

/* A field such as paper_bound is paperBound in GAP. */
static UInt FieldName(const nsfact_value *record, size_t index)
{
    char name[64];
    nsfact_value_field_name(record, index, name, sizeof name);
    char *written = name;
    for (const char *read = name; *read; read++)
        *written++ = *read == '_' && read[1] ? (char)toupper(*++read) : *read;
    *written = '\0';
    return RNamName(name);
}

static Obj Record(const nsfact_value *value)
{
    const Obj record = NEW_PREC(0);
    for (size_t index = 0; index < nsfact_value_length(value); index++) {
        const Obj field = ConvertValue(nsfact_value_item(value, index));
        if (!field)
            return 0;
        AssPRec(record, FieldName(value, index), field);
    }
    return record;
}

static Obj Text(const nsfact_value *value)
{
    const size_t length = nsfact_value_format(value, NULL, 0);
    const Obj string = NEW_STRING(length);
    nsfact_value_format(value, CSTR_STRING(string), length + 1);
    return string;
}

Obj FailureRecord(const nsfact_error *error)
{
    const Obj record = NEW_PREC(2), message = MakeString(error->message);
    AssPRec(record, RNamName("status"), INTOBJ_INT(error->status));
    AssPRec(record, RNamName("error"), message);
    return record;
}

Obj ConvertValue(const nsfact_value *value)
{
    nsfact_error error;
    int64_t truth = 0;
    switch (nsfact_value_kind(value)) {
    case NSFACT_KIND_BOOLEAN:
        nsfact_value_int64(value, &truth, NULL);
        return truth ? True : False;
    case NSFACT_KIND_INTEGER:
        return Integer(value, 0);
    case NSFACT_KIND_RATIO:
        return Ratio(value);
    case NSFACT_KIND_INTEGERS:
        return IntegerList(nsfact_value_data(value), nsfact_value_length(value));
    case NSFACT_KIND_VECTORS:
        MakeRoom(nsfact_value_length(value), nsfact_value_width(value));
        return VectorList(nsfact_value_data(value), nsfact_value_length(value),
                          nsfact_value_width(value));
    case NSFACT_KIND_SET_TABLE:
    case NSFACT_KIND_VECTOR_TABLE:
        return Table(value);
    case NSFACT_KIND_LIST:
        return List(value);
    case NSFACT_KIND_RECORD:
        return Record(value);
    case NSFACT_KIND_TEXT:
        return Text(value);
    case NSFACT_KIND_INFINITY:
        return ValGVar(GVarName("infinity"));
    case NSFACT_KIND_FAILURE:
        nsfact_value_status(value, &error);
        return FailureRecord(&error);
    default:
        return Fail;
    }
}
