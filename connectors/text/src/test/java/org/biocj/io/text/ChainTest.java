package org.biocj.io.text;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.zip.GZIPOutputStream;
import org.biocj.ranges.Chain;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class ChainTest {
    private static final String TEXT = "chain 9 chr1 100 + 10 45 chr1_alt 200 - 0 30 1\n10\t5\t0\n20\n";

    @TempDir
    Path folder;

    private Chain read(String text) throws IOException {
        return Formats.read(Files.writeString(folder.resolve("a.chain"), text), Chain.class);
    }

    @Test
    void readsACompressedFile() throws IOException {
        Path file = folder.resolve("a.over.chain.gz");
        try (OutputStream out = new GZIPOutputStream(Files.newOutputStream(file))) {
            out.write(("##matrix=axtChain\n" + TEXT).getBytes(UTF_8));
        }
        GRanges lifted = Formats.read(file, Chain.class)
                .liftOver(GRanges.parse("chr1:11-12:+"))
                .get(0);
        assertThat(lifted.cell(0)).isEqualTo("chr1_alt:199-200:-");
    }

    @Test
    void everyCutIsAnErrorWithItsLine() {
        for (int length = 1; length < TEXT.length() - 1; length++) {
            String cut = TEXT.substring(0, length);
            assertThatThrownBy(() -> read(cut))
                    .hasMessageContaining("line " + cut.lines().count());
        }
    }

    @Test
    void damageIsAnErrorWithItsLine() {
        assertThatThrownBy(() -> read(TEXT.replace("10\t5", "11\t5"))).hasMessageContainingAll("line 3", "reach 46");
        assertThatThrownBy(() -> read(TEXT.replace("\t5", "\t-5"))).hasMessageContainingAll("line 2", "\"-5\"");
        assertThatThrownBy(() -> read(TEXT + TEXT.replace("100", "101")))
                .hasMessageContainingAll("line 4", "earlier chain");
    }

    @Test
    void rangesOfAnotherAssemblyAreRefused() throws IOException {
        Chain chain = read(TEXT);
        GRanges longer =
                GRanges.parse("chr1:11-12").withSeqinfo(Seqinfo.of(StringList.of("chr1"), IntegerList.of(101)));
        assertThatThrownBy(() -> chain.liftOver(longer)).hasMessageContaining("length 101");
        assertThatThrownBy(() -> chain.liftOver(GRanges.parse("1:11-12"))).hasMessageContaining("chr1");
    }
}
