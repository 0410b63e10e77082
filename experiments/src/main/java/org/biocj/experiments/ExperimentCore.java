package org.biocj.experiments;

import org.biocj.frame.BiocFrame;
import org.biocj.utils.Extras;
import org.biocj.utils.Extras.Along;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.TwoWay;
import org.biocj.utils.spi.Sizes;

/** The parts that every experiment has. The two frames fix its size, and their row names are its names. */
record ExperimentCore(NamedList assays, BiocFrame rowData, BiocFrame columnData, NamedList metadata, Extras extras) {
    ExperimentCore {
        for (int i = 0; i < assays.length(); i++) {
            TwoWay assay = assays.get(i, TwoWay.class);
            if (assay.rowCount() != rowData.rowCount() || assay.columnCount() != columnData.rowCount()) {
                String label = NamedParts.label("assay", assays.names(), i);
                Sizes.require("SummarizedExperiment", label, assay.rowCount(), "row", rowData.rowCount());
                Sizes.require("SummarizedExperiment", label, assay.columnCount(), "column", columnData.rowCount());
            }
        }
    }

    ExperimentCore withAssays(NamedList changed) {
        return new ExperimentCore(changed, rowData, columnData, metadata, extras);
    }

    ExperimentCore withRowData(BiocFrame changed) {
        return new ExperimentCore(assays, changed, columnData, metadata, extras);
    }

    ExperimentCore withColumnData(BiocFrame changed) {
        return new ExperimentCore(assays, rowData, changed, metadata, extras);
    }

    ExperimentCore withMetadata(NamedList changed) {
        return new ExperimentCore(assays, rowData, columnData, changed, extras);
    }

    ExperimentCore withExtras(Extras changed) {
        return new ExperimentCore(assays, rowData, columnData, metadata, changed);
    }

    ExperimentCore takeRows(Positions rows) {
        return rows.isAllOf(rowData.rowCount())
                ? this
                : new ExperimentCore(
                        NamedParts.map(assays, (i, assay) -> assay.take(rows)),
                        rowData.take(rows),
                        columnData,
                        metadata,
                        extras.afterTaking(Along.ROWS, rows));
    }

    ExperimentCore takeColumns(Positions columns) {
        return columns.isAllOf(columnData.rowCount())
                ? this
                : new ExperimentCore(
                        NamedParts.map(assays, (i, assay) -> assay.takeColumns(columns)),
                        rowData,
                        columnData.take(columns),
                        metadata,
                        extras.afterTaking(Along.COLUMNS, columns));
    }
}
