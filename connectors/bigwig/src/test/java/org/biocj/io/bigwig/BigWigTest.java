package org.biocj.io.bigwig;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.BadFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@SuppressWarnings("ByteBufferBackingArray") // Each buffer spans its whole array.
class BigWigTest {
    private static final FormatOptions STRICT = FormatOptions.defaults().withStrict();

    @TempDir
    Path folder;

    private Path write(Object value, FormatOptions options) throws IOException {
        Path file = folder.resolve("scores.bw");
        Formats.write(value, file, options);
        return file;
    }

    private void assertRefused(Object value, String cause) {
        assertThatThrownBy(() -> write(value, FormatOptions.defaults())).hasMessageContaining(cause);
        assertThat(folder.resolve("scores.bw")).doesNotExist();
    }

    private static void assertUnread(Path file, FormatOptions options, Problem.Kind kind) {
        assertThatThrownBy(() -> Formats.read(file, GRanges.class, options))
                .satisfies(thrown ->
                        assertThat(Problem.of(thrown).kind()).as("%s", thrown).isEqualTo(kind));
    }

    @Test
    void whatWouldBeWrongIsRefused() {
        assertRefused(Samples.scored(DoubleList.of(1, 2), "chr2:5-9:+", "chr2:1-5:-"), "chr2:1-5 overlaps chr2:5-9");
        assertRefused(Samples.scored(DoubleList.of(1), "chr2:99-101"), "within the sequence's 100 bases");
        assertRefused(Samples.scored(DoubleList.of(1), "chr2:0-1"), "within the sequence's 100 bases");
        assertRefused(Samples.scored(DoubleList.of(1e300), "chr2:1-1"), "would become Infinity");
        assertRefused(Samples.scored(DoubleList.of(1e-60), "chr2:1-1"), "would become 0");
        assertRefused(Samples.scored(StringList.of("high"), "chr2:1-1"), "score");
        assertRefused(GRanges.parse("chr2:1-1"), "needs the column \"score\"");
        assertRefused(
                Samples.withScores(GRanges.parse("chr2:1-1"), DoubleList.of(1)), "length of the sequence \"chr2\"");
    }

    @Test
    void lengthsComeFromAFile() throws IOException {
        Path sizes = Files.writeString(folder.resolve("sizes"), "\ufeffchr1\t7\t6\t60\t61\r\n\r\nchr2 90\r\n");
        FormatOptions options = STRICT.withSetting("sequence-lengths", sizes.toString());
        Path file = write(Samples.withScores(GRanges.parse("chr2:1-1", "chr1:1-2"), IntegerList.of(1, 2)), options);
        assertThat(Formats.read(file, GRanges.class).seqinfo())
                .isEqualTo(Seqinfo.of(StringList.of("chr2", "chr1"), IntegerList.of(90, 7)));
        assertThatThrownBy(() -> write(Samples.steps(1), options)).hasMessageContaining("has the length 100, but 90");
    }

    @Test
    void aCoverageComesBack() throws IOException {
        Coverage<DoubleList> depth = Coverage.fromRanges(Samples.scored(DoubleList.of(1, 2.5), "chr2:5-9", "chr2:1-5"));
        assertThat(Formats.read(write(depth, STRICT), GRanges.class)).isEqualTo(depth.toRanges());
        assertThat(Formats.read(write(GRanges.parse("a:3-9").coverage(), STRICT), GRanges.class)
                        .seqinfo()
                        .lengths())
                .isEqualTo(IntegerList.of(9));
    }

    @Test
    void theBytesDoNotDependOnThreads() throws IOException {
        GRanges ranges = Samples.steps(50_000);
        byte[] alone = Files.readAllBytes(write(ranges, STRICT.withThreads(1)));
        assertThat(write(ranges, STRICT)).hasBinaryContent(alone);
    }

    @Test
    void regionsGiveWhatFilteringGives() throws IOException {
        GRanges whole = Samples.steps(20_000);
        Path file = write(whole, STRICT);
        Seqinfo circle =
                Seqinfo.of(StringList.of("chr10"), IntegerList.of(1_000_000), BooleanList.of(true), StringList.of("g"));
        List<GRanges> requests = new ArrayList<>(List.of(
                GRanges.parse("chr10:150000-150020:-", "other:1-9", "chr10:3-2", "chrM:1-16"),
                GRanges.parse("M:1-5", "chr10:120000-120020"),
                GRanges.parse("chr10:999999-1000020").withSeqinfo(circle)));
        IntStream.range(54_990, 55_005).forEach(base -> requests.add(GRanges.parse("chr10:" + base + "-" + base)));
        for (GRanges regions : requests) {
            FormatOptions options = STRICT.withRegions(regions);
            assertThat(Formats.read(file, GRanges.class, options))
                    .isEqualTo(Formats.select(whole, GRanges.class, options));
        }
        assertUnread(file, STRICT.withRegions(GRanges.parse("10:1-5")), Problem.Kind.DOUBT);
    }

    @Test
    void blocksOutsideTheRegionsStayUnread() throws IOException {
        GRanges whole = Samples.steps(20_000);
        Path file = write(whole, STRICT);
        byte[] bytes = Files.readAllBytes(file);
        bytes[(int) ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN).getLong(16) + 500] ^= 1;
        Files.write(file, bytes);
        assertUnread(file, STRICT, Problem.Kind.DAMAGE);
        GRanges last = Bioc.tail(whole, 1);
        assertThat(Formats.read(file, GRanges.class, STRICT.withRegions(last))).isEqualTo(last);
    }

    @Test
    void damageToTheIndexOrTheBlocksNeverChangesTheResult() throws IOException {
        GRanges whole = Samples.steps(5);
        Path file = write(whole, STRICT);
        byte[] sound = Files.readAllBytes(file);
        for (int at = (int)
                        ByteBuffer.wrap(sound).order(ByteOrder.LITTLE_ENDIAN).getLong(16);
                at < sound.length;
                at++) {
            byte[] bytes = sound.clone();
            bytes[at] = (byte) ~bytes[at];
            Files.write(file, bytes);
            try {
                assertThat(Formats.read(file, GRanges.class)).isEqualTo(whole);
            } catch (BadFileException refusal) {
                assertThat(refusal.problem().kind()).isEqualTo(Problem.Kind.DAMAGE);
            }
        }
    }

    @Test
    void anIndexThatLoopsIsRefused() throws IOException {
        Path file = write(Samples.steps(5), STRICT);
        ByteBuffer bytes = ByteBuffer.wrap(Files.readAllBytes(file)).order(ByteOrder.LITTLE_ENDIAN);
        int root = (int) bytes.getLong(24) + Layout.INDEX_HEADER;
        Files.write(
                file,
                bytes.put(root, (byte) 0)
                        .putLong(root + Layout.NODE_HEADER + Layout.BOUNDS, root)
                        .array());
        assertThatThrownBy(() -> Formats.read(file, GRanges.class)).hasMessageContaining("form a loop");
    }

    @Test
    void bigBedIsRefusedByName() throws IOException {
        Path file = Files.write(
                folder.resolve("peaks.bw"),
                Layout.buffer(100).putInt(0x8789F2EB).array());
        for (FormatOptions options : List.of(STRICT, STRICT.withFormat("bigwig"))) {
            assertThatThrownBy(() -> Formats.read(file, GRanges.class, options)).hasMessageContaining("a bigBed file");
        }
    }
}
