package org.biocj.rds.engine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.biocj.rds.literal.Attributes;
import org.biocj.rds.literal.RAltrep;
import org.biocj.rds.literal.RExternalPointer;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;
import org.biocj.rds.mapping.Mapping;
import org.biocj.utils.Bioc;
import org.biocj.utils.Extensible;

/** What rides along on a typed value: the mapping that read it, the attributes it left, and its notes on the layout. */
record Residue(Mapping<?> mapping, Attributes unclaimed, boolean isS4, boolean wasValid, List<Object> notes) {
    static Optional<Residue> of(Object value) {
        return value instanceof Extensible extensible ? extensible.extras().get(Residue.class) : Optional.empty();
    }

    /** The unclaimed attributes that say something. Every S4 object has some that are empty or only restate its class. */
    String[] contents() {
        List<String> contents = new ArrayList<>();
        unclaimed.asMap().forEach((name, value) -> {
            boolean empty = value instanceof RSymbol
                    || value instanceof RExternalPointer
                    || (value instanceof RVector vector && vector.length() == 0);
            if (name.equals("class")) {
                classes(unclaimed).stream()
                        .limit(1)
                        .filter(first -> !first.equals("AsIs"))
                        .forEach(first -> contents.add("class " + first));
            } else if (!empty && !name.equals("elementType")) {
                contents.add(name);
            }
        });
        return contents.toArray(String[]::new);
    }

    /** A mapping of the same class reads and writes alike, even if it comes from other options. */
    boolean isFrom(Mapping<?> other) {
        return mapping.getClass() == other.getClass() && mapping.type() == other.type();
    }

    static List<String> classes(Attributes attributes) {
        RNode node = attributes.get("class").orElse(RNull.INSTANCE);
        // R may wrap the names of classes, but they are never made from numbers.
        if (node instanceof RAltrep altrep && altrep.expansionBytes() == 0) {
            node = altrep.expand().orElse(node);
        }
        return node instanceof RString names
                ? Bioc.dropMissing(names.values()).stream().toList()
                : List.of();
    }
}
