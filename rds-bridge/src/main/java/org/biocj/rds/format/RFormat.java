package org.biocj.rds.format;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.wire.Wire;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;

/** R's files behind the door that all formats share. Both kinds are read alike; the name decides what is written. */
public abstract sealed class RFormat implements Format {
    private RFormat() {}

    /** One object, as {@code saveRDS} writes it. */
    public static final class SingleObject extends RFormat {
        /** Called by the service loader. */
        public SingleObject() {}

        @Override
        public String name() {
            return "rds";
        }

        @Override
        public String description() {
            return "one R object";
        }

        @Override
        public List<String> endings() {
            return List.of(".rds");
        }

        @Override
        public void write(Object value, Path target, FormatOptions options) throws IOException {
            Rds.write(value, target, RdsOptions.from(options));
        }
    }

    /** Named objects, as {@code save} writes them. */
    public static final class Workspace extends RFormat {
        /** Called by the service loader. */
        public Workspace() {}

        @Override
        public String name() {
            return "rdata";
        }

        @Override
        public String description() {
            return "an R workspace";
        }

        @Override
        public List<String> endings() {
            return List.of(".rda", ".rdata");
        }

        /** A list with names is the workspace's objects. Anything else is one object, named after the file. */
        @Override
        public void write(Object value, Path target, FormatOptions options) throws IOException {
            String name = String.valueOf(target.getFileName()).replaceFirst("(?<=.)\\.[^.]*$", "");
            NamedList objects = value instanceof NamedList list && list.names().isPresent()
                    ? list
                    : NamedList.builder().add(name, value).build();
            Rds.writeWorkspace(objects, target, RdsOptions.from(options));
        }
    }

    @Override
    public Map<String, String> settings() {
        return Map.of(
                "compress", "none, gzip, bzip2, xz or zstd",
                "level", "the level of compression",
                "threads", "the most threads to compress on",
                "bioconductor", "the release to write for, such as 3.16",
                "rules",
                        "for reading: what edits do to slots, as in Class@slot:rows (or columns, fixed, meaning), with commas",
                "sparse", "dgCMatrix, or svt for SVT_SparseMatrix, which holds any number of entries",
                "frames", "DFrame, or data.frame for readers without Bioconductor");
    }

    @Override
    public Match recognize(Path source) throws IOException {
        if (Files.isDirectory(source)) {
            return Files.isRegularFile(source.resolve("se.rds")) ? Match.CERTAIN : Match.NO;
        }
        return Wire.startsLikeR(source) ? Match.CERTAIN : Match.NO;
    }

    /** A workspace of several objects gives the list of them. */
    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        if (wanted != Object.class) {
            return Rds.read(source, wanted, RdsOptions.from(options));
        }
        NamedList objects = Rds.readWorkspace(source, RdsOptions.from(options));
        return objects.length() == 1 ? Objects.requireNonNullElse(objects.getOrNull(0), RNull.INSTANCE) : objects;
    }

    @Override
    public boolean canWrite() {
        return true;
    }
}
