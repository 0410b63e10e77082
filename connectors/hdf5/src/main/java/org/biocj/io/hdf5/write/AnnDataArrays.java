package org.biocj.io.hdf5.write;

import java.io.IOException;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.function.IntToLongFunction;
import java.util.stream.IntStream;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredMatrices;
import org.biocj.io.hdf5.file.Datatype;
import org.biocj.io.hdf5.file.Hdf5Output;
import org.biocj.io.hdf5.file.Node;
import org.biocj.io.hdf5.file.Values;
import org.biocj.matrix.Axis;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.ValueType;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Names;
import org.biocj.utils.NumberList;
import org.biocj.utils.Positions;
import org.biocj.utils.Progress;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** Writes AnnData's encodings of vectors and matrices. */
final class AnnDataArrays {
    private final Hdf5Output file;
    private final Losses losses;
    private final StoredForms forms;
    private final Progress progress;
    private final boolean hasNullableStrings;
    private final Map<String, Values> words = new HashMap<>();

    AnnDataArrays(Hdf5Output file, Losses losses, StoredForms forms, FormatOptions options) {
        this.forms = forms;
        this.file = file;
        this.losses = losses;
        progress = options.progress();
        String strings = options.setting("strings").orElse("categorical");
        hasNullableStrings = strings.equals("nullable");
        if (!hasNullableStrings && !strings.equals("categorical")) {
            throw WriteSettings.badSetting("strings", strings, "categorical or nullable");
        }
    }

    /** Marks a node with the name of its encoding, and the version that anndata gives that. */
    Node encoded(Node node, String encoding) throws IOException {
        boolean isFirst = encoding.matches("anndata|raw|dict|null|cs._matrix|nullable-.*");
        return node.attribute("encoding-type", word(encoding))
                .attribute("encoding-version", word(isFirst ? "0.1.0" : "0.2.0"));
    }

    /** A scalar string, which is stored once however often it is used. */
    Values word(String text) throws IOException {
        Values stored = words.get(text);
        if (stored == null) {
            stored = file.text(text);
            words.put(text, stored);
        }
        return stored;
    }

    /** A matrix of which Python sees the transpose. A sparse one is compressed in its fast direction. */
    Node transposed(String path, Matrix matrix) throws IOException {
        ElementType narrow = switch (matrix.valueType()) {
            case BOOLEAN -> ElementType.BOOLEAN;
            case INTEGER -> ElementType.INT32;
            case DOUBLE -> forms.numbers(path).map(AnnDataArrays::cellsLike).orElse(ElementType.FLOAT32);
        };
        StoredMatrices.Written output = StoredMatrices.write(
                new Hdf5GroupOutput(file),
                "matrix",
                matrix,
                matrix.fastAxis(),
                narrow,
                ElementType.INT32,
                "writing " + path,
                progress);
        Node node = ((Hdf5NodeOutput) output.node()).node();
        if (!output.cells().equals(narrow) && matrix.valueType() != ValueType.DOUBLE) {
            losses.warn(path + " has missing values, so it is written as doubles");
        }
        if (!matrix.isSparse()) {
            return encoded(node, "array");
        }
        return encoded(node, output.axis() == Axis.COLUMNS ? "csr_matrix" : "csc_matrix")
                .attribute("shape", Values.of(Datatype.INT64, matrix.columnCount(), matrix.rowCount()));
    }

    /** A type that is no narrower than the one that was read, since NumPy computes in the type that it finds. */
    private static ElementType cellsLike(StoredForms.Form form) {
        if (form.floating()) {
            return form.bytes() == Double.BYTES ? ElementType.FLOAT64 : ElementType.FLOAT32;
        }
        return form.bytes() == Long.BYTES || (form.bytes() == Integer.BYTES && !form.signed())
                ? ElementType.INT64
                : ElementType.INT32;
    }

    /** Python's None, if the file that was read had it here. Otherwise anndata 0.8 must be able to read the new one. */
    Optional<Node> none(String path) throws IOException {
        return forms.isNone(path) ? Optional.of(encoded(Node.nothing(), "null")) : Optional.empty();
    }

    /** Whether the file that was read had this assay as a layer, and had no X. */
    boolean wasLayerWithoutX(String home, String assay) {
        return forms.numbers(home + "X").isEmpty()
                && forms.numbers(home + "layers/" + assay).isPresent();
    }

    /** Whether Python gets this list as a scalar. */
    boolean isScalar(String path, AtomicList<?, ?> list) {
        return list.length() == 1 && isPlain(list) && !forms.isArrayOfOne(path) && !forms.isMasked(path);
    }

    /** A matrix as it is. Its row names are no loss if they are those of its table. */
    Node matrix(String path, Matrix matrix, Names rows) throws IOException {
        losses.leaveExtras(path, matrix);
        losses.leaveNames("the row names of " + path, matrix.rowNames(), rows);
        losses.leaveNames("the column names of " + path, matrix.columnNames(), Names.NONE);
        return transposed(path, matrix.transpose());
    }

    /** Whether NumPy holds the list without a mask, levels or a change of type. */
    static boolean isPlain(Column column) {
        return column instanceof DoubleList
                || column instanceof ComplexList
                || column instanceof RawList
                || (column instanceof AtomicList<?, ?> list
                        && (list instanceof NumberList || list instanceof StringList)
                        && !list.hasMissing());
    }

