package org.biocj.spark;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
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
import org.biocj.utils.Problem;
import org.biocj.utils.Setting;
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

    void warn(String text) {
        reading.warnings().add(name(), text);
    }

    /** The part as a frame. The cells and features of an experiment have the names that they have in its long form. */
    BiocFrame table() throws IOException {
        Object root = read(options().withoutAssayValues(), Object.class);
        if (!part.isOfExperiment()) {
            return Tables.of(select(root, part.path(), Object.class), this::warn);
        }
        Object holder = select(experiment(root), part.toHolder(), Object.class);
        BiocFrame table = Tables.of(select(holder, part.name(), Object.class), this::warn);
        return table.withRowNames(Identifiers.of(table.rowNames(), table.rowCount(), part.rowUnit(), this::warn));
    }

    /** This piece's cells of the assay, with distinct names. Other assays stay in the file. */
    Matrix values() throws IOException {
        if (!isR(format())) {
            return assay().values();
        }
        try {
            return share((Matrix) read(options().withPart(part.path()), Matrix.class));
        } catch (IllegalArgumentException e) {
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
                formatOptions().note("took the counts of " + counts.get());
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
                .withRowNames(Identifiers.of(all.rowNames(), all.rowCount(), "feature", this::warn))
                .withColumnNames(Identifiers.of(all.columnNames(), all.columnCount(), "cell", this::warn))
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
        FormatOptions options = FormatOptions.defaults().withWarnings(this::warn);
        String allowed = reading.allowedFolder();
        return allowed == null ? options : options.withAllowedFolder(Path.of(allowed));
    }

    private RdsOptions options() {
        return RdsOptions.from(formatOptions()).withLazyAssays();
    }

    /** A failure's text. The library's advice to users of the command is put in terms of the options here. */
    String describe(Exception failure) {
        Throwable cause =
                failure instanceof UncheckedIOException ? Objects.requireNonNull(failure.getCause()) : failure;
        String companions = piece.isLocal()
                ? ""
                : "; from this file system only assays.h5 is fetched with se.rds, as saveHDF5SummarizedExperiment names them";
        return Problem.of(cause)
                .message(OpenFile::spell)
                .replace("(biocj: --allow)", "(the option allowedFolder)" + companions);
    }

    private static String spell(Setting setting) {
        return switch (setting.name()) {
            case "withPart" -> "the option part";
            case "withObjects" -> "the option object";
            case "as" -> "a part such as colData or assays/counts";
            default -> setting.toString();
        };
    }

    @Override
    public void close() {
        local.close();
    }
}
