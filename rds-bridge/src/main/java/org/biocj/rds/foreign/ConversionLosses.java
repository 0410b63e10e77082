package org.biocj.rds.foreign;

import java.util.LinkedHashSet;
import java.util.Set;
import java.util.stream.Collectors;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.Extras;

/** What a conversion left behind or filled in, gathered for one warning. */
final class ConversionLosses {
    private final Set<String> left = new LinkedHashSet<>();
    private final Set<String> remarks = new LinkedHashSet<>();

    void leave(String part) {
        left.add(part);
    }

    /** Records what rode along on a part. */
    void leaveExtras(String part, Object value) {
        Extras.describe(value).ifPresent(extras -> leave(extras + " of " + part));
    }

    void remark(String sentence) {
        remarks.add(sentence);
    }

    /** Each kind of loss as a clause that follows a semicolon; empty if there was none. */
    String clauses() {
        return (left.isEmpty() ? "" : "; left behind " + String.join(", ", left))
                + remarks.stream().map(remark -> "; " + remark).collect(Collectors.joining());
    }

    void report(NodeReader in) {
        if (!clauses().isEmpty()) {
            in.warn("converted " + TrackedSlots.className(in) + clauses());
        }
    }
}
