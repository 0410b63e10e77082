package org.biocj.conformance.badfiles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assertions.assertDoesNotThrow;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntUnaryOperator;
import org.biocj.rds.Rds;
import org.biocj.rds.literal.RDouble;
import org.biocj.rds.literal.RInteger;
import org.biocj.rds.literal.RList;
import org.biocj.rds.literal.RNode;
import org.biocj.rds.literal.RNull;
import org.biocj.rds.literal.RString;
import org.biocj.rds.literal.RSymbol;
import org.biocj.utils.IntegerList;
import org.biocj.utils.StringList;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Damages each fixture in seeded ways. {@code -Dbiocj.mutants=N} asks for more than the quick number. */
class MutationTest {
    private static final int MUTANTS = Integer.getInteger("biocj.mutants", 15);
    private static final int[] ODD_NUMBERS = {0, 1, 2, 3, -1, -3, IntegerList.MISSING, 2_000_000_000, Integer.MAX_VALUE
    };
    private static final List<RNode> ODD_NODES = List.of(
            RNull.INSTANCE,
            RSymbol.NULL_SLOT,
            RInteger.of(),
            RInteger.of(IntegerList.MISSING),
            RInteger.of(2_000_000_000),
            RInteger.of(2_000_000_000, 0),
            RInteger.of(0, 2_000_000_000),
            RInteger.of(IntegerList.MISSING, -2_000_000_000),
            RDouble.of(Double.NaN, 1e300, Double.NEGATIVE_INFINITY),
            RString.of(),
            RString.of(""),
            RString.of(StringList.adopt(new String[3])),
            RString.of(StringList.adopt(new String[1])),
            RList.of(),
            RList.of(RNull.INSTANCE, RNull.INSTANCE),
            Trees.sequence(2_000_000_000));

    static List<Path> fixtures() {
        return Trees.fixtures();
    }

    @ParameterizedTest
    @MethodSource("fixtures")
    void aMutantIsRefusedOrUsable(Path fixture) throws IOException {
        RNode root = Rds.parse(fixture).root();
        assertThat(FuzzTarget.opens(Trees.bytes(root))).isTrue();
        Random random = new Random(5);
        int opened = 0;
        for (int round = 0; round < MUTANTS; round++) {
            RNode once = mutate(root, random);
            byte[] mutant = Trees.bytes(random.nextBoolean() ? once : mutate(once, random));
            opened += assertDoesNotThrow(() -> FuzzTarget.opens(mutant), "mutant " + round) ? 1 : 0;
        }
        assertThat(opened).isPositive();
    }

    static RNode mutate(RNode root, Random random) {
        if (random.nextInt(8) == 0) {
            // Sizes that agree with each other get past the checks that compare them.
            int size = 1 + random.nextInt(5);
            int claim = ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)];
            return Trees.rewrite(
                    root, node -> withNumbers(node, n -> Math.abs(n) == size ? Integer.signum(n) * claim : n));
        }
        List<RNode> nodes = new ArrayList<>();
        Trees.rewrite(root, node -> {
            nodes.add(node);
            return node;
        });
        AtomicInteger countdown = new AtomicInteger(random.nextInt(nodes.size()));
        return Trees.rewrite(root, node -> countdown.getAndDecrement() == 0 ? replacement(node, nodes, random) : node);
    }

    private static RNode replacement(RNode node, List<RNode> others, Random random) {
        RNode odd = ODD_NODES.get(random.nextInt(ODD_NODES.size()));
        RNode other = others.get(random.nextInt(others.size()));
        return switch (random.nextInt(6)) {
            case 0, 1 -> odd;
            case 2 -> other;
            case 3 -> Trees.withAttributes(random.nextBoolean() ? odd : other, node.attributes());
            case 4 -> Trees.withAttributes(node, other.attributes());
            default ->
                withNumbers(node, n -> random.nextBoolean() ? n : ODD_NUMBERS[random.nextInt(ODD_NUMBERS.length)]);
        };
    }

    private static RNode withNumbers(RNode node, IntUnaryOperator change) {
        if (!(node instanceof RInteger integers)) {
            return node;
        }
        int[] numbers = new int[integers.length()];
        integers.values().copyTo(0, numbers, 0, numbers.length);
        return RInteger.of(Arrays.stream(numbers).map(change).toArray()).withAttributes(node.attributes());
    }
}
