package org.biocj.utils.format.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.catchThrowableOfType;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.codec.Codecs;
import org.biocj.utils.format.codec.Decompressed;
import org.biocj.utils.format.files.BadFileException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class TextFileTest {
    private static final FormatOptions DEFAULTS = FormatOptions.defaults();
    private static final int BGZF_END = 28;

    /** What bgzip makes of "a\nb\n". */
    private static final byte[] BGZF = HexFormat.of()
            .parseHex("1f8b08040000000000ff0600424302002200010400fbff610a620a972a571804"
                    + "0000001f8b08040000000000ff0600424302001b0003000000000000000000");

    private static final String LONG_TEXT =
            new Random(1).ints(20_000).mapToObj(i -> i + "\n").collect(Collectors.joining());

    @TempDir
    Path folder;

    @ParameterizedTest
    @EnumSource
    void isWrittenByItsEndingAndReadByItsContent(Codec codec) throws IOException {
        Path file = folder.resolve("t.csv" + codec.ending());
        AtomicFile.writeCompressed(file, bytes -> TextFile.write(bytes, DEFAULTS, text -> text.write("é\nb\n")));
        try (Decompressed in = Decompressed.open(file)) {
            assertThat(in.codec()).isEqualTo(codec);
        }
        assertThat(lines(Files.readAllBytes(file))).containsExactly("é", "b");
    }

    @ParameterizedTest
    @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void aCutAtAnyByteOfALaterMemberIsDamage(Codec codec) throws IOException {
        byte[] first = compressed(codec, "a\n");
        byte[] both = joined(first, compressed(codec, "b\n"));
        assertThat(lines(both)).containsExactly("a", "b");
        for (int length = first.length + 1; length < both.length; length++) {
            byte[] cut = Arrays.copyOf(both, length);
            Problem problem = problem(() -> lines(cut));
            assertThat(problem.kind()).as("cut at %d", length).isEqualTo(Problem.Kind.DAMAGE);
            assertThat(problem.cause()).as("cut at %d", length).contains("truncated");
        }
    }

    @ParameterizedTest
    @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void textAfterCompressedDataIsDamage(Codec codec) throws IOException {
        byte[] appended = joined(compressed(codec, "a\n"), "an appended line\n".getBytes(StandardCharsets.UTF_8));
        assertThat(problem(() -> lines(appended)).kind()).isEqualTo(Problem.Kind.DAMAGE);
    }

    @ParameterizedTest
    @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void aFlippedBitIsDamageAndNoOtherFault(Codec codec) throws IOException {
        byte[] sound = compressed(codec, LONG_TEXT);
        for (int at = 100; at < sound.length; at += sound.length / 7) {
            byte[] flipped = sound.clone();
            flipped[at] ^= 4;
            Problem problem = problem(() -> open(flipped, DEFAULTS).read(text -> {
                throw new IOException("the first line is wrong");
            }));
            assertThat(problem.kind()).isEqualTo(Problem.Kind.DAMAGE);
        }
    }

    @ParameterizedTest
    @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void aReadingThatStopsEarlyStillNoticesDamage(Codec codec) throws IOException {
        byte[] sound = compressed(codec, LONG_TEXT);
        byte[] cut = Arrays.copyOf(sound, sound.length - 2);
        assertThat(problem(() -> open(cut, DEFAULTS).readWhole(InputStream::read))
                        .kind())
                .isEqualTo(Problem.Kind.DAMAGE);
    }

    @Test
    void bgzipNeedsItsEndMarker() throws IOException {
        assertThat(lines(BGZF)).containsExactly("a", "b");
        assertThat(problem(() -> lines(Arrays.copyOf(BGZF, BGZF.length - BGZF_END)))
                        .cause())
                .contains("truncated", "bgzip");
    }

    @Test
    void dataThatMarksItsOwnEndIsReadAsByR() throws IOException {
        byte[] odd = joined(Arrays.copyOf(BGZF, BGZF.length - BGZF_END), new byte[] {1, 2, 3});
        try (InputStream in = new Decompressed(new ByteArrayInputStream(odd), -1, done -> {})) {
            assertThat(in).hasContent("a\nb\n");
        }
    }

    @Test
    void zerosMayPadGzip() throws IOException {
        assertThat(lines(joined(compressed(Codec.GZIP, "a\n"), new byte[500]))).containsExactly("a");
    }

    @Test
    void anEmptyCompressedFileIsDamage() throws IOException {
        Path file = Files.createFile(folder.resolve("t.bed.gz"));
        assertThat(problem(() -> TextFile.open(file, DEFAULTS)).kind()).isEqualTo(Problem.Kind.DAMAGE);
    }

    @Test
    void textMayStartLikeBzip2() throws IOException {
        assertThat(lines("BZhang,n\n".getBytes(StandardCharsets.UTF_8))).containsExactly("BZhang,n");
    }

    @ParameterizedTest
    @EnumSource(names = "NONE", mode = EnumSource.Mode.EXCLUDE)
    void contentThatFailsGetsNoTrailer(Codec codec) {
        ByteArrayOutputStream pipe = new ByteArrayOutputStream();
        assertThatThrownBy(() -> Codecs.write(pipe, codec, out -> {
                    out.write(LONG_TEXT.getBytes(StandardCharsets.UTF_8));
                    throw new IOException("the source is gone");
                }))
                .hasMessage("the source is gone");
        if (pipe.size() > 0) {
            assertThatThrownBy(() -> Decompressed.open(new ByteArrayInputStream(pipe.toByteArray()))
                            .readAllBytes())
                    .isInstanceOf(BadInputException.class);
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void aByteOrderMarkNamesTheEncoding(String name) throws IOException {
        for (String marks : List.of("\uFEFF", "\uFEFF\uFEFF")) {
            TextFile file = open(
                    (marks + "печень\n").getBytes(Charset.forName(name)), DEFAULTS.withSetting("encoding", "latin1"));
            assertThat(file.lines()).containsExactly("печень");
            assertThat(file.readBytes(InputStream::readAllBytes))
                    .isEqualTo("печень\n".getBytes(StandardCharsets.UTF_8));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"windows-1251", "UTF-16LE", "UTF-16BE"})
    void anyOtherEncodingIsADoubtThatTheSettingSettles(String name) throws IOException {
        byte[] bytes = "organ\nпечень\n".getBytes(Charset.forName(name));
        Problem problem = problem(() -> lines(bytes));
        assertThat(problem.kind()).isEqualTo(Problem.Kind.DOUBT);
        assertThat(problem.settings()).extracting(Setting::name).containsExactly("encoding");
        assertThat(open(bytes, DEFAULTS.withSetting("encoding", name)).lines()).containsExactly("organ", "печень");
    }

    @Test
    void aFileThatIsReplacedBetweenTwoPassesIsDamage() throws IOException {
        Path file = Files.writeString(folder.resolve("t.csv"), "a\n");
        TextFile text = TextFile.open(file, DEFAULTS);
        AtomicFile.writeCompressed(file, bytes -> TextFile.write(bytes, DEFAULTS, out -> out.write("b\n")));
        assertThat(problem(text::lines).cause()).contains("changed");
    }

    private static Problem problem(ThrowingCallable reading) {
        BadFileException refusal = catchThrowableOfType(BadFileException.class, reading);
        assertThat(refusal).isNotNull();
        return refusal.problem();
    }

    private static List<String> lines(byte[] bytes) throws IOException {
        return open(bytes, DEFAULTS).lines();
    }

    private static TextFile open(byte[] bytes, FormatOptions options) throws IOException {
        return TextFile.open(() -> new ByteArrayInputStream(bytes), options);
    }

    private static byte[] compressed(Codec codec, String text) throws IOException {
        ByteArrayOutputStream bytes = new ByteArrayOutputStream();
        Codecs.write(bytes, codec, out -> out.write(text.getBytes(StandardCharsets.UTF_8)));
        return bytes.toByteArray();
    }

    private static byte[] joined(byte[] first, byte[] second) {
        byte[] both = Arrays.copyOf(first, first.length + second.length);
        System.arraycopy(second, 0, both, first.length, second.length);
        return both;
    }
}
