package org.biocj.io.hdf5.write;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.ranges.Seqinfo;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Column;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.jspecify.annotations.Nullable;

/** A frame's columns as lists of single values, which is all that a table of pandas holds. */
final class FlatTable {
    private final String path;
    private final Names rows;
    private final Losses losses;
    private final List<String> names = new ArrayList<>();
    private final List<AtomicList<?, ?>> columns = new ArrayList<>();

    FlatTable(String path, BiocFrame frame, Losses losses) {
        this.path = path;
        this.losses = losses;
        rows = frame.rowNames();
        addFrame("", frame);
    }

    Names names() {
        return Names.copyOf(names);
    }

    List<AtomicList<?, ?>> columns() {
        return columns;
    }

    /** The coordinates of ranges as columns, without their own metadata columns. */
    static BiocFrame coordinates(String path, GRanges ranges, Losses losses) {
        Seqinfo genome = ranges.seqinfo();
        if (IntStream.range(0, genome.length())
                .anyMatch(i -> !genome.lengths().isMissing(i)
                        || !genome.circular().isMissing(i)
                        || !genome.genomes().isMissing(i))) {
            losses.leave("the sequence information of " + path);
        }
        if (ranges.metadata().length() > 0) {
            losses.leave("the metadata of " + path);
        }
        return ranges.withElementMetadata(BiocFrame.empty(ranges.length())).toFrame();
    }

    private void addFrame(String prefix, BiocFrame frame) {
        String own = prefix.isEmpty() ? path : path + "/" + prefix.substring(0, prefix.length() - 1);
        losses.leaveExtras(own, frame);
        losses.leaveNames("the row names of " + own, frame.rowNames(), rows);
        if (frame.metadata().length() > 0 || frame.columnData().columnCount() > 0) {
            losses.leave("the metadata of " + own);
        }
        for (int i = 0; i < frame.columnCount(); i++) {
            add(prefix + Objects.requireNonNullElse(frame.columnNames().getOrNull(i), ""), frame.column(i));
        }
    }

    private void add(String name, Column column) {
        String own = path + "/" + name;
        if (column instanceof BiocFrame frame) {
            addFrame(name + ".", frame);
        } else if (column instanceof GRanges ranges) {
            addFrame(name + ".", coordinates(own, ranges, losses));
            addFrame(name + ".", ranges.elementMetadata());
        } else if (column instanceof IRanges ranges) {
            losses.leaveExtras(own, ranges);
            add(name + ".start", ranges.starts());
            add(name + ".end", ranges.ends());
            addFrame(name + ".", ranges.elementMetadata());
        } else if (column instanceof Rle<?> runs) {
            add(name, runs.decode());
        } else if (column instanceof Matrix matrix) {
            losses.leaveExtras(own, matrix);
            addMatrix(name, DenseMatrix.copyOf(matrix));
        } else if (column instanceof AtomicList<?, ?> list) {
            losses.leaveExtras(own, list);
            losses.leaveNames("the names of " + own, list.names(), rows);
            names.add(name);
            columns.add(list);
        } else if (column instanceof CompressedList<?> lists && lists.unlist() instanceof AtomicList<?, ?>) {
            losses.leaveExtras(own, lists);
            addJoined(name, lists.stream().toList());
        } else if (column instanceof NamedList list
                && list.asList().stream().allMatch(element -> element == null || element instanceof AtomicList<?, ?>)) {
            losses.leaveExtras(own, list);
            addJoined(name, list.asList());
        } else {
            losses.leave(own, column);
        }
    }

    private void addMatrix(String name, DenseMatrix matrix) {
        int length = matrix.rowCount();
        AtomicList<?, ?> cells = matrix.values();
        for (int i = 0; i < matrix.columnCount(); i++) {
            String label =
                    matrix.columnNames().isPresent() ? matrix.columnNames().getOrNull(i) : String.valueOf(i + 1);
            add(name + "." + label, cells.take(Positions.range(cells.length(), i * length, (i + 1) * length)));
        }
    }

    private void addJoined(String name, List<?> elements) {
        if (elements.stream().anyMatch(FlatTable::holdsSeparator)) {
            losses.leave(path + "/" + name + " (a list whose values hold \";\")");
            return;
        }
        losses.warn(path + "/" + name + " is a list, whose values are joined with \";\"");
        add(name, StringList.copyOf(elements.stream().map(FlatTable::join).toList()));
    }

    private static boolean holdsSeparator(@Nullable Object element) {
        return element instanceof AtomicList<?, ?> list
                && list.asText().asList().stream().anyMatch(text -> text != null && text.contains(";"));
    }

    private static String join(@Nullable Object element) {
        return element instanceof AtomicList<?, ?> list
                ? list.asText().asList().stream()
                        .map(text -> text == null ? "NA" : text)
                        .collect(Collectors.joining(";"))
                : "";
    }
}
