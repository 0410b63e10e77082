package org.biocj.spark;

import java.nio.charset.StandardCharsets;
import java.util.Arrays;
import java.util.HashSet;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.spark.sql.sources.And;
import org.apache.spark.sql.sources.EqualNullSafe;
import org.apache.spark.sql.sources.EqualTo;
import org.apache.spark.sql.sources.Filter;
import org.apache.spark.sql.sources.GreaterThan;
import org.apache.spark.sql.sources.GreaterThanOrEqual;
import org.apache.spark.sql.sources.In;
import org.apache.spark.sql.sources.IsNotNull;
import org.apache.spark.sql.sources.IsNull;
import org.apache.spark.sql.sources.LessThan;
import org.apache.spark.sql.sources.LessThanOrEqual;
import org.apache.spark.sql.sources.Not;
import org.apache.spark.sql.sources.Or;
import org.apache.spark.sql.sources.StringContains;
import org.apache.spark.sql.sources.StringEndsWith;
import org.apache.spark.sql.sources.StringStartsWith;
import org.jspecify.annotations.Nullable;

/**
 * Spark's filters on one column of text, as tests. Where SQL's answer is "unknown" a test may say either, so it passes
 * at least the rows that Spark keeps.
 */
final class TextFilters {
    private TextFilters() {}

    /** Empty if the filter looks at another column, or is of a kind that is not known here. */
    static Optional<Predicate<@Nullable String>> of(Filter filter, String column) {
        return Stream.of(filter.references()).allMatch(column::equals) ? of(filter) : Optional.empty();
    }

    private static Optional<Predicate<@Nullable String>> of(Filter filter) {
        if (filter instanceof And both) {
            return of(both.left()).flatMap(left -> of(both.right()).map(left::and));
        } else if (filter instanceof Or either) {
            return of(either.left()).flatMap(left -> of(either.right()).map(left::or));
        } else if (filter instanceof Not not) {
            return of(not.child()).map(Predicate::negate);
        } else if (filter instanceof IsNull) {
            return Optional.of(Objects::isNull);
        } else if (filter instanceof IsNotNull) {
            return Optional.of(Objects::nonNull);
        } else if (filter instanceof EqualNullSafe equal) {
            return Optional.of(text -> Objects.equals(text, equal.value()));
        } else if (filter instanceof EqualTo equal) {
            return known(text -> text.equals(equal.value()));
        } else if (filter instanceof In in) {
            return known(new HashSet<>(Arrays.asList(in.values()))::contains);
        } else if (filter instanceof StringStartsWith start) {
            return known(text -> text.startsWith(start.value()));
        } else if (filter instanceof StringEndsWith end) {
            return known(text -> text.endsWith(end.value()));
        } else if (filter instanceof StringContains part) {
            return known(text -> text.contains(part.value()));
        } else if (filter instanceof LessThan limit) {
            return ordered(limit.value(), order -> order < 0);
        } else if (filter instanceof LessThanOrEqual limit) {
            return ordered(limit.value(), order -> order <= 0);
        } else if (filter instanceof GreaterThan limit) {
            return ordered(limit.value(), order -> order > 0);
        } else if (filter instanceof GreaterThanOrEqual limit) {
            return ordered(limit.value(), order -> order >= 0);
        }
        return Optional.empty();
    }

    /** Spark orders text by its bytes. */
    private static Optional<Predicate<@Nullable String>> ordered(Object limit, IntPredicate accepts) {
        byte[] bytes = String.valueOf(limit).getBytes(StandardCharsets.UTF_8);
        return known(text -> accepts.test(Arrays.compareUnsigned(text.getBytes(StandardCharsets.UTF_8), bytes)));
    }

    private static Optional<Predicate<@Nullable String>> known(Predicate<String> test) {
        return Optional.of(text -> text != null && test.test(text));
    }
}
