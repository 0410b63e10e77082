package org.biocj.experiments;

import java.util.Arrays;
import java.util.function.IntFunction;
import java.util.function.IntUnaryOperator;
import org.biocj.matrix.Axis;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.PlannedMatrix;
import org.biocj.matrix.ReadPlan;
import org.biocj.matrix.ValueType;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;

/** The copies of an allele in each call, counted when they are read. */
final class Dosages extends PlannedMatrix {
    /** Stands for all alleles but REF. */
    static final int ALTERNATIVES = -1;

    private final Genotypes genotypes;
    private final IntUnaryOperator alleleOfVariant;

    /** By allele, the dosage of each distinct call. */
    private final PartCache<double[]> tables = new PartCache<>();

    Dosages(Genotypes genotypes, IntUnaryOperator alleleOfVariant) {
        super(genotypes.rowCount(), genotypes.columnCount());
        this.genotypes = genotypes;
        this.alleleOfVariant = alleleOfVariant;
    }

    private double[] table(int allele) {
        return genotypes.calls().asList().stream()
                .map(Genotypes::parse)
                .mapToDouble(call -> Arrays.stream(call).anyMatch(each -> each == IntegerList.MISSING)
                        ? DoubleList.MISSING
                        : Arrays.stream(call)
                                .filter(each -> allele == ALTERNATIVES ? each > 0 : each == allele)
                                .count())
                .toArray();
    }

    @Override
    public MatrixReader reader(ReadPlan plan) {
        int start = plan.checkedFor(this).blockStart();
        int length = plan.blockLength();
        IntFunction<double[]> make = this::table;
        if (plan.axis() == Axis.ROWS) {
            return (variant, buffer) -> {
                double[] table = tables.get(alleleOfVariant.applyAsInt(variant), make);
                for (int i = 0; i < length; i++) {
                    buffer[i] = table[genotypes.code(variant, start + i)];
                }
            };
        }
        return (sample, buffer) -> {
            for (int i = 0; i < length; i++) {
                buffer[i] = tables.get(alleleOfVariant.applyAsInt(start + i), make)[genotypes.code(start + i, sample)];
            }
        };
    }

    @Override
    public Axis fastAxis() {
        return Axis.ROWS;
    }

    @Override
    public ValueType valueType() {
        return ValueType.INTEGER;
    }

    @Override
    public Names rowNames() {
        return genotypes.rowNames();
    }

    @Override
    public Names columnNames() {
        return genotypes.columnNames();
    }
}
