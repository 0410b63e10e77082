package org.biocj.experiments;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/**
 * The {@code ##} lines of a VCF file, in their order and as they were written: VariantAnnotation's VCFHeader.
 *
 * <pre>{@code
 * VcfHeader header = VcfHeader.of(List.of(VcfHeader.Line.parse("##fileformat=VCFv4.3")))
 *         .with(new VcfHeader.Field("AF", "A", "Float", "Allele frequency").toLine("INFO"));
 * String number = header.info().get("AF").number(); // A
 * }</pre>
 */
public final class VcfHeader implements Extensible {
    /** A header without lines. */
    public static final VcfHeader EMPTY = of(List.of());

    /**
     * The line {@code ##key=value}.
     *
     * @param key such as {@code INFO} or {@code source}
     * @param value all that follows the first {@code =}, with its brackets and quotes
     */
    public record Line(String key, String value) {
        private static final Pattern FIELD =
                Pattern.compile("\\s*([^=,]+)=(?:\"((?:[^\"\\\\]++|\\\\.)*+)\"\\s*|(\\[[^\\]]*\\]|[^,]*))(?:,|$)");
        private static final Pattern ESCAPED = Pattern.compile("\\\\([\"\\\\])");

        /**
         * Checks that it is one line.
         *
         * @throws IllegalArgumentException if the key or the value has a line break
         */
        public Line {
            if ((key + value).chars().anyMatch(letter -> letter == '\n' || letter == '\r')) {
                throw new IllegalArgumentException("VcfHeader: the line " + Text.quote(key) + " has a line break");
            }
        }

        /** The line with this text, with or without its {@code ##}. If it has no {@code =}, its value is empty. */
        public static Line parse(String text) {
            String[] sides = (text.startsWith("##") ? text.substring(2) : text).split("=", 2);
            return new Line(sides[0], sides.length > 1 ? sides[1] : "");
        }

        /** The fields of a value like {@code <ID=DP,Description="Depth">}, in order and unquoted; none for other values. */
        public Map<String, String> fields() {
            String text = value.strip();
            Map<String, String> fields = new LinkedHashMap<>();
            if (text.startsWith("<") && text.endsWith(">")) {
                Matcher field = FIELD.matcher(text.substring(1, text.length() - 1));
                while (field.find()) {
                    fields.putIfAbsent(
                            field.group(1).strip(),
                            field.group(2) == null
                                    ? field.group(3).strip()
                                    : ESCAPED.matcher(field.group(2)).replaceAll("$1"));
                }
            }
            return Collections.unmodifiableMap(fields);
        }

        /** What no two lines of a header should share. */
        List<String> identity() {
            String id = fields().get("ID");
            return key.equals("fileformat") ? List.of(key) : id == null ? List.of(key, "", value) : List.of(key, id);
        }

        @Override
        public String toString() {
            return "##" + key + (value.isEmpty() ? "" : "=" + value);
        }
    }

    /**
     * What the header says of an INFO or a FORMAT field.
     *
     * @param id its name, such as {@code DP}
     * @param number how many values it has: a count, {@code A} for one for each alternative allele, {@code R} for each
     *     allele, {@code G} for each genotype, or {@code .}
     * @param type {@code Integer}, {@code Float}, {@code Flag}, {@code Character} or {@code String}
     * @param description its meaning, without quotes
     */
    public record Field(String id, String number, String type, String description) {
        /** The line that declares this field under the key {@code INFO} or {@code FORMAT}. */
        public Line toLine(String key) {
            return new Line(
                    key,
                    "<ID=" + id + ",Number=" + number + ",Type=" + type + ",Description=\""
                            + description.replace("\\", "\\\\").replace("\"", "\\\"") + "\">");
        }
    }

    private final List<Line> lines;
    private final Extras extras;

    private VcfHeader(List<Line> lines, Extras extras) {
        this.lines = List.copyOf(lines);
        this.extras = extras;
    }

    /** A header of these lines. */
    public static VcfHeader of(List<Line> lines) {
        return new VcfHeader(lines, Extras.NONE);
    }

    /** All lines. */
    public List<Line> lines() {
        return lines;
    }

    /** The lines with one key, such as {@code contig}. */
    public List<Line> lines(String key) {
        return lines.stream().filter(line -> line.key().equals(key)).toList();
    }

    /** The INFO fields by name, in their order. Of two with one name, the first counts. */
    public Map<String, Field> info() {
        return fields("INFO");
    }

    /** The FORMAT fields, as {@link #info} gives the INFO fields. */
    public Map<String, Field> format() {
        return fields("FORMAT");
    }

    Map<String, Field> fields(String key) {
        Map<String, Field> declared = new LinkedHashMap<>();
        for (Line line : lines(key)) {
            Map<String, String> fields = line.fields();
            String id = fields.get("ID");
            if (id != null) {
                declared.putIfAbsent(
                        id,
                        new Field(
                                id,
                                fields.getOrDefault("Number", "."),
                                fields.getOrDefault("Type", "String"),
                                fields.getOrDefault("Description", "")));
            }
        }
        return Collections.unmodifiableMap(declared);
    }

    /** This header with a line in place of the one that has its key and ID, or else at the end. */
    public VcfHeader with(Line line) {
        List<Line> changed = new ArrayList<>(lines);
        List<String> identity = line.identity();
        IntStream.range(0, lines.size())
                .filter(i -> lines.get(i).key().equals(line.key())
                        && lines.get(i).identity().equals(identity))
                .findFirst()
                .ifPresentOrElse(i -> changed.set(i, line), () -> changed.add(line));
        return withLines(changed);
    }

    VcfHeader withLines(List<Line> changed) {
        return new VcfHeader(changed, extras);
    }

    @Override
    public Extras extras() {
        return extras;
    }

    @Override
    public VcfHeader withExtras(Extras changed) {
        return new VcfHeader(lines, changed);
    }

    @Override
    public boolean equals(@Nullable Object object) {
        return object instanceof VcfHeader other && lines.equals(other.lines);
    }

    @Override
    public int hashCode() {
        return lines.hashCode();
    }

    @Override
    public String toString() {
        List<String> keys = lines.stream().map(Line::key).distinct().toList();
        List<String> info = List.copyOf(info().keySet());
        List<String> format = List.copyOf(format().keySet());
        return String.join(
                "\n",
                "class: VcfHeader",
                Text.summary("keys", keys.size(), keys::get),
                Text.summary("info", info.size(), info::get),
                Text.summary("geno", format.size(), format::get));
    }
}
