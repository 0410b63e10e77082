package org.biocj.io.text.ranges;

import java.io.IOException;
import java.io.Writer;
import java.util.ArrayList;
import java.util.List;
import java.util.StringJoiner;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.text.TextFile;
import org.jspecify.annotations.Nullable;

/** Writes GTF and GFF3. Every column that has no field of its own becomes an attribute. */
final class GffWriter implements TextFile.Writing {
    /** Flat values, and for a list the rows that they belong to. */
    private record Attribute(
            String key, Column values, @Nullable Partitioning rows) {}

    private final OutgoingRanges export;
    private final boolean gff3;
    private final @Nullable Column source;
    private final @Nullable Column type;
    private final @Nullable Column score;
    private final @Nullable Column phase;
    private final List<Attribute> attributes = new ArrayList<>();

    GffWriter(OutgoingRanges export) {
        this.export = export;
        gff3 = export.dialect == Dialect.GFF3;
        source = export.claim("source", OutgoingRanges::isText);
        type = export.claim("type", OutgoingRanges::isText);
        score = export.claim("score", OutgoingRanges::isNumeric);
        phase = export.claim("phase", column -> OutgoingRanges.isWhole(column, 0, 2));
        export.takeApart(GffWriter::fits);
        List<String> keys = new ArrayList<>(export.unclaimedNames());
        // GTF's readers expect these two first.
        for (String first : gff3 ? List.<String>of() : List.of("transcript_id", "gene_id")) {
            if (keys.remove(first)) {
                keys.add(0, first);
            }
        }
        List<String> typed = new ArrayList<>();
        for (String name : keys) {
            Column column = export.claim(name, GffWriter::fits);
            if (column != null) {
                Column values = flat(column);
                if (!OutgoingRanges.isText(values)) {
                    typed.add(name);
                    values = OutgoingRanges.isNumeric(values) ? values : ((AtomicList<?, ?>) values).asText();
                }
                String key = export.escaped(name, gff3 ? "%;=&," : " ;=\"#", true, "the names of columns");
                attributes.add(new Attribute(
                        key, values, column instanceof CompressedList<?> list ? list.partitioning() : null));
            }
        }
        if (!typed.isEmpty()) {
            export.drop("the types of attributes; these will be read as text: " + String.join(", ", typed));
        }
    }

    private static boolean fits(Column column) {
        return flat(column) instanceof AtomicList;
    }

    private static Column flat(Column column) {
        return column instanceof CompressedList<?> list ? list.unlist() : column;
    }

    @Override
    public void to(Writer text) throws IOException {
        if (gff3) {
            text.write("##gff-version 3\n");
        }
        for (String directive : export.claimLines("directives", GffWriter::isDirective)) {
            text.write(directive + "\n");
        }
        IntegerList starts = export.ranges.ranges().starts();
        IntegerList ends = export.ranges.ranges().ends();
        for (int row = 0; row < starts.length(); row++) {
            text.write(String.join(
                    "\t",
                    export.sequence(row),
                    export.field(source, row, "source"),
                    export.field(type, row, "type"),
                    Integer.toString(starts.get(row)),
                    Integer.toString(ends.get(row)),
                    export.field(score, row, "score"),
                    export.strand(row),
                    export.field(phase, row, "phase"),
                    attributesOf(row)));
            text.write('\n');
        }
    }

    private static boolean isDirective(String line) {
        return (line.startsWith("##") || line.startsWith("#!")) && !line.startsWith("##FASTA");
    }

    private String attributesOf(int row) {
        StringJoiner pairs = new StringJoiner(gff3 ? ";" : " ").setEmptyValue(".");
        for (Attribute attribute : attributes) {
            List<String> values = valuesOf(attribute, row);
            if (!gff3) {
                values.forEach(value -> pairs.add(attribute.key() + " \"" + value + "\";"));
            } else if (!values.isEmpty()) {
                pairs.add(attribute.key() + "=" + String.join(",", values));
            }
        }
        return pairs.toString();
    }

    private List<String> valuesOf(Attribute attribute, int row) {
        Partitioning rows = attribute.rows();
        int end = rows == null ? row + 1 : rows.end(row);
        List<String> values = new ArrayList<>();
        for (int i = rows == null ? row : rows.start(row); i < end; i++) {
            if (!OutgoingRanges.isAbsent(attribute.values(), i)) {
                values.add(export.escaped(
                        OutgoingRanges.text(attribute.values(), i), gff3 ? "%;=&," : "\"", gff3, attribute.key()));
            } else if (rows != null) {
                export.drop("the missing values within the lists of " + attribute.key());
            }
        }
        return values;
    }
}
