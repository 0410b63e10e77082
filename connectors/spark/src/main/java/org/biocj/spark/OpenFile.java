package org.biocj.spark;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.biocj.experiments.CountsAssay;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Notices;
import org.biocj.utils.Problem;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.counts.TableSettings;
import org.biocj.utils.format.select.Workspaces;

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
        FormatOptions options = options().withoutAssayValues();
        if (!part.isOfExperiment()) {
            return Tables.of(read(options.withPart(part.path()), Object.class), notices());
        }
        Object stored = asStored(options, Object.class).orElse(null);
        if (stored == null) {
            stored = select(select(experiment(options), part.toHolder(), Object.class), part.name(), Object.class);
        }
        BiocFrame table = Tables.of(stored, notices());
        return table.withRowNames(Identifiers.of(table.rowNames(), table.rowCount(), part.rowUnit(), notices()));
    }

    /** This piece's cells of the assay, with distinct names. Other assays stay in the file. */
    Matrix values() throws IOException {
        Optional<Matrix> stored = asStored(options(), Matrix.class);
        return stored.isPresent() ? share(stored.get()) : assay().values();
    }

    /** Empty if the path does not fit the object as it is stored. It may fit once that is an experiment. */
    private <T> Optional<T> asStored(FormatOptions options, Class<T> type) throws IOException {
        try {
            return Optional.of(read(options.withPart(part.path()), type));
        } catch (IllegalArgumentException e) {
            if (Problem.of(e).kind() == Problem.Kind.LOSS) {
                throw e;
            }
            return Optional.empty();
        }
    }

    /** As {@link #values}, with the experiment of all cells. One pass over an R file gives both. */
    Assay assay() throws IOException {
        SummarizedExperiment main = experiment(options());
        SummarizedExperiment holder = select(main, part.toHolder(), SummarizedExperiment.class);
        String name = part.name();
        if (name.equals("assays/counts") && !holder.assays().names().contains("counts")) {
            Optional<CountsAssay> counts = CountsAssay.find(holder).filter(found -> !found.isInRaw());
            if (counts.isPresent()) {
                notices().note("took the counts of " + counts.get());
                return new Assay(main, holder, share(counts.get().values()));
            }
        }
        return new Assay(main, holder, share(select(holder, name, Matrix.class)));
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
    private SummarizedExperiment experiment(FormatOptions options) throws IOException {
        return read(options.withPart(part.toMain()), SummarizedExperiment.class);
    }

    private <T> T select(Object value, String path, Class<T> type) {
        return Formats.select(
                value, type, FormatOptions.defaults().withNotices(notices()).withPart(path));
    }

    private <T> T read(FormatOptions options, Class<T> type) throws IOException {
        Object only = Workspaces.only(Formats.readObjects(local.path(), type, options));
        return type.cast(Objects.requireNonNull(only));
    }

    private FormatOptions options() throws IOException {
        FormatOptions options = FormatOptions.defaults().withNotices(notices()).withLazyAssays();
        Format format = Formats.forReading(local.path(), options);
        for (Map.Entry<String, String> setting : reading.settings().entrySet()) {
            if (format.settings().containsKey(setting.getKey()) || TableSettings.HELP.containsKey(setting.getKey())) {
                options = options.withSetting(setting.getKey(), setting.getValue());
            }
        }
        String object = reading.object();
        options = object == null ? options : options.withObjects(object);
        String allowed = reading.allowedFolder();
        return allowed == null ? options : options.withAllowedFolder(Path.of(allowed));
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
