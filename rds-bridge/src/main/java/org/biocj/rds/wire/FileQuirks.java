package org.biocj.rds.wire;

import java.io.IOException;
import java.util.Arrays;
import java.util.stream.LongStream;

/**
 * The places where a file says something in another way than the unparser would: stray flag bits, a short length in
 * the long form, a symbol defined twice. They mean nothing to R, so they belong to the file and not to its nodes.
 * The parser and the unparser pass the same sites in the same order, and number them by counting.
 */
final class FileQuirks {
    static final FileQuirks REGULAR = new FileQuirks(new long[0]);

    /** A site in the high half and its word in the low half, sorted. */
    private final long[] entries;

    private FileQuirks(long[] entries) {
        this.entries = entries;
    }

    Cursor cursor() {
        return new Cursor();
    }

    static final class Recorder {
        private final LongStream.Builder entries = LongStream.builder();
        private long sites;

        /** Passes a site whose regular word will be known only later. */
        long nextSite() {
            return sites++;
        }

        void note(long site, int regular, int actual) throws IOException {
            if (regular != actual) {
                if (site > Integer.MAX_VALUE) {
                    throw Faults.limit("irregular flags after more than 2^31 items cannot be kept");
                }
                entries.add(site << 32 | Integer.toUnsignedLong(actual));
            }
        }

        void note(int regular, int actual) throws IOException {
            note(nextSite(), regular, actual);
        }

        FileQuirks finish() {
            long[] sorted = entries.build().toArray();
            Arrays.sort(sorted);
            return new FileQuirks(sorted);
        }
    }

    final class Cursor {
        private long site;
        private int next;

        /** The word to write at the next site. */
        int spell(int regular) {
            long here = site++;
            return next < entries.length && entries[next] >>> 32 == here ? (int) entries[next++] : regular;
        }
    }
}
