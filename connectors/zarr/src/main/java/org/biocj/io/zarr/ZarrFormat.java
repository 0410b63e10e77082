package org.biocj.io.zarr;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.regex.Pattern;
import org.biocj.experiments.SingleCellExperiment;
import org.biocj.io.anndata.AnnData;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredNode;
import org.biocj.utils.Problem;
import org.biocj.utils.ProblemException;
import org.biocj.utils.format.Format;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.files.AtomicFolder;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.spi.Text;

/** AnnData's Zarr stores: versions 2 and 3 are read, and version 3 is written. */
public final class ZarrFormat implements Format {
    /** A member's folder can have any name, but a file is metadata or a chunk. */
    private static final String OWN_NAME =
            "(?s).*/|zarr\\.json|\\.z(group|array|attrs|metadata)|\\.DS_Store|" + Folder.CHUNK_NAME;

    /** For the service loader. */
    public ZarrFormat() {}

    @Override
    public String name() {
        return "zarr";
    }

    @Override
    public String description() {
        return "AnnData experiments in a Zarr folder";
    }

    @Override
    public List<String> endings() {
        return List.of(".zarr");
    }

    @Override
    public Map<String, String> settings() {
        Map<String, String> all = new TreeMap<>(AnnData.settings());
        all.put("compress", "zstd (the default) or none");
        all.put("level", "the level of compression, from 1 (the default) to 19");
        all.put("missing", "files that seem lost: refuse (the default), or allow if they were removed on purpose");
        return Collections.unmodifiableMap(all);
    }

    @Override
    public void check(FormatOptions options) {
        check(options, "compress", "zstd|none", "zstd or none");
        check(options, "level", "[1-9]|1[0-9]", "1 to 19");
        check(options, "missing", "refuse|allow", "refuse or allow");
    }

    private static void check(FormatOptions options, String name, String pattern, String expected) {
        options.setting(name).filter(value -> !value.matches(pattern)).ifPresent(value -> {
            throw new IllegalArgumentException(
                    "the setting " + name + " is " + Text.quote(value) + ", but " + expected + " is expected");
        });
    }

    @Override
    public Match recognize(Path source) {
        return Folder.isNode(source) ? Match.CERTAIN : Match.NO;
    }

    @Override
    public Class<?> mainType() {
        return SingleCellExperiment.class;
    }

    @Override
    public Object read(Path source, Class<?> wanted, FormatOptions options) throws IOException {
        if (!Folder.isNode(source)) {
            throw Files.exists(source)
                    ? new IOException("it is no Zarr store, which is a folder with a file zarr.json or .zgroup")
                    : new NoSuchFileException(source.toString());
        }
        try {
            Folder folder = new Folder(source, options);
            Object value = AnnData.read(annData(ZarrNode.root(folder)), options);
            folder.requireCurrent();
            return value;
        } catch (UncheckedIOException e) {
            throw e.getCause();
        } catch (ProblemException e) {
            if (e.problem().kind() == Problem.Kind.LOSS || e.problem().kind() == Problem.Kind.INVALID) {
                throw e;
            }
            throw new BadFileException(e.problem(), e);
        }
    }

    private static StoredGroup annData(StoredNode root) {
        if (root instanceof StoredGroup group && AnnData.isIn(group)) {
            return group;
        } else if (root.word("encoding-type").equals("anndata")) {
            throw Faults.damage("the store lacks obs or var");
        }
        throw Problem.of(Problem.Kind.UNSUPPORTED, "it is a Zarr store, but not of AnnData")
                .withRemedy("if a folder in it is AnnData, as those in SpatialData's tables are, open that folder")
                .exception();
    }

    @Override
    public boolean canWrite() {
        return true;
    }

    @Override
    public void write(Object value, Path target, FormatOptions options) throws IOException {
        new AtomicFolder(name(), ZarrFormat::holdsAnnData, Pattern.compile(OWN_NAME)).write(target, folder -> {
            try (ChunkWriter chunks = new ChunkWriter(options)) {
                GroupWriter root = new GroupWriter(folder, "", chunks, options);
                AnnData.write(value, root, options);
                root.finishStore();
            } catch (UncheckedIOException e) {
                throw e.getCause();
            }
        });
    }

    /** MuData has obs and var too, and its experiments in mod. */
    private static boolean holdsAnnData(Path folder) {
        return Folder.isNode(folder)
                && Folder.isNode(folder.resolve("obs"))
                && Folder.isNode(folder.resolve("var"))
                && !Folder.isNode(folder.resolve("mod"));
    }
}
