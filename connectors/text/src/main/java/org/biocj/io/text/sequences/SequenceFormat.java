package org.biocj.io.text.sequences;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.biocj.sequences.Alphabet;
import org.biocj.sequences.XStringSet;
import org.biocj.utils.Bioc;
import org.biocj.utils.format.AtomicFile;
import org.biocj.utils.format.BatchReader;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.format.text.TextOutput;
import org.biocj.utils.spi.Text;

/** FASTA and FASTQ, as an {@link XStringSet}. */
public abstract class SequenceFormat implements StreamFormat {
    private static final String ALPHABET_HELP =
            "dna, rna, aa, or bytes for any text with its case; by default the file's ending and letters tell";

    private SequenceFormat() {}

    abstract Records records(Lines lines, List<Alphabet> alphabets, FormatOptions options);

    abstract SequenceWriter writer(TextOutput out, FormatOptions options);

    /** The alphabets that a file of this name may have. */
    abstract List<Alphabet> alphabetsOf(String name);

    /** The constant that a setting names, in any case. */
    static <E extends Enum<E>> Optional<E> choice(FormatOptions options, String setting, Class<E> type) {
        List<E> all = Arrays.asList(type.getEnumConstants());
        return options.setting(setting)
                .map(value -> all.stream()
                        .filter(constant -> constant.name().equalsIgnoreCase(value))
                        .findFirst()
                        .orElseThrow(
                                () -> new IllegalArgumentException("the setting " + setting + " is " + Text.quote(value)
                                        + ", but one of " + all.toString().toLowerCase(Locale.ROOT) + " is expected")));
    }

    @Override
    public void check(FormatOptions options) {
        choice(options, "alphabet", Alphabet.class);
        choice(options, "qualities", Qualities.Scoring.class);
        SequenceWriter.width(options);
    }

    @Override
    public Match recognize(Path source) {
        // Each format's name is also one of its endings.
        return TextFile.foreignKind(source)
                        .filter(kind -> kind.isNamedBy(Path.of("a." + name())))
                        .isPresent()
                ? Match.CERTAIN
                : Match.NO;
    }

    @Override
    public Class<?> mainType() {
        return XStringSet.class;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        List<XStringSet> batches = new ArrayList<>();
        try (SequenceReader reader = open(source, options)) {
            for (XStringSet batch = reader.next(); batch != null; batch = reader.next()) {
                batches.add(batch);
            }
        }
        return Bioc.combine(batches);
    }

    @Override
    public Optional<BatchReader> readBatches(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        return Optional.of(open(source, options));
    }

    private SequenceReader open(Path source, FormatOptions options) throws IOException {
        List<Alphabet> alphabets = choice(options, "alphabet", Alphabet.class)
                .map(List::of)
                .orElseGet(() -> alphabetsOf(Codec.plainName(source.toString()).toLowerCase(Locale.ROOT)));
        return new SequenceReader(TextFile.open(source, options), lines -> records(lines, alphabets, options));
    }

    @Override
    public void write(Object value, OutputStream out, FormatOptions options) throws IOException {
        writeAll(List.of(value), out, options);
    }

    @Override
    public boolean canWriteBatches() {
        return true;
    }

    @Override
    public void writeBatches(Iterable<?> batches, Path target, FormatOptions options) throws IOException {
        AtomicFile.writeCompressed(target, out -> writeAll(batches, out, options));
    }

    private void writeAll(Iterable<?> batches, OutputStream out, FormatOptions options) throws IOException {
        TextOutput.write(out, options, text -> {
            SequenceWriter writer = writer(text, options);
            for (Object batch : batches) {
                writer.write(batch);
            }
        });
    }

    /** Named sequences. */
    public static final class Fasta extends SequenceFormat {
        /** For the service loader. */
        public Fasta() {}

        @Override
        public String name() {
            return "fasta";
        }

        @Override
        public String description() {
            return "DNA, RNA or protein sequences";
        }

        @Override
        public List<String> endings() {
            return TextFile.endings(".fasta", ".fa", ".fas", ".fna", ".ffn", ".faa");
        }

        @Override
        public Map<String, String> settings() {
            return Map.of(
                    "alphabet",
                    ALPHABET_HELP,
                    "encoding",
                    TextFile.ENCODING_HELP,
                    "width",
                    "the letters on each line of output, or 0 for all on one; by default 80");
        }

        @Override
        List<Alphabet> alphabetsOf(String name) {
            if (name.endsWith(".faa")) {
                return List.of(Alphabet.AA);
            }
            return name.endsWith(".fna") || name.endsWith(".ffn") ? Letters.NUCLEIC : Letters.BIOLOGICAL;
        }

        @Override
        Records records(Lines lines, List<Alphabet> alphabets, FormatOptions options) {
            return new FastaRecords(lines, alphabets, options);
        }

        @Override
        SequenceWriter writer(TextOutput out, FormatOptions options) {
            return new SequenceWriter(out, false, options);
        }
    }

    /** Reads with their qualities. */
    public static final class Fastq extends SequenceFormat {
        /** For the service loader. */
        public Fastq() {}

        @Override
        public String name() {
            return "fastq";
        }

        @Override
        public String description() {
            return "reads with their qualities";
        }

        @Override
        public List<String> endings() {
            return TextFile.endings(".fastq", ".fq");
        }

        @Override
        public Map<String, String> settings() {
            return Map.of(
                    "alphabet",
                    ALPHABET_HELP,
                    "encoding",
                    TextFile.ENCODING_HELP,
                    "qualities",
                    "how the input spells them: phred (the default), or illumina or solexa, which are converted");
        }

        @Override
        List<Alphabet> alphabetsOf(String name) {
            return Letters.NUCLEIC;
        }

        @Override
        Records records(Lines lines, List<Alphabet> alphabets, FormatOptions options) {
            return new FastqRecords(lines, alphabets, options);
        }

        @Override
        SequenceWriter writer(TextOutput out, FormatOptions options) {
            return new SequenceWriter(out, true, options);
        }
    }
}