    /** A lowered vector. */
    Node vector(String path, AtomicList<?, ?> list) throws IOException {
        boolean canMask = list instanceof BooleanList || list instanceof IntegerList || list instanceof LongList;
        if (isPlain(list) && !(canMask && forms.isMasked(path))) {
            return array(path, list, list.length());
        }
        if (list instanceof Factor factor) {
            return categorical(path, factor);
        }
        if (list instanceof StringList && forms.isMasked(path)) {
            return masked(path, list, "nullable-string-array");
        }
        if (list instanceof StringList && !hasNullableStrings) {
            losses.warn(path + " is text with missing values, so it is written as a categorical");
        }
        return list instanceof StringList strings
                ? text(path, strings)
                : masked(path, list, list instanceof BooleanList ? "nullable-boolean" : "nullable-integer");
    }

    private Node text(String path, StringList strings) throws IOException {
        if (!strings.hasMissing()) {
            return array(path, strings, strings.length());
        }
        return hasNullableStrings
                ? masked(path, strings, "nullable-string-array")
                : categorical(path, Bioc.factorize(strings));
    }

    /** The values of a plain list, with the last dimension running fastest. Without dimensions, it is a scalar. */
    Node array(String path, AtomicList<?, ?> list, long... shape) throws IOException {
        String encoding = list instanceof StringList
                ? shape.length == 0 ? "string" : "string-array"
                : shape.length == 0 ? "numeric-scalar" : "array";
        return encoded(file.dataset(values(path, list).shaped(shape)), encoding);
    }

    private Node masked(String path, AtomicList<?, ?> list, String encoding) throws IOException {
        return encoded(Node.group(), encoding)
                .put("values", array(path, list, list.length()))
                .put(
                        "mask",
                        array(path, BooleanList.generate(list.length(), row -> false, list::isMissing), list.length()));
    }

    /** pandas has no missing category, so such a level's values become missing. */
    private Node categorical(String path, Factor given) throws IOException {
        StringList levels = given.levels();
        int missing = IntStream.range(0, levels.length())
                .filter(levels::isMissing)
                .findFirst()
                .orElse(levels.length());
        if (missing < levels.length()) {
            losses.leave("the level NA of " + path);
            levels = levels.take(
                    Positions.range(levels.length(), missing, missing + 1).complement());
        }
        IntegerList codes = given.codes();
        Datatype type = levels.length() <= Byte.MAX_VALUE
                ? Datatype.INT8
                : levels.length() <= Short.MAX_VALUE ? Datatype.INT16 : Datatype.INT32;
        Values stored = Values.of(type, codes.length(), row -> {
            int code = codes.getOrElse(row, missing);
            return code == missing ? -1 : code > missing ? code - 1 : code;
        });
        return encoded(Node.group(), "categorical")
                .attribute(
                        "ordered",
                        Values.of(Datatype.BOOLEAN, given.isOrdered() ? 1 : 0).shaped())
                .put("categories", array(path, levels, levels.length()))
                .put("codes", encoded(file.dataset(stored), "array"));
    }

    /** The elements of a list of numbers or text. Missing ones are zero or empty, except among doubles. */
    Values values(String path, AtomicList<?, ?> list) throws IOException {
        int count = list.length();
        if (list instanceof BooleanList flags) {
            return Values.of(Datatype.BOOLEAN, count, row -> flags.getOrElse(row, false) ? 1 : 0);
        } else if (list instanceof IntegerList integers) {
            return wholes(path, Datatype.INT32, count, row -> integers.getOrElse(row, 0));
        } else if (list instanceof LongList longs) {
            return wholes(path, Datatype.INT64, count, row -> longs.getOrElse(row, 0));
        } else if (list instanceof DoubleList doubles) {
            return reals(path, count, row -> doubles.getOrElse(row, DoubleList.MISSING));
        } else if (list instanceof RawList bytes) {
            return Values.of(Datatype.UINT8, count, bytes::get);
        } else if (list instanceof ComplexList numbers) {
            double[] pairs = new double[2 * count];
            numbers.copyTo(0, pairs, 0, count);
            Map<String, Values> parts = new LinkedHashMap<>();
            parts.put("r", doubles(count, row -> pairs[2 * row]));
            parts.put("i", doubles(count, row -> pairs[2 * row + 1]));
            return Values.records(parts, count);
        }
        return file.text(losses.writable(path, (StringList) list, ""));
    }

    private Values wholes(String path, Datatype usual, int count, IntToLongFunction cells) {
        Datatype type = forms.numbers(path)
                .filter(form -> IntStream.range(0, count).mapToLong(cells).allMatch(form::holds))
                .map(StoredForms.Form::type)
                .orElse(usual);
        return Values.of(type, count, cells);
    }

    private Values reals(String path, int count, IntToDoubleFunction cells) {
        boolean isSingle = forms.numbers(path)
                        .filter(form -> form.type().equals(Datatype.FLOAT32))
                        .isPresent()
                && IntStream.range(0, count)
                        .mapToDouble(cells)
                        .allMatch(cell ->
                                (float) cell == cell || (Double.isNaN(cell) && !DoubleList.isMissingValue(cell)));
        return isSingle
                ? Values.of(Datatype.FLOAT32, count, row -> Float.floatToRawIntBits((float) cells.applyAsDouble(row)))
                : doubles(count, cells);
    }

    private static Values doubles(int count, IntToDoubleFunction cells) {
        return Values.of(Datatype.FLOAT64, count, row -> Double.doubleToRawLongBits(cells.applyAsDouble(row)));
    }
}
