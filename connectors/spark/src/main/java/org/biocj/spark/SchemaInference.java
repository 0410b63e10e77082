package org.biocj.spark;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.spark.sql.types.StructType;
import org.biocj.frame.BiocFrame;
import org.biocj.lists.CompressedList;
import org.biocj.lists.Partitioning;
import org.biocj.utils.Column;
import org.biocj.utils.Inputs;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;

/** Finds the schema of many tables: tasks boil each down to one row, and the driver combines those by the library's rule. */
final class SchemaInference {
    private static final int TASKS_PER_CORE = 4;

    private SchemaInference() {}

    static StructType of(FileSet set) {
        Reading reading = set.reading();
        List<Piece> files = set.files();
        List<byte[]> parcels = set.context()
                .parallelize(
                        files,
                        Math.min(files.size(), TASKS_PER_CORE * set.context().defaultParallelism()))
                .map(piece -> Parcels.pack(reading.read(
                        piece, file -> witness(PlainColumns.of(file.table(), name -> true, file.notices())))))
                .collect();
        List<String> names = new ArrayList<>();
        List<BiocFrame> witnesses = new ArrayList<>();
        for (int i = 0; i < files.size(); i++) {
            String name = files.get(i).file();
            Parcels.unpack(parcels.get(i), BiocFrame.class).ifPresent(witness -> {
                names.add(name);
                witnesses.add(witness);
            });
        }
        if (witnesses.isEmpty()) {
            throw set.allSkipped();
        }
        return Fields.of(
                unite(witnesses, names),
                List.of(Tables.FILE, Tables.ROW_NAME),
                set.log().about("the schema"));
    }

    /** The rows of frames from these files. An error names the files. */
    static BiocFrame unite(List<BiocFrame> frames, List<String> files) {
        return Inputs.<BiocFrame>of("uniting the files", frames)
                .withLabels(files::get)
                .relaxed()
                .combineRows();
    }

    /** One row of the same type. It has a value wherever the column has any, since missing booleans adopt other types. */
    private static Column witness(Column column) {
        if (column instanceof BiocFrame frame) {
            BiocFrame.Builder row = BiocFrame.builder().rowCount(1);
            for (int i = 0; i < frame.columnCount(); i++) {
                row.column(frame.columnNames().get(i), witness(frame.column(i)));
            }
            return row.build();
        } else if (column instanceof CompressedList<?> list) {
            return CompressedList.of(witness(list.unlist()), Partitioning.fromLengths(IntegerList.of(1)));
        }
        int row = IntStream.range(0, column.length())
                .filter(i -> !column.isMissing(i))
                .findFirst()
                .orElse(Positions.MISSING);
        return column.take(Positions.adopt(column.length(), new int[] {row}));
    }
}
