package org.biocj.io.text.chain;

import java.io.IOException;
import java.io.InputStream;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.io.text.FieldScanner;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.format.text.TextBlocks;
import org.biocj.utils.spi.Text;

/**
 * Reads chain after chain: a header, then a line for each block with its width and the gaps after it in both assemblies. The
 * last block has no gaps. Blocks and gaps must add up to what the header says, which shows a lost or cut line.
 */
final class ChainReader {
    private static final int BLOCK_SIZE = 1 << 18;
    private static final int HEADER_FIELDS = 12;
    private static final StringList STRANDS = StringList.of("+", "-", "*");

    private final FieldScanner fields = new FieldScanner(FieldScanner.BLANKS, FieldScanner.Quotes.NONE);
    private final Side from = new Side(2);
    private final Side to = new Side(7);
    private final IntegerList.Builder widths = IntegerList.builder();
    private final DoubleList.Builder scores = DoubleList.builder();
    private final IntegerList.Builder chains = IntegerList.builder();
    private int chain = -1;
    private double score;

    /** The line of the header whose last block is still to come, or 0. */
    private long openHeader;

    private long lastLine;

    GRanges read(InputStream utf8) throws IOException {
        TextBlocks blocks = new TextBlocks(utf8, BLOCK_SIZE);
        for (TextBlock block = blocks.next(); block != null; block = blocks.next()) {
            fields.start(block);
            while (fields.next()) {
                if (!fields.isComment()) {
                    lastLine = fields.line();
                    readLine();
                }
            }
        }
        if (openHeader > 0) {
            throw damage("the file ends within the chain of line " + openHeader);
        }
        if (chain < 0) {
            throw Problem.of(Problem.Kind.INVALID, "the file holds no chain").exception();
        }
        IntegerList all = widths.build();
        return from.toRanges(all)
                .withElementMetadata(BiocFrame.builder()
                        .column("to", to.toRanges(all))
                        .column("score", scores.build())
                        .column("chain", chains.build())
                        .build());
    }

    private void readLine() {
        if (openHeader == 0) {
            readHeader();
            return;
        }
        boolean last = fields.size() == 1;
        if (!last && fields.size() != 3) {
            throw unexpected("a block of the chain of line " + openHeader + ", with 1 or 3 numbers,");
        }
        int width = number(0, "block's width", 0, Integer.MAX_VALUE);
        from.addBlock(width, last ? 0 : number(1, "gap", 0, Integer.MAX_VALUE), last);
        to.addBlock(width, last ? 0 : number(2, "gap", 0, Integer.MAX_VALUE), last);
        if (width > 0) {
            widths.add(width);
            scores.add(score);
            chains.add(chain);
        }
        openHeader = last ? 0 : openHeader;
    }

    private void readHeader() {
        if (!fields.text(0).equals("chain") || fields.size() < HEADER_FIELDS || fields.size() > HEADER_FIELDS + 1) {
            throw unexpected("a header of 12 or 13 fields that starts with \"chain\"");
        }
        score = fields.finite(1);
        if (Double.isNaN(score)) {
            throw badField(1, "score", "a number");
        }
        from.readHeader();
        to.readHeader();
        chain++;
        openHeader = lastLine;
    }

    private int number(int field, String name, int least, int most) {
        long value = fields.whole(field);
        if (value < least || value > most) {
            throw badField(field, name, "a whole number from " + least + " to " + most);
        }
        return (int) value;
    }

    private RuntimeException badField(int field, String name, String expected) {
        return damage("the " + name + " is " + Text.quote(fields.text(field)) + ", but " + expected + " is expected");
    }

    private RuntimeException unexpected(String expected) {
        return damage("found " + Text.quote(fields.lineText()) + ", but " + expected + " is expected");
    }

    private RuntimeException damage(String cause) {
        return Problem.of(Problem.Kind.DAMAGE, cause).at("line " + lastLine).exception();
    }

    /** One of the two assemblies. The file counts from 0, and on the minus strand from the sequence's end. */
    private final class Side {
        private final int firstField;
        private final Map<String, Integer> codes = new LinkedHashMap<>();
        private final List<Integer> lengths = new ArrayList<>();
        private final IntegerList.Builder sequences = IntegerList.builder();
        private final IntegerList.Builder strands = IntegerList.builder();
        private final IntegerList.Builder starts = IntegerList.builder();
        private int sequence;
        private int length;
        private boolean minus;
        private int position;
        private int end;

        Side(int firstField) {
            this.firstField = firstField;
        }

        void readHeader() {
            sequence = codes.computeIfAbsent(fields.text(firstField), name -> lengths.size());
            length = number(firstField + 1, "sequence's length", 0, Integer.MAX_VALUE);
            if (sequence == lengths.size()) {
                lengths.add(length);
            } else if (lengths.get(sequence) != length) {
                throw badField(
                        firstField + 1,
                        "length of " + fields.text(firstField),
                        lengths.get(sequence) + ", as in an earlier chain,");
            }
            minus = fields.text(firstField + 2).equals("-");
            if (!minus && !fields.text(firstField + 2).equals("+")) {
                throw badField(firstField + 2, "strand", "+ or -");
            }
            position = number(firstField + 3, "start", 0, length);
            end = number(firstField + 4, "end", position, length);
        }

        void addBlock(int width, int gap, boolean last) {
            long next = (long) position + width + gap;
            if (last ? next != end : next > end) {
                throw damage("the blocks and gaps reach " + next + ", but the header on line " + openHeader
                        + " gives the end " + end);
            }
            if (width > 0) {
                sequences.add(sequence);
                strands.add(minus ? 1 : 0);
                starts.add((minus ? length - position - width : position) + 1);
            }
            position = (int) next;
        }

        GRanges toRanges(IntegerList blockWidths) {
            StringList names = StringList.copyOf(codes.keySet());
            return GRanges.of(
                    Factor.fromCodes(sequences.build(), names),
                    IRanges.fromWidths(starts.build(), blockWidths),
                    Factor.fromCodes(strands.build(), STRANDS),
                    Seqinfo.of(names, IntegerList.copyOf(lengths)));
        }
    }
}
