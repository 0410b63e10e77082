package org.biocj.io.hts.sam;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.biocj.utils.Bioc;
import org.biocj.utils.Problem;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.jspecify.annotations.Nullable;

/** Counts the reads or the pairs of one file for each feature. */
final class FileCounts {
    private final FeatureFinder.Exons exons;
    private final boolean isPaired;

    /** What a single read's strand, or a first mate's, is multiplied by. */
    private final int direction;

    final int[] counts;
    long assigned;
    long ambiguous;
    long elsewhere;

    /** The aligned reads that were chosen, and those of them whose flag says that they have a mate. */
    long reads;

    long readsOfPairs;

    FileCounts(FeatureFinder.Exons exons, int featureCount, boolean isPaired, int direction) {
        this.exons = exons;
        this.isPaired = isPaired;
        this.direction = direction;
        counts = new int[featureCount];
    }

    void count(Scan scan, long room) throws IOException {
        @Nullable String[] names = Regions.sharedNames(scan.seqinfo(), exons.ranges);
        requireShared(scan.seqinfo().sequenceNames());
        Supplier<Stretch> stretches = () -> new Stretch(new FeatureFinder(exons, names));
        try (Mates mates = new Mates(this::tally, room)) {
            long step = 0;
            long lastPlace = 0;
            for (List<Stretch> some = scan.next(stretches); !some.isEmpty(); some = scan.next(stretches)) {
                for (Stretch stretch : some) {
                    reads += stretch.readCount;
                    readsOfPairs += stretch.pairedCount;
                    stretch.singles.build().forEach(this::tally);
                    step += stretch.firstPlace == lastPlace ? 0 : 1;
                    for (Mates.Mate mate : stretch.mates) {
                        mate.step += step;
                        mates.add(mate);
                    }
                    step += Math.max(0, stretch.steps);
                    lastPlace = stretch.lastPlace;
                }
            }
            mates.finish();
        }
    }

    private void requireShared(StringList inFile) {
        StringList used = Bioc.dropMissing(exons.ranges.sequences().runValues())
                .dropUnusedLevels()
                .levels();
        if (used.length() > 0
                && inFile.length() > 0
                && Bioc.setDiff(used, inFile).length() == used.length()) {
            throw Problem.doubt("no feature lies on a sequence of the file: the features have "
                            + Text.quote(used.get(0)) + ", and the file " + Text.quote(inFile.get(0)))
                    .withRemedy("give the features the file's names, by renameSequences")
                    .exception();
        }
    }

    private void tally(int feature) {
        if (feature == FeatureFinder.NONE) {
            elsewhere++;
        } else if (feature == FeatureFinder.SEVERAL) {
            ambiguous++;
        } else {
            assigned++;
            counts[feature] = Math.incrementExact(counts[feature]);
        }
    }

    /** The features of some reads. Steps count from its first record. */
    private final class Stretch implements Scan.Collector<Stretch> {
        private final FeatureFinder finder;
        private final IntStream.Builder singles = IntStream.builder();
        private final List<Mates.Mate> mates = new ArrayList<>();
        private int readCount;
        private int pairedCount;
        private int steps = -1;
        private long firstPlace;
        private long lastPlace;

        Stretch(FeatureFinder finder) {
            this.finder = finder;
        }

        @Override
        public void add(Records read) {
            pass(read);
            readCount++;
            pairedCount += read.has(Records.PAIRED) ? 1 : 0;
            int strand = read.has(Records.REVERSE) ? -direction : direction;
            if (!isPaired) {
                singles.add(finder.find(read, strand));
            } else if (read.has(Records.PAIRED)
                    && read.hasAlignedMate()
                    && read.has(Records.FIRST) != read.has(Records.LAST)) {
                mates.add(Mates.Mate.of(read, finder.find(read, read.has(Records.FIRST) ? strand : -strand), steps));
            }
        }

        @Override
        public void pass(Records record) {
            long place = Mates.place(record.sequence(), record.start());
            firstPlace = steps < 0 ? place : firstPlace;
            steps += steps < 0 || place != lastPlace ? 1 : 0;
            lastPlace = place;
        }

        @Override
        public Stretch result() {
            return this;
        }
    }
}
