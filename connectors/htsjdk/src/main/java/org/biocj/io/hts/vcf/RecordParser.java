package org.biocj.io.hts.vcf;

import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextBlock;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Text;
import org.biocj.utils.text.TextDictionary;
import org.biocj.utils.text.Utf8Builder;

/** Reads the records of block after block into columns, on one thread. After a failure it starts anew. */
final class RecordParser {
    private static final int CHROM = 0;
    private static final int POS = 1;
    private static final int ID = 2;
    private static final int REF = 3;
    private static final int ALT = 4;
    private static final int QUAL = 5;
    private static final int FILTER = 6;
    private static final int INFO = 7;
    private static final int FORMAT = 8;
    private static final String BASES = "ACGTNMRWSYKVHDBacgtnmrwsykvhdb.-";
    private static final byte[] END = "END=".getBytes(StandardCharsets.US_ASCII);

    private final Choice choice;
    private final boolean knowsLines;
    private final Fields fields = new Fields();
    private final Decimals decimals = new Decimals();
    private final int width;
    private final int[] sampleFields;
    private KeyedFields keyed;
    private byte[] text = {};

    /** The field that is being read, and its bounds. */
    private int field;

    private int from;
    private int to;

    /** The fixed columns of one block. */
    private static final class Columns {
        final TextDictionary names = new TextDictionary();
        final List<String> sequences = new ArrayList<>();
        final IntegerList.Builder codes = IntegerList.builder();
        final IntegerList.Builder starts = IntegerList.builder();
        final IntegerList.Builder widths = IntegerList.builder();
        final Utf8Builder ids = new Utf8Builder();
        final Utf8Builder ref = new Utf8Builder();
        final Utf8Builder alt = new Utf8Builder();
        final IntegerList.Builder altCounts = IntegerList.builder();
        final DoubleList.Builder qual = DoubleList.builder();
        final Utf8Builder filter = new Utf8Builder();
        int count;
    }

    /** Lines have no known numbers in the chunks that an index gives. */
    RecordParser(Choice choice, boolean knowsLines) {
        this.choice = choice;
        this.knowsLines = knowsLines;
        int samples = choice.preamble.samples().length();
        width = samples == 0 ? FORMAT : FORMAT + 1 + samples;
        sampleFields =
                choice.samples.stream().map(sample -> FORMAT + 1 + sample).toArray();
        keyed = new KeyedFields(choice);
    }

    /** The wanted records among some whole lines of a block. */
    Piece read(TextBlock block, int start, int end) throws BadFileException {
        text = block.bytes();
        fields.start(text, start, end);
        Columns columns = new Columns();
        try {
            while (fields.next()) {
                readRecord(columns);
            }
        } catch (IllegalArgumentException e) {
            keyed = new KeyedFields(choice);
            throw new BadFileException(Problem.of(e).at(place(block)), e);
        }
        return new Piece(
                Factor.fromCodes(columns.codes.build(), StringList.copyOf(columns.sequences)),
                columns.starts.build(),
                columns.widths.build(),
                StringList.adopt(columns.ids.build()),
                new Part(StringList.adopt(columns.alt.build()), columns.altCounts.build()),
                columns.qual.build(),
                StringList.adopt(columns.filter.build()),
                keyed.infoKeys.finish(columns.count, 1),
                keyed.formatKeys.finish(columns.count, choice.samples.length()),
                keyed.takeWording(StringList.adopt(columns.ref.build())));
    }

    private String place(TextBlock block) {
        String line = knowsLines
                ? "line " + fields.lineIn(block)
                : "the record at " + fields.text(CHROM) + (fields.size() > POS ? ":" + fields.text(POS) : "");
        if (field > FORMAT) {
            return line + ", sample " + choice.preamble.samples().get(field - FORMAT - 1);
        }
        return field < 0 ? line : line + ", field " + Preamble.FIXED.get(field).replace("#", "");
    }

    private void enter(int next) {
        field = next;
        from = fields.from(next);
        to = fields.to(next, from);
    }

