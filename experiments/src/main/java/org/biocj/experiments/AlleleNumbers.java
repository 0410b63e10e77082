package org.biocj.experiments;

import java.util.Objects;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;

/** Which allele of its calls each row of expanded variants stands for. R's ExpandedVCF does not record it. */
final class AlleleNumbers {
    private AlleleNumbers() {}

    static IntegerList unknown(int rows) {
        return IntegerList.of().take(Positions.missing(0, rows));
    }

    static IntegerList known(String operation, Variants expanded) {
        IntegerList numbers = Objects.requireNonNull(expanded.alleleNumbers);
        for (int row = 0; row < numbers.length(); row++) {
            if (numbers.isMissing(row)) {
                throw Problem.doubt(operation + ": row " + row + " (" + expanded.bareRanges.cell(row)
                                + ") is one allele of an expanded variant, and nothing says which number it"
                                + " has in the calls")
                        .withRemedy(
                                "start from the variants as they were before R's expand; or, if each had one alternative allele, call"
                                        + " genotypes().dosages(1)")
                        .exception();
            }
        }
        return numbers;
    }

    static IntegerList combine(ExperimentBinding<Variants> binding) {
        String name = "allele number";
        BiocFrame all = binding.frame(
                Axis.ROWS,
                "row data",
                each -> BiocFrame.builder()
                        .column(name, Objects.requireNonNull(each.alleleNumbers))
                        .build());
        return all.columnNames().contains(name) ? all.integers(name) : unknown(all.rowCount());
    }
}
