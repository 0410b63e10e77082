package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Column;
import org.biocj.utils.MemoryBudget;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/** Reads GTF and GFF3 in one pass, and joins the blocks' columns. */
final class GffReader {
    /** The keys that GFF3 defines as having many values. */
    private static final Set<String> LISTS = Set.of("Parent", "Alias", "Note", "Dbxref", "Ontology_term");

    private static final Set<String> FIXED = Set.of("source", "type", "score", "phase");

    /** Each key becomes a column with a place for every feature. Real annotations have some hundreds at most. */
    private static final int MOST_KEYS = 10_000;

    private final boolean gff3;
    private final FormatOptions options;
    private final IncomingRanges ranges = new IncomingRanges();
    private final Stretches<GffColumns> rows = new Stretches<>();
    private final Set<String> keys = new LinkedHashSet<>();
    private final Set<String> lists = new HashSet<>();
    private final List<String> directives = new ArrayList<>();

    GffReader(Dialect dialect, FormatOptions options) {
        this.options = options;
        gff3 = dialect == Dialect.GFF3;
    }

    GRanges read(TextFile file) throws IOException {
        RangeLine.map(file, options, () -> new GffColumns(gff3)::read, this::include);
        if ((long) Integer.BYTES * keys.size() * rows.length() > MemoryBudget.heap()) {
            throw MemoryBudget.exceededBy("a table of " + Text.count(rows.length(), "feature") + " by "
                            + Text.count(keys.size(), "key"))
                    .exception();
        }
        return ranges.build(
                columns(),
                directives.isEmpty()
                        ? NamedList.EMPTY
                        : NamedList.EMPTY.with("directives", StringList.copyOf(directives)),
                options);
    }

    static void requireFewKeys(int count) {
        if (count > MOST_KEYS) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            "the attributes have more than the limit of " + Text.count(MOST_KEYS, "different key")
                                    + ", each of which would become a column")
                    .exception();
        }
    }

    /** Says whether more features may follow. */
    private boolean include(GffColumns.Part part) {
        for (AttributeColumn column : part.attributes()) {
            keys.add(column.key);
            if (column.isGff3 && LISTS.contains(column.key)) {
                lists.add(column.key);
            }
        }
        requireFewKeys(keys.size());
        ranges.include(part.places());
        rows.add(part.columns(), part.places().from, part.places().to);
        directives.addAll(part.directives());
        if (part.fastaLine() > 0) {
            options.warn("the FASTA sequences from line " + part.fastaLine() + " on are not read");
        }
        return part.fastaLine() == 0;
    }

    private Map<String, Supplier<Column>> columns() {
        Map<String, Supplier<Column>> columns = new LinkedHashMap<>();
        columns.put("source", () -> rows.factor(part -> part.sources));
        columns.put("type", () -> rows.factor(part -> part.types));
        columns.put("score", () -> rows.doubles(part -> part.scores));
        columns.put("phase", () -> rows.integers(part -> part.phases));
        Set<String> taken = new HashSet<>(keys);
        for (String key : keys) {
            String name = FIXED.contains(key) || IncomingRanges.RESERVED.contains(key)
                    ? UniqueNames.besides(taken).take(key)
                    : key;
            if (!name.equals(key)) {
                options.skip("the attribute " + key + " is read as the column " + name + ", because its name is taken");
            }
            columns.put(name, () -> AttributeColumn.join(rows, part -> part.attribute(key), lists.contains(key)));
        }
        return columns;
    }
}
