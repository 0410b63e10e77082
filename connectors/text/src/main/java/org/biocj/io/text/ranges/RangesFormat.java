package org.biocj.io.text.ranges;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.biocj.frame.BiocFrame;
import org.biocj.ranges.GRanges;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.spi.Text;

/** Text files with a genomic range on each line, read as {@link GRanges} or, on request, as a frame. */
public abstract class RangesFormat implements StreamFormat {
    private final Dialect dialect;

    private RangesFormat(Dialect dialect) {
        this.dialect = dialect;
    }

    /** BED, of 3 to 12 columns. */
    public static final class Bed extends RangesFormat {
        /** For the service loader. */
        public Bed() {
            super(Dialect.BED);
        }
    }

    /** ENCODE's peaks with a summit. */
    public static final class NarrowPeak extends RangesFormat {
        /** For the service loader. */
        public NarrowPeak() {
            super(Dialect.NARROW_PEAK);
        }
    }

    /** ENCODE's peaks without a summit. */
    public static final class BroadPeak extends RangesFormat {
        /** For the service loader. */
        public BroadPeak() {
            super(Dialect.BROAD_PEAK);
        }
    }

    /** A score for each range. */
    public static final class BedGraph extends RangesFormat {
        /** For the service loader. */
        public BedGraph() {
            super(Dialect.BED_GRAPH);
        }
    }

    /** Features with attributes in quotes. */
    public static final class Gtf extends RangesFormat {
        /** For the service loader. */
        public Gtf() {
            super(Dialect.GTF);
        }
    }

    /** Features with percent-escaped attributes. */
    public static final class Gff3 extends RangesFormat {
        /** For the service loader. */
        public Gff3() {
            super(Dialect.GFF3);
        }
    }

    @Override
    public String name() {
        return dialect.title.toLowerCase(Locale.ROOT);
    }

    @Override
    public String description() {
        return "genomic ranges as " + dialect.title;
    }

    @Override
    public List<String> endings() {
        return dialect.endings;
    }

    @Override
    public Map<String, String> settings() {
        Map<String, String> settings = new LinkedHashMap<>();
        settings.put("as", "read ranges or a frame");
        if (dialect == Dialect.BED) {
            settings.put("columns", "how many columns have BED's meaning; the others are kept as V7 and so on");
        }
        if (dialect == Dialect.GFF3) {
            settings.put("validate", "false writes features as they are, even if they break the rules of GFF3");
        }
        settings.put("encoding", TextFile.ENCODING_HELP);
        return settings;
    }

    @Override
    public Match recognize(Path source) {
        for (String line : TextFile.peek(source).orElse("").lines().toList()) {
            if (line.startsWith("##gff-version")) {
                boolean third = line.substring("##gff-version".length()).strip().startsWith("3");
                return dialect == (third ? Dialect.GFF3 : Dialect.GTF) ? Match.CERTAIN : Match.NO;
            }
            if (Dialect.isTrack(line)) {
                if (dialect.isDeclaredBy(line)) {
                    return Match.CERTAIN;
                }
                return dialect == Dialect.BED && line.contains("=") ? Match.POSSIBLE : Match.NO;
            }
            if (!Dialect.isRemark(line)) {
                String[] fields = line.split("\t", -1);
                boolean gtf = fields.length == 9 && fields[8].startsWith("gene_id \"");
                return gtf && dialect == Dialect.GTF ? Match.CERTAIN : Match.NO;
            }
        }
        return Match.NO;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        String as = options.setting("as").orElse("ranges");
        if (!as.equals("frame") && !as.equals("ranges")) {
            throw new IllegalArgumentException(
                    "the setting as is " + Text.quote(as) + ", but ranges or frame is expected");
        }
        TextFile file = TextFile.open(source, options);
        GRanges ranges =
                dialect.isGff() ? new GffReader(dialect, options).read(file) : BedReader.read(file, dialect, options);
        return as.equals("frame")
                ? Formats.select(
                        ranges, BiocFrame.class, FormatOptions.defaults().withNotices(options.notices()))
                : ranges;
    }

    private static boolean validates(FormatOptions options) {
        String given = options.setting("validate").orElse("true");
        if (!given.equals("true") && !given.equals("false")) {
            throw new IllegalArgumentException(
                    "the setting validate is " + Text.quote(given) + ", but true or false is expected");
        }
        return given.equals("true");
    }

    @Override
    public void write(Object value, OutputStream target, FormatOptions options) throws IOException {
        OutgoingRanges export = new OutgoingRanges(value, dialect, options);
        TextOutput.Writing writer = dialect.isGff() ? new GffWriter(export, validates(options)) : new BedWriter(export);
        TextOutput.write(target, options, text -> {
            writer.to(text);
            // Some losses show only in the writing, and all must be told while the target is still as it was.
            export.warnOfLosses();
        });
    }
}
