package org.biocj.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.stream.Stream;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredValues;
import org.biocj.utils.ProblemException;

/**
 * Judges a file that an array lacks. Zarr stores none for cells that all hold the fill value, so only other evidence can tell
 * that one was lost.
 */
final class Absence {
    private final ChunkFiles chunks;
    private final ZarrArray array;
    private final long[] position;
    private final String key;

    Absence(ChunkFiles chunks, long[] position) {
        this.chunks = chunks;
        this.position = position;
        array = chunks.array;
        key = chunks.layout.keys().of(position);
    }

    /** Returns if the file may well hold only the fill value. */
    void check() throws IOException {
        if (position.length == 1 && array.parent != null) {
            long length = chunks.layout.file()[0];
            long start = position[0] * length;
            checkRole(array.parent, start, start + Math.min(length, array.shape()[0] - start));
        }
        if (!array.attribute(ZarrNode.COMPLETE).isEmpty()) {
            doubt("it was written");
        }
        if (key.contains("/") && isEmptied(array.entry.folder().resolve(key.substring(0, key.lastIndexOf('/'))))) {
            doubt("a folder was made for it");
        }
    }

    /** Python makes a folder only when it has a file for it. */
    private static boolean isEmptied(Path folder) throws IOException {
        if (!Files.isDirectory(folder)) {
            return false;
        }
        try (Stream<Path> entries = Files.list(folder)) {
            return entries.findAny().isEmpty();
        }
    }

    /** What the cells of a vector from a start to an end would mean to AnnData, if they were all alike. */
    private void checkRole(ZarrGroup group, long start, long end) throws IOException {
        String name = nameOf(array);
        boolean isSparse = group.word("encoding-type").matches("cs[rc]_matrix");
        if (isSparse && name.equals("data") && isZeroFilled()) {
            doubt("a sparse matrix seldom stores zeros");
        } else if (isSparse && name.equals("indices") && sharesLine(group, start, end)) {
            throw lost("a line of the matrix would have one index twice");
        } else if (isSparse && name.equals("indptr") && isZeroFilled()) {
            checkPointers(group, end);
        }
        // Strings that can be missing are a group of values and a mask.
        boolean isWrapped = name.equals("values") && group.word("encoding-type").startsWith("nullable-");
        ZarrGroup owner = isWrapped && group.parent != null ? group.parent : group;
        String role = isWrapped ? nameOf(group) : name;
        boolean isCategories = nameOf(owner).equals("__categories")
                || (role.equals("categories") && owner.word("encoding-type").equals("categorical"));
        if (isCategories && end - start > 1) {
            throw lost("the categories would not be distinct");
        } else if (role.equals(owner.word("_index"))
                && (end - start > 1 || array.type().equals(ElementType.TEXT))) {
            doubt("it holds the names of rows");
        }
    }

    private boolean isZeroFilled() {
        return String.valueOf(array.entry.metadata().get("fill_value").value()).matches("0(\\.0)?|false|null");
    }

    private static String nameOf(ZarrNode node) {
        return node.path().substring(node.path().lastIndexOf('/') + 1);
    }

    /** Whether any two neighbours among these entries belong to one line. */
    private static boolean sharesLine(ZarrGroup matrix, long start, long end) {
        if (!(matrix.member("indptr").orElse(null) instanceof ZarrArray pointers)) {
            return false;
        }
        long starts = Arrays.stream(StoredValues.wholes(pointers))
                .filter(pointer -> pointer > start && pointer < end)
                .distinct()
                .count();
        return starts < end - start - 1;
    }

    /** Pointers of zero leave all lines empty up to there. Where earlier ones are greater, the matrix itself objects. */
    private void checkPointers(ZarrGroup matrix, long end) throws IOException {
        if (end == array.shape()[0]) {
            if (matrix.member("data").orElse(null) instanceof ZarrArray data && Cells.count(data.shape()) > 0) {
                throw lost("the matrix's values would belong to no line");
            }
            return;
        }
        String next = chunks.layout.keys().of(new long[] {position[0] + 1});
        if (end > 1 && array.entry.store().has(array.entry.folder().resolve(next))) {
            doubt("it holds the pointers to a matrix's lines");
        }
    }

    private void doubt(String evidence) {
        array.entry.store().doubtAbsence("the file " + key, evidence, "its values are really all zero or empty");
    }

    private ProblemException lost(String proof) {
        return Faults.damage("the file " + key + " is missing, without which " + proof);
    }
}
