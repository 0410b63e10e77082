package org.biocj.io.hdf5.write;

import java.nio.ByteBuffer;
import org.biocj.io.hdf5.file.Datatype;
import org.biocj.matrix.ValueType;
import org.biocj.utils.DoubleList;
import org.biocj.utils.IntegerList;

/** The ways to store a matrix's cells. None changes a value. */
enum CellType {
    BOOLEAN(Datatype.BOOLEAN),
    COUNT(Datatype.INT32),
    INTEGER(Datatype.INT32),
    LONG(Datatype.INT64),
    SINGLE(Datatype.FLOAT32),
    DOUBLE(Datatype.FLOAT64),
    R_LOGICAL(Datatype.INT8),
    R_INTEGER(Datatype.INT32);

    @SuppressWarnings("ImmutableEnumChecker") // A datatype never changes.
    final Datatype stored;

    /** Ends the writing of a matrix that has a cell which its type cannot hold. */
    static final class Misfit extends RuntimeException {
        private static final long serialVersionUID = 1;

        Misfit() {
            super(null, null, false, false);
        }
    }

    CellType(Datatype stored) {
        this.stored = stored;
    }

    /** Stores a cell at a position in bytes. */
    void put(ByteBuffer target, int at, double cell) {
        if (this == INTEGER || this == COUNT) {
            int whole = (int) cell;
            require(whole == cell && whole > (this == COUNT ? -1 : IntegerList.MISSING));
            target.putInt(at, whole);
        } else if (this == LONG) {
            require(cell == Math.rint(cell) && Math.abs(cell) < 0x1p63);
            target.putLong(at, (long) cell);
        } else if (this == SINGLE) {
            require(fitsSingle(cell));
            target.putFloat(at, (float) cell);
        } else if (this == DOUBLE) {
            target.putDouble(at, cell);
        } else if (this == R_INTEGER) {
            target.putInt(at, ValueType.INTEGER.narrow(cell));
        } else {
            int flag = ValueType.BOOLEAN.narrow(cell);
            require(flag != IntegerList.MISSING || this == R_LOGICAL);
            target.put(at, flag == IntegerList.MISSING ? Byte.MIN_VALUE : (byte) flag);
        }
    }

    /** Whether a float holds the cell. It cannot tell R's missing value from NaN. */
    static boolean fitsSingle(double cell) {
        return (float) cell == cell || (Double.isNaN(cell) && !DoubleList.isMissingValue(cell));
    }

    private static void require(boolean fits) {
        if (!fits) {
            throw new Misfit();
        }
    }
}
