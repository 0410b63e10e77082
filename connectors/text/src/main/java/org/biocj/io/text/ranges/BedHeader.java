package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.utils.Problem;
import org.biocj.utils.format.text.TextFile;

/**
 * The line that names the columns of a BED file, with or without a {@code #}.
 *
 * @param line its number, or 0 if there is none
 */
record BedHeader(long line, List<String> names) {
    private static final BedHeader NONE = new BedHeader(0, List.of());
    private static final Pattern SEQUENCE = Pattern.compile("(?i).*(chr|seq|contig|scaffold|ref).*");
    private static final Pattern START = Pattern.compile("(?i).*(start|beg|from|pos|left).*");
    private static final Pattern END = Pattern.compile("(?i).*(end|stop|to|pos|right).*");

    /** What BED's own columns are called, from the fourth on. Strands tell themselves by their values. */
    private static final List<String> USUAL = List.of(
            "name",
            "score",
            ".*",
            "(thick|cds)start",
            "(thick|cds)end",
            "(item)?rgb|reserved|colou?r",
            "(block|exon)count",
            "(block|exon)sizes",
            "(block|chrom|exon)starts");

    static BedHeader of(TextFile file) throws IOException {
        BedHeader header = NONE;
        for (RangeLine line = RangeLine.atStartOf(file); line.next(); ) {
            if (line.isTrack() || line.isBlank()) {
                continue;
            }
            boolean isRemark = line.isRemark();
            line.loosen();
            if (isRemark ? namesCoordinates(line) : isWord(line, 1) && isWord(line, 2)) {
                header = new BedHeader(
                        line.number(),
                        IntStream.range(0, line.filled()).mapToObj(line::field).toList());
            } else if (!isRemark) {
                return header.before(line);
            }
        }
        return header;
    }

    private static boolean namesCoordinates(RangeLine line) {
        return SEQUENCE.matcher(line.field(0)).matches()
                && START.matcher(line.field(1)).matches()
                && END.matcher(line.field(2)).matches();
    }

    private static boolean isWord(RangeLine line, int column) {
        return line.length(column) > 0
                && Character.isLetter(line.field(column).charAt(0))
                && !line.field(column).equals("NA");
    }

    /** This header, as far as it suits the first range. */
    private BedHeader before(RangeLine first) {
        int width = names.indexOf("width");
        if (width > 0 && first.numberOrNaN(width) == first.numberOrNaN(2) - first.numberOrNaN(1) + 1) {
            throw Problem.doubt("by the width on line " + first.number() + ", the starts count from 1, but BED's count"
                            + " from 0")
                    .withRemedy("to read it as a table of ranges that count from 1, name the format tsv")
                    .exception();
        }
        return names.size() >= first.filled() && names.size() <= first.size() ? this : new BedHeader(line, List.of());
    }

    String nameOf(int column) {
        return column < names.size() && !names.get(column).isEmpty() ? names.get(column) : "V" + (column + 1);
    }

    /** A column that is called something else is not BED's, and one that is called strand holds the strands. */
    BedLayout apply(BedLayout byValues) {
        BedLayout layout = byValues;
        int strand = -1;
        for (int column = BedLayout.NAME; column < Math.min(names.size(), layout.width()); column++) {
            String name = names.get(column).toLowerCase(Locale.ROOT).replaceAll("[^a-z0-9]", "");
            if (layout.has(column) && !name.matches(USUAL.get(column - BedLayout.NAME))) {
                layout = layout.without(column);
            }
            strand = strand < 0 && name.equals("strand") ? column : strand;
        }
        return strand < 0 || strand == BedLayout.STRAND
                ? layout
                : layout.without(BedLayout.STRAND).withStrand(strand);
    }
}
