package org.biocj.io.text;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.counts.TableSettings;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.format.text.TextFile;

/** Delimited text. Its two formats differ in their endings and in the delimiter that they write. */
public abstract class TableFormat implements StreamFormat {
    private final String name;
    private final char delimiter;
    private final List<String> endings;

    private TableFormat(String name, char delimiter, String... endings) {
        this.name = name;
        this.delimiter = delimiter;
        this.endings = TextFile.endings(endings);
    }

    /** Comma-separated values. */
    public static final class Csv extends TableFormat {
        /** For the service loader. */
        public Csv() {
            super("csv", ',', ".csv");
        }
    }

    /** Tab-separated values. */
    public static final class Tsv extends TableFormat {
        /** For the service loader. */
        public Tsv() {
            super("tsv", '\t', ".tsv", ".tab", ".txt");
        }
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public String description() {
        return "a frame or a matrix as " + (delimiter == ',' ? "comma" : "tab") + "-separated text";
    }

    @Override
    public List<String> endings() {
        return endings;
    }

    @Override
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>(TableSettings.HELP);
        settings.putAll(Map.ofEntries(
                Map.entry("as", "read a frame, a matrix or an experiment"),
                Map.entry("decimal", "the decimal mark: . or ,"),
                Map.entry("delimiter", "one character, tab or space"),
                Map.entry("empty-rows", "skip (the default) or keep rows without any value"),
                Map.entry("fill", "true: a row with too few fields ends in missing values"),
                Map.entry("units", "true or false: whether the row below the header holds units, and is skipped"),
                Map.entry("encoding", TextFile.ENCODING_HELP),
                Map.entry("formulas", "guard (the default) or keep text that a spreadsheet would run"),
                Map.entry("header", "true or false: whether the first row holds names"),
                Map.entry("missing", "the spellings of a missing value, separated by commas"),
                Map.entry("quotes", "enclose, or text: no quote carries a field over a delimiter or a line break"),
                Map.entry("skip", "the number of lines above the table"),
                Map.entry(
                        "types",
                        "as in id:string,n:double; also boolean, integer, long, factor, date; * names all others")));
        return settings;
    }

    @Override
    public Match recognize(Path source) {
        return TextFile.peek(source)
                        .filter(head -> head.chars().anyMatch(c -> ",;\t".indexOf(c) >= 0))
                        .isPresent()
                ? Match.POSSIBLE
                : Match.NO;
    }

    @Override
    public Class<?> mainType() {
        return BiocFrame.class;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        TableReader.Shape shape = Settings.choice(options, "as", "frame", "matrix", "experiment")
                .map(word -> TableReader.Shape.valueOf(word.toUpperCase(Locale.ROOT)))
                .orElseGet(() -> shapeOf(wanted));
        return TableReader.read(TextFile.open(source, options), delimiter, shape, options);
    }

    private static TableReader.Shape shapeOf(Class<?> wanted) {
        if (SummarizedExperiment.class.isAssignableFrom(wanted)) {
            return TableReader.Shape.EXPERIMENT;
        }
        return Matrix.class.isAssignableFrom(wanted) ? TableReader.Shape.MATRIX : TableReader.Shape.FRAME;
    }

    @Override
    public Set<Request.Step> serves(Class<?> wanted) {
        return wanted.isAssignableFrom(BiocFrame.class) ? Set.of(Request.Step.COLUMNS) : Set.of();
    }

    @Override
    public void write(Object value, OutputStream out, FormatOptions options) throws IOException {
        TableWriter.write(value, out, delimiter, options);
    }
}
