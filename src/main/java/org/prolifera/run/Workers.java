package org.prolifera.run;

import java.io.IOException;
import java.util.ArrayDeque;
import java.util.Deque;
import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.LongFunction;
import java.util.function.Supplier;
import java.util.stream.LongStream;

/** A fixed number of threads. Parallel streams started inside a task use them too. */
public final class Workers implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 10;

    /** Long enough to make handing over cheap, and short enough that results appear at once. */
    private static final int BATCH = 32;

    private static final int BATCHES_AHEAD_PER_THREAD = 4;

    /** Takes the next results. */
    public interface Sink<T> {
        void accept(List<T> batch) throws IOException;
    }

    private final ForkJoinPool pool;

    public Workers(int threads) {
        pool = new ForkJoinPool(threads);
    }

    /** Starts a task, and returns the means to wait for it. Waiting throws whatever the task threw. */
    public <T> Supplier<T> start(Supplier<T> task) {
        CompletableFuture<T> future = CompletableFuture.supplyAsync(task, pool);
        return () -> await(future);
    }

    /** Starts a task for each item. The results keep the items' order. */
    public <A, B> Supplier<List<B>> startAll(List<A> items, Function<A, B> task) {
        List<Supplier<B>> started =
                items.stream().map(item -> start(() -> task.apply(item))).toList();
        return () -> started.stream().map(Supplier::get).toList();
    }

    public void runAll(List<Runnable> tasks) {
        tasks.stream()
                .map(task -> CompletableFuture.runAsync(task, pool))
                .toList()
                .forEach(Workers::await);
    }

    private static <T> T await(CompletableFuture<T> future) {
        try {
            return future.join();
        } catch (CompletionException e) {
            if (e.getCause() instanceof Error error) {
                throw error;
            }
            throw e.getCause() instanceof RuntimeException cause ? cause : e;
        }
    }

    /** Computes so many results and hands them over in order. Only a few batches are ever held. */
    public <T> void stream(long size, LongFunction<T> task, Sink<T> sink) throws IOException {
        Deque<Supplier<List<T>>> pending = new ArrayDeque<>();
        long next = 0;
        while (next < size || !pending.isEmpty()) {
            while (next < size && pending.size() < BATCHES_AHEAD_PER_THREAD * pool.getParallelism()) {
                long from = next;
                long to = Math.min(size, from + BATCH);
                pending.add(
                        start(() -> LongStream.range(from, to).mapToObj(task).toList()));
                next = to;
            }
            sink.accept(pending.remove().get());
        }
    }

    @Override
    public void close() {
        pool.shutdownNow();
        // After a failure, tasks that are still running must not write into what is being cleaned up.
        try {
            pool.awaitTermination(PATIENCE_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
