package org.biocj.spark;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.spark.sql.connector.read.InputPartition;
import org.biocj.utils.Positions;

/**
 * The work of one task: a file, a 10x folder, or a share of the cells of an HDF5 file. It is no record, because Spark's
 * Kryo cannot serialise those.
 */
final class Piece implements InputPartition {
    private static final long serialVersionUID = 1;

    private final String file;
    private final String[] members;
    private final long hdf5Bytes;
    private final int index;
    private final int count;

    private Piece(String file, String[] members, long hdf5Bytes, int index, int count) {
        this.file = file;
        this.members = members;
        this.hdf5Bytes = hdf5Bytes;
        this.index = index;
        this.count = count;
    }

    /**
     * A whole file or folder.
     *
     * @param members the files that a reader needs
     * @param hdf5Bytes the size of the HDF5 file that holds the assays, or else 0
     */
    static Piece whole(String file, List<String> members, long hdf5Bytes) {
        return new Piece(file, members.toArray(String[]::new), hdf5Bytes, 0, 1);
    }

    String file() {
        return file;
    }

    List<String> members() {
        return List.of(members);
    }

    boolean isFolder() {
        return !members().contains(file);
    }

    boolean isLocal() {
        return file.startsWith("file:");
    }

    boolean isWhole() {
        return count == 1;
    }

    /** What a message that begins with the file calls this piece. */
    String subject() {
        return isWhole() ? "it" : "share " + (index + 1) + " of " + count + " of its cells";
    }

    /** Shares of about so many bytes. They are fractions of the cells, so that planning opens no file. */
    Stream<Piece> split(long bytes, int most) {
        int shares = (int) Math.max(1, Math.min(most, (hdf5Bytes - 1) / Math.max(1, bytes) + 1));
        return IntStream.range(0, shares).mapToObj(share -> new Piece(file, members, hdf5Bytes, share, shares));
    }

    /** This piece's share of so many cells. */
    Positions cells(int cellCount) {
        return Positions.range(
                cellCount, (int) ((long) cellCount * index / count), (int) ((long) cellCount * (index + 1) / count));
    }
}
