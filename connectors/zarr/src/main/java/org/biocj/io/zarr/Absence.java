package org.biocj.io.zarr;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.utils.Column;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.ProblemException;

/**
 * Judges a file that an array lacks. Zarr stores none for cells that all hold the fill value, so only other evidence can tell
 * that one was lost.
 */
final class Absence {
    private final ZarrArray array;
    private final long[] shape;
    private final long[] file;
    private final long[] position;

    Absence(ZarrArray array, ChunkLayout layout, long[] position) {
        this.array = array;
        this.position = position;
        shape = array.shape();
        file = layout.file();
    }

    /** Returns if the file may well hold only the fill value. */
    void check(String key) throws IOException {
        if (shape.length == 1 && array.parent != null) {
            checkRole(key, array.parent, position[0] * file[0]);
        }
        if (!array.attribute(ZarrNode.COMPLETE).isEmpty()) {
            doubt(key, "it was written");
        }
        if (key.contains("/") && isEmptied(array.entry.folder().resolve(key.substring(0, key.lastIndexOf('/'))))) {
            doubt(key, "a folder was made for it");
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

    /** What the cells from a start on would mean to AnnData, if they were all alike. */
    private void checkRole(String key, ZarrGroup group, long start) {
        long end = start + Math.min(file[0], shape[0] - start);
        String name = nameOf(array);
        boolean isSparse = group.word("encoding-type").matches("cs[rc]_matrix");
        if (isSparse && name.equals("data") && isZeroFilled()) {
            doubt(key, "a sparse matrix seldom stores zeros");
        } else if (isSparse && name.equals("indices") && sharesLine(group, start, end)) {
            throw lost(key, "a line of the matrix would have one index twice");
        } else if (isSparse && name.equals("indptr") && isZeroFilled() && !mayBeEmpty(group, end)) {
            throw lost(key, "the matrix's values would belong to no line");
        }
        // Strings that can be missing are a group of values and a mask.
        boolean isWrapped = name.equals("values") && group.word("encoding-type").startsWith("nullable-");
        ZarrGroup owner = isWrapped && group.parent != null ? group.parent : group;
        String role = isWrapped ? nameOf(group) : name;
        if (role.equals("categories") && owner.word("encoding-type").equals("categorical") && end - start > 1) {
            throw lost(key, "the categories would not be distinct");
        } else if (role.equals(owner.word("_index")) && (end - start > 1 || array.type().equals(ElementType.TEXT))) {
            doubt(key, "it holds the names of rows");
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
        Column values = pointers.values();
        long starts = IntStream.range(0, values.length())
                .mapToLong(i -> values instanceof LongList longs
                        ? longs.get(i)
                        : values instanceof IntegerList integers ? integers.get(i) : 0)
                .filter(pointer -> pointer > start && pointer < end)
                .distinct()
                .count();
        return starts < end - start - 1;
    }

    /** Pointers up to the very last are zero only in a matrix without values. Reading the lines tells the other cases. */
    private boolean mayBeEmpty(ZarrGroup matrix, long end) {
        return end < shape[0]
                || !(matrix.member("data").orElse(null) instanceof ZarrArray data)
                || Cells.count(data.shape()) == 0;
    }

    private void doubt(String key, String evidence) {
        array.entry.store().doubtAbsence("the file " + key, evidence, "its values are really all zero or empty");
    }

    private static ProblemException lost(String key, String proof) {
        return Faults.damage("the file " + key + " is missing, without which " + proof);
    }
}
