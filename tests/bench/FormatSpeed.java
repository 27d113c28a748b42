import dev.lorax.formats.Clade;
import dev.lorax.formats.Element;
import dev.lorax.formats.Listing;
import dev.lorax.formats.Newick;
import dev.lorax.formats.Outline;
import dev.lorax.formats.Xml;
import dev.lorax.runtime.Tree;
import java.io.File;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.function.BiConsumer;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.Stream;

/** Times each format on files that it leaves in the given folder. Run it with the script {@code formats}. */
public final class FormatSpeed {
    private static final int RUNS = 5;

    private FormatSpeed() {}

    public static void main(String[] args) {
        String in = args[0];
        measure(in, "Newick", 2, i -> new Clade("n" + i, i * 7919L % 1_000_000 / 1e6), Newick::write, Newick::read);
        measure(in, "XML", 8, i -> new Element("item", Map.of("id", "" + i), "n" + i), Xml::write, Xml::read);
        measure(in, "Outline", 8, i -> "n" + i, Outline::write, Outline::read);
        measure(in, "Listing", 8, i -> "n" + i, Listing::write, Listing::read);
    }

    private static <T> void measure(
            String folder,
            String format,
            int degree,
            IntFunction<T> value,
            BiConsumer<Tree<T>, String> write,
            Function<String, Tree<T>> read) {
        for (int nodes : new int[] {100_000, 1_000_000}) {
            String file = folder + "/" + format + "-" + nodes;
            Tree<T> tree = balanced(nodes, degree, value);
            double[] writing = millis(() -> write.accept(tree, file));
            double[] reading = millis(() -> read.apply(file));
            if (!read.apply(file).equals(tree)) {
                throw new AssertionError(file + " does not read back");
            }
            System.out.printf(
                    "%-9s %,9d nodes  read %5.0f ms (first %4.0f)  write %5.0f ms  %5.1f MB%n",
                    format, nodes, median(reading), reading[0], median(writing), new File(file).length() / 1e6);
        }
    }

    private static <T> Tree<T> balanced(int size, int degree, IntFunction<T> value) {
        List<Tree<T>> nodes = new ArrayList<>(List.of(Tree.open(value.apply(0))));
        for (int i = 1; i < size; i++) {
            nodes.add(nodes.get((i - 1) / degree).append(Tree.open(value.apply(i))));
        }
        return nodes.get(0);
    }

    private static double[] millis(Runnable job) {
        return Stream.generate(() -> job).limit(RUNS).mapToDouble(FormatSpeed::time).toArray();
    }

    private static double time(Runnable job) {
        System.gc();
        long start = System.nanoTime();
        job.run();
        return (System.nanoTime() - start) / 1e6;
    }

    private static double median(double[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }
}
