package org.biocj.io.hts.sam;

import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.text.Utf8Builder;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** One tag of some reads: integers, doubles, text, or lists of numbers. If no read has it, missing booleans, as in R. */
final class TagColumn implements Scan.Collector<Column> {
    private enum Kind {
        NUMBER,
        TEXT,
        LIST
    }

    private final String name;
    private final DoubleStream.Builder numbers = DoubleStream.builder();
    private final Utf8Builder texts = new Utf8Builder();
    private final IntStream.Builder lengths = IntStream.builder();

    /** For each read, its position among those that have the tag. */
    private final IntStream.Builder rows = IntStream.builder();

    private @Nullable Kind kind;
    private int count;
    private boolean needsDoubles;

    TagColumn(String name) {
        this.name = name;
    }

    static void addText(Records read, int from, int to, Utf8Builder values) {
        if (!Utf8Strings.isValid(read.bytes, from, to)) {
            throw read.damage("it has text that is not UTF-8");
        }
        values.add(read.bytes, from, to);
    }

    @Override
    public void add(Records read) {
        int tag = read.findTag(name);
        rows.add(tag < 0 ? Positions.MISSING : count++);
        if (tag < 0) {
            return;
        }
        byte type = read.bytes[tag];
        Kind own = type == 'B' ? Kind.LIST : type == 'A' || type == 'Z' || type == 'H' ? Kind.TEXT : Kind.NUMBER;
        if (kind != null && kind != own) {
            throw read.fault(Problem.of(Problem.Kind.UNSUPPORTED, "the tag " + name + " has another type than before"));
        }
        kind = own;
        int end = read.tagEnd(tag);
        switch (own) {
            case NUMBER -> addNumber(read.bytes, type, tag + 1);
            case TEXT -> addText(read, tag + 1, type == 'A' ? end : end - 1, texts);
            case LIST -> {
                byte element = read.bytes[tag + 1];
                lengths.add(Records.intAt(read.bytes, tag + 2));
                for (int at = tag + 2 + Integer.BYTES; at < end; at += read.sizeOf(element)) {
                    addNumber(read.bytes, element, at);
                }
            }
        }
    }

    private void addNumber(byte[] bytes, byte type, int at) {
        double value = switch (type) {
            case 'c' -> bytes[at];
            case 's' -> bytes[at + 1] << 8 | (bytes[at] & 0xFF);
            case 'S' -> (bytes[at + 1] & 0xFF) << 8 | (bytes[at] & 0xFF);
            case 'i' -> Records.intAt(bytes, at);
            case 'I' -> (double) Integer.toUnsignedLong(Records.intAt(bytes, at));
            case 'f' -> Float.intBitsToFloat(Records.intAt(bytes, at));
            default -> bytes[at] & 0xFF;
        };
        needsDoubles |= type == 'f' || Math.abs(value) > Integer.MAX_VALUE;
        numbers.add(value);
    }

    @Override
    public Column result() {
        Column present = kind == null
                ? BooleanList.of()
                : switch (kind) {
                    case NUMBER -> numbers();
                    case TEXT -> StringList.adopt(texts.build());
                    case LIST ->
                        CompressedList.of(
                                numbers(),
                                Partitioning.fromLengths(
                                        IntegerList.adopt(lengths.build().toArray())));
                };
        return present.take(Positions.adopt(count, rows.build().toArray()));
    }

    private Column numbers() {
        return needsDoubles
                ? DoubleList.adopt(numbers.build().toArray())
                : IntegerList.adopt(
                        numbers.build().mapToInt(value -> (int) value).toArray());
    }
}
