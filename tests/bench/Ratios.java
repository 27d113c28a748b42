import java.io.File;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;

/** Times each workload and its twin as whole processes, by turns, and prints the median ratio. Started by ./run. */
public final class Ratios {
    private static final int PAIRS = 5;
    private static final String TWIN = "ByHand";
    private static final Path JDK = Path.of(System.getProperty("java.home"), "bin");

    private record Run(String output, long nanos) {}

    public static void main(String[] args) throws Exception {
        Path bench = Path.of(args[0]);
        List<String> given = List.of(args).subList(1, args.length);
        List<String> options = given.stream().filter(word -> word.startsWith("-")).toList();
        List<String> names = given.stream().filter(word -> !word.startsWith("-")).toList();
        Path classes = Files.createTempDirectory("lorax-bench");
        try {
            report(bench, names.isEmpty() ? workloads(bench.resolve("workloads")) : names, options, classes);
        } catch (IllegalStateException failure) {
            System.err.println(failure.getMessage());
            delete(classes);
            System.exit(1);
        }
        delete(classes);
    }

    private static List<String> workloads(Path folder) {
        return Arrays.stream(folder.toFile().list())
                .filter(name -> name.endsWith(".lrx"))
                .map(name -> name.replace(".lrx", ""))
                .sorted()
                .toList();
    }

    private static void report(Path bench, List<String> names, List<String> options, Path classes) throws Exception {
        Path lorax = bench.resolve("../../lorax");
        Path workloads = bench.resolve("workloads");
        String classPath = run(lorax, "classpath").output().strip() + File.pathSeparator + classes;
        List<Object> java = new ArrayList<>(List.of(JDK.resolve("java"), "-Xms2g", "-Xmx2g", "-cp", classPath));
        java.addAll(options);
        double product = 1;
        double worst = 0;
        for (String given : names) {
            String file = given.contains(".") ? given : given + ".lrx";
            String name = file.substring(0, file.lastIndexOf('.'));
            String ours = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1);
            run(lorax, "transpile", "-d", classes, workloads.resolve(file));
            compile(classes.resolve(ours + ".java"), classPath, classes);
            compile(workloads.resolve(ours + TWIN + ".java"), classPath, classes);
            double ratio = medianRatio(java, ours, ours + TWIN);
            System.out.printf(Locale.ROOT, "%-16s%.2f%n", name, ratio);
            for (String library : libraryVersions(workloads, ours)) {
                compile(workloads.resolve(library + ".java"), classPath, classes);
                System.out.printf(Locale.ROOT, "%-16s%.2f against %s%n", "", medianRatio(java, ours, library), library);
            }
            product *= ratio;
            worst = Math.max(worst, ratio);
        }
        System.out.printf(Locale.ROOT, "%-16s%.2f%n", "geometric mean", Math.pow(product, 1.0 / names.size()));
        System.out.printf(Locale.ROOT, "%-16s%.2f%n", "worst", worst);
    }

    /** The programs that do a workload's job with a class of the JDK. */
    private static List<String> libraryVersions(Path folder, String ours) {
        return Arrays.stream(folder.toFile().list())
                .map(name -> name.replace(".java", ""))
                .filter(name -> name.startsWith(ours + "By") && !name.equals(ours + TWIN))
                .sorted()
                .toList();
    }

    private static void compile(Path source, String classPath, Path classes) throws Exception {
        run(JDK.resolve("javac"), "-encoding", "UTF-8", "-cp", classPath, "-d", classes, source);
    }

    private static double medianRatio(List<Object> command, String ours, String twin) throws Exception {
        double[] ratios = new double[PAIRS];
        for (int i = 0; i < PAIRS; i++) {
            Run lorax = run(Stream.concat(command.stream(), Stream.of(ours)).toArray());
            Run java = run(Stream.concat(command.stream(), Stream.of(twin)).toArray());
            if (!lorax.output().equals(java.output())) {
                throw new IllegalStateException(ours + " and " + twin + " disagree in their output");
            }
            ratios[i] = (double) lorax.nanos() / java.nanos();
        }
        Arrays.sort(ratios);
        return ratios[PAIRS / 2];
    }

    private static Run run(Object... words) throws Exception {
        List<String> command = Arrays.stream(words).map(Object::toString).toList();
        long start = System.nanoTime();
        Process process = new ProcessBuilder(command)
                .redirectError(ProcessBuilder.Redirect.INHERIT)
                .start();
        String output = new String(process.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
        if (process.waitFor() != 0) {
            throw new IllegalStateException("failed: " + String.join(" ", command));
        }
        return new Run(output, System.nanoTime() - start);
    }

    private static void delete(Path folder) throws IOException {
        try (Stream<Path> files = Files.walk(folder)) {
            for (Path file : files.sorted(Comparator.reverseOrder()).toList()) {
                Files.delete(file);
            }
        }
    }
}
