package dev.lorax.lsp;

import dev.lorax.lsp.text.Refusal;
import java.time.Duration;
import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.Executor;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Future;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.ThreadPoolExecutor;
import java.util.concurrent.TimeUnit;
import java.util.function.Supplier;
import org.eclipse.lsp4j.jsonrpc.ResponseErrorException;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseError;
import org.eclipse.lsp4j.jsonrpc.messages.ResponseErrorCode;
import org.jspecify.annotations.Nullable;

/** The one thread that touches the server's state. It takes messages in order, and chores when none is waiting. */
final class Worker {
    /** The parser recurses over chains of any length. Only what it touches costs memory. */
    private static final long STACK_BYTES = 1L << 30;

    private static final long FINISH_SECONDS = 30;

    private final BlockingQueue<Runnable> waiting = new LinkedBlockingQueue<>();
    private final ExecutorService thread = new ThreadPoolExecutor(
            1,
            1,
            0,
            TimeUnit.SECONDS,
            waiting,
            task -> daemon(task, "lorax-lsp"),
            new ThreadPoolExecutor.DiscardPolicy());

    static Thread daemon(Runnable task, String name) {
        Thread thread = new Thread(null, task, name, STACK_BYTES);
        thread.setDaemon(true);
        return thread;
    }

    void run(Runnable task) {
        thread.execute(() -> {
            try {
                task.run();
            } catch (RuntimeException | Error bug) {
                System.err.println("lorax: " + describe(bug));
            }
        });
    }

    void runAfter(Duration delay, Runnable task) {
        CompletableFuture.delayedExecutor(delay.toMillis(), TimeUnit.MILLISECONDS, this::run)
                .execute(task);
    }

    /** Only one of these may be pending, or they would wait for each other. */
    void runWhenIdle(Runnable chore) {
        run(() -> {
            if (waiting.isEmpty()) {
                chore.run();
            } else {
                runWhenIdle(chore);
            }
        });
    }

    /** A request that is cancelled while it waits is never worked on. */
    <T extends @Nullable Object> CompletableFuture<T> answer(Supplier<T> work) {
        return CompletableFuture.supplyAsync(() -> attempt(work), thread);
    }

    /** The same, but if what it needs is not ready when its turn comes, later messages go first until that is. */
    <T> CompletableFuture<T> answerWhen(Supplier<CompletableFuture<Void>> readiness, Supplier<T> work) {
        Executor whenReady = task -> run(() -> {
            // If this fails, the work is still tried, so that the request gets an answer.
            CompletableFuture<Void> ready =
                    CompletableFuture.completedFuture(readiness).thenCompose(Supplier::get);
            Future<?> unused =
                    ready.whenCompleteAsync((done, failure) -> task.run(), ready.isDone() ? Runnable::run : thread);
        });
        return CompletableFuture.supplyAsync(() -> attempt(work), whenReady);
    }

    private static <T extends @Nullable Object> T attempt(Supplier<T> work) {
        try {
            return work.get();
        } catch (Refusal refusal) {
            throw failed(refusal.getMessage());
        } catch (RuntimeException | Error bug) {
            throw failed(describe(bug));
        }
    }

    private static ResponseErrorException failed(@Nullable String message) {
        return new ResponseErrorException(new ResponseError(ResponseErrorCode.RequestFailed, message, null));
    }

    static String describe(Throwable bug) {
        return bug instanceof OutOfMemoryError
                ? "out of memory; allow more, as in LORAX_OPTS=-Xmx4g"
                : "internal error; please report it with the source that caused it: " + bug;
    }

    /** Gives the messages that have arrived a moment to be answered. */
    void finish() {
        finish(thread);
    }

    static void finish(ExecutorService threads) {
        threads.shutdown();
        try {
            threads.awaitTermination(FINISH_SECONDS, TimeUnit.SECONDS);
        } catch (InterruptedException e) {
            Thread.currentThread().interrupt();
        }
    }
}
