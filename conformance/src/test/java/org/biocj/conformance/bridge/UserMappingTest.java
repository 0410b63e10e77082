package org.biocj.conformance.bridge;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.biocj.conformance.Interval;
import org.biocj.conformance.R;
import org.biocj.rds.Rds;
import org.biocj.rds.RdsOptions;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.Bioc;
import org.biocj.utils.DoubleList;
import org.biocj.utils.NamedList;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Users' own mappings, given in the options or found as services. */
public class UserMappingTest {
    record Colour(String hex) {}

    /** An S3 class, registered in META-INF/services. */
    public static final class ColourMapping implements Mapping<Colour> {
        @Override
        public Class<Colour> type() {
            return Colour.class;
        }

        @Override
        public boolean reads(NodeReader in) {
            return in.classes().contains("test_colour");
        }

        @Override
        public Colour read(NodeReader in) {
            return new Colour(in.value(RString.class).values().get(0));
        }

        @Override
        public RNode write(Colour colour, NodeWriter out) {
            return RString.of(colour.hex()).withAttribute("class", RString.of("test_colour"));
        }
    }

    /** An S4 class that is a column. */
    static final class IntervalMapping implements Mapping<Interval> {
        @Override
        public Class<Interval> type() {
            return Interval.class;
        }

        @Override
        public boolean reads(NodeReader in) {
            return in.classes().contains("Interval");
        }

        @Override
        public Interval read(NodeReader in) {
            return new Interval(
                    in.slot("low").value(DoubleList.class), in.slot("high").value(DoubleList.class));
        }

        @Override
        public RNode write(Interval interval, NodeWriter out) {
            return out.s4("Interval", ".GlobalEnv")
                    .slot("low", interval.low())
                    .slot("high", interval.high())
                    .build();
        }
    }

    @Test
    void bothKindsGoBothWays(@TempDir Path folder) throws IOException {
        Path file = folder.resolve("own.rds");
        String define = "setClass('Interval', representation(low = 'numeric', high = 'numeric'))\n";
        R.run(define + """
                saveRDS(list(i = new("Interval", low = c(1, 2), high = c(5, 6)), c = structure("#fff", class = "test_colour", alpha = 1)), commandArgs(TRUE))
                """, file);
        List<String> warnings = new ArrayList<>();
        RdsOptions options =
                RdsOptions.defaults().withMapping(new IntervalMapping()).withWarnings(warnings::add);

        NamedList read = Rds.read(file, NamedList.class, options);
        Path changed = file.resolveSibling("changed.rds");
        Rds.write(read.with("i", Bioc.reverse(read.get("i", Interval.class))), changed, options);

        assertThat(read.get("c", Colour.class)).isEqualTo(new Colour("#fff"));
        assertThat(warnings).containsExactly("dropped alpha, which Colour does not hold (in $c)");
        assertThat(R.run(define + """
                cat(identical(readRDS(commandArgs(TRUE)), list(i = new("Interval", low = c(2, 1), high = c(6, 5)), c = structure("#fff", class = "test_colour"))))
                """, changed)).isEqualTo("TRUE");
        assertThatThrownBy(() -> Rds.write(read, changed))
                .hasMessageContaining("no mapping writes org.biocj.conformance.Interval")
                .hasMessageEndingWith("(in $i)");
    }
}
