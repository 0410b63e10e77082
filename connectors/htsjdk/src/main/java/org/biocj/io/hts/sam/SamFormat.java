package org.biocj.io.hts.sam;

import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.biocj.ranges.Coverage;
import org.biocj.sequences.GAlignments;
import org.biocj.utils.format.BatchReader;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.codec.BadInputException;
import org.biocj.utils.format.codec.Decompressed;
import org.biocj.utils.format.files.ForeignFile;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.format.text.TextFile;

/**
 * SAM, BAM and CRAM, which are only read. A file opens as {@link GAlignments}, or as their coverage. Each of the three
 * formats reads the files of all, since a file's ending often names another.
 */
public abstract sealed class SamFormat implements Format {
    static final Pattern BAM = Pattern.compile("BAM\\x01");
    static final Pattern CRAM = Pattern.compile("CRAM[\\x01-\\x04]");
    private static final Pattern SAM = Pattern.compile("(\\xEF\\xBB\\xBF)?(@(HD|SQ|RG|PG)\\t[A-Z]{2}:"
            + "|\\S+\\t\\d+\\t\\S+(\\t\\d+){2}\\t[*\\dMIDNSHP=X]+\\t\\S+(\\t-?\\d+){2}\\t[*ACGTN]+\\t)");

    private final String name;
    private final String description;
    private final List<String> endings;
    private final Pattern signature;

    private SamFormat(String name, String description, List<String> endings, Pattern signature) {
        this.name = name;
        this.description = description;
        this.endings = endings;
        this.signature = signature;
    }

    /** SAM. */
    public static final class Sam extends SamFormat {
        /** For the service loader. */
        public Sam() {
            super("sam", "aligned reads, as text", TextFile.endings(".sam"), SAM);
        }
    }

    /** BAM. */
    public static final class Bam extends SamFormat {
        /** For the service loader. */
        public Bam() {
            super("bam", "aligned reads, compressed", List.of(".bam"), BAM);
        }
    }

    /** CRAM. */
    public static final class Cram extends SamFormat {
        /** For the service loader. */
        public Cram() {
            super("cram", "aligned reads, as differences from a reference", List.of(".cram"), CRAM);
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return description;
    }

    @Override
    public List<String> endings() {
        return endings;
    }

    @Override
    public Map<String, String> settings() {
        return Settings.HELP;
    }

    @Override
    public void check(FormatOptions options) {
        new Settings(options);
    }

    @Override
    public Class<?> mainType() {
        return GAlignments.class;
    }

    @Override
    public Match recognize(Path source) throws IOException {
        try {
            return Files.isRegularFile(source)
                            && signature.matcher(start(source)).lookingAt()
                    ? Match.CERTAIN
                    : Match.NO;
        } catch (BadInputException damaged) {
            // The format that claims the ending reports it.
            return Match.NO;
        }
    }

    /** The first bytes of a file's content, as Latin-1. */
    static String start(Path file) throws IOException {
        try (InputStream in = Decompressed.open(Files.newInputStream(file), 0)) {
            return new String(in.readNBytes(ForeignFile.START_LENGTH), StandardCharsets.ISO_8859_1);
        }
    }

    @Override
    public Set<Request.Step> serves(Class<?> wanted) {
        return Set.of(Request.Step.REGIONS);
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        try (AlignmentReader reader = open(source, wanted, options)) {
            // Sums need the lengths of the sequences, which a SAM file without a header lacks.
            return wanted == Coverage.class && reader.knowsLengths() ? reader.coverage() : reader.all();
        }
    }

    @Override
    public Optional<BatchReader> readBatches(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        return wanted == Coverage.class ? Optional.empty() : Optional.of(open(source, wanted, options));
    }

    private static AlignmentReader open(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        AlignmentReader reader = new AlignmentReader(source, options);
        if (wanted != Coverage.class
                && options.setting(Settings.FIELDS).isEmpty()
                && options.setting(Settings.TAGS).isEmpty()) {
            options.skip("read only the places and CIGARs of the reads; the settings fields and tags choose more");
        }
        return reader;
    }
}
