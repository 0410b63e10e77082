package org.biocj.report;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.experiments.FeatureSymbols;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.utils.Names;

/** Finds features by row name or symbol, and labels them with what people know them by. */
final class GeneNames {
    private static final Pattern IDENTIFIER = Pattern.compile("ENS[A-Z]*\\d+.*|\\d+(_.*at)?|\\[\\d+]");

    private final int count;
    private final Names rowNames;
    private final Names symbols;
    private final List<Names> aliases;

    GeneNames(SummarizedExperiment experiment) {
        count = experiment.rowCount();
        rowNames = experiment.rowNames();
        symbols = FeatureSymbols.of(experiment.rowData()).map(Names::from).orElse(Names.NONE);
        aliases = FeatureSymbols.aliases(experiment.rowData());
    }

    /** The row of a gene, or -1. */
    int rowOf(String name) {
        return rowNames.contains(name)
                ? rowNames.indexOf(name)
                : aliases.stream()
                        .mapToInt(names -> names.indexOf(name))
                        .filter(row -> row >= 0)
                        .findFirst()
                        .orElse(-1);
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
