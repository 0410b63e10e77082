package org.biocj.io.text.ranges;

import java.io.IOException;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.text.TextFile;
import org.biocj.utils.spi.Numeral;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Reads BED, the peak formats and bedGraph into the columns that rtracklayer gives them. */
final class BedReader {
    private static final int MOST = Integer.MAX_VALUE;

    private final BedLayout layout;
    private final LineCursor line;
    private final FormatOptions options;
    private final CoordinateColumns places;
    private final List<@Nullable String> names = new ArrayList<>();
    private final DoubleList.Builder scores = DoubleList.builder();
    private final IntegerList.Builder thickStarts = IntegerList.builder();
    private final IntegerList.Builder thickEnds = IntegerList.builder();
    private final FactorCollector colours = new FactorCollector();
    private final IntegerList.Builder blockCounts = IntegerList.builder();
    private final IntegerList.Builder blockStarts = IntegerList.builder();
    private final IntegerList.Builder blockWidths = IntegerList.builder();
    private final List<DoubleList.Builder> signals =
            Stream.generate(DoubleList::builder).limit(3).toList();
    private final IntegerList.Builder summits = IntegerList.builder();
    private final List<FactorCollector> others;

    private BedReader(BedLayout layout, LineCursor line, FormatOptions options) {
        this.layout = layout;
        this.line = line;
        this.options = options;
        places = new CoordinateColumns();
        int otherCount = layout.dialect() == Dialect.BED ? layout.width() - layout.standard() : 0;
        others = Stream.generate(FactorCollector::new).limit(otherCount).toList();
    }

    static GRanges read(TextFile file, Dialect dialect, FormatOptions options) throws IOException {
        BedLayout layout = BedLayout.of(file, dialect, options);
        return file.read(text -> new BedReader(layout, new LineCursor(text), options).readAll());
    }

    private GRanges readAll() throws IOException {
        String expected = layout.width() + " columns";
        while (line.next()) {
            if (!places.passes(line)) {
                line.split(true);
                line.requireColumns(layout.width(), layout.width(), expected);
                readRange();
                readOthers();
            }
        }
        return places.build(columns(), NamedList.EMPTY, options);
    }

    private void readRange() throws IOException {
        int standard = layout.standard();
        int start = line.integer(1, "start", 0, MOST - 1);
        int end = line.integer(2, "end", start, MOST);
        places.add(line, line.field(0), start + 1, end, standard >= 6 ? 5 : -1);
        if (standard >= 4) {
            names.add(line.optional(3));
        }
        if (standard >= 5) {
            scores.add(line.real(4, "score"));
        }
        if (standard >= 8) {
            readThick();
        }
        if (standard >= 9) {
            colours.add(colour());
        }
        if (standard >= 12) {
            readBlocks(end - start);
        }
    }

    private void readOthers() throws IOException {
        Dialect dialect = layout.dialect();
        if (dialect == Dialect.BED_GRAPH) {
            scores.add(line.real(3, "score"));
        }
        for (int i = 0; i < Math.min(3, dialect.peakColumns.size()); i++) {
            signals.get(i).add(line.real(6 + i, dialect.peakColumns.get(i)));
        }
        if (dialect == Dialect.NARROW_PEAK) {
            addOptional(summits, 9, "peak", -1);
        }
        for (int i = 0; i < others.size(); i++) {
            others.get(i).add(line.optional(layout.standard() + i));
        }
    }

    private void addOptional(IntegerList.Builder target, int column, String name, int least) throws IOException {
        if (line.optional(column) == null) {
            target.addMissing();
        } else {
            target.add(line.integer(column, name, least, MOST));
        }
    }

    private void readThick() throws IOException {
        if (line.optional(6) == null && line.optional(7) == null) {
            thickStarts.addMissing();
            thickEnds.addMissing();
            return;
        }
        int from = line.integer(6, "thickStart", 0, MOST - 1);
        int to = line.integer(7, "thickEnd", from, MOST);
        thickStarts.add(from + 1);
        thickEnds.add(to);
    }

    private @Nullable String colour() throws IOException {
        String field = line.optional(8);
        if (field == null || field.equals("0")) {
            return null;
        }
        String[] parts = field.split(",", -1);
        if (parts.length != 3) {
            throw line.bad(8, "itemRgb", "0 or a colour such as 255,0,0");
        }
        int rgb = 0;
        for (String part : parts) {
            rgb = (rgb << 8) | line.integer(part.strip(), 8, "itemRgb", 0, 255);
        }
        return "#" + HexFormat.of().withUpperCase().toHexDigits(rgb).substring(2);
    }

    private void readBlocks(int width) throws IOException {
        int count = line.integer(9, "blockCount", 0, MOST);
        String[] sizes = parts(10, "blockSizes", count);
        String[] starts = parts(11, "blockStarts", count);
        for (int i = 0; i < count; i++) {
            int start = line.integer(starts[i].strip(), 11, "blockStarts", 0, Math.min(width, MOST - 1));
            blockStarts.add(start + 1);
            blockWidths.add(line.integer(sizes[i].strip(), 10, "blockSizes", 0, width - start));
        }
        blockCounts.add(count);
    }

    @SuppressWarnings("StringSplitter") // A last comma is usual, and is to be dropped.
    private String[] parts(int column, String name, int count) throws IOException {
        String[] parts = line.optional(column) == null
                ? new String[0]
                : line.field(column).split(",");
        if (parts.length != count) {
            throw line.bad(column, name, "a list of " + Text.count(count, "number"));
        }
        return parts;
    }

    private Map<String, Column> columns() {
        Map<String, Column> columns = new LinkedHashMap<>();
        int standard = layout.standard();
        if (standard >= 4) {
            columns.put("name", StringList.copyOf(names));
        }
        if (standard >= 5 || layout.dialect() == Dialect.BED_GRAPH) {
            columns.put("score", scores.build());
        }
        if (standard >= 9) {
            columns.put("itemRgb", colours.build().asText());
        }
        if (standard >= 8) {
            columns.put("thick", IRanges.fromEnds(thickStarts.build(), thickEnds.build()));
        }
        if (standard >= 12) {
            IRanges blocks = IRanges.fromWidths(blockStarts.build(), blockWidths.build());
            columns.put("blocks", CompressedList.of(blocks, Partitioning.fromLengths(blockCounts.build())));
        }
        List<String> peakColumns = layout.dialect().peakColumns;
        for (int i = 0; i < peakColumns.size(); i++) {
            columns.put(peakColumns.get(i), i < 3 ? signals.get(i).build() : summits.build());
        }
        for (int i = 0; i < others.size(); i++) {
            columns.put("V" + (standard + i + 1), typed(others.get(i).build()));
        }
        return columns;
    }

    /** Numbers, unless that would change an identifier such as 007, or one too long for a double. */
    private static Column typed(Factor values) {
        boolean numbers = values.levels().stream()
                .allMatch(text -> Numeral.finite(text).isPresent() && !text.matches("0\\d.*|-?\\d{16,}"));
        return numbers ? values.asText().parseDoubles() : values.asText();
    }
}
