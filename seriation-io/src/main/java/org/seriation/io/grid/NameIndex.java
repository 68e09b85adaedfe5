package org.seriation.io.grid;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.seriation.io.text.LabelFinder;
import org.seriation.io.text.Row;

/** Numbers names in the order that they are met. One of up to eight plain bytes is looked up without making a string. */
public final class NameIndex {
    private static final long GOLDEN = 0x9e3779b97f4a7c15L;

    private final List<String> names = new ArrayList<>();
    private final Map<String, Integer> longNames = new HashMap<>();

    /** An open-addressed table of pairs: a packed name, which is never 0, and its number. A HashMap reads edges 40% slower. */
    private long[] slots = new long[1 << 8];

    private int packedNames;

    public List<String> names() {
        return names;
    }

    public int number(Row row, int cell) {
        int length = row.length(cell);
        long key = 0;
        for (int k = 0; k < length && key >= 0; k++) {
            key = pack(key, k, row.byteAt(cell, k));
        }
        if (key > 0) {
            return number(key, row, cell);
        }
        String name = row.text(cell);
        String folded = LabelFinder.fold(name);
        key = 0;
        for (int k = 0; k < folded.length() && key >= 0; k++) {
            key = pack(key, k, folded.charAt(k));
        }
        if (key > 0) {
            return number(key, row, cell);
        }
        Integer known = longNames.putIfAbsent(folded, names.size());
        if (known != null) {
            return known;
        }
        names.add(name);
        return names.size() - 1;
    }

    /** Returns -1 once the name is too long, or has a character that may need decoding. */
    private static long pack(long key, int index, int next) {
        return index < Long.BYTES && next > '\'' && next < 0x7f ? key << Byte.SIZE | next : -1;
    }

    private int number(long key, Row row, int cell) {
        int slot = slotOf(key);
        if (slots[slot] == key) {
            return (int) slots[slot + 1];
        }
        slots[slot] = key;
        slots[slot + 1] = names.size();
        names.add(row.text(cell));
        if (3L * ++packedNames > slots.length) {
            grow();
        }
        return names.size() - 1;
    }

    private int slotOf(long key) {
        int mask = slots.length - 2;
        int slot = (int) ((key * GOLDEN) >>> Long.numberOfLeadingZeros(mask)) & mask;
        while (slots[slot] != 0 && slots[slot] != key) {
            slot = (slot + 2) & mask;
        }
        return slot;
    }

    private void grow() {
        long[] old = slots;
        slots = new long[2 * old.length];
        for (int k = 0; k < old.length; k += 2) {
            if (old[k] != 0) {
                int slot = slotOf(old[k]);
                slots[slot] = old[k];
                slots[slot + 1] = old[k + 1];
            }
        }
    }
}
