package org.biocj.rds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.partial.SkippedMapping;
import org.biocj.rds.partial.TypedVectorPolicy;
import org.biocj.rds.partial.TypedVectorPolicy.Assays;
import org.biocj.rds.wire.Rereader;
import org.biocj.rds.wire.Wire;
import org.biocj.utils.format.files.BackingFiles;
import org.biocj.utils.format.files.BadFileException;
import org.biocj.utils.format.files.FileStamp;
import org.biocj.utils.format.files.Origin;
import org.biocj.utils.format.select.Request;
import org.biocj.utils.spi.Text;

/**
 * Reads a file for a caller who may want less than all of it. A first pass then leaves out other objects' long vectors and
 * the values of assays; a second fetches the cells that are still wanted after the subset.
 */
final class PartialRead {
    /** Work on a parsed file. */
    interface Decoding {
        Object apply(RFile file, RdsOptions options) throws IOException;
    }

    private PartialRead() {}

    /** What the decoding makes of a file, marked with its origin. */
    static Object read(Path source, RdsOptions given, Decoding decoding) throws IOException {
        // saveHDF5SummarizedExperiment writes a folder.
        Path file = Files.isRegularFile(source.resolve("se.rds")) ? source.resolve("se.rds") : source;

        Origin origin = new Origin(file);
        try {
            // If a folder is replaced meanwhile, the object would be tied to the new values.
            Optional<Path> values = BackingFiles.beside(file);
            FileStamp stamp = values.isPresent() ? FileStamp.of(file) : null;
            Object value = readFile(file, given.forFile(file).recordingIn(origin), (tree, options) -> {
                leftOut(tree, options.request()).ifPresent(origin::omit);
                Object decoded = decoding.apply(tree, options);
                return values.map(beside -> SeedPaths.mark(decoded, tree, beside))
                        .orElse(decoded);
            });
            if (stamp != null) {
                stamp.requireCurrent();
            }
            return origin.mark(value);
        } catch (BadFileException e) {
            e.nameInput(file.toString());
            throw e;
        }
    }

    private static Object readFile(Path file, RdsOptions options, Decoding decoding) throws IOException {
        Request request = options.request();
        if ((wantsAllValues(request) && request.objects().isEmpty()) || !Files.isRegularFile(file)) {
            return decoding.apply(parse(file, options, List.of(), Assays.NONE), options);
        }
        try (Rereader rereader = new Rereader(file, options.progress())) {
            Assays skipped = wantsAllValues(request)
                    ? Assays.NONE
                    : request.loading() != Request.Loading.NONE ? Assays.OWN : Assays.ALL;
            RFile outline = parse(file, options, request.objects(), skipped);
            return decoding.apply(outline, options.withMapping(new SkippedMapping(rereader, options.room())));
        } catch (SkippedMapping.NeedsWholeFile e) {
            return decoding.apply(parse(file, options, request.objects(), Assays.NONE), options);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    static boolean wantsAllValues(Request request) {
        return Set.of(Request.Step.OBJECTS, Request.Step.CONDITIONS).containsAll(request.steps())
                && request.loading() != Request.Loading.NONE;
    }

    /** What the file has beside the wanted object or part. Rows and columns that the caller left out are no loss. */
    private static Optional<String> leftOut(RFile file, Request request) {
        List<String> others = request.objects().isEmpty() || !file.isWorkspace()
                ? List.of()
                : file.objects().keySet().stream()
                        .filter(name -> !request.objects().contains(name))
                        .toList();
        if (!others.isEmpty()) {
            return Optional.of("the workspace also holds " + Text.abridge(others.size(), others::get, ", "));
        }
        return request.part().isEmpty()
                ? Optional.empty()
                : Optional.of("only the part " + request.part() + " was read");
    }

    /** Passes over these assays, and over the long vectors of all objects but these. An empty list stands for all. */
    private static RFile parse(Path file, RdsOptions options, List<String> objects, Assays skipped) throws IOException {
        return Wire.parse(
                file, options.limits(), options.progress(), new TypedVectorPolicy(objects, skipped, options.room()));
    }
}
