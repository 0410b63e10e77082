package org.biocj.examples;

import java.io.IOException;
import java.nio.file.Path;
import java.util.List;
import org.biocj.frame.BiocFrame;
import org.biocj.frame.Merge;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Column;
import org.biocj.utils.ColumnPart;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Inputs;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.format.Formats;

/** Defines a column type, uses it in a frame, and writes it to R as an S4 class of a package, or as its parts. */
public final class OwnType {
    private OwnType() {}

    /** An estimate and its standard error, for each row. */
    private record Estimates(DoubleList values, DoubleList errors) implements Column {
        @Override
        public int length() {
            return values.length();
        }

        @Override
        public Estimates take(Positions rows) {
            return new Estimates(values.take(rows), errors.take(rows));
        }

        @Override
        public Estimates concatenate(Inputs<?> inputs) {
            Inputs<Estimates> all = inputs.as(Estimates.class);
            return new Estimates(
                    all.part("values", Estimates::values).combineRows(),
                    all.part("errors", Estimates::errors).combineRows());
        }

        @Override
        public boolean isMissing(int row) {
            return values.isMissing(row);
        }

        @Override
        public String cell(int row) {
            return isMissing(row) ? "NA" : values.cell(row) + " +/- " + errors.cell(row);
        }

        @Override
        public List<Column> keys() {
            return List.of(values, errors);
        }

        @Override
        public List<ColumnPart> parts() {
            return List.of(new ColumnPart("value", values), new ColumnPart("error", errors));
        }
    }

    private static final class EstimatesMapping implements Mapping<Estimates> {
        @Override
        public Class<Estimates> type() {
            return Estimates.class;
        }

        @Override
        public boolean reads(NodeReader in) {
            return in.classes().contains("Estimates");
        }

        @Override
        public Estimates read(NodeReader in) {
            return new Estimates(
                    in.slot("value").value(DoubleList.class), in.slot("error").value(DoubleList.class));
        }

        @Override
        public RNode write(Estimates estimates, NodeWriter out) {
            return out.s4("Estimates", "mylab")
                    .slot("value", estimates.values())
                    .slot("error", estimates.errors())
                    .build();
        }
    }

    /** Takes the file to write. A second one, whose name starts with "parts-", is written beside it. */
    public static void main(String[] arguments) throws IOException {
        BiocFrame effects = BiocFrame.builder()
                .column("gene", StringList.of("ALPHA", "BETA"))
                .column("effect", new Estimates(DoubleList.of(1.5, -0.25), DoubleList.of(0.5, 0.1)))
                .build();
        BiocFrame panel = BiocFrame.builder()
                .column("gene", StringList.of("GAMMA", "ALPHA", "BETA"))
                .build();

        RdsOptions options = RdsOptions.defaults().withMapping(new EstimatesMapping());
        Path file = Path.of(arguments[0]);
        Rds.write(Merge.on("gene").left(panel, effects).sortBy("effect"), file, options);
        System.out.println(Rds.read(file, BiocFrame.class, options));

        // Without the mapping, as in every other format, the column is written as its parts.
        Path plain = file.resolveSibling("parts-" + file.getFileName());
        Formats.write(effects, plain);
        System.out.println(Formats.read(plain, BiocFrame.class));
    }
}
