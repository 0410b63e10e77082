package org.biocj.utils.parallel;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatCode;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.List;
import java.util.concurrent.CountDownLatch;
import java.util.concurrent.TimeUnit;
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
        assertThat(most.get()).isLessThanOrEqualTo(threads);
    }

    /** No task can end until all have begun. */
    @ParameterizedTest
    @ValueSource(ints = {2, 4})
    void tasksRunAtOnceOnThreadsThatThenEnd(int threads) {
        CountDownLatch begun = new CountDownLatch(threads);
        List<Thread> workers = Parallel.onThreads(
                threads,
                () -> Parallel.map(threads, task -> {
                    begun.countDown();
                    assertThatCode(() ->
                                    assertThat(begun.await(1, TimeUnit.MINUTES)).isTrue())
                            .doesNotThrowAnyException();
                    return Thread.currentThread();
                }));
        assertThat(workers).doesNotHaveDuplicates().filteredOn(Thread::isAlive).containsExactly(Thread.currentThread());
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
