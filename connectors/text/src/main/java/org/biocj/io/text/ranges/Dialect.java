package org.biocj.io.text.ranges;

import java.util.List;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.biocj.utils.format.text.TextFile;

/** The kinds of ranges file. */
enum Dialect {
    BED("BED", List.of(), ".bed", ".bed6", ".bed12"),
    NARROW_PEAK("narrowPeak", List.of("signalValue", "pValue", "qValue", "peak"), ".narrowpeak"),
    BROAD_PEAK("broadPeak", List.of("signalValue", "pValue", "qValue"), ".broadpeak"),
    BED_GRAPH("bedGraph", List.of(), ".bedgraph", ".bdg", ".bg"),
    GTF("GTF", List.of(), ".gtf", ".gff2"),
    GFF3("GFF3", List.of(), ".gff3", ".gff");

    private static final Pattern TYPE = Pattern.compile("\\stype=\"?(\\w+)");

    final String title;

    @SuppressWarnings("ImmutableEnumChecker") // The lists are unmodifiable.
    final List<String> peakColumns;

    @SuppressWarnings("ImmutableEnumChecker")
    final List<String> endings;

    Dialect(String title, List<String> peakColumns, String... endings) {
        this.title = title;
        this.peakColumns = peakColumns;
        this.endings = TextFile.endings(endings);
    }

    boolean isGff() {
        return this == GTF || this == GFF3;
    }

    static boolean isTrack(String line) {
        return line.startsWith("track ") || line.equals("track") || (line.startsWith("track\t") && line.contains("="));
    }

    static boolean isRemark(String line) {
        return line.isBlank() || line.startsWith("#") || line.startsWith("browser ");
    }

    /** The type that a track line states, if any. */
    static Optional<String> typeOf(String track) {
        Matcher type = TYPE.matcher(track);
        return type.find() ? Optional.of(type.group(1)) : Optional.empty();
    }

    boolean isDeclaredBy(String track) {
        return typeOf(track).filter(title::equalsIgnoreCase).isPresent();
    }
}
