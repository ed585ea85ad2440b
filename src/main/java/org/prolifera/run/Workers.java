package org.prolifera.run;

import java.util.List;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.TimeUnit;
import java.util.function.Function;
import java.util.function.Supplier;

/** A fixed number of threads. Parallel streams started inside a task use them too. */
public final class Workers implements AutoCloseable {
    private static final int PATIENCE_SECONDS = 10;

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

    int count() {
        return pool.getParallelism();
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
