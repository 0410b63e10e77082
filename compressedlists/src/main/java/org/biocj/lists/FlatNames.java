package org.biocj.lists;

import org.biocj.utils.Column;
import org.biocj.utils.Named;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.TwoWay;
import org.jspecify.annotations.Nullable;

/** Names the rows of a flat column after the elements that they lie in, as Bioconductor's {@code unlist} does. */
final class FlatNames {
    private FlatNames() {}

    @SuppressWarnings("unchecked") // Naming a column keeps its class.
    static <C extends Column> C apply(C values, Partitioning parts) {
        if (!parts.names().isPresent()) {
            return values;
        } else if (values instanceof TwoWay twoWay) {
            return (C) twoWay.withRowNames(join(parts, twoWay.rowNames()));
        }
        return values instanceof Named named ? (C) named.withNames(join(parts, named.names())) : values;
    }

    private static Names join(Partitioning parts, Names inner) {
        var names = StringList.builder();
        for (int part = 0; part < parts.length(); part++) {
            String outer = parts.names().getOrNull(part);
            for (int row = parts.start(part); row < parts.end(part); row++) {
                names.add(inner.isPresent() ? join(outer, inner.getOrNull(row)) : outer);
            }
        }
        return Names.from(names.build());
    }

    private static @Nullable String join(@Nullable String outer, @Nullable String inner) {
        if (outer == null || outer.isEmpty()) {
            return inner;
        }
        return inner == null || inner.isEmpty() ? outer : outer + "." + inner;
    }
}
