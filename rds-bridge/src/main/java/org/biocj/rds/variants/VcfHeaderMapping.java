package org.biocj.rds.variants;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.regex.Pattern;
import org.biocj.experiments.VcfHeader;
import org.biocj.experiments.VcfHeader.Line;
import org.biocj.frame.BiocFrame;
import org.biocj.rds.bioc.DFrameMapping;
import org.biocj.rds.bioc.SimpleListMapping;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;

/** VariantAnnotation's VCFHeader, which has a frame for each key of the header's lines. */
public final class VcfHeaderMapping implements Mapping<VcfHeader> {
    private static final String ID = "ID";
    private static final String VALUE = "Value";
    private static final String DESCRIPTION = "Description";
    private static final List<String> DECLARATION = List.of(ID, "Number", "Type", DESCRIPTION);
    private static final Pattern NEEDS_QUOTES = Pattern.compile("(?!\\[.*\\]$).*[\\s,\"<>].*");
    private static final Pattern QUOTED = Pattern.compile("\".*\"|\\[.*\\]");
    private static final Pattern ESCAPE_OR_MARK = Pattern.compile("\\\\([\"\\\\])|([\"\\\\])");

    /** Lines do not say all that R can see, such as the order of the frames' columns. */
    private record Layout(StringList reference, StringList samples, NamedList frames) {}

    private final Names samples;

    /** A mapping for headers that stand alone. */
    public VcfHeaderMapping() {
        this(Names.NONE);
    }

    VcfHeaderMapping(Names samples) {
        this.samples = samples;
    }

    @Override
    public Class<VcfHeader> type() {
        return VcfHeader.class;
    }

    @Override
    public boolean reads(NodeReader in) {
        return in.classes().equals(List.of("VCFHeader"))
                && in.has("reference", "samples")
                && in.peek("header")
                        .filter(frames -> !frames.classes().isEmpty() && new SimpleListMapping().reads(frames))
                        .isPresent();
    }

    @Override
    public VcfHeader read(NodeReader in) {
        in.claimClass("VCFHeader");
        NamedList frames = in.slot("header").value(NamedList.class);
        in.remember(new Layout(
                in.slot("reference").value(StringList.class), in.slot("samples").value(StringList.class), frames));
        return VcfHeader.of(lines(frames));
    }

    private static List<Line> lines(NamedList frames) {
        List<Line> lines = new ArrayList<>();
        for (int i = 0; i < frames.length(); i++) {
            String name = Objects.requireNonNullElse(frames.names().getOrNull(i), "");
            BiocFrame frame = frames.get(i, BiocFrame.class);
            // R tells the lines of one key apart by a number.
            String stem = name.replaceFirst("\\.\\d+$", "");
            String key = frames.names().contains(stem) ? stem : name;
            boolean isPlain = frame.columnNames().equals(Names.of(VALUE));
            for (int row = 0; row < frame.rowCount(); row++) {
                // Before Bioconductor 3.8 all plain lines lay in one frame.
                String own = key.equals("META") && isPlain ? frame.rowNames().getOrNull(row) : key;
                String value = isPlain ? text(frame.column(0), row) : structured(frame, row);
                lines.add(new Line(Objects.requireNonNullElse(own, key), value.replaceAll("[\r\n]", " ")));
            }
        }
        return lines;
    }

    private static String text(Column column, int row) {
        return column instanceof StringList texts && !texts.isMissing(row) ? texts.get(row) : column.cell(row);
    }

    private static String structured(BiocFrame frame, int row) {
        List<String> fields = new ArrayList<>();
        if (frame.rowNames().isPresent()) {
            fields.add(ID + "=" + frame.rowNames().getOrNull(row));
        }
        for (ColumnPart field : frame.parts()) {
            if (!field.values().isMissing(row)) {
                String value = text(field.values(), row);
                boolean quote = DESCRIPTION.equals(field.name())
                        || (NEEDS_QUOTES.matcher(value).matches()
                                && !QUOTED.matcher(value).matches());
                fields.add(field.name() + "="
                        + (quote ? '"' + ESCAPE_OR_MARK.matcher(value).replaceAll("\\\\$1$2") + '"' : value));
            }
        }
        return "<" + String.join(",", fields) + ">";
    }

