import com.fasterxml.jackson.databind.ObjectMapper;
import dev.lorax.formats.Csv;
import dev.lorax.formats.Json;
import dev.lorax.runtime.Tree;
import java.io.File;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.Callable;
import java.util.concurrent.Executors;

/** Times JSON and CSV on files that it leaves in the given folder. Run it with the script {@code tables}. */
public final class TableSpeed {
    private static final int ROUNDS = 5;

    record Part(String name, int size) {}

    private TableSpeed() {}

    public static void main(String[] args) throws Exception {
        for (int nodes : new int[] {100_000, 1_000_000}) {
            String json = args[0] + "/parts.json";
            String csv = args[0] + "/parts.csv";
            Tree<Part> tree = parts(nodes);
            ObjectMapper jackson = new ObjectMapper();

            Map<String, Callable<?>> jobs = new LinkedHashMap<>();
            jobs.put("Json.write", Executors.callable(() -> Json.write(tree, json)));
            jobs.put("Jackson's readTree", () -> jackson.readTree(new File(json)));
            jobs.put("Json.read", () -> Json.read(json));
            jobs.put("Json.readHierarchy", () -> Json.readHierarchy(json));
            jobs.put("Json.read, records", () -> Json.read(json, Part.class));
            jobs.put("Csv.write", Executors.callable(() -> Csv.write(tree, csv)));
            jobs.put("Csv.read", () -> Csv.read(csv));
            jobs.put("Csv.read, records", () -> Csv.read(csv, Part.class));
            report(jobs);

            if (!Json.read(json, Part.class).equals(tree) || !Csv.read(csv, Part.class).equals(tree)) {
                throw new AssertionError("the files do not read back");
            }
            System.out.printf(
                    "for %,d nodes: %.1f MB of JSON, %.1f MB of CSV%n%n",
                    nodes, new File(json).length() / 1e6, new File(csv).length() / 1e6);
        }
    }

    private static Tree<Part> parts(int count) {
        List<Tree<Part>> nodes = new ArrayList<>(List.of(Tree.open(new Part("top", 0))));
        for (int i = 1; i < count; i++) {
            nodes.add(nodes.get((i - 1) / 8).append(Tree.open(new Part("n" + i, i % 9973))));
        }
        return nodes.get(0);
    }

    /** The jobs take turns, so that a busy moment falls on all alike. */
    private static void report(Map<String, Callable<?>> jobs) throws Exception {
        Map<String, List<Long>> times = new LinkedHashMap<>();
        for (int round = 0; round < ROUNDS; round++) {
            for (var job : jobs.entrySet()) {
                System.gc();
                long start = System.nanoTime();
                job.getValue().call();
                long millis = (System.nanoTime() - start) / 1_000_000;
                times.computeIfAbsent(job.getKey(), name -> new ArrayList<>()).add(millis);
            }
        }
        times.forEach((name, all) -> System.out.printf(
                "%-20s %5d ms  %s%n", name, all.stream().sorted().toList().get(ROUNDS / 2), all));
    }
}
