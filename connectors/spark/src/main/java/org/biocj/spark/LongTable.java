package org.biocj.spark;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Iterator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.spark.sql.Dataset;
import org.apache.spark.sql.Row;
import org.apache.spark.sql.catalyst.InternalRow;
import org.apache.spark.sql.types.StructType;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.Notices;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;

/** The entries of a matrix on the driver, with features, cells and files as factors. */
final class LongTable {
    private static final int ROWS_PER_PARCEL = 1 << 20;
    private static final List<String> KEYS = List.of(EntryBatches.FEATURE, EntryBatches.CELL, Tables.FILE);

    private final BiocFrame entries;

    private LongTable(BiocFrame entries) {
        this.entries = entries;
    }

    static LongTable collect(Dataset<?> table, Notices notices) {
        List<String> wanted = new ArrayList<>(List.of(EntryBatches.VALUE));
        for (String key : KEYS) {
            if (!key.equals(Tables.FILE) || Stream.of(table.columns()).anyMatch(key::equalsIgnoreCase)) {
                wanted.add("cast(" + key + " as string) as " + key);
            }
        }
        if (table.columns().length > wanted.size()) {
            notices.warn("columns other than feature, cell, value and file are left out");
        }
        Dataset<Row> chosen = table.selectExpr(wanted.toArray(String[]::new));
        StructType schema = chosen.schema();
        List<BiocFrame> frames = new ArrayList<>(List.of(compact(schema, Collections.emptyIterator())));
        chosen.queryExecution()
                .toRdd()
                .toJavaRDD()
                .mapPartitions(rows -> {
                    List<byte[]> parcels = new ArrayList<>();
                    while (rows.hasNext()) {
                        parcels.add(Parcels.pack(Optional.of(compact(schema, rows))));
                    }
                    return parcels.iterator();
                })
                .collect()
                .forEach(parcel ->
                        frames.add(Parcels.unpack(parcel, BiocFrame.class).orElseThrow()));
        return new LongTable(Bioc.combineRows(frames));
    }

    /** The next rows, with the values first. */
    private static BiocFrame compact(StructType schema, Iterator<InternalRow> rows) {
        // Numbers and strings lose nothing, and other types are refused.
        BiocFrame frame = ColumnBuilder.frame(schema, rows, ROWS_PER_PARCEL, Notices.LOGGED);
        Column values = frame.column(0);
        if (!(values instanceof NumberList)) {
            throw new IllegalArgumentException(
                    "toExperiment: the values are " + values.typeName() + ", but numbers are expected");
        }
        BiocFrame.Builder compact = BiocFrame.builder()
                .column(EntryBatches.VALUE, values instanceof LongList ? Bioc.cast(values, DoubleList.class) : values);
        for (int i = 1; i < frame.columnCount(); i++) {
            String key = frame.columnNames().get(i);
            if (frame.strings(key).hasMissing()) {
                throw new IllegalArgumentException("toExperiment: an entry's " + key + " is null");
            }
            compact.column(key, frame.factor(key));
        }
        return compact.build();
    }

    SingleCellExperiment toExperiment(String assayName) {
        StringList features = Bioc.sort(entries.factor(EntryBatches.FEATURE).levels());
        BiocFrame cells =
                Bioc.sort(asText(Bioc.unique(cellKeys(entries, entries.column(EntryBatches.CELL), hasFiles(entries)))));
        return toExperiment(
                assayName,
                BiocFrame.empty(features.length()).withRowNames(Names.from(features)),
                cells.withoutColumns(EntryBatches.CELL).withRowNames(Names.from(cells.strings(EntryBatches.CELL))));
    }

    SingleCellExperiment toExperiment(String assayName, BiocFrame rowData, BiocFrame columnData) {
        boolean byFile = hasFiles(entries) && hasFiles(columnData);
        if (hasFiles(entries) && !byFile && entries.factor(Tables.FILE).levels().length() > 1) {
            throw new IllegalArgumentException(
                    "toExperiment: the entries come from several files, but the column data has no column file");
        }
        IntegerList rows = match(entries.column(EntryBatches.FEATURE), rowNames(rowData, "row"), "row");
        IntegerList columns = match(
                cellKeys(entries, entries.column(EntryBatches.CELL), byFile),
                cellKeys(columnData, rowNames(columnData, "column"), byFile),
                "column");
        SparseMatrix matrix = SparseMatrix.fromTriplets(
                rowData.rowCount(), columnData.rowCount(), rows, columns, (AtomicList<?, ?>) entries.column(0));
        if (matrix.columnPointers().get(matrix.columnCount()) < entries.rowCount()) {
            BiocFrame keys = entries.withoutColumns(EntryBatches.VALUE);
            throw new IllegalArgumentException("toExperiment: there are several entries for "
                    + keys.cell(Bioc.which(Bioc.duplicated(keys)).get(0)) + "; add them up first");
        }
        return SingleCellExperiment.of(rowData, columnData).withAssay(assayName, matrix);
    }

    private static boolean hasFiles(BiocFrame frame) {
        return frame.columnNames().contains(Tables.FILE);
    }

    private static BiocFrame cellKeys(BiocFrame frame, Column cells, boolean byFile) {
        BiocFrame.Builder keys = BiocFrame.builder();
        if (byFile) {
            keys.column(Tables.FILE, frame.column(Tables.FILE));
        }
        return keys.column(EntryBatches.CELL, cells).build();
    }

    private static BiocFrame asText(BiocFrame keys) {
        BiocFrame.Builder text = BiocFrame.builder();
        keys.columnNames().values().stream().forEach(name -> text.column(name, keys.strings(name)));
        return text.build();
    }

    private static StringList rowNames(BiocFrame data, String unit) {
        if (!data.rowNames().isPresent() && data.rowCount() > 0) {
            throw new IllegalArgumentException("toExperiment: the " + unit + " data has no row names to match");
        }
        return data.rowNames().values();
    }

    private static IntegerList match(Column keys, Column table, String unit) {
        Positions repeated = Bioc.which(Bioc.duplicated(table));
        if (repeated.length() > 0) {
            throw new IllegalArgumentException(
                    "toExperiment: the " + unit + " data has " + table.cell(repeated.get(0)) + " twice");
        }
        int[] positions = Bioc.match(keys, table).stream().toArray();
        for (int i = 0; i < positions.length; i++) {
            if (positions[i] == Positions.MISSING) {
                throw new IllegalArgumentException("toExperiment: the " + unit + " data lacks " + keys.cell(i));
            }
        }
        return IntegerList.adopt(positions);
    }
}
