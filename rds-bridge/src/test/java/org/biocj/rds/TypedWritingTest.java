package org.biocj.rds;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.time.LocalDate;
import java.util.Arrays;
import java.util.HexFormat;
import org.biocj.matrix.DenseMatrix;
import org.biocj.rds.literal.Compression;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Complex;
import org.biocj.utils.ComplexList;
import org.biocj.utils.DateList;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.RawList;
import org.biocj.utils.StringList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

/** Values made in Java give the very bytes that R writes for them. */
class TypedWritingTest {
    /** The header names the writer's version and encoding. */
    private static final int HEADER = 23;

    @RegisterExtension
    static final Recorded R = new Recorded("""
            bytes <- function(x) paste(serialize(x, NULL)[-(1:23)], collapse = "")
            """);

    private static String bytes(Object value) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Rds.write(value, out, RdsOptions.defaults().withCompression(Compression.NONE));
        return HexFormat.of().formatHex(out.toByteArray(), HEADER, out.size());
    }

    @Test
    void vectors() throws IOException {
        R.expect("bytes(c(TRUE, FALSE, NA))", bytes(BooleanList.copyOf(Arrays.asList(true, false, null))));
        R.expect(
                "bytes(c(a = -7L, b = NA))",
                bytes(IntegerList.of(-7, IntegerList.MISSING).withNames(Names.of("a", "b"))));
        R.expect("bytes(c(0.1, -Inf))", bytes(DoubleList.of(0.1, Double.NEGATIVE_INFINITY)));
        R.expect("bytes(enc2utf8(c('a', 'é', '', NA)))", bytes(StringList.of("a", "é", "", null)));
        R.expect(
                "bytes(list(NULL, as.raw(200), 1+2i))",
                bytes(NamedList.of(null, RawList.of((byte) 200), ComplexList.of(new Complex(1, 2)))));
    }

    @Test
    void valuesWithAttributes() throws IOException {
        R.expect("bytes(factor(c('b', NA, 'a')))", bytes(Bioc.factorize(StringList.of("b", null, "a"))));
        R.expect("bytes(ordered('a'))", bytes(Factor.of("a").withOrdered(true)));
        R.expect("bytes(as.Date('2001-02-03'))", bytes(DateList.of(LocalDate.of(2001, 2, 3))));
        R.expect(
                "bytes(matrix(c(1, 2), 1, dimnames = list('g', NULL)))",
                bytes(DenseMatrix.of(1, 2, DoubleList.of(1, 2)).withRowNames(Names.of("g"))));
    }
}
