package org.biocj.utils;

import groovy.lang.GroovyShell;
import org.junit.jupiter.api.Test;

/** Groovy itself runs the operators, and each must give what it gives for the single values. */
class GroovyTest {
    private static void run(String script) {
        new GroovyShell().evaluate("import org.biocj.utils.*\n" + script);
    }

    @Test
    void operatorsAreArithmetic() {
        run("""
                def lists = [IntegerList.copyOf([4, null, -3]), DoubleList.copyOf([4d, null, -3d]), LongList.copyOf([4L, null, -3L])]
                def operators = [{ a, b -> a + b }, { a, b -> a - b }, { a, b -> a * b }, { a, b -> a / b },
                                 { a, b -> a ** b }, { a, b -> a % b }, { a, b -> -a }]
                def doubles = { values -> values.collect { it == null ? null : it as double } }
                for (x in lists) {
                    for (n in [2, 2L, 2G, 2.0, 2f, 2d, (short) 2, (byte) 2]) {
                        for (operator in operators) {
                            def expected = [operator(4d, 2d), null, operator(-3d, 2d)]
                            def result = operator(x, n)
                            assert result instanceof NumberList && doubles(result) == doubles(expected), [x, n.class, operators.indexOf(operator), result]
                            assert doubles(operator(x, IntegerList.of(2, 2, 2))) == doubles(expected)
                        }
                    }
                    assert (x + 0.5).asList() == [4.5d, null, -2.5d]
                    assert (x - 0.5).asList() == [3.5d, null, -3.5d]
                    assert (x * 0.5).asList() == [2d, null, -1.5d]
                }
                assert lists[0] * 2 == IntegerList.copyOf([8, null, -6])
                assert lists[0] + 1 == IntegerList.copyOf([5, null, -2])
                assert -lists[0] == IntegerList.copyOf([-4, null, 3])
                assert BooleanList.of(true, false) + 0.5 == DoubleList.of(1.5d, 0.5d)
                """);
    }

    @Test
    void comparisonsTakeAnyNumber() {
        run("""
                for (x in [IntegerList.of(0, 1), DoubleList.of(0d, 1d), LongList.of(0L, 1L), BooleanList.of(false, true)]) {
                    for (n in [0.5, 0.5f, 0.5d, 1, 1L, 1G]) {
                        assert x.isAtLeast(n).asList() == [false, true]
                        assert x.isLessThan(n).asList() == [true, false]
                    }
                    assert x.isEqualTo(1.0).asList() == [false, true]
                    assert x.isAtMost(10G ** 30).allTrue()
                }
                assert LongList.of(9007199254740993L).isGreaterThan(9007199254740992G).allTrue()
                """);
    }

    @Test
    void subscriptsAndEqualityAreThoseOfAList() {
        run("""
                def x = IntegerList.copyOf([4, null, -3]).withNames(Names.of('a', 'b', 'c'))
                assert [x[0], x[1], x[-1], x['c'], x.size()] == [4, null, -3, -3, 3]
                assert x == x + 0 && x != x + 1
                assert (x.isAtLeast(0) & x.isAtMost(9)).asList() == [true, null, false]
                """);
    }
}
