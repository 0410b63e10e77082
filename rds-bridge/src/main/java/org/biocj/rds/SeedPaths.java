package org.biocj.rds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.wire.TreeRewriter;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.format.files.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the values of HDF5 seeds that no mapping writes, such as arrays of three dimensions, within their reach. In an
 * HDF5-backed folder their path is a bare name, which from another folder leads nowhere, or to a stranger's values.
 */
final class SeedPaths {
    private static final String SLOT = "filepath";

    /** Rides on a value whose R file had this file of values beside it. */
    private record Beside(Path file) {}

    private SeedPaths() {}

    /** The value, or the list of a file's objects, with a note of the file that its bare names mean. */
    static Object mark(Object value, Path file) {
        Object marked = value instanceof NamedList objects
                ? NamedList.copyOf(objects.asList().stream()
                                .map(each -> each == null ? null : markOne(each, file))
                                .toList())
                        .withNames(objects.names())
                        .withExtras(objects.extras())
                : value;
        return markOne(marked, file);
    }

    private static Object markOne(Object value, Path file) {
        return value instanceof Extensible carrier
                ? carrier.withExtras(carrier.extras().withOrigin(new Beside(file)))
                : value;
    }

    /** The change for the trees of these values, on their way to a file in this folder, or to a stream. */
    static UnaryOperator<RNode> forWriting(List<@Nullable Object> values, Optional<Path> folder) {
        Set<Path> files = values.stream()
                .flatMap(value -> Extras.on(value).origins(Beside.class).stream())
                .map(Beside::file)
                .collect(Collectors.toSet());
        if (files.stream().allMatch(file -> folder.isPresent() && Origin.isSame(file, namesake(file, folder.get())))) {
            return UnaryOperator.identity();
        }
        return new TreeRewriter(object -> relocate(object, files, folder))::apply;
    }

    private static Path namesake(Path file, Path folder) {
        return folder.resolve(String.valueOf(file.getFileName()));
    }

    private static RS4 relocate(RS4 object, Set<Path> files, Optional<Path> folder) {
        if (!(object.attributes().get(SLOT).orElse(null) instanceof RString stored) || stored.length() != 1) {
            return object;
        }
        List<Path> meant = files.stream()
                .filter(file -> String.valueOf(file.getFileName())
                        .equals(stored.values().getOrNull(0)))
                .toList();
        if (meant.isEmpty()) {
            return object;
        }
        Path file = meant.get(0);
        if (meant.size() > 1 || (folder.isPresent() && Files.exists(namesake(file, folder.get())))) {
            throw Problem.of(
                            Problem.Kind.UNSUPPORTED,
                            "some values stay in " + file + ", and another file of that name would pass for it")
                    .withRemedy("write to another folder")
                    .exception();
        }
        return object.withAttribute(SLOT, RString.of(file.toString()));
    }
}
