package org.biocj.rds.wire;

import java.io.IOException;
import java.util.Optional;
import org.biocj.matrix.store.NumberStore;
import org.biocj.rds.literal.Encoding;
import org.biocj.rds.literal.RComplex;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RLogical;
import org.biocj.rds.literal.RRaw;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.literal.RVector;
import org.biocj.utils.IntegerList;
import org.biocj.utils.text.Utf8Strings;
import org.jspecify.annotations.Nullable;

/** Writes lengths, strings and the values of atomic vectors. */
final class PayloadWriter {
    private static final int CHUNK = 1 << 12;

    private final ValueWriter values;
    private final StringCodec codec;
    private final FileQuirks.Cursor quirks;
    /** A parsed file gives back whatever it held, even what R would refuse. */
    private final boolean checked;

    private final int[] ints = new int[CHUNK];
    private final double[] doubles = new double[2 * CHUNK];
    private final byte[] bytes = new byte[CHUNK];

    private interface Chunk {
        void write(int from, int count) throws IOException;
    }

    PayloadWriter(ValueWriter values, RFile file, FileQuirks.Cursor quirks) {
        this.values = values;
        this.quirks = quirks;
        codec = new StringCodec(file.header().nativeEncoding());
        checked = !(file instanceof ParsedFile);
    }

    void length(int length) throws IOException {
        if (quirks.spell(0) != 0) {
            values.writeInt(-1);
            values.writeInt(0);
        }
        values.writeInt(length);
    }

    void atomic(RVector vector) throws IOException {
        Optional<NumberStore> packed = vector.store();
        if (packed.isPresent()) {
            numbers(packed.get(), vector instanceof RDouble);
        } else if (vector instanceof RString strings) {
            strings(strings);
        } else if (vector instanceof RInteger integers) {
            integers(integers.values());
        } else if (vector instanceof RLogical logicals) {
            integers(logicals.values());
        } else if (vector instanceof RDouble reals) {
            numbers(NumberStore.of(reals.values()), true);
        } else if (vector instanceof RComplex complex) {
            inChunks(vector.length(), (from, count) -> {
                complex.values().copyTo(from, doubles, 0, count);
                values.writeDoubles(doubles, 2 * count);
            });
        } else if (vector instanceof RRaw raw) {
            inChunks(vector.length(), (from, count) -> {
                raw.values().copyTo(from, bytes, 0, count);
                values.writeRaw(bytes, count);
            });
        }
    }

    void integers(IntegerList list) throws IOException {
        numbers(NumberStore.of(list), false);
    }

    private void numbers(NumberStore store, boolean asDoubles) throws IOException {
        inChunks((int) store.length(), (from, count) -> {
            if (asDoubles) {
                store.copyTo(from, doubles, 0, count);
                values.writeDoubles(doubles, count);
            } else {
                store.copyTo(from, ints, 0, count);
                values.writeInts(ints, count);
            }
        });
    }

    private void strings(RString strings) throws IOException {
        Utf8Strings text = strings.values().utf8();
        for (int row = 0; row < text.length(); row++) {
            Encoding encoding = strings.encoding(row);
            int entry = text.entry(row);
            if (entry != Utf8Strings.MISSING
                    && !text.mayHaveSurrogates()
                    && isVerbatim(text.page(entry), text.start(entry), text.end(entry), encoding)) {
                values.writeInt(quirks.spell(HeaderWord.of(encoding)));
                values.writeCounted(text.page(entry), text.start(entry), text.end(entry));
            } else {
                string(text.getOrNull(row), encoding);
            }
        }
    }

    /** Whether this UTF-8 has no NUL, and is what the encoding would make of it. */
    private static boolean isVerbatim(byte[] bytes, int from, int to, Encoding encoding) {
        for (int at = from; at < to; at++) {
            if (bytes[at] == 0 || (bytes[at] < 0 && encoding == Encoding.ASCII)) {
                return false;
            }
        }
        return encoding != Encoding.LATIN1 && encoding != Encoding.LEGACY;
    }

    void string(@Nullable String text, Encoding wanted) throws IOException {
        Encoding encoding = text == null ? Encoding.NATIVE : codec.usable(text, wanted);
        values.writeInt(quirks.spell(HeaderWord.of(encoding)));
        body(text, encoding);
    }

    /** A symbol's name, which the file may have given as the missing string. */
    void name(RSymbol symbol) throws IOException {
        Encoding encoding = codec.usable(symbol.name(), symbol.encoding());
        values.writeInt(quirks.spell(HeaderWord.of(encoding)));
        body(quirks.spell(0) == 0 ? symbol.name() : null, encoding);
    }

    private void body(@Nullable String text, Encoding encoding) throws IOException {
        if (text == null) {
            values.writeInt(-1);
        } else if (checked && text.indexOf(0) >= 0) {
            throw StringCodec.unwritable(text, "a NUL", text.indexOf(0));
        } else {
            values.writeCounted(codec.encode(text, encoding));
        }
    }

    private static void inChunks(int length, Chunk chunk) throws IOException {
        int from = 0;
        while (from < length) {
            int count = Math.min(CHUNK, length - from);
            chunk.write(from, count);
            from += count;
        }
    }
}
