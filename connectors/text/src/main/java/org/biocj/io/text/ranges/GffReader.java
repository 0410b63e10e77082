package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.biocj.io.text.LineBlocks;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;

/** Reads GTF and GFF3 in one pass, and joins the blocks' columns. */
final class GffReader {
    /** The keys that GFF3 defines as having many values. */
    private static final Set<String> LISTS = Set.of("Parent", "Alias", "Note", "Dbxref", "Ontology_term");

    /** The fixed columns, and the names that R forbids in a GRanges. */
    private static final Set<String> RESERVED = Set.of(
            "source",
            "type",
            "score",
            "phase",
            "seqnames",
            "ranges",
            "strand",
            "seqlevels",
            "seqlengths",
            "isCircular",
            "start",
            "end",
            "width",
            "element");

    private final boolean gff3;
    private final FormatOptions options;
    private final CoordinateColumns places = new CoordinateColumns();
    private final FactorCollector sources = new FactorCollector();
    private final FactorCollector types = new FactorCollector();
    private final List<DoubleList> scores = new ArrayList<>();
    private final List<IntegerList> phases = new ArrayList<>();
    private final Map<String, List<AttributeColumn>> attributes = new LinkedHashMap<>();
    private final List<String> directives = new ArrayList<>();

    GffReader(Dialect dialect, FormatOptions options) {
        this.options = options;
        gff3 = dialect == Dialect.GFF3;
    }

    GRanges read(TextFile file) throws IOException {
        LineBlocks.map(file, options.progress(), (lines, first) -> new GffBlock(gff3, lines, first), this::include);
        return places.build(
                columns(),
                directives.isEmpty()
                        ? NamedList.EMPTY
                        : NamedList.EMPTY.with("directives", StringList.copyOf(directives)),
                options);
    }

    /** Says whether more features may follow. */
    private boolean include(GffBlock block) {
        block.attributes.forEach((key, part) -> {
            part.firstRow = places.count();
            attributes.computeIfAbsent(key, unused -> new ArrayList<>()).add(part);
        });
        places.include(block.places);
        sources.include(block.sources);
        types.include(block.types);
        scores.add(block.scores.build());
        phases.add(block.phases.build());
        directives.addAll(block.directives);
        if (block.fastaLine > 0) {
            options.warn("the FASTA sequences from line " + block.fastaLine + " on are not read");
        }
        return block.fastaLine == 0;
    }

    private Map<String, Column> columns() {
        Map<String, Column> columns = new LinkedHashMap<>();
        columns.put("source", sources.build());
        columns.put("type", types.build());
        columns.put("score", Bioc.combine(scores));
        columns.put("phase", Bioc.combine(phases));
        Set<String> taken = new HashSet<>(RESERVED);
        taken.addAll(attributes.keySet());
        attributes.forEach((key, parts) -> {
            String name = RESERVED.contains(key) ? UniqueNames.besides(taken).take(key) : key;
            if (!name.equals(key)) {
                options.skip("the attribute " + key + " is read as the column " + name + ", because its name is taken");
            }
            columns.put(name, AttributeColumn.join(parts, places.count(), gff3 && LISTS.contains(key)));
        });
        return columns;
    }
}
