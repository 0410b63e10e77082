package org.biocj.io.hts.internal;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import htsjdk.samtools.util.BlockCompressedOutputStream;
import htsjdk.samtools.util.zip.InflaterFactory;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.ByteBuffer;
import java.nio.channels.FileChannel;
import java.nio.charset.StandardCharsets;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.zip.Inflater;
import org.biocj.utils.format.files.BadFileException;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class BgzfBlockTest {
    private final Inflater inflater = new InflaterFactory().makeInflater(true);

    @TempDir
    Path folder;

    @AfterEach
    void endInflater() {
        inflater.end();
    }

    private static byte[] bases(int length) {
        return "ACGT".repeat(length / 4).getBytes(StandardCharsets.US_ASCII);
    }

    private FileChannel bgzipped(int length) throws IOException {
        Path path = folder.resolve("bases.gz");
        try (OutputStream out = new BlockCompressedOutputStream(path.toFile())) {
            out.write(bases(length));
        }
        return FileChannel.open(path, StandardOpenOption.READ, StandardOpenOption.WRITE);
    }

    @ParameterizedTest
    @ValueSource(ints = {0, 40, 60_000})
    void givesTheContentBothWays(int length) throws IOException {
        try (FileChannel file = bgzipped(length)) {
            BgzfBlock.requireEnd(file);
            BgzfBlock block = BgzfBlock.at(file, 0).orElseThrow();
            byte[] target = new byte[length];
            block.inflateInto(target, 0, inflater);
            assertThat(block.content()).isEqualTo(target).isEqualTo(bases(length));
            assertThat(BgzfBlock.at(file, 1)).isEmpty();
        }
    }

    @ParameterizedTest
    @CsvSource({"40, 8, 4", "40, 4, 4", "40, 8, 8", "60000, 8, 4", "60000, 4, 1", "60000, 8, 8", "60000, 30, 20"})
    void refusesABlockWithWipedBytes(int length, int beforeEnd, int count) throws IOException {
        try (FileChannel file = bgzipped(length)) {
            file.write(ByteBuffer.allocate(count), BgzfBlock.sizeAt(file, 0) - beforeEnd);
            BgzfBlock block = BgzfBlock.at(file, 0).orElseThrow();
            assertThatThrownBy(block::content).isInstanceOf(BadFileException.class);
            assertThatThrownBy(() -> block.inflateInto(new byte[length], 0, inflater))
                    .isInstanceOf(BadFileException.class)
                    .hasMessageContaining("corrupt in the block at byte 0");
        }
    }

    @Test
    void refusesEveryCut() throws IOException {
        try (FileChannel file = bgzipped(40)) {
            while (file.size() > 0) {
                file.truncate(file.size() - 1);
                assertThatThrownBy(() -> BgzfBlock.requireEnd(file))
                        .isInstanceOf(BadFileException.class)
                        .hasMessageContaining("truncated");
            }
        }
    }
}
