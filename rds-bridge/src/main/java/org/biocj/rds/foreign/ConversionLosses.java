package org.biocj.rds.foreign;

import java.util.LinkedHashSet;
import java.util.Set;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.utils.Extras;

/** What a conversion left behind, gathered for one warning, and its notes on what it filled in or moved. */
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

    /** What is lost besides the class, as a clause that follows a semicolon; empty if that is nothing. */
    String clause() {
        return left.isEmpty() ? "" : "; left behind " + String.join(", ", left);
    }

    /** The class itself is always lost: there is no way back to it. */
    void report(NodeReader in) {
        remarks.forEach(in::note);
        in.warn("converted " + TrackedSlots.className(in) + " to an experiment, which drops its class" + clause());
    }
}
