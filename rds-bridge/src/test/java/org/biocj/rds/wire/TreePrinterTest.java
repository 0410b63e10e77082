package org.biocj.rds.wire;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Map;
import org.biocj.rds.literal.RFile;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RString;
import org.junit.jupiter.api.Test;

class TreePrinterTest {
    @Test
    void showsNamesTypesClassesAndSizesToADepth() throws IOException {
        RNode factor = RInteger.of(new int[500])
                .withAttribute("levels", RString.of("a\nb"))
                .withAttribute("class", RString.of("factor"));
        RFile file = RFile.workspace(
                Map.of("x", RList.of(factor, RNull.INSTANCE).withAttribute("names", RString.of("f", ""))));
        assertThat(Fixtures.tree(file, 2)).isEqualTo("""
                workspace, version 3, XDR, gzip, UTF-8, written by R 4.2.0
                x: list[2] (2.0 kB)
                  $f: integer[500] 0, 0, 0, 0, ... class factor (2.0 kB)
                    @levels: character[1] "a\\nb"
                  [[1]]: NULL
                  @names: character[2] "f", ""
                """);
        assertThat(Fixtures.tree(file, 0)).hasLineCount(2);
    }

    @Test
    void opensASharedEnvironmentOnce() throws IOException {
        assertThat(Fixtures.tree(Fixtures.parse("nodes.rds"), Integer.MAX_VALUE))
                .contains("""
                  $cycle: environment #1
                    $self: environment #1 again
                    enclosure: empty environment
                  $again: environment #1 again
                """);
    }
}
