package org.biocj.io.hts.sam;

import htsjdk.samtools.DefaultSAMRecordFactory;
import htsjdk.samtools.SAMFileHeader;
import htsjdk.samtools.SAMLineParser;
import htsjdk.samtools.SAMSequenceDictionary;
import htsjdk.samtools.SAMSequenceRecord;
import htsjdk.samtools.TextTagCodec;
import htsjdk.samtools.ValidationStringency;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The records of a SAM file, whose lines htsjdk parses on all threads. */
final class SamSource implements RecordSource {
    private static final int STRETCH = 1 << 18;
    private static final int STRETCHES_AT_ONCE = 16;
    private static final List<String> FIELDS =
            List.of("QNAME", "FLAG", "RNAME", "POS", "MAPQ", "CIGAR", "RNEXT", "PNEXT", "TLEN", "SEQ", "QUAL");

    /** What each of the fields may hold. htsjdk's own checks are either too few, or refuse files that samtools reads. */
    private static final List<Pattern> FORMS = Stream.of(
                    "[^\\x00]{1,254}",
                    "\\d{1,5}",
                    ".+",
                    "\\d{1,10}",
                    "\\d{1,3}",
                    "\\*|(?:\\d{1,9}[MIDNSHP=X])++",
                    ".+",
                    "\\d{1,10}",
                    "[-+]?\\d{1,10}",
                    "[!-~]++",
                    "[!-~]++")
            .map(Pattern::compile)
            .toList();

    private static final Pattern TAG = Pattern.compile("[!-~]{2}:(?:A:.|[ifB]:[!-~]++|[ZH]:[^\\x00]*+)");
    private static final Pattern UNKNOWN_BASE = Pattern.compile("[^=ACMGRSVTWYHKDBNacmgrsvtwyhkdbn]");
    private static final Pattern HEADER_SEQUENCE =
            Pattern.compile("@SQ(?=.*\\tSN:([^\\t]+))(?=.*\\tLN:(\\d{1,10})(?:\\s|$)).*");

    private record Line(long number, String text) {}

    private final Map<String, String> aliases = new HashMap<>();
    private final SamLines lines;
    private final SAMFileHeader header = new SAMFileHeader();
    private final Seqinfo seqinfo;
    private @Nullable String waiting;

    SamSource(Path path, FormatOptions options) throws IOException {
        lines = new SamLines(path, options);
        try {
            Map<String, Integer> lengths = header();
            if (lengths.isEmpty()) {
                findSequences(path, options, lengths);
            }
            List<SAMSequenceRecord> sequences = new ArrayList<>();
            // htsjdk gets numbers for names, as it refuses some names that samtools takes.
            lengths.keySet()
                    .forEach(name -> sequences.add(new SAMSequenceRecord("s" + sequences.size(), Integer.MAX_VALUE)));
            lengths.keySet().forEach(name -> aliases.put(name, "s" + aliases.size()));
            header.setSequenceDictionary(new SAMSequenceDictionary(sequences));
            seqinfo = Seqinfo.of(
                    StringList.copyOf(lengths.keySet()),
                    IntegerList.adopt(
                            lengths.values().stream().mapToInt(length -> length).toArray()));
        } catch (IOException | RuntimeException e) {
            lines.close();
            throw e;
        }
    }

    private Map<String, Integer> header() throws IOException {
        Map<String, Integer> lengths = new LinkedHashMap<>();
        for (waiting = lines.next(); waiting != null && waiting.startsWith("@"); waiting = lines.next()) {
            Matcher sequence = HEADER_SEQUENCE.matcher(waiting);
            if (!waiting.startsWith("@SQ")) {
                continue;
            }
            if (!sequence.matches() || Long.parseLong(sequence.group(2)) > Integer.MAX_VALUE) {
                throw damage(lines.number(), "@SQ needs a name SN, and a length LN of at most " + Integer.MAX_VALUE);
            } else if (lengths.put(sequence.group(1), Integer.valueOf(sequence.group(2))) != null) {
                throw damage(lines.number(), "the sequence " + Text.quote(sequence.group(1)) + " is listed twice");
            }
        }
        return lengths;
    }

