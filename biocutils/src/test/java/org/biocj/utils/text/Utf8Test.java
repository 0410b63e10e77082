package org.biocj.utils.text;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.CharBuffer;
import java.nio.charset.CharsetDecoder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;

class Utf8Test {
    /** The bytes at which a rule of the encoding changes. */
    private static final int[] EDGES = {
        0x7F, 0x80, 0x8F, 0x90, 0x9F, 0xA0, 0xBF, 0xC0, 0xC1, 0xC2, 0xDF, 0xE0, 0xE1, 0xED, 0xEF, 0xF0, 0xF1, 0xF4,
        0xF5, 0xF8, 0xFF
    };

    @Test
    void validBytesAreThoseThatJavaDecodes() {
        CharsetDecoder decoder = StandardCharsets.UTF_8.newDecoder();
        List<String> misjudged = new ArrayList<>();
        for (int sample = 0; sample < Math.pow(EDGES.length, 4); sample++) {
            byte[] bytes = new byte[5 + sample % 11];
            for (int i = 1, rest = sample; i <= 4; i++, rest /= EDGES.length) {
                bytes[bytes.length - i] = (byte) EDGES[rest % EDGES.length];
            }
            for (int to = bytes.length - 3; to <= bytes.length; to++) {
                boolean decodes = !decoder.reset()
                        .decode(ByteBuffer.wrap(bytes, 1, to - 1), CharBuffer.allocate(to), true)
                        .isError();
                if (Utf8.isValid(bytes, 1, to) != decodes) {
                    misjudged.add(Arrays.toString(Arrays.copyOf(bytes, to)));
                }
            }
        }
        assertThat(misjudged).isEmpty();
    }
}
