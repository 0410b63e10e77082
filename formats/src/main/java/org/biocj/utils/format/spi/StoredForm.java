package org.biocj.utils.format.spi;

import java.util.List;
import org.biocj.utils.Extensible;
import org.biocj.utils.Extras;

/**
 * How a file stored a value, where its Java class does not say: that an {@code IntegerList} was {@code int8}, for example. It
 * rides on the value through subsets, and a writer follows it as long as the values fit. A value that replaces it has none.
 *
 * @param words the reader's own description, such as {@code "int8 masked"}
 */
public record StoredForm(String words) {
    /** The forms of a value: none, its own, or those of all the values that it was combined from. */
    public static List<StoredForm> of(Object value) {
        return Extras.on(value).origins(StoredForm.class);
    }

    /** The value with this form. A value that carries no extras is given back as it is. */
    @SuppressWarnings("unchecked") // A value keeps its class when it gets extras.
    public <T> T on(T value) {
        return value instanceof Extensible carrier
                ? (T) carrier.withExtras(carrier.extras().withOrigin(this))
                : value;
    }
}
