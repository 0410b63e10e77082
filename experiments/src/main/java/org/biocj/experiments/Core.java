package org.biocj.experiments;

import org.biocj.frame.BiocFrame;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;
import org.biocj.utils.internal.Sizes;

/** The parts that every experiment has. The two frames fix its size, and their row names are its names. */
record Core(NamedList assays, BiocFrame rowData, BiocFrame columnData, NamedList metadata, Extras extras) {
    Core {
        for (int i = 0; i < assays.length(); i++) {
            TwoWay assay = assays.get(i, TwoWay.class);
            String label = Parts.label("assay", assays.names(), i);
            Sizes.require("SummarizedExperiment", label, assay.rowCount(), "row", rowData.rowCount());
            Sizes.require("SummarizedExperiment", label, assay.columnCount(), "column", columnData.rowCount());
        }
    }

    Core withAssays(NamedList changed) {
        return new Core(changed, rowData, columnData, metadata, extras);
    }

    Core withRowData(BiocFrame changed) {
        return new Core(assays, changed, columnData, metadata, extras);
    }

    Core withColumnData(BiocFrame changed) {
        return new Core(assays, rowData, changed, metadata, extras);
    }

    Core withMetadata(NamedList changed) {
        return new Core(assays, rowData, columnData, changed, extras);
    }

    Core withExtras(Extras changed) {
        return new Core(assays, rowData, columnData, metadata, changed);
    }

    Core takeRows(Positions rows) {
        return rows.isAllOf(rowData.rowCount())
                ? this
                : new Core(
                        Parts.map(assays, (i, assay) -> assay.take(rows)),
                        rowData.take(rows),
                        columnData,
                        metadata,
                        extras.afterTaking(Along.ROWS, rows));
    }

    Core takeColumns(Positions columns) {
        return columns.isAllOf(columnData.rowCount())
                ? this
                : new Core(
                        Parts.map(assays, (i, assay) -> assay.takeColumns(columns)),
                        rowData,
                        columnData.take(columns),
                        metadata,
                        extras.afterTaking(Along.COLUMNS, columns));
    }
}
