package org.biocj.io.text;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.testing.Recorded;
import org.biocj.utils.format.Formats;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.junit.jupiter.api.io.TempDir;

/** Text opens with the values that R reads from it, also after a trip through our writer. */
class TextReadingTest {
    private static final String TABLE =
            "\"\",\"n\",\"x\",\"ok\",\"note\"\n\"a\",-3,1e-3,TRUE,\"p,'q'\"\n\"b\",NA,-Inf,FALSE,NA\n";
    private static final String MARKET =
            "%%MatrixMarket matrix coordinate real symmetric\n3 3 3\n1 1 0.5\n3 1 -2\n3 2 7\n";

    @RegisterExtension
    static final Recorded R = new Recorded("table <- r'(" + TABLE + ")'; market <- r'(" + MARKET + ")'")
            .viewing(BiocFrame.class, BiocFrame::columns)
            .viewing(Matrix.class, matrix -> DenseMatrix.copyOf(matrix).values());

    @TempDir
    Path folder;

    private <T> void expect(String expression, String name, String text, Class<T> type) throws IOException {
        T value = Formats.read(Files.writeString(folder.resolve(name), text), type);
        Path copy = folder.resolve(name + ".gz");
        Formats.write(value, copy);

        R.expect(expression, value);
        R.expect(expression, Formats.read(copy, type));
    }

    @Test
    void aTable() throws IOException {
        expect("read.csv(text = table, row.names = 1)", "table.csv", TABLE, BiocFrame.class);
    }

    @Test
    void aSymmetricMatrix() throws IOException {
        expect(
                "file <- tempfile(); cat(market, file = file); Matrix::readMM(file)",
                "matrix.mtx",
                MARKET,
                Matrix.class);
    }
}
