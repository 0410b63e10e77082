package org.biocj.io.anndata.mapping;

import java.util.BitSet;
import java.util.Objects;
import java.util.stream.IntStream;
import org.biocj.utils.NamedList;
import org.biocj.utils.Positions;

/**
 * scanpy looks for every slide's images in {@code uns/spatial}. A combined experiment has such a list from each input, and
 * with only the first in place scanpy would draw all spots on that slide.
 */
final class Slides {
    private static final String KEY = "spatial";

    private Slides() {}

    /** The metadata with one list of slides. A list that describes a known slide differently stays apart. */
    static NamedList united(NamedList metadata) {
        int first = metadata.names().indexOf(KEY);
        if (first < 0 || !(metadata.getOrNull(first) instanceof NamedList slides) || !holdsSlides(slides)) {
            return metadata;
        }
        NamedList all = slides;
        BitSet taken = new BitSet();
        for (int at = first + 1; at < metadata.length(); at++) {
            if (KEY.equals(metadata.names().getOrNull(at))
                    && metadata.getOrNull(at) instanceof NamedList more
                    && holdsSlides(more)
                    && agree(all, more)) {
                for (int i = 0; i < more.length(); i++) {
                    all = all.with(more.names().get(i), more.getOrNull(i));
                }
                taken.set(at);
            }
        }
        return taken.isEmpty()
                ? metadata
                : metadata.with(KEY, all)
                        .take(Positions.adopt(metadata.length(), taken.stream().toArray())
                                .complement());
    }

    private static boolean holdsSlides(NamedList list) {
        return list.holdsOnly(NamedList.class)
                && Keys.present(list.names()).distinct().count() == list.length();
    }

    private static boolean agree(NamedList known, NamedList more) {
        return IntStream.range(0, more.length()).allMatch(i -> {
            int at = known.names().indexOf(more.names().get(i));
            return at < 0 || Objects.equals(known.getOrNull(at), more.getOrNull(i));
        });
    }
}
