package org.biocj.spark;

import java.io.IOException;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.spark.Partitioner;
import org.biocj.experiments.SummarizedExperiment;
import org.biocj.frame.BiocFrame;
import org.biocj.matrix.DenseMatrix;
import org.biocj.matrix.Matrix;
import org.biocj.matrix.SparseMatrix;
import org.biocj.utils.AtomicList;
import org.biocj.utils.Bioc;
import org.biocj.utils.BooleanList;
import org.biocj.utils.Factor;
import org.biocj.utils.NamedList;
import org.biocj.utils.Names;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import scala.Tuple2;

/**
 * Runs a {@link Summary} over all files. Executors merge the pieces of each file and then runs of files, and the driver
 * merges the runs. The order is fixed, so rounding depends neither on which task ends first nor on retries.
 */
record Reduction(Summary summary, boolean sharedFeatures, Reading reading) implements Serializable {
    private static final int FILES_PER_RUN = 16;
    private static final String FILES = "files";
    private static final String NAMED = "named";

    static SummarizedExperiment run(FileSet set, Summary summary, boolean sharedFeatures) {
        Reduction reduction = new Reduction(summary, sharedFeatures, set.reading());
        Names files = Names.copyOf(set.files().stream().map(Piece::file).toList());
        List<Tuple2<Long, Piece>> pieces = new ArrayList<>();
        for (Piece piece : set.shares()) {
            pieces.add(new Tuple2<>(((long) files.indexOf(piece.file()) << Integer.SIZE) | pieces.size(), piece));
        }
        List<SummarizedExperiment> runs = set
                .context()
                .parallelizePairs(pieces, pieces.size())
                .mapValues(piece -> Parcels.pack(reduction.reading.read(piece, reduction::summarize)))
                .repartitionAndSortWithinPartitions(new Runs(files.length()))
                .mapPartitions(
                        run -> List.of(Parcels.pack(reduction.mergeRun(run))).iterator())
                .collect()
                .stream()
                .flatMap(parcel -> unpack(parcel).stream())
                .toList();
        SummarizedExperiment result = stored(reduction.merge(runs).orElseThrow(set::allSkipped), DenseMatrix::copyOf);
        StringList skipped = Bioc.setDiff(files.values(), files(result));
        skipped.stream().forEach(file -> set.log().skip(file, "all of it is left out of the result"));
        return result.withMetadata(NamedList.builder()
                .add(FILES, files(result))
                .add("skipped", skipped)
                .build());
    }

    /** All parts of a merge are held beside its result. A sparse matrix packs a sum of counts in three bytes, not eight. */
    private static Optional<SummarizedExperiment> unpack(byte[] parcel) {
        return Parcels.unpack(parcel, SummarizedExperiment.class).map(part -> stored(part, SparseMatrix::copyOf));
    }

    private static SummarizedExperiment stored(SummarizedExperiment part, UnaryOperator<Matrix> form) {
        NamedList assays = part.assaysAsGiven();
        return part.withAssays(NamedList.copyOf(IntStream.range(0, assays.length())
                        .mapToObj(i -> form.apply(assays.get(i, Matrix.class)))
                        .toList())
                .withNames(assays.names()));
    }

    /** A piece's key has the number of its file in the upper half, and its own in the lower. */
    private static int fileOf(long key) {
        return (int) (key >>> Integer.SIZE);
    }

    private static final class Runs extends Partitioner {
        private static final long serialVersionUID = 1;
        private final int fileCount;

        Runs(int fileCount) {
            this.fileCount = fileCount;
        }

        @Override
        public int numPartitions() {
            return (fileCount - 1) / FILES_PER_RUN + 1;
        }

        @Override
        public int getPartition(Object key) {
            return fileOf((Long) key) / FILES_PER_RUN;
        }
    }

    private SummarizedExperiment summarize(OpenFile file) throws IOException {
        OpenFile.Assay assay = file.assay();
        BiocFrame features = assay.holder().rowData();
        BiocFrame.Builder plain = BiocFrame.builder()
                .rowCount(features.rowCount())
                .rowNames(assay.values().rowNames());
        for (int i = 0; i < features.columnCount(); i++) {
            if (features.column(i) instanceof AtomicList<?, ?> column
                    && features.columnNames().getOrNull(i) != null) {
                plain.column(
                        features.columnNames().get(i),
                        column instanceof Factor ? Bioc.cast(column, StringList.class) : column);
            }
        }
        return described(
                summary.of(file, assay),
                plain.build(),
                StringList.of(file.name()),
                assay.holder().rowNames().isPresent());
    }

