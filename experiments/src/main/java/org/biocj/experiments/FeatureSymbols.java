package org.biocj.experiments;

import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Bioc;
import org.biocj.utils.Factor;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/**
 * Finds the columns of an experiment's row data that hold gene symbols and gene IDs, by the headings that Bioconductor,
 * scanpy, CELLxGENE, Ensembl and GTF files give them.
 *
 * <pre>{@code
 * BiocFrame genes = BiocFrame.builder().column("external_gene_name", StringList.of("TP53", "MYC")).build();
 * String heading = FeatureSymbols.symbolColumn(genes).orElseThrow(); // external_gene_name
 * }</pre>
 */
public final class FeatureSymbols {
    private static final List<Pattern> SYMBOLS = headings(
            "((gene|hgnc|mgi|hugo)[._ ]?)?symbols?",
            "(external[._ ])?(gene|feature)([._ ]short)?[._ ]?names?",
            ".*[._ ]symbols?",
            "name|gene");
    private static final List<Pattern> IDS =
            headings("(ensembl[._ ])?(gene|feature)[._ ]?ids?", "ensembl([._ ]?ids?)?", "id");
    /** These are worth a search, but too unsure to be shown or written as the symbols. */
    private static final List<Pattern> FORMER_NAMES = headings(".*symbol.*", "(gene|var|row|orig\\w*).*name.*");

    private FeatureSymbols() {}

    private static List<Pattern> headings(String... surestFirst) {
        return Stream.of(surestFirst)
                .map(heading -> Pattern.compile(heading, Pattern.CASE_INSENSITIVE))
                .toList();
    }

    /** The heading of the column of symbols, such as "Symbol", "gene_name" or "feature_name", if there is one. */
    public static Optional<String> symbolColumn(BiocFrame rowData) {
        return columns(SYMBOLS, rowData).findFirst();
    }

    /** The heading of the column of IDs, such as "ID" or "gene_ids", if there is one. IDs may be missing, but do not repeat. */
    public static Optional<String> idColumn(BiocFrame rowData) {
        return columns(IDS, rowData)
                .filter(heading -> areDistinct(rowData.strings(heading)))
                .findFirst();
    }

    private static boolean areDistinct(StringList ids) {
        Set<String> seen = new HashSet<>();
        return Bioc.dropMissing(ids).stream().allMatch(id -> id.isEmpty() || seen.add(id));
    }

    /** The symbol of each feature, if the row data has a {@link #symbolColumn}. */
    public static Optional<StringList> of(BiocFrame rowData) {
        return symbolColumn(rowData).map(rowData::strings);
    }

    /** All other names that the features go by: each column of symbols, the surest first, and then each column of IDs. */
    public static List<Names> aliases(BiocFrame rowData) {
        return Stream.of(SYMBOLS, IDS, FORMER_NAMES)
                .flatMap(headings -> columns(headings, rowData))
                .distinct()
                .map(heading -> Names.from(rowData.strings(heading)))
                .toList();
    }

    /** A search that gives all rows which have a name in the first of the {@link #aliases} that knows it. There may be none. */
    public static Function<String, Positions> lookUp(BiocFrame rowData) {
        List<Names> aliases = aliases(rowData);
        return name -> aliases.stream()
                .filter(names -> names.contains(name))
                .findFirst()
                .map(names -> Bioc.which(names.values().isEqualTo(name)))
                .orElseGet(() -> Positions.range(rowData.rowCount(), 0, 0));
    }

    private static Stream<String> columns(List<Pattern> headings, BiocFrame rowData) {
        return headings.stream()
                .flatMap(heading -> IntStream.range(0, rowData.columnCount())
                        .filter(i -> rowData.column(i) instanceof StringList || rowData.column(i) instanceof Factor)
                        .mapToObj(rowData.columnNames().values()::cell)
                        .filter(heading.asMatchPredicate()));
    }
}
