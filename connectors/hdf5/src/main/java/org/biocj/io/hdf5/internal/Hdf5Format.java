package org.biocj.io.hdf5.internal;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.io.anndata.AnnData;
import org.biocj.io.hdf5.write.Hdf5GroupOutput;
import org.biocj.io.hdf5.write.TenXWriter;
import org.biocj.io.hdf5.write.WriteSettings;
import org.biocj.utils.Problem;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.codec.Codec;
import org.biocj.utils.format.files.BadFileException;

/** The formats that are HDF5 files. jHDF is not loaded until a file has HDF5's signature. */
public abstract class Hdf5Format implements Format {
    private Hdf5Format() {}

    abstract boolean holds(Source source) throws IOException;

    abstract Object read(Source source, FormatOptions options) throws IOException;

    @Override
    public Match recognize(Path source) throws IOException {
        Optional<Signature> signature = Signature.of(source);
        if (signature.isEmpty()) {
            return Match.NO;
        }
        if (signature.get().gzipped()) {
            // To look inside would take as long as to read, so the name serves until then.
            String name = Codec.plainName(source.toString()).toLowerCase(Locale.ROOT);
            return endings().stream().anyMatch(name::endsWith) ? Match.CERTAIN : Match.POSSIBLE;
        }
        try {
            return holds(Source.of(source)) ? Match.CERTAIN : Match.NO;
        } catch (IOException e) {
            // Reading will name the damage.
            return Match.POSSIBLE;
        }
    }

    @Override
    public Class<?> mainType() {
        return SingleCellExperiment.class;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        Source file = Source.of(source);
        if (file.unpacked() == null) {
            return read(file, options);
        }
        for (Hdf5Format format : List.of(this, new TenX(), new H5ad(), new Loom())) {
            if (format.holds(file)) {
                return format.read(file, options);
            }
        }
        throw new BadFileException(
                Problem.of(Problem.Kind.UNSUPPORTED, "it is a gzipped HDF5 file, but none of 10x, AnnData or loom"));
    }

    /** The files of loompy, velocyto and SCope. */
    public static final class Loom extends Hdf5Format {
        /** For the service loader. */
        public Loom() {}

        @Override
        public String name() {
            return "loom";
        }

        @Override
        public String description() {
            return "loom experiments";
        }

        @Override
        public List<String> endings() {
            return List.of(".loom");
        }

        @Override
        boolean holds(Source source) throws IOException {
            return LoomReader.recognizes(source);
        }

        @Override
        Object read(Source source, FormatOptions options) throws IOException {
            return LoomReader.read(source, options);
        }
    }

    /** Cell Ranger's count matrices. */
    public static final class TenX extends Hdf5Format {
        /** For the service loader. */
        public TenX() {}

        @Override
        public String name() {
            return "10x-h5";
        }

        @Override
        public String description() {
            return "10x Genomics counts in HDF5";
        }

        @Override
        public List<String> endings() {
            return List.of(".h5");
        }

        @Override
        public Map<String, String> settings() {
            return WriteSettings.settings(Map.of(
                    "genome", "the genome to read, of a Cell Ranger 2 file that has several; or its name, for writing",
                    "assay", "the assay to write (default: counts, or else X)"));
        }

        @Override
        boolean holds(Source source) throws IOException {
            return TenXReader.recognizes(source);
        }

        @Override
        Object read(Source source, FormatOptions options) throws IOException {
            return TenXReader.read(source, options);
        }

        @Override
        public boolean canWrite() {
            return true;
        }

        @Override
        public void write(Object value, Path target, FormatOptions options) throws IOException {
            TenXWriter.write(value, target, options);
        }
    }

    /** AnnData's files. */
    public static final class H5ad extends Hdf5Format {
        /** For the service loader. */
        public H5ad() {}

        @Override
        public String name() {
            return "h5ad";
        }

        @Override
        public String description() {
            return "AnnData experiments";
        }

        @Override
        public List<String> endings() {
            return List.of(".h5ad");
        }

        @Override
        public Map<String, String> settings() {
            return WriteSettings.settings(AnnData.settings());
        }

        @Override
        boolean holds(Source source) throws IOException {
            return source.inspect(file -> AnnData.isIn(Hdf5Group.root(source, file)));
        }

        @Override
        Object read(Source source, FormatOptions options) throws IOException {
            return source.inspect(file -> AnnData.read(Hdf5Group.root(source, file), options));
        }

        @Override
        public boolean canWrite() {
            return true;
        }

        @Override
        public void write(Object value, Path target, FormatOptions options) throws IOException {
            Hdf5GroupOutput.write(target, options, root -> AnnData.write(value, root, options));
        }
    }
}
