package org.biocj.io.text.ranges;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import java.util.regex.Matcher;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.IRanges;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.text.StrayBytes;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** Writes GTF and GFF3. Every column that has no field of its own becomes an attribute. */
final class GffWriter implements TextOutput.Writing {
    /** Flat values, and for a list the rows that they belong to. */
    @SuppressWarnings("ArrayRecordComponent") // The bytes are only copied.
    private record Attribute(
            String key,
            byte[] opening,
            Column values,
            RangeField field,
            @Nullable Partitioning rows) {
        boolean isEmpty(int i) {
            if (values instanceof StringList strings) {
                Utf8Strings text = strings.utf8();
                return text.start(text.entry(i)) == text.end(text.entry(i));
            }
            return values instanceof Factor factor && factor.get(i).isEmpty();
        }
    }

    private final OutgoingRanges export;
    private final boolean gff3;
    private final @Nullable Gff3Rules rules;
    private final @Nullable Column source;
    private final @Nullable Column type;
    private final @Nullable Column score;
    private final @Nullable Column phase;
    private final List<Attribute> attributes = new ArrayList<>();

    GffWriter(OutgoingRanges export, boolean validates) {
        this.export = export;
        gff3 = export.dialect == Dialect.GFF3;
        rules = gff3 && validates ? new Gff3Rules(export.ranges) : null;
        if (rules != null) {
            rules.enforce(export);
        }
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
        UniqueNames free = UniqueNames.besides(keys);
        List<String> typed = new ArrayList<>();
        for (String name : keys) {
            Column column = export.claim(name, GffWriter::fits);
            if (column != null) {
                Column values = flat(column);
                if (!OutgoingRanges.isText(values)) {
                    typed.add(name);
                    values = OutgoingRanges.isNumeric(values) ? values : ((AtomicList<?, ?>) values).asText();
                }
                attributes.add(attribute(
                        keyOf(name, free),
                        values,
                        column instanceof CompressedList<?> list ? list.partitioning() : null));
            }
        }
        if (!typed.isEmpty()) {
            export.drop("the types of attributes; these will be read as text: " + String.join(", ", typed));
        }
    }

    private String keyOf(String name, UniqueNames free) {
        String allowed = rules == null ? name : rules.keyOf(name);
        if (allowed.equals(name)) {
            return name;
        }
        String key = free.take(allowed);
        export.drop("the key " + name + ", since it reserves capitals; it is written as " + key);
        return key;
    }

    private Attribute attribute(String name, Column values, @Nullable Partitioning rows) {
        String key = export.escaped(name, gff3 ? "%;=&," : " ;=\"#", true, "the names of columns", export::drop);
        String reserved = gff3 ? "%;=&," : "\"";
        RangeField field = gff3 && name.equals("Target")
                ? new RangeField((row, drops) -> target(OutgoingRanges.text(values, row), reserved))
                : new RangeField(
                        values,
                        reserved,
                        gff3 ? " " : "",
                        (row, drops) -> export.escaped(OutgoingRanges.text(values, row), reserved, gff3, key, drops));
        String opening = key + (gff3 ? "=" : " \"");
        new StrayBytes(export::warn).check(opening);
        return new Attribute(key, opening.getBytes(StandardCharsets.UTF_8), values, field, rows);
    }

    /** Spaces part a target's fields, so those in its name are escaped. */
    private static String target(String value, String reserved) {
        Matcher target = Gff3Rules.TARGET.matcher(value);
        return target.matches()
                ? Escapes.encode(target.group(1), reserved + " ", true) + target.group(2)
                : Escapes.encode(value, reserved, true);
    }

    private static boolean fits(Column column) {
        return flat(column) instanceof AtomicList;
    }

    private static Column flat(Column column) {
        return column instanceof CompressedList<?> list ? list.unlist() : column;
    }

    @Override
    public void to(TextOutput out) throws IOException {
        if (gff3) {
            out.put("##gff-version 3\n");
        }
        List<String> directives = export.claimLines("directives", GffWriter::isDirective);
        for (String directive : rules == null ? directives : rules.trueDirectives(directives, export::drop)) {
            out.put(directive + "\n");
        }
        IRanges ranges = export.ranges.ranges();
        List<RangeField> fields = List.of(
                export.sequence(),
                export.field(source, "source"),
                export.field(type, "type"),
                export.field(ranges.starts(), "start"),
                export.field(ranges.ends(), "end"),
                export.field(score, "score"),
                export.strand(),
                export.field(phase, "phase"));
        export.writeLines(out, fields, fields.size() + 2 * attributes.size(), (own, row, text, drops) -> {
            for (RangeField field : own) {
                field.write(row, text, drops);
                text.put('\t');
            }
            int start = text.length();
            for (Attribute attribute : attributes) {
                write(attribute, row, start, text, drops);
            }
            if (text.length() == start) {
                text.put('.');
            }
        });
    }

    private static boolean isDirective(String line) {
        return (line.startsWith("##") || line.startsWith("#!"))
                && !line.startsWith("##FASTA")
                && !line.startsWith("##gff-version");
    }

    /** GFF3 lists an attribute's values after one key, and GTF repeats the key. The row's attributes begin at the start. */
    private void write(Attribute attribute, int row, int start, TextBuffer text, Consumer<String> drops) {
        Partitioning rows = attribute.rows();
        int end = rows == null ? row + 1 : rows.end(row);
        int before = text.length();
        for (int i = rows == null ? row : rows.start(row); i < end; i++) {
            if (OutgoingRanges.isAbsent(attribute.values(), i)) {
                if (rows != null) {
                    drops.accept("the missing values within the lists of " + attribute.key());
                }
                continue;
            }
            if (rules != null && attribute.isEmpty(i)) {
                drops.accept("the empty values of " + attribute.key());
                continue;
            }
            boolean continuesList = gff3 && text.length() > before;
            if (text.length() > start) {
                text.put(continuesList ? ',' : gff3 ? ';' : ' ');
            }
            if (!continuesList) {
                text.put(attribute.opening());
            }
            attribute.field().write(i, text, drops);
            if (!gff3) {
                text.put('"');
                text.put(';');
            }
        }
    }
}