    /** "samtools view" prints no header unless it is asked to. */
    private static void findSequences(Path path, FormatOptions options, Map<String, Integer> lengths)
            throws IOException {
        try (SamLines all = new SamLines(path, options)) {
            for (String line = all.next(); line != null; line = all.next()) {
                String[] fields = line.split("\t", 8);
                if (fields.length == 8 && !line.startsWith("@")) {
                    lengths.put(fields[2], IntegerList.MISSING);
                    lengths.put(fields[6], IntegerList.MISSING);
                }
            }
        }
        lengths.keySet().removeAll(Set.of("*", "=", ""));
        if (!lengths.isEmpty()) {
            options.note("the header lists no sequences, so their lengths are unknown");
        }
    }

    @Override
    public Seqinfo seqinfo() {
        return seqinfo;
    }

    @Override
    public List<Supplier<Records>> next() throws IOException {
        List<Supplier<Records>> stretches = new ArrayList<>();
        while (waiting != null && stretches.size() < STRETCHES_AT_ONCE) {
            List<Line> stretch = new ArrayList<>();
            for (long size = 0; waiting != null && size < STRETCH; waiting = lines.next()) {
                stretch.add(new Line(lines.number(), waiting));
                size += waiting.length();
            }
            stretches.add(() -> parse(stretch));
        }
        return stretches;
    }

    private Records parse(List<Line> stretch) {
        SAMLineParser parser = new SAMLineParser(
                DefaultSAMRecordFactory.getInstance(), ValidationStringency.SILENT, header, null, null);
        RecordEncoder encoder = new RecordEncoder(header);
        for (Line line : stretch) {
            String checked = check(line);
            try {
                encoder.add(parser.parseLine(checked));
            } catch (RuntimeException e) {
                throw Faults.of("line " + line.number, e);
            }
        }
        return encoder.records(number -> "line " + stretch.get(number).number);
    }

    /** The line as htsjdk is to see it. */
    private String check(Line line) {
        String[] fields = line.text.split("\t", 0);
        if (fields.length < FIELDS.size()) {
            throw damage(
                    line.number, "it has " + Text.count(fields.length, "field") + ", but at least 11 are expected");
        }
        for (int i = 0; i < fields.length; i++) {
            boolean isTag = i >= FIELDS.size();
            if (!(isTag ? TAG : FORMS.get(i)).matcher(fields[i]).matches()
                    || !(isTag ? isSound(fields[i]) : fits(fields, i))) {
                throw damage(
                        line.number,
                        (isTag ? "the tag " : FIELDS.get(i) + " ") + Text.quote(Text.fit(fields[i], 40))
                                + " is not valid");
            }
        }
        fields[2] = alias(fields, 2, line);
        fields[6] = fields[6].equals("=") ? fields[2] : alias(fields, 6, line);
        // BAM has no code for other letters, and samtools reads them so too.
        fields[9] =
                fields[9].equals("*") ? "*" : UNKNOWN_BASE.matcher(fields[9]).replaceAll("N");
        return String.join("\t", fields);
    }

    private static boolean fits(String[] fields, int field) {
        String value = fields[field];
        return switch (FIELDS.get(field)) {
            case "FLAG" -> Integer.parseInt(value) <= 0xFFFF;
            case "MAPQ" -> Integer.parseInt(value) <= 0xFF;
            case "POS", "PNEXT", "TLEN" -> Math.abs(Long.parseLong(value)) <= Integer.MAX_VALUE;
            case "CIGAR" ->
                value.length() < 10
                        || Arrays.stream(value.split("\\D", 0)).allMatch(length -> Integer.parseInt(length) < 1 << 28);
            case "QUAL" -> value.equals("*") || (value.length() == fields[9].length() && !fields[9].equals("*"));
            default -> true;
        };
    }

    /** htsjdk passes over a tag that it cannot parse, unless it is strict about everything. */
    private static boolean isSound(String tag) {
        try {
            return tag.charAt(3) == 'Z' || new TextTagCodec().decode(tag) != null;
        } catch (RuntimeException malformed) {
            return false;
        }
    }

    private String alias(String[] fields, int field, Line line) {
        String alias = fields[field].equals("*") ? "*" : aliases.get(fields[field]);
        if (alias == null) {
            throw damage(line.number, FIELDS.get(field) + " " + Text.quote(fields[field]) + " is not in the header");
        }
        return alias;
    }

    private static UncheckedIOException damage(long line, String cause) {
        return Faults.of(Faults.damage(cause).at("line " + line));
    }

    @Override
    public void close() throws IOException {
        lines.close();
    }
}
