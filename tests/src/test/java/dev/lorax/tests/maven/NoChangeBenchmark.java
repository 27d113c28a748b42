package dev.lorax.tests.maven;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Prints how long {@code lorax:generate} takes on 500 files with nothing changed, against a full run. Each run is a
 * new Maven with its usual JVM options, timed by its own log from the goal's heading to the goal's last line, so
 * Maven's loading of the plugin counts. It runs only when named with {@code -Dit.test}.
 */
class NoChangeBenchmark {
    private static final int FILES = 500;
    private static final int ROUNDS = 5;
    private static final String SOURCE = """
            // A search tree of counted keys.
            record Entry(int key, int count);

            tree<Entry>(2) add(tree<Entry> t, int key) {
                if (t == null) return Entry(key, 1)[];
                if (key == t@.key) {
                    t@.count += 1;
                    return t;
                }
                int side = key < t@.key ? 0 : 1;
                t%side = add(t%side, key);
                return t;
            }

            int total(list<int> keys) {
                tree<Entry> t;
                for (key in keys) t = add(t, key);
                return fold(t, 0, (sum, entry) -> sum + entry.count) + NUMBER;
            }
            """;

    @Test
    void measure(@TempDir Path folder) throws Exception {
        Project project = Project.create(folder.resolve("large"));
        long[] full = new long[ROUNDS];
        long[] unchanged = new long[ROUNDS];
        long[] skipped = new long[ROUNDS];
        for (int round = 0; round < ROUNDS; round++) {
            for (int n = 0; n < FILES; n++) {
                project.lorax("p" + n % 20 + "/file" + n + ".lrx", SOURCE.replace("NUMBER", "" + (round + n)));
            }
            full[round] = millis(project, false, "Transpiled 500 Lorax files and wrote 500");
            unchanged[round] = millis(project, false, "Nothing to transpile");
            skipped[round] = millis(project, true, "Skipping Lorax");
        }
        double loading = median(skipped);
        System.out.printf(
                "full %.0f ms, unchanged %.0f ms (ratio %.3f); less the %.0f ms that a skipped goal takes: %.3f%n",
                median(full),
                median(unchanged),
                median(unchanged) / median(full),
                loading,
                (median(unchanged) - loading) / (median(full) - loading));
    }

    private static long millis(Project project, boolean skip, String lastLine) throws Exception {
        ProcessBuilder maven = Toolchain.mavenCommand(project.folder(), "", "generate-sources", "-Dlorax.skip=" + skip);
        maven.environment().put("MAVEN_OPTS", "-Dorg.slf4j.simpleLogger.showDateTime=true");
        String log = Finished.run(maven, "").succeeded().output();
        Matcher times = Pattern.compile("(\\d+) \\[INFO] --- lorax.*\n(\\d+) \\[INFO] " + lastLine)
                .matcher(log);
        assertThat(times.find()).as(log).isTrue();
        return Long.parseLong(times.group(2)) - Long.parseLong(times.group(1));
    }

    private static double median(long[] times) {
        return Arrays.stream(times).sorted().toArray()[times.length / 2];
    }
}
