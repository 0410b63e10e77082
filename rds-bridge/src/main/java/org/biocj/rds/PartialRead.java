package org.biocj.rds;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Objects;
import java.util.regex.Pattern;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RSymbol;
import org.biocj.rds.partial.SkippedMapping;
import org.biocj.rds.wire.ObjectPath;
import org.biocj.rds.wire.Rereader;
import org.biocj.rds.wire.Skipping;
import org.biocj.rds.wire.Wire;
import org.jspecify.annotations.Nullable;

/**
 * Reads a file for a caller who wants less than all of it. A first pass leaves out other objects' long vectors and the
 * values of assays; a second fetches the cells that are still wanted after the subset.
 */
final class PartialRead {
    private static final String ASSAY = "@assays@data@listData\\[\\[\\d+]](?:@[ix])?";
    private static final String ALTERNATIVE = "@int_colData@listData\\[\\[\\d+]]@listData\\[\\[\\d+]]@se";

    /** The values that {@link SkippedMapping#realize} will find again: of a matrix, or of an experiment's assays. */
    private static final Pattern OWN_VALUES = Pattern.compile("(?:@[ix])?|(?:" + ALTERNATIVE + ")?" + ASSAY);

    private static final Pattern ANY_ASSAY = Pattern.compile(".*" + ASSAY);

    /** Work on a parsed file. */
    interface Decoding<T> {
        T apply(RFile file, RdsOptions options) throws IOException;
    }

    private PartialRead() {}

    static <T> T read(Path source, RdsOptions given, Decoding<T> decoding) throws IOException {
        // saveHDF5SummarizedExperiment writes a folder.
        Path file = Files.isRegularFile(source.resolve("se.rds")) ? source.resolve("se.rds") : source;
        RdsOptions options = given.forFile(file);
        Request request = options.request();
        if (request.equals(Request.EVERYTHING) || !Files.isRegularFile(file)) {
            return decoding.apply(Rds.parse(file, options), options);
        }
        try (Rereader rereader = new Rereader(file, options.progress())) {
            RFile outline = parse(
                    file,
                    options,
                    request.wantsAllValues() ? null : request.readsAssayValues() ? OWN_VALUES : ANY_ASSAY);
            return decoding.apply(outline, options.withMapping(new SkippedMapping(rereader)));
        } catch (SkippedMapping.NeedsWholeFile e) {
            return decoding.apply(parse(file, options, null), options);
        } catch (UncheckedIOException e) {
            throw Objects.requireNonNull(e.getCause());
        }
    }

    private static RFile parse(Path file, RdsOptions options, @Nullable Pattern skipped) throws IOException {
        List<String> wanted = options.request().objects().stream()
                .map(name -> ObjectPath.cell(RSymbol.of(name), 0))
                .toList();
        return Wire.parse(file, options.limits(), options.progress(), (path, holdsNumbers) -> {
            boolean named = !path.isEmpty() && path.get(0).startsWith("$");
            if (Skipping.isShared(path)) {
                return false;
            }
            if (named && !wanted.isEmpty() && !wanted.contains(path.get(0))) {
                return true;
            }
            return skipped != null
                    && holdsNumbers
                    && skipped.matcher(String.join("", path.subList(named ? 1 : 0, path.size()))
                                    .replace("@$", "@"))
                            .matches();
        });
    }
}
