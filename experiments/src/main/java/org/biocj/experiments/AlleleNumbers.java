package org.biocj.experiments;

import java.util.Arrays;
import java.util.Objects;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.Axis;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;
import org.biocj.utils.Problem;

/** Which allele of its calls each row of expanded variants stands for. R's ExpandedVCF does not record it. */
final class AlleleNumbers {
    private AlleleNumbers() {}

    /** 1 for each row, but missing where its site recurs or its calls name a further allele. */
    static IntegerList infer(Variants variants) {
        BiocFrame sites = BiocFrame.builder()
                .column("range", variants.bareRanges)
                .column("ref", variants.ref().letters())
                .build();
        BooleanList recurs = Bioc.duplicated(sites).or(Bioc.reverse(Bioc.duplicated(Bioc.reverse(sites))));
        int[] numbers = new int[variants.rowCount()];
        Arrays.setAll(numbers, row -> recurs.get(row) ? IntegerList.MISSING : 1);
        NamedList assays = variants.assaysAsGiven();
        if (assays.names().contains("GT") && assays.getOrNull("GT") instanceof Genotypes calls) {
            int[] highest = calls.calls().asList().stream()
                    .mapToInt(call -> Arrays.stream(Genotypes.parse(call)).max().orElse(0))
                    .toArray();
            for (int row = 0; row < numbers.length; row++) {
                for (int sample = 0; sample < calls.columnCount(); sample++) {
                    numbers[row] = highest[calls.code(row, sample)] > 1 ? IntegerList.MISSING : numbers[row];
                }
            }
        }
        return IntegerList.adopt(numbers);
    }

    static IntegerList known(String operation, Variants expanded) {
        IntegerList numbers = Objects.requireNonNull(expanded.alleleNumbers);
        for (int row = 0; row < numbers.length(); row++) {
            if (numbers.isMissing(row)) {
                throw Problem.doubt(operation + ": row " + row + " (" + expanded.bareRanges.cell(row)
                                + ") is one of several alleles of an expanded variant, and nothing says which number it"
                                + " has in the calls")
                        .withRemedy("start from the variants as they were before R's expand")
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
        return all.columnNames().contains(name)
                ? all.integers(name)
                : IntegerList.of().take(Positions.missing(0, all.rowCount()));
    }
}
