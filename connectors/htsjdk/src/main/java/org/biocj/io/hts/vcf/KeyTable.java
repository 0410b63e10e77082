package org.biocj.io.hts.vcf;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.TextDictionary;
import org.jspecify.annotations.Nullable;

/** The keys of INFO or FORMAT that one thread has met, each with the cells that gather its values. */
final class KeyTable {
    /** A key. It has no cells if it is not wanted. */
    static final class Entry {
        final String name;
        final byte[] bytes;
        final @Nullable Cells cells;

        /** The key that came after this one last time, and likely will again. */
        @Nullable
        Entry follower;

        /** The last record of this block that had the key, or -1. */
        int record = -1;

        Entry(String name, @Nullable Cells cells) {
            this.name = name;
            this.cells = cells;
            bytes = name.getBytes(StandardCharsets.UTF_8);
        }
    }

    private final Section section;
    private final TextDictionary names = new TextDictionary();
    private final List<Entry> entries = new ArrayList<>();

    /** The wanted keys of this block, in the order in which it first has them. */
    private final List<Entry> used = new ArrayList<>();

    KeyTable(Section section) {
        this.section = section;
    }

    Entry entry(byte[] text, int from, int to) {
        int number = names.numberOf(text, from, to);
        if (number == entries.size()) {
            String name = Fields.text(text, from, to);
            if (!Key.isName(name, Character.toString(section.separator()))) {
                throw new IllegalArgumentException(Text.quote(name) + " is not a key");
            }
            entries.add(new Entry(name, section.wants(name) ? section.key(name).cells(section.separator()) : null));
        }
        return entries.get(number);
    }

    /** Notes that a record has a wanted key, and tells whether that is news. */
    boolean use(Entry entry, int record) {
        if (entry.record == record) {
            return false;
        } else if (entry.record < 0) {
            used.add(entry);
            section.requireFew(used.size());
        }
        entry.record = record;
        return true;
    }

    /** The values of each key that the block has. The table is then ready for the next block. */
    Map<String, Part> finish(int records, int width) {
        Map<String, Part> parts = new LinkedHashMap<>();
        for (Entry entry : used) {
            parts.put(entry.name, Objects.requireNonNull(entry.cells).finish(records, width));
            entry.record = -1;
        }
        used.clear();
        return parts;
    }

    /** Real files repeat a key in a record. That does no harm as long as the repeats add nothing. */
    static void requireAgreement(String key, List<String> values) {
        for (String value : values) {
            if (!value.equals(".") && !value.equals(values.get(0))) {
                throw new IllegalArgumentException("the key " + key + " comes twice, with " + Text.quote(values.get(0))
                        + " and " + Text.quote(value));
            }
        }
    }
}