    @Override
    public RNode write(VcfHeader header, NodeWriter out) {
        Optional<Layout> layout = out.recall(Layout.class);
        Optional<Layout> fitting = layout.filter(read -> lines(read.frames()).equals(header.lines()));
        StringList contigs = Bioc.dropMissing(StringList.copyOf(header.lines("contig").stream()
                .map(line -> line.fields().get(ID))
                .toList()));
        return out.s4("VCFHeader", "VariantAnnotation")
                .slot("reference", fitting.map(Layout::reference).orElse(contigs))
                .slot("samples", layout.map(Layout::samples).orElse(samples.values()))
                .slot("header", fitting.isPresent() ? fitting.get().frames() : frames(header, out))
                .build();
    }

    private static RNode frames(VcfHeader header, NodeWriter out) {
        Map<String, List<Map<String, String>>> records = new LinkedHashMap<>();
        List<Line> plain = new ArrayList<>();
        for (Line line : header.lines()) {
            Map<String, String> fields = line.fields();
            // R's writeVcf fails on a frame without IDs, unless it is the pedigree.
            if (fields.containsKey(ID) || (line.key().equals("PEDIGREE") && !fields.isEmpty())) {
                records.computeIfAbsent(line.key(), key -> new ArrayList<>()).add(fields);
            } else {
                plain.add(line);
            }
        }
        Map<String, RNode> frames = new LinkedHashMap<>();
        for (Line line : plain) {
            String name = line.key();
            for (int i = 1; frames.containsKey(name) || records.containsKey(name); i++) {
                name = line.key() + "." + i;
            }
            BiocFrame frame =
                    BiocFrame.copyOf(Map.of(VALUE, StringList.of(line.value()))).withRowNames(Names.of(name));
            frames.put(name, out.write("$" + name, frame, new DFrameMapping()));
        }
        records.forEach(
                (key, rows) -> frames.put(key, out.write("$" + key, frame(key, rows, out), new DFrameMapping())));
        return out.s4("SimpleDFrameList", "IRanges")
                .slot("elementType", "DFrame")
                .slot("elementMetadata", null)
                .slot("metadata", NamedList.EMPTY)
                .slot("listData", NamedList.copyOf(frames))
                .build();
    }

    private static BiocFrame frame(String key, List<Map<String, String>> rows, NodeWriter out) {
        List<String> columns =
                rows.stream().flatMap(row -> row.keySet().stream()).distinct().toList();
        if (key.equals("INFO") || key.equals("FORMAT")) {
            List<String> others =
                    columns.stream().filter(name -> !DECLARATION.contains(name)).toList();
            if (!others.isEmpty()) {
                out.warn("the " + key + " lines lose " + String.join(", ", others)
                        + ", because R's header holds only their Number, Type and Description");
            }
            columns = DECLARATION;
        }
        boolean named = rows.stream().allMatch(row -> row.containsKey(ID));
        BiocFrame.Builder frame = BiocFrame.builder().rowCount(rows.size());
        for (String name : columns) {
            StringList values =
                    StringList.generate(rows.size(), row -> rows.get(row).get(name));
            if (named && name.equals(ID)) {
                frame.rowNames(Names.from(values));
            } else {
                frame.column(name, values.map(value -> spell(name, value)));
            }
        }
        return frame.build();
    }

    /** R's writeVcf puts quotes around a description, and writes all else as it is. */
    private static String spell(String name, String value) {
        String escaped = value.replace("\\", "\\\\").replace("\"", "\\\"");
        return name.equals(DESCRIPTION) ? escaped : NEEDS_QUOTES.matcher(value).matches() ? '"' + escaped + '"' : value;
    }
}
