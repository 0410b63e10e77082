package org.biocj.utils.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.biocj.utils.Progress;
import org.junit.jupiter.api.Test;

class TextBlocksTest {
    private static TextBlocks blocks(String text, int size) {
        return new TextBlocks(new ByteArrayInputStream(text.getBytes(StandardCharsets.UTF_8)), size);
    }

    private static List<String> numbered(TextBlock block) {
        List<String> lines = new ArrayList<>();
        new String(block.bytes(), 0, block.length(), StandardCharsets.UTF_8)
                .lines()
                .forEach(line -> lines.add((block.line() + lines.size()) + ":" + line));
        return lines;
    }

    @Test
    void linesKeepTheirNumbersWhereverBlocksAreCut() throws IOException {
        for (int size = 1; size < 40; size++) {
            List<String> lines = new ArrayList<>();
            blocks("a\r\nпечень\r\rlonger than a word\n\nz", size)
                    .map(Progress.NONE, () -> TextBlocksTest::numbered, lines::addAll);
            assertThat(lines).containsExactly("1:a", "2:печень", "3:", "4:longer than a word", "5:", "6:z");
        }
    }

    @Test
    void aRecordThatNeverEndsCostsLinearWork() throws IOException {
        String text = "line\n".repeat(20_000);
        AtomicLong seen = new AtomicLong();
        TextBlocks.Worker<Boolean> worker = block -> {
            seen.addAndGet(block.length());
            if (!block.isLast()) {
                block.carryOver(0, block.line());
            }
            return true;
        };
        blocks(text, 64).map(Progress.NONE, () -> worker, goesOn -> goesOn);
        assertThat(seen.getAndSet(0)).isBetween((long) text.length(), 5L * text.length());
        TextBlocks blocks = blocks(text, 64);
        for (TextBlock block = blocks.next(); block != null; block = blocks.next()) {
            worker.read(block);
        }
        assertThat(seen.get()).isBetween((long) text.length(), 5L * text.length());
    }

    @Test
    void badBytesAreRefusedWhereverTheyLie() {
        for (int at = 0; at < 200; at++) {
            byte[] bytes = ("é" + "a".repeat(200)).getBytes(StandardCharsets.UTF_8);
            bytes[at] = (byte) 0xFF;
            assertThatThrownBy(new TextBlocks(new ByteArrayInputStream(bytes), 1024)::next)
                    .isInstanceOf(CharacterCodingException.class);
        }
    }
}
