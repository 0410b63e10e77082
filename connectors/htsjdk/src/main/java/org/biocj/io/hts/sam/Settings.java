package org.biocj.io.hts.sam;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.biocj.utils.Problem;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/** The settings of a read, checked. */
final class Settings {
    static final String REFERENCE = "reference";
    static final String FIELDS = "fields";
    static final String TAGS = "tags";
    private static final String INDEX = "index";
    private static final String MIN_MAPQ = "min-mapq";
    private static final String REQUIRE = "require-flags";
    private static final String EXCLUDE = "exclude-flags";

    static final List<String> KNOWN_FIELDS = List.of("qname", "flag", "mapq", "mrnm", "mpos", "isize", "seq", "qual");

    /** As samtools names the bits of a flag, from the lowest. */
    private static final List<String> FLAGS =
            List.of("paired proper_pair unmap munmap reverse mreverse read1 read2 secondary qcfail dup supplementary"
                    .split(" ", -1));

    static final Map<String, String> HELP = Map.of(
            FIELDS,
            "further fields to read, of " + String.join(",", KNOWN_FIELDS),
            TAGS,
            "tags to read, such as NH,CB",
            MIN_MAPQ,
            "the lowest mapping quality to keep",
            REQUIRE,
            "keeps reads that have all these flags: a number, or names such as paired,proper_pair",
            EXCLUDE,
            "keeps reads that have none of these flags: a number, or names such as secondary,supplementary,dup",
            INDEX,
            "the index of a BAM or CRAM file, if it does not lie beside it",
            REFERENCE,
            "for CRAM: the FASTA file of the genome that the reads are aligned to",
            "encoding",
            TextFile.ENCODING_HELP);

    final List<String> fields;
    final List<String> tags;
    private final FormatOptions options;
    private final int minMapq;
    private final int required;
    private final int excluded;

    Settings(FormatOptions options) {
        this.options = options;
        fields = list(FIELDS, String.join("|", KNOWN_FIELDS), "some of " + String.join(",", KNOWN_FIELDS));
        tags = list(TAGS, "[!-~]{2}", "names of two characters, such as NH");
        minMapq = options.setting(MIN_MAPQ)
                .map(text -> number(MIN_MAPQ, text, 0xFF, ""))
                .orElse(0);
        required = flags(REQUIRE);
        excluded = flags(EXCLUDE);
        if (fields.contains("qual") && !fields.contains("seq")) {
            throw invalid(FIELDS, "qual", "seq with it, as qualities are a part of the sequences");
        }
    }

    private List<String> list(String name, String form, String expected) {
        List<String> items = options.setting(name).stream()
                .flatMap(text -> Arrays.stream(text.split(",", -1)))
                .map(String::strip)
                .filter(item -> !item.isEmpty())
                .distinct()
                .toList();
        for (String item : items) {
            if (!item.matches(form)) {
                throw invalid(name, item, expected);
            }
        }
        return items;
    }

    private int flags(String name) {
        int flags = 0;
        for (String item : list(name, ".*", "flags")) {
            int bit = FLAGS.indexOf(item.toLowerCase(Locale.ROOT));
            flags |= bit >= 0 ? 1 << bit : number(name, item, 0xFFFF, ", or some of " + String.join(",", FLAGS));
        }
        return flags;
    }

    private static int number(String name, String text, int most, String orElse) {
        if (!text.matches("0|[1-9]\\d{0,4}|0[xX]\\p{XDigit}{1,4}") || Integer.decode(text) > most) {
            throw invalid(name, text, "a number from 0 to " + most + orElse);
        }
        return Integer.decode(text);
    }

    private static IllegalArgumentException invalid(String name, String value, String expected) {
        return Problem.of(
                        Problem.Kind.INVALID,
                        "the setting " + name + " has " + Text.quote(value) + ", but needs " + expected)
                .exception();
    }

    boolean keeps(Records read) {
        return read.mapq() >= minMapq && (read.flag() & required) == required && !read.has(excluded);
    }

    Optional<Path> reference() {
        Optional<Path> fasta = options.setting(REFERENCE).map(Path::of);
        fasta.ifPresent(options::uses);
        return fasta;
    }

    /** The index that was named, or the newest that is called like "reads.bam.bai" or "reads.bai". */
    Optional<Path> indexOf(Path file, String... endings) throws IOException {
        Optional<Path> index = options.setting(INDEX).map(Path::of);
        if (index.isPresent() && !Files.exists(index.get())) {
            throw new NoSuchFileException(index.get().toString());
        }
        String name = String.valueOf(file.getFileName());
        for (String stem : List.of(name, name.replaceFirst("\\.[^.]+$", ""))) {
            index = index.or(() -> Arrays.stream(endings)
                    .map(ending -> file.resolveSibling(stem + ending))
                    .filter(Files::isRegularFile)
                    .max(Comparator.comparingLong(each -> each.toFile().lastModified())));
        }
        index.ifPresent(options::uses);
        return index;
    }
}
