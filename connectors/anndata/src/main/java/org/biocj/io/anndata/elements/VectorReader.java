package org.biocj.io.anndata.elements;

import java.util.stream.IntStream;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredArray;
import org.biocj.io.anndata.store.StoredGroup;
import org.biocj.io.anndata.store.StoredNode;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.format.FormatOptions;

/**
 * Reads AnnData's scalars, vectors, nullable arrays and categoricals. A file from before anndata 0.7 {@code
 * predatesScalars}: it has a single string in an array of one.
 */
record VectorReader(FormatOptions options, boolean predatesScalars) {
    /** A vector, and how it was stored. */
    record Vector(Column values, Form form) {
        Column withForm() {
            return form.on(values);
        }

        StringList labels() {
            return Labels.of(values, form);
        }
    }

    Vector read(StoredNode node) {
        if (Encoding.isNone(node)) {
            throw node.failure(Problem.Kind.UNSUPPORTED, "holds no values");
        }
        if (node instanceof StoredArray array) {
            return plain(array);
        }
        StoredGroup group = Members.group(node);
        String encoding = Encoding.of(group);
        if (encoding.equals("categorical")) {
            return factor(Members.array(group, "codes"), Members.get(group, "categories"), group);
        }
        if (!encoding.startsWith("nullable-")) {
            throw group.failure(Problem.Kind.UNSUPPORTED, "has the encoding \"" + encoding + "\", which is not read");
        }
        return masked(group, encoding.equals("nullable-boolean"));
    }

    private Vector plain(StoredArray array) {
        int rank = array.shape().length;
        ElementType type = array.type();
        if (rank > 1 || type.kind() == ElementType.Kind.RECORD) {
            throw array.failure(Problem.Kind.UNSUPPORTED, "is not a vector of single values");
        }
        Column values = array.values();
        boolean isText = type.kind() == ElementType.Kind.TEXT;
        if (values instanceof StringList && !isText) {
            options.note(array.path() + " is read as text, since no type of number holds all its values exactly");
        }
        return new Vector(
                values,
                Form.of(type)
                        .with(Form.ARRAY, rank == 1 && !(isText && predatesScalars))
                        .with(Form.OBJECTS, isText && array.hasTextAsObjects())
                        .with(Form.BYTES, isText && Encoding.of(array).matches("array|bytes")));
    }

    private Vector masked(StoredGroup group, boolean isBoolean) {
        StoredArray stored = Members.array(group, "values");
        Column values = isBoolean ? flags(stored) : plain(stored).values();
        BooleanList mask = flags(Members.array(group, "mask"));
        if (mask.length() != values.length()) {
            throw group.failure(
                    Problem.Kind.DAMAGE, "has a mask of " + mask.length() + " for " + values.length() + " values");
        }
        Form form = Form.of(isBoolean ? ElementType.BOOLEAN : stored.type())
                .with(Form.MASKED)
                .with(Form.NAN, group.word(Encoding.NA_VALUE).equals("NaN"));
        int[] kept = IntStream.range(0, mask.length())
                .map(row -> mask.getOrElse(row, true) ? Positions.MISSING : row)
                .toArray();
        return new Vector(values.take(Positions.adopt(kept.length, kept)), form);
    }

    /** R's writers store booleans as numbers. */
    private BooleanList flags(StoredArray array) {
        Column values = plain(array).values();
        if (values instanceof BooleanList flags) {
            return flags;
        }
        IntegerList numbers = integers(array, values);
        return BooleanList.generate(numbers.length(), numbers::isMissing, row -> numbers.get(row) != 0);
    }

    /** The codes and levels of a factor. The last node says whether it is ordered. */
    Vector factor(StoredArray codes, StoredNode levels, StoredNode ordering) {
        // Levels that are categorical in turn could lead in a circle.
        if (levels instanceof StoredGroup && !Encoding.of(levels).startsWith("nullable-")) {
            throw levels.failure(Problem.Kind.DAMAGE, "is not a list of levels");
        }
        Vector categories = read(levels);
        IntegerList found = codes(integers(codes, plain(codes).values()));
        if (!fits(found, categories.values().length())) {
            throw codes.failure(Problem.Kind.DAMAGE, "has a code beyond the levels in " + levels.path());
        }
        return new Vector(
                Factor.fromCodes(found, categories.labels())
                        .withOrdered(ordering.word("ordered").matches("(?i)true|1")),
                categories.form().type().map(Form::of).orElse(Form.NONE).with(Form.CATEGORICAL));
    }

    /** A negative code is a missing value. */
    static IntegerList codes(IntegerList stored) {
        int[] codes = new int[stored.length()];
        for (int row = 0; row < codes.length; row++) {
            int code = stored.getOrElse(row, -1);
            codes[row] = code < 0 ? IntegerList.MISSING : code;
        }
        return IntegerList.adopt(codes);
    }

    static boolean fits(IntegerList codes, int levelCount) {
        return IntStream.range(0, codes.length()).allMatch(row -> codes.getOrElse(row, -1) < levelCount);
    }

    private static IntegerList integers(StoredArray array, Column values) {
        if (values instanceof IntegerList integers) {
            return integers;
        }
        if ((values instanceof DoubleList || values instanceof LongList) && ElementType.INT32.holds(values)) {
            return Bioc.cast(values, IntegerList.class);
        }
        throw array.failure(Problem.Kind.DAMAGE, "does not hold small whole numbers");
    }
}
