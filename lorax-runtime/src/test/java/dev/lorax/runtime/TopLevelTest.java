package dev.lorax.runtime;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.concurrent.CompletableFuture;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class TopLevelTest {
    private final TopLevel topLevel = TopLevel.notYetRun();
    private final AtomicInteger runs = new AtomicInteger();

    @Test
    void runsOnceForAllThreadsAndForItself() {
        Runnable code = () -> {
            topLevel.ensure(runs::incrementAndGet);
            runs.incrementAndGet();
        };
        IntStream.range(0, 100).parallel().forEach(i -> {
            topLevel.ensure(code);
            assertThat(runs).hasValue(1);
        });
    }

    @Test
    void doesNotRunAgainInOrAfterTheProgram() {
        assertThat(topLevel.begin()).isTrue();
        topLevel.ensure(runs::incrementAndGet);
        topLevel.end();
        CompletableFuture.runAsync(() -> topLevel.ensure(runs::incrementAndGet)).join();

        assertThat(runs).hasValue(0);
        assertThat(topLevel.begin()).isFalse();
    }

    @Test
    void failsAgainAfterAnError() {
        Runnable code = () -> {
            runs.incrementAndGet();
            throw new StackOverflowError();
        };
        assertThatThrownBy(() -> topLevel.ensure(code)).isInstanceOf(StackOverflowError.class);
        assertThatThrownBy(() -> topLevel.ensure(code)).isInstanceOf(LoraxException.class);
        assertThat(runs).hasValue(1);
    }
}
