package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.text.TextOutput;
import org.jspecify.annotations.Nullable;

/** Writes BED, with as few columns as the data needs, the peak formats and bedGraph. */
final class BedWriter implements TextOutput.Writing {
    private final OutgoingRanges export;
    private final IntegerList starts;
    private final IntegerList widths;
    private final List<RangeField> fields = new ArrayList<>();

    BedWriter(OutgoingRanges export) {
        this.export = export;
        starts = export.ranges.ranges().starts();
        widths = export.ranges.ranges().widths();
        fields.add(export.sequence());
        Column score = export.claim("score", OutgoingRanges::isNumeric);
        if (export.dialect == Dialect.BED_GRAPH) {
            addGraph(score);
        } else {
            addFeatures(score);
        }
    }

    private void addGraph(@Nullable Column score) {
        if (score == null) {
            throw new IllegalArgumentException("bedGraph needs a numeric column named score");
        }
        if (export.isStranded()) {
            export.drop("the strands");
        }
        fields.add(export.field(score, "score"));
    }

    private void addFeatures(@Nullable Column score) {
        Column column =
                export.claim("name", values -> OutgoingRanges.isText(values) || OutgoingRanges.isNumeric(values));
        Column name = column == null ? export.claimNames() : column;
        List<RangeField> last = export.dialect == Dialect.BED ? drawing() : peaks();
        boolean withStrand = !last.isEmpty() || export.isStranded();
        if (withStrand || score != null || name != null) {
            fields.add(export.field(name, "name"));
        }
        if (withStrand || score != null) {
            fields.add(export.field(score, "score"));
        }
        if (withStrand) {
            fields.add(export.strand());
        }
        fields.addAll(last);
    }

    private List<RangeField> peaks() {
        List<RangeField> result = new ArrayList<>();
        for (String name : export.dialect.peakColumns) {
            Column column = export.claim(
                    name,
                    values -> name.equals("peak")
                            ? OutgoingRanges.isWhole(values, -1, Integer.MAX_VALUE)
                            : OutgoingRanges.isNumeric(values));
            if (column == null) {
                export.note(export.dialect.title + " needs numbers in a column " + name + "; -1 is written");
            }
            result.add(column == null ? new RangeField((row, drops) -> "-1") : export.field(column, name));
        }
        return result;
    }

    /** Columns 7 to 12, as far as they are needed. */
    private List<RangeField> drawing() {
        Column thick = export.claim(
                "thick",
                column -> column instanceof IRanges ranges
                        && OutgoingRanges.isWhole(ranges.starts(), 1, Integer.MAX_VALUE));
        Column colours = export.claim("itemRgb", OutgoingRanges::isText);
        Column blocks = export.claim("blocks", this::areBlocks);
        List<RangeField> result = new ArrayList<>();
        if (thick != null || colours != null || blocks != null) {
            IRanges drawn = thick instanceof IRanges given ? given : export.ranges.ranges();
            IntegerList from = drawn.starts();
            IntegerList to = drawn.ends();
            result.add(new RangeField(
                    (row, drops) -> from.isMissing(row) ? ".\t." : (from.get(row) - 1) + "\t" + to.get(row)));
        }
        if (colours != null || blocks != null) {
            result.add(new RangeField((row, drops) -> colours == null || colours.isMissing(row)
                    ? "0"
                    : colour(OutgoingRanges.text(colours, row), drops)));
        }
        if (blocks instanceof CompressedList<?> list) {
            result.add(new RangeField((row, drops) -> blocks((IRanges) list.get(row))));
        }
        return result;
    }

    /** Blocks count from the start of their range, and lie within it. */
    private boolean areBlocks(Column column) {
        if (!(column instanceof CompressedList<?> list && list.unlist() instanceof IRanges all)) {
            return false;
        }
        IntegerList from = all.starts();
        IntegerList to = all.ends();
        Partitioning parts = list.partitioning();
        return IntStream.range(0, list.length())
                .allMatch(row -> IntStream.range(parts.start(row), parts.end(row))
                        .allMatch(i -> from.getOrElse(i, 0) >= 1 && to.get(i) <= widths.get(row)));
    }

    private static String blocks(IRanges blocks) {
        return blocks.length() + "\t" + joined(blocks.widths()) + "\t"
                + joined(blocks.starts().minus(1));
    }

    private static String joined(IntegerList values) {
        return values.length() == 0
                ? "."
                : values.stream().mapToObj(Integer::toString).collect(Collectors.joining(","));
    }

    private static String colour(String text, Consumer<String> drops) {
        if (text.length() != 7 || text.charAt(0) != '#' || !text.chars().skip(1).allMatch(HexFormat::isHexDigit)) {
            drops.accept("an itemRgb that is not of the form #RRGGBB; 0 is written");
            return "0";
        }
        int rgb = HexFormat.fromHexDigits(text, 1, 7);
        return (rgb >> 16) + "," + ((rgb >> 8) & 255) + "," + (rgb & 255);
    }

    @Override
    public void to(TextOutput out) throws IOException {
        // A track line of another type would have the file misread.
        for (String track : export.claimLines(
                "track",
                line -> Dialect.isTrack(line)
                        && (Dialect.typeOf(line).isEmpty() || export.dialect.isDeclaredBy(line)))) {
            out.put(track + "\n");
        }
        export.writeLines(out, fields, 2 + fields.size(), (own, row, text, drops) -> {
            long start = starts.get(row) - 1L;
            own[0].write(row, text, drops);
            text.put('\t');
            text.putWhole(start);
            text.put('\t');
            text.putWhole(start + widths.get(row));
            for (int i = 1; i < own.length; i++) {
                text.put('\t');
                own[i].write(row, text, drops);
            }
        });
    }
}
