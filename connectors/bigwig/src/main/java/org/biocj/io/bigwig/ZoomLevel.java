package org.biocj.io.bigwig;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.biocj.utils.parallel.Parallel;

/** For each sequence, a summary of each bin of {@code 2^shift} bases that has a score. Bins start at multiples of their size. */
record ZoomLevel(int shift, List<List<Summary>> bins) {
    private static final int MOST_LEVELS = 10;
    private static final int LARGEST_SHIFT = 30;

    /** Each level's bins are four times as wide as the last one's. */
    private static final int SHIFT_STEP = 2;

    /** A finer level would hardly be quicker to read than the ranges themselves. */
    private static final int LEAST_RANGES_IN_BIN = 16;

    /** The finest level that is worth its space. */
    static ZoomLevel finest(List<Track> tracks) {
        long most = tracks.stream()
                .mapToLong(track -> (track.count() + LEAST_RANGES_IN_BIN - 1L) / LEAST_RANGES_IN_BIN)
                .sum();
        int shift = IntStream.iterate(SHIFT_STEP, next -> next < LARGEST_SHIFT, next -> next + SHIFT_STEP)
                .filter(candidate -> hasAtMost(most, tracks, candidate))
                .findFirst()
                .orElse(LARGEST_SHIFT);
        return new ZoomLevel(shift, Parallel.map(tracks, track -> summarize(track, shift)));
    }

    private static boolean hasAtMost(long most, List<Track> tracks, int shift) {
        long bins = 0;
        for (Track track : tracks) {
            int previous = -1;
            for (int i = 0; i < track.count() && bins <= most; i++) {
                int last = (track.ends[i] - 1) >> shift;
                bins += last - Math.max(previous, (track.starts[i] >> shift) - 1);
                previous = last;
            }
        }
        return bins <= most;
    }

    private static List<Summary> summarize(Track track, int shift) {
        List<Summary> bins = new ArrayList<>();
        for (int i = 0; i < track.count(); i++) {
            int from = track.starts[i];
            while (from < track.ends[i]) {
                int to = (int) Math.min(track.ends[i], ((from >> shift) + 1L) << shift);
                binAt(from, shift, bins).add(from, to, track.scores[i]);
                from = to;
            }
        }
        return bins;
    }

    /** The last bin, or a new one if the position lies past that. */
    private static Summary binAt(int position, int shift, List<Summary> bins) {
        if (bins.isEmpty() || bins.get(bins.size() - 1).start >> shift != position >> shift) {
            bins.add(new Summary());
        }
        return bins.get(bins.size() - 1);
    }

    /** This level and the coarser ones, while they shrink and floats can hold their sums. */
    List<ZoomLevel> withCoarser() {
        List<ZoomLevel> levels = new ArrayList<>();
        long previous = Long.MAX_VALUE;
        for (ZoomLevel level = this;
                level.shift <= LARGEST_SHIFT && levels.size() < MOST_LEVELS && level.fitsFloats();
                level = level.coarser()) {
            long count = level.count();
            if (count > 0 && count < previous) {
                levels.add(level);
                previous = count;
            }
        }
        return levels;
    }

    private ZoomLevel coarser() {
        int wider = shift + SHIFT_STEP;
        return new ZoomLevel(
                wider, bins.stream().map(narrow -> merge(narrow, wider)).toList());
    }

    private static List<Summary> merge(List<Summary> narrow, int shift) {
        List<Summary> wide = new ArrayList<>();
        narrow.forEach(bin -> binAt(bin.start, shift, wide).add(bin));
        return wide;
    }

    private boolean fitsFloats() {
        return bins.stream().flatMap(List::stream).allMatch(bin -> bin.squares <= Float.MAX_VALUE);
    }

    long count() {
        return bins.stream().mapToLong(List::size).sum();
    }

    Summary total() {
        Summary total = new Summary();
        bins.forEach(sequence -> sequence.forEach(total::add));
        return total;
    }
}
