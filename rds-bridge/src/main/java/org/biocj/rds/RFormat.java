package org.biocj.rds;

import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.biocj.rds.engine.Decoder;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.wire.Wire;
import org.biocj.utils.NamedList;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.StreamFormat;
import org.biocj.utils.format.select.ForeignObjects;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.format.select.Workspaces;

/**
 * R's files behind the door that all formats share. Both kinds are read alike; the name decides what is written.
 * It is public for the service loader; reach it through {@code Formats}.
 */
public abstract sealed class RFormat implements StreamFormat {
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

        @Override
        public void write(Object value, OutputStream out, FormatOptions options) throws IOException {
            Rds.write(value, out, RdsOptions.from(options));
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

        @Override
        public boolean holdsNamedObjects() {
            return true;
        }

        @Override
        public void write(Object value, Path target, FormatOptions options) throws IOException {
            Rds.writeWorkspace(objectsOf(value, Workspaces.nameFor(target)), target, RdsOptions.from(options));
        }

        @Override
        public void write(Object value, OutputStream out, FormatOptions options) throws IOException {
            Rds.writeWorkspace(objectsOf(value, "x"), out, RdsOptions.from(options));
        }

        /** A list with names is the workspace's objects. Anything else is one object, with this name. */
        private static NamedList objectsOf(Object value, String name) {
            return value instanceof NamedList list && list.names().isPresent()
                    ? list
                    : NamedList.builder().add(name, value).build();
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

    @Override
    public void check(FormatOptions options) {
        RdsOptions.from(options);
    }

    @Override
    public Set<Request.Step> serves(Class<?> wanted) {
        return EnumSet.allOf(Request.Step.class);
    }

    @Override
    public Optional<ForeignObjects> foreignObjects(FormatOptions options) {
        return Optional.of(new RObjects(() -> Decoder.of(
                RdsOptions.from(FormatOptions.defaults().withNotices(options.notices()))
                        .context(),
                "",
                RNull.INSTANCE)));
    }

    /** A workspace of several objects gives the list of them. */
    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        NamedList objects = readObjects(source, wanted, options);
        return objects.length() == 1 ? Objects.requireNonNullElse(objects.getOrNull(0), RNull.INSTANCE) : objects;
    }

    @Override
    public NamedList readObjects(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        return wanted == Object.class
                ? Rds.readWorkspace(source, RdsOptions.from(options))
                : NamedList.of(Rds.read(source, wanted, RdsOptions.from(options)));
    }
}
