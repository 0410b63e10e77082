package org.biocj.utils.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.locks.LockSupport;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ParallelTest {
    @ParameterizedTest
    @ValueSource(ints = {1, 2, 4})
    void nestedWorkSharesTheThreadsAndKeepsItsOrder(int threads) {
        AtomicInteger running = new AtomicInteger();
        AtomicInteger most = new AtomicInteger();
        List<List<Integer>> results = Parallel.onThreads(
                threads,
                () -> Parallel.map(
                        6,
                        outer -> Parallel.map(6, inner -> {
                            most.accumulateAndGet(running.incrementAndGet(), Math::max);
                            LockSupport.parkNanos(1_000_000);
                            running.decrementAndGet();
                            return 6 * outer + inner;
                        })));
        assertThat(results.stream().flatMap(List::stream))
                .containsExactlyElementsOf(IntStream.range(0, 36).boxed().toList());
        assertThat(most.get()).isBetween(1, threads);
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 4})
    void theEarliestTasksFailureIsThrown(int threads) {
        assertThatThrownBy(() -> Parallel.onThreads(
                        threads,
                        () -> Parallel.map(20, task -> {
                            LockSupport.parkNanos(task == 3 ? 20_000_000 : 0);
                            if (task >= 3) {
                                throw new IllegalStateException("task " + task);
                            }
                            return task;
                        })))
                .hasMessage("task 3");
    }
}
