package org.biocj.io.text;

import java.util.List;
import java.util.function.LongConsumer;
import org.biocj.io.text.Flattening.Flat;
import org.biocj.matrix.MatrixReader;
import org.biocj.matrix.ValueType;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;
import org.biocj.utils.format.spi.TextView;
import org.biocj.utils.format.text.TextBuffer;
import org.biocj.utils.format.text.TextOutput;

/** A block of a table's rows. It reads its part of each matrix at once, so that one reader goes through a matrix in order. */
final class TableRows implements TextOutput.Block {
    private final Flat[] columns;
    private final FieldWriter fields;
    private final LongConsumer guarded;
    private final int from;

    /** By column and row; empty for a column that is no matrix. */
    private final double[][][] lines;

    TableRows(List<Flat> columns, FieldWriter.Style style, int from, int to, LongConsumer guarded) {
        this.columns = columns.toArray(Flat[]::new);
        this.from = from;
        this.guarded = guarded;
        fields = new FieldWriter(style);
        lines = new double[columns.size()][0][];
        for (int i = 0; i < lines.length; i++) {
            MatrixReader reader = this.columns[i].reader();
            if (reader != null) {
                lines[i] = new double[to - from][this.columns[i].names().size()];
                for (int row = from; row < to; row++) {
                    reader.read(row, lines[i][row - from]);
                }
            }
        }
    }

    @Override
    public void write(int row, TextBuffer text) {
        boolean startsRow = true;
        for (int i = 0; i < columns.length; i++) {
            if (columns[i].reader() == null) {
                cell(columns[i], row, fields.separate(startsRow, text), text);
                startsRow = false;
            } else {
                ValueType type = columns[i].type();
                for (double value : lines[i][row - from]) {
                    fields.number(value, type, fields.separate(startsRow, text), text);
                    startsRow = false;
                }
            }
        }
        text.put('\n');
    }

    private void cell(Flat flat, int row, boolean startsRow, TextBuffer text) {
        Column column = flat.values();
        double number;
        if (column instanceof DoubleList doubles) {
            number = doubles.getOrElse(row, DoubleList.MISSING);
        } else if (column instanceof IntegerList wholes) {
            number = wholes.isMissing(row) ? DoubleList.MISSING : wholes.get(row);
        } else if (column instanceof BooleanList flags) {
            number = flags.isMissing(row) ? DoubleList.MISSING : flags.get(row) ? 1 : 0;
        } else {
            if (!flat.copy(row, text)) {
                String spelt = TextView.of(column).getOrNull(row);
                if (column instanceof TextView) {
                    fields.text(spelt, startsRow, text);
                } else {
                    fields.bare(spelt, startsRow, text);
                }
            }
            return;
        }
        fields.number(number, flat.type(), startsRow, text);
    }

    @Override
    public void finish() {
        guarded.accept(fields.guardedCount());
    }
}
