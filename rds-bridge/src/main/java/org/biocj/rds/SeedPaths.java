package org.biocj.rds;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.UnaryOperator;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RS4;
import org.biocj.rds.literal.RString;
import org.biocj.rds.wire.TreeRewriter;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.files.Origin;
import org.jspecify.annotations.Nullable;

/**
 * Keeps the values of HDF5 seeds that no mapping writes, such as arrays of three dimensions, within their reach. In an
 * HDF5-backed folder their path is a bare name, which from another folder leads nowhere, or to a stranger's values.
 */
final class SeedPaths {
    private static final String SLOT = "filepath";

    /** Rides on a value: the file of values beside its R file, and by identity the paths in its seeds that mean that. */
    private static final class Beside {
        private final Path file;
        private final Set<StringList> paths = Collections.newSetFromMap(new IdentityHashMap<>());

        Beside(Path file, RFile tree) {
            this.file = file;
            StringList name = StringList.of(String.valueOf(file.getFileName()));
            TreeRewriter search = new TreeRewriter(object -> {
                storedPath(object).filter(name::equals).ifPresent(paths::add);
                return object;
            });
            (tree.isWorkspace() ? tree.objects().values() : List.of(tree.root())).forEach(search::apply);
        }

        boolean isReachedFrom(Optional<Path> folder) {
            return namesake(folder).filter(other -> Origin.isSame(file, other)).isPresent();
        }

        Optional<Path> namesake(Optional<Path> folder) {
            return folder.map(home -> home.resolve(String.valueOf(file.getFileName())))
                    .filter(Files::exists);
        }
    }

    private SeedPaths() {}

    /** The value, or the list of a tree's objects, with a note of the file that the tree's bare names mean. */
    static Object mark(Object value, RFile tree, Path file) {
        Beside beside = new Beside(file, tree);
        Object marked = value instanceof NamedList objects
                ? NamedList.copyOf(objects.asList().stream()
                                .map(each -> each == null ? null : markOne(each, beside))
                                .toList())
                        .withNames(objects.names())
                        .withExtras(objects.extras())
                : value;
        return markOne(marked, beside);
    }

    private static Object markOne(Object value, Beside beside) {
        return value instanceof Extensible carrier
                ? carrier.withExtras(carrier.extras().withOrigin(beside))
                : value;
    }

    /** The change for the trees of these values, on their way to a file in this folder, or to a stream. */
    static UnaryOperator<RNode> forWriting(List<@Nullable Object> values, Optional<Path> folder) {
        List<Beside> left = values.stream()
                .flatMap(value -> Extras.on(value).origins(Beside.class).stream())
                .filter(beside -> !beside.paths.isEmpty() && !beside.isReachedFrom(folder))
                .toList();
        return left.isEmpty()
                ? UnaryOperator.identity()
                : new TreeRewriter(object -> relocate(object, left, folder))::apply;
    }

    private static Optional<StringList> storedPath(RS4 object) {
        return object.attributes().get(SLOT).orElse(null) instanceof RString stored
                ? Optional.of(stored.values())
                : Optional.empty();
    }

    private static RS4 relocate(RS4 object, List<Beside> left, Optional<Path> folder) {
        for (Beside beside : left) {
            if (storedPath(object).filter(beside.paths::contains).isEmpty()) {
                continue;
            }
            if (beside.namesake(folder).isPresent()) {
                throw Problem.of(
                                Problem.Kind.UNSUPPORTED,
                                "some values stay in " + beside.file
                                        + ", and another file of that name would pass for it")
                        .withRemedy("write to another folder")
                        .exception();
            }
            return object.withAttribute(SLOT, RString.of(beside.file.toString()));
        }
        return object;
    }
}
