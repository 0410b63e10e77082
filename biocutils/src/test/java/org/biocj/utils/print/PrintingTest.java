package org.biocj.utils.print;

import java.util.List;
import java.util.stream.Stream;
import org.biocj.testing.Recorded;
import org.biocj.utils.Bioc;
import org.biocj.utils.Column;
import org.biocj.utils.DoubleList;
import org.biocj.utils.Factor;
import org.biocj.utils.IntegerList;
import org.biocj.utils.Names;
import org.biocj.utils.Rle;
import org.biocj.utils.StringList;
import org.biocj.utils.spi.Text;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;

class PrintingTest {
    @RegisterExtension
    static final Recorded R = new Recorded("""
            library(S4Vectors)
            genes <- function(n) {
              DataFrame(count = seq_len(n) * 1000L, expression = c(NA, seq_len(n - 1) / 4), kind = factor("遺伝"),
                        row.names = paste0("g", seq_len(n)))
            }
            # Without the heading, which a table leaves to its owner, and with our name for the type.
            shown <- function(x, width) {
              options(width = width)
              sub("<numeric>", " <double>", capture.output(show(x))[-1])
            }
            """);

    private static StringList genes(int count, int width) {
        IntegerList numbers = IntegerList.range(1, count + 1);
        List<Column> columns = List.of(
                numbers.map(n -> n * 1000),
                DoubleList.adopt(numbers.stream()
                        .mapToDouble(n -> n == 1 ? DoubleList.MISSING : (n - 1) / 4.0)
                        .toArray()),
                Bioc.repeat(Factor.of("遺伝"), count));
        String printed = new Table(count, Table.EDGE_ROWS, true)
                .columns(Names.of("count", "expression", "kind"), columns)
                .render(Names.copyOf(numbers.stream().mapToObj(n -> "g" + n).toList()), width);
        return StringList.copyOf(printed.lines().skip(1).toList());
    }

    @Test
    void aLongTableShowsItsEnds() {
        R.expect("shown(genes(11), 80)", genes(11, 80));
        R.expect("shown(genes(12), 80)", genes(12, 80));
    }

    @Test
    void aWideTableWraps() {
        R.expect("shown(genes(2), 33)", genes(2, 33));
        R.expect("shown(genes(2), 30)", genes(2, 30));
        R.expect("shown(genes(2), 15)", genes(2, 15));
    }

    @Test
    void runsLineUp() {
        String printed = Rle.of(IntegerList.of(5, 100), IntegerList.of(300, 2)).toString();

        R.expect(
                "capture.output(Rle(c(5L, 100L), c(300, 2)))",
                StringList.copyOf(printed.lines().toList()));
    }

    @Test
    void widthIsThatOnATerminal() {
        Stream<String> texts = Stream.of("", "ab", "é", "e\u0301", "遺伝", "한", "Ａ");

        R.expect(
                "nchar(c('', 'ab', 'é', 'e\\u0301', '遺伝', '한', 'Ａ'), 'width')",
                IntegerList.copyOf(texts.map(Text::width).toList()));
    }
}
