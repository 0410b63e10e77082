package org.biocj.io.text;

import java.io.IOException;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.CompressedColumns;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.IRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
import org.biocj.utils.StringList;
import org.biocj.utils.UniqueNames;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;

/** Makes an experiment of the matrices of a sample and its lists of features and cells. */
final class TenxReader {
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9][0-9]{0,8}");
    private static final Pattern BARCODE = Pattern.compile(".*[ACGT]{8}.*");

    private TenxReader() {}

    /** The files are read one after another, so all must be the same at the end as at the start. */
    static SingleCellExperiment read(TenxFiles files, FormatOptions options) throws IOException {
        List<FileStamp> stamps = new ArrayList<>(
                List.of(files.features().stamp(), files.barcodes().stamp()));
        for (TenxPath matrix : files.matrices().values()) {
            stamps.add(matrix.stamp());
        }
        SingleCellExperiment experiment;
        try {
            experiment = assemble(files, options);
        } catch (IOException e) {
            requireCurrent(stamps);
            throw e;
        }
        requireCurrent(stamps);
        return experiment;
    }

    private static void requireCurrent(List<FileStamp> stamps) throws BadFileException {
        if (!stamps.stream().allMatch(FileStamp::isCurrent)) {
            throw new BadFileException(Problem.of(Problem.Kind.DAMAGE, "its files changed while they were being read"));
        }
    }

    private static SingleCellExperiment assemble(TenxFiles files, FormatOptions options) throws IOException {
        TenxList features = TenxFeatures.read(files.features(), options);
        TenxList cells = TenxList.read(files.barcodes(), TenxList.usualDelimiter(files.barcodes()), options);
        int barcodes = barcodeColumn(cells);
        SingleCellExperiment experiment = SingleCellExperiment.of(
                        BiocFrame.empty(features.length()), columnData(cells, barcodes, files.sample()))
                .withMetadata(NamedList.builder()
                        .add("Samples", StringList.of(files.sample()))
                        .build());
        for (Map.Entry<String, TenxPath> matrix : files.matrices().entrySet()) {
            experiment = experiment.withAssay(
                    matrix.getKey(), matrix(matrix.getValue(), files.cells(), features, cells, options));
        }
        return (files.features().hasEnding(".bed")
                        ? withPeaks(experiment, features)
                        : withGenes(experiment, TenxFeatures.rowData(features, options)))
                .withColumnNames(Names.from(cells.columns().get(barcodes)));
    }

    private static Matrix matrix(
            TenxPath file, TenxFiles.Cells lie, TenxList features, TenxList cells, FormatOptions options)
            throws IOException {
        // Only its values can tell that the direction of a square matrix does not matter.
        boolean withValues = options.request().needsAssayValues()
                || (lie == TenxFiles.Cells.UNKNOWN && features.length() == cells.length());
        Matrix matrix;
        try {
            matrix = withValues
                    ? MatrixMarket.read(file.text(options), options.progress(), () -> {})
                    : MatrixMarket.outline(file.text(options));
        } catch (IOException e) {
            throw file.locate(e);
        }
        boolean fits = matrix.rowCount() == features.length() && matrix.columnCount() == cells.length();
        boolean fitsTurned = matrix.rowCount() == cells.length() && matrix.columnCount() == features.length();
        Optional<TenxFiles.Cells> stated = statedCells(options);
        boolean turned = stated.orElse(lie) == TenxFiles.Cells.ROWS;
        if (stated.isEmpty() && fits != fitsTurned) {
            turned = fitsTurned;
            if (turned && lie != TenxFiles.Cells.ROWS) {
                options.note(file.name() + " has a row for each cell, and is turned to fit the lists");
            }
        } else if (stated.isEmpty() && fits && lie == TenxFiles.Cells.UNKNOWN && !isSymmetric(matrix)) {
            throw Problem.doubt("the matrix is square, so its cells may be the columns or the rows")
                    .at(file.name())
                    .withRemedy("use %s or %s", Setting.reading("cells", "columns"), Setting.reading("cells", "rows"))
                    .exception();
        }
        features.require(turned ? matrix.columnCount() : matrix.rowCount(), turned ? "column" : "row");
        cells.require(turned ? matrix.rowCount() : matrix.columnCount(), turned ? "row" : "column");
        return !turned ? matrix : withValues ? turned(matrix) : matrix.transpose();
    }

    static Optional<TenxFiles.Cells> statedCells(FormatOptions options) {
        return Settings.choice(options, "cells", "rows", "columns")
                .map(word -> word.equals("rows") ? TenxFiles.Cells.ROWS : TenxFiles.Cells.COLUMNS);
    }

    private static boolean isSymmetric(Matrix matrix) {
        return matrix instanceof SparseMatrix && matrix.equals(SparseMatrix.copyOf(matrix.transpose()));
    }

    static Matrix turned(Matrix matrix) {
        return matrix instanceof CompressedColumns ? matrix.transpose() : SparseMatrix.copyOf(matrix.transpose());
    }

    private static SingleCellExperiment withGenes(SingleCellExperiment experiment, BiocFrame data) {
        return experiment.withRowData(data).withRowNames(Names.from((StringList) data.column(0)));
    }

    /** The names are those of Cell Ranger's HDF5 files, which keep BED's start from 0. The ranges start from 1. */
    private static SingleCellExperiment withPeaks(SingleCellExperiment experiment, TenxList peaks) throws IOException {
        List<StringList> columns = peaks.columns();
        if (columns.size() < 3 || !all(columns.get(1), WHOLE) || !all(columns.get(2), WHOLE)) {
            throw new IOException(peaks.file().name() + " lacks a sequence, start and end on some line");
        }
        StringList ids = StringList.copyOf(IntStream.range(0, peaks.length())
                .mapToObj(i -> columns.get(0).get(i) + ":" + columns.get(1).get(i) + "-"
                        + columns.get(2).get(i))
                .toList());
        BiocFrame.Builder data = BiocFrame.builder()
                .column("ID", ids)
                .column("Symbol", ids)
                .column("Type", StringList.copyOf(Collections.nCopies(ids.length(), "Peaks")));
        for (int i = 3; i < columns.size(); i++) {
            data.column(peaks.heading(i), columns.get(i));
        }
        IRanges ranges = IRanges.fromEnds(wholes(columns.get(1), 1), wholes(columns.get(2), 0));
        return experiment
                .withRowData(data.build())
                .withRowRanges(GRanges.of(columns.get(0), ranges))
                .withRowNames(Names.from(ids));
    }

    /** The second column if the first only numbers the lines, as R and pandas do. Some platforms number their cells. */
    private static int barcodeColumn(TenxList cells) {
        List<StringList> columns = cells.columns();
        if (columns.size() < 2 || cells.length() == 0 || !all(columns.get(0), WHOLE) || all(columns.get(1), WHOLE)) {
            return 0;
        }
        IntegerList numbers = wholes(columns.get(0), 0);
        boolean counting = numbers.get(0) <= 1
                && IntStream.range(0, numbers.length()).allMatch(i -> numbers.get(i) == numbers.get(0) + i);
        boolean distinct = Bioc.unique(columns.get(1)).length() == cells.length();
        return (counting && distinct) || all(columns.get(1), BARCODE) ? 1 : 0;
    }

    private static BiocFrame columnData(TenxList cells, int barcodes, String sample) {
        UniqueNames names = UniqueNames.besides(List.of("Sample", "Barcode"));
        BiocFrame.Builder data = BiocFrame.builder()
                .column("Sample", StringList.copyOf(Collections.nCopies(cells.length(), sample)))
                .column("Barcode", cells.columns().get(barcodes));
        for (int i = 0; i < cells.columns().size(); i++) {
            if (i != barcodes) {
                StringList column = cells.columns().get(i);
                data.column(names.take(cells.heading(i)), all(column, WHOLE) ? wholes(column, 0) : column);
            }
        }
        return data.build();
    }

    private static boolean all(StringList column, Pattern pattern) {
        return column.asList().stream()
                .allMatch(text -> text != null && pattern.matcher(text).matches());
    }

    private static IntegerList wholes(StringList column, int shift) {
        return IntegerList.adopt(IntStream.range(0, column.length())
                .map(i -> Integer.parseInt(column.get(i)) + shift)
                .toArray());
    }
}
