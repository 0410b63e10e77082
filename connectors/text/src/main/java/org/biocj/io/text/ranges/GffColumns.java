package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.jspecify.annotations.Nullable;

/** Reads lines of GTF or GFF3 on one thread. Nothing of a line is kept but its entries in the columns. */
final class GffColumns {
    /**
     * What one block added.
     *
     * @param attributes in order of appearance
     * @param fastaLine the line on which sequences take the place of features, or 0
     */
    record Part(
            GffColumns columns,
            CoordinateColumns.Part places,
            List<AttributeColumn> attributes,
            List<String> directives,
            long fastaLine) {}

    final Pages.Labels sources = new Pages.Labels();
    final Pages.Labels types = new Pages.Labels();
    final Pages.Doubles scores = new Pages.Doubles();
    final Pages.Ints phases = new Pages.Ints();

    private final boolean gff3;
    private final CoordinateColumns places = new CoordinateColumns();
    private final GffAttributes attributes;

    GffColumns(boolean gff3) {
        this.gff3 = gff3;
        attributes = new GffAttributes(gff3);
    }

    @Nullable
    AttributeColumn attribute(String key) {
        return attributes.find(key);
    }

    Part read(RangeLine line) throws IOException {
        CoordinateColumns.Part part = places.startBlock();
        attributes.startBlock(part.from);
        List<String> directives = new ArrayList<>();
        long fastaLine = 0;
        while (fastaLine == 0 && line.next()) {
            if (line.startsWith("##FASTA") || (line.startsWith(">") && line.size() < 8)) {
                fastaLine = line.number();
            } else if (line.startsWith("##") || line.startsWith("#!")) {
                if (!line.startsWith("###") && !line.startsWith("##gff-version")) {
                    directives.add(line.text());
                }
            } else if (!places.passes(line)) {
                readFeature(line);
            }
        }
        return new Part(this, part, attributes.endBlock(), directives, fastaLine);
    }

    private void readFeature(RangeLine line) throws IOException {
        line.requireColumns(8, "9 tab-separated columns");
        if (line.isQuoted(2) || line.isQuoted(GffAttributes.COLUMN)) {
            line.unquote();
        }
        int start = line.integer(3, "start", CoordinateColumns.LEAST_START, Integer.MAX_VALUE);
        int end = line.integer(4, "end", start - 1, CoordinateColumns.lastEnd(start));
        readOptional(sources, line, 1);
        readOptional(types, line, 2);
        attributes.read(line, places.count());
        readScoreAndPhase(line);
        readLabel(places.sequences, line, 0);
        places.add(line, start, end, 6);
    }

    /** A score that is no number, or a phase other than 0, 1 or 2, is missing, and its text is kept as an attribute. */
    private void readScoreAndPhase(RangeLine line) {
        double score = DoubleList.MISSING;
        int phase = IntegerList.MISSING;
        try {
            score = line.real(5, "score");
        } catch (IOException notANumber) {
            attributes.keep(line, 5, "score");
        }
        double given = line.isAbsent(7) ? Double.NaN : line.numberOrNaN(7);
        if (given == 0 || given == 1 || given == 2) {
            phase = (int) given;
        } else if (!line.isAbsent(7) && !line.field(7).equals("NA")) {
            attributes.keep(line, 7, "phase");
        }
        scores.add(score);
        phases.add(phase);
    }

    private void readOptional(Pages.Labels labels, RangeLine line, int column) {
        if (line.isAbsent(column)) {
            labels.add(IntegerList.MISSING);
        } else {
            readLabel(labels, line, column);
        }
    }

    private void readLabel(Pages.Labels labels, RangeLine line, int column) {
        byte[] meant = gff3 ? line.unescaped(line.from(column), line.to(column)) : null;
        if (meant == null) {
            labels.add(line.bytes(), line.from(column), line.to(column));
        } else {
            labels.add(meant, 0, meant.length);
        }
    }
}
