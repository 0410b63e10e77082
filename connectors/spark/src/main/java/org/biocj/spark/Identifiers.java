package org.biocj.spark;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.BitSet;
import java.util.HashSet;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.UniqueNames;

/** Makes the names of one file's cells or features fit to be keys: all there, and all distinct. */
final class Identifiers {
    private Identifiers() {}

    /** What has no name goes by its position, from 0. A repeated name gets ".1", ".2" and so on, as by R's make.unique. */
    static Names of(Names names, int count, String unit, Notices notices) {
        Names legible = PlainColumns.checkText(names.values(), "a " + unit + "'s name", notices)
                ? names
                : Names.from(names.values().map(name -> new String(name.getBytes(UTF_8), UTF_8)));
        String[] keys = new String[count];
        Set<String> taken = new HashSet<>();
        BitSet open = new BitSet();
        for (int i = 0; i < count; i++) {
            keys[i] = Objects.requireNonNullElse(legible.getOrNull(i), "");
            open.set(i, keys[i].isEmpty() || !taken.add(keys[i]));
        }
        if (open.isEmpty()) {
            return legible;
        }
        UniqueNames free = UniqueNames.besides(taken);
        Set<String> changes = new TreeSet<>();
        for (int i = open.nextSetBit(0); i >= 0; i = open.nextSetBit(i + 1)) {
            changes.add(
                    keys[i].isEmpty()
                            ? "s without a name go by their position, from 0"
                            : "s whose name repeats get .1, .2 and so on after it");
            keys[i] = free.take(keys[i].isEmpty() ? Integer.toString(i) : keys[i]);
        }
        changes.forEach(change -> notices.note(unit + change));
        return Names.of(keys);
    }
}
