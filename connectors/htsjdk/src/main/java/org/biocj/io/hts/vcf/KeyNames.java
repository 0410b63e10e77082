package org.biocj.io.hts.vcf;

import java.nio.charset.StandardCharsets;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import java.util.function.IntFunction;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** The keys of INFO or FORMAT that are to be written. */
final class KeyNames {
    private final Names names;
    private final byte[][] bytes;
    private final StringList orders;
    private final String separator;

    /** The orders are those of a {@link Wording}. */
    KeyNames(String section, Names names, int count, StringList orders, String separator) {
        this.names = names;
        this.orders = orders;
        this.separator = separator;
        bytes = new byte[count][];
        for (int key = 0; key < count; key++) {
            String name = names.isPresent() ? Objects.requireNonNullElse(names.getOrNull(key), "") : "";
            if (!Key.isName(name, separator)) {
                throw new IllegalArgumentException(
                        Text.quote(name) + " cannot be a key of " + section + "; give the field another name");
            } else if (names.indexOf(name) != key) {
                throw new IllegalArgumentException("two fields of " + section + " have the name " + Text.quote(name));
            }
            bytes[key] = name.getBytes(StandardCharsets.UTF_8);
        }
    }

    byte[] bytes(int key) {
        return bytes[key];
    }

    int indexOf(String name) {
        return names.isPresent() ? names.indexOf(name) : -1;
    }

    /** All keys in the order for one record. The first so many are those that it was read with. */
    static final class Order {
        final int[] keys;
        final int stated;

        Order(int[] keys, int stated) {
            this.keys = keys;
            this.stated = stated;
        }
    }

    /** The order of each record, for one thread. */
    IntFunction<Order> orders() {
        Map<Integer, Order> known = new HashMap<>();
        return row -> known.computeIfAbsent(orders.utf8().entry(row), entry -> order(orders.getOrNull(row)));
    }

    private Order order(@Nullable String text) {
        int[] keys = new int[bytes.length];
        boolean[] isPlaced = new boolean[keys.length];
        int count = 0;
        for (String name : text == null ? new String[0] : text.split(separator, -1)) {
            int key = indexOf(name);
            if (key >= 0 && !isPlaced[key]) {
                isPlaced[key] = true;
                keys[count++] = key;
            }
        }
        int stated = count;
        for (int key = 0; key < keys.length; key++) {
            if (!isPlaced[key]) {
                keys[count++] = key;
            }
        }
        return new Order(keys, stated);
    }
}
