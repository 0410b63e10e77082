package org.biocj.ranges;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;

/** The lines of a GTF or GFF3 file, by row: their places, roles and attributes. An absent attribute is missing on all. */
final class FeatureLines {
    static final int NONE = Positions.MISSING;

    final FlatRanges places;
    private final BiocFrame columns;
    private final int[] types;
    private final FeatureRole[] roleOfType;
    private final StringList typeNames;
    private final Map<String, StringList> texts = new HashMap<>();

    FeatureLines(GRanges annotation) {
        columns = annotation.elementMetadata();
        if (!has("type")) {
            throw Problem.of(
                            Problem.Kind.INVALID,
                            "GeneModels: the ranges have no column \"type\", but those of a GTF or GFF3 file are expected")
                    .exception();
        }
        places = annotation.flatRanges();
        Factor type = Bioc.factorize(columns.column("type"));
        typeNames = type.levels();
        IntegerList codes = type.codes();
        int untyped = typeNames.length();
        types = FlatRanges.generate(
                size(), row -> places.lanes[row] == FlatRanges.NO_LANE ? untyped : codes.getOrElse(row, untyped));
        roleOfType = IntStream.rangeClosed(0, untyped)
                .mapToObj(code -> FeatureRole.of(code == untyped ? null : typeNames.getOrNull(code)))
                .toArray(FeatureRole[]::new);
    }

    int size() {
        return places.size();
    }

    FeatureRole role(int row) {
        return roleOfType[types[row]];
    }

    String type(int row) {
        return types[row] == typeNames.length() ? "" : typeNames.cell(types[row]);
    }

    int sequence(int row) {
        return places.lanes[row] / FlatRanges.STRANDS;
    }

    /** Such as "chr1:5-9". */
    String place(int row) {
        return places.seqinfo.sequenceNames().get(sequence(row)) + ":" + places.starts[row] + "-" + places.ends[row];
    }

    boolean has(String key) {
        return columns.columnNames().contains(key);
    }

    /** Whether any line has this attribute. */
    boolean uses(String key) {
        return has(key) && IntStream.range(0, size()).anyMatch(row -> !text(key).isMissing(row));
    }

    /** Each line's first value of an attribute. */
    StringList text(String key) {
        return texts.computeIfAbsent(key, absent -> {
            if (!has(key)) {
                return missing(size());
            }
            if (columns.column(key) instanceof CompressedList<?> list) {
                Partitioning parts = list.partitioning();
                int[] firsts =
                        FlatRanges.generate(size(), row -> parts.start(row) < parts.end(row) ? parts.start(row) : NONE);
                return asText(list.unlist()).take(Positions.adopt(parts.totalLength(), firsts));
            }
            return asText(columns.column(key));
        });
    }

    /** For each of these rows, the first of the attributes that it has. */
    StringList firstOf(int[] rows, String... keys) {
        Positions chosen = Positions.adopt(size(), rows);
        Optional<StringList> found = Arrays.stream(keys)
                .filter(this::has)
                .map(key -> text(key).take(chosen))
                .reduce(Bioc::fillMissing);
        return found.orElseGet(() -> missing(rows.length));
    }

    /** Each line's values of an attribute, of which some may be missing. */
    CompressedList<StringList> list(String key) {
        if (has(key) && columns.column(key) instanceof CompressedList<?> list) {
            return list.relist(asText(list.unlist()));
        }
        return CompressedList.of(text(key), Partitioning.fromEnds(IntegerList.range(1, size() + 1)));
    }

    IntegerList phases() {
        return has("phase")
                ? Bioc.cast(columns.column("phase"), IntegerList.class, "phase")
                : IntegerList.of().take(Positions.missing(0, size()));
    }

    private static StringList missing(int count) {
        return StringList.of().take(Positions.missing(0, count));
    }

    private static StringList asText(Column column) {
        return column instanceof StringList || column instanceof Factor
                ? Bioc.cast(column, StringList.class).withNames(Names.NONE)
                : StringList.generate(column.length(), row -> column.isMissing(row) ? null : column.cell(row));
    }
}
