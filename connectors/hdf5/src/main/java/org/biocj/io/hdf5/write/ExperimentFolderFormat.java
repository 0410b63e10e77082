package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.matrix.Matrix;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.AtomicFolder;

/** The folders of R's {@code saveHDF5SummarizedExperiment}: the assays in assays.h5, and all else in se.rds. */
public final class ExperimentFolderFormat implements Format {
    private static final String NAME = "hdf5-se";
    private static final String OBJECT = "se.rds";
    private static final AtomicFolder FOLDER = new AtomicFolder(
            NAME, folder -> Files.isRegularFile(folder.resolve(OBJECT)), Pattern.compile("se\\.rds|assays\\.h5"));

    /** For the service loader. */
    public ExperimentFolderFormat() {}

    @Override
    public String name() {
        return NAME;
    }

    @Override
    public String description() {
        return "a folder for R's loadHDF5SummarizedExperiment";
    }

    @Override
    public List<String> endings() {
        return List.of();
    }

    @Override
    public Map<String, String> settings() {
        return WriteSettings.settings(Map.of("bioconductor", "the release to write for, such as 3.16"));
    }

    /** The format rds claims these folders, as it can leave parts of them unread. */
    @Override
    public Match recognize(Path source) {
        return Match.NO;
    }

    @Override
    public Class<?> mainType() {
        return SummarizedExperiment.class;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        return Rds.read(source, wanted, RdsOptions.from(options));
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Object value, Path target, FormatOptions options) throws IOException {
        SummarizedExperiment experiment = Experiments.from(value, NAME);
        WriteSettings storage = new WriteSettings(options);
        RdsOptions forObject = RdsOptions.from(options).withMapping(new StoredAssay.AsHdf5Matrix());
        NamedList assays = Experiments.matrices(experiment, NAME, options);
        FOLDER.write(target, folder -> {
            List<StoredAssay> stored = new ArrayList<>();
            storage.write(folder.resolve(StoredAssay.FILE), file -> {
                Hdf5GroupOutput root = new Hdf5GroupOutput(file);
                for (int i = 0; i < assays.length(); i++) {
                    String name = String.format(Locale.ROOT, "assay%03d", i + 1);
                    stored.add(StoredAssay.write(assays.get(i, Matrix.class), root, name, options.progress()));
                }
                return root.node();
            });
            NamedList links = NamedList.copyOf(stored).withNames(assays.names()).withExtras(assays.extras());
            Rds.write(experiment.withAssays(links), folder.resolve(OBJECT), forObject);
        });
    }
}
