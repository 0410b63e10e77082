package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.utils.Problem;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.text.TextFile;

/** The folders that Cell Ranger and its relatives write: a matrix, its barcodes, and its genes or features. */
public final class TenxFormat implements Format {
    /** The settings that apply to any matrix with lists of features and cells. */
    static final Map<String, String> LIST_SETTINGS = Map.of(
            "encoding", TextFile.ENCODING_HELP,
            "cells", "rows or columns: how the cells lie in the matrix file",
            "delimiter", "what separates the columns of the list of features: one character, tab or space",
            "feature-columns", "what the columns of the list of features are, as in Symbol,ID,Type");

    /** For the service loader. */
    public TenxFormat() {}

    @Override
    public String name() {
        return "10x";
    }

    @Override
    public String description() {
        return "a folder of 10x Genomics counts, or a tar archive of one";
    }

    @Override
    public List<String> endings() {
        return List.of();
    }

    @Override
    public Map<String, String> settings() {
        Map<String, String> settings = new TreeMap<>(LIST_SETTINGS);
        settings.putAll(Map.of(
                "prefix",
                "what the file names of one sample start with, if the folder holds several",
                "matrix",
                "the name of the matrix file, in a folder of another layout",
                "features",
                "the name of the file that lists the features",
                "barcodes",
                "the name of the file that lists the cells",
                "assay",
                "the assay to write (default: counts, or else X)"));
        return settings;
    }

    @Override
    public Match recognize(Path source) throws IOException {
        if (!Files.isDirectory(source)) {
            return TarPath.isArchive(source) ? Match.POSSIBLE : Match.NO;
        }
        TenxPath folder = new TenxPath.OnDisk(source);
        if (TenxFiles.hasSample(folder)) {
            return Match.CERTAIN;
        }
        return TenxFiles.hasMatrix(folder) || !TenxFolders.below(folder).isEmpty() ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Class<?> mainType() {
        return SingleCellExperiment.class;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        if (!Files.isDirectory(source) && !TarPath.isArchive(source)) {
            throw new IOException("the format 10x reads a folder or a tar archive, but this is neither");
        }
        TenxPath folder = Files.isDirectory(source) ? new TenxPath.OnDisk(source) : TarPath.open(source);
        TenxPath found = options.setting("matrix").isPresent() ? folder : TenxFolders.choose(folder, options);
        if (!found.isFile()) {
            return TenxReader.read(TenxFiles.find(found, options), options);
        }
        if (found instanceof TenxPath.OnDisk file) {
            return Formats.read(file.path(), wanted, options.withFormat("10x-h5"));
        }
        throw new BadFileException(
                Problem.of(Problem.Kind.UNSUPPORTED, found.name() + " cannot be read inside an archive")
                        .withRemedy("unpack it first"));
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Object value, Path target, FormatOptions options) throws IOException {
        if (!(value instanceof SummarizedExperiment experiment)) {
            throw new IllegalArgumentException("the format 10x holds an experiment with an assay named counts");
        }
        TenxWriter.write(experiment, target, options);
    }
}
