package org.biocj.spark;

import java.io.FileNotFoundException;
import java.io.IOException;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.hadoop.conf.Configuration;
import org.apache.hadoop.fs.FileStatus;
import org.apache.hadoop.fs.FileSystem;
import org.apache.hadoop.fs.Path;
import org.biocj.utils.Problem;
import org.jspecify.annotations.Nullable;

/** Finds the inputs that paths stand for, by their names alone. */
final class Listing {
    private static final Pattern INPUT = Pattern.compile("(?i).*\\.(rds|rda|rdata|h5ad|h5|loom)(\\.gz)?");
    private static final Pattern HDF5 = Pattern.compile("(?i).*\\.(h5ad|h5|loom)");
    private static final Pattern MATRIX_MARKET = Pattern.compile(".*\\.mtx(\\.gz)?");

    // The endings of the two files that saveHDF5SummarizedExperiment writes.
    private static final String SHELL = "se.rds";
    private static final String ASSAYS = "assays.h5";

    private final Map<String, Piece> found = new LinkedHashMap<>();
    private final DriverLog log;

    private Listing(DriverLog log) {
        this.log = log;
    }

    /** Each input once: in the order of the paths, and by name within each. */
    static List<Piece> of(List<String> paths, Configuration configuration, DriverLog log) throws IOException {
        Listing listing = new Listing(log);
        for (String text : paths) {
            Path path = new Path(text);
            FileSystem system = path.getFileSystem(configuration);
            Optional<FileStatus> literal = status(system, path);
            List<FileStatus> matches = literal.isPresent() ? List.of(literal.get()) : visible(system.globStatus(path));
            if (matches.isEmpty()) {
                throw new FileNotFoundException("there is no file or folder " + system.makeQualified(path));
            }
            for (FileStatus match : matches) {
                if (match.isDirectory()) {
                    listing.addFolder(system, match, true);
                } else {
                    listing.addFile(system, match);
                }
            }
        }
        if (listing.found.isEmpty()) {
            throw new FileNotFoundException("there is no R, HDF5 or 10x file in " + paths);
        }
        return List.copyOf(listing.found.values());
    }

    private void addFolder(FileSystem system, FileStatus folder, boolean wasNamed) throws IOException {
        List<FileStatus> children = visible(system.listStatus(folder.getPath()));
        if (children.stream().anyMatch(child -> matches(MATRIX_MARKET, child))) {
            add10x(folder, children);
        } else if (wasNamed || children.stream().anyMatch(child -> name(child).equals(ASSAYS))) {
            for (FileStatus child : children) {
                if (child.isDirectory()) {
                    addFolder(system, child, false);
                } else if (matches(INPUT, child)) {
                    addFile(system, child);
                } else {
                    log.leaveOut(path(child), "it is left out, because its ending is not that of an R or HDF5 file");
                }
            }
        } else {
            log.leaveOut(path(folder), "this inner folder is left out; a glob reaches the files in it");
        }
    }

    private void add10x(FileStatus folder, List<FileStatus> children) {
        List<String> members = new ArrayList<>();
        for (FileStatus child : children) {
            if (child.isDirectory() || matches(INPUT, child)) {
                log.leaveOut(path(child), "it is left out, because its folder is read as one 10x sample");
            } else {
                members.add(path(child));
            }
        }
        found.putIfAbsent(path(folder), Piece.whole(path(folder), members, 0));
    }

    /** Either file of an HDF5-backed experiment stands for the whole. */
    private void addFile(FileSystem system, FileStatus named) throws IOException {
        FileStatus file = partner(system, named, ASSAYS, SHELL).orElse(named);
        String path = path(file);
        found.putIfAbsent(
                path,
                partner(system, file, SHELL, ASSAYS)
                        .map(assays -> Piece.whole(path, List.of(path, path(assays)), assays.getLen()))
                        .orElse(Piece.whole(path, List.of(path), matches(HDF5, file) ? file.getLen() : 0)));
    }

    /** A run of Cell Ranger holds its cells several times. */
    static void requireNoTwins(List<Piece> pieces) {
        Set<String> files = pieces.stream().map(Piece::file).collect(Collectors.toCollection(LinkedHashSet::new));
        for (String file : files) {
            for (String twin : List.of(file.replaceFirst("raw_(?=[^/]*$)", "filtered_"), file + ".h5")) {
                if (!twin.equals(file) && files.contains(twin)) {
                    throw Problem.doubt("it seems to hold the same cells as " + new Path(twin).getName())
                            .at(file)
                            .withRemedy(
                                    "name only the files that you mean, as by a glob, or set the option allowRepeatedCells")
                            .exception();
                }
            }
        }
    }

    private static Optional<FileStatus> partner(FileSystem system, FileStatus file, String ending, String other)
            throws IOException {
        String path = path(file);
        return path.endsWith(ending)
                ? status(system, new Path(path.substring(0, path.length() - ending.length()) + other))
                : Optional.empty();
    }

    private static Optional<FileStatus> status(FileSystem system, Path path) throws IOException {
        try {
            return Optional.of(system.getFileStatus(path));
        } catch (FileNotFoundException e) {
            return Optional.empty();
        }
    }

    /** Without Hadoop's markers, checksums and unfinished output. */
    private static List<FileStatus> visible(FileStatus @Nullable [] files) {
        return Stream.ofNullable(files)
                .flatMap(Stream::of)
                .filter(file -> !name(file).startsWith("_") && !name(file).startsWith("."))
                .sorted(Comparator.comparing(Listing::path))
                .toList();
    }

    private static boolean matches(Pattern pattern, FileStatus file) {
        return pattern.matcher(name(file)).matches();
    }

    private static String name(FileStatus file) {
        return file.getPath().getName();
    }

    private static String path(FileStatus file) {
        return file.getPath().toString();
    }
}