    private static SummarizedExperiment described(
            SummarizedExperiment part, BiocFrame features, StringList files, boolean named) {
        return SummarizedExperiment.of(features, part.columnData())
                .withAssays(part.withRowNames(Names.NONE).assaysAsGiven())
                .withMetadata(NamedList.builder()
                        .add(FILES, files)
                        .add(NAMED, BooleanList.of(named))
                        .build());
    }

    /** A file of which any piece was skipped is left out altogether. */
    private Optional<SummarizedExperiment> mergeRun(Iterator<Tuple2<Long, byte[]>> pieces) {
        Map<Integer, Optional<SummarizedExperiment>> files = new TreeMap<>();
        pieces.forEachRemaining(piece -> files.merge(
                fileOf(piece._1()),
                unpack(piece._2()),
                (earlier, next) -> earlier.flatMap(left -> next.flatMap(right -> merge(List.of(left, right))))));
        return merge(files.values().stream().flatMap(Optional::stream).toList());
    }

    private Optional<SummarizedExperiment> merge(List<SummarizedExperiment> given) {
        if (given.size() < 2) {
            return given.stream().findFirst();
        }
        StringList features = commonFeatures(given);
        List<SummarizedExperiment> parts = given.stream()
                .map(part -> features(part).equals(features) ? part : part.take(Bioc.match(features, features(part))))
                .toList();
        return Optional.of(described(
                summary.merge(parts, parts.stream().map(Reduction::firstFile).toList()),
                agreedColumns(parts.stream().map(SummarizedExperiment::rowData).toList()),
                Bioc.unique(Bioc.combine(parts.stream().map(Reduction::files).toList())),
                parts.stream().allMatch(Reduction::isNamed)));
    }

    /** The features of the first part that all have. */
    private StringList commonFeatures(List<SummarizedExperiment> parts) {
        SummarizedExperiment first = parts.get(0);
        StringList common = features(first);
        for (SummarizedExperiment part : parts) {
            if (features(part).equals(features(first))) {
                continue;
            }
            compare(first, part);
            compare(part, first);
            common = Bioc.intersect(common, features(part));
            if (common.length() == 0) {
                throw new IllegalArgumentException(firstFile(part) + " shares no feature with the files before it");
            }
        }
        return common;
    }

    private void compare(SummarizedExperiment having, SummarizedExperiment lacking) {
        StringList extra = Bioc.setDiff(features(having), features(lacking));
        if (extra.length() == 0) {
            return;
        } else if (!isNamed(having) || !isNamed(lacking)) {
            throw new IllegalArgumentException("the features of " + firstFile(having) + " and " + firstFile(lacking)
                    + " differ, and cannot be matched, because not both have names for them");
        } else if (!sharedFeatures) {
            throw new IllegalArgumentException("the feature \"" + extra.get(0) + "\" is in " + firstFile(having)
                    + " but not in " + firstFile(lacking) + "; withSharedFeatures keeps those that all files have");
        }
        reading.log().about(firstFile(having)).note("its features that other files lack are left out");
    }

    private static BiocFrame agreedColumns(List<BiocFrame> frames) {
        BiocFrame first = frames.get(0);
        return first.subsetColumns(Subscript.positions(IntStream.range(0, first.columnCount())
                .filter(i -> frames.stream().allMatch(frame -> {
                    int position =
                            frame.columnNames().indexOf(first.columnNames().get(i));
                    return position >= 0 && frame.column(position).equals(first.column(i));
                }))
                .toArray()));
    }

    private static StringList features(SummarizedExperiment part) {
        return part.rowNames().values();
    }

    private static StringList files(SummarizedExperiment part) {
        return part.metadata().get(FILES, StringList.class);
    }

    private static String firstFile(SummarizedExperiment part) {
        return files(part).get(0);
    }

    private static boolean isNamed(SummarizedExperiment part) {
        return part.metadata().get(NAMED, BooleanList.class).get(0);
    }
}
