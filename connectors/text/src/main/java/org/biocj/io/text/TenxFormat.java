package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.Formats;
import org.biocj.utils.textfile.TextFile;

/** The folders that Cell Ranger and its relatives write: a matrix, its barcodes, and its genes or features. */
public final class TenxFormat implements Format {
    /** For the service loader. */
    public TenxFormat() {}

    @Override
    public String name() {
        return "10x";
    }

    @Override
    public String description() {
        return "a folder of 10x Genomics counts";
    }

    @Override
    public List<String> endings() {
        return List.of();
    }

    @Override
    public Map<String, String> settings() {
        return new TreeMap<>(Map.of(
                "encoding",
                TextFile.ENCODING_HELP,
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
    }

    @Override
    public Match recognize(Path source) throws IOException {
        if (!Files.isDirectory(source)) {
            return Match.NO;
        }
        if (TenxFiles.hasSample(source)) {
            return Match.CERTAIN;
        }
        return TenxFiles.hasMatrix(source) || !TenxFolders.below(source).isEmpty() ? Match.POSSIBLE : Match.NO;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        if (!Files.isDirectory(source)) {
            throw new IOException("the format 10x reads a folder, but this is none");
        }
        Path found = options.setting("matrix").isPresent() ? source : TenxFolders.choose(source, options);
        return Files.isDirectory(found)
                ? TenxReader.read(TenxFiles.find(found, options), options)
                : Formats.read(found, wanted, options.withFormat("10x-h5"));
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
