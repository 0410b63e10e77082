package org.biocj.rds;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.catchThrowable;

import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.function.Consumer;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RString;
import org.biocj.rds.mapping.Mapping;
import org.biocj.rds.mapping.NodeReader;
import org.biocj.rds.mapping.NodeWriter;
import org.biocj.utils.IntegerList;
import org.biocj.utils.NamedList;
import org.biocj.utils.Problem;
import org.biocj.utils.Problem.Kind;
import org.biocj.utils.Setting;
import org.junit.jupiter.api.Test;

class ProblemKindsTest {
    private static final RdsOptions OPTIONS = RdsOptions.defaults();
    private static final NamedList NESTED = NamedList.EMPTY.with("a", IntegerList.range(0, 100));

    /** Does something wherever it reads integers. */
    private record OnIntegers(Consumer<NodeReader> action) implements Mapping<Integer> {
        @Override
        public Class<Integer> type() {
            return Integer.class;
        }

        @Override
        public boolean reads(NodeReader in) {
            return in.node() instanceof RInteger;
        }

        @Override
        public Integer read(NodeReader in) {
            action.accept(in);
            return 0;
        }

        @Override
        public RNode write(Integer value, NodeWriter out) {
            return RInteger.of(value);
        }
    }

    private static byte[] bytes(Object value) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        Rds.write(value, out, OPTIONS);
        return out.toByteArray();
    }

    private static Problem problem(byte[] file, RdsOptions options) {
        return Problem.of(catchThrowable(() -> Rds.read(new ByteArrayInputStream(file), Object.class, options)));
    }

    @Test
    void eachFaultOfAFileHasItsKind() throws IOException {
        byte[] file = bytes(NESTED);
        assertThat(problem(Arrays.copyOf(file, file.length / 2), OPTIONS).kind())
                .isEqualTo(Kind.DAMAGE);
        assertThat(problem(file, OPTIONS.withMaxBytes(50)).kind()).isEqualTo(Kind.LIMIT);
        assertThat(problem(file, OPTIONS.withMaxDepth(1)).kind()).isEqualTo(Kind.LIMIT);
        assertThat(problem("<html></html>".getBytes(StandardCharsets.UTF_8), OPTIONS)
                        .kind())
                .isEqualTo(Kind.UNSUPPORTED);
        RNode factor =
                RInteger.of(2).withAttribute("levels", RString.of("a")).withAttribute("class", RString.of("factor"));
        assertThat(problem(bytes(factor), OPTIONS).kind()).isEqualTo(Kind.INVALID);
    }

    @Test
    void aDoubtInAMappingKeepsItsRemedyAndGainsItsPlace() throws IOException {
        Setting setting = Setting.reading("unit", "m");
        Problem problem = problem(bytes(NESTED), OPTIONS.withMapping(new OnIntegers(in -> {
            throw Problem.doubt("feet or metres").withRemedy("use %s", setting).exception();
        })));
        assertThat(problem.kind()).isEqualTo(Kind.DOUBT);
        assertThat(problem.settings()).containsExactly(setting);
        assertThat(problem.place()).contains("in $a");
    }

    @Test
    void aStrictLossInAMappingStaysOne() throws IOException {
        Problem problem = problem(
                bytes(NESTED), OPTIONS.withStrict().withMapping(new OnIntegers(in -> in.warn("dropped the unit"))));
        assertThat(problem.kind()).isEqualTo(Kind.LOSS);
        assertThat(problem.cause()).isEqualTo("dropped the unit (in $a)");
    }

    @Test
    void namedListsOpenAtAnyDepthAndGoBackUnchanged() throws IOException {
        RNode node = RInteger.of(1);
        for (int depth = 1; depth <= 250; depth++) {
            node = RList.of(node).withAttribute("names", RString.of("a"));
        }
        byte[] file = bytes(node);
        assertThat(bytes(Rds.read(new ByteArrayInputStream(file), NamedList.class, OPTIONS)))
                .isEqualTo(file);
    }
}
