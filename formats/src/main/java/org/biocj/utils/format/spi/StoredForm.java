package org.biocj.utils.format.spi;

import java.util.List;
import java.util.stream.Stream;
import org.biocj.matrix.Matrix;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;

/**
 * How a file stored a value, where its Java class does not say: that an {@code IntegerList} was {@code int8}, for example. It
 * rides on the value through subsets, renamings and copies, and a writer follows it as long as the values fit. A value that is
 * computed from it, or cast, has none, and neither has its container or any of its parts.
 *
 * @param words the reader's own description, such as {@code "int8 masked"}
 */
public record StoredForm(String words) {
    /** Among the forms of a combined value, this stands for the inputs that had none. */
    public static final StoredForm NONE = new StoredForm("");

    /** The forms of a value: none, its own, or those of all the values that it was combined from. */
    public static List<StoredForm> of(Object value) {
        return Extras.on(value).forms().stream().map(StoredForm::new).toList();
    }

    /**
     * The value with this form too. A matrix that carries no extras, such as one in a file, becomes a lazy view, so pass it as
     * a {@code Matrix}. Any other value that carries none is given back as it is.
     */
    @SuppressWarnings("unchecked") // A value keeps its class when it gets extras.
    public <T> T on(T value) {
        Object held = value instanceof Matrix matrix && !(value instanceof Extensible) ? matrix.lazy() : value;
        if (!(held instanceof Extensible carrier)) {
            return value;
        }
        Extras extras = carrier.extras();
        return (T) carrier.withExtras(extras.withForms(
                Stream.concat(extras.forms().stream(), Stream.of(words)).toList()));
    }
}
