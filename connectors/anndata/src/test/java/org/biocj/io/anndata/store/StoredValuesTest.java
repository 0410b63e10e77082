package org.biocj.io.anndata.store;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.HexFormat;
import org.biocj.io.anndata.store.ElementType.Kind;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.LongList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;

class StoredValuesTest {
    private static final ElementType FLOAT16 = ElementType.of(Kind.FLOAT, 2);
    private static final ElementType UINT64 = ElementType.of(Kind.UINT, 8);

    @Test
    void theExtremesOfEachTypeComeBack() {
        assertBytes(ElementType.of(Kind.INT, 1), IntegerList.of(-128, 127), "807f");
        assertBytes(ElementType.of(Kind.UINT, 2), IntegerList.of(65535), "ffff");
        assertBytes(ElementType.INT32, LongList.of(Integer.MIN_VALUE), "00000080");
        assertBytes(ElementType.of(Kind.UINT, 4), LongList.of(4294967295L), "ffffffff");
        assertBytes(ElementType.INT64, StringList.of("-9223372036854775808"), "0000000000000080");
        assertBytes(UINT64, StringList.of("18446744073709551615"), "ffffffffffffffff");
        assertBytes(FLOAT16, DoubleList.of(1, -65504, 0x1p-24, Double.POSITIVE_INFINITY), "003cfffb0100007c");
    }

    private static void assertBytes(ElementType type, Column values, String hex) {
        byte[] bytes = HexFormat.of().parseHex(hex);
        assertThat(StoredValues.encode(type, values)).isEqualTo(bytes);
        assertThat(StoredValues.decode(type, ByteBuffer.wrap(bytes).order(ByteOrder.LITTLE_ENDIAN)))
                .isEqualTo(values);
    }

    @Test
    void aTypeHoldsOnlyWhatItKeepsExactly() {
        assertThat(FLOAT16.holds(DoubleList.of(2048, Double.NaN, DoubleList.MISSING)))
                .isTrue();
        assertThat(FLOAT16.holds(DoubleList.of(2049))).isFalse();
        assertThat(FLOAT16.holds(DoubleList.of(65536))).isFalse();
        assertThat(ElementType.FLOAT64.holds(LongList.of((1L << 53) + 1))).isFalse();
        assertThat(ElementType.INT64.holds(DoubleList.of(0x1p63))).isFalse();
        assertThat(UINT64.holds(DoubleList.of(0x1p63))).isTrue();
        assertThat(UINT64.holds(IntegerList.of(-1))).isFalse();
        assertThat(UINT64.holds(StringList.of("007"))).isFalse();
        assertThat(ElementType.INT32.holds(DoubleList.of(0.5))).isFalse();
        assertThat(ElementType.BOOLEAN.holds(IntegerList.of(2))).isFalse();
    }
}
