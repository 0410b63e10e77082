package org.biocj.io.bigwig;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.biocj.ranges.Coverage;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.Setting;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Text;

/** Finds the lengths of sequences, which a bigWig file must state. */
final class SequenceLengths {
    static final String SETTING = "sequence-lengths";

    private SequenceLengths() {}

    /** The lengths in the seqinfo, or else in the setting's file, or else those of a coverage's runs. Missing if none has one. */
    static IntegerList of(Object value, Seqinfo seqinfo, FormatOptions options) throws IOException {
        Optional<String> file = options.setting(SETTING);
        Map<String, Integer> listed = file.isPresent() ? read(Path.of(file.get()), options) : Map.of();
        IntegerList.Builder lengths = IntegerList.builder();
        boolean usesRuns = false;
        for (int i = 0; i < seqinfo.length(); i++) {
            String name = seqinfo.sequenceNames().get(i);
            int known = seqinfo.lengths().getOrElse(i, IntegerList.MISSING);
            int length = listed.getOrDefault(name, known);
            if (known != IntegerList.MISSING && length != known) {
                throw invalid("the sequence " + Text.quote(name) + " has the length " + known + ", but " + length
                        + " in " + file.orElseThrow());
            } else if (length == IntegerList.MISSING && file.isEmpty() && value instanceof Coverage<?> coverage) {
                length = coverage.get(name).length();
                usesRuns = true;
            }
            lengths.add(length);
        }
        if (usesRuns) {
            options.note("a sequence of unknown length is written as ending where its coverage ends");
        }
        return lengths.build();
    }

    static ProblemException unknown(String name) {
        return Problem.of(Problem.Kind.INVALID, "bigWig needs the length of the sequence " + Text.quote(name))
                .withRemedy(
                        "give the ranges a Seqinfo, or name a file that lists it with %s",
                        Setting.writing(SETTING, "genome.chrom.sizes"))
                .exception();
    }

    /** Each line starts with a name and a length, as in a chrom.sizes or a .fai file. */
    private static Map<String, Integer> read(Path file, FormatOptions options) throws IOException {
        Map<String, Integer> lengths = new HashMap<>();
        int number = 0;
        for (String line : TextFile.open(file, options).lines()) {
            number++;
            if (line.isBlank() || line.startsWith("#")) {
                continue;
            }
            String[] fields = line.strip().split("\\s+", 3);
            long length = fields.length > 1 && fields[1].matches("[0-9]{1,10}") ? Long.parseLong(fields[1]) : -1;
            if (length < 0 || length > Integer.MAX_VALUE) {
                throw invalid("line " + number + " of " + file + " is " + Text.quote(line)
                        + ", but a name and a length are expected");
            } else if (lengths.computeIfAbsent(fields[0], name -> (int) length) != length) {
                throw invalid(file + " has two lengths for " + Text.quote(fields[0]));
            }
        }
        return lengths;
    }

    private static ProblemException invalid(String cause) {
        return Problem.of(Problem.Kind.INVALID, cause).exception();
    }
}
