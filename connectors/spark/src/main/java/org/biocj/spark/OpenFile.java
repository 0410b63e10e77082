package org.biocj.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Optional;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.rds.RObject;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RNode;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;

/** One input on an executor. It reads no more of the file than the wanted part needs. */
final class OpenFile implements AutoCloseable {
    /**
     * An assay with its annotations.
     *
     * @param main the experiment whose column data describes the cells
     * @param holder the experiment that has the assay: the main one, or an alternative
     */
    record Assay(SummarizedExperiment main, SummarizedExperiment holder, Matrix values) {}

    private final Piece piece;
    private final LocalFile local;
    private final Reading reading;
    private final Part part;

    OpenFile(Piece piece, LocalFile local, Reading reading) {
        this.piece = piece;
        this.local = local;
        this.reading = reading;
        this.part = reading.part();
    }

    String name() {
        return piece.file();
    }

    Notices notices() {
        return reading.log().about(name());
    }

    /** The part as a frame. The cells and features of an experiment have the names that they have in its long form. */
    BiocFrame table() throws IOException {
        Object root = read(options().withoutAssayValues(), Object.class);
        if (!part.isOfExperiment()) {
            return Tables.of(select(root, part.path(), Object.class), notices());
        }
        Object holder = select(experiment(root), part.toHolder(), Object.class);
        BiocFrame table = Tables.of(select(holder, part.name(), Object.class), notices());
        return table.withRowNames(Identifiers.of(table.rowNames(), table.rowCount(), part.rowUnit(), notices()));
    }

    /** This piece's cells of the assay, with distinct names. Other assays stay in the file. */
    Matrix values() throws IOException {
        if (!isR(format())) {
            return assay().values();
        }
        try {
            return share((Matrix) read(options().withPart(part.path()), Matrix.class));
        } catch (IllegalArgumentException e) {
            if (Problem.of(e).kind() == Problem.Kind.LOSS) {
                throw e;
            }
            // The path does not fit the object as it is stored. It may fit once that is an experiment.
            return assay().values();
        }
    }

    /** As {@link #values}, with the experiment of all cells. One pass over an R file gives both. */
    Assay assay() throws IOException {
        SummarizedExperiment main = select(experiment(read(options(), Object.class)), "", SummarizedExperiment.class);
        SummarizedExperiment holder = select(main, part.toHolder(), SummarizedExperiment.class);
        String name = part.name();
        if (name.equals("assays/counts") && !holder.assays().names().contains("counts")) {
            Optional<CountsAssay> counts = CountsAssay.find(holder).filter(found -> !found.isInRaw());
            if (counts.isPresent()) {
                notices().note("took the counts of " + counts.get());
                return new Assay(main, holder, share(counts.get().values()));
            }
        }
        Object stored = select(holder, name, Object.class);
        Matrix values =
                stored instanceof BiocFrame frame ? DenseMatrix.fromFrame(frame) : select(stored, "", Matrix.class);
        return new Assay(main, holder, share(values));
    }

    /** This piece's rows of a frame about all cells. */
    BiocFrame share(BiocFrame cells) {
        return cells.take(piece.cells(cells.rowCount()));
    }

    private Matrix share(Matrix all) {
        return (piece.isWhole() ? all : all.lazy())
                .withRowNames(Identifiers.of(all.rowNames(), all.rowCount(), "feature", notices()))
                .withColumnNames(Identifiers.of(all.columnNames(), all.columnCount(), "cell", notices()))
                .takeColumns(piece.cells(all.columnCount()));
    }

    /** A Seurat object, a bare matrix and the like count as the experiments that they convert to. */
    private Object experiment(Object root) {
        Object value = select(root, part.toMain(), Object.class);
        boolean converts = value instanceof Matrix
                || (value instanceof BiocFrame && part.isAssay())
                || (value instanceof RNode && RObject.of(value).canBe(SingleCellExperiment.class));
        return converts ? select(value, "", SingleCellExperiment.class) : value;
    }

    private <T> T select(Object value, String path, Class<T> type) {
        return Rds.select(value, type, options().withPart(path));
    }

    private Object read(RdsOptions options, Class<?> type) throws IOException {
        Format format = format();
        if (isR(format)) {
            String object = reading.object();
            return Rds.read(local.path(), type, object == null ? options : options.withObjects(object));
        }
        FormatOptions settings = formatOptions();
        for (Map.Entry<String, String> setting : reading.settings().entrySet()) {
            if (format.settings().containsKey(setting.getKey())) {
                settings = settings.withSetting(setting.getKey(), setting.getValue());
            }
        }
        return format.read(local.path(), type, settings);
    }

    private Format format() throws IOException {
        return Formats.forReading(local.path(), FormatOptions.defaults());
    }

    private static boolean isR(Format format) {
        return format.name().equals("rds") || format.name().equals("rdata");
    }

    private FormatOptions formatOptions() {
        FormatOptions options = FormatOptions.defaults().withNotices(notices());
        String allowed = reading.allowedFolder();
        return allowed == null ? options : options.withAllowedFolder(Path.of(allowed));
    }

    private RdsOptions options() {
        return RdsOptions.from(formatOptions()).withLazyAssays();
    }

    /** A failure's text, with its advice in terms of the options here. */
    String describe(Exception failure) {
        Problem problem = Problem.of(failure);
        boolean lacksCompanion = !piece.isLocal()
                && problem.settings().stream()
                        .anyMatch(setting -> setting.name().equals("withAllowedFolder"));
        return Options.describe(problem)
                + (lacksCompanion
                        ? "; from this file system only assays.h5 is fetched with se.rds, as saveHDF5SummarizedExperiment names them"
                        : "");
    }

    @Override
    public void close() {
        local.close();
    }
}
