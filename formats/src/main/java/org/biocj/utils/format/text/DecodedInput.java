package org.biocj.utils.format.text;

import java.io.BufferedReader;
import java.io.Closeable;
import java.io.IOException;
import java.io.InputStream;
import java.io.InputStreamReader;
import java.io.PushbackInputStream;
import java.nio.charset.Charset;
import java.nio.charset.CodingErrorAction;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import org.apache.commons.io.ByteOrderMark;
import org.apache.commons.io.IOUtils;
import org.apache.commons.io.input.BOMInputStream;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.codec.Decompressed;

/** One pass over a text file: its bytes, decompressed and without a byte-order mark, and their character set. */
final class DecodedInput implements Closeable {
    private static final ByteOrderMark[] MARKS = {
        ByteOrderMark.UTF_8,
        ByteOrderMark.UTF_16LE,
        ByteOrderMark.UTF_16BE,
        ByteOrderMark.UTF_32LE,
        ByteOrderMark.UTF_32BE
    };

    private final Decompressed data;
    private final PushbackInputStream bytes;
    private final Charset charset;
    private final boolean isMarked;

    /** A byte-order mark names the character set. Text without one is in the given one. */
    DecodedInput(InputStream raw, long size, Charset unmarked) throws IOException {
        data = Decompressed.open(raw, size);
        try {
            BOMInputStream in = BOMInputStream.builder()
                    .setInputStream(data)
                    .setByteOrderMarks(MARKS)
                    .get();
            isMarked = in.hasBOM();
            charset = isMarked ? Charset.forName(in.getBOMCharsetName()) : unmarked;
            bytes = new PushbackInputStream(in, Integer.BYTES);
            if (isMarked) {
                skipRepeats(in.getBOM().getBytes());
            }
        } catch (IOException | RuntimeException e) {
            data.close();
            throw e;
        }
    }

    /** A program that took the mark for text saves it behind its own. */
    private void skipRepeats(byte[] mark) throws IOException {
        byte[] next = bytes.readNBytes(mark.length);
        while (Arrays.equals(next, mark)) {
            next = bytes.readNBytes(mark.length);
        }
        bytes.unread(next);
    }

    Charset charset() {
        return charset;
    }

    boolean isMarked() {
        return isMarked;
    }

    /** The first bytes as they are. */
    byte[] head(int count) throws IOException {
        return bytes.readNBytes(count);
    }

    BufferedReader text(CodingErrorAction onError) {
        return LineLimit.around(new InputStreamReader(
                bytes, charset.newDecoder().onMalformedInput(onError).onUnmappableCharacter(onError)));
    }

    /** UTF-8 is handed over unchecked, and any other text is translated. */
    InputStream utf8() {
        return charset.equals(StandardCharsets.UTF_8) ? bytes : new Utf8Input(text(CodingErrorAction.REPORT));
    }

    /** Passes over at most so many bytes of compressed text, so that their checksums are checked. */
    void verify(long most) throws IOException {
        if (data.codec() != Codec.NONE) {
            IOUtils.skip(data, most);
        }
    }

    @Override
    public void close() throws IOException {
        data.close();
    }
}
