package org.biocj.io.hts.sam;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.function.ToIntFunction;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.text.TextDictionary;
import org.biocj.utils.text.Utf8Builder;

/** The fields of some reads as columns, named as in Rsamtools. Sequences and strands are still codes. */
final class AlignmentColumns implements Scan.Collector<BiocFrame> {
    private static final String BASES = "=ACMGRSVTWYHKDBN";
    private static final int NO_QUALITY = 0xFF;
    private static final int DIGITS = 10;

    private final Map<String, Scan.Collector<? extends Column>> columns = new LinkedHashMap<>();
    private final List<Scan.Collector<? extends Column>> each;
    private byte[] text = new byte[256];

    AlignmentColumns(Settings settings) {
        columns.put("rname", numbers(Records::sequence));
        columns.put("pos", numbers(Records::start));
        columns.put("strand", numbers(read -> read.has(Records.REVERSE) ? 1 : 0));
        columns.put("cigar", cigars());
        settings.fields.forEach(name -> columns.put(name, field(name)));
        settings.tags.forEach(name -> columns.put(name, new TagColumn(name)));
        each = List.copyOf(columns.values());
    }

    private Scan.Collector<? extends Column> field(String name) {
        return switch (name) {
            case "flag" -> numbers(Records::flag);
            case "mapq" -> numbers(Records::mapq);
            case "mrnm" -> numbers(read -> read.mateSequence() < 0 ? IntegerList.MISSING : read.mateSequence());
            case "mpos" -> numbers(read -> read.hasAlignedMate() ? read.mateStart() : IntegerList.MISSING);
            case "isize" ->
                numbers(read -> read.has(Records.MATE_UNMAPPED) ? IntegerList.MISSING : read.templateLength());
            case "qname" -> strings((read, names) -> TagColumn.addText(read, read.nameStart(), read.nameEnd(), names));
            case "seq" -> strings(this::addBases);
            case "qual" -> strings(this::addQualities);
            default -> throw new IllegalArgumentException("there is no field " + name);
        };
    }

    private static <C> Scan.Collector<C> collector(Consumer<Records> adder, Supplier<C> result) {
        return new Scan.Collector<>() {
            @Override
            public void add(Records read) {
                adder.accept(read);
            }

            @Override
            public C result() {
                return result.get();
            }
        };
    }

    private static Scan.Collector<IntegerList> numbers(ToIntFunction<Records> value) {
        IntStream.Builder values = IntStream.builder();
        return collector(
                read -> values.add(value.applyAsInt(read)),
                () -> IntegerList.adopt(values.build().toArray()));
    }

    private static Scan.Collector<StringList> strings(BiConsumer<Records, Utf8Builder> adder) {
        Utf8Builder values = new Utf8Builder();
        return collector(read -> adder.accept(read, values), () -> StringList.adopt(values.build()));
    }

    private Scan.Collector<StringList> cigars() {
        TextDictionary distinct = new TextDictionary();
        IntStream.Builder codes = IntStream.builder();
        return collector(
                read -> {
                    int start = spellCigar(read);
                    codes.add(distinct.numberOf(text, start, text.length));
                },
                () -> StringList.adopt(distinct.strings().take(codes.build().toArray())));
    }

    /** Writes backwards from the end of the buffer, and tells where the text starts. */
    private int spellCigar(Records read) {
        reserve(Math.multiplyExact(read.operationCount(), DIGITS));
        int at = text.length;
        for (int i = read.operationCount() - 1; i >= 0; i--) {
            text[--at] = (byte) Records.OPERATIONS.charAt(read.operation(i));
            int rest = read.operationLength(i);
            do {
                text[--at] = (byte) ('0' + rest % 10);
                rest /= 10;
            } while (rest > 0);
        }
        return at;
    }

    private void addBases(Records read, Utf8Builder values) {
        int count = reserve(read.baseCount());
        for (int i = 0; i < count; i++) {
            text[i] = (byte) BASES.charAt(read.base(i));
            if (text[i] == '=') {
                throw read.fault(Problem.of(Problem.Kind.UNSUPPORTED, "SEQ has \"=\" for a base of the reference")
                        .withRemedy("leave out the field seq"));
            }
        }
        values.add(text, 0, count);
    }

    private void addQualities(Records read, Utf8Builder values) {
        int count = reserve(read.baseCount());
        for (int i = 0; i < count; i++) {
            if (read.quality(i) > '~' - '!') {
                String cause = read.quality(i) == NO_QUALITY ? "it has no qualities" : "it has a quality above 93";
                throw read.fault(Problem.of(Problem.Kind.UNSUPPORTED, cause).withRemedy("leave out the field qual"));
            }
            text[i] = (byte) ('!' + read.quality(i));
        }
        values.add(text, 0, count);
    }

    private int reserve(int size) {
        if (size > text.length) {
            text = new byte[size];
        }
        return size;
    }

    @Override
    public void add(Records read) {
        for (Scan.Collector<? extends Column> column : each) {
            column.add(read);
        }
    }

    @Override
    public BiocFrame result() {
        BiocFrame.Builder frame = BiocFrame.builder();
        columns.forEach((name, column) -> frame.column(name, column.result()));
        return frame.build();
    }
}
