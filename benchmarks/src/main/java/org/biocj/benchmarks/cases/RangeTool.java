package org.biocj.benchmarks.cases;

import java.io.IOException;
import java.nio.file.Path;
import org.biocj.ranges.GRanges;
import org.biocj.utils.Bioc;
import org.biocj.utils.format.Formats;

/** What a subcommand of bedtools does, as a whole process. As there, strand plays no part. See sections/ranges.R. */
public final class RangeTool {
    private RangeTool() {}

    /** Takes the subcommand, the folder of inputs and the file to write. */
    public static void main(String[] arguments) throws IOException {
        Path folder = Path.of(arguments[1]);
        GRanges reads = Formats.read(folder.resolve("reads.bed"), GRanges.class);
        Object result = switch (arguments[0]) {
            case "intersect" -> {
                GRanges features = features(folder);
                yield features.withColumn("count", features.countOverlaps(reads.unstranded()));
            }
            case "closest" -> {
                GRanges features = features(folder);
                yield reads.leftJoinNearest(features.unstranded()
                        .withColumn("from", features.ranges().starts())
                        .withColumn("to", features.ranges().ends()));
            }
            case "merge" -> reads.unstranded().reduce();
            case "genomecov" -> reads.coverage().toRanges().filter(row -> row.getInt("score") > 0);
            case "sort" -> {
                GRanges byName = reads.keepSequences(Bioc.sort(reads.seqinfo().sequenceNames()));
                yield byName.take(Bioc.order(byName.unstranded()));
            }
            default -> throw new IllegalArgumentException("no such subcommand: " + arguments[0]);
        };
        Formats.write(result, Path.of(arguments[2]));
    }

    private static GRanges features(Path folder) throws IOException {
        return Formats.read(folder.resolve("features.bed"), GRanges.class);
    }
}
