package org.biocj.io.anndata.elements;

import java.util.Optional;
import org.biocj.frame.BiocFrame;
import org.biocj.io.anndata.elements.VectorReader.Vector;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredNode;
import org.biocj.utils.Column;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;

/** Reads the tables of files from before anndata 0.7: records that start with the index, with their levels in uns. */
record RecordTables(StoredGroup root, Members members, VectorReader vectors) {
    /** The levels of raw's table are in this group of the root. */
    static final String RAW_LEVELS = "raw.cat";

    BiocFrame read(StoredArray table) {
        BiocFrame records = ArrayReader.records(table);
        Column index = records.column(0);
        BiocFrame.Builder frame =
                BiocFrame.builder().rowCount(records.rowCount()).rowNames(Names.from(Labels.of(index, Form.of(index))));
        for (int i = 1; i < records.columnCount(); i++) {
            String name = records.columnNames().get(i);
            Column column = records.column(i);
            frame.column(name, column instanceof IntegerList codes ? withLevels(table, name, codes) : column);
        }
        return TableReader.named(frame.build(), records.columnNames().get(0));
    }

    /** The column as a factor if it has levels. Those of obs and var overwrite each other if they have one name. */
    private Column withLevels(StoredArray table, String name, IntegerList stored) {
        boolean isRaw = table.path().endsWith("/raw.var");
        Optional<StoredNode> node = Members.find(root, (isRaw ? RAW_LEVELS : "uns") + "/" + name + "_categories");
        if (node.isEmpty()) {
            return stored;
        }
        Vector levels = vectors.read(node.get());
        IntegerList codes = VectorReader.codes(stored);
        boolean fits = VectorReader.fits(codes, levels.values().length());
        if (!fits || (!isRaw && hasWholeNumbers("obs", name) && hasWholeNumbers("var", name))) {
            members.options()
                    .warn(table.path() + " keeps numbers in " + name + ", as "
                            + node.get().path()
                            + (fits ? " may hold the levels of either obs or var" : " has too few levels"));
            return stored;
        }
        members.take(node.get());
        return levels.form().with(Form.CATEGORICAL).on(Factor.fromCodes(codes, levels.labels()));
    }

    private boolean hasWholeNumbers(String table, String name) {
        return root.member(table)
                .filter(ArrayReader::holdsRecords)
                .map(node -> ArrayReader.records((StoredArray) node))
                .filter(fields -> fields.columnNames().contains(name) && fields.column(name) instanceof IntegerList)
                .isPresent();
    }
}
