package org.biocj.utils.combine;

import java.util.List;
import org.biocj.testing.Recorded;
import org.biocj.utils.Names;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class AlignmentTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            x <- c("b", "a", "b")
            y <- c("c", "b", "b", "b")
            # The second "b" of one input goes with the second "b" of another.
            all <- union(make.unique(x), make.unique(y))
            """);

    @Test
    void repeatedNamesPairOffInOrder() {
        Names x = Names.of("b", "a", "b");
        Names y = Names.of("c", "b", "b", "b");
        Alignment alignment = Alignment.of(List.of(x, y));

        R.expect("substr(all, 1, 1)", alignment.union());
        R.expect("match(all, make.unique(x))", alignment.positionsIn(x));
        R.expect("match(all, make.unique(y))", alignment.positionsIn(y));
    }
}
