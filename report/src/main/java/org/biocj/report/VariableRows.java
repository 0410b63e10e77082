package org.biocj.report;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.NumberList;
import org.biocj.utils.SortKey;

/** The variable genes that a file marks in its row data. */
final class VariableRows {
    private static final List<String> FLAGS = List.of("hvg", "highly_variable", "is.variable");
    private static final List<String> RANKS = List.of("highly_variable_rank", "var.features.rank");
    private static final List<String> SPREADS = List.of("dispersions_norm", "variance");

    private VariableRows() {}

    /** The most variable first, if the row data tells. */
    static List<Integer> in(BiocFrame data) {
        return column(data, FLAGS, BooleanList.class)
                .map(flags -> column(data, RANKS, NumberList.class)
                        .map(SortKey::ascending)
                        .or(() -> column(data, SPREADS, NumberList.class).map(SortKey::descending))
                        .map(key -> Bioc.order(key).stream())
                        .orElseGet(() -> IntStream.range(0, data.rowCount()))
                        .filter(row -> flags.getOrElse(row, false))
                        .boxed()
                        .toList())
                .orElse(List.of());
    }

    private static <C> Optional<C> column(BiocFrame data, List<String> names, Class<C> type) {
        return names.stream()
                .filter(data.columnNames()::contains)
                .map(data::column)
                .filter(type::isInstance)
                .map(type::cast)
                .findFirst();
    }
}
