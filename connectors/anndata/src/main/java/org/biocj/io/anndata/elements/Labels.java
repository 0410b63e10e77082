package org.biocj.io.anndata.elements;

import java.math.BigInteger;
import java.util.Optional;
import java.util.OptionalDouble;
import org.biocj.io.anndata.store.ElementType;
import org.biocj.io.anndata.store.StoredText;
import org.biocj.utils.AtomicList;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Numeral;

/** Levels and row names are text here, while pandas has categories and indexes of any type. */
final class Labels {
    private Labels() {}

    /** The values as text, with the digits that tell a number from all others of its stored type. */
    static StringList of(Column column, Form form) {
        return StoredText.labels(column, form.type().equals(Optional.of(ElementType.FLOAT32)));
    }

    /** The values that the labels were made from, if they are still those of the form's type; otherwise the labels. */
    static AtomicList<?, ?> restore(StringList labels, Form form) {
        ElementType type = form.type().orElse(ElementType.TEXT);
        AtomicList<?, ?> values = switch (type.kind()) {
            case BOOL ->
                BooleanList.generate(
                        labels.length(),
                        labels::isMissing,
                        row -> labels.get(row).equals("TRUE"));
            case FLOAT -> numbers(labels, type.equals(ElementType.FLOAT32));
            case INT, UINT -> areLongs(labels) ? labels.parseLongs() : labels;
            default -> labels;
        };
        return of(values, form).equals(labels) ? values : labels;
    }

    private static boolean areLongs(StringList labels) {
        return labels.asList().stream()
                .allMatch(text -> text == null
                        || (text.matches("-?\\d{1,19}")
                                && new BigInteger(text).abs().bitLength() < Long.SIZE));
    }

    private static DoubleList numbers(StringList labels, boolean isSingle) {
        double[] numbers = new double[labels.length()];
        for (int row = 0; row < numbers.length; row++) {
            OptionalDouble number = labels.isMissing(row) ? OptionalDouble.empty() : Numeral.any(labels.get(row));
            numbers[row] = number.isEmpty()
                    ? DoubleList.MISSING
                    : isSingle ? (double) (float) number.getAsDouble() : number.getAsDouble();
        }
        return DoubleList.adopt(numbers);
    }
}
