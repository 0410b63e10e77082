package org.biocj.io.anndata.elements;

import java.io.IOException;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.GroupOutput;
import org.biocj.io.anndata.store.StoredText;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Positions;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/** Writes AnnData's scalars, plain arrays, nullable arrays and categoricals. */
record VectorWriter(StoredText text, FormatOptions options, boolean prefersNullableStrings) {
    private static final Pattern WHOLE = Pattern.compile("0|-?[1-9]\\d*");

    /** The type that the values had in their file if it still holds them, and otherwise the one of their class. */
    static ElementType typeOf(Column values, Form form) {
        ElementType usual = usualType(values);
        return form.type()
                .filter(type -> !type.equals(usual))
                .filter(type -> switch (type.kind()) {
                    case INT, UINT -> mayBeWhole(values);
                    // Only a double tells a missing value from NaN.
                    default -> type.kind() == usual.kind() && !hasMissing(values);
                })
                .filter(type -> type.holds(values) && (!form.has(Form.PARTLY) || type.bytes() >= usual.bytes()))
                .orElse(usual);
    }

    /** R holds large whole numbers as doubles. The largest are text here, as are levels and row names. */
    private static boolean mayBeWhole(Column values) {
        return values instanceof StringList strings
                ? strings.asList().stream()
                        .allMatch(text -> text == null || WHOLE.matcher(text).matches())
                : values instanceof IntegerList || values instanceof LongList || values instanceof DoubleList;
    }

    private static ElementType usualType(Column values) {
        if (values instanceof BooleanList) {
            return ElementType.BOOLEAN;
        } else if (values instanceof IntegerList) {
            return ElementType.INT32;
        } else if (values instanceof LongList) {
            return ElementType.INT64;
        } else if (values instanceof DoubleList) {
            return ElementType.FLOAT64;
        } else if (values instanceof RawList) {
            return ElementType.of(ElementType.Kind.UINT, 1);
        }
        return values instanceof ComplexList
                ? ElementType.of(ElementType.Kind.COMPLEX, 2 * Double.BYTES)
                : ElementType.TEXT;
    }

    static boolean hasMissing(Column values) {
        return ((AtomicList<?, ?>) values).hasMissing();
    }

    /** Whether NumPy holds the list without a mask or levels. */
    static boolean isPlain(Column values, Form form) {
        return !(values instanceof Factor)
                && isPlain(values, typeOf(values, form).kind(), form);
    }

    private static boolean isPlain(Column values, ElementType.Kind kind, Form form) {
        return kind == ElementType.Kind.FLOAT
                || kind == ElementType.Kind.COMPLEX
                || (!hasMissing(values) && !form.has(Form.MASKED));
    }

    void write(Place place, Column values, Form form) throws IOException {
        if (values instanceof Factor factor) {
            categorical(place, factor, form);
            return;
        }
        ElementType type = typeOf(values, form);
        if (isPlain(values, type.kind(), form)) {
            typedArray(place, values, type, form, values.length());
        } else if (type.equals(ElementType.TEXT) && !form.has(Form.MASKED) && !prefersNullableStrings) {
            categorical(place, Bioc.factorize(values), Form.NONE);
        } else {
            masked(place, values, type, form);
        }
    }

    /** Plain values, with the last dimension running fastest. Without dimensions, it is a scalar. */
    void array(Place place, Column values, Form form, long... shape) throws IOException {
        typedArray(place, values, typeOf(values, form), form, shape);
    }

    private void typedArray(Place place, Column values, ElementType type, Form form, long... shape) throws IOException {
        boolean isText = type.equals(ElementType.TEXT);
        if (isText && form.has(Form.BYTES)) {
            options.warn(place.path() + " had strings of bytes, which are written as text");
        }
        Column checked = isText ? text.checked(place.path(), (StringList) values) : values;
        Encoding.mark(
                place.parent().array(place.name(), type, checked, shape),
                isText
                        ? (shape.length == 0 ? "string" : "string-array")
                        : (shape.length == 0 ? "numeric-scalar" : "array"));
    }

    private void masked(Place place, Column values, ElementType type, Form form) throws IOException {
        boolean isText = type.equals(ElementType.TEXT);
        GroupOutput group = place.group(
                isText
                        ? "nullable-string-array"
                        : values instanceof BooleanList ? "nullable-boolean" : "nullable-integer");
        if (isText) {
            group.attribute(Encoding.NA_VALUE, form.has(Form.NAN) ? "NaN" : "NA");
        }
        Column blank = values instanceof StringList
                ? StringList.of(isText ? "" : "0")
                : Bioc.cast(BooleanList.of(false), values.getClass());
        array(Place.in(group, place.path(), "values"), Bioc.fillMissing(values, blank), Form.of(type), values.length());
        array(Place.in(group, place.path(), "mask"), Bioc.isMissing(values), Form.NONE, values.length());
    }

    /** pandas has no missing category, so such a level's values become missing. */
    private void categorical(Place place, Factor factor, Form form) throws IOException {
        StringList levels = factor.levels();
        int missing = IntStream.range(0, levels.length())
                .filter(levels::isMissing)
                .findFirst()
                .orElse(levels.length());
        if (missing < levels.length()) {
            options.warn("the level NA of " + place.path() + " is left out, and its values become missing");
            levels = levels.take(
                    Positions.range(levels.length(), missing, missing + 1).complement());
        }
        IntegerList given = factor.codes();
        int[] codes = new int[given.length()];
        for (int row = 0; row < codes.length; row++) {
            int code = given.getOrElse(row, missing);
            codes[row] = code == missing ? -1 : code > missing ? code - 1 : code;
        }
        int bytes = levels.length() < Byte.MAX_VALUE ? 1 : levels.length() < Short.MAX_VALUE ? 2 : Integer.BYTES;
        GroupOutput group = place.group("categorical");
        group.attribute("ordered", factor.isOrdered());
        ElementType codeType = ElementType.of(ElementType.Kind.INT, bytes);
        array(Place.in(group, place.path(), "categories"), Labels.restore(levels, form), form, levels.length());
        typedArray(Place.in(group, place.path(), "codes"), IntegerList.adopt(codes), codeType, Form.NONE, codes.length);
    }
}