    private void readRecord(Columns columns) {
        requireWidth();
        enter(CHROM);
        int sequence = columns.names.numberOf(text, from, to);
        if (sequence == columns.sequences.size()) {
            require(to > from && text[from] != '"', "the name of a sequence");
            columns.sequences.add(Fields.text(text, from, to));
        }
        enter(POS);
        int start = position();
        enter(REF);
        int length = to - from;
        require(length > 0, "a sequence of bases");
        requireWithinInts(start + (length - 1L));
        if (choice.regions != null && !isWanted(columns.sequences.get(sequence), start, length)) {
            return;
        }
        columns.codes.add(sequence);
        columns.starts.add(start);
        columns.widths.add(length);
        readAlleles(columns);
        addText(ID, columns.ids);
        enter(QUAL);
        double quality = decimals.read(text, from, to);
        if (DoubleList.isMissingValue(quality)) {
            columns.qual.addMissing();
        } else {
            columns.qual.add(quality);
        }
        addText(FILTER, columns.filter);
        enter(INFO);
        keyed.readInfo(text, from, to, columns.count);
        readCalls(columns.count++);
    }

    private void requireWidth() {
        field = -1;
        if (text[fields.lineFrom()] == '#') {
            throw new IllegalArgumentException(
                    "a line of a header comes after the line #CHROM: " + Text.quote(fields.line()));
        }
        // A FORMAT without samples says nothing.
        if (fields.size() != width && !(width == FORMAT && fields.size() == FORMAT + 1)) {
            throw new IllegalArgumentException(
                    "it has " + Text.count(fields.size(), "field") + " between tabs, but the" + " line #CHROM has "
                            + width + (fields.size() < width ? "; the first absent one is " + absent() : ""));
        }
    }

    private String absent() {
        int first = fields.size();
        return first > FORMAT
                ? "sample " + choice.preamble.samples().get(first - FORMAT - 1)
                : Preamble.FIXED.get(first);
    }

    private int position() {
        long position = Numeral.unsigned(text, from, to);
        require(position >= 0, "a position in digits");
        requireWithinInts(position);
        return (int) position;
    }

    private static void requireWithinInts(long position) {
        if (position > Integer.MAX_VALUE) {
            throw Problem.of(
                            Problem.Kind.LIMIT,
                            "the position " + position + " is above 2147483647, the largest in ranges")
                    .exception();
        }
    }

    /** A record reaches to its END, as for tabix, and else to the end of its REF. */
    private boolean isWanted(String sequence, int start, int length) {
        if (!choice.mayWant(sequence)) {
            return false;
        }
        enter(INFO);
        int end = start + (length - 1);
        for (int at = from, next; at < to; at = next + 1) {
            next = Fields.find(text, at, to, (byte) ';');
            if (Arrays.equals(text, at, at + END.length, END, 0, END.length)) {
                int value = at + END.length;
                double stated = decimals.finite(text, value, Fields.find(text, value, next, (byte) ','));
                end = stated >= start && stated == Math.rint(stated) ? (int) stated : end;
                break;
            }
        }
        return choice.wants(sequence, start, end);
    }

    private void readAlleles(Columns columns) {
        enter(REF);
        for (int at = from; at < to; at++) {
            require(BASES.indexOf(text[at]) >= 0, "a sequence of bases");
        }
        columns.ref.add(text, from, to);
        enter(ALT);
        int before = columns.alt.length();
        if (!Fields.isMissing(text, from, to)) {
            for (int start = from, comma; start <= to; start = comma + 1) {
                comma = Fields.find(text, start, to, (byte) ',');
                require(comma > start && text[start] != '"', "a list of alleles");
                columns.alt.add(text, start, comma);
            }
        }
        columns.altCounts.add(columns.alt.length() - before);
    }

    private void addText(int column, Utf8Builder strings) {
        enter(column);
        if (Fields.isMissing(text, from, to)) {
            strings.addMissing();
        } else {
            strings.add(text, from, to);
        }
    }

    private void readCalls(int record) {
        int samples = sampleFields.length;
        if (samples == 0 || choice.format.wantsNone()) {
            keyed.skipFormat();
            return;
        }
        enter(FORMAT);
        keyed.readFormat(text, from, to, record);
        for (int sample = 0; sample < samples; sample++) {
            enter(sampleFields[sample]);
            keyed.readCall(text, from, to, record * samples + sample);
        }
    }

    private void require(boolean holds, String expected) {
        if (!holds) {
            throw new IllegalArgumentException(Text.quote(Fields.text(text, from, to)) + " is not " + expected);
        }
    }
}
