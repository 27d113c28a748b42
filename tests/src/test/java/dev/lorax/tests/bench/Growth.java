package dev.lorax.tests.bench;

import com.sun.management.ThreadMXBean;
import java.lang.management.ManagementFactory;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;

/** Prints what each operation costs on ten million nodes, and how many times its cost on one million that is. */
final class Growth {
    private static final int LARGE = 10_000_000;
    private static final int RUNS = 3;
    private static final ThreadMXBean THREAD = (ThreadMXBean) ManagementFactory.getThreadMXBean();

    /** Keeps the compiler from dropping a job. */
    static volatile Object result;

    private record Cost(long nanos, long bytes) {}

    private Growth() {}

    public static void main(String[] names) {
        List<Operation> operations = names.length == 0
                ? List.of(Operation.values())
                : Stream.of(names).map(Operation::valueOf).toList();
        System.out.printf(
                "%-9s %-15s %9s %9s %7s %11s %7s%n",
                "shape", "operation", "nodes", "ms", "growth", "bytes/node", "growth");
        for (Shape shape : Shape.values()) {
            Map<Integer, Sample> samples = new HashMap<>();
            for (Operation operation : operations) {
                int nodes = LARGE / operation.shrinkage(shape);
                Cost large = cost(operation, samples.computeIfAbsent(nodes, size -> new Sample(shape, size)));
                Cost small = cost(operation, samples.computeIfAbsent(nodes / 10, size -> new Sample(shape, size)));
                System.out.printf(
                        Locale.ROOT,
                        "%-9s %-15s %9d %9.2f %7.1f %11.1f %7.1f%n",
                        shape,
                        operation,
                        nodes,
                        large.nanos / 1e6,
                        (double) large.nanos / small.nanos,
                        (double) large.bytes / nodes,
                        (large.bytes + 1.0) / (small.bytes + 1.0));
            }
        }
    }

    /** The least of a few runs. The time is this thread's own, which leaves out the collector's. */
    private static Cost cost(Operation operation, Sample sample) {
        Cost least = new Cost(Long.MAX_VALUE, Long.MAX_VALUE);
        for (int run = 0; run < RUNS; run++) {
            Cost start = spent();
            result = operation.job.apply(sample);
            Cost end = spent();
            result = null;
            least = new Cost(
                    Math.min(least.nanos, end.nanos - start.nanos), Math.min(least.bytes, end.bytes - start.bytes));
        }
        return least;
    }

    private static Cost spent() {
        return new Cost(THREAD.getCurrentThreadCpuTime(), THREAD.getCurrentThreadAllocatedBytes());
    }
}
