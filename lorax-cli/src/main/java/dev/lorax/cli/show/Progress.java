package dev.lorax.cli.show;

import java.util.Timer;
import java.util.TimerTask;

/** One line on a terminal that says what is being done, and for how long. Short work shows nothing. */
public final class Progress implements AutoCloseable {
    private static final long TICK_MILLIS = 1000;
    private static final String CLEAR_LINE = "\r\033[K";

    private final Timer timer = new Timer(true);
    private String task;
    private int seconds;
    private boolean isClosed;

    private Progress(String task) {
        this.task = task;
    }

    public static Progress start(String task) {
        Progress progress = new Progress(task);
        if (Boolean.getBoolean("lorax.terminal")) {
            TimerTask tick = new TimerTask() {
                @Override
                public void run() {
                    progress.tick();
                }
            };
            progress.timer.scheduleAtFixedRate(tick, TICK_MILLIS, TICK_MILLIS);
        }
        return progress;
    }

    public synchronized void turnTo(String next) {
        task = next;
    }

    private synchronized void tick() {
        if (!isClosed) {
            seconds++;
            System.err.print(CLEAR_LINE + task + "… " + seconds + " s");
        }
    }

    @Override
    public synchronized void close() {
        isClosed = true;
        timer.cancel();
        if (seconds > 0) {
            System.err.print(CLEAR_LINE);
        }
    }
}
