package org.biocj.io.hts.vcf;

import java.util.Optional;
import java.util.Set;
import org.biocj.ranges.GRanges;
import org.biocj.ranges.GenomicRanges;
import org.biocj.ranges.OverlapIndex;
import org.biocj.utils.Names;
import org.biocj.utils.Positions;
import org.biocj.utils.StringList;
import org.biocj.utils.Subscript;
import org.biocj.utils.format.FormatOptions;
import org.biocj.utils.format.select.Request;
import org.jspecify.annotations.Nullable;

/** What a caller wants of a file's records. */
final class Choice {
    private static final int LARGEST_BLOCK = 1 << 20;

    final Preamble preamble;
    final Section info;
    final Section format;
    final Positions samples;
    final @Nullable GRanges regions;
    private final @Nullable OverlapIndex index;
    private final Set<String> searched;

    Choice(Preamble preamble, Class<?> wanted, FormatOptions options) {
        this.preamble = preamble;
        Request request = options.request();
        boolean needsCalls = request.needs("assays") && !GenomicRanges.class.isAssignableFrom(wanted);
        info = new Section(false, preamble.header(), options.setting("info"));
        format = new Section(true, preamble.header(), needsCalls ? options.setting("geno") : Optional.of(""));
        StringList names = preamble.samples();
        samples = request.columns().orElse(Subscript.all()).resolve("the samples", names.length(), Names.from(names));
        if (samples.hasMissing()) {
            throw new IllegalArgumentException("the samples: a position is missing");
        }
        GRanges unstranded = request.regions().map(GRanges::unstranded).orElse(null);
        regions = unstranded;
        index = unstranded == null ? null : unstranded.index();
        searched = unstranded == null
                ? Set.of()
                : Set.copyOf(unstranded.seqinfo().sequenceNames().asList());
    }

    /** Whether any record of this sequence may be wanted. */
    boolean mayWant(String sequence) {
        return index == null || searched.contains(sequence);
    }

    boolean wants(String sequence, int start, int end) {
        return index == null || index.overlapsAny(sequence, start, end);
    }

    /** The bytes of text for one task. Every key takes a place in every record, so many keys call for fewer records. */
    int blockSize() {
        long keys = info.certain().size() + 8L * format.certain().size();
        return (int) Math.max(LARGEST_BLOCK / 16, LARGEST_BLOCK * 64L / Math.max(64, keys));
    }
}
