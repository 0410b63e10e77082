package org.biocj.benchmarks.cases;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.biocj.experiments.Variants;
import org.biocj.matrix.DenseMatrix;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.Formats;

/** The cases of the section vcf, and the process that only reads a file. */
public final class VcfCases {
    private final Cases cases;

    VcfCases(Cases cases) {
        this.cases = cases;
    }

    /** Reads a file, and prints its checksum. */
    public static void main(String[] files) throws IOException {
        System.out.println(
                total(Formats.read(Path.of(files[0]), Variants.class)).get(0));
    }

    void run() {
        for (String name : List.of("calls", "sites")) {
            String file = name + ".vcf.gz";
            cases.time("read " + name, () -> Formats.read(cases.path(file), Variants.class), VcfCases::total);
            cases.time(
                    "write " + name,
                    () -> cases.write(cases.input(file, Variants.class), file),
                    written -> total(Formats.read(written, Variants.class)));
            cases.forget();
        }
    }

    private static DoubleList total(Variants variants) {
        IntegerList values = variants.columnCount() == 0
                ? variants.info().integers("AN0")
                : (IntegerList)
                        variants.assaysAsGiven().get("DP", DenseMatrix.class).values();
        long total = 0;
        for (int row = 0; row < values.length(); row++) {
            total += values.getOrElse(row, 0);
        }
        return DoubleList.of((double) total);
    }
}
