package org.biocj.report;

import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;

/** Finds features by row name or symbol, and labels them with what people know them by. */
final class GeneNames {
    private static final Pattern SYMBOL_COLUMN =
            Pattern.compile("(?i)((gene|hgnc|mgi)[._]?)?symbols?|(external.)?(gene|feature)[._]?names?");

    private static final Pattern IDENTIFIER = Pattern.compile("ENS[A-Z]*\\d+.*|\\d+(_.*at)?|\\[\\d+]");

    private final int count;
    private final Names rowNames;
    private final Names symbols;

    GeneNames(SummarizedExperiment experiment) {
        count = experiment.rowCount();
        rowNames = experiment.rowNames();
        BiocFrame data = experiment.rowData();
        symbols = IntStream.range(0, data.columnCount())
                .filter(i ->
                        SYMBOL_COLUMN.matcher(Prose.name(data.columnNames(), i)).matches())
                .mapToObj(data::column)
                .filter(column -> column instanceof StringList || column instanceof Factor)
                .findFirst()
                .map(column -> Names.from(((AtomicList<?, ?>) column).asText()))
                .orElse(Names.NONE);
    }

    /** The row of a gene, or -1. */
    int rowOf(String name) {
        return rowNames.contains(name) ? rowNames.indexOf(name) : symbols.indexOf(name);
    }

    String id(int row) {
        return Prose.name(rowNames, row);
    }

    /** The symbol, where the row name is only an identifier. */
    String label(int row) {
        String symbol = symbols.isPresent() ? symbols.getOrNull(row) : null;
        return symbol != null
                        && !symbol.isEmpty()
                        && IDENTIFIER.matcher(id(row)).matches()
                ? Prose.label(symbol)
                : id(row);
    }

    /** What to tell someone who asked for an unknown gene. */
    String advice(String unknown) {
        if (count == 0 || (!rowNames.isPresent() && !symbols.isPresent())) {
            return "the features have no names";
        }
        return IntStream.range(0, count)
                .mapToObj(this::label)
                .filter(unknown::equalsIgnoreCase)
                .findFirst()
                .map(similar -> "did you mean " + similar + "?")
                .orElseGet(() -> "the names are like "
                        + Prose.list(IntStream.range(0, Math.min(count, 3))
                                .mapToObj(this::label)
                                .toList()));
    }
}
