package org.biocj.rds.wire;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.rds.literal.Encoding;
import org.biocj.rds.literal.RChar;
import org.biocj.rds.literal.RComplex;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RLogical;
import org.biocj.rds.literal.RRaw;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.spi.Sizes;
import org.biocj.utils.text.Utf8;
import org.biocj.utils.text.Utf8Builder;

/** Reads lengths, strings and the values of atomic vectors: everything whose size the file dictates. */
final class PayloadReader {
    private static final int FIRST_CAPACITY = 1 << 12;
    private static final int SMALLEST_STRING = 2 * Integer.BYTES;

    private final ValueReader values;
    private final StringCodec codec;
    private final FileQuirks.Recorder quirks;
    /** Of the string that was read last. Kept here so that no string needs a second object. */
    private Encoding encoding = Encoding.NATIVE;

    private interface Resize<A> {
        A to(A array, int length);
    }

    private interface Fill<A> {
        void range(A array, int from, int to) throws IOException;
    }

    PayloadReader(ValueReader values, StringCodec codec, FileQuirks.Recorder quirks) {
        this.values = values;
        this.codec = codec;
        this.quirks = quirks;
    }

    /** A vector's length, in its short or its long form. */
    int length() throws IOException {
        int first = values.readInt();
        quirks.note(0, first == -1 ? 1 : 0);
        return arrayLength(
                first == -1 ? (long) values.readInt() << 32 | Integer.toUnsignedLong(values.readInt()) : first);
    }

    /** A length that has no long form. */
    int count() throws IOException {
        return arrayLength(values.readInt());
    }

    /** The values of an atomic vector of this type code. */
    RVector atomic(int type, int length) throws IOException {
        return switch (type) {
            case HeaderWord.LOGICAL -> RLogical.of(integers(length));
            case HeaderWord.INTEGER -> RInteger.of(integers(length));
            case HeaderWord.DOUBLE -> RDouble.of(DoubleList.adopt(doubles(length)));
            case HeaderWord.COMPLEX -> RComplex.of(ComplexList.adopt(doubles(arrayLength(2L * length))));
            case HeaderWord.RAW ->
                RRaw.of(RawList.adopt(array(new byte[0], length, 1, Arrays::copyOf, values::readRaw)));
            default -> strings(length);
        };
    }

    /** Passes over the values of an atomic vector in a binary file, and gives the name of its type. */
    String skip(int type, int length) throws IOException {
        if (type == HeaderWord.STRING) {
            for (int i = 0; i < length; i++) {
                values.readInt();
                values.bytes.skip(Math.max(0, values.readInt()));
            }
        } else {
            values.bytes.skip((long) length
                    * (type == HeaderWord.RAW
                            ? 1
                            : type == HeaderWord.DOUBLE ? 8 : type == HeaderWord.COMPLEX ? 16 : 4));
        }
        return atomic(type, 0).typeName();
    }

    RString strings(int length) throws IOException {
        Utf8Builder strings =
                new Utf8Builder(isBelievable(length, SMALLEST_STRING) ? length : Math.min(length, FIRST_CAPACITY));
        List<Encoding> stated = new ArrayList<>();
        for (int i = 0; i < length; i++) {
            Encoding implied = addString(strings, quirks.nextSite(), values.readInt());
            if (implied != encoding && stated.isEmpty()) {
                IntStream.range(0, i)
                        .mapToObj(RString.of(StringList.adopt(strings.soFar()))::encoding)
                        .forEach(stated::add);
                stated.add(encoding);
            } else if (!stated.isEmpty()) {
                stated.add(encoding);
            }
        }
        StringList list = StringList.adopt(strings.build());
        return stated.isEmpty() ? RString.of(list) : RString.of(list, stated);
    }

    /** A single string whose word has been read. */
    RChar single(long site, int word) throws IOException {
        Utf8Builder one = new Utf8Builder(1);
        addString(one, site, word);
        return RChar.of(one.soFar().getOrNull(0), encoding);
    }

    /** A primitive function's name. */
    String name() throws IOException {
        return new String(text(count()), StandardCharsets.ISO_8859_1);
    }

    /** Gives the encoding that the string has where none is stated. */
    private Encoding addString(Utf8Builder strings, long site, int word) throws IOException {
        if (HeaderWord.type(word) != HeaderWord.CHAR) {
            throw new BadInputException("found an item of type " + HeaderWord.type(word) + ", expected a string");
        } else if (HeaderWord.hasAttributes(word)) {
            throw new BadInputException("a single string has attributes");
        }
        int length = values.readInt();
        encoding = length == -1 ? Encoding.NATIVE : HeaderWord.encoding(word);
        Encoding implied = Encoding.NATIVE;
        if (length == -1) {
            strings.addMissing();
        } else if (arrayLength(length) <= ByteInput.CAPACITY && values instanceof BinaryReader) {
            int from = values.bytes.take(length);
            implied = addText(strings, values.bytes.array, from, from + length);
        } else {
            implied = addText(strings, text(length), 0, length);
        }
        quirks.note(site, HeaderWord.of(encoding), word);
        return implied;
    }

    private Encoding addText(Utf8Builder strings, byte[] bytes, int from, int to) {
        if (Utf8.isAscii(bytes, from, to)) {
            strings.add(bytes, from, to);
            return Encoding.ASCII;
        }
        String text = encoding == Encoding.NATIVE ? codec.decodeLegacy(bytes, from, to) : null;
        encoding = text != null ? Encoding.LEGACY : encoding == Encoding.ASCII ? Encoding.NATIVE : encoding;
        if ((encoding == Encoding.UTF8 || encoding == Encoding.NATIVE) && codec.isUtf8(bytes, from, to)) {
            strings.add(bytes, from, to);
            return Encoding.UTF8;
        }
        text = text == null ? codec.decode(bytes, from, to, encoding) : text;
        strings.add(text);
        return Encoding.of(text);
    }

    private byte[] text(int length) throws IOException {
        return array(new byte[0], length, 1, Arrays::copyOf, values::readText);
    }

    private IntegerList integers(int length) throws IOException {
        return IntegerList.adopt(array(new int[0], length, Integer.BYTES, Arrays::copyOf, values::readInts));
    }

    private double[] doubles(int length) throws IOException {
        return array(new double[0], length, Double.BYTES, Arrays::copyOf, values::readDoubles);
    }

    /** Allocates once if the input could hold the claimed length, and otherwise only as the values arrive. */
    private <A> A array(A empty, int length, int elementBytes, Resize<A> resize, Fill<A> fill) throws IOException {
        boolean believable = isBelievable(length, elementBytes);
        A array = empty;
        int filled = 0;
        while (filled < length) {
            int capacity = believable ? length : (int) Math.min(length, Math.max(FIRST_CAPACITY, 2L * filled));
            array = resize.to(array, capacity);
            fill.range(array, filled, capacity);
            filled = capacity;
        }
        return array;
    }

    private boolean isBelievable(int length, int elementBytes) {
        return (long) length * elementBytes <= values.bytes.believableRest();
    }

    private static int arrayLength(long length) throws IOException {
        if (length < 0) {
            throw new BadInputException("a length is " + length + ", expected 0 or more");
        } else if (length > Sizes.MAX_LENGTH) {
            throw Faults.limit("a vector of " + length + " values is beyond Java's limit of " + Sizes.MAX_LENGTH
                    + " for an array: split it in R");
        }
        return (int) length;
    }
}
